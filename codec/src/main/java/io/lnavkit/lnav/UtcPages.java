package io.lnavkit.lnav;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads the pages of ionosphere, UTC and leap second. The senders are uploaded at different times,
 * so a few versions take turns, and each is decoded once a day.
 */
final class UtcPages {
  private static final FieldSet BODY = new FieldSet(PageLayouts.IONOSPHERE_UTC.body());
  private static final int MOST_VERSIONS = 16;

  private record Version(Subframe page, Ionosphere ionosphere, UtcOffset utc, LeapNotice leap) {}

  private final GnssSystem system;
  private final List<Version> versions = new ArrayList<>();

  /** That of the versions. The weeks in a page are short, so their meaning depends on the date. */
  private long day;

  UtcPages(GnssSystem system) {
    this.system = system;
  }

  void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    Version version = version(page, start);
    Ionosphere model = version.ionosphere;
    UtcOffset utc = version.utc;
    found.accept(new Ionosphere(system, model.regional(), start, model.alpha(), model.beta()));
    found.accept(
        new UtcOffset(
            system,
            start,
            utc.tot(),
            utc.a0Seconds(),
            utc.a1SecondsPerSecond(),
            utc.a2SecondsPerSecondSquared()));
    found.accept(version.leap);
  }

  private Version version(Subframe page, GpsTime start) {
    if (day != start.seconds() / 86_400 || versions.size() > MOST_VERSIONS) {
      day = start.seconds() / 86_400;
      versions.clear();
    }
    for (Version known : versions) {
      if (known.page.agrees(page, BODY)) {
        return known;
      }
    }
    boolean regional = page.raw(PageLayouts.SV_ID) == PageLayouts.REGIONAL_IONOSPHERE_ID;
    Version version =
        new Version(
            page,
            Ionosphere.of(system, regional, start, page),
            UtcOffset.of(system, start, page),
            LeapNotice.of(system, start, page));
    versions.add(version);
    return version;
  }
}
