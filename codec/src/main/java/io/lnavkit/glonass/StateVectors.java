package io.lnavkit.glonass;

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

  @Override
  public UnaryOperator<DataSet> following(Ephemeris start) {
    return Motion.following(start);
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
  public double reference(Parameter difference) {
    return 0;
  }

  @Override
  public double clockDatumSeconds(DataSet dataSet) {
    return 0;
  }
}
