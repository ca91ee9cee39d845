package io.lnavkit.galileo;

import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.OneIndex;
import java.util.stream.IntStream;

/** The signal-in-space accuracy: 0 to 6 m in four ranges of steps. Indices 126 to 254 are spare. */
final class Sisa {
  static final int FIRST_SPARE = 126;
  static final int NO_PREDICTION = 255;
  static final AccuracyRole ROLE =
      new OneIndex(
          AccuracyScale.ofSteps(
              "SISA",
              "The least sigma of a Gaussian that overbounds the range error for every user, with"
                  + " no fault present. It names no error that is never exceeded.",
              IntStream.range(0, FIRST_SPARE)
                  .mapToDouble(index -> centimetres(index) / 100.0)
                  .toArray(),
              NO_PREDICTION),
          Parameter.SISA);

  private Sisa() {}

  private static int centimetres(int index) {
    return index < 50
        ? index
        : index < 75
            ? 50 + 2 * (index - 50)
            : index < 100 ? 100 + 4 * (index - 75) : 200 + 16 * (index - 100);
  }
}
