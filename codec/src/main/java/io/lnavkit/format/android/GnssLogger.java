package io.lnavkit.format.android;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.text.Decimals;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the {@code Nav} lines of GPS and QZSS L1 C/A, and the time from {@code Raw} and {@code Fix}
 * lines.
 */
public final class GnssLogger implements Container {
  private static final Set<String> TYPES = Set.of("257", "1025");
  private static final int DATA_AT = 6;
  private static final int DATA_BYTES = 40;
  private static final Pattern LINE =
      Pattern.compile("(# ?)?(Nav,(Svid|\\d+),|Raw,\\w+,|Fix,\\w+,)");
  private static final Pattern NANOS = Pattern.compile("-?\\d{1,19}");
  private static final Pattern UNIX_MILLIS = Pattern.compile("\\d{13}");

  @Override
  public int score(Head head) {
    return head.lines().stream().anyMatch(line -> LINE.matcher(line).lookingAt()) ? CERTAIN : 0;
  }

  @Override
  public Decoder decoder(Reading reading) {
    return () -> {
      String line = reading.source().filledLine();
      if (line != null) {
        read(line.strip().split(" *, *", -1), reading);
      }
      return line != null;
    };
  }

  private static void read(String[] cells, Reading reading) {
    if (cells[0].equals("Nav") && (cells.length < 4 || TYPES.contains(cells[2]))) {
      nav(cells, reading);
    } else if (cells[0].equals("Nav")) {
      reading.skip("Nav line of another signal", Decimals.excerpt(cells[2]));
    } else if (cells[0].equals("Raw")
        && cells.length > 6
        && NANOS.matcher(cells[2]).matches()
        && NANOS.matcher(cells[5]).matches()) {
      // TimeNanos minus FullBiasNanos.
      time(
          new GpsTime((long) ((Double.parseDouble(cells[2]) - Double.parseDouble(cells[5])) / 1e9)),
          reading);
    } else if (cells[0].equals("Fix")) {
      Arrays.stream(cells)
          .filter(UNIX_MILLIS.asMatchPredicate())
          .findFirst()
          .ifPresent(
              millis ->
                  time(
                      GpsTime.ofUtc(
                          LocalDateTime.ofEpochSecond(
                              Long.parseLong(millis) / 1000, 0, ZoneOffset.UTC)),
                      reading));
    }
  }

  private static void time(GpsTime time, Reading reading) {
    reading.logTime(time.week(), time.secondOfWeek());
  }

  private static void nav(String[] cells, Reading reading) {
    Satellite satellite;
    int[] words = new int[DATA_BYTES / 4];
    try {
      if (cells.length != DATA_AT + DATA_BYTES) {
        throw new BadInputException(
            "The Nav line has " + cells.length + " items, not " + (DATA_AT + DATA_BYTES) + ".");
      }
      satellite =
          Satellite.ofL1Prn(Decimals.parseInt(cells[1], "Svid"))
              .orElseThrow(() -> new BadInputException("Svid is no PRN of GPS or QZSS."));
      for (int i = 0; i < DATA_BYTES; i++) {
        int value = Decimals.parseInt(cells[DATA_AT + i], "A data byte");
        if (value < -128 || value > 255) {
          throw new BadInputException("A data byte is " + value + ".");
        }
        words[i / 4] = words[i / 4] << 8 | (value & 0xFF);
      }
    } catch (BadInputException e) {
      if (!reading.source().isLineTerminated()) {
        reading.cutOff(reading.source().place());
        return;
      }
      reading
          .sink()
          .finding(
              new Finding(Code.RECORD_DAMAGED, reading.source().place() + ": " + e.getMessage()));
      return;
    }
    reading.subframe(satellite, Lnav.FAMILY.decodeLogged(words));
  }
}
