package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.ReportFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.report.AuditReport;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.Audited;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.UraAudit;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  String first;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SP3",
      description =
          "Precise orbits and clocks of the same day. For several days, add further files of both"
              + " kinds, in any order.")
  List<String> further;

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

  @Mixin SpanFlags span;
  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    String style = to.style(console);
    if (ageStep != null && sigmas == null && !style.equals("html")) {
      console.warning("--age-step has no effect without --write-sigmas or --to html.");
    }
    List<String> navigation = new ArrayList<>();
    List<String> precise = new ArrayList<>();
    List<String> names = Stream.concat(Stream.of(first), further.stream()).toList();
    for (int i = 0; i < names.size(); i++) {
      (isPrecise(names.get(i), console).orElse(i == names.size() - 1) ? precise : navigation)
          .add(names.get(i));
    }
    if (navigation.isEmpty() || precise.isEmpty()) {
      // Reading them in their places says what each holds instead.
      navigation = names.subList(0, names.size() - 1);
      precise = names.subList(names.size() - 1, names.size());
    }
    UraAudit job =
        read.applyTo(
            span.applyTo(UraAudit.of(console.sources(navigation), console.sources(precise))),
            console);
    Optional.ofNullable(antex).map(console::source).ifPresent(job::antex);
    Optional.ofNullable(ageStep).ifPresent(job::ageStep);
    Audited audit = job.run();
    AuditReport report = new AuditReport(audit);
    console.write(
        to.output.file,
        switch (style) {
          case "csv" -> report.satellites().csv();
          case "json" -> report.json() + "\n";
          case "html" -> report.html(title(navigation) + " against " + title(precise));
          default -> report.text();
        });
    if (sigmas != null) {
      console.write(sigmas, SigmaFile.text(audit.sigmasByAge()));
    }
    return 0;
  }

  /** It is empty for a pipe, which can be read only once, and for a file that cannot be told. */
  private static Optional<Boolean> isPrecise(String name, Console console) {
    InputSource source = console.source(name);
    if (source.file().filter(Files::isRegularFile).isEmpty()) {
      return Optional.empty();
    }
    try (Input input = source.open(null)) {
      return Optional.of(input.format().content() == Format.Content.PRECISE_ORBITS);
    } catch (BadInputException e) {
      // The job opens it again, with --from, and says what is wrong.
      return Optional.empty();
    }
  }

  private static String title(List<String> names) {
    return names.stream().map(name -> new File(name).getName()).collect(Collectors.joining(", "));
  }
}
