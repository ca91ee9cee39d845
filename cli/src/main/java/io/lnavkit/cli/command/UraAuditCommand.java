package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.ReportFlags;
import io.lnavkit.cli.report.AuditReport;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.job.Audited;
import io.lnavkit.job.UraAudit;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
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

  @Option(names = "--antex", paramLabel = "FILE", description = "The satellites' antenna offsets.")
  @Nullable String antex;

  @Mixin ReportFlags to;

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
    String style = to.style(console);
    if (ageStep != null && sigmas == null && !style.equals("html")) {
      console.warning("--age-step has no effect without --write-sigmas or --to html.");
    }
    UraAudit job =
        read.applyTo(UraAudit.of(console.source(navigation), console.source(precise)), console);
    Optional.ofNullable(antex).map(console::source).ifPresent(job::antex);
    Optional.ofNullable(ageStep).ifPresent(job::ageStep);
    Audited audit = job.run();
    AuditReport report = new AuditReport(audit);
    console.write(
        to.output.file,
        switch (style) {
          case "csv" -> report.satellites().csv();
          case "json" -> report.json() + "\n";
          case "html" ->
              report.html(
                  new File(navigation).getName() + " against " + new File(precise).getName());
          default -> report.text();
        });
    if (sigmas != null) {
      console.write(sigmas, SigmaFile.text(audit.sigmasByAge()));
    }
    return 0;
  }
}
