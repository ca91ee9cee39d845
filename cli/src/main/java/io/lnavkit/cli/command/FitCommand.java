package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.UraFlags;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Fit;
import io.lnavkit.job.Fitted;
import io.lnavkit.job.io.FileNames;
import io.lnavkit.orbit.OrbitFit;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = {
      "Fit data sets to the positions and clocks of an SP3 file.",
      "",
      "Each data set is fitted over its update period: by default 4 h for GPS and 2 h for the"
          + " others. The residuals go to standard error."
    })
final class FitCommand implements Action {
  @Parameters(paramLabel = "SP3FILE", description = "A file, or - for standard input.")
  String input;

  @Option(
      names = "--sv",
      split = ",",
      required = true,
      paramLabel = "SV",
      description = "The satellites, such as J07, or systems.")
  List<String> satellites = new ArrayList<>();

  @Option(
      names = "--except",
      split = ",",
      paramLabel = "SV",
      description = "Leave out these satellites or systems, such as G04.")
  List<String> exceptions = new ArrayList<>();

  @Option(names = "--start", paramLabel = "TIME", description = "Default: the first epoch.")
  @Nullable GpsTime start;

  @Option(
      names = "--duration",
      paramLabel = "DURATION",
      description = "Default: as many whole arcs as the file holds.")
  @Nullable Duration duration;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "As for generate. Default: by the extension of -o, else rinex.")
  @Nullable Format to;

  @Mixin OutputFlag output;

  @Option(
      names = "--residuals",
      paramLabel = "FILE",
      description = "Write the residuals of each arc to this file too, as CSV.")
  @Nullable Path residuals;

  @Mixin UraFlags ura;

  @Override
  public int run(Console console) {
    Fit job =
        Fit.from(console.source(input))
            .satellites(satellites.toArray(String[]::new))
            .except(exceptions.toArray(String[]::new))
            .ura(ura.settings())
            .residuals(arcs -> show(arcs, console))
            .progress(console.progress()::show)
            .notes(console);
    Optional.ofNullable(start).ifPresent(job::start);
    Optional.ofNullable(duration).ifPresent(job::duration);
    Optional.ofNullable(ura.sigmas).map(console::source).ifPresent(job::sigmas);
    Format format =
        output
            .path()
            .map(file -> FileNames.choose(file, to, Format.RINEX, console))
            .orElse(requireNonNullElse(to, Format.RINEX));
    job.writeTo(output.open(format, console), format);
    return 0;
  }

  private void show(List<Fitted.Arc> arcs, Console console) {
    Table table = Table.of("sv from until orbit_rms_m orbit_max_m clock_rms_m index");
    for (Fitted.Arc arc : arcs) {
      OrbitFit fit = arc.fit();
      table.add(
          fit.dataSet().satellite(),
          arc.span().from(),
          arc.span().until(),
          fit.orbitRmsMetres(),
          fit.orbitMaxMetres(),
          fit.clockRmsMetres(),
          fit.dataSet().accuracy().indices().get(0));
    }
    console.tell("Residuals after quantisation:\n" + table.text().stripTrailing());
    if (residuals != null) {
      console.write(residuals, table.csv());
    }
  }
}
