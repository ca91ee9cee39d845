package io.lnavkit.glonass;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;

/**
 * An orbit as the almanac gives it: at an ascending node, with the time until the next.
 *
 * @param seconds from the origin to the node
 * @param longitude of the node then; like the other angles, in radians
 */
record Node(
    GpsTime origin,
    double seconds,
    double longitude,
    double inclination,
    double period,
    double e,
    double perigee) {
  /** The last node before the data set's epoch. */
  static Node of(DataSet dataSet) {
    StateVector given = StateVector.of(dataSet);
    // The pull of Sun and Moon holds for minutes only.
    StateVector free = new StateVector(given.position(), given.velocity(), new Vector(0, 0, 0));
    double before = crossing(free, -1);
    StateVector state = free.after(before);
    Vector normal = state.position().cross(state.inertialVelocity()).unit();
    Vector towardsNode = state.position().unit();
    Vector e = state.eccentricity();
    return new Node(
        dataSet.toe(),
        before,
        StrictMath.atan2(towardsNode.y(), towardsNode.x()),
        StrictMath.acos(normal.z()),
        crossing(free, 1) - before,
        e.length(),
        StrictMath.atan2(e.dot(normal.cross(towardsNode)), e.dot(towardsNode)));
  }

  /** The seconds to the next ascending node or, given -1, to the last. */
  private static double crossing(StateVector start, int direction) {
    int step = direction * StateVector.STEP_SECONDS;
    StateVector state = start;
    for (int seconds = 0; Math.abs(seconds) < GlonassTime.DAY; seconds += step) {
      StateVector next = state.after(step);
      if ((direction > 0 ? state : next).position().z() < 0
          && (direction > 0 ? next : state).position().z() >= 0) {
        double rest = -state.position().z() / state.velocity().z();
        StateVector near = state.after(rest);
        return seconds + rest - near.position().z() / near.velocity().z();
      }
      state = next;
    }
    throw new BadInputException("The orbit has no ascending node within a day.");
  }

  /** The first node of the day that starts at this time. */
  static Node of(Ephemeris orbit, GpsTime day) {
    double period = 2 * Math.PI / orbit.meanMotion();
    double sinceToe =
        (meanAnomalyAtNode(orbit.get(Parameter.E), orbit.get(Parameter.OMEGA))
                - orbit.get(Parameter.M0))
            / orbit.meanMotion();
    double shift = (double) orbit.toe().secondsSince(day);
    double seconds = sinceToe + shift - period * Math.floor((sinceToe + shift) / period);
    Vector position = orbit.position(seconds - shift);
    return new Node(
        day,
        seconds,
        StrictMath.atan2(position.y(), position.x()),
        orbit.get(Parameter.I0),
        period,
        orbit.get(Parameter.E),
        Math.IEEEremainder(orbit.get(Parameter.OMEGA), 2 * Math.PI));
  }

  private static double meanAnomalyAtNode(double e, double perigee) {
    double anomaly =
        StrictMath.atan2(
            -Math.sqrt(1 - e * e) * StrictMath.sin(perigee), e + StrictMath.cos(perigee));
    return anomaly - e * StrictMath.sin(anomaly);
  }

  /**
   * The Kepler orbit that has the same nodes, with the drift that J2 gives them (A.3.2.2). It is a
   * few kilometres from the true one.
   */
  Ephemeris elements() {
    double motion = 2 * Math.PI / period;
    double a = StrictMath.cbrt(Ephemeris.MU / (motion * motion));
    double ratio = StateVector.RADIUS_METRES / (a * (1 - e * e));
    double drift = -1.5 * StateVector.J2 * motion * ratio * ratio * StrictMath.cos(inclination);
    return Ephemeris.zero(origin)
        .with(Parameter.SQRT_A, Math.sqrt(a))
        .with(Parameter.E, e)
        .with(Parameter.I0, inclination)
        .with(Parameter.OMEGA, perigee)
        .with(
            Parameter.M0,
            Math.IEEEremainder(meanAnomalyAtNode(e, perigee) - motion * seconds, 2 * Math.PI))
        .with(Parameter.OMEGA_DOT, drift)
        .with(
            Parameter.OMEGA0,
            Math.IEEEremainder(
                longitude
                    + (Ephemeris.EARTH_RATE - drift) * seconds
                    + Ephemeris.EARTH_RATE * origin.secondOfWeek(),
                2 * Math.PI));
  }
}
