package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import java.util.function.Consumer;

/** The subframe ID fits the time count, and the time count fits the log's time. */
final class HeaderRule implements Rule {
  private final Consumer<Finding> report;

  HeaderRule(Consumer<Finding> report) {
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    int second = subframe.startSecond();
    if (second >= 0 && subframe.id() != subframe.family().idAt(second)) {
      report(
          subframe,
          "subframeId",
          Code.SUBFRAME_ID,
          "This is subframe "
              + subframe.id()
              + ", but its time count belongs to subframe "
              + subframe.family().idAt(second)
              + ".");
    }
    if (second >= 0
        && timed.secondOfWeek() != TimedSubframe.UNKNOWN
        && second != timed.secondOfWeek()) {
      report(
          subframe,
          "towCount",
          Code.TIME_TAG,
          "By its time count the subframe starts at second "
              + second
              + ", but the log says "
              + timed.secondOfWeek()
              + ".");
    }
  }

  private void report(Subframe subframe, String key, Code code, String message) {
    report.accept(Findings.about(subframe.layout().field(key), subframe, code, message));
  }
}
