package io.lnavkit.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.broadcast.FaultInjector;
import io.lnavkit.broadcast.Injection;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import io.lnavkit.verify.Verifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the faults, and makes the truth file say just what the output holds.
 *
 * <p>{@link FaultInjector} predicts what each struck subframe shows by itself. The errors that
 * follow only from the run of messages, such as epochs that disagree for too long, are those that
 * the rules find in the faulty stream and not in the clean one.
 */
final class Injecting extends ForwardingSink {
  /** A checker finds these only if something else than the subframe tells it the time. */
  private static final Set<Code> OF_TIME =
      EnumSet.of(
          Code.TIME_TAG,
          Code.TIME_ORDER,
          Code.WEEK_MISMATCH,
          Code.WEEK_OF_TOE,
          Code.PAGE_ORDER,
          Code.SUBFRAME_ID);

  private final Sink injector;
  private final Consumer<Injection> truth;
  private final @Nullable FormatWriter writer;
  private final List<Finding> ofClean = new ArrayList<>();
  private final List<Finding> ofFaulty = new ArrayList<>();
  private final Verifier clean;
  private final Verifier faulty;
  private final Set<Fault> leftOut = new LinkedHashSet<>();
  private final Set<Fault> held = new HashSet<>();
  private @Nullable TimedSubframe sent;
  private @Nullable Injection predicted;

  /** The writer, if there is one, is that at the end of the sink. */
  Injecting(
      List<Fault> faults,
      Consumer<Injection> truth,
      @Nullable FormatWriter writer,
      Run run,
      Sink next) {
    super(next);
    this.truth = truth;
    this.writer = writer;
    clean = new Verifier(null, run.classes, message -> {}, ofClean::add);
    faulty = new Verifier(null, run.classes, message -> {}, ofFaulty::add);
    injector =
        new FaultInjector(
            faults,
            injection -> predicted = injection,
            run,
            new ForwardingSink(next) {
              @Override
              public void subframe(TimedSubframe timed) {
                sent = timed;
                next.subframe(timed);
              }

              @Override
              public void slipped(TimedSubframe timed, int bit, int count) {
                sent = timed;
                next.slipped(timed, bit, count);
              }
            });
  }

  @Override
  public void subframe(TimedSubframe timed) {
    predicted = null;
    ofClean.clear();
    ofFaulty.clear();
    injector.subframe(timed);
    TimedSubframe result = requireNonNull(sent);
    clean.subframe(timed);
    faulty.subframe(result);
    if (predicted != null || !ofFaulty.isEmpty()) {
      Injection injection =
          completed(
              requireNonNullElseGet(
                  predicted, () -> new Injection(timed, List.of(), List.of(), List.of())));
      if ((!injection.faults().isEmpty() || !injection.expected().isEmpty())
          && isStored(timed.subframe(), result, injection.faults())) {
        truth.accept(injection);
      }
    }
  }

  private Injection completed(Injection own) {
    List<Injection.Expected> expected = new ArrayList<>(own.expected());
    for (Finding finding : ofFaulty) {
      Code code = finding.code();
      if ((finding.severity() == Severity.ERROR || code.makesUnusable())
          && Stream.concat(ofClean.stream(), expected.stream().map(Injection.Expected::finding))
              .noneMatch(known -> known.code() == code)) {
        expected.add(
            new Injection.Expected(
                finding,
                OF_TIME.contains(code) ? Injection.Needs.TIME_TAGS : Injection.Needs.NOTHING));
      }
    }
    return new Injection(own.clean(), own.faults(), own.changedBits(), expected);
  }

  /** Tells whether the output has the subframe, and refuses one that it has without its faults. */
  private boolean isStored(Subframe sound, TimedSubframe result, List<Fault> faults) {
    Subframe stored = writer == null ? result.subframe() : writer.stored(result);
    (stored == null ? leftOut : held).addAll(faults);
    if (stored != null && !faults.isEmpty() && !showsTheFault(stored, sound, result.subframe())) {
      throw new BadInputException(
          "The output format holds "
              + Times.heading(result)
              + " as a receiver has decoded it, and so cannot hold the fault "
              + faults
              + ". Use words, bits or bin, or keep the fault to other satellites with sv=.");
    }
    return stored != null;
  }

  /** A receiver may also leave out a field, as SBF does the first tail of I/NAV. */
  private static boolean showsTheFault(Subframe stored, Subframe sound, Subframe struck) {
    return signs(stored).equals(signs(struck))
        && (!struck.isIntact()
            || stored
                .differences(struck, struck.differences(sound, struck.layout().fields()))
                .isEmpty());
  }

  private static List<Object> signs(Subframe subframe) {
    return List.of(subframe.isInverted(), subframe.defects().stream().map(Finding::code).toList());
  }

  @Override
  public void boundary() {
    clean.boundary();
    faulty.boundary();
    next.boundary();
  }

  @Override
  public void end() {
    leftOut.removeAll(held);
    if (!leftOut.isEmpty()) {
      throw new BadInputException(
          "The fault "
              + leftOut
              + " strikes only subframes for which the output format has no place.");
    }
    injector.end();
  }
}
