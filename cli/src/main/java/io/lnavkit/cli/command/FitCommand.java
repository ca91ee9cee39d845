package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.Uploads;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.UraFlags;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.FileNames;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.OrbitFit;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.orbit.spi.Trajectory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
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
      description = "The satellites, such as J07.")
  List<Satellite> satellites = new ArrayList<>();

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
    ura.requireSigmasIfTuned();
    if (satellites.stream()
        .anyMatch(
            satellite ->
                SignalSpec.of(Signals.of(satellite)).orbit() instanceof Trajectory.Source)) {
      throw new BadInputException(
          "fit makes Keplerian elements, and GLONASS sends a state vector. Leave its satellites out"
              + " of --sv.");
    }
    UraSettings settings = ura.settings(console);
    PreciseOrbits orbits;
    try (Input file = console.open(input, null)) {
      orbits = file.preciseOrbits(satellites::contains);
    }
    GpsTime from = start == null ? orbits.first() : start;
    Table table =
        new Table("sv", "from", "until", "orbit_rms_m", "orbit_max_m", "clock_rms_m", "index");
    List<DataSet> dataSets = new ArrayList<>();
    for (Satellite satellite : new TreeSet<>(satellites)) {
      Duration arc =
          ura.period != null
              ? ura.period
              : Duration.ofHours(satellite.system() == GnssSystem.GPS ? 4 : 2);
      Uploads uploads = new Uploads(satellite, from, arc);
      long count =
          duration != null
              ? uploads.numberAt(from.plus(duration.toSeconds() - 1)) + 1
              : Math.max(1, uploads.numberAt(orbits.last().plus(orbits.intervalSeconds())));
      for (long number = 0; number < count; number++) {
        Schedule.Span span =
            new Schedule.Span(
                from.plus(number * arc.toSeconds()), from.plus((number + 1) * arc.toSeconds()));
        OrbitFit fit = fit(orbits, span, uploads.template(number, arc.toSeconds() / 2), console);
        DataSet dataSet = withIndex(fit, settings.withUpdatePeriod(arc), console);
        dataSets.add(dataSet);
        table.add(
            satellite,
            span.from(),
            span.until(),
            fit.orbitRmsMetres(),
            fit.orbitMaxMetres(),
            fit.clockRmsMetres(),
            dataSet.accuracy().indices().get(0));
        console.progress().show(number + 1, count);
      }
    }
    console.tell("Residuals after quantisation:\n" + table.text().stripTrailing());
    if (!settings.choosesIndex()) {
      console.warning(
          "The URA index is 15 (no prediction)"
              + (satellites.stream().anyMatch(satellite -> satellite.system() == GnssSystem.GALILEO)
                  ? " and SISA 255"
                  : "")
              + ", since a fit residual alone is no URA: it leaves out"
              + " the error of the orbit and clock that were fitted. Give --sigmas or"
              + " --ura-index.");
    }
    if (residuals != null) {
      console.write(residuals, table.csv());
    }
    write(dataSets, from, console);
    return 0;
  }

  private OrbitFit fit(
      PreciseOrbits orbits, Schedule.Span span, DataSet template, Console console) {
    // A day's file usually ends one epoch before midnight.
    long beyond = span.until().secondsSince(orbits.last());
    boolean clipped = beyond > 0 && beyond <= orbits.intervalSeconds();
    if (clipped) {
      console.warning(
          "The file ends "
              + beyond
              + " s before the last arc, whose end is extrapolated and not in the residuals.");
    }
    try {
      return OrbitFit.of(
          orbits.arc(template.satellite(), span.from(), clipped ? orbits.last() : span.until()),
          template);
    } catch (BadInputException e) {
      throw e.at(input + ": " + template.satellite() + " " + span);
    }
  }

  /** The residual counts as a modelling error. */
  private static DataSet withIndex(OrbitFit fit, UraSettings settings, Console console) {
    if (!settings.choosesIndex()) {
      AccuracyRole accuracy = accuracy(fit.dataSet());
      return accuracy.with(fit.dataSet(), accuracy.scale().last());
    }
    DataSet dataSet =
        settings
            .withModelError(Math.hypot(settings.modelErrorMetres(), fit.residualMetres()))
            .apply(fit.dataSet(), console);
    if (fit.residualMetres()
        > dataSet.accuracy().boundMetres(dataSet.toe(), 0).orElse(Double.POSITIVE_INFINITY)) {
      console.warning(dataSet + ": the residual alone is above the bound of the given index.");
    }
    return dataSet;
  }

  private static AccuracyRole accuracy(DataSet dataSet) {
    return SignalSpec.of(dataSet.signal()).accuracy();
  }

  private void write(List<DataSet> dataSets, GpsTime from, Console console) {
    Format format =
        output
            .path()
            .map(file -> FileNames.choose(file, to, Format.RINEX, console))
            .orElse(requireNonNullElse(to, Format.RINEX));
    Sink writer = format.writer(output.open(format, console), console);
    Sink sink =
        format.content() == Format.Content.ALMANACS
            ? new Assembler(OrbitClasses.DEFAULT, writer)
            : writer;
    if (format.content() == Format.Content.DATA_SETS) {
      dataSets.forEach(sink::dataSet);
    } else {
      GpsTime until =
          duration != null
              ? from.plus(duration.toSeconds())
              : dataSets.stream()
                  .map(
                      dataSet ->
                          dataSet.toe().plus(dataSet.toe().secondsSince(dataSet.transmitted())))
                  .min(Comparator.reverseOrder())
                  .orElseThrow();
      new Broadcast(Schedule.of(dataSets, console), List.of(), OrbitClasses.DEFAULT, console)
          .send(satellites, new Schedule.Span(from, until), sink);
    }
    sink.end();
  }
}
