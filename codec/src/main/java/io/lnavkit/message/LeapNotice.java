package io.lnavkit.message;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;

/** The leap second that a system announces, or the last one. */
public record LeapNotice(GnssSystem system, LeapSecond leapSecond) implements SystemData {
  /** A receiver needs both offsets until six hours after the event (IS-GPS-200N 20.3.3.5.2.4). */
  private static final int TRANSITION_SECONDS = 6 * 3600;

  /** Reads the leap second fields of a page. */
  public static LeapNotice of(GnssSystem system, GpsTime start, Subframe page) {
    int bits = page.layout().field("wnlsf").width();
    long truncated = page.raw("wnlsf");
    int before = (int) page.raw("deltaTls");
    int after = (int) page.raw("deltaTlsf");
    // The week is promised to be near only while the offsets differ; a past event may be many eras
    // old.
    int known = LeapSecond.lastBefore(start.date().toLocalDate()).week();
    int past = known % (1 << bits) == truncated ? known : start.latestWeek(truncated, bits);
    int week = before == after ? past : start.nearestWeek(truncated, bits);
    return new LeapNotice(system, LeapSecond.of(week, (int) page.raw("dn"), before, after));
  }

  /** Sets the leap second fields of the page that starts at this time. */
  public SubframeBuilder writeTo(SubframeBuilder page, Layout layout, GpsTime start) {
    Field week = layout.field("wnlsf");
    boolean past = start.secondsSince(leapSecond.effective()) > TRANSITION_SECONDS;
    if (leapSecond.before() != leapSecond.after()
        && leapSecond.week() - start.week() > week.maxRaw() / 2) {
      throw new BadInputException(
          "The leap second of "
              + leapSecond.day()
              + " is more than "
              + week.maxRaw() / 2
              + " weeks after "
              + start
              + ", which WNLSF cannot announce.");
    }
    return page.value("deltaTls", past ? leapSecond.after() : leapSecond.before())
        .value("deltaTlsf", leapSecond.after())
        .raw(week, week.extend(leapSecond.week()))
        .raw("dn", leapSecond.dayNumber());
  }
}
