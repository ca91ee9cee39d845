package io.lnavkit.galileo;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one satellite's words on one signal, and passes on each item when it changes. */
final class InavReader implements Signal.PageReader {
  /** The longest that the words of one almanac lie apart. */
  private static final int SPAN_SECONDS = 40;

  /** The last word of each type, and its start. */
  private final @Nullable Subframe[] last = new Subframe[11];

  private final long[] starts = new long[11];
  private final Map<Satellite, Almanac> said = new HashMap<>();
  private final Notices notices =
      new Notices(InavLayouts.WORD_5, InavLayouts.WORD_6, InavLayouts.WORD_10);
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
    last[type] = page;
    starts[type] = start.seconds();
    if (type >= 8 && withAlmanacs) {
      almanac(type - 7, start, found);
    }
    notices.read(page, start, found);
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
    AlmanacFields.read(values, (int) values[10], timed, start)
        .filter(almanac -> !almanac.equals(said.put(almanac.satellite(), almanac)))
        .ifPresent(
            almanac -> {
              found.accept(almanac);
              found.accept(
                  new AlmanacRemark(
                      almanac.satellite(), InavWriter.HEALTH, almanac.summaryHealth()));
            });
  }

  /** The fields of each of the three almanacs, and how many of them are in its first word. */
  private static final class Places {
    static final int[] IN_FIRST = {8, 7, 5};
    static final List<List<Field>> FIELDS = List.of(of(1), of(2), of(3));

    private static List<Field> of(int place) {
      List<Field> fields = new ArrayList<>();
      for (Fields.Item item : InavLayouts.ALMANAC) {
        int type = place + (fields.size() < IN_FIRST[place - 1] ? 6 : 7);
        fields.add(InavLayouts.BY_TYPE.get(type).field(AlmanacFields.key(item.key(), place)));
      }
      return fields;
    }
  }
}
