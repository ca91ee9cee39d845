package io.lnavkit.orbit;

import io.lnavkit.gnss.GpsTime;

/**
 * One epoch of a precise orbit.
 *
 * @param clockSeconds NaN if the product has no clock for this epoch
 * @param followsBreak whether the product flags a manoeuvre or a jump of the clock since the epoch
 *     before
 */
public record PreciseState(
    GpsTime time, Vector position, double clockSeconds, boolean followsBreak) {
  public PreciseState(GpsTime time, Vector position, double clockSeconds) {
    this(time, position, clockSeconds, false);
  }

  public boolean hasClock() {
    return !Double.isNaN(clockSeconds);
  }
}
