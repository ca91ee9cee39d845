package io.lnavkit.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Carries truth and estimate through two-body motion and true ranges, with the filter's gains, and
 * holds the errors against its covariance.
 */
class MonteCarloTest {
  private static final int RUNS = 2000;
  private static final double STEP = 900;
  private static final List<Track> TRACKS = Tracking.wadRnss().tracks();

  private record Update(Range range, double[] station, double[] gain) {}

  @ParameterizedTest
  @ValueSource(ints = {6, 18})
  void theErrorsAreAsLargeAsTheCovarianceSays(int count) {
    List<Station> stations = Networks.EIGHTEEN.subList(0, count);
    Filter filter = new Filter(TRACKS, count, Noise.DEFAULT);
    List<List<Update>> updates = new ArrayList<>();
    List<RealMatrix> expected = new ArrayList<>();
    for (int epoch = -96; epoch <= 24; epoch++) {
      double time = epoch * STEP;
      updates.add(
          epoch > 0
              ? List.of()
              : Range.all(stations, TRACKS, time, 10).stream()
                  .map(
                      range -> {
                        Vector place =
                            stations
                                .get(range.station())
                                .site()
                                .position()
                                .turn(Ephemeris.EARTH_RATE * time);
                        return new Update(
                            range,
                            new double[] {place.x(), place.y(), place.z()},
                            filter.update(range));
                      })
                  .toList());
      for (int i = 0; (epoch == 0 || epoch == 24) && i < 7; i++) {
        expected.add(filter.errors(i, time));
      }
      filter.propagate(time, STEP);
    }
    List<List<double[]>> runs =
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(seed -> run(count, updates, new SplittableRandom(seed)))
            .toList();
    for (int i = 0; i < 14; i++) {
      int at = i;
      RealMatrix inverse = MatrixUtils.inverse(expected.get(i));
      List<RealVector> errors =
          runs.stream().map(run -> MatrixUtils.createRealVector(run.get(at))).toList();
      assertThat(
              errors.stream().mapToDouble(error -> error.dotProduct(inverse.operate(error))).sum()
                  / RUNS)
          .isBetween(3.7, 4.3);
      IntStream.range(0, 4)
          .forEach(
              axis ->
                  assertThat(
                          Math.sqrt(
                              errors.stream()
                                      .mapToDouble(error -> Math.pow(error.getEntry(axis), 2))
                                      .sum()
                                  / RUNS
                                  / expected.get(at).getEntry(axis, axis)))
                      .isBetween(0.93, 1.07));
    }
  }

  /** The errors of the seven satellites at 0 and at 6 h. */
  private static List<double[]> run(
      int stations, List<List<Update>> updates, SplittableRandom random) {
    double[] estimate = new double[56 + 2 * stations];
    for (int i = 0; i < 7; i++) {
      Track track = TRACKS.get(i);
      Vector position = track.position(-86_400);
      Vector velocity = track.position(-86_399).minus(track.position(-86_401)).times(0.5);
      System.arraycopy(
          new double[] {
            position.x(), position.y(), position.z(), velocity.x(), velocity.y(), velocity.z()
          },
          0,
          estimate,
          8 * i,
          6);
    }
    double[] first = {100, 100, 100, 0.01, 0.01, 0.01, 100, 0.01};
    double[] truth = new double[estimate.length];
    Arrays.setAll(
        truth,
        i ->
            estimate[i]
                + random.nextGaussian()
                    * (i < 56 ? first[i % 8] : i == 56 ? 0 : i % 2 == 0 ? 100 : 0.1));
    List<double[]> errors = new ArrayList<>();
    for (int epoch = -96; epoch <= 24; epoch++) {
      for (Update update : updates.get(epoch + 96)) {
        double innovation =
            range(truth, update)
                + 0.04 / update.range.sine() * random.nextGaussian()
                - range(estimate, update);
        for (int i = 0; i < estimate.length; i++) {
          estimate[i] += update.gain[i] * innovation;
        }
      }
      for (int i = 0; (epoch == 0 || epoch == 24) && i < 7; i++) {
        int at = 8 * i;
        double[] error =
            Arrays.copyOf(
                TRACKS
                    .get(i)
                    .axes(epoch * STEP)
                    .operate(
                        IntStream.range(at, at + 3)
                            .mapToDouble(j -> estimate[j] - truth[j])
                            .toArray()),
                4);
        error[3] = estimate[at + 6] - truth[at + 6];
        errors.add(error);
      }
      move(estimate);
      move(truth);
      disturb(truth, random);
    }
    return errors;
  }

  private static double range(double[] state, Update update) {
    int satellite = 8 * update.range.satellite();
    int station = 56 + 2 * update.range.station();
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      squares += Math.pow(state[satellite + axis] - update.station[axis], 2);
    }
    double sine = update.range.sine();
    return Math.sqrt(squares)
        - state[satellite + 6]
        + state[station]
        + state[station + 1] * 1.001 / Math.sqrt(0.002001 + sine * sine);
  }

  /** A step of Runge-Kutta-Nystrom 4. */
  private static void move(double[] state) {
    for (int at = 0; at < 56; at += 8) {
      Vector position = new Vector(state[at], state[at + 1], state[at + 2]);
      Vector velocity = new Vector(state[at + 3], state[at + 4], state[at + 5]);
      Vector a1 = gravity(position);
      Vector a2 = gravity(position.plus(velocity.times(STEP / 2)).plus(a1.times(STEP * STEP / 8)));
      Vector a3 = gravity(position.plus(velocity.times(STEP)).plus(a2.times(STEP * STEP / 2)));
      position =
          position.plus(velocity.times(STEP)).plus(a1.plus(a2.times(2)).times(STEP * STEP / 6));
      velocity = velocity.plus(a1.plus(a2.times(4)).plus(a3).times(STEP / 6));
      System.arraycopy(
          new double[] {
            position.x(), position.y(), position.z(), velocity.x(), velocity.y(), velocity.z()
          },
          0,
          state,
          at,
          6);
      state[at + 6] += STEP * state[at + 7];
    }
  }

  private static Vector gravity(Vector position) {
    return position.times(-3.986005e14 / (position.dot(position) * position.length()));
  }

  private static void disturb(double[] state, SplittableRandom random) {
    for (int at = 0; at < 56; at += 8) {
      for (int value : new int[] {0, 1, 2, 6}) {
        double density = value == 6 ? 1.5e-12 : 1.9e-13;
        double rate = Math.sqrt(density * STEP) * random.nextGaussian();
        state[at + value] +=
            rate * STEP / 2 + Math.sqrt(density * STEP * STEP * STEP / 12) * random.nextGaussian();
        state[at + value + (value == 6 ? 1 : 3)] += rate;
      }
      state[at + 6] += Math.sqrt(1e-5 * STEP) * random.nextGaussian();
    }
    for (int i = 57; i < state.length; i++) {
      state[i] += Math.sqrt(STEP * (i % 2 == 0 ? 1 : 1e-8)) * random.nextGaussian();
    }
  }
}
