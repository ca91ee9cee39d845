package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The four accuracy indices of CNAV (IS-GPS-200N 30.3.3.1.1.4, 30.3.3.2.4).
 *
 * @param ed of the error that depends on the elevation, -16 to 15
 * @param ned0 of the other errors at the time of prediction, -16 to 15
 * @param ned1 of their rate, 0 (fastest) to 7
 * @param ned2 of their growth after 26 hours, 0 (fastest) to 7
 */
public record CnavUra(int ed, int ned0, int ned1, int ned2) {
  private static final int LEAST = -15;
  private static final int NO_PREDICTION = 15;
  private static final int SLOWEST = 7;
  private static final double KNEE_SECONDS = 93_600;
  private static final int ELEVATIONS = 32;

  /** The upper bounds of the indices -15 to -1. */
  private static final double[] BELOW_ZERO = {
    0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.11, 0.15, 0.21, 0.30, 0.43, 0.60, 0.85, 1.20, 1.70
  };

  public CnavUra {
    if (Math.min(ed, ned0) < LEAST - 1
        || Math.max(ed, ned0) > NO_PREDICTION
        || Math.min(ned1, ned2) < 0
        || Math.max(ned1, ned2) > SLOWEST) {
      throw new BadInputException(
          "URA_ED and URA_NED0 must be -16 to 15, and URA_NED1 and URA_NED2 0 to 7.");
    }
  }

  /** Of URA_ED or URA_NED0; infinite for -16 and 15, which predict nothing. */
  public static double upperBoundMetres(int index) {
    return index < LEAST
        ? Double.POSITIVE_INFINITY
        : index < 0 ? BELOW_ZERO[index - LEAST] : new UraIndex(index).upperBoundMetres();
  }

  /** Of URA_ED or URA_NED0; empty for -16 and 15. */
  public static OptionalDouble nominalMetres(int index) {
    return index < LEAST
        ? OptionalDouble.empty()
        : index < 0
            ? OptionalDouble.of(StrictMath.pow(2, 1 + index / 2.0))
            : new UraIndex(index).nominalMetres();
  }

  /** The least URA_ED or URA_NED0 that covers this error. */
  public static int indexFor(double metres) {
    Sigmas.check("The URA", metres);
    return IntStream.range(LEAST, NO_PREDICTION)
        .filter(index -> metres <= upperBoundMetres(index))
        .findFirst()
        .orElse(NO_PREDICTION);
  }

  /**
   * The bound of the errors that do not depend on the elevation, so many seconds after the time of
   * prediction. It is less before that time (IS-QZSS-PNT-005 5.4.3.2.2).
   */
  public double nedMetres(double seconds) {
    return Math.max(0, upperBoundMetres(ned0) + growthMetres(seconds));
  }

  private double growthMetres(double seconds) {
    double late = Math.max(0, seconds - KNEE_SECONDS);
    return Math.scalb(seconds, -14 - ned1) + Math.scalb(late * late, -28 - ned2);
  }

  /** The one-sigma bound that a user at this elevation gets: the IAURA. */
  public double boundMetres(double seconds, double elevationDegrees) {
    return StrictMath.hypot(
        upperBoundMetres(ed) * StrictMath.cos(Math.toRadians(elevationDegrees)),
        nedMetres(seconds));
  }

  /**
   * The least indices that cover the errors at every time of the period and every elevation. Each
   * part covers its own errors, as the specification asks. Of the pairs of URA_NED0 and URA_NED1
   * that do, it is the one with the least mean over the period.
   */
  public static CnavUra of(
      SigmaSeries series, UraModel model, double modelErrorMetres, Duration period) {
    return of(series, model, modelErrorMetres, period, 0);
  }

