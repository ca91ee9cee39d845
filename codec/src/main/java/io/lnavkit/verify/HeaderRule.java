package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.finding.Code;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Timing;

/** The subframe's ID fits its time count, and the time count fits the log's time. */
record HeaderRule(SignalSpec signal, Findings report) implements Rule {

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();
    Timing timing = signal.dating().timing();
    if (timing != null && timed.start() != null) {
      timing.inspect(subframe, requireNonNull(timed.start()), report);
    }
    int second = subframe.startSecond();
    if (shape.id() != null && subframe.id() != signal.dating().dueId(subframe)) {
      report.about(
          shape.id(),
          subframe,
          Code.SUBFRAME_ID,
          "This is subframe "
              + subframe.id()
              + ", but its time count belongs to subframe "
              + signal.dating().dueId(subframe)
              + ".");
    }
    if (shape.count() != null
        && second >= 0
        && timed.secondOfWeek() != TimedSubframe.UNKNOWN
        && second != timed.secondOfWeek()) {
      report.about(
          shape.count(),
          subframe,
          Code.TIME_TAG,
          "By its time count the subframe starts at second "
              + second
              + ", but the log says "
              + timed.secondOfWeek()
              + ".");
    } else if (shape.id() != null
        && timed.millisecond() != 0
        && timed.millisecond() != signal.dating().millisecond(subframe)) {
      report.about(
          shape.id(),
          subframe,
          Code.TIME_TAG,
          "By its ID the subframe starts "
              + signal.dating().millisecond(subframe)
              + " ms into its second, but the log says "
              + timed.millisecond()
              + " ms.");
    }
  }
}
