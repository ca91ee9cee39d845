package io.lnavkit.audit;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.orbit.Vector;
import io.lnavkit.ura.RangeError;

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

  /** Whether the error exceeds the not-to-exceed tolerance of the broadcast index. */
  public boolean breaksTolerance() {
    return worstMetres
        > dataSet.accuracy().toleranceMetres(time, 0).orElse(Double.POSITIVE_INFINITY);
  }
}
