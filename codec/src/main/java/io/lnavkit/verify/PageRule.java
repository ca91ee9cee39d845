package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import java.util.Optional;
import java.util.function.Consumer;

/** A page comes when its system's schedule says, and with its system's data ID. */
final class PageRule implements Rule {
  private final Signal signal;
  private final Consumer<Finding> report;

  PageRule(Signal signal, Consumer<Finding> report) {
    this.signal = signal;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    Family family = signal.family();
    int second = timed.secondOfWeek();
    if (second != TimedSubframe.UNKNOWN
        && subframe.isPage()
        && subframe.id() == family.idAt(second)) {
      Optional<String> why = signal.whyMisplaced(subframe, second);
      if (why.isPresent()) {
        report.accept(
            Findings.about(subframe.layout().field("svId"), subframe, Code.PAGE_ORDER, why.get()));
      }
    }
  }
}
