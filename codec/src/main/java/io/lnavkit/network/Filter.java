package io.lnavkit.network;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The covariance of a Kalman filter. Each satellite has position, velocity, clock and clock rate,
 * and may have five terms of solar pressure; after them each station has a clock and a zenith
 * delay. The first station keeps system time.
 */
final class Filter {
  static final int PLAIN_STATES = 8;
  static final int CLOCK = 6;

  private final List<Track> tracks;
  private final Noise noise;
  private final int each;
  private final int size;
  private Array2DRowRealMatrix covariance;

  Filter(List<Track> tracks, int stations, Noise noise) {
    this.tracks = tracks;
    this.noise = noise;
    each = PLAIN_STATES + (noise.hasSolarPressure() ? 5 : 0);
    size = stationClock(stations);
    covariance = new Array2DRowRealMatrix(size, size);
    for (int state = 0; state < size; state++) {
      double sigma = state == stationClock(0) ? 0 : noise.get(firstSigma(state));
      covariance.setEntry(state, state, sigma * sigma);
    }
  }

  private Noise.Term firstSigma(int state) {
    if (state >= stationClock(0)) {
      return isStationClock(state) ? Noise.Term.FIRST_STATION_CLOCK : Noise.Term.FIRST_ZENITH;
    }
    return switch (state % each) {
      case 0, 1, 2 -> Noise.Term.FIRST_POSITION;
      case 3, 4, 5 -> Noise.Term.FIRST_VELOCITY;
      case CLOCK -> Noise.Term.FIRST_CLOCK;
      case CLOCK + 1 -> Noise.Term.FIRST_CLOCK_RATE;
      default -> Noise.Term.FIRST_SOLAR_PRESSURE;
    };
  }

  private boolean isStationClock(int state) {
    return (state - stationClock(0)) % 2 == 0;
  }

  /** The station's zenith delay follows it. */
  int stationClock(int station) {
    return each * tracks.size() + 2 * station;
  }

  /**
   * Takes in one range in Joseph's form, and returns the gain. A range touches six states, so this
   * works on the rows themselves: products of whole matrices would cost many times as much.
   */
  double[] update(Range range) {
    int orbit = each * range.satellite();
    int station = stationClock(range.station());
    int[] states = {orbit, orbit + 1, orbit + 2, orbit + CLOCK, station, station + 1};
    double[] h = {range.sight().x(), range.sight().y(), range.sight().z(), -1, 1, range.slant()};
    double sigma = noise.get(Noise.Term.RANGE) / range.sine();
    double[][] p = covariance.getDataRef();
    double[] ph = new double[size];
    for (int i = 0; i < size; i++) {
      ph[i] = dot(p[i], states, h);
    }
    double innovation = dot(ph, states, h) + sigma * sigma;
    double[] gain = new double[size];
    for (int i = 0; i < size; i++) {
      gain[i] = ph[i] / innovation;
    }
    for (int i = 0; i < size; i++) {
      subtract(p[i], gain[i], ph);
      subtract(p[i], dot(p[i], states, h) - sigma * sigma * gain[i], gain);
    }
    return gain;
  }

  private static double dot(double[] row, int[] states, double[] h) {
    double sum = 0;
    for (int i = 0; i < states.length; i++) {
      sum += row[states[i]] * h[i];
    }
    return sum;
  }

  private static void subtract(double[] row, double factor, double[] other) {
    for (int i = 0; i < row.length; i++) {
      row[i] -= factor * other[i];
    }
  }

  /** P = F P F' + Q. F has a block for each satellite, and is the identity elsewhere. */
  void propagate(double time, double step) {
    List<RealMatrix> blocks =
        tracks.stream().map(track -> track.transition(each, time, step)).toList();
    RealMatrix next = covariance.add(covariance.transpose()).scalarMultiply(0.5);
    for (int side = 0; side < 2; side++) {
      for (int satellite = 0; satellite < tracks.size(); satellite++) {
        int first = each * satellite;
        next.setSubMatrix(
            blocks
                .get(satellite)
                .multiply(next.getSubMatrix(first, first + each - 1, 0, size - 1))
                .getData(),
            first,
            0);
      }
      next = next.transpose();
    }
    covariance = new Array2DRowRealMatrix(next.getData(), false);
    for (int first = 0; first < stationClock(0); first += each) {
      for (int axis = first; axis < first + 3; axis++) {
        addWalk(axis, axis + 3, noise.get(Noise.Term.ACCELERATION), step);
      }
      addWalk(first + CLOCK, first + CLOCK + 1, noise.get(Noise.Term.CLOCK_RATE), step);
      covariance.addToEntry(first + CLOCK, first + CLOCK, noise.get(Noise.Term.CLOCK) * step);
      for (int term = first + PLAIN_STATES; term < first + each; term++) {
        covariance.addToEntry(term, term, noise.get(Noise.Term.SOLAR_PRESSURE) * step);
      }
    }
    for (int state = stationClock(0) + 1; state < size; state++) {
      covariance.addToEntry(
          state,
          state,
          step * noise.get(isStationClock(state) ? Noise.Term.STATION_CLOCK : Noise.Term.ZENITH));
    }
  }

  /** The noise of a rate that walks at random, and of its integral. */
  private void addWalk(int value, int rate, double density, double step) {
    covariance.addToEntry(value, value, density * step * step * step / 3);
    covariance.addToEntry(value, rate, density * step * step / 2);
    covariance.addToEntry(rate, value, density * step * step / 2);
    covariance.addToEntry(rate, rate, density * step);
  }

  /** Of a satellite's radial, along-track, cross-track and clock errors. */
  RealMatrix errors(int satellite, double time) {
    int first = each * satellite;
    int[] states = {first, first + 1, first + 2, first + CLOCK};
    RealMatrix turn = MatrixUtils.createRealIdentityMatrix(4);
    turn.setSubMatrix(tracks.get(satellite).axes(time).getData(), 0, 0);
    RealMatrix turned =
        turn.multiply(covariance.getSubMatrix(states, states)).multiplyTransposed(turn);
    return turned.add(turned.transpose()).scalarMultiply(0.5);
  }
}
