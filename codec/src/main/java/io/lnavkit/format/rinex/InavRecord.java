package io.lnavkit.format.rinex;

import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;

/** Where a record of Galileo differs from one of GPS: RINEX 4.00 Table A13. */
final class InavRecord {
  private static final int SOURCES = 20;
  private static final int HEALTH = 24;

  /** I/NAV from E1-B or E5b, with the clock of those two. */
  private static final int INAV = 0b10_0000_0101;

  private static final int FNAV = 0b01_0000_0010;
  private static final int NO_PREDICTION = 255;

  /** A step that went through single precision is still that step. */
  private static final double ROUNDING = 1e-5;

  private InavRecord() {}

  /** Its clock is that of another pair of signals. */
  static boolean isFnav(Block block) {
    return ((long) block.number(SOURCES, "The data source") & FNAV) != 0;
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
    return dataSet.edit().value(Parameter.SISA, index).raw(Parameter.HEALTH, onAir).build();
  }

  /** RINEX has no value for a spare SISA but that of "no prediction". */
  static void complete(double[] numbers, DataSet dataSet) {
    long bits = dataSet.raw(Parameter.HEALTH);
    numbers[SOURCES] = INAV;
    numbers[RecordFields.ACCURACY] =
        SignalSpec.of(dataSet.signal())
            .accuracy()
            .scale()
            .nominalMetres((int) dataSet.raw(Parameter.SISA))
            .orElse(-1);
    numbers[HEALTH] =
        (double) ((bits >> 4) << 7 | (bits >> 1 & 1) << 6 | (bits >> 2 & 3) << 1 | (bits & 1));
  }
}
