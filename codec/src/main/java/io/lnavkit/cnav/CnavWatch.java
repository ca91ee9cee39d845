package io.lnavkit.cnav;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Times;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rules on the run of one satellite's messages, whose order is free. */
final class CnavWatch implements Consumer<TimedSubframe> {

  private static final List<String> CLOCK =
      List.of("af0", "af1", "af2", "uraNed0", "uraNed1", "uraNed2");
  private static final List<String> NEEDED = List.of("type 10", "type 11", "a clock");

  /** The last message of one type, and since when that type has had its epochs. */
  private record Heard(Subframe message, long since, long last) {}

  private final Findings report;
  private final BiConsumer<Subframe, GpsTime> fit;
  private final boolean gps;
  private final Map<Integer, Heard> heard = new TreeMap<>();

  /** For each of {@link #NEEDED}, how many messages in a row have been others. */
  private final int[] absent = new int[NEEDED.size()];

  private long next = -1;
  private long lastDefault = -1;

  CnavWatch(Findings report, BiConsumer<Subframe, GpsTime> fit, boolean gps) {
    this.report = report;
    this.fit = fit;
    this.gps = gps;
  }

  @Override
  public void accept(TimedSubframe timed) {
    Subframe message = timed.subframe();
    long now = Times.second(timed);
    boolean clock = message.layout().find("toc").isPresent();
    int kind =
        message.layout().equals(CnavLayouts.EPHEMERIS_1)
            ? 0
            : message.layout().equals(CnavLayouts.EPHEMERIS_2) ? 1 : clock ? 2 : -1;
    checkIntervals(message, now, kind);
    if (kind < 0) {
      return;
    }
    heard
        .values()
        .removeIf(other -> Math.abs(now - other.last) > message.family().assemblySeconds());
    Heard before = heard.get(message.id());
    Heard own =
        new Heard(
            message,
            before != null && disagreement(before.message, message) == null ? before.since : now,
            now);
    heard.put(message.id(), own);
    checkEpochs(own);
    if (clock && message.id() != 30) {
      checkClock(message);
    }
    if (kind == 0) {
      fit.accept(message, requireNonNull(timed.start()));
    }
  }

  /** Table 30-XII, and IS-QZSS-PNT-005 Table 4.3.1-1: each comes once in any four messages. */
  private void checkIntervals(Subframe message, long now, int kind) {
    int step = message.family().subframeSeconds();
    if (now == next - step) {
      return;
    }
    if (now != next) {
      Arrays.fill(absent, 0);
    }
    next = now + step;
    lastDefault = message.layout().equals(CnavLayouts.DEFAULT) ? now : lastDefault;
    int frame = message.family().frameSeconds();
    for (int i = 0; i < absent.length; i++) {
      absent[i] = i == kind ? 0 : absent[i] + 1;
      if (absent[i] == frame / step && now - lastDefault >= frame) {
        report.add(
            Code.PAGE_ORDER,
            "There has been no message of "
                + NEEDED.get(i)
                + " for over "
                + frame
                + " s of unbroken reception.");
      } else if (absent[i] == frame / step && gps) {
        report.add(
            Code.MARGINAL,
            "The default message stands in the place of "
                + NEEDED.get(i)
                + ", which marks the signal as marginal.");
      }
    }
  }

  private static Field epoch(Subframe message) {
    return message.layout().find("toe").orElseGet(() -> message.layout().field("toc"));
  }

  /** Returns the field of the second message by which the two are not of one data set, if any. */
  private static @Nullable Field disagreement(Subframe one, Subframe other) {
    if (one.raw(epoch(one)) != other.raw(epoch(other))) {
      return epoch(other);
    }
    return other
        .layout()
        .find("top")
        .filter(top -> one.layout().find("top").isPresent() && one.raw("top") != other.raw(top))
        .orElse(null);
  }

  /** A cutover mixes two data sets for up to four messages (6.4.6.2.2, 30.3.4.4). */
  private void checkEpochs(Heard own) {
    for (Heard other : heard.values()) {
      Field field = disagreement(other.message, own.message);
      if (field != null
          && other.last - Math.max(own.since, other.since) >= own.message.family().frameSeconds()) {
        report.about(
            field,
            own.message,
            Code.IOD_MISMATCH,
            "For longer than a cutover, "
                + field.name()
                + " of type "
                + own.message.id()
                + " has not been that of type "
                + other.message.id()
                + ".");
        return;
      }
    }
  }

  /** A receiver takes its clock from any of these types (30.3.3.2.1). */
  private void checkClock(Subframe message) {
    Heard first =
        heard.getOrDefault(
            30,
            heard.values().stream()
                .filter(other -> other.message.id() > 30)
                .findFirst()
                .orElseThrow());
    for (String key : disagreement(first.message, message) == null ? CLOCK : List.<String>of()) {
      if (first.message.raw(key) != message.raw(key)) {
        Field field = message.layout().field(key);
        report.about(
            field,
            message,
            key.startsWith("ura") ? Code.STATUS_CHANGED : Code.DATA_CHANGED,
            field.name()
                + " is "
                + field.describe(message.value(key))
                + ", but type "
                + first.message.id()
                + " has "
                + field.describe(first.message.value(key))
                + " under the same toc.");
      }
    }
  }
}
