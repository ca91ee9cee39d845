package io.lnavkit.cnav;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Times;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The rules on the run of one satellite's frames. */
final class Cnav2Watch implements Consumer<TimedSubframe> {
  /**
   * The most seconds from one of these pages to the next (IS-QZSS-PNT-005 Table 4.2.1-1). GPS sets
   * no limit.
   */
  private static final SortedMap<Integer, Integer> INTERVALS =
      new TreeMap<>(Map.of(1, 144, 2, 144, 61, 720));

  private final GnssSystem system;
  private final Findings report;
  private final BiConsumer<Subframe, GpsTime> fit;

  /** Since when each of those pages has not come. */
  private final Map<Integer, Long> missed = new HashMap<>();

  /** When each toe was last sent, by its low eight bits. */
  private final Map<Long, Long> sent = new HashMap<>();

  private long toe = -1;
  private long next = -1;

  Cnav2Watch(GnssSystem system, Findings report, BiConsumer<Subframe, GpsTime> fit) {
    this.system = system;
    this.report = report;
    this.fit = fit;
  }

  @Override
  public void accept(TimedSubframe timed) {
    long now = Times.second(timed);
    fit.accept(timed.subframe(), requireNonNull(timed.start()));
    if (system == GnssSystem.GPS) {
      checkToe(timed.subframe(), now);
    }
    if (system == GnssSystem.QZSS && now != next - Cnav2.SECONDS) {
      checkIntervals(timed.subframe().id(), now);
    }
    next = now + Cnav2.SECONDS;
  }

  /** IS-GPS-800J 3.5.3 and 3.5.5.2. */
  private void checkToe(Subframe frame, long now) {
    Field field = frame.layout().field("toe");
    Long before = sent.put(frame.raw(field) & 0xFF, now);
    if (frame.raw(field) != toe
        && before != null
        && now > before
        && now - before < Cnav2.FAMILY.assemblySeconds()) {
      report.about(
          field,
          frame,
          Code.IOD_REUSED,
          "This toe was given up "
              + (now - before)
              + " s ago, and must not come again within six hours.");
    }
    toe = frame.raw(field);
  }

  private void checkIntervals(int page, long now) {
    INTERVALS.forEach(
        (due, seconds) -> {
          if (page == due || now != next) {
            missed.put(due, page == due ? now + Cnav2.SECONDS : now);
          }
          if (now + Cnav2.SECONDS - missed.getOrDefault(due, now) == seconds) {
            report.add(
                Code.PAGE_ORDER,
                "There has been no page " + due + " in " + seconds + " s of unbroken reception.");
          }
        });
  }
}
