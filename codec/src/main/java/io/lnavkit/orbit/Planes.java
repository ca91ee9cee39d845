package io.lnavkit.orbit;

import io.lnavkit.message.Parameter;
import java.util.function.UnaryOperator;

/** Turns an orbit's plane, for a frame that is tilted against the equator. */
final class Planes {
  /** Below this sine of the inclination, the node is where the old one goes. */
  private static final double FLAT = 1e-9;

  private Planes() {}

  /** R_X of BDS-SIS-ICD-B1I-3.0 Table 5-11. */
  static Vector tilt(Vector vector, double radians) {
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    return new Vector(
        vector.x(), vector.y() * cos + vector.z() * sin, vector.z() * cos - vector.y() * sin);
  }

  /**
   * The elements after a rotation of the axes. They are exact at toe, but for the small Cic and
   * Cis, and the rates are right to first order.
   */
  static Ephemeris rotate(Ephemeris orbit, UnaryOperator<Vector> rotation) {
    double inclination = orbit.get(Parameter.I0);
    Vector east = new Vector(1, 0, 0);
    Vector oldNode = rotation.apply(east.turn(orbit.node()));
    Vector normal =
        rotation.apply(
            new Vector(0, -StrictMath.sin(inclination), StrictMath.cos(inclination))
                .turn(orbit.node()));
    Vector spin =
        rotation
            .apply(new Vector(0, 0, orbit.get(Parameter.OMEGA_DOT)))
            .plus(oldNode.times(orbit.get(Parameter.IDOT)));

    double sin = StrictMath.hypot(normal.x(), normal.y());
    double longitude =
        sin < FLAT
            ? StrictMath.atan2(oldNode.y(), oldNode.x())
            : StrictMath.atan2(normal.x(), -normal.y());
    Vector node = east.turn(longitude);
    double along = StrictMath.atan2(node.cross(oldNode).dot(normal), node.dot(oldNode));
    double nodeRate = sin < FLAT ? 0 : spin.dot(normal.cross(node)) / sin;
    Ephemeris turned =
        orbit
            .withNode(longitude)
            .with(Parameter.I0, StrictMath.atan2(sin, normal.z()))
            .with(
                Parameter.OMEGA,
                Math.IEEEremainder(orbit.get(Parameter.OMEGA) + along, 2 * Math.PI))
            .with(Parameter.OMEGA_DOT, nodeRate)
            .with(Parameter.IDOT, spin.dot(node))
            .with(
                Parameter.DELTA_N,
                orbit.get(Parameter.DELTA_N) + spin.dot(normal) - nodeRate * normal.z());
    turned = shift(turned, Parameter.CUS, Parameter.CUC, along);
    turned = shift(turned, Parameter.CRS, Parameter.CRC, along);
    return shift(turned, Parameter.CIS, Parameter.CIC, along);
  }

  /** A harmonic correction, for an argument of latitude that is larger by this angle. */
  private static Ephemeris shift(Ephemeris orbit, Parameter sine, Parameter cosine, double along) {
    Vector pair = new Vector(orbit.get(cosine), orbit.get(sine), 0).turn(2 * along);
    return orbit.with(cosine, pair.x()).with(sine, pair.y());
  }
}
