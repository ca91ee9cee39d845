package io.lnavkit.audit;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.orbit.spi.WorstUser;
import io.lnavkit.ura.RangeError;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * One satellite at one epoch.
 *
 * @param error broadcast minus precise; its clock is zero if the precise product has none
 * @param worstMetres the range error at the worst user location
 */
public record Sample(
    DataSet dataSet, GpsTime time, RangeError error, boolean hasClock, double worstMetres) {
  /** The time since the data set went on air. */
  public double ageMinutes() {
    return time.secondsSince(dataSet.firstFrame()) / 60.0;
  }

  public double distanceMetres() {
    return new Vector(error.radialMetres(), error.alongMetres(), error.crossMetres()).length();
  }

  /** Whether any user's error exceeds the tolerance that the broadcast gives that user. */
  public boolean breaksTolerance() {
    return exceeds(elevation -> dataSet.accuracy().toleranceMetres(time, elevation));
  }

  /**
   * The tolerance of the user who comes closest to it, or exceeds it most; infinite if there is
   * none.
   */
  public double toleranceMetres() {
    return worstUser(elevation -> dataSet.accuracy().toleranceMetres(time, elevation))
        .limitMetres();
  }

  boolean isWithinBound() {
    return !exceeds(elevation -> dataSet.accuracy().boundMetres(time, elevation));
  }

  /** Most errors are within even the least limit, which is that of the zenith. */
  private boolean exceeds(DoubleFunction<OptionalDouble> limit) {
    return worstMetres > limit.apply(90).orElse(worstMetres)
        && (limit.apply(90).equals(limit.apply(0)) || worstUser(limit).exceeds());
  }

  private WorstUser worstUser(DoubleFunction<OptionalDouble> limit) {
    return WorstUser.of(error, Trajectory.of(dataSet).beam(0), limit);
  }
}
