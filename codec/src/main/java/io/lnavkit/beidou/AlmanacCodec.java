package io.lnavkit.beidou;

import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.orbit.Almanacs;

/** Between an almanac page, in BeiDou's week, and an {@link Almanac}, in that of GPS. */
final class AlmanacCodec {
  /** Table 5-15, for MEO and IGSO satellites. */
  private static final double INCLINATION_SEMICIRCLES = 0.3;

  private AlmanacCodec() {}

  /** What to add to our Omega0 for the one that is sent, in semicircles. */
  private static double turn(GpsTime toa) {
    return Math.IEEEremainder(
        (BeidouSignal.FRAME.earthAngle(toa) - OrbitFrame.GPS.earthAngle(toa))
            / Unit.RADIANS_PER_SEMICIRCLE,
        2);
  }

  private static double reference(Satellite satellite) {
    return Beidou.isGeostationary(satellite) ? 0 : INCLINATION_SEMICIRCLES;
  }

  static SubframeBuilder write(Almanac given, SubframeBuilder page) {
    GpsTime toa = Beidou.TIME.floor(given.toa(), Almanac.TOA_STEP_SECONDS);
    Almanac almanac = Almanacs.carry(given, toa);
    return changed(almanac, Beidou.TIME.own(toa), almanac.health(), turn(toa))
        .writeTo(page)
        .value("e", almanac.e())
        .value("deltaI", almanac.iSemicircles() - reference(almanac.satellite()));
  }

  static Almanac read(Satellite satellite, GpsTime toa, Subframe page) {
    return changed(
        Almanac.of(
            satellite,
            toa,
            0,
            Almanac.DEFAULT_CONFIGURATION,
            page.value("e"),
            page.value("deltaI") + reference(satellite),
            page),
        toa,
        0,
        -turn(toa));
  }

  /** The same with another toa and health, and its node turned by so many semicircles. */
  static Almanac changed(Almanac old, GpsTime toa, int health, double turn) {
    return new Almanac(
        old.satellite(),
        toa,
        health,
        old.configuration(),
        old.e(),
        old.iSemicircles(),
        old.omegaDotSemicirclesPerSecond(),
        old.sqrtARootMetres(),
        Math.IEEEremainder(old.omega0Semicircles() + turn, 2),
        old.omegaSemicircles(),
        old.m0Semicircles(),
        old.af0Seconds(),
        old.af1SecondsPerSecond());
  }
}
