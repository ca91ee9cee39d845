package io.lnavkit.format.rinex;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Columns;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.text.Decimals;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a header says: the version, and the ionosphere, UTC and leap second values. */
final class Header {
  private static final int LABEL_AT = 60;
  private static final int MOST_LINES = 10_000;

  /** The labels that are read, wherever near their columns they stand. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(END OF HEADER|PGM / RUN BY / DATE|ION ALPHA|ION BETA|DELTA-UTC: A0,A1,T,W|LEAP"
              + " SECONDS|IONOSPHERIC CORR|TIME SYSTEM CORR|CORR TO SYSTEM TIME)\\s*$");

  private double version;
  private char defaultSystem = 'G';
  private String program = "";
  private final Map<GnssSystem, List<Double>> alphas = new EnumMap<>(GnssSystem.class);
  private final Map<GnssSystem, List<Double>> betas = new EnumMap<>(GnssSystem.class);

  /** A0, A1, the second and the week. */
  private final Map<GnssSystem, List<Double>> offsets = new EnumMap<>(GnssSystem.class);

  /** The same for the offsets between two systems. */
  private final Map<List<GnssSystem>, List<Double>> between = new LinkedHashMap<>();

  private boolean mayHaveBeidou;
  private @Nullable LeapLine leap;
  private List<Double> neQuick = List.of();

  static Header read(Reading reading) {
    Source source = reading.source();
    Header header = new Header();
    String line = source.filledLine();
    try {
      header.identify(line == null ? "" : line);
    } catch (BadInputException e) {
      throw e.at(source.place());
    }
    for (int count = 0; count < MOST_LINES && (line = source.line()) != null; count++) {
      Matcher found = LABEL.matcher(line);
      String label =
          found.find() ? found.group(1).toUpperCase(Locale.ROOT) : Columns.at(line, LABEL_AT, 80);
      if (label.equals("END OF HEADER")) {
        return header;
      }
      try {
        header.take(
            line.substring(0, found.find(0) ? found.start() : Math.min(LABEL_AT, line.length())),
            label,
            reading);
      } catch (BadInputException e) {
        reading
            .options()
            .notes()
            .warning(
                source.place() + ": " + label + ": " + e.getMessage() + " The line is left out.");
      }
    }
    throw new BadInputException(
        source.place()
            + ": The header has no END OF HEADER within "
            + MOST_LINES
            + " lines; the file may be cut off.");
  }

  private void identify(String line) {
    char type = line.length() > 20 ? Character.toUpperCase(line.charAt(20)) : ' ';
    if (!line.contains(Rinex.VERSION_LABEL) || "NJGEL".indexOf(type) < 0) {
      throw new BadInputException(
          "This is no RINEX navigation file of a system that is read; it starts with '"
              + Decimals.excerpt(line.strip().replaceAll(" +", " "))
              + "'.");
    }
    version = Decimals.parse(Columns.at(line, 0, 9), "The RINEX version");
    if (version < 2 || version >= 5) {
      throw new BadInputException(
          "RINEX " + Columns.at(line, 0, 9) + " is not read; versions 2 to 4 are.");
    }
    String named = Columns.at(line, 40, 41);
    mayHaveBeidou = named.matches("[CM]");
    // Writers of version 2 put Galileo as E or as L, or name the system as version 3 does.
    defaultSystem =
        switch (type) {
          case 'J' -> 'J';
          case 'G' -> 'R';
          case 'E', 'L' -> 'E';
          default -> named.matches("[JE]") ? named.charAt(0) : 'G';
        };
  }

  private void take(String content, String label, Reading reading) {
    GnssSystem own = GnssSystem.ofLetter(defaultSystem).orElseThrow();
    switch (label) {
      case "PGM / RUN BY / DATE" ->
          program = program.isEmpty() ? Columns.at(content, 0, 20) : program;
      case "ION ALPHA" -> put(alphas, own, HeaderNumbers.of(content, 4, 4), reading);
      case "ION BETA" -> put(betas, own, HeaderNumbers.of(content, 4, 4), reading);
      case "DELTA-UTC: A0,A1,T,W" -> put(offsets, own, offset(content), reading);
      case "CORR TO SYSTEM TIME" -> put(offsets, GnssSystem.GLONASS, tauC(content), reading);
      case "LEAP SECONDS" -> {
        LeapLine line = LeapLine.parse(content);
        leap = leap != null && line.ofBeidou() ? leap : line;
      }
      case "IONOSPHERIC CORR", "TIME SYSTEM CORR" ->
          takeNamed(content.stripLeading(), label, reading);
      default -> {}
    }
  }

  private void takeNamed(String content, String label, Reading reading) {
    String name = Columns.at(content, 0, 4);
    String rest = content.substring(Math.min(4, content.length()));
    List<GnssSystem> pair = Names.systemsOf(name);
    for (Names names : Names.ALL) {
      if (Signals.all().stream()
          .noneMatch(
              signal -> signal.system() == names.system() && reading.options().takes(signal))) {
        continue;
      }
      if (names.system() == GnssSystem.GALILEO && name.equals(names.ionosphere())) {
        neQuick = HeaderNumbers.of(rest, 3, 3);
        return;
      } else if (name.matches(names.ionosphere() + "[AB]")) {
        put(
            name.endsWith("A") ? alphas : betas,
            names.system(),
            HeaderNumbers.of(rest, 4, 4),
            reading);
        return;
      } else if (name.equals(names.utcOffset())) {
        put(offsets, names.system(), offset(rest), reading);
        return;
      } else if (pair.size() == 2 && pair.get(0) == names.system()) {
        put(between, pair, offset(rest), reading);
        return;
      }
    }
    reading.skip(label + " line", Decimals.excerpt(name));
  }

