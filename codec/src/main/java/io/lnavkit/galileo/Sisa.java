package io.lnavkit.galileo;

import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.StepAccuracy;

/** The signal-in-space accuracy: 0 to 6 m in four ranges of steps. Indices 126 to 254 are spare. */
final class Sisa extends StepAccuracy {
  static final int FIRST_SPARE = 126;
  static final int NO_PREDICTION = 255;

  Sisa() {
    super(Parameter.SISA, metres(), NO_PREDICTION);
  }

  private static double[] metres() {
    double[] metres = new double[FIRST_SPARE];
    for (int index = 0; index < metres.length; index++) {
      metres[index] =
          (index < 50
                  ? index
                  : index < 75
                      ? 50 + 2 * (index - 50)
                      : index < 100 ? 100 + 4 * (index - 75) : 200 + 16 * (index - 100))
              / 100.0;
    }
    return metres;
  }

  @Override
  public String name() {
    return "SISA";
  }

  @Override
  public String promise() {
    return "The least sigma of a Gaussian that overbounds the range error for every user, with no"
        + " fault present. It names no error that is never exceeded.";
  }
}
