package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalDouble;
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
   * prediction.
   */
  public double nedMetres(double seconds) {
    double late = Math.max(0, seconds - KNEE_SECONDS);
    return upperBoundMetres(ned0)
        + Math.scalb(Math.max(0, seconds), -14 - ned1)
        + Math.scalb(late * late, -28 - ned2);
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
    double end = (double) period.toSeconds();
    // Between two samples the error is convex, and up to the knee the bound is a line.
    double[] times =
        DoubleStream.concat(
                series.minutes().map(minutes -> 60 * minutes),
                DoubleStream.concat(
                    DoubleStream.of(end),
                    DoubleStream.iterate(
                        KNEE_SECONDS, time -> time < end, time -> time + Math.max(60, end / 2000))))
            .filter(time -> time <= end)
            .toArray();
    double[] zenith =
        Arrays.stream(times)
            .map(time -> series.uraAt(new UraModel(0), modelErrorMetres, time / 60).metres())
            .toArray();
    CnavUra best = new CnavUra(0, NO_PREDICTION, SLOWEST, SLOWEST);
    for (int ned2 = SLOWEST; ned2 >= 0; ned2--) {
      for (int ned1 = SLOWEST; ned1 >= 0; ned1--) {
        CnavUra growth = new CnavUra(0, 0, ned1, ned2);
        double needed =
            IntStream.range(0, times.length)
                .mapToDouble(i -> zenith[i] - (growth.nedMetres(times[i]) - upperBoundMetres(0)))
                .max()
                .orElseThrow();
        CnavUra candidate = new CnavUra(0, indexFor(Math.max(0, needed - 1e-12)), ned1, ned2);
        best = candidate.meanNed(end) < best.meanNed(end) ? candidate : best;
      }
    }
    double variance = 0;
    for (int i = 0; i < times.length; i++) {
      for (int step = 1; step <= ELEVATIONS; step++) {
        // Correlated errors can grow faster near the zenith than the cosine does; the slack of the
        // other part may cover that.
        double cosine = (double) step / ELEVATIONS;
        double sigma =
            series
                .uraAt(new UraModel(model.weight() * cosine), modelErrorMetres, times[i] / 60)
                .metres();
        double covered = step == ELEVATIONS ? zenith[i] : best.nedMetres(times[i]);
        variance = Math.max(variance, (sigma * sigma - covered * covered) / (cosine * cosine));
      }
    }
    return new CnavUra(
        indexFor(Math.max(0, Math.sqrt(variance) - 1e-9)), best.ned0, best.ned1, best.ned2);
  }

  /** By Simpson's rule. */
  private double meanNed(double seconds) {
    return (nedMetres(0) + 4 * nedMetres(seconds / 2) + nedMetres(seconds)) / 6;
  }

  /** With URA_ED and URA_NED0 raised to this index. The floor 0 is none. */
  public CnavUra atLeast(UraIndex floor) {
    return floor.value() == 0
        ? this
        : new CnavUra(Math.max(ed, floor.value()), Math.max(ned0, floor.value()), ned1, ned2);
  }

  @Override
  public String toString() {
    return "URA_ED " + ed + ", URA_NED0 " + ned0 + ", URA_NED1 " + ned1 + ", URA_NED2 " + ned2;
  }
}
