package io.lnavkit.cli;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.util.List;
import java.util.Map;

/** What a field's value tells a receiver, beyond its number. */
final class Meanings {
  private static final Map<String, String> QUANTITIES =
      Map.ofEntries(
          Map.entry("tgd", "group delay"),
          Map.entry("af0", "clock bias"),
          Map.entry("af1", "clock drift"),
          Map.entry("af2", "clock drift rate"),
          Map.entry("iodc", "issue of the clock data"),
          Map.entry("iode", "issue of the ephemeris"),
          Map.entry("e", "eccentricity"),
          Map.entry("deltaN", "mean motion difference"),
          Map.entry("m0", "mean anomaly"),
          Map.entry("i0", "inclination"),
          Map.entry("deltaI", "inclination less that of the reference orbit"),
          Map.entry("omega0", "longitude of the node at the start of the week"),
          Map.entry("omega", "argument of perigee"),
          Map.entry("omegaDot", "rate of the node"),
          Map.entry("idot", "rate of the inclination"),
          Map.entry("crs", "radius correction, sine"),
          Map.entry("crc", "radius correction, cosine"),
          Map.entry("cus", "latitude correction, sine"),
          Map.entry("cuc", "latitude correction, cosine"),
          Map.entry("cis", "inclination correction, sine"),
          Map.entry("cic", "inclination correction, cosine"),
          Map.entry("deltaTls", "leap seconds now"),
          Map.entry("deltaTlsf", "leap seconds after the event"),
          Map.entry("a0", "offset from UTC"),
          Map.entry("a1", "drift from UTC"),
          Map.entry("dn", "day of the leap second, from 1 for Sunday"),
          Map.entry("wnlsf", "week of the leap second, truncated"));

  private Meanings() {}

  static String of(TimedSubframe timed, Field field) {
    Subframe subframe = timed.subframe();
    int raw = (int) subframe.raw(field);
    double value = field.value(subframe.raw(field));
    GpsTime start = timed.start();
    Satellite satellite = timed.satellite();
    Signal signal = satellite == null ? null : Signals.of(satellite.system());
    return switch (field.key().replaceAll("\\[.*", "")) {
      case "uraIndex" -> new UraIndex(raw).toString();
      case "towCount" ->
          subframe.startSecond() < 0
              ? ""
              : "this subframe starts at second " + subframe.startSecond() + " of the week";
      case "subframeId" -> "subframe " + subframe.id();
      case "alert" -> raw == 1 ? "the URA may be worse than stated: use at own risk" : "no alert";
      case "antiSpoof" -> raw == 1 ? "on" : "off";
      case "week" ->
          start == null
              ? "of transmission, modulo 1024"
              : "week " + start.nearestWeek(raw, 10) + " of transmission";
      case "health" ->
          signal == null || subframe.id() != 1
              ? ""
              : signal.isHealthy(raw) ? "healthy" : SignalModel.of(signal).health(raw).name();
      case "l2Codes" ->
          satellite == null || satellite.system() == GnssSystem.GPS
              ? List.of("invalid", "P code", "C/A code", "invalid").get(raw)
              : raw % 2 == 0 ? "uploaded within the hour" : "uploaded over an hour ago";
      case "l2PFlag" -> raw == 1 ? "no data on L2 P" : "data on L2 P";
      case "fitFlag" ->
          raw == 1
              ? "longer than the normal fit"
              : signal == null ? "the normal fit" : signal.fitSeconds(0, 0) / 3600 + " h";
      case "aodo" -> raw == 31 ? "no correction table" : "age of the correction table";
      case "toe", "toc", "toa", "tot", "tod", "teop", "gnssTot" ->
          start == null ? "second of week" : start.nearest((long) value).toString();
      case "sqrtA" -> "semi-major axis " + Decimals.fixed(value * value / 1000, 3) + " km";
      case "dataId" -> raw == 1 ? "GPS" : raw == 3 ? "QZSS" : "reserved";
      case "svId", "messageId" -> subframe.layout().title();
      case "availability" -> List.of("open", "encrypted", "no table", "reserved").get(raw);
      case "gnssId" ->
          raw < 3
              ? List.of("GPS", "Galileo", "GLONASS").get(raw)
              : raw == 7 ? "UTC(NPLI)" : "reserved";
      case "givei" ->
          raw == 15
              ? "not monitored"
              : "99.9% bound of "
                  + "0.3 0.6 0.9 1.2 1.5 1.8 2.1 2.4 2.7 3 3.6 4.5 6 15 45".split(" ", -1)[raw]
                  + " m";
      case "givd" -> raw == 511 ? "do not use" : "vertical delay on L5";
      case "udraIndex", "udraRateIndex" -> raw == -16 ? "no prediction" : "";
      case "integrityFlag" ->
          raw == 1 ? "5.73 x URA holds to 1e-8 an hour" : "4.42 x URA holds to 1e-5 an hour";
      case "erd" -> raw == -32 ? "no value" : "";
      case "text" -> raw >= ' ' && raw < 0x7F ? "'" + (char) raw + "'" : "";
      default ->
          QUANTITIES.getOrDefault(field.key(), "")
              + (field.unit() == Unit.SEMICIRCLES
                  ? ", " + Decimals.fixed(value * 180, 6) + " degrees"
                  : "");
    };
  }
}
