package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** The covariance of the radial, along-track, cross-track and clock errors, in square metres. */
public final class Covariance {
  private static final int SIZE = 4;
  private static final double TOLERANCE = 1e-9;

  private final double[][] matrix;

  private Covariance(double[][] matrix) {
    this.matrix = matrix;
  }

  /** From 16 values, row by row. They must be symmetric and positive semi-definite. */
  public static Covariance of(double... values) {
    if (values.length != SIZE * SIZE
        || !Arrays.stream(values).allMatch(value -> Math.abs(value) <= 1e24)) {
      throw new BadInputException(
          "A covariance needs 16 finite numbers, row by row: radial, along, cross, clock. It has "
              + values.length
              + ".");
    }
    double scale =
        Math.max(Double.MIN_NORMAL, Arrays.stream(values).map(Math::abs).max().orElse(0));
    double[][] matrix = new double[SIZE][SIZE];
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        double value = values[row * SIZE + column];
        double mirror = values[column * SIZE + row];
        if (Math.abs(value - mirror) > TOLERANCE * scale) {
          throw new BadInputException(
              "The covariance is not symmetric: row "
                  + (row + 1)
                  + ", column "
                  + (column + 1)
                  + " is "
                  + value
                  + ", and its mirror is "
                  + mirror
                  + ".");
        }
        matrix[row][column] = (value + mirror) / 2;
      }
    }
    double[] eigenvalues =
        new EigenDecompositionSymmetric(
                MatrixUtils.createRealMatrix(matrix).scalarMultiply(1 / scale))
            .getEigenvalues();
    double least = Arrays.stream(eigenvalues).min().orElse(0);
    if (least < -TOLERANCE) {
      throw new BadInputException(
          "The covariance is not positive semi-definite: it has the eigenvalue "
              + Decimals.significant(least * scale, 4)
              + ". Check the signs and the correlations.");
    }
    return new Covariance(matrix);
  }

  /** The square roots of the diagonal. */
  public Sigmas sigmas() {
    return new Sigmas(sigma(0), sigma(1), sigma(2), sigma(3));
  }

  /** Of two errors, numbered 0 to 3 as radial, along, cross and clock; 0 if one has no variance. */
  public double correlation(int one, int other) {
    double product = sigma(one) * sigma(other);
    return product == 0 ? 0 : matrix[one][other] / product;
  }

  private double sigma(int index) {
    return Math.sqrt(Math.max(0, matrix[index][index]));
  }

  /**
   * The largest sigma, over the beam, of the orbit error along the line of sight minus the clock
   * error.
   */
  public double largestSigmaMetres(Beam beam) {
    return Math.sqrt(Math.max(0, BeamSearch.largest(beam, this::variance)));
  }

  private double variance(double radial, double along, double cross) {
    double[] sight = {radial, along, cross, -1};
    double variance = 0;
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        variance += sight[row] * matrix[row][column] * sight[column];
      }
    }
    return variance;
  }

  /** A mixture of two covariances is a covariance, so this needs no check. */
  Covariance towards(Covariance other, double share) {
    double[][] mixed = new double[SIZE][SIZE];
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        mixed[row][column] = (1 - share) * matrix[row][column] + share * other.matrix[row][column];
      }
    }
    return new Covariance(mixed);
  }

  /** The same correlations, with other sigmas. */
  Covariance scaledTo(Sigmas sigmas) {
    double[] factors = {
      sigmas.radialMetres(), sigmas.alongMetres(), sigmas.crossMetres(), sigmas.clockMetres()
    };
    Arrays.setAll(factors, axis -> sigma(axis) == 0 ? 0 : factors[axis] / sigma(axis));
    double[][] scaled = new double[SIZE][SIZE];
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        scaled[row][column] = factors[row] * matrix[row][column] * factors[column];
      }
    }
    return new Covariance(scaled);
  }
}
