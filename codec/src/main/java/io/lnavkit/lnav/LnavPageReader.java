package io.lnavkit.lnav;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one system's pages. A page that repeats the last of its SV ID is passed over. */
final class LnavPageReader implements Signal.PageReader {
  private static final FieldSet BODY = new FieldSet(PageLayouts.RESERVED.body());

  /** After this long, the same bits may mean another week. */
  private static final int MEMORY_SECONDS = 86_400;

  private final LnavSignal signal;
  private final int dataId;
  private final OrbitClasses classes;
  private final @Nullable Subframe[] pages = new Subframe[64];
  private final long[] readAt = new long[64];

  LnavPageReader(LnavSignal signal, int dataId, OrbitClasses classes) {
    this.signal = signal;
    this.dataId = dataId;
    this.classes = classes;
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    int svId = (int) page.raw(PageLayouts.SV_ID);
    if (page.id() < 4
        || page.id() > 5
        || page.raw(PageLayouts.DATA_ID) != dataId
        || isRepeat(svId, page, start)) {
      return;
    }
    pages[svId] = page;
    readAt[svId] = start.seconds();
    GnssSystem system = signal.system();
    switch (page.layout().key()) {
      case "almanac" -> almanac(svId, start, found);
      case "gpsHealth", "qzssHealth", "gpsConfiguration" -> {
        // These qualify the almanacs already read.
        for (int number = 1; number <= system.satellites(); number++) {
          almanac(number, start, found);
        }
      }
      case "ionosphereUtc" -> {
        found.accept(
            Ionosphere.of(system, svId == PageLayouts.REGIONAL_IONOSPHERE_ID, start, page));
        found.accept(UtcOffset.of(system, start, page));
        found.accept(LeapNotice.of(system, start, page));
      }
      case "specialMessage" ->
          found.accept(new SpecialMessage(system, SpecialMessage.textOf(page)));
      default -> {}
    }
  }

  private boolean isRepeat(int svId, Subframe page, GpsTime start) {
    Subframe last = pages[svId];
    return last != null
        && last.agrees(page, BODY)
        && Math.abs(start.seconds() - readAt[svId]) < MEMORY_SECONDS;
  }

  private void almanac(int number, GpsTime start, Consumer<SystemData> found) {
    Subframe page = pages[number];
    Satellite satellite = Satellite.find(signal.system(), number).orElse(null);
    if (page == null
        || satellite == null
        || Math.abs(start.seconds() - readAt[number]) >= MEMORY_SECONDS) {
      return;
    }
    long second = (long) page.value("toa");
    Subframe health = pages[PageLayouts.HEALTH_ID];
    // WNa applies only to an almanac of the same toa (IS-GPS-200N 20.3.3.5.2.2).
    GpsTime toa =
        health != null && health.raw("toa") == page.raw("toa")
            ? GpsTime.of(start.nearestWeek(health.raw("wna"), 8), second)
            : start.nearest(second);
    Subframe terms = pages[PageLayouts.CONFIGURATION_ID];
    int configuration =
        terms == null || dataId != PageLayouts.GPS_DATA_ID
            ? Almanac.DEFAULT_CONFIGURATION
            : (int) terms.raw("configuration[" + (number - 1) + "]");
    LnavSignal.ReferenceOrbit reference = signal.reference(satellite, classes);
    found.accept(
        Almanac.of(
            satellite,
            toa,
            (int) page.raw("health"),
            configuration,
            reference.e() + page.value("e"),
            reference.iSemicircles() + page.value("deltaI"),
            page));
  }
}
