package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.receive.Assembly;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.ByChannel;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Objections;
import io.lnavkit.message.spi.Repeats;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Applies every rule to a stream of subframes, and passes on all findings, those of the reader
 * included.
 */
public final class Verifier implements Sink {
  private final Consumer<Finding> findings;
  private final @Nullable Reference reference;
  private final Notes notes;
  private final Function<SignalSpec, Repeats> repeats;
  private final Assembly assembly;
  private final ByChannel<Rules> named = new ByChannel<>(this::rules);
  private final Map<Family, Unnamed> unnamed = new HashMap<>();
  private final Map<GnssSystem, RangeRule> ranges = new EnumMap<>(GnssSystem.class);
  private final Usability usability;

  /** Those of {@link #named} that have sent a subframe, and are not only known from an almanac. */
  private final ByChannel<Sender> heard = new ByChannel<>(this::sender);

  private record Sender(Rules rules, Assembly.Channel channel) {}

  private @Nullable TimedSubframe current;
  private long subframes;
  private long damaged;
  private long errors;
  private long warnings;
  private long reported;
  private boolean compared;
  private boolean uncheckedReported;

  /** With a reference, every field of every data set is compared with it as well. */
  public Verifier(
      @Nullable Reference reference,
      OrbitClasses classes,
      Notes notes,
      Consumer<Finding> findings) {
    this(
        reference, classes, notes, findings, signal -> signal.shared().shortWays().repeats().get());
  }

  /** With another way to know repeats, so that a test can show that they change no finding. */
  Verifier(
      @Nullable Reference reference,
      OrbitClasses classes,
      Notes notes,
      Consumer<Finding> findings,
      Function<SignalSpec, Repeats> repeats) {
    this.repeats = repeats;
    this.findings = findings;
    this.reference = reference;
    this.notes = notes;
    this.usability =
        new Usability(
            findings instanceof Objections listener ? listener : (timed, code, key) -> {});
    this.assembly = new Assembly(classes, new Assembled());
  }

  @Override
  public void subframe(TimedSubframe timed) {
    current = timed;
    subframes++;
    Subframe subframe = timed.subframe();
    Satellite satellite = timed.satellite();
    List<Finding> defects = subframe.defects();
    if (!defects.isEmpty()) {
      defects.forEach(this::report);
    }
    reportMarks(timed);
    if (!subframe.isIntact()) {
      countDamage(timed, defects);
      return;
    }
    if (satellite == null) {
      SignalSpec signal = SignalList.of(timed);
      unnamed
          .computeIfAbsent(subframe.family(), family -> new Unnamed(signal))
          .subframe(timed, signal.shapes().of(subframe));
      return;
    }
    Sender sender = heard.get(satellite, timed, Signals::of);
    boolean repeat = sender.rules.subframe(timed);
    if (Times.isDated(timed)) {
      sender.channel.take(timed, repeat);
    }
  }

  private void countDamage(TimedSubframe timed, List<Finding> defects) {
    damaged += timed.subframe().isDamaged() ? 1 : 0;
    Satellite satellite = timed.satellite();
    if (satellite != null) {
      usability.damaged(satellite, timed, defects, SignalList.of(timed));
    }
  }

  private void reportMarks(TimedSubframe timed) {
    if (timed.subframe().isInverted()) {
      report(new Finding(Code.INVERTED, "The subframe has inverted polarity."));
    }
    if (!timed.repairedBits().isEmpty()) {
      for (int bit : timed.repairedBits()) {
        report(
            new Finding(
                    Code.REPAIRED,
                    "Bit "
                        + bit
                        + " was flipped to repair the word; three errors can pass for one.")
                .in(
                    (bit - 1) / timed.subframe().family().wordBits() + 1,
                    Integer.toString(bit),
                    ""));
      }
    }
    if (!uncheckedReported && timed.has(TimedSubframe.Mark.PARITY_UNCHECKED)) {
      uncheckedReported = true;
      finding(
          new Finding(
              Code.PARITY_UNCHECKED, "The log carries no parity, so parity was not checked."));
    }
  }

  private Sender sender(Satellite satellite, SignalSpec signal) {
    usability.heard(satellite, signal);
    return new Sender(named.get(satellite, signal), assembly.channel(satellite, signal));
  }

