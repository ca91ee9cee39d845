package io.lnavkit.broadcast;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Notes;
import java.time.LocalDate;

/**
 * How a truncated week becomes a full one. The library never reads the clock, so the caller gives a
 * date.
 *
 * @param stated whether the user named a date near the data; otherwise the date is today, and the
 *     data is not later
 */
public record Era(GpsTime date, boolean stated) {
  /** The era nearest to this date, whatever the log says. */
  public static Era near(LocalDate date) {
    return new Era(GpsTime.of(date.atTime(12, 0)), true);
  }

  /** The era that the log names, else the latest that does not lie after this date. */
  public static Era notAfter(LocalDate today) {
    return new Era(GpsTime.of(today.plusDays(1).atStartOfDay()), false);
  }

  /** The full week for a 10-bit one. */
  public int week(long truncated) {
    return stated ? date.nearestWeek(truncated, 10) : date.latestWeek(truncated, 10);
  }

  /** Tells the user which era was assumed, unless the user stated it. */
  public void explain(int week, Notes notes) {
    if (!stated) {
      notes.note(
          "Week "
              + week % 1024
              + " is taken as week "
              + week
              + " ("
              + GpsTime.of(week, 0).date().toLocalDate()
              + "), "
              + (date.week() % 1024 == 1023
                  ? "in the era that ends in " + date.date().getYear()
                  : "the latest era that is not in the future")
              + ". Use --near DATE to choose another.");
    }
  }
}
