package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.finding.Finding;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.FamilyModel;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All the rules of one satellite. Each is called by name: a loop over them costs a long log a fifth
 * more time.
 */
final class Rules {
  private final SignalModel signal;
  private final FamilyModel model;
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
  private final @Nullable ReferenceRule reference;
  private final Repeats[] repeats;
  private @Nullable DataSet last;

  /** The range rule remembers nothing of a satellite, so all of one system share it. */
  Rules(
      SignalModel signal,
      RangeRule range,
      @Nullable ReferenceRule reference,
      Consumer<Finding> report) {
    this.signal = signal;
    model = signal.model();
    this.report = report;
    week = new WeekRule(signal, report);
    reuse = new ReuseRule(signal, report);
    header = new HeaderRule(signal.model(), report);
    this.range = range;
    page = new PageRule(signal, report);
    usability = new UsabilityRule(signal, true, report);
    continuity = new ContinuityRule(report);
    issue = new IssueRule(report);
    change = new ChangeRule(signal, report);
    epoch = new EpochRule(report);
    jump = new JumpRule(report);
    almanac = new AlmanacRule(report);
    this.reference = reference;
    repeats =
        signal.family().dataSetLayouts().stream()
            .map(layout -> new Repeats(model.shape(layout), signal.system()))
            .toArray(Repeats[]::new);
  }

  void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    int index = model.part(subframe);
    Repeats part = index < 0 ? null : repeats[index];
    Shape shape = part == null ? model.shape(subframe) : part.shape;
    boolean repeat = part != null && part.isRepeat(subframe);
    header.subframe(timed, shape);
    if (!repeat && signal.isFiller(subframe)) {
      signal.inspect(requireNonNull(timed.satellite()), subframe, report);
      usability.alerts(subframe, shape);
      continuity.subframe(timed, shape);
      return;
    }
    week.subframe(timed, shape);
    boolean sound = repeat || range.passes(subframe, shape);
    signal.inspect(requireNonNull(timed.satellite()), subframe, report);
    page.subframe(timed, shape);
    sound &= repeat || usability.passes(subframe, shape);
    continuity.subframe(timed, shape);
    issue.subframe(timed, shape);
    if (part == null) {
      return;
    }
    if (repeat) {
      change.repeat(timed, shape);
    } else {
      part.remember(sound ? subframe : null);
      change.subframe(timed, shape);
    }
    reuse.subframe(timed, shape);
    epoch.subframe(timed, shape);
    if (reference != null) {
      reference.subframe(timed, shape);
    }
  }

  void dataSet(DataSet dataSet) {
    signal.inspect(dataSet, report);
    if (last != null) {
      signal.inspect(last, dataSet, report);
    }
    last = dataSet;
    reuse.dataSet(dataSet);
    epoch.dataSet(dataSet);
    Trajectory orbit = Trajectory.of(dataSet);
    jump.dataSet(dataSet, orbit);
    almanac.dataSet(dataSet, orbit);
  }

  void almanac(Almanac latest) {
    almanac.almanac(latest);
  }
}
