package io.lnavkit.broadcast.receive;

import static java.util.Objects.requireNonNullElse;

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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Dates the messages of families in which most tell no time. Such a message follows the last one of
 * its satellite; after a gap, it takes the nearest place that the schedule has for its kind. Until
 * some time is known, messages are held back.
 *
 * <p>A time that one satellite states against the rest of the stream is only a claim. It dates that
 * satellite's messages, and becomes the stream's when another satellite states it too.
 */
public final class Sequencer {
  private static final int MOST_HELD = 8192;

  /**
   * A receiver logs a message, and its own time beside it, when the message has ended. So the
   * stream counts each as starting this long before its end, whatever its length.
   */
  static final int MESSAGE_SECONDS = 2;

  /** How far the receiver's count of frames may be from the log's time, and still hold. */
  private static final int COUNT_SECONDS = 60;

  private static final Set<Code> OF_A_STREAM =
      Set.of(Code.BIT_SLIP, Code.POLARITY_FLIP, Code.SYNC_LOST, Code.RECORD_DAMAGED);

  private final BiConsumer<TimedSubframe, Boolean> dated;
  private final Runnable overflow;
  private final Consumer<Finding> findings;
  private final ByChannel<Cursor> named =
      new ByChannel<>((satellite, signal) -> new Cursor(signal));
  private final Map<Signal, Cursor> unnamed = new HashMap<>();
  private final List<Runnable> held = new ArrayList<>();
  private final Set<Cursor> waiting = new LinkedHashSet<>();

  /** The start of the latest message, as far as the stream tells. */
  private @Nullable GpsTime now;

  /** The channel of a bit stream, whose findings come without a time. */
  private @Nullable Cursor stream;

  /** How often something has told {@link #now}. */
  private long ticks;

  /** Whether the log has times of its own. */
  private boolean clocked;

  /** Whether it has given one since the last message that was counted. */
  private boolean justClocked;

  private @Nullable Claim claim;

  /**
   * The start of the latest message of {@link #countedFamily}, by the receiver's count of frames.
   */
  private @Nullable GpsTime counted;

  private @Nullable Family countedFamily;

  /** Whether the next message is the one that was counted. */
  private boolean isCounted;

  /**
   * The start of a satellite's latest message by its own word.
   *
   * @param ticks those of the stream when the claim was first made
   */
  private record Claim(@Nullable Satellite satellite, GpsTime start, long ticks) {}

  /**
   * Makes one for a stream.
   *
   * @param dated takes each message, and whether its time is only its satellite's claim
   * @param overflow is run when no more messages can be held, and must {@link #release} them
   */
  public Sequencer(
      BiConsumer<TimedSubframe, Boolean> dated, Consumer<Finding> findings, Runnable overflow) {
    this.overflow = overflow;
    this.dated = dated;
    this.findings = findings;
  }

  /** Takes a time that the log itself gives. */
  public void clock(GpsTime time) {
    if (!held.isEmpty()) {
      release(time);
    }
    tell(time.plus(-MESSAGE_SECONDS));
    clocked = true;
    justClocked = true;
    claim = null;
    if (counted != null && Math.abs(counted.secondsSince(time)) > COUNT_SECONDS) {
      counted = null;
    }
  }

  /**
   * Says that the next message of this family starts so long after its last one, as a receiver's
   * count of frames tells.
   */
  public void elapsed(Family family, long seconds) {
    if (!held.isEmpty() && seconds >= family.frameSeconds()) {
      release(null);
    }
    if (held.isEmpty()) {
      count(family, seconds);
    } else {
      held.add(() -> count(family, seconds));
    }
  }

  /**
   * Says that the next message of a bit stream starts so long after its last, by the bits between
   * them.
   */
  public void resumes(long seconds) {
    Cursor channel = stream;
    if (channel == null) {
      return;
    }
    Runnable move =
        () -> {
          if (channel.passed != null) {
            channel.start = channel.passed.plus(seconds - channel.family.subframeSeconds());
            claim = null;
            tell(channel.start.plus(channel.lead));
          }
        };
    if (held.isEmpty()) {
      move.run();
    } else {
      held.add(move);
    }
  }

  private void count(Family family, long seconds) {
    GpsTime time = counted == null || !family.equals(countedFamily) ? null : counted.plus(seconds);
    long ahead = time == null || now == null ? 0 : time.secondsSince(now);
    // The count starts again each week, so a time that the log has just given goes before it.
    counted = justClocked && Math.abs(ahead) > COUNT_SECONDS ? null : time;
    countedFamily = family;
    isCounted = true;
    // A message out of turn is counted up to a frame too late.
    if (counted != null && ahead >= family.frameSeconds()) {
      tell(counted);
    }
  }

