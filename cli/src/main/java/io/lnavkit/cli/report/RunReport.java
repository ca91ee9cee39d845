package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Progress;
import io.lnavkit.cli.console.Table;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Outcome;
import io.lnavkit.vectors.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Runs cases, and reports the outcome by flag or as JUnit XML. */
public final class RunReport {
  private static final int EXAMPLES = 3;

  private final String implementation;
  private final List<Outcome> outcomes = new ArrayList<>();

  public RunReport(Runner runner, List<Case> cases, Progress progress) {
    implementation = runner.name();
    for (Case testCase : cases) {
      outcomes.add(runner.run(testCase));
      progress.show(outcomes.size(), cases.size());
    }
  }

  private static long count(List<Outcome> some, Predicate<Outcome> kind) {
    return some.stream().filter(kind).count();
  }

  /** A run in which everything was skipped has shown nothing. */
  public boolean isSuccess() {
    return count(outcomes, Outcome::failed) == 0 && count(outcomes, Outcome::passed) > 0;
  }

  public String text(boolean all) {
    Map<String, List<Outcome>> byFlag = new TreeMap<>();
    outcomes.forEach(
        outcome ->
            outcome
                .testCase()
                .flags()
                .forEach(
                    flag -> byFlag.computeIfAbsent(flag, key -> new ArrayList<>()).add(outcome)));
    StringBuilder text = new StringBuilder();
    Table table = Table.of("flag passed failed skipped");
    byFlag.forEach(
        (flag, own) -> {
          List<Outcome> failures = own.stream().filter(Outcome::failed).toList();
          int failed = failures.size();
          table.add(flag, count(own, Outcome::passed), failed, count(own, Outcome::skipped));
          if (failed > 0) {
            text.append(flag + ": " + failed + " failed\n");
            for (Outcome outcome : failures.subList(0, all ? failed : Math.min(failed, EXAMPLES))) {
              String differences = String.join("\n    ", outcome.differences());
              text.append("  " + outcome.testCase().name() + "\n    " + differences + "\n");
            }
            text.append(
                all || failed <= EXAMPLES ? "\n" : "  and " + (failed - EXAMPLES) + " more\n\n");
          }
        });
    return text
        + (isSuccess() && count(outcomes, Outcome::skipped) == 0 ? "" : table.text() + "\n")
        + implementation
        + ": "
        + count(outcomes, Outcome::passed)
        + " passed, "
        + count(outcomes, Outcome::failed)
        + " failed, "
        + count(outcomes, Outcome::skipped)
        + " skipped.\n";
  }

  public String junit() {
    Junit xml = new Junit(implementation);
    for (Outcome outcome : outcomes) {
      Case each = outcome.testCase();
      if (outcome.failed()) {
        xml.failed(
            each.flags().get(0),
            each.name(),
            String.join(" ", each.flags()),
            outcome.differences());
      } else if (outcome.skipped()) {
        xml.skipped(each.flags().get(0), each.name());
      } else {
        xml.passed(each.flags().get(0), each.name(), "");
      }
    }
    return xml.text();
  }
}
