package io.lnavkit.glonass;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.Epochs;
import io.lnavkit.message.spi.Explainer;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Message;
import io.lnavkit.message.spi.PlainDating;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.ShortWays;
import io.lnavkit.message.spi.Timing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** GLONASS for the family-neutral code. A data set is strings 1 to 4 of one superframe. */
final class GlonassModel implements Timing, Epochs, Explainer {
  static FamilySpec spec(Glonass family) {
    GlonassModel model = new GlonassModel();
    Shapes shapes = new Shapes(family);
    return new FamilySpec(
        new Message("glonass", "GLONASS", true, "L1OF", "L2OF"),
        Frames.partsFirst(family, GlonassTime.SCALE),
        shapes,
        new PlainDating(shapes, GlonassTime.SCALE, 0, model),
        new Joining(new OneSuperframe(), false, false),
        model,
        new Coding(List.of(StringCode.DATA_SYMBOLS), false, Subframe::flipMessage),
        model,
        ShortWays.NONE);
  }

  @Override
  public int step() {
    return 1800;
  }

  @Override
  public GpsTime get(DataSet dataSet, Parameter epoch) {
    return GlonassTime.nearest((long) dataSet.value(Parameter.TB), dataSet.transmitted());
  }

  @Override
  public DataSet.Builder set(DataSet.Builder dataSet, Parameter epoch, GpsTime time) {
    return epoch == Parameter.TOP
        ? dataSet
        : dataSet.value(Parameter.TB, GlonassTime.secondOfDay(time));
  }

  /** A quarter past or a quarter to the hour, as on the air. Midnight is no legal tb. */
  @Override
  public GpsTime next(GpsTime time) {
    return GlonassTime.nearest(
        Math.floorDiv(GlonassTime.secondOfDay(time) + 899, 1800) * 1800L + 900, time);
  }

  private static int frameTime(Subframe first) {
    return (int)
        (3600 * first.raw(Strings.HOUR)
            + 60 * first.raw(Strings.MINUTE)
            + 30 * first.raw(Strings.HALF));
  }

  /** Satellites before GLONASS-M send no date. */
  private static boolean hasDay(Subframe string) {
    return string.id() == 4
        && string.raw(Strings.TYPE) != 0
        && string.raw(Strings.DAY) >= 1
        && string.raw(Strings.DAY) <= GlonassTime.DAYS;
  }

  /** String 4 counts only where it shows that the log has jumped to another day. */
  @Override
  public @Nullable GpsTime stated(Subframe string, GpsTime near) {
    if (string.id() == 1) {
      return string.raw(Strings.HOUR) > 23 || string.raw(Strings.MINUTE) > 59
          ? null
          : GlonassTime.nearest(frameTime(string), near);
    }
    if (!hasDay(string)) {
      return null;
    }
    GpsTime start = GlonassTime.SCALE.floor(near.plus(9), 30).plus(6);
    return string.raw(Strings.DAY) == GlonassTime.day(start)
        ? null
        : GlonassTime.nearest(
            GlonassTime.secondOfDay(start),
            GlonassTime.startNear(string.raw(Strings.DAY), near)
                .plus(GlonassTime.secondOfDay(start)));
  }

  @Override
  public boolean isDue(Subframe string, GpsTime start) {
    return string.id() == GlonassTime.string(start);
  }

  /** From tk, the N_T that follows it, and N4. */
  @Override
  public @Nullable GpsTime day(List<Subframe> heard, @Nullable GpsTime guess) {
    List<Subframe> frames = heard.stream().dropWhile(string -> string.id() != 1).toList();
    Subframe fourth = frames.stream().filter(GlonassModel::hasDay).findFirst().orElse(null);
    if (fourth == null) {
      return frames.stream().anyMatch(string -> string.id() == 4)
          ? dayWithoutNt(frames, guess)
          : null;
    }
    long day = fourth.raw(Strings.DAY);
    Optional<GpsTime> start =
        frames.stream()
            .filter(string -> string.id() == 5 && string.raw("n4") > 0)
            .findFirst()
            .map(fifth -> GlonassTime.start(fifth.raw("n4"), day));
    return start
        .or(() -> Optional.ofNullable(guess).map(near -> GlonassTime.startNear(day, near)))
        .map(midnight -> midnight.plus(frameTime(frames.get(0))))
        .orElse(null);
  }

