package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.finding.Finding;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalModel;
import java.util.function.Consumer;

/**
 * All the rules of one satellite. Each is called by name: a loop over them costs a long log a fifth
 * more time.
 */
final class Rules implements Rule {
  private final SignalModel signal;
  private final Consumer<Finding> report;
  private final HeaderRule header;
  private final WeekRule week;
  private final ReuseRule reuse;
  private final RangeRule range;
  private final PageRule page;
  private final UsabilityRule usability;
  private final ContinuityRule continuity;
  private final IssueRule issue;
  private final ChangeRule change;
  private final EpochRule epoch;
  private final JumpRule jump;
  private final AlmanacRule almanac;
  private final Rule reference;

  /** The range rule remembers nothing of a satellite, so all of one system share it. */
  Rules(SignalModel signal, RangeRule range, Rule reference, Consumer<Finding> report) {
    this.signal = signal;
    this.report = report;
    week = new WeekRule(signal, report);
    reuse = new ReuseRule(signal, report);
    header = new HeaderRule(report);
    this.range = range;
    page = new PageRule(signal, report);
    usability = new UsabilityRule(signal.family(), signal, report);
    continuity = new ContinuityRule(report);
    issue = new IssueRule(report);
    change = new ChangeRule(signal.family(), report);
    epoch = new EpochRule(report);
    jump = new JumpRule(report);
    almanac = new AlmanacRule(report);
    this.reference = reference;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    header.subframe(timed);
    if (signal.isFiller(timed.subframe())) {
      signal.inspect(requireNonNull(timed.satellite()), timed.subframe(), report);
      usability.header(timed.subframe());
      continuity.subframe(timed);
      return;
    }
    week.subframe(timed);
    range.subframe(timed);
    signal.inspect(requireNonNull(timed.satellite()), timed.subframe(), report);
    page.subframe(timed);
    usability.subframe(timed);
    continuity.subframe(timed);
    issue.subframe(timed);
    change.subframe(timed);
    reuse.subframe(timed);
    epoch.subframe(timed);
    reference.subframe(timed);
  }

  @Override
  public void dataSet(DataSet dataSet) {
    signal.inspect(dataSet, report);
    reuse.dataSet(dataSet);
    epoch.dataSet(dataSet);
    jump.dataSet(dataSet);
    almanac.dataSet(dataSet);
  }

  @Override
  public void almanac(Almanac latest) {
    almanac.almanac(latest);
  }
}
