package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.util.Locale;

/**
 * How a sigma runs between two samples of a {@link SigmaSeries}. Later releases may add constants.
 */
public enum Interpolation {
  /** A straight line. An error that grows ever faster stays under it, so this is the default. */
  LINEAR,
  /**
   * The sigma to the power 2/3 is a straight line, as for a random walk in rate. It is closer to
   * real growth, and no bound.
   */
  TWO_THIRDS;

  /** Reads {@code linear} or {@code two-thirds}. */
  public static Interpolation parse(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "linear" -> LINEAR;
      case "two-thirds" -> TWO_THIRDS;
      default ->
          throw new BadInputException(
              "'" + Decimals.excerpt(name) + "' is no interpolation. Use linear or two-thirds.");
    };
  }

  double between(double from, double to, double share) {
    if (this == LINEAR || share == 0) {
      return from + share * (to - from);
    }
    double root = LINEAR.between(StrictMath.cbrt(from * from), StrictMath.cbrt(to * to), share);
    return root * Math.sqrt(root);
  }
}
