package io.lnavkit.orbit;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.orbit.spi.Trajectory;

/** Where a data set of any family puts its satellite, and what it says of its clock. */
public final class Orbits {
  private Orbits() {}

  /** In metres, in the Earth-fixed frame of its system. */
  public static Vector position(DataSet dataSet, GpsTime time) {
    return Trajectory.of(dataSet).position(time);
  }

  /**
   * The satellite's time less its system's, without the relativistic term and group delays, as
   * precise clocks are given.
   */
  public static double clockSeconds(DataSet dataSet, GpsTime time) {
    return Trajectory.of(dataSet).clockSeconds(time);
  }
}
