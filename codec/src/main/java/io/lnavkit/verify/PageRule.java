package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import java.util.Optional;

/** A page comes when its system's schedule says, and with its system's data ID. */
record PageRule(SignalSpec signal, Findings report) implements Rule {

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
        report.about(shape.pageId(), subframe, Code.PAGE_ORDER, why.get());
      }
    }
  }
}
