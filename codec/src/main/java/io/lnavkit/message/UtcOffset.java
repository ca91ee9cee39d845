package io.lnavkit.message;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;

/**
 * System time minus UTC, less the leap seconds, as a polynomial about {@code tot}. Only CNAV and
 * NavIC send the third term.
 *
 * @param transmitted when it was first sent, or the start of the file that gives no time
 * @param family the name of the family that sent it, or empty for the system's usual one
 */
public record UtcOffset(
    GnssSystem system,
    GpsTime transmitted,
    GpsTime tot,
    double a0Seconds,
    double a1SecondsPerSecond,
    double a2SecondsPerSecondSquared,
    String family)
    implements SystemData {
  /** For the system's usual family. */
  public UtcOffset(
      GnssSystem system,
      GpsTime transmitted,
      GpsTime tot,
      double a0Seconds,
      double a1SecondsPerSecond,
      double a2SecondsPerSecondSquared) {
    this(system, transmitted, tot, a0Seconds, a1SecondsPerSecond, a2SecondsPerSecondSquared, "");
  }

  /** Returns the same values, as sent by this family. */
  public UtcOffset in(String sender) {
    return new UtcOffset(
        system, transmitted, tot, a0Seconds, a1SecondsPerSecond, a2SecondsPerSecondSquared, sender);
  }

  /** Reads the UTC fields of a page. */
  public static UtcOffset of(GnssSystem system, GpsTime start, Subframe page) {
    GpsTime tot =
        GpsTime.of(
            start.nearestWeek(page.raw("wnt"), page.layout().field("wnt").width()),
            (long) page.value("tot"));
    return new UtcOffset(
        system,
        start,
        tot,
        page.value("a0"),
        page.value("a1"),
        page.layout().find("a2").isPresent() ? page.value("a2") : 0);
  }

  /**
   * Sets the UTC fields of a page, with the polynomial carried to the last time that the field
   * {@code tot} can name.
   */
  public SubframeBuilder writeTo(SubframeBuilder page, Layout layout) {
    GpsTime sent = tot.floor((int) layout.field("tot").stepSize());
    long shift = sent.secondsSince(tot);
    page.value("a0", a0Seconds + shift * (a1SecondsPerSecond + shift * a2SecondsPerSecondSquared));
    page.value("a1", a1SecondsPerSecond + 2 * shift * a2SecondsPerSecondSquared);
    if (layout.find("a2").isPresent()) {
      page.value("a2", a2SecondsPerSecondSquared);
    }
    return page.value("tot", sent.secondOfWeek())
        .raw("wnt", layout.field("wnt").extend(sent.week()));
  }
}
