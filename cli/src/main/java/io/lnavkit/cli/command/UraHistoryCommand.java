package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.ReportFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.report.HistoryReport;
import io.lnavkit.cli.text.ChangeText;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.UraHistory;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description =
        "One row for each span in which a satellite sent the same URA index, health and alert"
            + " flag.")
final class UraHistoryCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Logs, navigation files or scenarios, or - for standard input.")
  List<String> inputs;

  @Mixin ReportFlags to;

  @Option(
      names = "--precise",
      paramLabel = "SP3",
      description =
          "Precise orbits and clocks of the same day, to add the real error of each span.")
  @Nullable String precise;

  @Option(names = "--antex", paramLabel = "FILE", description = "The satellites' antenna offsets.")
  @Nullable String antex;

  @Mixin SpanFlags span;
  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    console.endLiveInputOnSignal();
    String style = to.style(console);
    if (!read.geostationary.isEmpty()) {
      console.warning("--geo has no effect on a history, which uses no almanac.");
    }
    if (precise != null && inputs.contains("-")) {
      throw new BadInputException("--precise reads the inputs twice, so they must be files.");
    }
    UraHistory job = read.applyTo(span.applyTo(UraHistory.of(console.sources(inputs))), console);
    Optional.ofNullable(precise).map(console::source).ifPresent(job::precise);
    Optional.ofNullable(antex).map(console::source).ifPresent(job::antex);
    ChangeText changes =
        new ChangeText(console, !style.equals("text") && to.output.path().isEmpty());
    HistoryReport report = new HistoryReport(job.run(changes), precise != null);
    console.write(
        to.output.file,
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
