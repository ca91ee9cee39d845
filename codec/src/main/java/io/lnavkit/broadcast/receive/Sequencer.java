package io.lnavkit.broadcast.receive;

import static java.util.Objects.requireNonNull;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.ByChannel;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Dates the messages of families in which most tell no time. Such a message follows the last one of
 * its satellite; after a gap, it takes the nearest place that the schedule has for its kind. Until
 * some time is known, messages are held back.
 */
public final class Sequencer {
  private static final int MOST_HELD = 8192;

  /**
   * How far the stream may be ahead of a message that follows its predecessor directly, and of any
   * other.
   */
  private static final int LAG_SECONDS = 4;

  private static final int LONGEST_LAG_SECONDS = 12;

  /** A receiver logs a message, and its own time beside it, when the message has ended. */
  private static final int MESSAGE_SECONDS = 2;

  private static final Set<Code> OF_A_STREAM =
      Set.of(Code.BIT_SLIP, Code.POLARITY_FLIP, Code.SYNC_LOST, Code.RECORD_DAMAGED);

  private final Consumer<TimedSubframe> dated;
  private final Consumer<Finding> findings;
  private final ByChannel<Channel> named =
      new ByChannel<>((satellite, signal) -> new Channel(signal));
  private final Map<Signal, Channel> unnamed = new HashMap<>();
  private final List<Runnable> held = new ArrayList<>();
  private final Set<Channel> waiting = new LinkedHashSet<>();

  /** The start of the latest message, as far as the stream tells. */
  private @Nullable GpsTime now;

  /** The channel of a bit stream, whose findings come without a time. */
  private @Nullable Channel stream;

  public Sequencer(Consumer<TimedSubframe> dated, Consumer<Finding> findings) {
    this.dated = dated;
    this.findings = findings;
  }

  /** Takes a time that the log itself gives. */
  public void clock(GpsTime time) {
    if (!held.isEmpty()) {
      release(time);
    }
    now = time.plus(-MESSAGE_SECONDS);
  }

  /**
   * Says that the next message of this family starts so long after its last one, as a receiver's
   * count of frames tells.
   */
  public void elapsed(Family family, long seconds) {
    if (!held.isEmpty()) {
      release(null);
    }
    named.values().stream()
        .filter(channel -> channel.family.equals(family))
        .map(channel -> channel.start)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .ifPresent(last -> now = last.plus(seconds));
  }

  /** Takes a message without a time, of a signal that has a {@link Timing}. */
  public void subframe(TimedSubframe timed, SignalSpec signal) {
    Satellite satellite = timed.satellite();
    Channel channel =
        satellite != null
            ? named.get(satellite, signal)
            : unnamed.computeIfAbsent(signal, key -> new Channel(signal));
    stream = satellite == null ? channel : null;
    if (now != null) {
      pass(channel, timed);
      return;
    }
    held.add(() -> pass(channel, timed));
    waiting.add(channel);
    channel.heard.add(timed.subframe());
    now = channel.firstStart(null);
    if (now != null || held.size() >= MOST_HELD) {
      release(null);
    }
  }

  /**
   * Takes a finding if it is about a bit stream of such messages, and places it at the one that is
   * due next.
   */
  public boolean takes(Finding finding) {
    Channel channel = stream;
    if (channel == null
        || finding.secondOfWeek().isPresent()
        || !OF_A_STREAM.contains(finding.code())) {
      return false;
    }
    Runnable place =
        () -> {
          GpsTime due = channel.start == null ? null : channel.after(channel.start);
          findings.accept(due == null ? finding : finding.at(null, due.week(), due.secondOfWeek()));
          if (finding.code() == Code.RECORD_DAMAGED) {
            channel.start = due;
          }
        };
    if (held.isEmpty()) {
      place.run();
    } else {
      held.add(place);
    }
    return true;
  }

  /**
   * Passes on what is held: dated if the messages and the guess of their date allow it, else as it
   * came.
   */
  public void release(@Nullable GpsTime guess) {
    for (Channel channel : waiting) {
      now = now == null ? channel.firstStart(guess) : now;
      channel.heard.clear();
    }
    waiting.clear();
    held.forEach(Runnable::run);
    held.clear();
  }

  /** Forgets the time, for another input. */
  public void clear() {
    now = null;
    stream = null;
    named.clear();
    unnamed.clear();
  }

  private void pass(Channel channel, TimedSubframe timed) {
    GpsTime clock = now;
    if (clock == null) {
      dated.accept(timed);
      return;
    }
    Subframe message = timed.subframe();
    GpsTime stated = message.isIntact() ? channel.timing.stated(message, clock) : null;
    GpsTime start = stated != null ? stated : channel.infer(message, clock);
    // A place that was only guessed must not move the other satellites.
    if (stated != null
        || (clock.isBefore(start)
            && channel.start != null
            && start.secondsSince(channel.start) <= MESSAGE_SECONDS)) {
      now = start;
    }
    channel.start = start;
    channel.last = message;
    dated.accept(start.seconds() < 0 ? timed : timed.withTime(start.week(), start.secondOfWeek()));
  }

  /** One signal of one satellite. */
  private static final class Channel {
    final Family family;
    final SignalSpec signal;
    final Timing timing;
    final List<Subframe> heard = new ArrayList<>();
    @Nullable GpsTime start;
    @Nullable Subframe last;

    /** The last result of {@link #after}. */
    private long onGrid = Long.MIN_VALUE;

    Channel(SignalSpec signal) {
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

    GpsTime infer(Subframe message, GpsTime clock) {
      GpsTime before =
          start != null && start.secondsSince(clock) <= family.frameSeconds() ? start : null;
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
     * The start of the first message that is held, counted back from the first that states its own.
     */
    @Nullable GpsTime firstStart(@Nullable GpsTime guess) {
      GpsTime day = timing.day(heard.stream().filter(Subframe::isIntact).toList(), guess);
      for (int i = 0; day != null && i < heard.size(); i++) {
        GpsTime time = heard.get(i).isIntact() ? timing.stated(heard.get(i), day) : null;
        if (time != null) {
          for (int earlier = i - 1; earlier >= 0; earlier--) {
            time = lastDue(heard.get(earlier), time);
          }
          return time;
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
}
