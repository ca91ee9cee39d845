package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.audit.Audit;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.report.AuditReport;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.message.Notes;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.orbit.AntennaOffset;
import io.lnavkit.orbit.PreciseOrbits;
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

  @Option(names = "--antex", paramLabel = "FILE", description = "The satellites' antenna offsets.")
  @Nullable String antex;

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
    PreciseOrbits orbits;
    Schedule schedule;
    List<AntennaOffset> antennas = List.of();
    try (Input nav = console.open(navigation, read.from);
        Input sp3 = console.open(precise, null)) {
      nav.require(Format.Content.DATA_SETS, Format.Content.SUBFRAMES);
      // The clock offset of a system is that of all its satellites, whichever are shown.
      orbits = sp3.preciseOrbits(satellite -> true);
      ReadOptions options =
          read.options(console)
              .withSatellites(
                  nav.format().content() == Format.Content.SUBFRAMES
                      ? read.choice().satellites()
                      : List.of());
      options =
          options.withUnasked(
              family ->
                  Signals.all().stream()
                      .anyMatch(
                          signal ->
                              SignalModel.of(signal).familyName().equals(family)
                                  && read.options(console).asksFor(signal)));
      IdleOptions.report(options, List.of(nav.format()));
      if (!read.geostationary.isEmpty()) {
        console.warning("--geo has no effect on an audit, which uses no almanac.");
      }
      schedule =
          Schedule.of(
              Contents.of(
                      nav,
                      read.near == null
                          ? options.withEra(Era.near(orbits.first().date().toLocalDate()))
                          : options,
                      read.classes())
                  .dataSets(),
              console);
    }
    if (schedule.layers().size() > 1) {
      console.warning(
          "A satellite is audited in its usual family alone. Give --family cnav for its CNAV.");
    }
    if (antex != null) {
      try (Input input = console.open(antex, null)) {
        antennas = input.antennaOffsets();
      }
    }
    List<String> caveats = new ArrayList<>();
    Audit audit =
        Audit.of(
            schedule,
            orbits,
            antennas,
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
