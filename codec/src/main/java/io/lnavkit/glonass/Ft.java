package io.lnavkit.glonass;

import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.OneIndex;

/** The accuracy factor F_T of Table 4.4. */
final class Ft {
  /** The specification does not use this value, and RINEX means "unknown" by it. */
  static final int UNKNOWN = 15;

  static final AccuracyRole ROLE =
      new OneIndex(
          AccuracyScale.ofSteps(
              "F_T",
              "A prediction of one sigma of the range error at the epoch tb alone. It is no bound,"
                  + " and says nothing of the worst user or of other times.",
              new double[] {1, 2, 2.5, 4, 5, 7, 10, 12, 14, 16, 32, 64, 128, 256, 512},
              UNKNOWN),
          Parameter.F_T);

  private Ft() {}
}
