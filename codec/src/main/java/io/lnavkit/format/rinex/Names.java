package io.lnavkit.format.rinex;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.format.io.Columns;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.spi.SignalSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What RINEX calls a system's ionosphere and UTC values. Those of WAD-RNSS are our own. */
record Names(GnssSystem system, String ionosphere, String utcOffset, String utc) {
  static final List<Names> ALL =
      List.of(
          new Names(GnssSystem.GPS, "GPS", "GPUT", "UTC(USNO)"),
          new Names(GnssSystem.QZSS, "QZS", "QZUT", "UTC(NICT)"),
          new Names(GnssSystem.WAD_RNSS, "WAD", "WAUT", ""),
          new Names(GnssSystem.NAVIC, "IRN", "IRUT", "UTCIRN"),
          new Names(GnssSystem.BEIDOU, "BDS", "BDUT", "UTC(NTSC)"),
          new Names(GnssSystem.GALILEO, "GAL", "GAUT", "UTCGAL"),
          new Names(GnssSystem.GLONASS, "", "GLUT", "UTC(SU)"));

  /** The offsets between two systems that the header of version 3 can hold (Table A5). */
  static final List<String> IN_HEADER = List.of("GLGP", "GAGP", "QZGP", "IRGP");

  /** Returns the name of an offset, such as GAGP. GPS always comes second. */
  static String of(TimeOffset offset) {
    return offset.system() == GnssSystem.GPS
        ? of(offset.other()).code() + "GP"
        : of(offset.system()).code() + of(offset.other()).code();
  }

  /** Returns the two systems that such a name is made of, or fewer if it is no such name. */
  static List<GnssSystem> systemsOf(String name) {
    // Version 3.04 changed this label, and not the sign.
    String known = name.equals("GPGA") ? "GAGP" : name;
    return Stream.of(Columns.at(known, 0, 2), Columns.at(known, 2, 5))
        .flatMap(code -> ALL.stream().filter(names -> names.code().equals(code)))
        .map(Names::system)
        .distinct()
        .toList();
  }

  private String code() {
    return utcOffset.substring(0, 2);
  }

  static Names of(GnssSystem system) {
    return ALL.stream().filter(names -> names.system == system).findAny().orElseThrow();
  }

  /** What version 4 calls the message that an ephemeris came in. */
  static String message(Signal signal) {
    return switch (signal.system()) {
      case BEIDOU -> signal.family().toString();
      case GALILEO -> signal.equals(Fnav.SIGNAL) ? "FNAV" : "INAV";
      case GLONASS -> "FDMA";
      default ->
          signal.family() instanceof Cnav2
              ? "CNV2"
              : signal.family() instanceof Cnav ? "CNAV" : "LNAV";
    };
  }

  /** The same, for the ionosphere and UTC values. */
  static String message(GnssSystem system) {
    return switch (system) {
      case BEIDOU -> "D1D2";
      case GALILEO -> "IFNV";
      case GLONASS -> "FDMA";
      default -> "LNAV";
    };
  }

  /** RINEX gives each record's times in its own system's scale, and those of GLONASS in UTC. */
  static GpsTime inRinex(GpsTime time, Signal signal) {
    return SignalSpec.of(signal)
        .time()
        .own(time)
        .plus(signal.system() == GnssSystem.GLONASS ? -3 * 3600 : 0);
  }

  static GpsTime inGpsTime(GpsTime own, Signal signal) {
    return signal.system() == GnssSystem.GLONASS
        ? GpsTime.ofUtc(own.date())
        : own.plus(-SignalSpec.of(signal).time().offsetSeconds(own));
  }

  /**
   * The GPS week from which RINEX counts the system's weeks. Those of Galileo are not counted as it
   * sends them.
   */
  static int firstWeek(Signal signal) {
    return signal.system() == GnssSystem.GALILEO ? 0 : SignalSpec.of(signal).time().firstWeek();
  }

  /**
   * Returns the signal of a message that the system sends beside its usual one, by the name that
   * version 4 has for it.
   */
  static Optional<Signal> second(GnssSystem system, String message) {
    return Signals.all().stream()
        .filter(
            signal ->
                signal.system() == system
                    && !SignalSpec.of(signal).message().usual()
                    && message(signal).equals(message))
        .findFirst();
  }
}
