package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Repeats;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All the rules of one satellite. Each is called by name: a loop over them costs a long log a fifth
 * more time.
 */
final class Rules {
  private final SignalSpec signal;

  private final Findings report;
  private final LongSupplier reported;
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
  private final Consumer<TimedSubframe> watch;
  private final Repeats repeats;
  private final Shape[] parts;
  private @Nullable DataSet last;
  private @Nullable Subframe previous;

  /**
   * @param range it remembers nothing of a satellite, so all of one system share it
   * @param reported the number of findings so far
   */
  Rules(
      SignalSpec signal,
      Repeats repeats,
      RangeRule range,
      @Nullable ReferenceRule reference,
      Findings report,
      LongSupplier reported) {
    this.signal = signal;

    this.report = report;
    week = new WeekRule(signal, report);
    reuse = new ReuseRule(signal, report);
    header = new HeaderRule(signal, report);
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
    this.reported = reported;
    watch = signal.rules().watch(report);
    this.repeats = repeats;
    parts =
        signal.family().dataSetLayouts().stream().map(signal.shapes()::of).toArray(Shape[]::new);
  }

  /** Returns whether it was a repeat: see {@link Repeats}. */
  boolean subframe(TimedSubframe timed) {
    if (repeats.isSoundRepeat(timed)) {
      checkRepeat(timed);
      return true;
    }
    long before = reported.getAsLong();
    boolean holdsData = check(timed);
    repeats.remember(timed, holdsData && reported.getAsLong() == before);
    return false;
  }

  /** Returns whether the subframe holds data, and no fill pattern. */
  private boolean check(TimedSubframe timed) {
    Shape shape = signal.shapes().of(timed.subframe());
    header.subframe(timed, shape);
    if (signal.alarms().filler().test(timed.subframe())) {
      signal.rules().inspect(requireNonNull(timed.satellite()), timed.subframe(), report);
      usability.header(timed.subframe(), shape);
      continuity.check(timed);
      return false;
    }
    week.subframe(timed, shape);
    range.subframe(timed.subframe(), shape, signal.rules(), previous);
    previous = timed.subframe();
    signal.rules().inspect(requireNonNull(timed.satellite()), timed.subframe(), report);
    page.subframe(timed, shape);
    usability.subframe(timed, shape);
    continuity.check(timed);
    issue.subframe(timed, shape);
    if (Times.isDated(timed) && !timed.has(TimedSubframe.Mark.STORED)) {
      watch.accept(timed);
    }
    if (shape.part() >= 0) {
      change.subframe(timed, shape);
      checkOnAir(timed, shape);
    } else if (reference != null) {
      reference.subframe(timed, shape);
    }
    return true;
  }

  /** The same, without the rules that look at one subframe alone: they would find nothing again. */
  private void checkRepeat(TimedSubframe timed) {
    int part = signal.shapes().part(timed.subframe());
    if (part < 0) {
      continuity.check(timed);
      return;
    }
    Shape shape = parts[part];
    week.repeat(timed, shape);
    continuity.check(timed);
    issue.subframe(timed, shape);
    change.repeat(timed, shape);
    checkOnAir(timed, shape);
  }

  private void checkOnAir(TimedSubframe timed, Shape shape) {
    reuse.subframe(timed, shape);
    epoch.subframe(timed, shape);
    if (reference != null) {
      reference.subframe(timed, shape);
    }
  }

  void dataSet(DataSet dataSet) {
    signal.rules().inspect(dataSet, report);
    if (last != null) {
      signal.rules().inspect(last, dataSet, report);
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
