package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import java.util.function.ToLongFunction;

/**
 * A system's own time. Every time outside a message is GPS time, and is converted here.
 *
 * @param firstWeek the GPS week in which the system's count of weeks began
 * @param offset gives the system's time minus GPS time, in whole seconds
 */
public record TimeScale(int firstWeek, ToLongFunction<GpsTime> offset) {
  public static final TimeScale GPS = new TimeScale(0, time -> 0);

  public long offsetSeconds(GpsTime time) {
    return offset.applyAsLong(time);
  }

  /** Returns the same instant with the second of week that the system gives it. */
  public GpsTime own(GpsTime time) {
    return time.plus(offsetSeconds(time));
  }

  /**
   * Returns the last time, not after this one, that is a whole number of steps into the system's
   * week.
   */
  public GpsTime floor(GpsTime time, int stepSeconds) {
    long seconds = offsetSeconds(time);
    GpsTime own = time.plus(seconds).floor(stepSeconds);
    // A leap second may lie between the two.
    GpsTime rough = own.plus(-seconds);
    return own.plus(-offsetSeconds(rough));
  }
}
