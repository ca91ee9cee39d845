package io.lnavkit.glonass;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.function.UnaryOperator;

/** The orbit model of GLONASS. Its almanacs become elements in the frame of GPS. */
final class StateVectors implements Trajectory.Source {
  @Override
  public Trajectory trajectory(DataSet dataSet) {
    return new Motion(dataSet);
  }

  /**
   * Integrates on from the elements, so that each data set continues the last. The steps lie on one
   * grid, so the result does not depend on which data sets are asked for.
   */
  @Override
  public UnaryOperator<DataSet> following(Ephemeris start) {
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

  @Override
  public Ephemeris meanElements(DataSet dataSet) {
    return Node.of(dataSet)
        .elements()
        .with(Parameter.AF0, 0 - dataSet.value(Parameter.TAU))
        .with(Parameter.AF1, dataSet.value(Parameter.GAMMA));
  }

  @Override
  public int almanacConfiguration(DataSet dataSet) {
    return GlonassReader.CHANNEL_0
        + Glonass.channel(dataSet.signal()).orElse(Glonass.usualChannel(dataSet.satellite()));
  }

  @Override
  public OrbitFrame frame() {
    return OrbitFrame.GPS;
  }

  @Override
  public double clockDatumSeconds(DataSet dataSet) {
    return 0;
  }
}
