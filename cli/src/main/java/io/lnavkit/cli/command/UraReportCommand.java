package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.InterpolateFlag;
import io.lnavkit.cli.flags.OrbitFlags;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.report.Budget;
import io.lnavkit.cli.report.UraReport;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.ura.UraIndex;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "One HTML file, which opens offline, with charts and tables of the URA.")
final class UraReportCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Tables of sigmas, one for each station network, or scenarios.")
  List<String> inputs;

  @Option(
      names = "--model-error",
      split = ",",
      paramLabel = "METRES",
      description =
          "For the tables; the charts use the first. Default: a scenario's own, else 1,2,3.")
  List<Double> modelErrors = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "For the simulated errors. Default: 1.")
  @Nullable Long seed;

  @Mixin InterpolateFlag interpolate;

  @Mixin OrbitFlags orbit;

  @Mixin OutputFlag output;

  @Override
  public int run(Console console) {
    UraReport report = new UraReport(requireNonNullElse(seed, 1L));
    output.style(null, false, console, "html");
    boolean tables = false;
    for (String name : inputs) {
      try (Input input = console.open(name, null)) {
        input.require(Format.Content.SIGMAS, Format.Content.SCENARIO);
        String title = new File(name).getName();
        if (input.format() == Format.SCENARIO) {
          addScenario(
              report,
              title,
              input
                  .scenario()
                  .with(
                      orbit.weights.applyTo(interpolate.applyTo(UraSettings.NONE)),
                      satellite -> true),
              console);
        } else {
          tables = true;
          report.addNetwork(
              title,
              input.sigmas(console).series().entrySet().stream()
                  .map(
                      entry ->
                          new Budget(
                              entry.getKey(),
                              interpolate.applyTo(entry.getValue()),
                              orbit.model(entry.getKey(), console),
                              orbit.weights.raise(new UraIndex(0))))
                  .toList(),
              modelErrors.isEmpty() ? List.of(1.0, 2.0, 3.0) : modelErrors);
        }
      }
    }
    if (!tables
        && (orbit.system != null || orbit.eccentricity != null || orbit.kilometres != null)) {
      console.warning(
          "--system, --eccentricity and --semi-major-axis have no effect on a scenario, which has"
              + " its own orbits.");
    }
    if (!report.hasSigmas()
        && (seed != null
            || !modelErrors.isEmpty()
            || orbit.weights.isUsed()
            || interpolate.chosen().isPresent())) {
      console.warning(
          "--seed, --model-error, --interpolate, --weight, --beam, --mask and --min-index have no"
              + " effect: no satellite has sigmas.");
    }
    console.write(output.file, report.html());
    return 0;
  }

  private void addScenario(UraReport report, String title, Scenario scenario, Console console) {
    List<Budget> budgets = new ArrayList<>();
    Map<Satellite, Ephemeris> orbits = new LinkedHashMap<>();
    Table sent = new Table("sv", "period_min", "model_error_m", "index");
    for (Scenario.Member member : scenario.members()) {
      Satellite satellite = member.satellite();
      DataSet first = scenario.dataSet(satellite, scenario.window().from(), console).orElseThrow();
      Ephemeris elements = Trajectory.elements(first);
      orbits.put(satellite, elements);
      member
          .ura()
          .sigmas(satellite)
          .ifPresent(
              series ->
                  budgets.add(
                      new Budget(
                          satellite.toString(),
                          series,
                          member.ura().model(satellite, elements, console),
                          member.ura().floor())));
      sent.add(
          satellite,
          member.ura().updatePeriod().orElseThrow().toMinutes(),
          Table.given(member.ura().modelErrorMetres()),
          SignalModel.of(first.signal()).accuracy().index(first));
    }
    report.addNetwork(
        title,
        budgets,
        modelErrors.isEmpty()
            ? scenario.members().stream()
                .map(member -> member.ura().modelErrorMetres())
                .distinct()
                .toList()
            : modelErrors);
    report.addConstellation(title, orbits, sent);
  }
}
