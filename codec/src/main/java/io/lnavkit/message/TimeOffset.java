package io.lnavkit.message;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;

/**
 * The time of the system that sends it, minus that of another, as a polynomial about {@code tot}.
 * Whole seconds and hours between the two are left out.
 *
 * @param transmitted when it was first sent, or the start of the file that gives no time
 */
public record TimeOffset(
    GnssSystem system,
    GnssSystem other,
    GpsTime transmitted,
    GpsTime tot,
    double a0Seconds,
    double a1SecondsPerSecond,
    double a2SecondsPerSecondSquared)
    implements SystemData {
  /** Returns the same polynomial about another time. */
  public TimeOffset about(GpsTime time) {
    double shift = (double) time.secondsSince(tot);
    return new TimeOffset(
        system,
        other,
        transmitted,
        time,
        a0Seconds + shift * (a1SecondsPerSecond + shift * a2SecondsPerSecondSquared),
        a1SecondsPerSecond + 2 * shift * a2SecondsPerSecondSquared,
        a2SecondsPerSecondSquared);
  }
}
