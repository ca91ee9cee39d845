package io.lnavkit.orbit;

import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.spi.Trajectory;

/** Between almanacs and ephemerides. */
public final class Almanacs {
  private static final double PI = Unit.RADIANS_PER_SEMICIRCLE;

  private Almanacs() {}

  /** The orbit and clock that the almanac describes. */
  public static Ephemeris ephemeris(Almanac almanac) {
    return Ephemeris.ofAlmanac(almanac);
  }

  /** The almanac that agrees with the data set around its toe, referred to {@code toa}. */
  public static Almanac derive(DataSet dataSet, GpsTime toa) {
    Trajectory.Source source =
        SignalSpec.of(dataSet.signal()).orbit() instanceof Trajectory.Source own ? own : null;
    Ephemeris full = source == null ? Ephemeris.of(dataSet) : source.meanElements(dataSet);
    if (SignalSpec.of(dataSet.signal()).orbit().frame().tiltRadians() != 0) {
      // Near the equator the node is ill defined, and its rate could take any value.
      full = withFixedNode(withFixedNode(full).in(OrbitFrame.GPS));
    }
    full = full.in(OrbitFrame.GPS);
    // An almanac has no delta-n. Left out, it would grow along the track; folded into A, it costs a
    // few hundred metres.
    double motion = full.meanMotion();
    Ephemeris reduced =
        full.with(Parameter.SQRT_A, Math.sqrt(StrictMath.cbrt(Ephemeris.MU / (motion * motion))))
            .with(Parameter.DELTA_N, 0)
            .with(Parameter.IDOT, 0)
            .with(Parameter.AF2, 0)
            .with(Parameter.A_DOT, 0)
            .with(Parameter.DELTA_N_DOT, 0);
    int health = SignalSpec.of(dataSet.signal()).health().ofAlmanac(dataSet);
    return of(
        dataSet.satellite(),
        health,
        source == null ? Almanac.DEFAULT_CONFIGURATION : source.almanacConfiguration(dataSet),
        reduced.at(toa));
  }

  /** The same almanac, referred to another toa. */
  public static Almanac carry(Almanac almanac, GpsTime toa) {
    return almanac.toa().equals(toa)
        ? almanac
        : of(
            almanac.satellite(),
            almanac.health(),
            almanac.configuration(),
            ephemeris(almanac).at(toa));
  }

  private static Almanac of(Satellite satellite, int health, int configuration, Ephemeris orbit) {
    return new Almanac(
        satellite,
        orbit.toe(),
        health,
        configuration,
        orbit.get(Parameter.E),
        orbit.get(Parameter.I0) / PI,
        orbit.get(Parameter.OMEGA_DOT) / PI,
        orbit.get(Parameter.SQRT_A),
        orbit.get(Parameter.OMEGA0) / PI,
        orbit.get(Parameter.OMEGA) / PI,
        orbit.get(Parameter.M0) / PI,
        orbit.get(Parameter.AF0),
        orbit.get(Parameter.AF1));
  }

  /** The same motion along the track, in a plane that stands still. */
  private static Ephemeris withFixedNode(Ephemeris orbit) {
    return orbit
        .with(
            Parameter.DELTA_N,
            orbit.get(Parameter.DELTA_N)
                + orbit.get(Parameter.OMEGA_DOT) * StrictMath.cos(orbit.get(Parameter.I0)))
        .with(Parameter.OMEGA_DOT, 0)
        .with(Parameter.IDOT, 0);
  }
}
