package io.lnavkit.broadcast;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.receive.Sequencer;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives week and second to subframes that lack them. The second comes from the time count; the week
 * from the log's own time or from a subframe that tells it.
 *
 * <p>While the week is in doubt (at the start, after a jump in time, or after a week that
 * disagrees), subframes are held back until a second opinion arrives. So one false week dates
 * nothing wrongly, and {@code verify} can see it.
 */
public final class Dater extends ForwardingSink {
  /** The width of the weeks that {@link Era} resolves. A wider one names its era itself. */
  private static final int ERA_BITS = 10;

  private static final int MOST_HELD = 8192;
  private static final int MOST_LEFT = 8;
  private static final int LARGEST_STEP_SECONDS = 3600;

  private final Era era;
  private final Notes notes;
  private final Sequencer sequencer =
      new Sequencer(this::sequenced, this::place, this::releaseUntimed);
  private final List<TimedSubframe> held = new ArrayList<>();
  private final List<Finding> heldFindings = new ArrayList<>();
  private @Nullable GpsTime reference;
  private @Nullable GpsTime candidate;

  /** The references from which the time has jumped away, the latest first. */
  private final Deque<GpsTime> left = new ArrayDeque<>();

  // Those of the reference, kept so that the usual subframe needs no division.
  private int referenceWeek;
  private int referenceSecond;

  /** Of the last subframe whose family tells the time in each. */
  private @Nullable Family family;

  private @Nullable SignalSpec familySignal;

  private boolean doubtful;
  private boolean eraKnown;

  public Dater(Era era, Notes notes, Sink next) {
    super(next);
    this.era = era;
    this.notes = notes;
  }

  /**
   * Takes a time that the log itself gives, and returns it in the era that the user stated, if any.
   */
  public GpsTime logTime(GpsTime time) {
    GpsTime stated = era.stated() ? GpsTime.of(era.week(time.week()), time.secondOfWeek()) : time;
    sequencer.clock(stated);
    if (candidate != null
        && candidate.nearestWeek(stated.week(), ERA_BITS)
            != candidate.nearest(stated.secondOfWeek()).week()
        && eraKnown) {
      release(candidate);
    }
    eraKnown = true;
    release(stated);
    return stated;
  }

  /**
   * Says that the next message of a family whose messages seldom tell the time starts so long after
   * its last one.
   */
  public void elapsed(Family family, long seconds) {
    sequencer.elapsed(family, seconds);
  }

  /** Says that the next message of a bit stream starts so long after its last one. */
  public void resumes(long seconds) {
    sequencer.resumes(seconds);
  }

  /** Takes a subframe on its satellite's usual signal, of which nothing else is known. */
  public void subframe(Satellite satellite, Subframe subframe) {
    SignalSpec signal = familySignal;
    int second =
        signal != null && subframe.family().equals(family) && subframe.isIntact()
            ? subframe.startSecond()
            : TimedSubframe.UNKNOWN;
    if (signal != null
        && second >= 0
        && runsOn(second, signal.dating().sentWeek(subframe), signal)) {
      next.subframe(
          new TimedSubframe(satellite, referenceWeek, second, subframe)
              .withMillisecond(signal.dating().millisecond(subframe)));
    } else {
      subframe(
          new TimedSubframe(satellite, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, subframe));
    }
  }

  @Override
  public void subframe(TimedSubframe received) {
    SignalSpec signal = SignalList.of(received);
    boolean tellsTime = signal.dating().isCounted();
    if (tellsTime) {
      family = signal.family();
      familySignal = signal;
    }
    if (!tellsTime
        && received.secondOfWeek() == TimedSubframe.UNKNOWN
        && received.week() == TimedSubframe.UNKNOWN) {
      sequencer.subframe(received, signal);
    } else {
      date(received, signal);
    }
  }

  /** One satellite's claim must not date the subframes of others. */
  private void sequenced(TimedSubframe timed, boolean claimed) {
    if (claimed && reference != null && timed.week() != TimedSubframe.UNKNOWN) {
      next.subframe(timed);
    } else {
      date(timed, SignalList.of(timed));
    }
  }

  private void releaseUntimed() {
    boolean byToday = reference == null && !era.stated();
    if (sequencer.release(reference != null ? reference : era.date()) && byToday) {
      notes.warning(
          "The input tells only part of its date, so it is taken to lie nearest to "
              + era.date().date().toLocalDate()
              + ". Use --near with its day.");
    }
  }

