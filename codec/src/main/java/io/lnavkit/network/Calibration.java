package io.lnavkit.network;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.SigmaTable;
import io.lnavkit.ura.Sigmas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * The noise with which a network comes nearest to given sigmas: least squares on their logarithms.
 */
public final class Calibration {
  /**
   * Holds a term near its start where the sigmas say nothing of it, and is too weak to matter where
   * they do.
   */
  private static final double PULL = 0.01;

  private static final double DIFFERENCE = 1e-3;
  private static final int MOST_ITERATIONS = 40;

  /**
   * One given sigma beside the model's.
   *
   * @param component radial, along, cross, horizontal or clock
   */
  public record Residual(
      Satellite satellite,
      double minutes,
      String component,
      double givenMetres,
      double modelMetres) {
    /** Under 1 where the model is too small, which is the unsafe side. */
    public double ratio() {
      return modelMetres / givenMetres;
    }
  }

  private final Noise noise;
  private final List<Residual> residuals;

  private Calibration(Noise noise, List<Residual> residuals) {
    this.noise = noise;
    this.residuals = residuals;
  }

  /**
   * Fits these terms, starting from the tracking's own noise. Rows of satellites that are not
   * tracked are left out, with a warning.
   */
  public static Calibration of(
      Tracking tracking,
      List<Station> stations,
      SigmaTable table,
      List<Noise.Term> terms,
      Notes notes,
      DoubleConsumer progress) {
    Map<Satellite, SigmaSeries> given = given(tracking, table, notes);
    Tracking reaching =
        tracking.reaching(
            given.values().stream().mapToDouble(SigmaSeries::lastMinutes).max().orElseThrow());
    reaching.check(stations, notes);
    Function<double[], Calibration> trial =
        logs -> {
          Noise noise = scaled(tracking.noise(), terms, logs);
          return new Calibration(
              noise, compare(given, reaching.withNoise(noise).run(stations, fraction -> {})));
        };
    Calibration start = trial.apply(new double[terms.size()]);
    for (Residual residual : start.residuals) {
      if (residual.givenMetres == 0 || residual.modelMetres == 0) {
        throw new BadInputException(
            table.source()
                + ": The "
                + residual.component
                + " sigma of "
                + residual.satellite
                + " is 0, given or modelled, and a ratio cannot be fitted to it.");
      }
    }
    if (terms.isEmpty()) {
      return start;
    }
    int[] iterations = {0};
    RealVector best =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(2)
            .withCostRelativeTolerance(1e-4)
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[terms.size()])
                    .target(new double[start.residuals.size() + terms.size()])
                    .model(
                        point -> {
                          progress.accept(1 - Math.pow(0.8, iterations[0]++));
                          return linearised(point, trial);
                        })
                    .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint();
    return trial.apply(best.toArray());
  }

  private static Map<Satellite, SigmaSeries> given(
      Tracking tracking, SigmaTable table, Notes notes) {
    Map<Satellite, SigmaSeries> given = new TreeMap<>();
    List<String> unused = new ArrayList<>(table.series().keySet());
    for (Satellite satellite : tracking.orbits().keySet()) {
      String name = table.series().containsKey(satellite.toString()) ? satellite.toString() : "*";
      if (table.series().containsKey(name)) {
        given.put(satellite, table.of(satellite));
        unused.remove(name);
      }
    }
    if (given.isEmpty()) {
      throw new BadInputException(
          table.source()
              + " has no sigmas of a tracked satellite, which are "
              + tracking.orbits().keySet()
              + ".");
    }
    if (!unused.isEmpty()) {
      notes.warning(
          table.source()
              + ": These rows are of no tracked satellite, and are not used: "
              + Decimals.excerpt(String.join(", ", unused))
              + ".");
    }
    return given;
  }

  private static Noise scaled(Noise start, List<Noise.Term> terms, double[] logs) {
    Noise noise = start;
    for (int i = 0; i < logs.length; i++) {
      Noise.Term term = terms.get(i);
      double value = start.get(term) * StrictMath.exp(Math.max(-15, Math.min(15, logs[i])));
      noise =
          noise.with(
              term,
              Math.min(
                  Noise.MOST, Math.max(term == Noise.Term.RANGE ? Noise.LEAST_RANGE : 0, value)));
    }
    return noise;
  }

  private static List<Residual> compare(Map<Satellite, SigmaSeries> given, Prediction prediction) {
    List<Residual> residuals = new ArrayList<>();
    given.forEach(
        (satellite, series) -> {
          SigmaSeries model = prediction.sigmas(satellite);
          for (double minutes : series.minutes().toArray()) {
            Sigmas theirs = series.at(minutes);
            Sigmas ours = model.at(minutes);
            BiConsumer<String, ToDoubleFunction<Sigmas>> add =
                (name, metres) ->
                    residuals.add(
                        new Residual(
                            satellite,
                            minutes,
                            name,
                            metres.applyAsDouble(theirs),
                            metres.applyAsDouble(ours)));
            add.accept("radial", Sigmas::radialMetres);
            if (theirs.crossMetres() == 0) {
              add.accept("horizontal", Sigmas::horizontalMetres);
            } else {
              add.accept("along", Sigmas::alongMetres);
              add.accept("cross", Sigmas::crossMetres);
            }
            add.accept("clock", Sigmas::clockMetres);
          }
        });
    return List.copyOf(residuals);
  }

  /** The logarithms of the ratios at a point, and their derivatives by finite differences. */
  private static Pair<RealVector, RealMatrix> linearised(
      RealVector point, Function<double[], Calibration> trial) {
    List<RealVector> values =
        IntStream.rangeClosed(0, point.getDimension())
            .parallel()
            .mapToObj(
                i -> {
                  RealVector moved = point.copy();
                  if (i > 0) {
                    moved.addToEntry(i - 1, DIFFERENCE);
                  }
                  return MatrixUtils.createRealVector(
                          trial.apply(moved.toArray()).residuals.stream()
                              .mapToDouble(residual -> StrictMath.log(residual.ratio()))
                              .toArray())
                      .append(moved.mapMultiply(PULL));
                })
            .toList();
    RealMatrix derivatives =
        MatrixUtils.createRealMatrix(values.get(0).getDimension(), point.getDimension());
    for (int i = 1; i < values.size(); i++) {
      derivatives.setColumnVector(
          i - 1, values.get(i).subtract(values.get(0)).mapDivide(DIFFERENCE));
    }
    return new Pair<>(values.get(0), derivatives);
  }

  /** The fitted noise. */
  public Noise noise() {
    return noise;
  }

  /** By satellite and time. */
  public List<Residual> residuals() {
    return residuals;
  }
}