  /** From tk and N^A, or else from tk and the guess. */
  private static @Nullable GpsTime dayWithoutNt(List<Subframe> frames, @Nullable GpsTime guess) {
    int second = frameTime(frames.get(0));
    Subframe fifth =
        frames.stream()
            .filter(
                string ->
                    string.id() == 5
                        && string.raw("na") >= 1
                        && string.raw("na") <= GlonassTime.DAYS)
            .findFirst()
            .orElse(null);
    if (fifth != null && fifth.raw("n4") > 0) {
      return GlonassTime.start(fifth.raw("n4"), fifth.raw("na")).plus(second);
    }
    if (guess == null) {
      return null;
    }
    GpsTime near = GlonassTime.nearest(second, guess);
    GpsTime named =
        fifth == null ? near : GlonassTime.startNear(fifth.raw("na"), guess).plus(second);
    // The almanac may be that of the day before.
    return Math.abs(near.secondsSince(named) - GlonassTime.DAY) < 60 ? near : named;
  }

  @Override
  public void inspect(Subframe string, GpsTime start, Findings report) {
    int second = GlonassTime.secondOfDay(start);
    if (!isDue(string, start) || second % 2 != 0) {
      report.about(
          Strings.NUMBER,
          string,
          Code.SUBFRAME_ID,
          "This is string "
              + string.id()
              + ", but it starts "
              + second % 30
              + " s into its frame.");
    } else if (string.id() == 1 && frameTime(string) != second) {
      report.about(
          Strings.MINUTE,
          string,
          Code.TIME_TAG,
          "By tk the frame starts at second "
              + frameTime(string)
              + " of its day, but the log says "
              + second
              + ".");
    } else if (hasDay(string) && string.raw(Strings.DAY) != GlonassTime.day(start)) {
      report.about(
          Strings.DAY,
          string,
          Code.WEEK_MISMATCH,
          "N_T is "
              + string.raw(Strings.DAY)
              + ", but the string was sent on day "
              + GlonassTime.day(start)
              + ".");
    } else if (string.id() == 5
        && string.raw("n4") != 0
        && string.raw("n4") != GlonassTime.cycle(start)) {
      report.about(
          Strings.FIFTH.field("n4"),
          string,
          Code.WEEK_MISMATCH,
          "N4 is "
              + string.raw("n4")
              + ", but the string was sent in cycle "
              + GlonassTime.cycle(start)
              + ".");
    } else {
      inspectFrame(string, start, report);
    }
  }

  /** Which almanacs a frame holds: Table 4.1. */
  private static void inspectFrame(Subframe string, GpsTime start, Findings report) {
    int frame = GlonassTime.frame(start) + 1;
    if (string.id() == 3 && string.raw("p3") != (frame == 5 ? 0 : 1)) {
      report.about(
          Strings.THIRD.field("p3"),
          string,
          Code.UNEXPECTED_VALUE,
          "P3 is "
              + string.raw("p3")
              + ", but frame "
              + frame
              + " holds "
              + (frame == 5 ? "four" : "five")
              + " almanacs.");
    }
    long slot = string.layout().equals(Strings.ALMANAC_1) ? string.raw(Strings.SLOT) : 0;
    if (slot >= 1 && slot <= GlonassReader.SLOTS && slot != Strings.slotAt(start)) {
      report.about(
          Strings.SLOT,
          string,
          Code.PAGE_ORDER,
          "This is the almanac of slot "
              + slot
              + ", in the place of slot "
              + Strings.slotAt(start)
              + ".");
    }
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nSymbols "
            + timed.subframe()
            + "\nBit n here is bit 86 - n of the specification; Hamming code ",
        ((GlonassString) timed.subframe()).passes());
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    long raw = timed.subframe().raw(field);
    GpsTime start = timed.start();
    return Optional.ofNullable(
        switch (field.key()) {
          case "tb" ->
              start == null
                  ? "second of GLONASS's day"
                  : GlonassTime.nearest(900 * raw, start) + " in GPS time";
          case "tkHour" -> "of UTC + 3 h";
          case "tau", "tauA" -> "GLONASS time less the satellite's";
          case "gamma" -> "relative frequency offset";
          case "deltaTau" -> "delay of L2 less that of L1";
          case "en" -> "age of the data in days";
          case "ln" -> raw == 0 ? "healthy" : "malfunction";
          case "cn" -> raw == 1 ? "healthy" : "not healthy";
          case "nt", "na" -> "day of the four years, from 1";
          case "n4" -> raw == 0 ? null : "the four years from " + (1992 + 4 * raw);
          case "hn" -> "channel " + (raw > 24 ? raw - 32 : raw);
          case "kp" ->
              List.of(
                      "no leap second this quarter",
                      "a second is added this quarter",
                      "not decided",
                      "a second is dropped this quarter")
                  .get((int) raw);
          default -> null;
        });
  }
}
