package io.lnavkit.format.android;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads the {@code Nav} lines of each {@link NavType}, and the time from {@code Raw} and {@code
 * Fix} lines.
 */
public final class GnssLogger implements Container {

  private static final int DATA_AT = 6;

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
    if (cells[0].equals("Nav") && (cells.length < 4 || NavType.of(cells[2]).isPresent())) {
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
    NavType type = cells.length < 4 ? NavType.LNAV : NavType.of(cells[2]).orElseThrow();
    if (!reading.takes(type.signal(), "subframe")) {
      return;
    }
    TimedSubframe timed;
    try {
      int count = cells.length - DATA_AT;
      if (count < type.bytes || count > (type.bytes + 3) / 4 * 4) {
        throw new BadInputException(
            "The Nav line has " + cells.length + " items, not " + (DATA_AT + type.bytes) + ".");
      }
      byte[] data = new byte[count];
      for (int i = 0; i < count; i++) {
        int value = Decimals.parseInt(cells[DATA_AT + i], "A data byte");
        if (value < -128 || value > 255) {
          throw new BadInputException("A data byte is " + value + ".");
        }
        data[i] = (byte) value;
      }
      timed = type.decode(Decimals.parseInt(cells[1], "Svid"), data);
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
    Satellite satellite = timed.satellite();
    if (satellite == null) {
      reading.unnamed(Signals.of(timed), timed.subframe());
    } else {
      reading.subframe(satellite, Signals.of(timed), timed.subframe());
    }
  }
}
