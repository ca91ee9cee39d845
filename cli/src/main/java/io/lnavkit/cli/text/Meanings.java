package io.lnavkit.cli.text;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.util.Map;

/** What a field's value tells a receiver, beyond its number. */
public final class Meanings {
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

  public static String of(TimedSubframe timed, Field field) {
    SignalSpec signal = SignalList.of(timed);
    return signal
        .shared()
        .explainer()
        .meaning(timed, field)
        .orElseGet(() -> shared(timed, signal, field));
  }

  /** For what every family has. */
  private static String shared(TimedSubframe timed, SignalSpec signal, Field field) {
    Subframe subframe = timed.subframe();
    Shape shape = signal.shapes().of(subframe);
    int raw = (int) subframe.raw(field);
    double value = field.value(subframe.raw(field));
    GpsTime start = timed.start();
    int weekBits = signal.dating().weekBits();
    if (shape.accuracies().contains(field)) {
      return signal.accuracy().scale().describe(raw);
    } else if (field.equals(shape.count())) {
      return subframe.startSecond() < 0
          ? ""
          : "this subframe starts at second " + subframe.startSecond() + " of the week";
    } else if (field.equals(shape.id())) {
      return "subframe " + subframe.id();
    } else if (field.equals(shape.alert())) {
      return raw == 0
          ? "no alert"
          : signal.health().marginal().contains(Code.ALERT)
              ? "the URA may be worse than stated: use at own risk"
              : "the signal is not to be used";
    } else if (field.equals(shape.week())) {
      return start == null
          ? "of transmission, modulo " + (1 << weekBits)
          : "week "
              + start.nearestWeek(signal.dating().sentWeek(subframe), weekBits)
              + " of transmission";
    } else if (field.equals(shape.health()) && timed.satellite() != null) {
      return signal
          .health()
          .flaw(raw, signal.band())
          .map(flaw -> flaw.code().name())
          .orElse("healthy");
    }
    return switch (field.key().replaceAll("\\[.*", "")) {
      case "toe", "toc", "toa", "tot", "tod", "teop", "gnssTot" ->
          start == null
              ? "second of week"
              : start.nearest((long) value - signal.time().offsetSeconds(start)).toString();
      case "sqrtA" -> "semi-major axis " + Decimals.fixed(value * value / 1000, 3) + " km";
      case "text" -> raw >= ' ' && raw < 0x7F ? "'" + (char) raw + "'" : "";
      default ->
          QUANTITIES.getOrDefault(field.key(), "")
              + (field.unit() == Unit.SEMICIRCLES
                  ? ", " + Decimals.fixed(value * 180, 6) + " degrees"
                  : "");
    };
  }
}
