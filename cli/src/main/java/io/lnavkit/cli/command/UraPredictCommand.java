package io.lnavkit.cli.command;

import com.google.gson.JsonObject;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.NoiseFlags;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.UserFlags;
import io.lnavkit.cli.report.Budget;
import io.lnavkit.cli.report.Chain;
import io.lnavkit.cli.report.Design;
import io.lnavkit.cli.report.Residuals;
import io.lnavkit.cli.report.UraReport;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Predicted;
import io.lnavkit.job.UraPredict;
import io.lnavkit.network.Noise;
import io.lnavkit.network.Station;
import io.lnavkit.ura.UraModel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = {
      "Sigmas of orbit and clock from a network of ground stations, by covariance analysis.",
      "",
      "It is a design aid, and no reproduction of Kim et al. (2025): for their 6 stations it gives"
          + " about half their sigmas, which is the unsafe side."
    })
final class UraPredictCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A scenario or a navigation file, for its orbits. Default: the seven WAD-RNSS"
              + " satellites.")
  @Nullable String input;

  @Option(
      names = "--stations",
      required = true,
      paramLabel = "FILE",
      description =
          "A table of up to 100 stations: name, latitude_deg, longitude_deg, height_m. The first"
              + " keeps system time.")
  String stations = "";

  @Option(names = "--correlations", description = "Add the correlations to the sigmas.")
  boolean correlations;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description =
          "Rank these further sites by how far each lowers the worst URA, in place of writing"
              + " sigmas.")
  @Nullable String candidates;

  @Option(
      names = "--choose",
      paramLabel = "N",
      description = "Also find the N sites of --candidates that do best together.")
  @Nullable Integer choose;

  @Option(
      names = "--noise",
      paramLabel = "FILE",
      description =
          "Take the noise from this table of term and value. A flag for one term overrides it.")
  @Nullable String noiseTable;

  @Option(
      names = "--write-noise",
      paramLabel = "FILE",
      description = "Write the noise, as --calibrate has fitted it, as a table for --noise.")
  @Nullable Path noiseFile;

  @Option(
      names = "--calibrate",
      paramLabel = "SIGMAS",
      description =
          "First fit s0, qa, q2 and q1 to this table of sigmas. One that a flag sets is held.")
  @Nullable String calibrate;

  @Option(
      names = "--residuals",
      paramLabel = "FILE",
      description = "Write the calibration's residuals as CSV.")
  @Nullable Path residualFile;

  @Option(
      names = "--mask",
      paramLabel = "DEGREES",
      description = "The stations' elevation mask. Default: 10.")
  @Nullable Double mask;

  @Option(
      names = "--arc",
      paramLabel = "DURATION",
      description = "The length of the tracking. Default: 24h.")
  @Nullable Duration arc;

  @Option(
      names = "--step",
      paramLabel = "DURATION",
      description = "The time between ranges, and between rows. Default: 15m.")
  @Nullable Duration step;

  @Option(
      names = "--horizon",
      paramLabel = "DURATION",
      description = "The length of the prediction. Default: 6h.")
  @Nullable Duration horizon;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description =
          "When the tracking ends and the prediction starts. Default: the start of the input.")
  @Nullable GpsTime start;

  @Option(
      names = "--update-period",
      paramLabel = "DURATION",
      description = "For the URA of --candidates and of the report. Default: the horizon.")
  @Nullable Duration period;

  @Option(names = "--model-error", paramLabel = "METRES", description = "For the same. Default: 0.")
  @Nullable Double modelError;

  @Mixin NoiseFlags noise;

  @Mixin UserFlags user;

  @Option(
      names = "--to",
      paramLabel = "text|csv|json|html",
      description =
          "csv is a sigma file, and html shows the chain from the stations to the protection"
              + " levels. Default: by the extension of -o, else text.")
  @Nullable String to;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  @Mixin OutputFlag output;

  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    String style = output.style(to, json, console, "text", "csv", "json", "html");
    checkFlags(style, console);
    Predicted predicted = job(console).run();
    Residuals residuals = predicted.calibration().map(Residuals::new).orElse(null);
    if (residuals != null && residualFile != null) {
      console.write(residualFile, residuals.table().csv());
    } else if (residuals != null && style.equals("csv")) {
      console.tell(residuals.table().text() + residuals.summary());
    }
    if (noiseFile != null) {
      console.write(noiseFile, predicted.noiseTable());
    }
    Design design =
        new Design(
            predicted,
            (satellite, series) ->
                new Budget(
                    satellite.toString(),
                    satellite.system(),
                    series,
                    UraModel.of(satellite.system()),
                    0),
            predicted.updatePeriod(),
            predicted.modelErrorMetres());
    if (style.equals("html")) {
      UraReport report = new UraReport(1);
      report.addChain(
          new Chain(design, user, console.progress()),
          modelError == null ? List.of(0.0, 1.0, 2.0, 3.0) : List.of(modelError));
      console.write(output.file, report.html());
    } else {
      console.write(output.file, tables(style, design, residuals));
    }
    return 0;
  }

  private UraPredict job(Console console) {
    UraPredict job =
        read.applyTo(UraPredict.from(console.source(stations)), console)
            .progress(console.progress()::show);
    Optional.ofNullable(input).map(console::source).ifPresent(job::orbits);
    Optional.ofNullable(candidates).map(console::source).ifPresent(job::candidates);
    Optional.ofNullable(calibrate).map(console::source).ifPresent(job::calibrate);
    Optional.ofNullable(start).ifPresent(job::start);
    Optional.ofNullable(mask).ifPresent(job::mask);
    Optional.ofNullable(arc).ifPresent(job::arc);
    Optional.ofNullable(step).ifPresent(job::step);
    Optional.ofNullable(horizon).ifPresent(job::horizon);
    Optional.ofNullable(period).ifPresent(job::updatePeriod);
    Optional.ofNullable(modelError).ifPresent(job::modelError);
    Optional.ofNullable(choose).ifPresent(job::choose);
    Optional.ofNullable(noiseTable).map(console::source).ifPresent(job::noise);
    noise.applyTo(job);
    return correlations ? job.correlations() : job;
  }

  private void checkFlags(String style, Console console) {
    if (residualFile != null && calibrate == null) {
      throw new BadInputException("--residuals needs --calibrate.");
    }

    if (!style.equals("html") && user.isUsed()) {
      console.warning("--at and --alert-limits have no effect without --to html.");
    }
    if (!style.equals("html") && candidates == null && (period != null || modelError != null)) {
      console.warning(
          "--update-period and --model-error have no effect without --candidates or --to html.");
    }
  }

  private String tables(String style, Design design, @Nullable Residuals residuals) {
    boolean ranked = !design.predicted().candidates().isEmpty();
    String head =
        design.caveat()
            + "\n"
            + design.settings()
            + (residuals == null ? "" : "\n" + residuals.summary())
            + (ranked ? "\n" + design.baseline() : "");
    Table table = ranked ? design.ranking() : design.sigmas(correlations);
    if (style.equals("csv")) {
      return Table.comments(head) + table.csv();
    }
    if (style.equals("text")) {
      return head
          + "\n\n"
          + (residuals == null ? "" : residuals.table().text() + "\n")
          + table.text();
    }
    JsonObject noise = new JsonObject();
    Stream.of(Noise.Term.values())
        .filter(term -> term.compareTo(Noise.Term.FIRST_POSITION) < 0)
        .forEach(
            term ->
                noise.add(
                    term.label(), Json.element(design.predicted().tracking().noise().get(term))));
    return Json.of(
            "header",
            head.replace('\n', ' '),
            "noise",
            noise,
            "ranges",
            design.predicted().prediction().rangeCount(),
            "sigmas",
            design.sigmas(correlations).json(),
            "residuals",
            residuals == null ? List.of() : residuals.table().json(),
            "candidates",
            design.ranking().json(),
            "chosen",
            design
                .predicted()
                .chosen()
                .map(
                    chosen ->
                        Json.of(
                            "sites",
                            chosen.sites().stream().map(Station::name).toList(),
                            "worstUraMetres",
                            chosen.uraMetres(),
                            "worstSv",
                            chosen.worst(),
                            "exhaustive",
                            chosen.exhaustive()))
                .orElse(null))
        + "\n";
  }
}