  private void date(TimedSubframe received, SignalSpec signal) {
    Subframe subframe = received.subframe();

    boolean counted = received.secondOfWeek() == TimedSubframe.UNKNOWN && subframe.isHeaderIntact();
    TimedSubframe timed =
        counted ? received.withMillisecond(signal.dating().millisecond(subframe)) : received;
    int second = counted ? subframe.startSecond() : timed.secondOfWeek();
    if (timed.week() != TimedSubframe.UNKNOWN) {
      if (second != TimedSubframe.UNKNOWN) {
        eraKnown = true;
        release(GpsTime.of(timed.week(), second));
      }
      next.subframe(second == timed.secondOfWeek() ? timed : timed.withTime(timed.week(), second));
      return;
    }
    int sentWeek =
        second != TimedSubframe.UNKNOWN && subframe.isIntact()
            ? signal.dating().sentWeek(subframe)
            : -1;
    if (second != TimedSubframe.UNKNOWN && runsOn(second, sentWeek, signal)) {
      next.subframe(timed.withTime(referenceWeek, second));
    } else {
      weigh(timed, signal, second, sentWeek);
    }
  }

  /**
   * Whether a subframe simply runs on from the last within its week. If so, it becomes the
   * reference.
   */
  private boolean runsOn(int second, int sentWeek, SignalSpec signal) {
    if (!isSettled()
        || Math.abs(second - referenceSecond) > LARGEST_STEP_SECONDS
        || (sentWeek >= 0
            && sentWeek != (referenceWeek & ((1 << signal.dating().weekBits()) - 1)))) {
      return false;
    }
    if (second != referenceSecond) {
      referenceSecond = second;
      reference = GpsTime.of(referenceWeek, second);
    }
    return true;
  }

  private boolean isSettled() {
    return reference != null && referenceWeek >= 0 && held.isEmpty() && heldFindings.isEmpty();
  }

  /** For a subframe that does not run on. */
  private void weigh(TimedSubframe timed, SignalSpec signal, int second, int statedWeek) {
    Subframe subframe = timed.subframe();
    GpsTime expected =
        reference == null || second == TimedSubframe.UNKNOWN ? null : reference.nearest(second);
    int bits = signal.dating().weekBits();
    int mask = (1 << bits) - 1;
    int sentWeek = statedWeek;
    boolean mayBeOld = sentWeek >= 0 && signal.week().mayHoldLastWeek(subframe, second);
    GpsTime anchor = reference != null ? reference : candidate;
    if (mayBeOld
        && anchor != null
        && ((sentWeek + 1 - anchor.nearest(second).week()) & mask) == 0) {
      sentWeek = (sentWeek + 1) & mask;
    }
    if (expected != null && reference != null && expected.seconds() >= 0) {
      boolean close = held.isEmpty() && continues(reference, second);
      if (sentWeek < 0 ? close : sentWeek == (expected.week() & mask)) {
        release(expected);
        next.subframe(timed.withTime(expected.week(), second));
        return;
      }
    }
    if (sentWeek >= 0) {
      eraKnown |= bits > ERA_BITS;
      propose(
          GpsTime.of(
              bits > ERA_BITS
                  ? sentWeek
                  : eraKnown && reference != null && !era.stated()
                      ? reference.nearestWeek(sentWeek, bits)
                      : era.week(sentWeek),
              second),
          mayBeOld);
    }
    held.add(timed.withTime(TimedSubframe.UNKNOWN, second));

    if (held.size() >= MOST_HELD) {
      settleUnconfirmed();
    }
  }

  @Override
  public void finding(Finding finding) {
    if (!sequencer.takes(finding)) {
      place(finding);
    }
  }

  private void place(Finding finding) {
    if (finding.secondOfWeek().isEmpty() || finding.time().isPresent()) {
      next.finding(finding);
    } else if (held.isEmpty() && reference != null) {
      next.finding(dated(finding, reference));
    } else {
      heldFindings.add(finding);

      if (heldFindings.size() >= MOST_HELD) {
        settleUnconfirmed();
      }
    }
  }

