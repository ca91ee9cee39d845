package io.lnavkit.cli.text;

import com.google.gson.JsonObject;
import io.lnavkit.cli.console.Console;
import io.lnavkit.format.io.Json;
import io.lnavkit.job.DiffReport;
import io.lnavkit.job.Difference;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints differences as they are found, and then their sums. */
public final class DiffText implements Consumer<Difference> {
  private static final int MOST_LINES = 50;

  private final Console console;
  private final boolean all;
  private final boolean json;
  private long lines;

  /** JSON lists all. */
  public DiffText(Console console, boolean all, boolean json) {
    this.console = console;
    this.all = all;
    this.json = json;
  }

  @Override
  public void accept(Difference difference) {
    if (json) {
      String where =
          switch (difference.kind()) {
            case IN_BOTH -> "both";
            case ONLY_IN_A -> "a";
            case ONLY_IN_B -> "b";
          };
      console.print(
          (lines++ == 0 ? "{\"differences\":[\n" : ",\n")
              + Json.of(
                  "in",
                  where,
                  "place",
                  difference.place(),
                  "field",
                  difference.field().isEmpty() ? null : difference.field(),
                  "message",
                  difference.message()));
    } else if (++lines <= MOST_LINES || all) {
      console.print(difference + "\n");
    }
  }

  public void end(DiffReport report) {
    if (json) {
      JsonObject sums =
          Json.of(
              "same",
              report.isSame(),
              "content",
              report.content(),
              "compared",
              report.compared(),
              "different",
              report.different(),
              "onlyInA",
              report.onlyInA(),
              "onlyInB",
              report.onlyInB(),
              "byField",
              report.byField(),
              "unchecked",
              report.unchecked());
      console.print(
          (lines == 0 ? "{\"differences\":[]," : "\n],\n") + sums.toString().substring(1) + "\n");
      return;
    }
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
    report.unchecked().forEach(what -> console.print("Not compared: " + what + "\n"));
    console.print(report + "\n");
  }
}
