package io.lnavkit.glonass;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.ura.Beam;
import java.util.function.UnaryOperator;

/** The orbit and clock of a data set, and data sets for a scenario's orbit. */
final class Motion implements Trajectory {
  private final GpsTime epoch;
  private final StateVector state;
  private final double tau;
  private final double gamma;

  Motion(DataSet dataSet) {
    epoch = dataSet.toe();
    state = StateVector.of(dataSet);
    tau = dataSet.value(Parameter.TAU);
    gamma = dataSet.value(Parameter.GAMMA);
  }

  @Override
  public Vector position(GpsTime time) {
    return state.after((double) time.secondsSince(epoch)).position();
  }

  @Override
  public double clockSeconds(GpsTime time) {
    double seconds = (double) time.secondsSince(epoch);
    return -tau + gamma * seconds - state.after(seconds).relativitySeconds();
  }

  @Override
  public Beam beam(double maskDegrees) {
    return Beam.ofOrbit(state.semiMajorAxisMetres(), state.eccentricity().length(), maskDegrees);
  }

  /**
   * Integrates on from the elements, so that each data set continues the last. The steps lie on one
   * grid, so the result does not depend on which data sets are asked for.
   */
  static UnaryOperator<DataSet> following(Ephemeris start) {
    return new UnaryOperator<>() {
      private final StateVector first = StateVector.of(start);
      private StateVector reached = first;
      private long steps;

      @Override
      public DataSet apply(DataSet template) {
        GpsTime toe = template.toe();
        long seconds = toe.secondsSince(start.toe());
        long wanted = seconds / StateVector.STEP_SECONDS;
        if (Math.abs(wanted) < Math.abs(steps) || wanted * steps < 0) {
          reached = first;
          steps = 0;
        }
        reached = reached.after((double) (wanted - steps) * StateVector.STEP_SECONDS);
        steps = wanted;
        StateVector now = reached.after((double) (seconds % StateVector.STEP_SECONDS));
        double clock = start.clockSeconds(toe) + now.relativitySeconds();
        return now.writeTo(template.edit())
            .value(Parameter.TAU, 0 - clock)
            .value(
                Parameter.GAMMA,
                start.clockSeconds(toe.plus(1)) + now.after(1).relativitySeconds() - clock)
            .build();
      }
    };
  }
}
