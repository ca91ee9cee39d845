package io.lnavkit.format.almanac;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Notes;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * SEM: one week and toa for all, then fourteen numbers for each satellite, with angles in
 * semicircles.
 */
public final class Sem extends AlmanacFile {
  /** The inclination is an offset from this, whatever the system. */
  private static final double INCLINATION = 0.3;

  private static final List<String> NAMES =
      List.of(
          "The PRN",
          "The SVN",
          "The URA",
          "e",
          "The inclination",
          "Omega-dot",
          "sqrtA",
          "Omega0",
          "omega",
          "M0",
          "af0",
          "af1",
          "The health",
          "The configuration");

  @Override
  public int score(Head head) {
    List<String> lines = head.content().limit(3).toList();
    return lines.size() == 3
            && lines.get(0).matches("\\d{1,2}( .*)?")
            && lines.get(1).matches("\\d{1,4} +\\d{1,6}")
            && lines.get(2).matches("\\d{1,3}")
        ? CERTAIN
        : 0;
  }

  @Override
  public Decoder decoder(Reading reading) {
    return () -> {
      List<Almanac> almanacs = new ArrayList<>();
      Source source = reading.source();
      Deque<String> tokens = new ArrayDeque<>();
      String title = requireNonNullElse(source.filledLine(), "").strip();
      try {
        int count = Decimals.parseInt(title.split("\\s+", 2)[0], "The number of records");
        Limits.check(count, 99, "records");
        GpsTime toa =
            toa(
                Decimals.parseInt(next(source, tokens), "The week"),
                Decimals.parse(next(source, tokens), "toa"),
                reading);
        while (almanacs.size() < count) {
          almanacs.add(almanac(title, toa, source, tokens));
        }
        if (!tokens.isEmpty() || source.filledLine() != null) {
          throw new BadInputException(
              "More follows than the " + Decimals.count(count, "record") + " of the first line.");
        }
      } catch (BadInputException e) {
        reading.bad(e.remedy("Nothing after it can be read.").at(source.place()));
      }
      almanacs.forEach(reading.sink()::systemData);
      return false;
    };
  }

  private static String next(Source source, Deque<String> tokens) {
    if (tokens.isEmpty()) {
      String line = source.filledLine();
      if (line == null) {
        throw new BadInputException("The file is cut off.");
      }
      tokens.addAll(List.of(line.strip().split("\\s+", -1)));
    }
    return tokens.remove();
  }

  private static Almanac almanac(String title, GpsTime toa, Source source, Deque<String> tokens) {
    double[] values = new double[NAMES.size()];
    Arrays.setAll(
        values,
        i ->
            i < 3 || i > 11
                ? Decimals.parseInt(next(source, tokens), NAMES.get(i))
                : Decimals.parse(next(source, tokens), NAMES.get(i)));
    if (values[13] < 0 || values[13] > 15) {
      throw new BadInputException(
          "The configuration is " + (int) values[13] + ", outside 0 to 15.");
    }
    return new Almanac(
        satellite(title, (int) values[0]),
        toa,
        health((int) values[12]),
        (int) values[13],
        values[3],
        INCLINATION + values[4],
        values[5],
        values[6],
        values[7],
        values[8],
        values[9],
        values[10],
        values[11]);
  }

  @Override
  String text(List<Almanac> almanacs, Map<Satellite, UraIndex> indices, Notes notes) {
    Set<GnssSystem> systems = almanacs.stream().map(Almanac::system).collect(Collectors.toSet());
    GnssSystem own = systems.stream().filter(TITLED::contains).findAny().orElse(null);
    if (own != null && systems.size() > 1) {
      throw new BadInputException(
          "A SEM file cannot hold "
              + own
              + " beside another system. Use yuma, or choose with --sv.");
    }
    if (!almanacs.stream().map(Almanac::satellite).allMatch(indices::containsKey)) {
      notes.note(
          "An almanac has no vehicle number and no URA. SEM gets 0 for the first, and index 15"
              + " where there is no ephemeris.");
    }
    GpsTime toa = almanacs.stream().map(Almanac::toa).max(Comparator.naturalOrder()).orElseThrow();
    if (almanacs.stream().anyMatch(almanac -> !almanac.toa().equals(toa))) {
      notes.warning("SEM has one toa, so all almanacs are carried to the latest, " + toa + ".");
    }
    StringBuilder text =
        new StringBuilder(
            almanacs.size()
                + "  "
                + (own != null ? own : "LNAVKIT")
                + ".ALM\n "
                + toa.week() % 1024
                + " "
                + toa.secondOfWeek()
                + "\n");
    for (Almanac given : almanacs) {
      Almanac almanac = Almanacs.carry(given, toa);
      // The message has no vehicle number.
      int index = indices.getOrDefault(almanac.satellite(), UraIndex.NO_PREDICTION).value();
      text.append("\n" + almanac.satellite().prn() + "\n0\n" + index + "\n");
      double inclination = almanac.iSemicircles() - INCLINATION;
      text.append(row(almanac.e(), inclination, almanac.omegaDotSemicirclesPerSecond()))
          .append(
              row(
                  almanac.sqrtARootMetres(),
                  almanac.omega0Semicircles(),
                  almanac.omegaSemicircles()))
          .append(row(almanac.m0Semicircles(), almanac.af0Seconds(), almanac.af1SecondsPerSecond()))
          .append(almanac.summaryHealth() + "\n" + almanac.configuration() + "\n");
    }
    return text.toString();
  }

  private static String row(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Decimals.pad(Decimals.scientific(value, 14), 21))
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
