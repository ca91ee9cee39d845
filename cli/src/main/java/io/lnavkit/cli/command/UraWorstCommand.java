package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.format.io.Json;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.RangeError;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "worst",
    description =
        "The range error at the worst user location: the largest, over the beam, of the orbit error"
            + " along the line of sight minus the clock error.")
final class UraWorstCommand implements Action {
  enum Method {
    ANALYTIC,
    GRID
  }

  @Option(
      names = "--radial",
      required = true,
      paramLabel = "METRES",
      description = "The signed radial error.")
  double radial;

  @Option(
      names = "--along",
      required = true,
      paramLabel = "METRES",
      description = "The signed along-track error.")
  double along;

  @Option(
      names = "--cross",
      required = true,
      paramLabel = "METRES",
      description = "The signed cross-track error.")
  double cross;

  @Option(
      names = "--clock",
      required = true,
      paramLabel = "METRES",
      description = "The signed clock error.")
  double clock;

  @Option(
      names = "--beam",
      required = true,
      paramLabel = "DEGREES",
      description = "The half-angle of the beam: 13.88 for GPS, 9.37 for WAD-RNSS.")
  double beam;

  @Option(
      names = "--method",
      paramLabel = "analytic|grid",
      description = "By geometry, or by a grid over the beam. Default: analytic.")
  Method method = Method.ANALYTIC;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Console console) {
    RangeError error = new RangeError(radial, along, cross, clock);
    double metres =
        method == Method.GRID
            ? error.worstMetresByGrid(new Beam(beam))
            : error.worstMetres(new Beam(beam));
    String name = method.name().toLowerCase(Locale.ROOT);
    console.print(
        (json
                ? Json.of("ureMetres", metres, "method", name, "beamDegrees", beam)
                : "Range error at the worst user location: "
                    + Decimals.fixed(metres, 4)
                    + " m ("
                    + name
                    + ")")
            + "\n");
    return 0;
  }
}
