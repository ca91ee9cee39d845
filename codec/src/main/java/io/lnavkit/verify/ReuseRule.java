package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An issue of data does not come again for another data set within the time that the system
 * forbids.
 */
final class ReuseRule implements Rule {
  private static final class Use {
    final DataSet dataSet;
    final long issue;
    long lastHeard;

    Use(DataSet dataSet) {
      this.dataSet = dataSet;
      issue = dataSet.raw(Parameter.IODC);
      lastHeard = dataSet.transmitted().seconds();
    }
  }

  private final List<SystemRules.Reuse> rules;
  private final Findings report;

  /** The last use of each value, for each rule. */
  private final List<Map<Long, Use>> uses = new ArrayList<>();

  private @Nullable Use current;

  ReuseRule(SignalSpec signal, Findings report) {
    this.rules = signal.rules().reuse();
    this.report = report;
    rules.forEach(rule -> uses.add(new HashMap<>()));
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Use use = current;
    Field field = shape.issue();
    if (use == null || field == null || !Times.isDated(timed)) {
      return;
    }
    long start = Times.second(timed);
    // After a gap, the same issue may already be another data set's.
    if (timed.subframe().raw(field) == use.issue
        && start - use.lastHeard <= timed.subframe().family().assemblySeconds()) {
      use.lastHeard = Math.max(use.lastHeard, start);
    }
  }

  void dataSet(DataSet dataSet) {
    if (rules.isEmpty()) {
      return;
    }
    Use use = new Use(dataSet);
    long iodc = use.issue;
    boolean reported = false;
    for (int i = 0; i < rules.size(); i++) {
      SystemRules.Reuse rule = rules.get(i);
      Use earlier = uses.get(i).put(iodc & rule.mask(), use);
      if (earlier != null
          && !reported
          && isAnother(earlier, use)
          && Math.abs(use.lastHeard - earlier.lastHeard) < rule.seconds()) {
        reported = true;
        report.accept(
            new Finding(
                    Code.IOD_REUSED,
                    rule.name()
                        + " "
                        + (iodc & rule.mask())
                        + " stood for another data set "
                        + Math.abs(use.lastHeard - earlier.lastHeard)
                        + " s ago; it must not recur within "
                        + rule.seconds() / 3600
                        + " h.")
                .in(0, "", Parameter.IODC.key()));
      }
    }
    current = use;
  }

  /** A change of the current data set under its own issue is {@link ChangeRule}'s to report. */
  private boolean isAnother(Use earlier, Use use) {
    DataSet dataSet = use.dataSet;
    return earlier.issue != use.issue
        || (!earlier.equals(current)
            && (!earlier.dataSet.toe().equals(dataSet.toe())
                || earlier.dataSet.raw(Parameter.AF0) != dataSet.raw(Parameter.AF0)
                || earlier.dataSet.raw(Parameter.M0) != dataSet.raw(Parameter.M0)));
  }
}
