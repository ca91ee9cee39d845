package io.lnavkit.glonass;

import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.StepAccuracy;

/** The accuracy factor F_T of Table 4.4. */
final class Ft extends StepAccuracy {
  /** The specification does not use this value, and RINEX means "unknown" by it. */
  static final int UNKNOWN = 15;

  Ft() {
    super(
        Parameter.F_T,
        new double[] {1, 2, 2.5, 4, 5, 7, 10, 12, 14, 16, 32, 64, 128, 256, 512},
        UNKNOWN);
  }

  @Override
  public String name() {
    return "F_T";
  }

  @Override
  public String promise() {
    return "A prediction of one sigma of the range error at the epoch tb alone. It is no bound, and"
        + " says nothing of the worst user or of other times.";
  }
}
