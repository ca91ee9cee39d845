package io.lnavkit.format.rinex;

import io.lnavkit.cnav.Cnav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Signal;
import java.util.List;

/** What RINEX calls a system's ionosphere and UTC values. Those of WAD-RNSS are our own. */
record Names(GnssSystem system, String ionosphere, String utcOffset, String utc) {
  static final List<Names> ALL =
      List.of(
          new Names(GnssSystem.GPS, "GPS", "GPUT", "UTC(USNO)"),
          new Names(GnssSystem.QZSS, "QZS", "QZUT", "UTC(NICT)"),
          new Names(GnssSystem.WAD_RNSS, "WAD", "WAUT", ""),
          new Names(GnssSystem.NAVIC, "IRN", "IRUT", "UTCIRN"),
          new Names(GnssSystem.BEIDOU, "BDS", "BDUT", "UTC(NTSC)"));

  static Names of(GnssSystem system) {
    return ALL.stream().filter(names -> names.system == system).findAny().orElseThrow();
  }

  /** What version 4 calls the message that an ephemeris came in. */
  static String message(Signal signal) {
    return signal.system() == GnssSystem.BEIDOU
        ? signal.family().toString()
        : signal.family() instanceof Cnav ? "CNAV" : "LNAV";
  }

  /** The same, for the ionosphere and UTC values. */
  static String message(GnssSystem system) {
    return system == GnssSystem.BEIDOU ? "D1D2" : "LNAV";
  }
}
