package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.PreciseFlags;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.report.HistoryReport;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.UraHistory;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description = "One row for each span in which a satellite sent the same URA index and health.")
final class UraHistoryCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Logs, navigation files or scenarios, or - for standard input.")
  List<String> inputs;

  @Option(
      names = "--to",
      paramLabel = "text|csv|json|html",
      description = "Default: by the extension of -o, else text.")
  @Nullable String to;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  @Mixin OutputFlag output;

  @Option(
      names = "--precise",
      paramLabel = "SP3",
      description =
          "Precise orbits and clocks of the same day, to add the real error of each span.")
  @Nullable String precise;

  @Mixin PreciseFlags antennas;

  @Mixin SpanFlags span;
  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    String style = output.style(to, json, console, "text", "csv", "json", "html");
    if (!read.geostationary.isEmpty()) {
      console.warning("--geo has no effect on a history, which uses no almanac.");
    }
    if (precise == null ? antennas.antex != null : inputs.contains("-")) {
      throw new BadInputException(
          precise == null
              ? "--antex needs --precise."
              : "--precise reads the inputs twice, so they must be files.");
    }
    HistoryReport report =
        new HistoryReport(
            read.applyTo(span.applyTo(UraHistory.of(console.sources(inputs))), console)
                .run()
                .spans(),
            precise == null
                ? Map.of()
                : antennas.audit(inputs, precise, read, console, console).samples());
    console.write(
        output.file,
        switch (style) {
          case "csv" -> report.table().csv();
          case "json" -> Json.element(report.table().json()) + "\n";
          case "html" ->
              report.html(
                  inputs.stream()
                      .map(name -> new File(name).getName())
                      .collect(Collectors.joining(", ")));
          default -> report.text();
        });
    return 0;
  }
}
