package io.lnavkit.orbit;

import io.lnavkit.message.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Least squares for the 15 orbit elements.
 *
 * <p>The unknowns stay smooth at zero eccentricity and inclination: the eccentricity vector and the
 * mean longitude stand for e, omega and M0, and the inclination has a sign. Over a short arc the
 * nine corrections nearly duplicate the six elements, so each is pulled towards zero in proportion
 * to the share of its field that it fills.
 */
final class OrbitSolver {
  static final List<Parameter> CORRECTIONS =
      List.of(
          Parameter.DELTA_N,
          Parameter.OMEGA_DOT,
          Parameter.IDOT,
          Parameter.CUC,
          Parameter.CUS,
          Parameter.CRC,
          Parameter.CRS,
          Parameter.CIC,
          Parameter.CIS);

  private static final int KEPLER = 6;
  private static final int NODE = 5;

  /** Steps for the differences, each of which moves the satellite by tens of metres. */
  private static final double[] KEPLER_STEPS = {1e-2, 1e-6, 1e-6, 1e-6, 1e-6, 1e-4};

  private static final double CORRECTION_STEP = 1e-2;

  private final List<PreciseState> arc;

  /** Gives toe and the frame. */
  private final Ephemeris blank;

  private final double[] scales;
  private final Map<Parameter, Double> held;

  /**
   * The scale of a correction is the largest value that it may take. The held corrections are not
   * solved for.
   */
  OrbitSolver(
      List<PreciseState> arc, Ephemeris blank, double[] scales, Map<Parameter, Double> held) {
    this.arc = arc;
    this.blank = blank;

    this.scales = scales.clone();
    this.held = Map.copyOf(held);
  }

  /**
   * Solves, with a correction that fills its field costing as much as a residual of {@code
   * pullMetres}.
   */
  Optional<Ephemeris> solve(Ephemeris guess, double pullMetres) {
    double node = guess.get(Parameter.OMEGA0);
    double perigee = node + guess.get(Parameter.OMEGA);
    double e = guess.get(Parameter.E);
    double[] start =
        Arrays.copyOf(
            new double[] {
              guess.get(Parameter.SQRT_A),
              e * StrictMath.cos(perigee),
              e * StrictMath.sin(perigee),
              perigee + guess.get(Parameter.M0),
              guess.get(Parameter.I0),
              node
            },
            KEPLER + CORRECTIONS.size());
    try {
      RealVector solution =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(1e-6)
              .withParameterRelativeTolerance(1e-14)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(start)
                      .model(point -> linearise(point.toArray(), node, pullMetres))
                      .target(new double[3 * arc.size() + CORRECTIONS.size() + 1])
                      .maxIterations(300)
                      .maxEvaluations(1000)
                      .build())
              .getPoint();
      return Optional.of(ephemeris(solution.toArray()));
    } catch (MathRuntimeException notConverged) {
      return Optional.empty();
    }
  }

  private Pair<RealVector, RealMatrix> linearise(double[] unknowns, double firstNode, double pull) {
    double[] residuals = residuals(unknowns, firstNode, pull);
    double[][] jacobian = new double[residuals.length][unknowns.length];
    for (int column = 0; column < unknowns.length; column++) {
      double step = column < KEPLER ? KEPLER_STEPS[column] : CORRECTION_STEP;
      double[] moved = unknowns.clone();
      moved[column] = unknowns[column] + step;
      double[] above = residuals(moved, firstNode, pull);
      moved[column] = unknowns[column] - step;
      double[] below = residuals(moved, firstNode, pull);
      for (int row = 0; row < residuals.length; row++) {
        jacobian[row][column] = (above[row] - below[row]) / (2 * step);
      }
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
  }

  private double[] residuals(double[] unknowns, double firstNode, double pull) {
    Ephemeris orbit = ephemeris(unknowns);
    double[] residuals = new double[3 * arc.size() + CORRECTIONS.size() + 1];
    int row = 0;
    for (PreciseState state : arc) {
      Vector error = orbit.position(state.time()).minus(state.position());
      residuals[row++] = error.x();
      residuals[row++] = error.y();
      residuals[row++] = error.z();
    }
    for (int i = KEPLER; i < unknowns.length; i++) {
      residuals[row++] = pull * unknowns[i];
    }
    // At zero inclination nothing else holds the node.
    residuals[row] = pull * (unknowns[NODE] - firstNode);
    return residuals;
  }

  private Ephemeris ephemeris(double[] unknowns) {
    double perigee = StrictMath.atan2(unknowns[2], unknowns[1]);
    Ephemeris orbit =
        blank
            .with(Parameter.SQRT_A, unknowns[0])
            .with(Parameter.E, StrictMath.hypot(unknowns[1], unknowns[2]))
            .with(Parameter.M0, unknowns[3] - perigee)
            .with(Parameter.I0, unknowns[4])
            .with(Parameter.OMEGA0, unknowns[NODE])
            .with(Parameter.OMEGA, perigee - unknowns[NODE]);
    for (int i = 0; i < CORRECTIONS.size(); i++) {
      orbit =
          orbit.with(
              CORRECTIONS.get(i),
              held.getOrDefault(CORRECTIONS.get(i), unknowns[KEPLER + i] * scales[i]));
    }
    return orbit;
  }
}
