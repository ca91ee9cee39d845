package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.util.OptionalDouble;

/**
 * The 4-bit index of IS-GPS-200N 20.3.3.3.1.3. A bin excludes its lower bound and includes its
 * upper.
 */
public record UraIndex(int value) implements Comparable<UraIndex> {
  /** Index 15: above 6144 m, or no prediction. */
  public static final UraIndex NO_PREDICTION = new UraIndex(15);

  private static final double[] UPPER_METRES = {
    2.40,
    3.40,
    4.85,
    6.85,
    9.65,
    13.65,
    24,
    48,
    96,
    192,
    384,
    768,
    1536,
    3072,
    6144,
    Double.POSITIVE_INFINITY
  };
  private static final double[] NOMINAL_METRES = {
    2, 2.8, 4, 5.7, 8, 11.3, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096
  };
  private static final double TOLERANCE_FACTOR = 4.42;
  private static final double ENHANCED_FACTOR = 5.73;

  public UraIndex {
    if (value < 0 || value > 15) {
      throw new BadInputException("The URA index is " + value + ", outside 0 to 15.");
    }
  }

  public double lowerBoundMetres() {
    return value == 0 ? 0 : UPPER_METRES[value - 1];
  }

  /** Infinite for index 15. */
  public double upperBoundMetres() {
    return UPPER_METRES[value];
  }

  /** Empty for index 15. */
  public OptionalDouble nominalMetres() {
    return value == 15 ? OptionalDouble.empty() : OptionalDouble.of(NOMINAL_METRES[value]);
  }

  /** The not-to-exceed tolerance: 4.42 times the upper bound. */
  public double toleranceMetres() {
    return TOLERANCE_FACTOR * upperBoundMetres();
  }

  /**
   * The tolerance under an integrity flag of 1: 5.73 times the upper bound (IS-GPS-200N 6.2.1,
   * IS-QZSS-PNT-005 5.4.2).
   */
  public double enhancedToleranceMetres() {
    return ENHANCED_FACTOR * upperBoundMetres();
  }

  @Override
  public int compareTo(UraIndex other) {
    return Integer.compare(value, other.value);
  }

  /** The index with its range and nominal value. */
  @Override
  public String toString() {
    if (value == 15) {
      return "index 15 (above 6144 m or no prediction; use at own risk)";
    }
    return "index "
        + value
        + " ("
        + Decimals.fixed(lowerBoundMetres(), 2)
        + " to "
        + Decimals.fixed(upperBoundMetres(), 2)
        + " m, nominal "
        + Decimals.fixed(NOMINAL_METRES[value], 1)
        + " m)";
  }
}
