package io.lnavkit.glonass;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.ura.Beam;

/** The orbit and clock of a data set. */
record Motion(GpsTime epoch, StateVector state, double tau, double gamma) implements Trajectory {

  Motion(DataSet dataSet) {
    this(
        dataSet.toe(),
        StateVector.of(dataSet),
        dataSet.value(Parameter.TAU),
        dataSet.value(Parameter.GAMMA));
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
}
