package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Console;
import io.lnavkit.text.Decimals;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Outcome;
import io.lnavkit.vectors.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Runs cases, and reports the outcome by cause or as JUnit XML. */
public final class RunReport {
  private static final long NANOS_BETWEEN_LINES = 5_000_000_000L;

  private final String implementation;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Set<String> known;

  /** The failure of a case with one of the known names does not count. */
  public RunReport(Runner runner, List<Case> cases, Set<String> known, Console console) {
    implementation = runner.name();
    this.known = known;
    long told = System.nanoTime();
    for (Case testCase : cases) {
      outcomes.add(runner.run(testCase));
      console.progress().show(outcomes.size(), cases.size());
      if (!console.progress().isShown() && System.nanoTime() - told > NANOS_BETWEEN_LINES) {
        console.tell(
            outcomes.size()
                + " of "
                + cases.size()
                + " cases run, "
                + those(Outcome::failed).size()
                + " failed.");
        told = System.nanoTime();
      }
    }
  }

  private List<Outcome> those(Predicate<Outcome> kind) {
    return outcomes.stream().filter(kind).toList();
  }

  private boolean isKnown(Outcome outcome) {
    return known.contains(outcome.testCase().name());
  }

  private boolean isNewFailure(Outcome outcome) {
    return outcome.failed() && !isKnown(outcome);
  }

  /** Returns the names of all cases that failed. */
  public List<String> failures() {
    return those(Outcome::failed).stream().map(outcome -> outcome.testCase().name()).toList();
  }

  /**
   * Tells whether any case was compared. A run in which everything was skipped has shown nothing.
   */
  public boolean hasRun() {
    return !outcomes.stream().allMatch(Outcome::skipped);
  }

  public boolean isSuccess() {
    return hasRun() && those(this::isNewFailure).isEmpty();
  }

  public String text(boolean all) {
    List<Outcome> failed = those(this::isNewFailure);
    int excused = those(Outcome::failed).size() - failed.size();
    List<Outcome> mended = those(outcome -> outcome.passed() && isKnown(outcome));
    return Causes.text(failed, all)
        + Causes.neverCompared(outcomes)
        + (mended.isEmpty()
            ? ""
            : Decimals.count(mended.size(), "known failure")
                + " now passed, such as "
                + mended.get(0).testCase().name()
                + ". Use --write-known to strike them off.\n")
        + implementation
        + ": "
        + those(Outcome::passed).size()
        + " passed, "
        + failed.size()
        + " failed, "
        + those(Outcome::skipped).size()
        + " skipped"
        + (excused == 0 ? "" : ", " + excused + " known to fail")
        + ".\n";
  }

  public String junit() {
    Junit xml = new Junit(implementation);
    for (Outcome outcome : outcomes) {
      Case each = outcome.testCase();
      if (isNewFailure(outcome)) {
        xml.failed(
            each.flags().get(0),
            each.name(),
            String.join(" ", each.flags()),
            outcome.differences());
      } else if (outcome.passed()) {
        xml.passed(each.flags().get(0), each.name(), "");
      } else {
        xml.skipped(each.flags().get(0), each.name());
      }
    }
    return xml.text();
  }
}
