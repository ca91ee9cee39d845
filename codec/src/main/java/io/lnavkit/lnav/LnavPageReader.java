package io.lnavkit.lnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.ReferenceOrbit;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one system's pages. A page that repeats the last of its SV ID is passed over. */
final class LnavPageReader implements Signal.PageReader {
  private static final FieldSet BODY = new FieldSet(PageLayouts.RESERVED.body());

  private static final int MOST_VERSIONS = 8;
  // QZSS has these two in the same bits.
  private static final Field HEALTH_TOA = PageLayouts.GPS_HEALTH.field("toa");
  private static final Field WNA = PageLayouts.GPS_HEALTH.field("wna");
  private static final Field TOA = PageLayouts.ALMANAC.field("toa");

  /** After this long, the same bits may mean another week. */
  private static final int MEMORY_SECONDS = 86_400;

  private final GnssSystem system;
  private final int dataId;
  private final OrbitClasses classes;
  private final UtcPages utcPages;
  private final @Nullable Subframe[] pages = new Subframe[64];
  private final long[] readAt = new long[64];

  private final boolean withAlmanacs;

  /** Of the last health page: its toa as sent, or -1 before there is one, and WNa. */
  private long healthToa = -1;

  private long wna;

  /** By satellite, as the last configuration page gave them. */
  private final int[] configurations = new int[33];

  /** By satellite: the almanac that was last passed on. */
  private final @Nullable Almanac[] passed = new Almanac[64];

  /** By satellite. The senders are uploaded at different times, so a few almanacs take turns. */
  private final @Nullable Made[] made = new Made[64];

  private record Made(Subframe page, Almanac almanac, @Nullable Made earlier, int count) {}

  LnavPageReader(GnssSystem system, int dataId, OrbitClasses classes, boolean withAlmanacs) {
    this.withAlmanacs = withAlmanacs;
    this.system = system;
    this.dataId = dataId;
    this.classes = classes;
    utcPages = new UtcPages(system);
    Arrays.fill(configurations, Almanac.DEFAULT_CONFIGURATION);
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    if (page instanceof LnavSubframe own
        && (own.id() == 4 || own.id() == 5)
        && own.dataId() == dataId
        && (withAlmanacs || own.svId() > 32)
        && !isRepeat(own.svId(), page, start)) {
      take(page, own.svId(), start, found);
    }
  }

  private void take(Subframe page, int svId, GpsTime start, Consumer<SystemData> found) {
    pages[svId] = page;
    readAt[svId] = start.seconds();
    passed[svId] = null;
    Layout layout = page.layout();
    if (layout.equals(PageLayouts.ALMANAC)) {
      almanac(svId, start, found);
    } else if (withAlmanacs && svId == PageLayouts.HEALTH_ID) {
      redate(page, start, found);
    } else if (withAlmanacs
        && layout.equals(PageLayouts.CONFIGURATION)
        && dataId == PageLayouts.GPS_DATA_ID) {
      reconfigure(page, start, found);
    } else if (layout.equals(PageLayouts.IONOSPHERE_UTC)) {
      utcPages.read(page, start, found);
    } else if (layout.equals(PageLayouts.MESSAGE)) {
      found.accept(new SpecialMessage(system, SpecialMessage.textOf(page)));
    }
  }

  /** The health page gives the week of the almanacs that have its toa, those already read too. */
  private void redate(Subframe health, GpsTime start, Consumer<SystemData> found) {
    if (healthToa == health.raw(HEALTH_TOA) && wna == health.raw(WNA)) {
      return;
    }
    healthToa = health.raw(HEALTH_TOA);
    wna = health.raw(WNA);
    for (int number = 1; number <= system.satellites(); number++) {
      almanac(number, start, found);
    }
  }

  private void reconfigure(Subframe terms, GpsTime start, Consumer<SystemData> found) {
    for (int number = 1; number <= system.satellites(); number++) {
      int configuration = (int) terms.raw(PageLayouts.CONFIGURATION.body().get(1 + number));
      if (configuration != configurations[number]) {
        configurations[number] = configuration;
        almanac(number, start, found);
      }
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
    if (page == null
        || number > system.satellites()
        || Math.abs(start.seconds() - readAt[number]) >= MEMORY_SECONDS) {
      return;
    }
    long sent = page.raw(TOA);
    long second = sent * Almanac.TOA_STEP_SECONDS;
    // WNa applies only to an almanac of the same toa (IS-GPS-200N 20.3.3.5.2.2).
    GpsTime toa =
        sent == healthToa ? GpsTime.of(start.nearestWeek(wna, 8), second) : start.nearest(second);
    int configuration = configurations[number];
    Almanac last = passed[number];
    if (last != null && last.toa().equals(toa) && last.configuration() == configuration) {
      return;
    }
    Made known = made[number];
    while (known != null
        && !(known.page.agrees(page, BODY)
            && known.almanac.toa().equals(toa)
            && known.almanac.configuration() == configuration)) {
      known = known.earlier;
    }
    Almanac almanac =
        known != null
            ? known.almanac
            : make(new Satellite(system, number), toa, configuration, page);
    passed[number] = almanac;
    found.accept(almanac);
  }

  private Almanac make(Satellite satellite, GpsTime toa, int configuration, Subframe page) {
    ReferenceOrbit reference = ReferenceOrbit.of(system, satellite, classes);
    Almanac almanac =
        Almanac.of(
            satellite,
            toa,
            (int) page.raw("health"),
            configuration,
            reference.e() + page.value("e"),
            reference.iSemicircles() + page.value("deltaI"),
            page);
    Made last = made[satellite.number()];
    made[satellite.number()] =
        last == null || last.count == MOST_VERSIONS
            ? new Made(page, almanac, null, 1)
            : new Made(page, almanac, last, last.count + 1);
    return almanac;
  }
}
