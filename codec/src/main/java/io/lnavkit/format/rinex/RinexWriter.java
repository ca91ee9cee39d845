package io.lnavkit.format.rinex;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.cnav.Cnav;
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
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.WithoutAlmanacs;
import io.lnavkit.text.Decimals;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final Map<GnssSystem, Ionosphere> wide = new EnumMap<>(GnssSystem.class);
  private final Map<GnssSystem, Ionosphere> regional = new EnumMap<>(GnssSystem.class);
  private final Map<GnssSystem, UtcOffset> offsets = new EnumMap<>(GnssSystem.class);
  private @Nullable NeQuick neQuick;
  private @Nullable LeapSecond leap;
  private @Nullable Satellite sender;
  private boolean fromCnav;
  private @Nullable GpsTime first;

  RinexWriter(OutputStream out, Notes notes, int version) {
    super(out, notes);
    this.version = version;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    sender = timed.satellite();
    fromCnav = timed.subframe().family() instanceof Cnav;
  }

  @Override
  public void boundary() {
    sender = null;
    fromCnav = false;
  }

  @Override
  public void dataSet(DataSet dataSet) {
    Satellite satellite = dataSet.satellite();
    boolean cnav = dataSet.signal().family() instanceof Cnav;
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
    String source =
        (sender != null && sender.system() == system ? sender.toString() : system.letter() + "  ")
            + " "
            + (fromCnav ? "CNVX" : Names.message(system))
            + "\n    ";
    Signal scale = Signals.of(system);
    if (item instanceof NeQuick model) {
      if (version == 4 && (neQuick == null || !neQuick.at(model.transmitted()).equals(model))) {
        add(
            "> ION " + source + epoch(model.transmitted().date()),
            model.ai0(),
            model.ai1(),
            model.ai2(),
            model.stormFlags());
      }
      neQuick = model;
    } else if (item instanceof Ionosphere model) {
      Ionosphere last = (model.regional() ? regional : wide).put(system, model);
      if (version == 4
          && (last == null
              || !last.alpha().equals(model.alpha())
              || !last.beta().equals(model.beta()))) {
        Stream<Double> region =
            system == GnssSystem.QZSS || system == GnssSystem.WAD_RNSS
                ? Stream.of(model.regional() ? 1.0 : 0.0)
                : Stream.empty();
        add(
            "> ION " + source + epoch(Names.inRinex(model.transmitted(), scale).date()),
            Stream.of(model.alpha().stream(), model.beta().stream(), region)
                .flatMap(values -> values)
                .mapToDouble(Double::doubleValue)
                .toArray());
      }
    } else if (item instanceof UtcOffset offset) {
      UtcOffset last = offsets.put(system, offset);
      if (version == 4
          && (last == null
              || !last.tot().equals(offset.tot())
              || last.a0Seconds() != offset.a0Seconds())) {
        Names names = Names.of(system);
        GpsTime tot = Names.inRinex(offset.tot(), scale);
        long sent =
            Names.inRinex(offset.transmitted(), scale).secondsSince(GpsTime.of(tot.week(), 0));
        String kind = names.utcOffset() + " ".repeat(34) + names.utc();
        add(
            "> STO " + source + epoch(tot.date()) + " " + kind + "\n",
            (double) sent,
            offset.a0Seconds(),
            offset.a1SecondsPerSecond(),
            offset.a2SecondsPerSecondSquared());
      }
    } else if (item instanceof LeapNotice notice) {
      leap = notice.leapSecond();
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
    for (Names names :
        version == 4
            ? List.<Names>of()
            : version == 3 ? Names.ALL : List.of(Names.of(GnssSystem.GPS))) {
      Optional.ofNullable(wide.get(names.system())).ifPresent(model -> ionosphere(names, model));
      Optional.ofNullable(offsets.get(names.system())).ifPresent(offset -> utc(names, offset));
    }
    if (version == 3 && neQuick != null) {
      coefficients("GAL ", "", List.of(neQuick.ai0(), neQuick.ai1(), neQuick.ai2()));
    }
    if (version < 4 && !regional.isEmpty()) {
      notes.note(
          "Before version 4, RINEX has no place for the ionosphere of the Japan area. Use --to"
              + " rinex4 for it.");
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

  private void utc(Names names, UtcOffset offset) {
    Signal scale = Signals.of(names.system());
    GpsTime tot = Names.inRinex(offset.tot(), scale);
    if (version == 2) {
      line(
          "   "
              + number(offset.a0Seconds(), 19, 12)
              + number(offset.a1SecondsPerSecond(), 19, 12)
              + Decimals.pad(tot.secondOfWeek(), 9)
              + Decimals.pad(tot.week(), 9),
          "DELTA-UTC: A0,A1,T,W");
    } else {
      line(
          names.utcOffset()
              + " "
              + number(offset.a0Seconds(), 17, 10)
              + number(offset.a1SecondsPerSecond(), 16, 9)
              + Decimals.pad(tot.secondOfWeek(), 7)
              + Decimals.pad(tot.week() - Names.firstWeek(scale), 5),
          "TIME SYSTEM CORR");
    }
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
