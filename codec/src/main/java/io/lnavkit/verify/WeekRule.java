package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import org.jspecify.annotations.Nullable;

/**
 * The week is that of transmission or, where the system says so, that in which the data set first
 * went on air.
 */
final class WeekRule implements Rule {
  private final SignalSpec signal;

  private final int mask;
  private final Findings report;
  private @Nullable TimedSubframe last;

  /** The week in which the current issue replaced another, if that was heard. */
  private int cutoverWeek = TimedSubframe.UNKNOWN;

  /** The week that the last subframe told, if that was the week in which it was sent. */
  private int toldWeek = TimedSubframe.UNKNOWN;

  WeekRule(SignalSpec signal, Findings report) {
    this.signal = signal;
    this.report = report;

    mask = (1 << signal.dating().weekBits()) - 1;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Field field = shape.week();
    if (field == null || !Times.isDated(timed)) {
      return;
    }
    Subframe subframe = timed.subframe();
    int week = signal.dating().sentWeek(subframe);
    int lastWeek = (timed.week() - 1) & mask;
    TimedSubframe before = last;
    last = timed;
    Field issue = shape.issue() != null ? shape.issue() : shape.mark();
    boolean sameIssue =
        before != null && (issue == null || before.subframe().raw(issue) == subframe.raw(issue));
    if (before != null && !sameIssue) {
      cutoverWeek = before.week();
    }
    toldWeek = week == (timed.week() & mask) ? timed.week() : TimedSubframe.UNKNOWN;
    if (toldWeek != TimedSubframe.UNKNOWN) {
      if (before != null
          && sameIssue
          && signal.dating().sentWeek(before.subframe()) == lastWeek
          && signal.week().mayHoldLastWeek(subframe, timed.secondOfWeek())) {
        report.about(
            field,
            subframe,
            Code.DATA_CHANGED,
            "The week changed under the same issue of data; a data set keeps the week in which"
                + " it first went on air.");
      }
    } else if (week != lastWeek
        || cutoverWeek == timed.week()
        || !signal.week().mayHoldLastWeek(subframe, timed.secondOfWeek())) {
      report.about(
          field,
          subframe,
          Code.WEEK_MISMATCH,
          "The week is "
              + week
              + ", but the subframe was sent in week "
              + timed.week()
              + ", which is "
              + (timed.week() & mask)
              + " modulo "
              + (mask + 1)
              + ".");
      Field epoch = shape.mark();
      if (epoch != null
          && epoch.value(subframe.raw(epoch)) < GpsTime.SECONDS_PER_WEEK
          && week
              == (requireNonNull(timed.start())
                      .nearest((long) epoch.value(subframe.raw(epoch)))
                      .week()
                  & mask)) {
        report.about(
            field,
            subframe,
            Code.WEEK_OF_TOE,
            "The week is that of toe and toc; it must be the week of transmission.");
      }
    }
  }

  /** Takes a dated subframe that is known to have the same data as the last of its part. */
  void repeat(TimedSubframe timed, Shape shape) {
    if (timed.week() != toldWeek) {
      subframe(timed, shape);
    }
  }

  /** Forgets the subframes before the next. */
  void forget() {
    last = null;
  }
}
