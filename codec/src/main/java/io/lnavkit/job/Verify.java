package io.lnavkit.job;

import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Sink;
import io.lnavkit.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks a capture against the specification, and optionally against what should have been sent, as
 * {@code lnavkit verify} does.
 *
 * <pre>{@code
 * Report report = Verify.capture(Path.of("log.ubx")).against(Path.of("brdc0010.22n")).run();
 * if (!report.passed()) {
 *   report.findings().forEach(System.out::println);
 * }
 * }</pre>
 */
public final class Verify extends Job<Verify> {
  private static final int MOST_FINDINGS = 2_000_000;

  private List<InputSource> against = List.of();
  private boolean reception;
  private boolean strict;
  private boolean requireAll;

  private Verify(List<? extends InputSource> inputs) {
    super(inputs);
  }

  public static Verify capture(Path... files) {
    return capture(files(files));
  }

  public static Verify capture(InputSource input) {
    return capture(List.of(input));
  }

  public static Verify capture(List<? extends InputSource> inputs) {
    return new Verify(inputs);
  }

  /**
   * Compares each data set, the ionosphere, UTC and the leap second with this RINEX file, RTCM
   * file, capture or scenario.
   */
  public Verify against(Path reference) {
    return against(InputSource.of(reference));
  }

  public Verify against(InputSource reference) {
    return against(List.of(reference));
  }

  /**
   * Takes several references as one, such as the navigation files of the two days of a run that
   * crosses midnight. An empty list is no reference.
   */
  public Verify against(List<? extends InputSource> references) {
    return with(() -> against = List.copyOf(references));
  }

  /**
   * Each record of the reference must appear in the capture; given a start or a duration, each that
   * is on air for a frame of that span.
   */
  public Verify requireAll() {
    return with(() -> requireAll = true);
  }

  /** A finding that is a warning fails the capture too. */
  public Verify strict() {
    return with(() -> strict = true);
  }

  /** Also records what was heard of each signal over time, for {@link Report#reception}. */
  public Verify recordReception() {
    return with(() -> reception = true);
  }

  /** The report holds every finding. */
  public Report run() {
    List<Finding> kept = new ArrayList<>();
    return run(
        finding -> {
          kept.add(finding);
          Limits.check(kept.size(), MOST_FINDINGS, "findings to hold in memory");
        },
        kept);
  }

  /**
   * For a capture of any length: each finding goes to the consumer, and the report holds only the
   * counts.
   */
  public Report run(Consumer<Finding> findings) {
    return run(findings, null);
  }

  private Report run(Consumer<Finding> findings, @Nullable List<Finding> kept) {
    if (requireAll && against.isEmpty()) {
      throw new BadInputException("--require-all needs --against.");
    }
    try (Run run = new Run(this)) {
      Expected expected = against.isEmpty() ? null : new Expected(against, choice, run);
      ReceptionLog log = reception ? new ReceptionLog(run.classes, findings) : null;
      Verifier verifier =
          new Verifier(
              expected == null ? null : expected.reference(),
              run.classes,
              run,
              log == null ? findings : log);
      Sink checking = log == null ? verifier : log.before(verifier);
      Sink sink = run.counted(expected != null ? expected.ticking(checking) : checking);
      run.flushWhenIdle(findings);
      Window window = new Window(this);
      ReadOptions options =
          expected == null ? run.options : run.options.withUnasked(expected.families(requireAll));
      for (InputSource source : inputs) {
        try (Input input = run.open(source)) {
          try {
            input.require(Format.Content.SUBFRAMES);
          } catch (BadInputException e) {
            Format.Content content = input.format().content();
            throw e.remedy(
                content == Format.Content.DATA_SETS || content == Format.Content.SCENARIO
                    ? "Data sets and scenarios go after --against, or through `lnavkit generate`"
                        + " first."
                    : Remedies.of(content));
          }
          input.read(options, window.before(sink));
        }
      }
      window.report(run);
      run.decodedLeftOut(run.dataSets, "whose bits are not there to verify");
      if (verifier.subframes() == 0) {
        throw new BadInputException(
            run.names() + ": There is no subframe of " + run.chosen() + window + " to verify.");
      }
      if (expected != null && requireAll) {
        expected.missing(window).forEach(verifier::finding);
      }
      if (expected != null) {
        expected.reportPages(verifier::finding);
      }
      verifier.end();
      run.finish();
      return new Report(
          run, run.unchecked(), verifier, strict, kept, log == null ? null : log.result());
    }
  }
}
