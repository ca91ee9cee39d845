package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A satellite's time only advances. A gap is normal, and so is the same subframe twice. */
final class ContinuityRule implements Rule {
  private final Findings report;
  private @Nullable TimedSubframe last;

  ContinuityRule(Findings report) {
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    check(timed);
  }

  void check(TimedSubframe timed) {
    if (timed.has(TimedSubframe.Mark.STORED) || timed.secondOfWeek() == TimedSubframe.UNKNOWN) {
      return;
    }
    if (last != null && Times.elapsed(last, timed) <= 0) {
      checkStandstill(last, timed);
    }
    last = timed;
  }

  private void checkStandstill(TimedSubframe before, TimedSubframe timed) {
    long step = Times.elapsed(before, timed);
    if (step < 0) {
      report.add(
          Code.TIME_ORDER, "Time runs back by " + Decimals.significant(-step / 1000.0, 12) + " s.");
    } else if (!before.subframe().upright().equals(timed.subframe().upright())) {
      report.add(Code.TIME_ORDER, "Two different subframes have this time.");
    }
  }
}
