package io.lnavkit.message;

import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A subframe with its satellite and its time, as far as they are known, and what its source says of
 * it.
 */
public final class TimedSubframe {
  /** In place of a week or a second that is not known. */
  public static final int UNKNOWN = -1;

  private final @Nullable Satellite satellite;
  private final int week;
  private final int second;
  private final int millisecond;
  private final @Nullable Signal signal;
  private final Subframe subframe;
  private final int marks;
  private final List<Integer> repairedBits;

  /** What a log says of a subframe. */
  public enum Mark {
    /** The log carries no parity, so the parity here was computed and proves nothing. */
    PARITY_UNCHECKED(1),
    /** The receiver logged it from memory, so its place in the stream says nothing of its time. */
    STORED(2);

    private final int flag;

    Mark(int flag) {
      this.flag = flag;
    }
  }

  public TimedSubframe(Satellite satellite, GpsTime start, Subframe subframe) {
    this(satellite, start.week(), start.secondOfWeek(), subframe);
  }

  /**
   * With the full week and the second of week at the start of the subframe, each of which may be
   * {@link #UNKNOWN}.
   */
  public TimedSubframe(@Nullable Satellite satellite, int week, int second, Subframe subframe) {
    this(satellite, null, week, second, 0, subframe, 0, List.of());
  }

  private TimedSubframe(
      @Nullable Satellite satellite,
      @Nullable Signal signal,
      int week,
      int second,
      int millisecond,
      Subframe subframe,
      int marks,
      List<Integer> repairedBits) {
    if (week < UNKNOWN || week > 0xFFFF || second < UNKNOWN || second >= GpsTime.SECONDS_PER_WEEK) {
      throw new BadInputException(
          "The week must be 0 to 65535 and the second 0 to 604799, not "
              + week
              + " and "
              + second
              + ".");
    }
    this.satellite = satellite;
    this.week = week;
    this.second = second;
    this.subframe = week == UNKNOWN || second == UNKNOWN ? subframe : subframe.sentAt(week, second);
    this.signal = signal;
    this.millisecond = millisecond;
    this.marks = marks;
    this.repairedBits = repairedBits;
  }

  public @Nullable Satellite satellite() {
    return satellite;
  }

  public int week() {
    return week;
  }

  public int secondOfWeek() {
    return second;
  }

  /** The start of the subframe, if week and second are both known. */
  public @Nullable GpsTime start() {
    return week == UNKNOWN || second == UNKNOWN ? null : GpsTime.of(week, second);
  }

  /** How long after {@link #secondOfWeek} the subframe starts: 0 to 999. */
  public int millisecond() {
    return millisecond;
  }

  /** The signal that it came on, where satellite and family do not tell; else null. */
  public @Nullable Signal signal() {
    return signal;
  }

  public Subframe subframe() {
    return subframe;
  }

  /** For a page, its frame's place in the cycle of pages, counted from 1; else 0. */
  public int pageNumber() {
    return subframe.isPage() ? subframe.family().pageAt(second) : 0;
  }

  public boolean has(Mark mark) {
    return (marks & mark.flag) != 0;
  }

  /** The bits, counted from 1, that were flipped to repair it. */
  public List<Integer> repairedBits() {
    return repairedBits;
  }

  public TimedSubframe with(Subframe other) {
    return new TimedSubframe(
        satellite, signal, week, second, millisecond, other, marks, repairedBits);
  }

  public TimedSubframe with(Satellite other) {
    return new TimedSubframe(
        other, signal, week, second, millisecond, subframe, marks, repairedBits);
  }

  public TimedSubframe with(Signal other) {
    return new TimedSubframe(
        satellite, other, week, second, millisecond, subframe, marks, repairedBits);
  }

  public TimedSubframe with(Mark mark) {
    return new TimedSubframe(
        satellite, signal, week, second, millisecond, subframe, marks | mark.flag, repairedBits);
  }

  public TimedSubframe withTime(int fullWeek, int secondOfWeek) {
    return new TimedSubframe(
        satellite, signal, fullWeek, secondOfWeek, millisecond, subframe, marks, repairedBits);
  }

  public TimedSubframe withMillisecond(int value) {
    return value == millisecond
        ? this
        : new TimedSubframe(
            satellite,
            signal,
            week,
            second,
            Objects.checkIndex(value, 1000),
            subframe,
            marks,
            repairedBits);
  }

  public TimedSubframe withRepairedBits(List<Integer> bits) {
    return new TimedSubframe(
        satellite, signal, week, second, millisecond, subframe, marks, List.copyOf(bits));
  }

  /** The finding, placed at this subframe. */
  public Finding place(Finding finding) {
    return finding.at(satellite, week, second);
  }

  /** The line of the {@code words} format, but for the name of its signal. */
  @Override
  public String toString() {
    return (satellite == null ? "-" : satellite.toString())
        + " "
        + (week == UNKNOWN ? "-" : Integer.toString(week))
        + " "
        + (second == UNKNOWN ? "-" : second + Times.fraction(this))
        + " "
        + subframe;
  }
}
