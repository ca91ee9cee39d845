package io.lnavkit.format.rinex;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.WithoutAlmanacs;
import io.lnavkit.text.Decimals;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes version 2.11, 3.05 or 4.00. Before version 4, the header holds the last ionosphere and UTC
 * values of the stream.
 */
final class RinexWriter extends FormatWriter implements WithoutAlmanacs {
  private final int version;
  private final Spool records = new Spool();
  private final Set<GnssSystem> systems = EnumSet.noneOf(GnssSystem.class);

  /** The last of each system, family and region. */
  private final Map<List<Object>, Ionosphere> ionospheres = new HashMap<>();

  /** The last of each name and sender, in the order of the names. Those of CNAV come first. */
  private final NavigableMap<String, Offset> offsets = new TreeMap<>();

  /** An offset to UTC or to another system's time, with the sign that its name gives it. */
  private record Offset(
      String name, GnssSystem system, GpsTime tot, double a0, double a1, double a2) {}

  private @Nullable NeQuick neQuick;
  private @Nullable LeapSecond leap;
  private @Nullable Satellite sender;

  private @Nullable GpsTime first;

  RinexWriter(OutputStream out, Notes notes, int version) {
    super(out, notes);
    this.version = version;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    sender = timed.satellite();
  }

  @Override
  public void boundary() {
    sender = null;
  }

  @Override
  public void dataSet(DataSet dataSet) {
    Satellite satellite = dataSet.satellite();
    boolean cnav = CnavRecord.suits(dataSet.signal());
    if ((version == 2 && satellite.system() != GnssSystem.GPS) || (version < 4 && cnav)) {
      leaveOut(satellite.system() + SignalSpec.of(dataSet.signal()).qualifier() + " data set");
      return;
    }
    systems.add(satellite.system());
    first = first == null ? dataSet.transmitted() : first;
    LocalDateTime toc = Names.inRinex(dataSet.toc(), dataSet.signal()).date();
    String start =
        version == 2
            ? Decimals.pad(satellite.number(), 2)
                + " "
                + epoch(toc).substring(2).replace(" 0", "  ")
                + ".0"
            : satellite + " " + epoch(toc);
    add(
        version == 4
            ? "> EPH " + satellite + " " + Names.message(dataSet.signal()) + "\n" + start
            : start,
        cnav
            ? CnavRecord.numbers(dataSet)
            : satellite.system() == GnssSystem.GLONASS
                ? GlonassRecord.numbers(dataSet, notes)
                : RecordFields.numbers(dataSet, version));
    if (dataSet.field(Parameter.SISA).isPresent()
        && dataSet.raw(Parameter.SISA) > 125
        && dataSet.raw(Parameter.SISA) < 255) {
      notes.warning("RINEX has no place for a spare SISA, which is written as -1: no prediction.");
    }
  }

  /** Such as {@code 2025 08 21 07 00 00}. */
  private static String epoch(LocalDateTime time) {
    StringBuilder text = new StringBuilder().append(time.getYear());
    for (int part :
        new int[] {
          time.getMonthValue(),
          time.getDayOfMonth(),
          time.getHour(),
          time.getMinute(),
          time.getSecond()
        }) {
      text.append(part < 10 ? " 0" : " ").append(part);
    }
    return text.toString();
  }

  /** After a start that fills a whole line, the numbers begin on the next. */
  private void add(String start, double... numbers) {
    byte[] text = Arrays.copyOf(start.getBytes(US_ASCII), start.length() + 24 * numbers.length + 1);
    int at = start.length();
    Arrays.fill(text, at, text.length, (byte) ' ');
    int column = start.endsWith("\n") ? 0 : 1;
    for (double number : numbers) {
      if (column++ % 4 == 0) {
        if (column > 1) {
          text[at++] = '\n';
        }
        at += version == 2 ? 3 : 4;
      }
      at += Block.WIDTH;
      if (!Double.isNaN(number)) {
        number(number, 12, text, at);
      }
    }
    text[at++] = '\n';
    records.add(text, at);
  }

  private String number(double value, int width, int decimals) {
    byte[] text = new byte[decimals + 8];
    int start = number(value, decimals, text, text.length);
    return Decimals.pad(new String(text, start, text.length - start, US_ASCII), width);
  }

