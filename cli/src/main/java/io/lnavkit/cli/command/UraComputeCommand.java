package io.lnavkit.cli.command;

import com.google.gson.JsonObject;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OrbitFlags;
import io.lnavkit.cli.flags.UraFamilyFlag;
import io.lnavkit.cli.text.IndexText;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.Covariance;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import io.lnavkit.ura.Ura;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compute",
    description = "The URA and its index, from one set of sigmas or from a covariance.")
final class UraComputeCommand implements Action {
  @Option(names = "--radial", paramLabel = "METRES", description = "The radial sigma.")
  @Nullable Double radial;

  @Option(
      names = "--horizontal",
      paramLabel = "METRES",
      description = "The root sum of squares of the along-track and cross-track sigmas.")
  @Nullable Double horizontal;

  @Option(names = "--along", paramLabel = "METRES", description = "The along-track sigma.")
  @Nullable Double along;

  @Option(names = "--cross", paramLabel = "METRES", description = "The cross-track sigma.")
  @Nullable Double cross;

  @Option(names = "--clock", paramLabel = "METRES", description = "The clock sigma.")
  @Nullable Double clock;

  @Option(
      names = "--covariance",
      split = ",",
      paramLabel = "M2",
      description =
          "In place of the sigmas: 16 values in square metres, row by row, of radial, along, cross"
              + " and clock.")
  List<Double> covariance = new ArrayList<>();

  @Option(
      names = "--model-error",
      paramLabel = "METRES",
      description = "The modelling error. Default: 0.")
  double modelError;

  @Mixin OrbitFlags orbit;

  @Mixin UraFamilyFlag family;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Console console) {
    UraModel model = orbit.model(orbit.system("").or(family::system).orElse(null), console);
    if (!covariance.isEmpty()
        && Stream.of(radial, horizontal, along, cross, clock).anyMatch(Objects::nonNull)) {
      throw new BadInputException("--covariance stands in place of the sigmas, not beside them.");
    }
    Covariance full =
        covariance.isEmpty()
            ? null
            : Covariance.of(covariance.stream().mapToDouble(Double::doubleValue).toArray());
    Ura equation = model.ura(full == null ? sigmas() : full.sigmas(), modelError);
    Ura ura = full == null ? equation : model.ura(full, modelError);
    if (family.isCnav()) {
      SigmaSeries series =
          full == null
              ? SigmaSeries.of(Map.of(0.0, sigmas()))
              : SigmaSeries.ofCovariances(Map.of(0.0, full));
      printCnav(
          CnavUra.of(series, model, modelError, Duration.ZERO).atLeast(orbit.weights.floor()),
          ura,
          model,
          console);
      return 0;
    }
    IndexText figure = new IndexText(family.signal(orbit.system("")));
    boolean fourBits = figure.scale().hasUraScale();
    int index = Math.max(orbit.weights.floor(), figure.scale().indexFor(ura.metres()));
    if (json) {
      JsonObject result = Json.of("uraMetres", ura.metres());
      if (fourBits) {
        figure.json(index, result);
        Json.of(
                "weight",
                model.weight(),
                "equationUraMetres",
                equation.metres(),
                "equationIndex",
                equation.index().value())
            .asMap()
            .forEach(result::add);
      } else {
        result.add("weight", Json.element(model.weight()));
        figure.json(index, result);
      }
      console.print(result + "\n");
      return 0;
    }
    console.print(line(ura, model, figure.text(index)));
    if (full != null && fourBits) {
      console.print(
          "The equation, which ignores correlation, gives "
              + Decimals.fixed(equation.metres(), 3)
              + " m and index "
              + equation.index().value()
              + (equation.metres() < ura.metres() ? ": too small.\n" : ".\n"));
    }
    return 0;
  }

  /** One set of sigmas does not grow, so the indices of growth are the slowest. */
  private void printCnav(CnavUra four, Ura ura, UraModel model, Console console) {
    double bound = four.boundMetres(0, 0);
    console.print(
        json
            ? Json.of(
                    "uraMetres",
                    ura.metres(),
                    "uraEd",
                    four.ed(),
                    "uraNed0",
                    four.ned0(),
                    "uraNed1",
                    four.ned1(),
                    "uraNed2",
                    four.ned2(),
                    "boundMetres",
                    bound,
                    "weight",
                    model.weight())
                + "\n"
            : line(
                ura,
                model,
                four
                    + (Double.isFinite(bound)
                        ? " (up to " + Decimals.fixed(bound, 2) + " m on the horizon)"
                        : " (no prediction)")));
  }

  private static String line(Ura ura, UraModel model, String index) {
    return "URA "
        + Decimals.fixed(ura.metres(), 3)
        + " m with k = "
        + Decimals.fixed(model.weight(), 4)
        + ": "
        + index
        + "\n";
  }

  private Sigmas sigmas() {
    if (radial != null && clock != null && horizontal != null && along == null && cross == null) {
      return Sigmas.ofHorizontal(radial, horizontal, clock);
    }
    if (radial != null && clock != null && horizontal == null && along != null && cross != null) {
      return new Sigmas(radial, along, cross, clock);
    }
    throw new BadInputException(
        "Give --radial, --clock, and either --horizontal or --along and --cross; or --covariance.");
  }
}
