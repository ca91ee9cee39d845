package io.lnavkit.format.rinex;

import io.lnavkit.format.io.Columns;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The LEAP SECONDS line: RINEX 3.05 Table A5. Zero stands for a value that is not known. */
record LeapLine(int now, int next, int week, int day, boolean ofBeidou) {
  private static final int BDT_SECONDS = 14;
  private static final int BDT_WEEKS = 1356;

  static LeapLine parse(String content) {
    List<Double> numbers = new ArrayList<>(HeaderNumbers.of(content, 1, 4));
    if (numbers.size() == 3
        && (Columns.at(content, 6, 12).isEmpty() || numbers.get(1) > Byte.MAX_VALUE)) {
      numbers.add(1, 0.0);
    }
    int[] values = Arrays.copyOf(numbers.stream().mapToInt(Double::intValue).toArray(), 4);
    if (values[0] != numbers.get(0) || Math.abs(values[0]) > 100 || Math.abs(values[1]) > 100) {
      throw new BadInputException("Its values are no counts of leap seconds.");
    }
    return new LeapLine(
        values[0],
        values[1],
        values[2],
        numbers.size() == 4 ? values[3] : -1,
        content.contains("BDT") || content.contains("BDS"));
  }

  /**
   * Many files of BeiDou give its count without the mark, and some mark that of GPS. The real count
   * tells which it is.
   *
   * @param withBeidou whether the file may have records of BeiDou
   */
  LeapSecond at(GpsTime start, boolean withBeidou, Reading reading) {
    LeapSecond real = LeapSecond.announcedOn(start.date().toLocalDate());
    List<Integer> counts = List.of(real.before(), real.after());
    if (counts.contains(now)
        || !(ofBeidou || (withBeidou && now != 0 && counts.contains(now + BDT_SECONDS)))) {
      return ofGps(start, real, reading::warning);
    }
    if (!ofBeidou) {
      reading.note("LEAP SECONDS gives " + now + " s, which is taken as the count of BeiDou.");
    }
    boolean ownWeek = ofBeidou || week + BDT_WEEKS / 2 < start.week();
    return new LeapLine(
            known(now, BDT_SECONDS),
            known(next, BDT_SECONDS),
            ownWeek ? known(week, BDT_WEEKS) : week,
            ownWeek ? day + 1 : day,
            false)
        .ofGps(start, real, reading::warning);
  }

  private static int known(int value, int shift) {
    return value == 0 ? 0 : value + shift;
  }

  /** What the line lacks is taken from the real leap seconds at the file's start. */
  private LeapSecond ofGps(GpsTime start, LeapSecond real, Notes notes) {
    boolean agrees = now == real.before() || now == real.after();
    if (now != 0 && !agrees && now < real.before()) {
      notes.warning(
          "LEAP SECONDS gives "
              + now
              + " s, where "
              + real.before()
              + " s held on that date. It is kept; --leap-second replaces it.");
    }
    // RTKLIB writes negative weeks here, from which the real one cannot be told.
    if (now == 0 || next == 0 || week <= 0 || day < 1 || day > 7) {
      if (now != 0 && next != 0 && next != now && next != real.after()) {
        notes.warning(
            "LEAP SECONDS announces " + next + " s without a week and day, so that is left out.");
      }
      return now == 0 || agrees
          ? real
          : new LeapSecond(LeapSecond.lastBefore(start.date().toLocalDate()).day(), now, now);
    }
    int past = (real.week() - week) % 256 == 0 ? real.week() : start.latestWeek(week, 8);
    return LeapSecond.of(now == next ? past : start.nearestWeek(week, 8), day, now, next);
  }
}
