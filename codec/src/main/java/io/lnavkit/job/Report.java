package io.lnavkit.job;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import io.lnavkit.verify.SignalVerdict;
import io.lnavkit.verify.Verifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The verdict of {@link Verify}. */
public final class Report extends Outcome {
  /** What a user could make of a satellite at its worst. Later releases may add constants. */
  public enum Status {
    HEALTHY,
    /** GPS leaves the choice to the user; Galileo says not to use it. */
    MARGINAL,
    UNUSABLE
  }

  private final long errorCount;
  private final long warningCount;
  private final boolean passed;
  private final @Nullable Reception reception;
  private final List<String> unchecked;
  private final SortedMap<Satellite, Set<Code>> reasons;
  private final SortedMap<Satellite, List<SignalVerdict>> verdicts;
  private final @Nullable List<Finding> findings;

  Report(
      Run run,
      List<String> unchecked,
      Verifier verifier,
      boolean strict,
      @Nullable List<Finding> findings,
      @Nullable Reception reception) {
    super(run);
    this.reception = reception;
    this.unchecked = unchecked;
    errorCount = verifier.errors();
    warningCount = verifier.warnings();
    passed = errorCount == 0 && (!strict || warningCount == 0);
    reasons = verifier.usability();
    verdicts = verifier.verdicts();
    this.findings = findings == null ? null : List.copyOf(findings);
  }

  /** Whether no finding is an error, nor a warning if the job was strict. */
  public boolean passed() {
    return passed;
  }

  /**
   * Returns what the verdict leaves out, and why, such as a family that was not read. {@link
   * #warnings} has it too.
   */
  public List<String> unchecked() {
    return unchecked;
  }

  /** The findings that are errors. */
  public long errorCount() {
    return errorCount;
  }

  /**
   * The findings that are warnings. {@link #warnings} are about the run, and are not among them.
   */
  public long warningCount() {
    return warningCount;
  }

  /**
   * Every finding, in the order of the capture.
   *
   * @throws IllegalStateException if they went to a consumer instead
   */
  public List<Finding> findings() {
    if (findings == null) {
      throw new IllegalStateException("The findings went to the consumer that run was given.");
    }
    return findings;
  }

  /** For each satellite heard, the reasons for which it was at some time marginal or unusable. */
  public SortedMap<Satellite, Set<Code>> reasons() {
    return reasons;
  }

  /** The verdict on each signal of a satellite that was heard. */
  public List<SignalVerdict> signals(Satellite satellite) {
    return verdicts.getOrDefault(satellite, List.of());
  }

  /** That of its worst signal; empty for a satellite that was not heard. */
  public Optional<Status> status(Satellite satellite) {
    return signals(satellite).stream()
        .map(SignalVerdict::status)
        .max(Comparator.naturalOrder())
        .map(worst -> Status.valueOf(worst.name()));
  }

  /**
   * Returns what was heard over time, if the job was to {@link Verify#recordReception record} it.
   */
  public Optional<Reception> reception() {
    return Optional.ofNullable(reception);
  }

  /** Returns the line with which {@code lnavkit verify} ends. */
  @Override
  public String toString() {
    return counts()
        + "; "
        + Decimals.count(errorCount, "error")
        + ", "
        + Decimals.count(warningCount, "warning")
        + ".";
  }
}