  /** Writes the number so that it ends before this index, and returns where it starts. */
  private int number(double value, int usualDecimals, byte[] text, int end) {
    // A third digit of the exponent must not push the number out of its column.
    int decimals =
        value != 0 && (Math.abs(value) < 1e-99 || Math.abs(value) > 9e99)
            ? usualDecimals - 1
            : usualDecimals;
    int start = Decimals.scientific(value, decimals, text, end);
    if (version == 2) {
      text[start + decimals + (value < 0 ? 3 : 2)] = 'D';
    }
    if (Double.compare(value, -0.0) == 0) {
      // GLONASS sends minus zero.
      text[--start] = '-';
    }
    return start;
  }

  @Override
  public void systemData(SystemData item) {
    GnssSystem system = item.system();
    if (item instanceof NeQuick model) {
      if (version == 4 && (neQuick == null || !neQuick.at(model.transmitted()).equals(model))) {
        add(
            title("ION", system, false, model.transmitted()),
            model.ai0(),
            model.ai1(),
            model.ai2(),
            model.stormFlags());
      }
      neQuick = model;
    } else if (item instanceof Ionosphere model) {
      boolean cnav = !model.family().isEmpty();
      Ionosphere last = ionospheres.put(List.of(system, cnav, model.regional()), model);
      if (version == 4
          && (last == null
              || !last.alpha().equals(model.alpha())
              || !last.beta().equals(model.beta()))) {
        Stream<Double> region =
            system == GnssSystem.QZSS || system == GnssSystem.WAD_RNSS
                ? Stream.of(model.regional() ? 1.0 : 0.0)
                : Stream.empty();
        add(
            title("ION", system, cnav, model.transmitted()),
            Stream.of(model.alpha().stream(), model.beta().stream(), region)
                .flatMap(values -> values)
                .mapToDouble(Double::doubleValue)
                .toArray());
      }
    } else if (item instanceof UtcOffset utc) {
      offset(
          new Offset(
              Names.of(system).utcOffset(),
              system,
              utc.tot(),
              utc.a0Seconds(),
              utc.a1SecondsPerSecond(),
              utc.a2SecondsPerSecondSquared()),
          !utc.family().isEmpty(),
          utc.transmitted());
    } else if (item instanceof TimeOffset to) {
      int sign = system == GnssSystem.GPS ? -1 : 1;
      offset(
          new Offset(
              Names.of(to),
              system,
              to.tot(),
              sign * to.a0Seconds() + 0.0,
              sign * to.a1SecondsPerSecond() + 0.0,
              sign * to.a2SecondsPerSecondSquared() + 0.0),
          !CnavRecord.signals(system).isEmpty(),
          to.transmitted());
    } else if (item instanceof LeapNotice notice) {
      leap = notice.leapSecond();
    }
  }

  /** Starts a record of version 4, up to its epoch. */
  private String title(String type, GnssSystem system, boolean cnav, GpsTime epoch) {
    return "> "
        + type
        + " "
        + (sender != null && sender.system() == system ? sender.toString() : system.letter() + "  ")
        + " "
        + (cnav ? "CNVX" : Names.message(system))
        + "\n    "
        + epoch(Names.inRinex(epoch, Signals.of(system)).date());
  }

  private void offset(Offset offset, boolean cnav, GpsTime transmitted) {
    if (!offset.equals(offsets.put(offset.name + (cnav ? " CNAV" : " usual"), offset))
        && version == 4) {
      Signal scale = Signals.of(offset.system);
      long sent =
          Names.inRinex(transmitted, scale)
              .secondsSince(GpsTime.of(Names.inRinex(offset.tot, scale).week(), 0));
      String kind =
          offset.name
              + (offset.name.endsWith("UT") ? " ".repeat(34) + Names.of(offset.system).utc() : "");
      add(
          title("STO", offset.system, cnav, offset.tot) + " " + kind + "\n",
          (double) sent,
          offset.a0,
          offset.a1,
          offset.a2);
    }
  }

  @Override
  protected boolean hasRecords() {
    return !systems.isEmpty();
  }

