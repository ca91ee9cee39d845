package io.lnavkit.verify;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;

/**
 * One check. An instance watches one satellite through one input, and sees only intact subframes.
 */
interface Rule {
  default void subframe(TimedSubframe timed) {}

  default void dataSet(DataSet dataSet) {}

  default void almanac(Almanac almanac) {}

  /** The seconds from one subframe to another; within half a week if either lacks its week. */
  static long elapsed(TimedSubframe from, TimedSubframe to) {
    long seconds = (long) to.secondOfWeek() - from.secondOfWeek();
    if (from.week() == TimedSubframe.UNKNOWN || to.week() == TimedSubframe.UNKNOWN) {
      return new GpsTime(0).nearest(seconds).seconds();
    }
    return (long) (to.week() - from.week()) * GpsTime.SECONDS_PER_WEEK + seconds;
  }
}
