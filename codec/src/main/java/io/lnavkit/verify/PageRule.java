package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import java.util.Optional;
import java.util.function.Consumer;

/** A page comes when its system's schedule says, and with its system's data ID. */
final class PageRule implements Rule {
  private final SignalSpec signal;
  private final Consumer<Finding> report;

  PageRule(SignalSpec signal, Consumer<Finding> report) {
    this.signal = signal;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();

    int second = timed.secondOfWeek();
    if (second != TimedSubframe.UNKNOWN
        && shape.pageId() != null
        && subframe.startSecond() == second
        && subframe.id() == signal.dating().dueId(subframe)) {
      Optional<String> why = signal.whyMisplaced(subframe, second);
      if (why.isPresent()) {
        report.accept(Findings.about(shape.pageId(), subframe, Code.PAGE_ORDER, why.get()));
      }
    }
  }
}
