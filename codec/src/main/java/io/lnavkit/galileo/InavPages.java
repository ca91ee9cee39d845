package io.lnavkit.galileo;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Between ionosphere, UTC and almanacs and their words. An instance reads one satellite's words on
 * one signal, and passes on each item when it changes.
 */
final class InavPages implements Signal.PageReader {
  private static final GnssSystem SYSTEM = GnssSystem.GALILEO;

  /** What an almanac is sent as a difference from (5.1.10). */
  private static final double SQRT_A = Math.sqrt(29_600_000);

  private static final double INCLINATION_SEMICIRCLES = 56.0 / 180;

  /** The longest that the words of one almanac lie apart. */
  private static final int SPAN_SECONDS = 40;

  private static final int WEEK_BITS = 2;

  /** The last word of each type and its start, so that a repeat costs one comparison. */
  private final @Nullable Subframe[] last = new Subframe[11];

  private final long[] starts = new long[11];
  private final Map<Object, Object> said = new HashMap<>();
  private final FieldSet ionosphere = new FieldSet(InavLayouts.WORD_5.body().subList(0, 4));
  private final FieldSet utc = new FieldSet(InavLayouts.WORD_6.body().subList(0, 8));

  private final int lastType;

  InavPages(boolean withAlmanacs) {
    lastType = withAlmanacs ? 10 : 6;
  }

  /**
   * Word 0 stands in for the reduced and the Reed-Solomon words, as on satellites that do not send
   * those.
   */
  static Subframe write(InavSignal signal, GpsTime start, Bulletin bulletin) {
    int type = signal.family().idAt(start.secondOfWeek());
    Layout layout = type >= 6 && type <= 10 ? InavLayouts.BY_TYPE.get(type) : InavLayouts.WORD_0;
    SubframeBuilder page = signal.blank(layout).startingAt(start);
    if (type == 6) {
      bulletin.leap().writeTo(bulletin.utc().writeTo(page, layout), layout, start);
    } else if (type >= 7 && type <= 10) {
      GpsTime toa = bulletin.toa().floor(signal.toaStepSeconds());
      page.raw("ioda", toa.seconds() / signal.toaStepSeconds() % 16);
      if (type % 2 == 1) {
        page.raw("wna", toa.week() % (1 << WEEK_BITS)).value("toa", toa.secondOfWeek());
      }
      // Table 42: three satellites a minute, and E1-B half a cycle from E5b.
      int first = (start.secondOfWeek() / 60 + (signal.family().equals(Inav.E1B) ? 6 : 0)) % 12 * 3;
      for (int place = 1; place <= 3; place++) {
        int own = place;
        bulletin.almanac(first + place).ifPresent(almanac -> write(almanac, own, layout, page));
      }
      if (type == 10) {
        // All ones: the offset to GPS time is not available (5.1.8).
        Stream.of("a0g", "a1g", "t0g", "wn0g")
            .map(layout::field)
            .forEach(field -> page.raw(field, field.extend(-1)));
      }
    }
    return page.build();
  }

  static SubframeBuilder write(NeQuick model, SubframeBuilder page) {
    return page.value("ai0", model.ai0())
        .value("ai1", model.ai1())
        .value("ai2", model.ai2())
        .raw("stormFlags", model.stormFlags());
  }

  /** Sets what this word holds of the almanac in place 1, 2 or 3. */
  static void write(Almanac almanac, int place, Layout layout, SubframeBuilder page) {
    double[] values = {
      almanac.satellite().number(),
      almanac.sqrtARootMetres() - SQRT_A,
      almanac.e(),
      almanac.omegaSemicircles(),
      almanac.iSemicircles() - INCLINATION_SEMICIRCLES,
      almanac.omega0Semicircles(),
      almanac.omegaDotSemicirclesPerSecond(),
      almanac.m0Semicircles(),
      almanac.af0Seconds(),
      almanac.af1SecondsPerSecond(),
      almanac.summaryHealth() >> 2
    };
    for (int i = 0; i < values.length; i++) {
      String key = InavLayouts.key(InavLayouts.ALMANAC.get(i).key(), place);
      if (layout.find(key).isPresent()) {
        page.value(key, values[i]);
      }
    }
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    int type = page.id();
    if (type < 5 || type > lastType || page.layout().equals(InavLayouts.OPAQUE)) {
      return;
    }
    Subframe before = last[type];
    last[type] = page;
    starts[type] = start.seconds();
    if (type == 5 && (before == null || !before.agrees(page, ionosphere))) {
      found.accept(
          new NeQuick(
              SYSTEM,
              start,
              page.value("ai0"),
              page.value("ai1"),
              page.value("ai2"),
              (int) page.raw("stormFlags")));
    } else if (type == 6 && (before == null || !before.agrees(page, utc))) {
      found.accept(UtcOffset.of(SYSTEM, start, page));
      LeapNotice leap = LeapNotice.of(SYSTEM, start, page);
      if (!leap.equals(said.put(LeapNotice.class, leap))) {
        found.accept(leap);
      }
    } else if (type >= 8) {
      almanac(type - 7, start, found);
    }
  }

  /** Almanac n is in words n + 6 and n + 7, and the odd one of them has its reference time. */
  private void almanac(int place, GpsTime start, Consumer<SystemData> found) {
    Subframe one = last[place + 6];
    Subframe other = requireNonNull(last[place + 7]);
    long apart = start.seconds() - starts[place + 6];
    if (one == null
        || apart < 0
        || apart > (place == 2 ? SPAN_SECONDS : 4)
        || one.raw("ioda") != other.raw("ioda")) {
      return;
    }
    Subframe timed = place == 2 ? other : one;
    double[] values = new double[InavLayouts.ALMANAC.size()];
    for (int i = 0; i < values.length; i++) {
      Field field = Places.FIELDS.get(place - 1).get(i);
      values[i] = field.value((i < Places.IN_FIRST[place - 1] ? one : other).raw(field));
    }
    Satellite satellite = Satellite.find(SYSTEM, (int) values[0]).orElse(null);
    if (satellite == null || timed.value("toa") >= GpsTime.SECONDS_PER_WEEK) {
      return;
    }
    Almanac almanac =
        new Almanac(
            satellite,
            GpsTime.of(start.nearestWeek(timed.raw("wna"), WEEK_BITS), (long) timed.value("toa")),
            Almanac.healthOfSummary((int) values[10] << 2),
            Almanac.DEFAULT_CONFIGURATION,
            values[2],
            values[4] + INCLINATION_SEMICIRCLES,
            values[6],
            values[1] + SQRT_A,
            values[5],
            values[3],
            values[7],
            values[8],
            values[9]);
    if (!almanac.equals(said.put(satellite, almanac))) {
      found.accept(almanac);
    }
  }

  /** The fields of each of the three almanacs, and how many of them are in its first word. */
  private static final class Places {
    static final int[] IN_FIRST = {8, 7, 5};
    static final List<List<Field>> FIELDS =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                place ->
                    IntStream.range(0, InavLayouts.ALMANAC.size())
                        .mapToObj(
                            i ->
                                InavLayouts.BY_TYPE
                                    .get(place + (i < IN_FIRST[place - 1] ? 6 : 7))
                                    .field(
                                        InavLayouts.key(InavLayouts.ALMANAC.get(i).key(), place)))
                        .toList())
            .toList();
  }
}
