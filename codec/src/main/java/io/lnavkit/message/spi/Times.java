package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.Objects;

/** The times of subframes, in milliseconds. */
public final class Times {
  public static final long WEEK_MILLIS = 1000L * GpsTime.SECONDS_PER_WEEK;

  private Times() {}

  /** Returns the second that holds this millisecond of GPS time. */
  public static GpsTime at(long millis) {
    return new GpsTime(Math.floorDiv(millis, 1000));
  }

  /** Of the week; the second must be known. */
  public static long ofWeek(TimedSubframe timed) {
    return 1000L * timed.secondOfWeek() + timed.millisecond();
  }

  /** Whether week and second are known. */
  public static boolean isDated(TimedSubframe timed) {
    return timed.week() != TimedSubframe.UNKNOWN && timed.secondOfWeek() != TimedSubframe.UNKNOWN;
  }

  /** As {@link #start}, in whole seconds. */
  public static long second(TimedSubframe timed) {
    return (long) timed.week() * GpsTime.SECONDS_PER_WEEK + timed.secondOfWeek();
  }

  /** Since GPS time began; week and second must be known. */
  public static long start(TimedSubframe timed) {
    return timed.week() * WEEK_MILLIS + ofWeek(timed);
  }

  /** From one subframe to another; within half a week if either lacks its week. */
  public static long elapsed(TimedSubframe from, TimedSubframe to) {
    if (from.week() == TimedSubframe.UNKNOWN || to.week() == TimedSubframe.UNKNOWN) {
      long half = WEEK_MILLIS / 2;
      return Math.floorMod(ofWeek(to) - ofWeek(from) + half, WEEK_MILLIS) - half;
    }
    return start(to) - start(from);
  }

  /** Whether the subframe is on air at this time. */
  public static boolean holds(TimedSubframe timed, GpsTime time) {
    long after = 1000 * time.seconds() - start(timed);
    return timed.start() != null
        && after >= 0
        && after < timed.subframe().family().subframeMillis();
  }

  public static TimedSubframe timed(Satellite satellite, long startMillis, Subframe subframe) {
    return new TimedSubframe(satellite, new GpsTime(Math.floorDiv(startMillis, 1000)), subframe)
        .withMillisecond(Math.floorMod(startMillis, 1000));
  }

  /** Satellite, time and subframe, as far as they are known. */
  public static String heading(TimedSubframe timed) {
    GpsTime start = timed.start();
    Subframe subframe = timed.subframe();
    String idName = subframe instanceof DecodedSubframe own ? own.idName() : "subframe";
    return Objects.toString(timed.satellite(), "---")
        + " "
        + (start != null
            ? start
            : timed.secondOfWeek() < 0 ? "(no time)" : "second " + timed.secondOfWeek())
        + fraction(timed)
        + (timed.signal() == null ? "" : " " + SignalSpec.of(timed.signal()).label())
        + (subframe.isHeaderIntact() ? " " + idName + " " + subframe.id() : "");
  }

  /** What follows the whole second, such as {@code .6}; empty for none. */
  public static String fraction(TimedSubframe timed) {
    return timed.millisecond() == 0
        ? ""
        : "." + Integer.toString(1000 + timed.millisecond()).substring(1).replaceFirst("0+$", "");
  }
}