  private void tell(GpsTime time) {
    now = time;
    ticks++;
  }

  /** Takes a message without a time, of a signal that has a {@link Timing}. */
  public void subframe(TimedSubframe timed, SignalSpec signal) {
    Satellite satellite = timed.satellite();
    Cursor channel =
        satellite != null
            ? named.get(satellite, signal)
            : unnamed.computeIfAbsent(signal, key -> new Cursor(signal));
    stream = satellite == null ? channel : null;
    if (now != null) {
      pass(channel, timed);
      return;
    }
    held.add(() -> pass(channel, timed));
    waiting.add(channel);
    channel.heard.add(timed.subframe());
    now = channel.firstStart(null);
    if (now != null) {
      release(null);
    } else if (held.size() >= MOST_HELD) {
      overflow.run();
    }
  }

  /**
   * Takes a finding if it is about a bit stream of such messages, and places it at the one that is
   * due next.
   */
  public boolean takes(Finding finding) {
    Cursor channel = stream;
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
   * came. Says whether the guess dated them.
   */
  public boolean release(@Nullable GpsTime guess) {
    boolean unknown = now == null;
    for (Cursor channel : waiting) {
      now = now == null ? channel.firstStart(guess) : now;
      channel.heard.clear();
    }
    waiting.clear();
    held.forEach(Runnable::run);
    held.clear();
    return unknown && now != null;
  }

  /** Forgets the time, for another input. */
  public void clear() {
    now = null;
    stream = null;
    claim = null;
    counted = null;
    clocked = false;
    named.clear();
    unnamed.clear();
  }

  private void pass(Cursor channel, TimedSubframe timed) {
    GpsTime agreed = now;
    boolean byCount = isCounted && channel.family.equals(countedFamily);
    isCounted = false;
    if (agreed == null) {
      dated.accept(timed, false);
      return;
    }
    Subframe message = timed.subframe();
    GpsTime count = byCount ? counted : null;
    Claim open = claim;
    boolean own = open != null && Objects.equals(open.satellite, timed.satellite());
    // Without a clock, a claim may be all that shows a gap in the log.
    boolean byClaim =
        own
            || (open != null
                && !clocked
                && count == null
                && !channel.runsOn(message, agreed.plus(-channel.lead)));
    GpsTime clock =
        (open != null && byClaim ? open.start : requireNonNullElse(count, agreed))
            .plus(-channel.lead);
    GpsTime before = channel.start;
    if (before != null
        && before.secondsSince(clock) > Cursor.LAG_SECONDS
        && (count != null || channel.ticks != ticks)) {
      // The stream has shown that the last message was out of turn.
      before = null;
    }
    GpsTime stated = message.isIntact() ? channel.timing.stated(message, clock) : null;
    GpsTime start = stated != null ? stated : channel.infer(message, before, clock);
    boolean follows =
        before != null
            && before.isBefore(start)
            && start.secondsSince(before) <= channel.family.subframeSeconds() + 1;
    boolean claimed = byClaim;
    if (stated != null) {
      claimed =
          !weigh(timed.satellite(), stated.plus(channel.lead), requireNonNullElse(count, agreed));
    } else if (follows && clock.isBefore(start)) {
      // A place that was only guessed must not move the other satellites.
      if (open != null && byClaim) {
        claim = new Claim(open.satellite, start.plus(channel.lead), open.ticks);
      } else {
        tell(start.plus(channel.lead));
      }
    }
    if (byCount) {
      justClocked = false;
      counted = !claimed && (stated != null || (count == null && follows)) ? start : count;
    }
    channel.start = start;
    channel.last = message;
    channel.passed = start;
    channel.ticks = ticks;
    dated.accept(
        start.seconds() < 0 ? timed : timed.withTime(start.week(), start.secondOfWeek()), claimed);
  }

  /** Takes a start that a message states, and says whether the stream agrees or now follows it. */
  private boolean weigh(@Nullable Satellite satellite, GpsTime stated, GpsTime clock) {
    Claim open = claim;
    boolean own = open != null && Objects.equals(open.satellite, satellite);
    boolean again =
        open != null
            && !stated.isBefore(open.start.plus(-Cursor.LAG_SECONDS))
            && stated.secondsSince(open.start) <= (own ? COUNT_SECONDS : Cursor.LAG_SECONDS);
    long ahead = stated.secondsSince(clock);
    if (Math.abs(ahead) <= MESSAGE_SECONDS
        || (open != null && again && (!own || open.ticks == ticks))) {
      claim = own || again ? null : open;
      tell(ahead < 0 && ahead >= -MESSAGE_SECONDS ? clock : stated);
      return true;
    }
    claim = new Claim(satellite, stated, ticks);
    return false;
  }
}