  @Override
  protected void finish() {
    if (systems.isEmpty()) {
      notes.warning("The input holds no whole data set, so the RINEX file has no ephemeris.");
    }
    String system =
        systems.size() == 1 && !systems.contains(GnssSystem.WAD_RNSS)
            ? systems.iterator().next().letter() + ": " + systems.iterator().next()
            : "M: MIXED";
    line(
        Decimals.pad(version == 2 ? "2.11" : version == 3 ? "3.05" : "4.00", 9)
            + " ".repeat(11)
            + (version == 2 ? "N: GPS NAV DATA" : "N: GNSS NAV DATA    " + system),
        Rinex.VERSION_LABEL);
    // The date is that of the data, so that the same input always gives the same file.
    line(
        "lnavkit"
            + " ".repeat(33)
            + new StringBuilder(
                    epoch(requireNonNullElse(first, new GpsTime(0)).date()).replace(" ", ""))
                .insert(8, ' ')
            + " UTC",
        "PGM / RUN BY / DATE");
    if (systems.contains(GnssSystem.WAD_RNSS)) {
      line("K is WAD-RNSS, in the layout of QZSS; not standard RINEX", "COMMENT");
    }
    if (version < 4) {
      pageLines();
    }
    if (leap == null && version == 4) {
      // The line is required since 4.00 (Table A7).
      leap = LeapSecond.announcedOn(requireNonNullElse(first, new GpsTime(0)).date().toLocalDate());
    }
    if (leap != null && version == 2) {
      line(Decimals.pad(first == null ? leap.before() : leap.offsetAt(first), 6), "LEAP SECONDS");
    } else if (leap != null) {
      line(
          Decimals.pad(leap.before(), 6)
              + Decimals.pad(leap.after(), 6)
              + Decimals.pad(leap.week(), 6)
              + Decimals.pad(leap.dayNumber(), 6),
          "LEAP SECONDS");
    }
    line("", "END OF HEADER");
    records.drainTo(this::write);
  }

  /** A header has one line of each kind, which the system's usual family fills if it can. */
  private void pageLines() {
    Map<String, Offset> left = new TreeMap<>();
    offsets.values().forEach(offset -> left.put(offset.name, offset));
    for (Names names : version == 3 ? Names.ALL : List.of(Names.of(GnssSystem.GPS))) {
      Stream.of(false, true)
          .map(cnav -> ionospheres.get(List.of(names.system(), cnav, false)))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(model -> ionosphere(names, model));
      Optional.ofNullable(left.remove(names.utcOffset())).ifPresent(this::offsetLine);
    }
    if (version == 3 && neQuick != null) {
      coefficients("GAL ", "", List.of(neQuick.ai0(), neQuick.ai1(), neQuick.ai2()));
    }
    for (String name : version == 3 ? Names.IN_HEADER : List.<String>of()) {
      Optional.ofNullable(left.remove(name)).ifPresent(this::offsetLine);
    }
    List<String> lost =
        left.values().stream()
            .filter(offset -> systems.contains(offset.system))
            .map(Offset::name)
            .toList();
    if (!lost.isEmpty()) {
      notes.warning(
          "Before version 4, RINEX has no place for the time offset "
              + String.join(", ", lost)
              + ". Use --to rinex4 for it.");
    }
    if (ionospheres.values().stream().anyMatch(Ionosphere::regional)) {
      notes.note(
          "Before version 4, RINEX has no place for the ionosphere of the Japan area. Use --to"
              + " rinex4 for it.");
    }
  }

  private void ionosphere(Names names, Ionosphere model) {
    coefficients(names.ionosphere() + "A", "ION ALPHA", model.alpha());
    coefficients(names.ionosphere() + "B", "ION BETA", model.beta());
  }

  /**
   * Writes a line of ionosphere values. Version 2 tells it by its label, and version 3 by its name.
   */
  private void coefficients(String name, String label, List<Double> values) {
    String numbers =
        values.stream().map(value -> number(value, 12, 4)).collect(Collectors.joining());
    line((version == 2 ? "  " : name + " ") + numbers, version == 2 ? label : "IONOSPHERIC CORR");
  }

  private void offsetLine(Offset offset) {
    Signal scale = Signals.of(offset.system);
    GpsTime tot = Names.inRinex(offset.tot, scale);
    if (offset.a2 != 0) {
      notes.note(
          "Before version 4, RINEX has no place for A2 of "
              + offset.name
              + ". Use --to rinex4 for it.");
    }
    if (version == 2) {
      line(
          "   "
              + number(offset.a0, 19, 12)
              + number(offset.a1, 19, 12)
              + Decimals.pad(tot.secondOfWeek(), 9)
              + Decimals.pad(tot.week(), 9),
          "DELTA-UTC: A0,A1,T,W");
      return;
    }
    // Table A5: "GLONASS T and W zero".
    boolean timed = offset.system != GnssSystem.GLONASS;
    line(
        offset.name
            + " "
            + number(offset.a0, 17, 10)
            + number(offset.a1, 16, 9)
            + Decimals.pad(timed ? tot.secondOfWeek() : 0, 7)
            + Decimals.pad(timed ? tot.week() - Names.firstWeek(scale) : 0, 5),
        "TIME SYSTEM CORR");
  }

  private void line(String content, String label) {
    write(
        content
            + " ".repeat(Math.max(0, 60 - content.length()))
            + label
            + " ".repeat(20 - label.length())
            + "\n");
  }
}
