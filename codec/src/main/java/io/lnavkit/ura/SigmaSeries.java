package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Errors against prediction time, as sigmas or as covariances. They are interpolated, by default
 * linearly, and never extrapolated.
 */
public final class SigmaSeries {
  private final NavigableMap<Double, Sigmas> sigmas;
  private final NavigableMap<Double, Covariance> covariances;

  private final Interpolation interpolation;

  private SigmaSeries(
      Map<Double, Sigmas> sigmas,
      Map<Double, Covariance> covariances,
      Interpolation interpolation) {
    this.interpolation = interpolation;
    this.sigmas = new TreeMap<>(sigmas);
    this.covariances = new TreeMap<>(covariances);
    if (sigmas.isEmpty() || this.sigmas.firstKey() != 0 || !(this.sigmas.lastKey() <= 1e7)) {
      throw new BadInputException(
          "The sigmas must start at 0 minutes and end by 1e7 minutes; they are never"
              + " extrapolated.");
    }
  }

  /** From sigmas by minutes of prediction, starting at 0. */
  public static SigmaSeries of(Map<Double, Sigmas> byMinutes) {
    return new SigmaSeries(byMinutes, Map.of(), Interpolation.LINEAR);
  }

  /** From covariances by minutes of prediction, starting at 0. */
  public static SigmaSeries ofCovariances(Map<Double, Covariance> byMinutes) {
    Map<Double, Sigmas> diagonals = new HashMap<>();
    byMinutes.forEach((minutes, covariance) -> diagonals.put(minutes, covariance.sigmas()));
    return new SigmaSeries(diagonals, byMinutes, Interpolation.LINEAR);
  }

  /** The same samples, with this rule between them. */
  public SigmaSeries with(Interpolation rule) {
    return rule == interpolation ? this : new SigmaSeries(sigmas, covariances, rule);
  }

  public Interpolation interpolation() {
    return interpolation;
  }

  public double lastMinutes() {
    return sigmas.lastKey();
  }

  /** The times of the samples. */
  public DoubleStream minutes() {
    return sigmas.keySet().stream().mapToDouble(Double::doubleValue);
  }

  public Sigmas at(double minutes) {
    return covariances.isEmpty() ? sigmasAt(minutes) : covarianceAt(minutes).sigmas();
  }

  private Sigmas sigmasAt(double minutes) {
    double share = share(minutes);
    Sigmas from = sigmas.floorEntry(minutes).getValue();
    Sigmas to = sigmas.ceilingEntry(minutes).getValue();
    return new Sigmas(
        interpolation.between(from.radialMetres(), to.radialMetres(), share),
        interpolation.between(from.alongMetres(), to.alongMetres(), share),
        interpolation.between(from.crossMetres(), to.crossMetres(), share),
        interpolation.between(from.clockMetres(), to.clockMetres(), share));
  }

  private Covariance covarianceAt(double minutes) {
    double share = share(minutes);
    Covariance mixed =
        covariances
            .floorEntry(minutes)
            .getValue()
            .towards(covariances.ceilingEntry(minutes).getValue(), share);
    return interpolation == Interpolation.LINEAR ? mixed : mixed.scaledTo(sigmasAt(minutes));
  }

  /** The sigma along the major axis of the horizontal error. */
  double largestHorizontalMetres(double minutes) {
    Sigmas own = at(minutes);
    double along = own.alongMetres() * own.alongMetres();
    double cross = own.crossMetres() * own.crossMetres();
    double shared =
        covariances.isEmpty()
            ? 0
            : covarianceAt(minutes).correlation(1, 2) * own.alongMetres() * own.crossMetres();
    return Math.sqrt((along + cross) / 2 + StrictMath.hypot((along - cross) / 2, shared));
  }

  private double share(double minutes) {
    Double from = sigmas.floorKey(minutes);
    Double to = sigmas.ceilingKey(minutes);
    if (from == null || to == null) {
      throw new BadInputException(
          "The sigmas cover 0 to "
              + Decimals.significant(lastMinutes(), 9)
              + " minutes, not "
              + Decimals.significant(minutes, 9)
              + ", and are never extrapolated. Shorten the update period or add a later sigma.");
    }
    return to.equals(from) ? 0 : (minutes - from) / (to - from);
  }

  /** The URA at one prediction time. */
  public Ura uraAt(UraModel model, double modelErrorMetres, double minutes) {
    return covariances.isEmpty()
        ? model.ura(at(minutes), modelErrorMetres)
        : model.ura(covarianceAt(minutes), modelErrorMetres);
  }

  /**
   * The largest URA over the update period. It is convex between two samples, so only they and the
   * end count.
   */
  public Ura ura(UraModel model, double modelErrorMetres, Duration updatePeriod) {
    double end = updatePeriod.toMillis() / 60_000.0;
    double largest = uraAt(model, modelErrorMetres, end).metres();
    for (double minutes : sigmas.headMap(end).keySet()) {
      largest = Math.max(largest, uraAt(model, modelErrorMetres, minutes).metres());
    }
    return new Ura(largest);
  }

  /**
   * The longest update period, in whole seconds and within the series, that gives this index or a
   * lower one.
   */
  public Optional<Duration> longestPeriod(UraModel model, double modelErrorMetres, UraIndex index) {
    return longestPeriod(model, modelErrorMetres, index.upperBoundMetres());
  }

  /** The same, for a bound of any figure. */
  public Optional<Duration> longestPeriod(
      UraModel model, double modelErrorMetres, double boundMetres) {
    long good = -1;
    long bad = (long) (lastMinutes() * 60) + 1;
    while (bad - good > 1) {
      long middle = (good + bad) / 2;
      if (ura(model, modelErrorMetres, Duration.ofSeconds(middle)).metres() <= boundMetres) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good <= 0 ? Optional.empty() : Optional.of(Duration.ofSeconds(good));
  }

  /** The largest modelling error that gives this index or a lower one. */
  public OptionalDouble largestModelErrorMetres(
      UraModel model, Duration updatePeriod, UraIndex index) {
    return largestModelErrorMetres(model, updatePeriod, index.upperBoundMetres());
  }

  /** The same, for a bound of any figure in metres. */
  public OptionalDouble largestModelErrorMetres(
      UraModel model, Duration updatePeriod, double bound) {
    double least = ura(model, 0, updatePeriod).metres();

    return least > bound
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(bound * bound - least * least));
  }
}
