package io.lnavkit.network;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A satellite's path in the inertial frame that is the Earth-fixed one at time 0. Times are in
 * seconds.
 */
final class Track {
  /** No date enters, so the Sun stands still, one radian along the ecliptic from the x axis. */
  private static final Vector SUN = new Vector(0.5403, 0.7716, 0.3349).unit();

  private final Ephemeris orbit;
  private final double offset;

  /** The epoch is time 0. */
  Track(Ephemeris orbit, GpsTime epoch) {
    this.orbit = orbit;
    offset = (double) epoch.secondsSince(orbit.toe());
  }

  Vector earthFixed(double time) {
    return orbit.position(offset + time);
  }

  Vector position(double time) {
    return earthFixed(time).turn(Ephemeris.EARTH_RATE * time);
  }

  /** The radial, along-track and cross-track unit vectors, as rows. */
  RealMatrix axes(double time) {
    Vector radial = position(time).unit();
    Vector cross = position(time - 1).cross(position(time + 1)).unit();
    return MatrixUtils.createRealMatrix(
        new double[][] {array(radial), array(cross.cross(radial)), array(cross)});
  }

  /**
   * How the errors of so many of a satellite's states carry over a step: one step of Runge-Kutta 4
   * from the identity.
   */
  RealMatrix transition(int states, double time, double step) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(states);
    RealMatrix middle = dynamics(states, time + step / 2);
    RealMatrix k1 = dynamics(states, time);
    RealMatrix k2 = middle.multiply(identity.add(k1.scalarMultiply(step / 2)));
    RealMatrix k3 = middle.multiply(identity.add(k2.scalarMultiply(step / 2)));
    RealMatrix k4 = dynamics(states, time + step).multiply(identity.add(k3.scalarMultiply(step)));
    return identity.add(k1.add(k2.add(k3).scalarMultiply(2)).add(k4).scalarMultiply(step / 6));
  }

  /**
   * The rates of the states, with the gradient of two-body gravity and the five terms of ECOM's
   * solar pressure.
   */
  private RealMatrix dynamics(int states, double time) {
    Vector position = position(time);
    double[] unit = array(position.unit());
    double strength = Ephemeris.MU / (position.dot(position) * position.length());
    RealMatrix dynamics = MatrixUtils.createRealMatrix(states, states);
    dynamics.setEntry(Filter.CLOCK, Filter.CLOCK + 1, 1);
    if (states > Filter.PLAIN_STATES) {
      Vector panel = position.cross(SUN).unit();
      Vector third = SUN.cross(panel);
      double angle = orbit.meanMotion() * time;
      dynamics.setSubMatrix(
          MatrixUtils.createRealMatrix(
                  Stream.of(
                          SUN,
                          panel,
                          third,
                          third.times(StrictMath.cos(angle)),
                          third.times(StrictMath.sin(angle)))
                      .map(axis -> array(axis.times(1e-9)))
                      .toArray(double[][]::new))
              .transpose()
              .getData(),
          3,
          Filter.PLAIN_STATES);
    }
    for (int row = 0; row < 3; row++) {
      dynamics.setEntry(row, row + 3, 1);
      for (int column = 0; column < 3; column++) {
        dynamics.setEntry(
            row + 3, column, strength * (3 * unit[row] * unit[column] - (row == column ? 1 : 0)));
      }
    }
    return dynamics;
  }

  private static double[] array(Vector vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }
}
