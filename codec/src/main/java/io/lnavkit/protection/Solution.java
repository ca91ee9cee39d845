package io.lnavkit.protection;

import io.lnavkit.gnss.GnssSystem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The weighted least-squares position from some of the satellites. Its axes are east, north and up.
 */
final class Solution {
  static final int UP = 2;

  /** A pivot this small, beside weights of about 1, means an error of 100 km. */
  private static final double SINGULAR = 1e-10;

  private final List<Sight> sights;
  private final RealMatrix covariance;

  /** By axis and satellite: how a range's error moves the position. */
  private final double[][] gains;

  private Solution(List<Sight> sights, RealMatrix covariance, double[][] gains) {
    this.sights = sights;
    this.covariance = covariance;
    this.gains = gains;
  }

  /** Empty if the others give no position. */
  static Optional<Solution> without(BitSet left, List<Sight> sights) {
    List<GnssSystem> clocks = new ArrayList<>();
    for (int i = left.nextClearBit(0); i < sights.size(); i = left.nextClearBit(i + 1)) {
      if (!clocks.contains(sights.get(i).system())) {
        clocks.add(sights.get(i).system());
      }
    }
    int unknowns = 3 + clocks.size();
    if (sights.size() - left.cardinality() < unknowns) {
      return Optional.empty();
    }
    double[][] geometry = new double[unknowns][sights.size()];
    double[][] weighted = new double[unknowns][sights.size()];
    double heaviest = 0;
    for (int i = left.nextClearBit(0); i < sights.size(); i = left.nextClearBit(i + 1)) {
      Sight sight = sights.get(i);
      geometry[0][i] = sight.row().x();
      geometry[1][i] = sight.row().y();
      geometry[UP][i] = sight.row().z();
      geometry[3 + clocks.indexOf(sight.system())][i] = 1;
      heaviest = Math.max(heaviest, 1 / sight.integrityVariance());
      for (int unknown = 0; unknown < unknowns; unknown++) {
        weighted[unknown][i] = geometry[unknown][i] / sight.integrityVariance();
      }
    }
    RealMatrix weights = new Array2DRowRealMatrix(weighted, false);
    DecompositionSolver solver =
        new LUDecomposition(
                weights.multiplyTransposed(new Array2DRowRealMatrix(geometry, false)),
                SINGULAR * heaviest)
            .getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix covariance = solver.getInverse();
    return Optional.of(
        new Solution(
            sights,
            covariance,
            covariance.getSubMatrix(0, UP, 0, unknowns - 1).multiply(weights).getData()));
  }

  double sigma(int axis) {
    return Math.sqrt(covariance.getEntry(axis, axis));
  }

  /** Along the major axis of the horizontal error's ellipse. */
  double majorSigma() {
    double east = covariance.getEntry(0, 0);
    double north = covariance.getEntry(1, 1);
    return Math.sqrt(
        (east + north) / 2 + Math.hypot((east - north) / 2, covariance.getEntry(0, 1)));
  }

  /** The most that a bias of 1 m on every range can move the position. */
  double biasFactor(int axis) {
    double sum = 0;
    for (double gain : gains[axis]) {
      sum += Math.abs(gain);
    }
    return sum;
  }

  /** One sigma of the error that is to be expected. */
  double accuracy(int axis) {
    return spread(gains[axis], new double[sights.size()]);
  }

  /** One sigma of the difference from another solution. */
  double separation(int axis, Solution other) {
    return spread(gains[axis], other.gains[axis]);
  }

  private double spread(double[] own, double[] other) {
    double variance = 0;
    for (int i = 0; i < own.length; i++) {
      variance += (own[i] - other[i]) * (own[i] - other[i]) * sights.get(i).accuracyVariance();
    }
    return Math.sqrt(variance);
  }
}
