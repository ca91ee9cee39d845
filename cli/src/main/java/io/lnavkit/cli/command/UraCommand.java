package io.lnavkit.cli.command;

import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "ura",
    description =
        "Predict, compute, chart and audit the User Range Accuracy, and see what it means for a"
            + " user.")
final class UraCommand {
  static final List<String> SUBCOMMANDS =
      List.of(
          "index", "compute", "table", "worst", "report", "audit", "history", "predict", "protect");
}
