package io.lnavkit.glonass;

import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import java.util.List;

/**
 * An Earth-fixed position and velocity, carried along by the equations of A.3.1.2: the Earth's
 * field to J2, and a constant acceleration for Sun and Moon.
 */
record StateVector(Vector position, Vector velocity, Vector acceleration) {
  static final double MU = 3.9860044e14;
  static final double EARTH_RATE = 7.292115e-5;
  static final double RADIUS_METRES = 6_378_136;
  static final double J2 = 1.0826257e-3;
  static final int STEP_SECONDS = 60;

  static final List<Parameter> POSITION = List.of(Parameter.X, Parameter.Y, Parameter.Z);
  static final List<Parameter> VELOCITY =
      List.of(Parameter.X_DOT, Parameter.Y_DOT, Parameter.Z_DOT);
  static final List<Parameter> ACCELERATION =
      List.of(Parameter.X_DOT_DOT, Parameter.Y_DOT_DOT, Parameter.Z_DOT_DOT);

  static StateVector of(DataSet dataSet) {
    return new StateVector(
        read(dataSet, POSITION), read(dataSet, VELOCITY), read(dataSet, ACCELERATION));
  }

  /** Where these elements put the satellite at their epoch. */
  static StateVector of(Ephemeris elements) {
    return new StateVector(
        elements.position(0.0),
        elements.position(0.5).minus(elements.position(-0.5)),
        new Vector(0, 0, 0));
  }

  private static Vector read(DataSet dataSet, List<Parameter> axes) {
    return new Vector(
        dataSet.siValue(axes.get(0)), dataSet.siValue(axes.get(1)), dataSet.siValue(axes.get(2)));
  }

  DataSet.Builder writeTo(DataSet.Builder dataSet) {
    return write(
        write(write(dataSet, POSITION, position), VELOCITY, velocity), ACCELERATION, acceleration);
  }

  private static DataSet.Builder write(
      DataSet.Builder dataSet, List<Parameter> axes, Vector value) {
    return dataSet
        .siValue(axes.get(0), value.x())
        .siValue(axes.get(1), value.y())
        .siValue(axes.get(2), value.z());
  }

  /** By Runge-Kutta steps of the fourth order. */
  StateVector after(double seconds) {
    StateVector state = this;
    for (double left = Math.abs(seconds); left > 0; left -= STEP_SECONDS) {
      state = state.step(Math.copySign(Math.min(left, STEP_SECONDS), seconds));
    }
    return state;
  }

  private StateVector step(double h) {
    Vector a1 = force(position, velocity);
    Vector v2 = velocity.plus(a1.times(h / 2));
    Vector a2 = force(position.plus(velocity.times(h / 2)), v2);
    Vector v3 = velocity.plus(a2.times(h / 2));
    Vector a3 = force(position.plus(v2.times(h / 2)), v3);
    Vector v4 = velocity.plus(a3.times(h));
    Vector a4 = force(position.plus(v3.times(h)), v4);
    return new StateVector(
        position.plus(velocity.plus(v4).plus(v2.plus(v3).times(2)).times(h / 6)),
        velocity.plus(a1.plus(a4).plus(a2.plus(a3).times(2)).times(h / 6)),
        acceleration);
  }

  /**
   * The English edition misprints two terms: the Coriolis force on y has a minus, and J2 on z a 3.
   */
  private Vector force(Vector r, Vector v) {
    double square = r.dot(r);
    double central = -MU / (square * Math.sqrt(square));
    double oblate = 1.5 * J2 * central * RADIUS_METRES * RADIUS_METRES / square;
    double common = central + oblate * (1 - 5 * r.z() * r.z() / square);
    double equatorial = common + EARTH_RATE * EARTH_RATE;
    return new Vector(
            equatorial * r.x() + 2 * EARTH_RATE * v.y(),
            equatorial * r.y() - 2 * EARTH_RATE * v.x(),
            (common + 2 * oblate) * r.z())
        .plus(acceleration);
  }

  Vector inertialVelocity() {
    return velocity.plus(new Vector(0, 0, EARTH_RATE).cross(position));
  }

  /** Towards the perigee, with the eccentricity as its length. */
  Vector eccentricity() {
    return inertialVelocity()
        .cross(position.cross(inertialVelocity()))
        .times(1 / MU)
        .minus(position.unit());
  }

  double semiMajorAxisMetres() {
    return 1 / (2 / position.length() - inertialVelocity().dot(inertialVelocity()) / MU);
  }

  /**
   * The periodic relativistic term, which GLONASS's clock values hold and those of other systems do
   * not.
   */
  double relativitySeconds() {
    return -2 * position.dot(velocity) / (Ephemeris.SPEED_OF_LIGHT * Ephemeris.SPEED_OF_LIGHT);
  }
}
