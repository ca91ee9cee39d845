package io.lnavkit.cli.text;

import io.lnavkit.cli.console.Console;
import io.lnavkit.job.DiffReport;
import io.lnavkit.job.Difference;
import io.lnavkit.text.Decimals;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints differences as they are found, and then their sums. */
public final class DiffText implements Consumer<Difference> {
  private static final int MOST_LINES = 50;

  private final Console console;
  private final boolean all;
  private long lines;

  public DiffText(Console console, boolean all) {
    this.console = console;
    this.all = all;
  }

  @Override
  public void accept(Difference difference) {
    if (++lines <= MOST_LINES || all) {
      console.print(difference + "\n");
    }
  }

  public void end(DiffReport report) {
    if (lines > MOST_LINES && !all) {
      console.print("... and " + (lines - MOST_LINES) + " more; --all lists them.\n");
    }
    if (!report.byField().isEmpty()) {
      console.print(
          "By field: "
              + report.byField().entrySet().stream()
                  .map(entry -> entry.getKey() + " " + entry.getValue())
                  .collect(Collectors.joining(", "))
              + "\n");
    }
    console.print(
        Decimals.count(report.compared(), report.content().toString().replaceFirst("s$", ""))
            + " compared, "
            + report.different()
            + " different; "
            + report.onlyInA()
            + " only in A, "
            + report.onlyInB()
            + " only in B.\n");
  }
}