  private static <K> void put(
      Map<K, List<Double>> kind, K key, List<Double> values, Reading reading) {
    List<Double> earlier = kind.put(key, values);
    if (earlier != null && !earlier.equals(values)) {
      reading.skip("earlier header line of the same kind");
    }
  }

  private static List<Double> offset(String text) {
    List<Double> values = HeaderNumbers.of(text, 4, 4);
    if (values.get(2) < 0
        || values.get(2) >= GpsTime.SECONDS_PER_WEEK
        || values.get(2) % 1 != 0
        || values.get(3) % 1 != 0) {
      throw new BadInputException("Its reference time is no second and week.");
    }
    return values;
  }

  /** A date and minus tau-c, as GLUT has them. Some writers leave the date at zero. */
  private static List<Double> tauC(String text) {
    List<Double> values = HeaderNumbers.of(text, 4, 4);
    int year = values.get(0).intValue();
    try {
      GpsTime day =
          GpsTime.of(
              LocalDate.of(
                      year + (year < 80 ? 2000 : year < 100 ? 1900 : 0),
                      values.get(1).intValue(),
                      values.get(2).intValue())
                  .atStartOfDay());
      return List.of(values.get(3), 0.0, (double) day.secondOfWeek(), (double) day.week());
    } catch (DateTimeException | BadInputException e) {
      return List.of(values.get(3), 0.0, 0.0, 0.0);
    }
  }

  double version() {
    return version;
  }

  /** The letter of a satellite that is written without one. */
  char defaultSystem() {
    return defaultSystem;
  }

  String program() {
    return program;
  }

  /**
   * The reference time of a UTC polynomial. BeiDou's is the start of its week, whatever the writer
   * has put.
   */
  static GpsTime reference(GnssSystem system, GpsTime given) {
    return system == GnssSystem.BEIDOU
        ? Names.inGpsTime(GpsTime.of(given.week(), 0), Signals.of(system))
        : Names.inGpsTime(given, Signals.of(system));
  }

  /**
   * The header's values for these systems. Weeks are often truncated, so they are resolved against
   * the middle one of the records.
   */
  List<SystemData> systemData(
      Set<GnssSystem> systems, GpsTime start, GpsTime middle, Reading reading) {
    List<SystemData> items = new ArrayList<>();
    LeapSecond leapSecond =
        leap == null
            ? null
            : leap.at(start, mayHaveBeidou || systems.contains(GnssSystem.BEIDOU), reading);
    Stream.of(
            alphas.keySet().stream(),
            offsets.keySet().stream(),
            between.keySet().stream().map(pair -> pair.get(0)))
        .flatMap(keys -> keys)
        .filter(system -> !systems.contains(system) && reading.options().satellites().isEmpty())
        .forEach(
            system -> reading.skip("header line of a system without records", system.toString()));
    for (GnssSystem system : systems) {
      List<Double> alpha = alphas.get(system);
      List<Double> beta = betas.get(system);
      if (alpha != null && beta != null) {
        items.add(new Ionosphere(system, false, start, alpha, beta));
      } else if (alpha != null || beta != null) {
        reading.warning(
            "The header has only half of the ionosphere model of "
                + system
                + ", which is left out.");
      }
      if (system == GnssSystem.GALILEO && !neQuick.isEmpty()) {
        items.add(new NeQuick(system, start, neQuick.get(0), neQuick.get(1), neQuick.get(2), 0));
      }
      List<Double> offset = offsets.get(system);
      if (offset != null && offset.stream().anyMatch(value -> value != 0)) {
        items.add(
            new UtcOffset(
                system, start, tot(system, offset, middle), offset.get(0), offset.get(1), 0));
      }
      between.forEach(
          (pair, line) -> {
            if (pair.get(0) == system && line.stream().anyMatch(value -> value != 0)) {
              items.add(
                  new TimeOffset(
                      system,
                      pair.get(1),
                      start,
                      tot(system, line, middle),
                      line.get(0),
                      line.get(1),
                      0));
            }
          });
      if (leapSecond != null) {
        items.add(new LeapNotice(system, leapSecond));
      }
    }
    return items;
  }

  /**
   * A second and a week of zero, which GLONASS always has (Table A5), stand for the records' day.
   */
  private static GpsTime tot(GnssSystem system, List<Double> line, GpsTime middle) {
    int given = line.get(3).intValue();
    int week =
        middle.nearestWeek(given + (given < 1356 ? Names.firstWeek(Signals.of(system)) : 0L), 8);
    boolean unknown =
        given == 0
            && line.get(2) == 0
            && (system == GnssSystem.GLONASS || Math.abs(week - middle.week()) > 1);
    return reference(
        system,
        unknown
            ? Names.inRinex(middle, Signals.of(system)).floor(86_400)
            : GpsTime.of(week, line.get(2).intValue()));
  }
}
