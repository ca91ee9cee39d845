package io.lnavkit.format.precise;

import io.lnavkit.format.io.Columns;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.orbit.PreciseState;
import io.lnavkit.orbit.Vector;
import io.lnavkit.text.Decimals;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads SP3 a to d. A position of zero, and a clock of zero or 999999, mean "missing". */
public final class Sp3 implements Container {
  private static final double NO_CLOCK_MICROSECONDS = 999_999;

  @Override
  public int score(Head head) {
    return head.firstLine().matches("#[a-d ][PV ]\\d{4} .*") ? CERTAIN : 0;
  }

  public static PreciseOrbits read(Source source, Predicate<Satellite> wanted) {
    Parser parser = new Parser(wanted);
    boolean ended = false;
    String line;
    while (!ended && (line = source.filledLine()) != null) {
      ended = line.startsWith("EOF");
      try {
        parser.take(line);
      } catch (BadInputException e) {
        throw e.at(source.place());
      }
    }
    if (!ended && (parser.epochs < parser.statedEpochs || !source.isLineTerminated())) {
      throw new BadInputException(
          source.place()
              + ": The file is cut off, in epoch "
              + parser.epochs
              + " of "
              + parser.statedEpochs
              + ".");
    }
    if (parser.states.isEmpty() || parser.interval <= 0) {
      throw new BadInputException(
          source.name()
              + ": The file has no epoch interval, or no position of a wanted satellite.");
    }
    return new PreciseOrbits(parser.states, parser.interval);
  }

  private static final class Parser {
    private final Predicate<Satellite> wanted;
    private final SortedMap<Satellite, List<PreciseState>> states = new TreeMap<>();
    private int statedEpochs = -1;
    private int epochs;
    private int interval;
    private long positions;
    private String scale = "";
    private @Nullable GpsTime epoch;

    Parser(Predicate<Satellite> wanted) {
      this.wanted = wanted;
    }

    void take(String line) {
      if (statedEpochs < 0) {
        statedEpochs =
            Math.max(0, Decimals.parseInt(Columns.at(line, 32, 39), "The number of epochs"));
      } else if (line.startsWith("##")) {
        interval = Decimals.parseInt(Columns.at(line, 24, 38), "The epoch interval");
      } else if (line.startsWith("%c") && scale.isEmpty()) {
        scale = Columns.at(line, 9, 12);
      } else if (line.startsWith("*")) {
        GpsTime time = inGpsTime(Columns.epoch(Columns.at(line, 1, 31), 1e-6));
        if (epoch != null && !epoch.isBefore(time)) {
          throw new BadInputException("The epoch " + time + " does not follow " + epoch + ".");
        }
        epoch = time;
        epochs++;
      } else if (line.startsWith("P") && line.length() > 4 && epoch != null) {
        position(line, epoch);
      }
    }

    private GpsTime inGpsTime(LocalDateTime date) {
      return switch (scale) {
        case "", "ccc", "GPS", "QZS", "GAL", "IRN" -> GpsTime.of(date);
        // GLO is UTC, without the three hours of GLONASS's own time (RINEX 3.05 4.1.2).
        case "UTC", "GLO" -> GpsTime.ofUtc(date);
        case "TAI" -> GpsTime.of(date).plus(-19);
        case "BDT" -> GpsTime.of(date).plus(14);
        default ->
            throw new BadInputException(
                "The time system " + Decimals.excerpt(scale) + " is not read.");
      };
    }

    private void position(String line, GpsTime time) {
      Satellite satellite =
          GnssSystem.ofLetter(line.charAt(1) == ' ' ? 'G' : line.charAt(1))
              .flatMap(
                  system ->
                      Satellite.find(
                          system,
                          Decimals.parseInt(Columns.at(line, 2, 4), "The satellite number")))
              .filter(wanted)
              .orElse(null);
      if (satellite == null) {
        return;
      }
      Vector position =
          new Vector(
                  Decimals.parse(Columns.at(line, 4, 18), "x"),
                  Decimals.parse(Columns.at(line, 18, 32), "y"),
                  Decimals.parse(Columns.at(line, 32, 46), "z"))
              .times(1000);
      double clock =
          Columns.at(line, 46, 60).isEmpty()
              ? NO_CLOCK_MICROSECONDS
              : Decimals.parse(Columns.at(line, 46, 60), "The clock");
      if (position.length() == 0 || position.length() >= 999_999_000) {
        return;
      }
      Limits.check(++positions, Limits.POSITIONS, "positions");
      List<PreciseState> own = states.computeIfAbsent(satellite, key -> new ArrayList<>());
      if (!own.isEmpty() && own.get(own.size() - 1).time().equals(time)) {
        throw new BadInputException(satellite + " stands twice in one epoch.");
      }
      own.add(
          new PreciseState(
              time,
              position,
              clock == 0 || Math.abs(clock) >= NO_CLOCK_MICROSECONDS ? Double.NaN : clock * 1e-6,
              Columns.at(line, 74, 75).equals("E") || Columns.at(line, 78, 79).equals("M")));
    }
  }
}
