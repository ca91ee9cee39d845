package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.InterpolateFlag;
import io.lnavkit.cli.flags.OrbitFlags;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.UserFlags;
import io.lnavkit.cli.report.Budget;
import io.lnavkit.cli.report.Chain;
import io.lnavkit.cli.report.Design;
import io.lnavkit.cli.report.UraReport;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.UraPredict;
import io.lnavkit.message.DataSet;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.ura.SigmaSeries;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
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
      arity = "0..*",
      paramLabel = "INPUT",
      description = "Tables of sigmas, one for each station network, or scenarios.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description =
          "Show the whole chain for this network: its map, sigmas, index and protection levels. A"
              + " scenario gives the orbits. `ura predict --to html` has more settings.")
  @Nullable String stations;

  @Mixin UserFlags user;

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
    if (stations == null && (inputs.isEmpty() || user.isUsed())) {
      throw new BadInputException(
          inputs.isEmpty()
              ? "Give a table of sigmas, a scenario or --stations."
              : "--at and --alert-limits need --stations. For a scenario alone, use `lnavkit ura"
                  + " protect --to html`.");
    }
    List<Scenario> scenarios = new ArrayList<>();
    boolean tables = stations != null;
    for (String name : inputs) {
      try (Input input = console.open(name, null)) {
        input.require(Format.Content.SIGMAS, Format.Content.SCENARIO);
        String title = new File(name).getName();
        if (input.format() == Format.SCENARIO) {
          Scenario scenario =
              input
                  .scenario()
                  .with(
                      orbit.weights.applyTo(interpolate.applyTo(UraSettings.NONE)),
                      satellite -> true);
          scenarios.add(scenario);
          addScenario(report, title, scenario, console);
        } else {
          tables = true;
          if (Design.isPredicted(input.comments())) {
            report.markPredicted();
          }
          report.addNetwork(
              title,
              input.sigmas(console).series().entrySet().stream()
                  .map(
                      entry ->
                          budget(
                              entry.getKey(),
                              orbit.system(entry.getKey()).orElse(GnssSystem.GPS),
                              entry.getValue(),
                              console))
                  .toList(),
              modelErrors.isEmpty() ? List.of(1.0, 2.0, 3.0) : modelErrors);
        }
      }
    }
    if (stations != null) {
      addChain(report, UraPredict.from(console.source(stations)), scenarios, console);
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

  /**
   * The index is for the first modelling error, and for the scenario's longest update period or
   * else 2 h.
   */
  private void addChain(
      UraReport report, UraPredict job, List<Scenario> scenarios, Console console) {
    if (scenarios.size() > 1) {
      throw new BadInputException(
          "--stations takes its orbits from one scenario, and there are several.");
    }
    scenarios.forEach(job::orbits);
    Duration period =
        scenarios.stream()
            .flatMap(scenario -> scenario.members().stream())
            .flatMap(member -> member.ura().updatePeriod().stream())
            .max(Comparator.naturalOrder())
            .orElse(Duration.ofHours(2));
    List<Double> errors = modelErrors.isEmpty() ? List.of(1.0, 2.0, 3.0) : modelErrors;
    Design design =
        new Design(
            job.notes(console).progress(console.progress()::show).run(),
            (satellite, series) ->
                budget(satellite.toString(), satellite.system(), series, console),
            period,
            errors.get(0));
    report.addChain(new Chain(design, user, console.progress()), errors);
  }

  private Budget budget(String name, GnssSystem system, SigmaSeries series, Console console) {
    return new Budget(
        name,
        system,
        interpolate.applyTo(series),
        orbit.model(name, console),
        orbit.weights.floor());
  }

  private void addScenario(UraReport report, String title, Scenario scenario, Console console) {
    List<Budget> budgets = new ArrayList<>();
    Map<Satellite, Ephemeris> orbits = new LinkedHashMap<>();
    Table sent = Table.of("sv period_min model_error_m index");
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
                          satellite.system(),
                          series,
                          member.ura().model(satellite, elements, console),
                          member.ura().ownFloor())));
      sent.add(
          satellite,
          member.ura().updatePeriod().orElseThrow().toMinutes(),
          Table.given(member.ura().modelErrorMetres()),
          first.accuracy().indices().get(0));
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
