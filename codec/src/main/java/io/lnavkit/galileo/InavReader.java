package io.lnavkit.galileo;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one satellite's words on one signal, and passes on each item when it changes. */
final class InavReader implements Signal.PageReader {
  private static final GnssSystem SYSTEM = GnssSystem.GALILEO;

  /** What an almanac is sent as a difference from (5.1.10). */
  static final double SQRT_A = Math.sqrt(29_600_000);

  static final double INCLINATION_SEMICIRCLES = 56.0 / 180;

  /** The longest that the words of one almanac lie apart. */
  private static final int SPAN_SECONDS = 40;

  static final int WEEK_BITS = 2;

  /** The last word of each type and its start, so that a repeat costs one comparison. */
  private final @Nullable Subframe[] last = new Subframe[11];

  private final long[] starts = new long[11];
  private final Map<Object, Object> said = new HashMap<>();
  private final FieldSet ionosphere = new FieldSet(InavLayouts.WORD_5.body().subList(0, 4));
  private final FieldSet utc = new FieldSet(InavLayouts.WORD_6.body().subList(0, 8));

  private final FieldSet ggto = new FieldSet(InavLayouts.GGTO_FIELDS);
  private final boolean withAlmanacs;

  InavReader(boolean withAlmanacs) {
    this.withAlmanacs = withAlmanacs;
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    int type = page.id();
    if (type < 5 || type > 10 || page.layout().equals(InavLayouts.OPAQUE)) {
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
    } else if (type >= 8 && withAlmanacs) {
      almanac(type - 7, start, found);
    }
    if (type == 10 && (before == null || !before.agrees(page, ggto)) && InavLayouts.hasGgto(page)) {
      InavLayouts.GGTO.read(SYSTEM, GnssSystem.GPS, start, page).ifPresent(found);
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
    static final List<List<Field>> FIELDS = List.of(of(1), of(2), of(3));

    private static List<Field> of(int place) {
      List<Field> fields = new ArrayList<>();
      for (Fields.Item item : InavLayouts.ALMANAC) {
        int type = place + (fields.size() < IN_FIRST[place - 1] ? 6 : 7);
        fields.add(InavLayouts.BY_TYPE.get(type).field(InavLayouts.key(item.key(), place)));
      }
      return fields;
    }
  }
}
