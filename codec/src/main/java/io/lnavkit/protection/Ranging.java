package io.lnavkit.protection;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.orbit.Vector;

/**
 * A satellite that a user may range on.
 *
 * @param position Earth-fixed
 * @param uraMetres the upper bound of its index
 */
public record Ranging(Satellite satellite, Vector position, double uraMetres) {
  /** The URA is above 0 and finite. */
  public Ranging {
    if (!(uraMetres > 0 && uraMetres < 1e9)) {
      throw new BadInputException(satellite + " has no URA to range with.");
    }
  }
}
