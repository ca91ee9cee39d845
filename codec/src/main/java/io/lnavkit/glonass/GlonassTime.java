package io.lnavkit.glonass;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.spi.TimeScale;
import java.time.LocalDate;

/**
 * GLONASS time is UTC plus three hours, leap seconds and all (3.3.3). It has no week: days count
 * from 1 in cycles of four years from 1996.
 */
final class GlonassTime {
  static final int DAY = 86_400;

  /** The days of a cycle. */
  static final int DAYS = 1461;

  static final int AHEAD_OF_UTC = 3 * 3600;

  /** 1996-01-01, in days of GPS time. */
  private static final int FIRST_DAY = 5839;

  /** When each leap second begins, the latest first. */
  private static final long[] LEAPS = leaps();

  static final TimeScale SCALE = new TimeScale(0, GlonassTime::offset);

  private GlonassTime() {}

  private static long[] leaps() {
    LeapSecond leap = LeapSecond.lastBefore(LocalDate.MAX);
    long[] starts = new long[leap.after()];
    for (int i = 0; i < starts.length; i++, leap = LeapSecond.lastBefore(leap.day())) {
      starts[i] = leap.effective().seconds() - 1;
    }
    return starts;
  }

  /**
   * GLONASS time minus GPS time. A leap second counts to the minute before it, so that no string
   * starts in it.
   */
  static long offset(GpsTime time) {
    int later = 0;
    while (later < LEAPS.length && time.seconds() < LEAPS[later]) {
      later++;
    }
    return (long) AHEAD_OF_UTC - (LEAPS.length - later);
  }

  private static long own(GpsTime time) {
    return time.seconds() + offset(time);
  }

  private static GpsTime ofOwn(long seconds) {
    GpsTime rough = new GpsTime(seconds - offset(new GpsTime(seconds - AHEAD_OF_UTC)));
    return new GpsTime(seconds - offset(rough));
  }

  static int secondOfDay(GpsTime time) {
    return Math.floorMod(own(time), DAY);
  }

  /** The time with this second of day that lies within half a day. */
  static GpsTime nearest(long secondOfDay, GpsTime near) {
    return ofOwn(
        own(near) + Math.floorMod(secondOfDay - secondOfDay(near) + DAY / 2, DAY) - DAY / 2);
  }

  private static long days(GpsTime time) {
    return Math.floorDiv(own(time), DAY) - FIRST_DAY;
  }

  /** N_T. */
  static int day(GpsTime time) {
    return Math.floorMod(days(time), DAYS) + 1;
  }

  /** N4. */
  static int cycle(GpsTime time) {
    return (int) Math.floorDiv(days(time), DAYS) + 1;
  }

  static GpsTime start(long cycle, long day) {
    return ofOwn((FIRST_DAY + (cycle - 1) * DAYS + day - 1) * DAY);
  }

  /** The start of the day with this number that lies within two years. */
  static GpsTime startNear(long day, GpsTime near) {
    return start(cycle(near) + Math.round((day(near) - day) / (double) DAYS), day);
  }

  /** The frame of its superframe, from 0. */
  static int frame(GpsTime time) {
    return secondOfDay(time) / 30 % 5;
  }

  /** The string of its frame, from 1. */
  static int string(GpsTime time) {
    return secondOfDay(time) % 30 / 2 + 1;
  }

  static GpsTime midnight(GpsTime time) {
    return SCALE.floor(time, DAY);
  }

  static LocalDate quarterEnd(GpsTime time) {
    LocalDate date = time.plus(offset(time) - AHEAD_OF_UTC).date().toLocalDate();
    return date.withDayOfMonth(1).plusMonths(3L - (date.getMonthValue() - 1) % 3).minusDays(1);
  }
}
