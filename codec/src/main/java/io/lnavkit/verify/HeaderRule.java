package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Timing;
import java.util.function.Consumer;

/** The subframe's ID fits its time count, and the time count fits the log's time. */
final class HeaderRule implements Rule {
  private final SignalSpec model;
  private final Consumer<Finding> report;

  HeaderRule(SignalSpec model, Consumer<Finding> report) {
    this.model = model;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();
    Timing timing = model.dating().timing();
    if (timing != null && timed.start() != null) {
      timing.inspect(subframe, requireNonNull(timed.start()), report);
    }
    int second = subframe.startSecond();
    if (shape.id() != null && subframe.id() != model.dating().dueId(subframe)) {
      report.accept(
          Findings.about(
              shape.id(),
              subframe,
              Code.SUBFRAME_ID,
              "This is subframe "
                  + subframe.id()
                  + ", but its time count belongs to subframe "
                  + model.dating().dueId(subframe)
                  + "."));
    }
    if (shape.count() != null
        && second >= 0
        && timed.secondOfWeek() != TimedSubframe.UNKNOWN
        && second != timed.secondOfWeek()) {
      report.accept(
          Findings.about(
              shape.count(),
              subframe,
              Code.TIME_TAG,
              "By its time count the subframe starts at second "
                  + second
                  + ", but the log says "
                  + timed.secondOfWeek()
                  + "."));
    }
  }
}