  /**
   * The same, for a period that starts so many seconds after the time of prediction that is sent,
   * or before it.
   */
  public static CnavUra of(
      SigmaSeries series,
      UraModel model,
      double modelErrorMetres,
      Duration period,
      long lateSeconds) {
    double late = (double) lateSeconds;
    double end = (double) period.toSeconds();
    DoubleUnaryOperator atZenith =
        time -> series.uraAt(new UraModel(0), modelErrorMetres, time / 60).metres();
    double[] times = times(series, atZenith, KNEE_SECONDS - late, end);
    double[] zenith = Arrays.stream(times).map(atZenith).toArray();
    CnavUra best = new CnavUra(0, NO_PREDICTION, SLOWEST, SLOWEST);
    for (int ned2 = SLOWEST; ned2 >= 0; ned2--) {
      for (int ned1 = SLOWEST; ned1 >= 0; ned1--) {
        CnavUra growth = new CnavUra(0, 0, ned1, ned2);
        double needed =
            IntStream.range(0, times.length)
                .mapToDouble(i -> zenith[i] - growth.growthMetres(late + times[i]))
                .max()
                .orElseThrow();
        CnavUra candidate = new CnavUra(0, indexFor(Math.max(0, needed - 1e-12)), ned1, ned2);
        best = candidate.meanNed(late, end) < best.meanNed(late, end) ? candidate : best;
      }
    }
    double variance = 0;
    for (int i = 0; i < times.length; i++) {
      double horizontal = model.weight() * series.largestHorizontalMetres(times[i] / 60);
      variance = Math.max(variance, horizontal * horizontal);
      for (int step = 1; step <= ELEVATIONS; step++) {
        // Correlated errors can grow faster near the zenith than the cosine does; the slack of the
        // other part may cover that.
        double cosine = (double) step / ELEVATIONS;
        double sigma =
            series
                .uraAt(new UraModel(model.weight() * cosine), modelErrorMetres, times[i] / 60)
                .metres();
        double covered = step == ELEVATIONS ? zenith[i] : best.nedMetres(late + times[i]);
        variance = Math.max(variance, (sigma * sigma - covered * covered) / (cosine * cosine));
      }
    }
    return new CnavUra(
        indexFor(Math.max(0, Math.sqrt(variance) - 1e-9)), best.ned0, best.ned1, best.ned2);
  }

  /**
   * The times at which an error can come closest to a bound. Up to the knee the bound is a line, so
   * an error that is convex between two samples needs only those. One that bulges has a straight
   * variance, and comes closest where it grows as fast as the bound.
   */
  private static double[] times(
      SigmaSeries series, DoubleUnaryOperator error, double knee, double end) {
    double[] samples =
        DoubleStream.concat(
                series.minutes().map(minutes -> 60 * minutes).filter(time -> time < end),
                DoubleStream.of(end))
            .toArray();
    DoubleStream.Builder times = DoubleStream.builder().add(end);
    for (int i = 0; i + 1 < samples.length; i++) {
      double from = samples[i];
      double length = samples[i + 1] - from;
      double first = error.applyAsDouble(from);
      double last = error.applyAsDouble(samples[i + 1]);
      double rate = (last * last - first * first) / length;
      times.add(from);
      boolean bulges = error.applyAsDouble(from + length / 2) > (first + last) / 2 + 1e-12;
      for (int ned1 = 0; bulges && ned1 <= SLOWEST; ned1++) {
        double sigma = Math.scalb(rate / 2, 14 + ned1);
        times
            .add(from + Math.max(0, Math.min(length, (sigma * sigma - first * first) / rate)))
            .add(from + length * ned1 / (SLOWEST + 1));
      }
    }
    DoubleStream.iterate(
            Math.max(0, knee), time -> time < end, time -> time + Math.max(60, end / 2000))
        .forEach(times);
    return times.build().filter(time -> time <= end).distinct().toArray();
  }

  /** The mean of {@link #nedMetres} over so many seconds from a time. */
  private double meanNed(double from, double seconds) {
    double first = Math.max(0, from - KNEE_SECONDS);
    double last = Math.max(0, from + seconds - KNEE_SECONDS);
    double bend =
        last == first ? last * last : (last * last * last - first * first * first) / (3 * seconds);
    return upperBoundMetres(ned0)
        + Math.scalb(from + seconds / 2, -14 - ned1)
        + Math.scalb(bend, -28 - ned2);
  }

  /** With URA_ED and URA_NED0 raised to this index. The floor 0 is none. */
  public CnavUra atLeast(UraIndex floor) {
    return atLeast(floor.value());
  }

  /** The same for a floor on CNAV's own scale, which goes below 0. */
  public CnavUra atLeast(int floor) {
    return floor == 0 ? this : new CnavUra(Math.max(ed, floor), Math.max(ned0, floor), ned1, ned2);
  }

  @Override
  public String toString() {
    return "URA_ED " + ed + ", URA_NED0 " + ned0 + ", URA_NED1 " + ned1 + ", URA_NED2 " + ned2;
  }
}
