package io.lnavkit.job;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.verify.Reference;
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

  private @Nullable InputSource against;
  private boolean strict;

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

  @Override
  Verify self() {
    return this;
  }

  /** Compares every field of each data set with this RINEX file, RTCM file, capture or scenario. */
  public Verify against(Path reference) {
    return against(InputSource.of(reference));
  }

  public Verify against(InputSource reference) {
    return with(() -> against = reference);
  }

  /** A finding that is a warning fails the capture too. */
  public Verify strict() {
    return with(() -> strict = true);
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
    try (Run run = new Run(this)) {
      Verifier verifier =
          new Verifier(
              against == null ? null : reference(against, run), run.classes, run, findings);
      Window window = new Window(this);
      for (InputSource source : inputs) {
        try (Input input = run.open(source)) {
          try {
            input.require(Format.Content.SUBFRAMES);
          } catch (BadInputException e) {
            throw e.remedy(
                "Data sets and scenarios go after --against, or through `lnavkit generate` first.");
          }
          input.read(run.options, window.before(run.counted(verifier)));
        }
      }
      window.report(run);
      run.decodedLeftOut(run.dataSets, "whose bits are not there to verify");
      if (verifier.subframes() == 0) {
        throw new BadInputException(
            run.names() + ": There is no subframe of " + choice + window + " to verify.");
      }
      verifier.end();
      run.finish();
      return new Report(run, verifier, strict, kept);
    }
  }

  private Reference reference(InputSource source, Run run) {
    try (Input input = run.open(source, null)) {
      input.require(Format.Content.DATA_SETS, Format.Content.SCENARIO, Format.Content.SUBFRAMES);
      if (input.format() != Format.SCENARIO) {
        return Reference.of(Contents.of(input, run.options, run.classes).dataSets());
      }
      Scenario scenario = input.scenario();
      return (satellite, time) -> scenario.dataSet(satellite, time, run).stream().toList();
    }
  }
}
