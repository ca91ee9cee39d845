package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.IndexFlags;
import io.lnavkit.cli.flags.NoiseFlags;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.UserFlags;
import io.lnavkit.cli.report.Budget;
import io.lnavkit.cli.report.Chain;
import io.lnavkit.cli.report.Design;
import io.lnavkit.cli.report.Ranking;
import io.lnavkit.cli.report.Residuals;
import io.lnavkit.cli.report.UraReport;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.network.Calibration;
import io.lnavkit.network.Noise;
import io.lnavkit.network.Station;
import io.lnavkit.network.Tracking;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.ura.UraIndex;
import io.lnavkit.ura.UraModel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  double mask = 10;

  @Option(
      names = "--arc",
      paramLabel = "DURATION",
      description = "The length of the tracking. Default: 24h.")
  Duration arc = Duration.ofHours(24);

  @Option(
      names = "--step",
      paramLabel = "DURATION",
      description = "The time between ranges, and between rows. Default: 15m.")
  Duration step = Duration.ofMinutes(15);

  @Option(
      names = "--horizon",
      paramLabel = "DURATION",
      description = "The length of the prediction. Default: 6h.")
  Duration horizon = Duration.ofHours(6);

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
    List<Station> network = readStations(stations, console);
    List<Station> sites = candidates == null ? List.of() : readStations(candidates, console);
    Tracking tracking =
        tracking(input, read, start, console)
            .withMask(mask)
            .withTimes(arc, step, horizon)
            .withNoise(noise.noise());
    Residuals residuals = null;
    if (calibrate != null) {
      residuals =
          new Residuals(
              Calibration.of(
                  tracking,
                  network,
                  IndexFlags.readSigmas(calibrate, console),
                  noise.free(),
                  console,
                  console.progress()::show));
      tracking = tracking.withNoise(residuals.calibration().noise());
      if (residualFile != null) {
        console.write(residualFile, residuals.table().csv());
      } else if (style.equals("csv")) {
        console.tell(residuals.table().text() + residuals.summary());
      }
    }
    Design design =
        new Design(
            network,
            tracking,
            tracking.predict(network, console, console.progress()::show),
            (name, series) ->
                new Budget(
                    name, series, UraModel.of(Satellite.parse(name).system()), new UraIndex(0)),
            correlations,
            requireNonNullElse(period, horizon),
            requireNonNullElse(modelError, 0.0));
    Ranking ranking = sites.isEmpty() ? null : new Ranking(design, sites, console);
    if (style.equals("html")) {
      UraReport report = new UraReport(1);
      report.addChain(
          new Chain(design, residuals, ranking, user, console.progress()),
          modelError == null ? List.of(0.0, 1.0, 2.0, 3.0) : List.of(modelError));
      console.write(output.file, report.html());
    } else {
      console.write(output.file, tables(style, design, residuals, ranking));
    }
    return 0;
  }

  private void checkFlags(String style, Console console) {
    if (residualFile != null && calibrate == null) {
      throw new BadInputException("--residuals needs --calibrate.");
    }
    if (period != null && period.compareTo(horizon) > 0) {
      throw new BadInputException(
          "--update-period is longer than the prediction. Lengthen --horizon.");
    }
    if (!style.equals("html") && user.isUsed()) {
      console.warning("--at and --alert-limits have no effect without --to html.");
    }
    if (!style.equals("html") && candidates == null && (period != null || modelError != null)) {
      console.warning(
          "--update-period and --model-error have no effect without --candidates or --to html.");
    }
  }

  private static String tables(
      String style, Design design, @Nullable Residuals residuals, @Nullable Ranking ranking) {
    String head =
        Design.CAVEAT
            + "\n"
            + design.settings()
            + (residuals == null ? "" : "\n" + residuals.summary())
            + (ranking == null ? "" : "\n" + ranking.baseline());
    Table table = ranking == null ? design.sigmas() : ranking.table();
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
            term -> noise.add(term.label(), Json.element(design.tracking().noise().get(term))));
    return Json.of(
            "header",
            head.replace('\n', ' '),
            "noise",
            noise,
            "ranges",
            design.prediction().rangeCount(),
            "sigmas",
            design.sigmas().json(),
            "residuals",
            residuals == null ? List.of() : residuals.table().json(),
            "candidates",
            ranking == null ? List.of() : table.json())
        + "\n";
  }

  static List<Station> readStations(String name, Console console) {
    try (Input file = console.open(name, Format.STATIONS)) {
      return file.stations(console);
    }
  }

  private static Tracking tracking(
      @Nullable String input, ReadFlags read, @Nullable GpsTime start, Console console) {
    if (input != null) {
      return new Sky(List.of(input), read, console).tracking(start);
    }
    IdleOptions.report(read.options(console), List.of(Format.SCENARIO));
    if (start != null || read.from != null || !read.families.isEmpty()) {
      console.warning(
          "--start, --from and --family have no effect without a scenario or a navigation file.");
    }
    Tracking usual = Tracking.wadRnss();
    Map<Satellite, Ephemeris> orbits = new HashMap<>(usual.orbits());
    orbits.keySet().retainAll(read.choice().among(usual.orbits().keySet()));
    return Tracking.of(orbits, usual.epoch());
  }
}
