package io.lnavkit.broadcast.receive;

import static java.util.Objects.requireNonNull;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Timing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one signal of one satellite stands in its schedule, for the {@link Sequencer}. */
final class Cursor {
  /**
   * How far the stream may be ahead of a message that follows its predecessor directly, and of any
   * other.
   */
  static final int LAG_SECONDS = 4;

  private static final int LONGEST_LAG_SECONDS = 12;

  /** How much longer its messages are than the stream counts them. */
  final int lead;

  final Family family;
  final SignalSpec signal;
  final Timing timing;
  final List<Subframe> heard = new ArrayList<>();
  @Nullable GpsTime start;
  @Nullable Subframe last;

  /** The start of {@link #last}, where {@link #start} may be that of a lost message. */
  @Nullable GpsTime passed;

  /** Those of the stream at the last message. */
  long ticks;

  /** The last result of {@link #after}. */
  private long onGrid = Long.MIN_VALUE;

  Cursor(SignalSpec signal) {
    lead = signal.family().subframeSeconds() - Sequencer.MESSAGE_SECONDS;
    family = signal.family();
    this.signal = signal;
    timing = requireNonNull(signal.dating().timing());
  }

  GpsTime from(GpsTime time) {
    return new GpsTime(signal.frames().nextSlot(1000 * time.seconds()) / 1000);
  }

  /** From one start on the grid to the next, only a leap second needs a closer look. */
  GpsTime after(GpsTime time) {
    GpsTime next = time.plus(family.subframeSeconds());
    if (time.seconds() != onGrid
        || signal.time().offsetSeconds(next) != signal.time().offsetSeconds(time)) {
      next = from(next);
    }
    onGrid = next.seconds();
    return next;
  }

  boolean isDue(Subframe message, GpsTime time) {
    return !message.isIntact() || timing.isDue(message, time);
  }

  /** Whether the message is the one that is due after the last, and that was not long ago. */
  boolean runsOn(Subframe message, GpsTime clock) {
    return start != null
        && clock.secondsSince(after(start)) <= LAG_SECONDS
        && isDue(message, after(start));
  }

  GpsTime infer(Subframe message, @Nullable GpsTime previous, GpsTime clock) {
    GpsTime before =
        previous != null && previous.secondsSince(clock) <= family.frameSeconds() ? previous : null;
    GpsTime first = null;
    if (before != null) {
      first = after(before);
      if (clock.secondsSince(first) <= LAG_SECONDS && isDue(message, first)) {
        return first;
      }
      if (clock.secondsSince(before) <= LAG_SECONDS
          && last != null
          && message.id() == last.id()
          && message.equals(last)) {
        return before;
      }
    }
    GpsTime earliest = from(clock.plus(-LONGEST_LAG_SECONDS));
    first = first == null || first.isBefore(earliest) ? earliest : first;
    GpsTime best = null;
    for (GpsTime time = first;
        time.secondsSince(first) < family.frameSeconds();
        time = after(time)) {
      if (isDue(message, time)
          && (best == null
              || Math.abs(time.secondsSince(clock)) < Math.abs(best.secondsSince(clock)))) {
        best = time;
      }
    }
    return best == null ? first : best;
  }

  /**
   * The start of the first message that is held, as the stream counts it. It is counted back from
   * the first that states its own.
   */
  @Nullable GpsTime firstStart(@Nullable GpsTime guess) {
    GpsTime day = timing.day(heard.stream().filter(Subframe::isIntact).toList(), guess);
    for (int i = 0; day != null && i < heard.size(); i++) {
      GpsTime time = heard.get(i).isIntact() ? timing.stated(heard.get(i), day) : null;
      if (time != null) {
        for (int earlier = i - 1; earlier >= 0; earlier--) {
          time = lastDue(heard.get(earlier), time);
        }
        return time.plus(lead);
      }
    }
    return null;
  }

  private GpsTime lastDue(Subframe message, GpsTime before) {
    int step = family.subframeSeconds();
    for (int back = step; back <= family.frameSeconds(); back += step) {
      if (isDue(message, before.plus(-back))) {
        return before.plus(-back);
      }
    }
    return before.plus(-step);
  }
}
