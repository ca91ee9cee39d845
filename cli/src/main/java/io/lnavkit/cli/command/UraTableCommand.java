package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.InterpolateFlag;
import io.lnavkit.cli.flags.OrbitFlags;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.UraFamilyFlag;
import io.lnavkit.cli.report.Budget;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.SigmaTable;
import io.lnavkit.ura.Ura;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "table",
    description = "The URA and its index by satellite, modelling error and update period.")
final class UraTableCommand implements Action {
  @Parameters(paramLabel = "SIGMAS", description = "A table of sigmas, or - for standard input.")
  String input;

  @Option(
      names = "--model-error",
      split = ",",
      paramLabel = "METRES",
      description = "Default: 0,1,2,3.")
  List<Double> modelErrors = new ArrayList<>();

  @Option(
      names = "--periods",
      split = ",",
      paramLabel = "MINUTES",
      description =
          "Update periods, in minutes or with a unit. Default: those of 15,30,60,120,240,360 that"
              + " the sigmas cover.")
  List<String> periods = new ArrayList<>();

  @Option(
      names = "--target-index",
      paramLabel = "N",
      description =
          "Give the longest period for each modelling error, and the largest modelling error for"
              + " each period, that keep the index at N or below.")
  @Nullable Integer target;

  @Mixin InterpolateFlag interpolate;

  @Mixin OrbitFlags orbit;

  @Mixin UraFamilyFlag family;

  @Option(
      names = "--to",
      paramLabel = "text|csv|json",
      description = "Default: by the extension of -o, else text.")
  @Nullable String to;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  @Mixin OutputFlag output;

  @Override
  public int run(Console console) {
    String style = output.style(to, json, console, "text", "csv", "json");
    if (target != null && orbit.weights.floor() > target && target >= 0) {
      throw new BadInputException(
          "--min-index is above --target-index, which therefore cannot be reached.");
    }
    if (target != null && family.isCnav()) {
      throw new BadInputException("--target-index is for the 4-bit index, not for --family cnav.");
    }
    Table table =
        family.isCnav()
            ? Table.of("sv model_error_m period_min ura_m ed ned0 ned1 ned2 mean_bound_m")
            : target == null
                ? Table.of("sv model_error_m period_min ura_m index")
                : Table.of("sv index solved_for model_error_m period_min limited_by");
    SigmaTable sigmas;
    try (Input file = console.open(input, Format.SIGMAS)) {
      sigmas = file.sigmas(console);
    }
    sigmas
        .series()
        .forEach(
            (name, series) -> {
              try {
                add(
                    table,
                    new Budget(
                        name,
                        orbit.system(name).orElse(GnssSystem.GPS),
                        interpolate.applyTo(series),
                        orbit.model(orbit.system(name).or(family::system).orElse(null), console),
                        orbit.weights.floor()),
                    family.signal(orbit.system(name)).accuracy().scale());
              } catch (BadInputException e) {
                throw e.at(input + ": " + Decimals.excerpt(name));
              }
            });
    console.write(
        output.file,
        style.equals("csv")
            ? table.csv()
            : style.equals("json") ? Json.element(table.json()) + "\n" : table.text());
    return 0;
  }

  private void add(Table table, Budget budget, AccuracyScale accuracy) {
    List<Double> errors = modelErrors.isEmpty() ? List.of(0.0, 1.0, 2.0, 3.0) : modelErrors;
    List<Duration> lengths =
        periods.isEmpty()
            ? budget.usualPeriods()
            : periods.stream()
                .map(
                    text ->
                        Durations.parse(
                            text.strip().matches("[\\d.]+") ? text.strip() + "m" : text))
                .toList();
    if (target == null) {
      for (double error : errors) {
        for (Duration period : lengths) {
          Ura ura = budget.series().ura(budget.model(), error, period);
          if (family.isCnav()) {
            CnavUra four = budget.cnav(error, period);
            table.add(
                budget.name(),
                Table.given(error),
                minutes(period),
                ura.metres(),
                four.ed(),
                four.ned0(),
                four.ned1(),
                four.ned2(),
                Budget.meanMetres(four, period));
          } else {
            table.add(
                budget.name(),
                Table.given(error),
                minutes(period),
                ura.metres(),
                Math.max(budget.floor(), accuracy.indexFor(ura.metres())));
          }
        }
      }
      return;
    }
    for (double error : errors) {
      Optional<Duration> longest =
          budget.series().longestPeriod(budget.model(), error, accuracy.upperBoundMetres(target));
      String limit =
          longest.isEmpty()
              ? "unreachable"
              : longest.get().toSeconds() == (long) (budget.series().lastMinutes() * 60)
                  ? "last sigma"
                  : "index";
      table.add(
          budget.name(),
          target,
          "period",
          Table.given(error),
          longest.<Object>map(UraTableCommand::minutes).orElse(""),
          limit);
    }
    for (Duration period : lengths) {
      OptionalDouble largest =
          budget
              .series()
              .largestModelErrorMetres(budget.model(), period, accuracy.upperBoundMetres(target));
      table.add(
          budget.name(),
          target,
          "model error",
          Math.floor(largest.orElse(Double.NaN) * 1000) / 1000,
          minutes(period),
          largest.isEmpty() ? "unreachable" : "index");
    }
  }

  /** Rounded down, so that a longest period is safe as printed. */
  private static BigDecimal minutes(Duration period) {
    return Table.given(Math.floor(period.toSeconds() * 100 / 60.0) / 100);
  }
}
