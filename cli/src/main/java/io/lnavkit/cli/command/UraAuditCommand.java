package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.audit.Audit;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.PreciseFlags;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.report.AuditReport;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.ura.Sigmas;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description =
        "Hold the broadcast URA against the real error: broadcast minus precise orbit and clock.")
final class UraAuditCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "NAV",
      description = "Broadcast data sets: RINEX, RTCM or a capture.")
  String navigation;

  @Parameters(
      index = "1",
      paramLabel = "SP3",
      description = "Precise orbits and clocks of the same day.")
  String precise;

  @Mixin PreciseFlags antennas;

  @Option(
      names = "--to",
      paramLabel = "text|csv|json|html",
      description = "Default: by the extension of -o, else text.")
  @Nullable String to;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  @Mixin OutputFlag output;

  @Option(
      names = "--write-sigmas",
      paramLabel = "FILE",
      description =
          "Write the measured RMS errors by age of data, as a table for generate --sigmas.")
  @Nullable Path sigmas;

  @Option(
      names = "--age-step",
      paramLabel = "DURATION",
      description = "The spacing of that table's rows. Default: 30m.")
  @Nullable Duration ageStep;

  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    String style = output.style(to, json, console, "text", "csv", "json", "html");
    if (ageStep != null && sigmas == null && !style.equals("html")) {
      console.warning("--age-step has no effect without --write-sigmas or --to html.");
    }
    Duration step = requireNonNullElse(ageStep, Duration.ofMinutes(30));
    if (!read.geostationary.isEmpty()) {
      console.warning("--geo has no effect on an audit, which uses no almanac.");
    }
    List<String> caveats = new ArrayList<>();
    Audit audit =
        antennas.audit(
            List.of(navigation),
            precise,
            read,
            console,
            new Notes() {
              @Override
              public void warning(String message) {
                caveats.add(message);
                console.warning(message);
              }

              @Override
              public void note(String message) {
                caveats.add(message);
                console.note(message);
              }
            });
    AuditReport report =
        new AuditReport(audit, read.choice().among(audit.samples().keySet()), caveats);
    console.write(
        output.file,
        switch (style) {
          case "csv" -> report.satellites().csv();
          case "json" -> report.json() + "\n";
          case "html" ->
              report.html(
                  new File(navigation).getName() + " against " + new File(precise).getName(), step);
          default -> report.text();
        });
    if (sigmas != null) {
      Map<Satellite, SortedMap<Double, Sigmas>> table = new TreeMap<>(audit.sigmasByAge(step));
      table.keySet().removeIf(satellite -> !read.choice().wants(satellite));
      console.write(sigmas, SigmaFile.text(table));
    }
    return 0;
  }
}
