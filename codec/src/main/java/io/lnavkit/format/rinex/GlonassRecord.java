package io.lnavkit.format.rinex;

import io.lnavkit.format.io.Channels;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record of GLONASS, both ways: RINEX 4.00 Table A15. Its times are UTC, and its last line came
 * with version 3.05.
 */
final class GlonassRecord {
  private static final int FRAME_TIME = 2;
  private static final int CHANNEL = 10;
  private static final int STATUS = 15;
  private static final int DELTA_TAU = 16;
  private static final int F_T = 17;
  private static final int HEALTH_FLAGS = 18;

  /** The health flag that says that the lowest holds the almanac's health. */
  private static final int HAS_CN = 2;

  private static final int UNKNOWN_F_T = 15;
  private static final double UNKNOWN = 0.999999999999e9;
  private static final int DAY = 86_400;

  /** Up to the last line; null where the field is no plain parameter. */
  private static final @Nullable Parameter[] ORDER = {
    null,
    Parameter.GAMMA,
    null,
    Parameter.X,
    Parameter.X_DOT,
    Parameter.X_DOT_DOT,
    Parameter.HEALTH,
    Parameter.Y,
    Parameter.Y_DOT,
    Parameter.Y_DOT_DOT,
    null,
    Parameter.Z,
    Parameter.Z_DOT,
    Parameter.Z_DOT_DOT,
    Parameter.EN
  };

  private GlonassRecord() {}

  /** The clock is minus tau. A zero keeps its sign, since most writers have only plus zero. */
  private static double negate(double value) {
    return value == 0 ? value : -value;
  }

  static DataSet read(Satellite satellite, Block block, Notes notes) {
    boolean whole = block.lines().size() > 4;
    block.requireLines(whole ? 5 : 4);
    GpsTime epoch = GpsTime.ofUtc(block.epoch().date());
    double number = block.number(CHANNEL, "The frequency number");
    // Some writers give a negative channel as an unsigned byte.
    Signal signal = Glonass.signal(1, (int) (number > 128 ? number - 256 : number));
    if (Glonass.channel(signal).isEmpty() || number != Math.rint(number)) {
      throw new BadInputException(
          "The frequency number is " + Decimals.significant(number, 9) + ", outside -7 to 13.");
    }
    DataSet blank = DataSet.builder(signal, satellite, epoch).epoch(Parameter.TOE, epoch).build();
    DataSet.Builder builder =
        blank
            .edit()
            .value(Parameter.TAU, negate(block.number(0, "The clock bias")))
            .raw(Parameter.F_T, UNKNOWN_F_T)
            .flag("p2", blank.raw(Parameter.TB) % 2)
            .unknown("type", "deltaTau", "ft", "ln");
    for (int i = 0; i < ORDER.length; i++) {
      Parameter parameter = ORDER[i];
      if (parameter != null) {
        double value = block.number(i, blank.field(parameter).orElseThrow().name());
        // Some writers give all three bits of Bn, or a code of their own.
        boolean flagged = parameter == Parameter.HEALTH && value > 1 && value == Math.rint(value);
        if (flagged && (value < 4 || value > 7)) {
          notes.warning(
              satellite
                  + " "
                  + epoch
                  + ": The health is "
                  + (long) value
                  + ", which is no value of Bn. It is taken as unhealthy.");
        }
        builder.value(parameter, flagged ? 1 : value);
      }
    }
    if (whole) {
      lastLine(block, builder);
    }
    // The frame time is of the week or, in version 2, of the day.
    double second =
        block.isBlank(FRAME_TIME) ? UNKNOWN : block.number(FRAME_TIME, "The frame time");
    long after =
        Math.floorMod((long) second - block.epoch().secondOfWeek() + DAY / 2, DAY) - DAY / 2L;
    return Math.abs(second) < 2.0 * GpsTime.SECONDS_PER_WEEK && Math.abs(after) <= 3600
        ? builder.build().transmittedAt(epoch.plus(after))
        : builder.build().withoutTransmission();
  }

  private static void lastLine(Block block, DataSet.Builder builder) {
    if (!block.isBlank(STATUS)) {
      long flags = (long) block.number(STATUS, "The status flags");
      builder
          .flag("p", flags & 3)
          .flag("p1", flags >> 2 & 3)
          .flag("p2", flags >> 4 & 1)
          .flag("p4", flags >> 6 & 1)
          .flag("type", flags >> 7);
    }
    if (!block.isBlank(DELTA_TAU) && Math.abs(block.number(DELTA_TAU, "Delta-tau")) < 0.9e9) {
      builder.value(Parameter.DELTA_TAU, block.number(DELTA_TAU, "Delta-tau"));
    }
    if (!block.isBlank(F_T) && block.number(F_T, "F_T") != UNKNOWN_F_T) {
      builder.value(Parameter.F_T, block.number(F_T, "F_T"));
    }
    if (!block.isBlank(HEALTH_FLAGS)) {
      long flags = (long) block.number(HEALTH_FLAGS, "The health flags");
      builder.raw(Parameter.LN, flags >> 2);
      if ((flags & HAS_CN) != 0) {
        builder.remark("cn", flags & 1);
      }
    }
  }

  /** NaN for a blank. */
  static double[] numbers(DataSet dataSet, Notes notes) {
    double[] numbers = new double[HEALTH_FLAGS + 1];
    for (int i = 0; i < ORDER.length; i++) {
      Parameter parameter = ORDER[i];
      numbers[i] = parameter == null ? 0 : dataSet.value(parameter);
    }
    List<Subframe> strings = dataSet.subframes().stream().map(TimedSubframe::subframe).toList();
    // Strings have no mark for a record that lacked the whole line, but for these values.
    boolean bare =
        dataSet.raw(Parameter.F_T) == UNKNOWN_F_T
            && dataSet.raw(Parameter.DELTA_TAU) == 0
            && dataSet.raw(Parameter.LN) == 0
            && Stream.of("ft", "deltaTau", "ln", "type").allMatch(dataSet::isKnown);
    Predicate<String> unknown = key -> bare || !dataSet.isKnown(key);
    numbers[0] = negate(dataSet.value(Parameter.TAU));
    numbers[FRAME_TIME] = Names.inRinex(dataSet.firstFrame(), dataSet.signal()).secondOfWeek();
    numbers[CHANNEL] = Channels.of(dataSet.satellite(), dataSet.signal(), notes);
    numbers[STATUS] =
        unknown.test("type")
            ? Double.NaN
            : (double)
                (strings.get(3).raw("type") << 7
                    | strings.get(3).raw("p4") << 6
                    | strings.get(2).raw("p3") << 5
                    | strings.get(1).raw("p2") << 4
                    | strings.get(0).raw("p1") << 2
                    | strings.get(2).raw("p"));
    numbers[DELTA_TAU] = unknown.test("deltaTau") ? UNKNOWN : dataSet.value(Parameter.DELTA_TAU);
    numbers[F_T] = dataSet.value(Parameter.F_T);
    numbers[HEALTH_FLAGS] =
        unknown.test("ln") && dataSet.remark("cn").isEmpty()
            ? Double.NaN
            : 4 * dataSet.value(Parameter.LN)
                + dataSet.remark("cn").map(cn -> HAS_CN | cn).orElse(0L);
    return numbers;
  }
}