  private static Finding dated(Finding finding, @Nullable GpsTime near) {
    int second = finding.secondOfWeek().orElseThrow();
    return near == null
        ? finding
        : finding.at(finding.satellite().orElse(null), near.nearest(second).week(), second);
  }

  /**
   * Passes on what waits for a second opinion, dated as well as it can be now. For a live stream,
   * which must not lag.
   */
  public void releaseHeld() {
    if (!held.isEmpty() || !heldFindings.isEmpty()) {
      settleUnconfirmed();
    }
  }

  /** A week that may be old is that of a data set which went on air before the week began. */
  private void propose(GpsTime time, boolean mayBeOld) {
    GpsTime earlier = candidate;
    boolean wasInDoubt = doubtful;
    doubtful = mayBeOld && (earlier == null ? reference == null : doubtful);
    if (earlier == null) {
      candidate = time;
    } else if (wasInDoubt && earlier.nearest(time.secondOfWeek()).week() + 1 == time.week()) {
      candidate = time;
      doubtful = false;
      settle();
    } else if (!earlier.equals(time)) {
      if (earlier.nearest(time.secondOfWeek()).equals(time)) {
        settle();
      } else if (reference != null || !continues(earlier, time.secondOfWeek())) {
        settleUnconfirmed();
        candidate = time;
      } else {
        // Two first opinions that differ: the next decides.
        candidate = time;
      }
    }
  }

  private static boolean continues(GpsTime time, int secondOfWeek) {
    return Math.abs(time.nearest(secondOfWeek).secondsSince(time)) <= LARGEST_STEP_SECONDS;
  }

  /** A lone week counts for less than an established one from which the time count runs on. */
  private void settleUnconfirmed() {
    if (candidate != null && reference != null && continues(reference, candidate.secondOfWeek())) {
      candidate = null;
    }
    settle();
  }

  private void settle() {
    if (candidate != null && doubtful) {
      GpsTime later = candidate.plus(GpsTime.SECONDS_PER_WEEK);
      if (era.stated() && Math.abs(later.secondsSince(era.date())) < 2 * 86_400) {
        candidate = later;
      } else if (!era.stated() || Math.abs(candidate.secondsSince(era.date())) >= 2 * 86_400) {
        notes.note(
            "The input starts at "
                + candidate
                + ", unless its data sets went on air in the week before and hold that; then it"
                + " starts a week later. --near with the day settles it.");
      }
    }
    if (candidate != null && !eraKnown) {
      era.explain(candidate.week(), notes);
      eraKnown = true;
    }
    release(candidate != null ? candidate : reference);
  }

  /**
   * The time of a held second. One that runs on from an earlier reference, and not from the new
   * time, stays with it: the jump was another satellite's.
   */
  private GpsTime nearest(GpsTime time, int second) {
    return Stream.concat(Stream.of(time, reference), left.stream())
        .filter(near -> near != null && continues(near, second))
        .findFirst()
        .orElse(time)
        .nearest(second);
  }

  private void release(@Nullable GpsTime time) {
    if (!held.isEmpty()) {
      for (TimedSubframe timed : held) {
        int second = timed.secondOfWeek();
        next.subframe(
            time == null || second == TimedSubframe.UNKNOWN
                ? timed
                : timed.withTime(nearest(time, second).week(), second));
      }
      held.clear();
    }
    if (!heldFindings.isEmpty()) {
      heldFindings.forEach(
          finding ->
              next.finding(
                  dated(
                      finding,
                      time == null ? null : nearest(time, finding.secondOfWeek().orElseThrow()))));
      heldFindings.clear();
    }
    candidate = null;
    doubtful = false;
    if (reference != null
        && time != null
        && Math.abs(time.secondsSince(reference)) > LARGEST_STEP_SECONDS) {
      left.addFirst(reference);
      if (left.size() > MOST_LEFT) {
        left.removeLast();
      }
    }
    reference = time;

    if (time != null) {
      referenceWeek = time.week();
      referenceSecond = time.secondOfWeek();
    }
  }

  @Override
  public void boundary() {
    releaseUntimed();
    sequencer.clear();
    settleUnconfirmed();
    reference = null;
    left.clear();
    eraKnown = false;
    next.boundary();
  }

  @Override
  public void end() {
    releaseUntimed();
    settleUnconfirmed();
    next.end();
  }
}
