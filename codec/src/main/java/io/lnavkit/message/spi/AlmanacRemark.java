package io.lnavkit.message.spi;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.SystemData;

/**
 * A field of a satellite's almanac as it was heard, for which {@link Almanac} has no place. Only
 * the family that has this key sends it again.
 */
public record AlmanacRemark(Satellite satellite, String key, long raw) implements SystemData {
  /** Returns the key of the health that a family's data sets and almanacs both have. */
  public static String healthKey(String familyName) {
    return familyName + "Health";
  }

  @Override
  public GnssSystem system() {
    return satellite.system();
  }
}
