package io.lnavkit.format.rinex;

import io.lnavkit.format.ReadOptions;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;

/** Where a record of Galileo differs from one of GPS: RINEX 4.00 Table A13. */
final class GalileoRecord {
  private static final int SOURCES = 20;
  private static final int HEALTH = 24;
  private static final int BGD_E5B = 26;

  /** The sources E1-B and E5b, and the mark of their clock. */
  private static final int E1B = 1;

  private static final int E5B = 4;
  private static final int INAV_CLOCK = 0b10_0000_0000;

  /** The health bits of E5a, which I/NAV does not have. */
  private static final int E5A_HEALTH = 0b111_000;

  private static final int FNAV = 0b01_0000_0010;
  private static final int NO_PREDICTION = 255;

  /** A step that went through single precision is still that step. */
  private static final double ROUNDING = 1e-5;

  private GalileoRecord() {}

  /** Some writers mark a record of I/NAV with the bits of F/NAV as well. */
  static boolean isFnav(Block block) {
    return namesFnav(block) && (sources(block) & (E1B | E5B)) == 0;
  }

  static boolean namesFnav(Block block) {
    return (sources(block) & FNAV) != 0;
  }

  /** Tells whether health bits are set that the record's own message does not have. */
  static boolean hasForeignHealth(Block block, Signal signal) {
    return ((long) block.number(HEALTH, "The health")
            & (signal.equals(Fnav.SIGNAL) ? ~E5A_HEALTH : E5A_HEALTH))
        != 0;
  }

  private static long sources(Block block) {
    return (long) block.number(SOURCES, "The data source");
  }

  /** A whole number above 6 cannot be metres. */
  static boolean holdsIndex(Block block, ReadOptions.UraAs meaning) {
    double value = block.number(RecordFields.ACCURACY, "SISA");
    return meaning == ReadOptions.UraAs.INDEX
        ? value >= 0
        : meaning == ReadOptions.UraAs.AUTO
            && value > 6
            && value <= NO_PREDICTION
            && value == Math.rint(value);
  }

  /** Adds SISA and health to what {@link RecordFields} has read. */
  static DataSet complete(DataSet dataSet, Block block, ReadOptions.UraAs meaning) {
    double sisa = block.number(RecordFields.ACCURACY, "SISA");
    double health = block.number(HEALTH, "The health");
    if (health < 0 || health > 511 || health != Math.rint(health)) {
      throw new BadInputException(
          "The health is " + Decimals.significant(health, 9) + ", outside 0 to 511.");
    }
    int bits = (int) health;
    AccuracyScale scale = SignalSpec.of(dataSet.signal()).accuracy().scale();
    double index =
        holdsIndex(block, meaning)
            ? sisa
            : sisa < 0 ? NO_PREDICTION : scale.indexFor(sisa * (1 - ROUNDING));
    int onAir = (bits >> 7) << 4 | (bits >> 1 & 3) << 2 | (bits >> 6 & 1) << 1 | (bits & 1);
    DataSet.Builder builder = dataSet.edit().value(Parameter.SISA, index);
    if (dataSet.signal().equals(Fnav.SIGNAL)) {
      return builder.raw(Parameter.HEALTH, (bits & E5A_HEALTH) >> 3).build();
    }
    return builder
        .raw(Parameter.HEALTH, onAir)
        .remark(Joining.BANDS, (sources(block) & E1B) | (sources(block) & E5B) >> 1)
        .build();
  }

  /** RINEX has no value for a spare SISA but that of "no prediction". */
  static void complete(double[] numbers, DataSet dataSet) {
    long bits = dataSet.raw(Parameter.HEALTH);
    long bands = dataSet.remark(Joining.BANDS).filter(any -> any != 0).orElse(3L);
    numbers[SOURCES] = (double) (INAV_CLOCK | (bands & 1) | (bands & 2) << 1);
    numbers[RecordFields.ACCURACY] =
        SignalSpec.of(dataSet.signal())
            .accuracy()
            .scale()
            .nominalMetres((int) dataSet.raw(Parameter.SISA))
            .orElse(-1);
    numbers[HEALTH] =
        (double) ((bits >> 4) << 7 | (bits >> 1 & 1) << 6 | (bits >> 2 & 3) << 1 | (bits & 1));
    if (dataSet.signal().equals(Fnav.SIGNAL)) {
      numbers[SOURCES] = FNAV;
      numbers[HEALTH] = (double) (bits << 3);
      numbers[BGD_E5B] = 0;
    }
  }
}