  private Rules rules(Satellite satellite, SignalSpec signal) {
    Findings report = this::report;
    return new Rules(
        signal,
        repeats.apply(signal),
        ranges.computeIfAbsent(satellite.system(), system -> new RangeRule(system, report)),
        reference == null || !reference.covers(signal)
            ? null
            : new ReferenceRule(satellite, reference, () -> compared = true, report),
        report,
        () -> reported);
  }

  /** Places a finding at the current subframe, unless it has a place. */
  private void report(Finding finding) {
    TimedSubframe timed = requireNonNull(current);
    SignalSpec signal = SignalList.of(timed);
    Satellite satellite = timed.satellite();

    if (satellite != null
        && (finding.code().makesUnusable()
            || signal.alarms().raises().test(finding.code(), timed.subframe()))) {
      usability.object(satellite, timed, finding.code(), finding.field());
    }
    finding(
        signal
            .clauses()
            .judge(finding.secondOfWeek().isPresent() ? finding : timed.place(finding)));
  }

  @Override
  public void finding(Finding finding) {
    Code code = finding.code();
    reported++;
    errors += finding.severity() == Severity.ERROR ? 1 : 0;
    warnings += finding.severity() == Severity.WARNING ? 1 : 0;
    if (code == Code.RECORD_DAMAGED) {
      subframes++;
      damaged++;
    }

    findings.accept(finding);
  }

  @Override
  public void boundary() {
    named.clear();
    unnamed.clear();
    heard.clear();
    assembly.boundary();
  }

  @Override
  public void end() {
    if (reference != null && !compared) {
      finding(
          new Finding(
              Code.REFERENCE_UNUSED,
              "No subframe has a record in the reference, so nothing was compared. Check satellites"
                  + " and dates."));
    }
  }

  /** All subframes, damaged and lost ones included. */
  public long subframes() {
    return subframes;
  }

  public long damagedSubframes() {
    return damaged;
  }

  public long errors() {
    return errors;
  }

  public long warnings() {
    return warnings;
  }

  /**
   * For each satellite heard, the reasons for which it was at some time marginal or not usable;
   * none if it always was.
   */
  public SortedMap<Satellite, Set<Code>> usability() {
    return usability.reasons();
  }

  /** The same for each of its signals that was heard, in the order of their names. */
  public SortedMap<Satellite, List<SignalVerdict>> verdicts() {
    return usability.verdicts();
  }

  /** Hands what the assembler finds to the rules of the satellite that it describes. */
  private final class Assembled implements Sink {
    @Override
    public void dataSet(DataSet dataSet) {
      named.get(dataSet.satellite(), dataSet.signal()).dataSet(dataSet);
    }

    @Override
    public void systemData(SystemData item) {
      if (item instanceof Almanac almanac && current != null) {
        named.get(almanac.satellite(), Signals.of(current)).almanac(almanac);
      }
    }
  }

  /**
   * Subframes without a satellite get the rules that need no system. They count as one satellite's
   * until two share a time.
   */
  private final class Unnamed {
    private final List<Rule> alone;
    private final WeekRule week;
    private List<Rule> inSequence;
    private @Nullable Subframe last;

    Unnamed(SignalSpec signal) {
      Findings report = Verifier.this::report;
      week = new WeekRule(signal, report);
      RangeRule range = new RangeRule(null, report);
      alone =
          List.of(
              new HeaderRule(signal, report),
              (timed, shape) -> range.subframe(timed.subframe(), shape, signal.rules(), last),
              new UsabilityRule(signal, false, report),
              week);
      inSequence =
          List.of(
              new ContinuityRule(report), new IssueRule(report), new ChangeRule(signal, report));
      notes.warning(
          "The input does not name its satellite, so health, page order and orbits are not checked."
              + " Name it with --sv.");
    }

    void subframe(TimedSubframe timed, Shape shape) {
      Subframe subframe = timed.subframe();
      if (last != null
          && last.startSecond() == subframe.startSecond()
          && last.id() == subframe.id()
          && !inSequence.isEmpty()) {
        inSequence = List.of();
        notes.warning(
            "The input seems to mix satellites without naming them, so each subframe is checked"
                + " alone.");
      }
      // Without the system, the week is held against the time alone, and not against the last one.
      week.forget();
      alone.forEach(rule -> rule.subframe(timed, shape));
      inSequence.forEach(rule -> rule.subframe(timed, shape));
      last = subframe;
    }
  }
}
