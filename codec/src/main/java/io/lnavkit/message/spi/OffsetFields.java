package io.lnavkit.message.spi;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimeOffset;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The fields in which a page holds a {@link TimeOffset}, by their keys.
 *
 * @param a2 a page may lack this one
 */
public record OffsetFields(String a0, String a1, String a2, String tot, String week) {
  /** Those of CNAV and NavIC. */
  public static final OffsetFields GNSS =
      new OffsetFields("gnssA0", "gnssA1", "gnssA2", "gnssTot", "gnssWnt");

  /** Returns nothing if the reference time lies outside the week. */
  public Optional<TimeOffset> read(
      GnssSystem system, GnssSystem other, GpsTime start, Subframe page) {
    int whole = start.nearestWeek(page.raw(week), page.layout().field(week).width());
    return page.value(tot) >= GpsTime.SECONDS_PER_WEEK
        ? Optional.empty()
        : Optional.of(
            new TimeOffset(
                system,
                other,
                start,
                GpsTime.of(whole, (long) page.value(tot)),
                page.value(a0),
                page.value(a1),
                page.layout().find(a2).isPresent() ? page.value(a2) : 0));
  }

  /** Carries the polynomial to the last time that the page can name. */
  public SubframeBuilder write(TimeOffset offset, SubframeBuilder page, Layout layout) {
    TimeOffset sent = offset.about(offset.tot().floor((int) layout.field(tot).stepSize()));
    layout.find(a2).ifPresent(field -> page.value(a2, sent.a2SecondsPerSecondSquared()));
    return page.value(a0, sent.a0Seconds())
        .value(a1, sent.a1SecondsPerSecond())
        .value(tot, sent.tot().secondOfWeek())
        .raw(week, layout.field(week).extend(sent.tot().week()));
  }

  /** Tells whether the page holds zeros alone, which stand for an offset that is not known. */
  public boolean isBlank(Subframe page) {
    return Stream.of(a0, a1, a2, tot, week).allMatch(key -> page.raw(key) == 0);
  }
}
