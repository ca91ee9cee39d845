package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.ReferenceOrbit;
import java.util.Optional;

/** Between an {@link Almanac} and type 37 of CNAV or page 4 of CNAV-2. */
record MidiAlmanac(OrbitClasses classes) {

  static final String HEALTH = AlmanacRemark.healthKey("cnav");

  /** Writes one of the bulletin's almanacs. */
  static void write(Almanac almanac, Bulletin bulletin, SubframeBuilder page, Layout layout) {
    new MidiAlmanac(bulletin.classes())
        .write(almanac, bulletin.remark(almanac.satellite().number(), HEALTH), page, layout);
  }

  /**
   * An almanac of GPS has no place for the health of L5, so the bits that were heard go first while
   * they agree with it.
   */
  void write(Almanac almanac, Optional<Long> heard, SubframeBuilder page, Layout layout) {
    Satellite satellite = almanac.satellite();
    ReferenceOrbit reference = ReferenceOrbit.of(satellite.system(), satellite, classes);
    HealthCode code = CnavSignal.ofAlmanacs(satellite.system());
    long health =
        heard
            .filter(bits -> code.from(CnavSignal.HEALTH, bits) == almanac.summaryHealth())
            .orElse(CnavSignal.HEALTH.from(code, almanac.summaryHealth()));
    page.raw("wna", almanac.toa().week() % 8192)
        .value("toa", almanac.toa().floor(Almanac.TOA_STEP_SECONDS).secondOfWeek())
        .raw("almanacPrn", layout.field("almanacPrn").extend(satellite.prn()))
        .raw("almanacHealth", health)
        .value("almanacE", almanac.e() - reference.e())
        .value("deltaI", almanac.iSemicircles() - reference.iSemicircles())
        .value("almanacOmegaDot", almanac.omegaDotSemicirclesPerSecond())
        .value("almanacSqrtA", almanac.sqrtARootMetres())
        .value("almanacOmega0", almanac.omega0Semicircles())
        .value("almanacOmega", almanac.omegaSemicircles())
        .value("almanacM0", almanac.m0Semicircles())
        .value("almanacAf0", almanac.af0Seconds())
        .value("almanacAf1", almanac.af1SecondsPerSecond());
  }

  Almanac read(Satellite satellite, Subframe page) {
    ReferenceOrbit reference = ReferenceOrbit.of(satellite.system(), satellite, classes);
    return new Almanac(
        satellite,
        GpsTime.of((int) page.raw("wna"), (long) page.value("toa")),
        Almanac.healthOfSummary(
            (int)
                CnavSignal.ofAlmanacs(satellite.system())
                    .from(CnavSignal.HEALTH, page.raw("almanacHealth"))),
        Almanac.DEFAULT_CONFIGURATION,
        page.value("almanacE") + reference.e(),
        page.value("deltaI") + reference.iSemicircles(),
        page.value("almanacOmegaDot"),
        page.value("almanacSqrtA"),
        page.value("almanacOmega0"),
        page.value("almanacOmega"),
        page.value("almanacM0"),
        page.value("almanacAf0"),
        page.value("almanacAf1"));
  }

  /**
   * Returns the satellite whose almanac the page holds. CNAV has only the low six bits of its PRN.
   */
  static Optional<Satellite> satellite(GnssSystem system, Subframe page) {
    Field prn = page.layout().field("almanacPrn");
    return Satellite.find(system, (int) page.raw(prn) % 64)
        .filter(
            satellite ->
                prn.extend(satellite.prn()) == page.raw(prn) && page.raw("almanacSqrtA") != 0);
  }
}
