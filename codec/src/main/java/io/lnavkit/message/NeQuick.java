package io.lnavkit.message;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;

/**
 * The coefficients of Galileo's ionosphere model, in solar flux units per degree to the power n.
 *
 * @param transmitted when they were first sent, or the start of the file that gives no time
 * @param stormFlags a bit for each of the five regions, with region 1 as the highest
 */
public record NeQuick(
    GnssSystem system, GpsTime transmitted, double ai0, double ai1, double ai2, int stormFlags)
    implements SystemData {
  /** The same values, first sent at another time. */
  public NeQuick at(GpsTime time) {
    return new NeQuick(system, time, ai0, ai1, ai2, stormFlags);
  }
}
