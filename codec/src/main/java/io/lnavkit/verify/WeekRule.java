package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.SignalModel;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The week is that of transmission or, where the system says so, that in which the data set first
 * went on air.
 */
final class WeekRule implements Rule {
  private final SignalModel signal;
  private final Consumer<Finding> report;
  private @Nullable TimedSubframe last;

  /** The week in which the current issue replaced another, if that was heard. */
  private int cutoverWeek = TimedSubframe.UNKNOWN;

  WeekRule(SignalModel signal, Consumer<Finding> report) {
    this.signal = signal;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    GpsTime start = subframe.id() == 1 ? timed.start() : null;
    if (start == null) {
      return;
    }
    Field field = subframe.layout().field("week");
    long week = subframe.raw(field);
    TimedSubframe before = last;
    last = timed;
    boolean sameIssue = before != null && before.subframe().raw("iodc") == subframe.raw("iodc");
    if (before != null && !sameIssue) {
      cutoverWeek = before.week();
    }
    if (week == field.extend(start.week())) {
      if (before != null
          && sameIssue
          && signal.keepsFirstWeek()
          && before.subframe().raw(field) == field.extend(start.week() - 1L)
          && signal.mayHoldLastWeek(subframe, start.secondOfWeek())) {
        report.accept(
            Findings.about(
                field,
                subframe,
                Code.DATA_CHANGED,
                "The week changed under the same issue of data; a data set keeps the week in which"
                    + " it first went on air."));
      }
    } else if (week != field.extend(start.week() - 1L)
        || cutoverWeek == start.week()
        || !signal.mayHoldLastWeek(subframe, start.secondOfWeek())) {
      report.accept(
          Findings.about(
              field,
              subframe,
              Code.WEEK_MISMATCH,
              "The week is "
                  + week
                  + ", but the subframe was sent in week "
                  + start.week()
                  + ", which is "
                  + field.extend(start.week())
                  + " modulo "
                  + (field.maxRaw() + 1)
                  + "."));
      if (week == field.extend(start.nearest((long) subframe.value("toc")).week())) {
        report.accept(
            Findings.about(
                field,
                subframe,
                Code.WEEK_OF_TOE,
                "The week is that of toe and toc; it must be the week of transmission."));
      }
    }
  }

  /** Checks a subframe as if none had come before. */
  void alone(TimedSubframe timed) {
    last = null;
    subframe(timed);
  }
}
