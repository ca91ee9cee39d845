package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Table;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.Interpolation;
import io.lnavkit.ura.RangeError;
import io.lnavkit.ura.Sigmas;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures and tables of Kim et al. (2025), for any sigmas. */
public final class UraReport {
  private static final int STEPS = 72;
  private static final int MOST_SATELLITES = 64;

  private record Network(String title, List<Budget> budgets, List<Double> modelErrors) {
    boolean hasUraScale() {
      return budgets.stream().allMatch(budget -> budget.scale().hasUraScale());
    }
  }

  private final long seed;
  private final Map<String, Integer> colours = new HashMap<>();
  private final List<Network> networks = new ArrayList<>();
  private final List<Chart> tracks = new ArrayList<>();
  private final List<Map.Entry<String, Table>> sent = new ArrayList<>();

  private @Nullable Chain chain;
  private boolean predicted;

  public UraReport(long seed) {
    this.seed = seed;
  }

  /** A satellite has one colour in all charts. */
  private int colour(Object satellite) {
    return colours.computeIfAbsent(satellite.toString(), name -> colours.size());
  }

  /** The charts use the first modelling error. */
  public void addNetwork(String title, List<Budget> budgets, List<Double> modelErrors) {
    Limits.check(budgets.size(), MOST_SATELLITES, "satellites to chart in " + title);
    if (!budgets.isEmpty()) {
      networks.add(new Network(title, budgets, modelErrors));
    }
  }

  /** A network of stations, which the report then shows from end to end. */
  public void addChain(Chain whole, List<Double> modelErrors) {
    chain = whole;
    markPredicted();
    addNetwork(
        Decimals.count(whole.design().predicted().stations().size(), "station"),
        whole.design().budgets(),
        modelErrors);
  }

  /** Some of the sigmas come from a covariance analysis, and the report says what that is worth. */
  public void markPredicted() {
    predicted = true;
  }

  /**
   * Longitudes and latitudes over one sidereal day, which closes the track of a GEO, an IGSO and a
   * GPS satellite.
   */
  static List<double[]> groundTrack(Ephemeris orbit) {
    return IntStream.rangeClosed(0, 288)
        .mapToObj(step -> ground(orbit.position(step * 86_164.0 / 288)))
        .toList();
  }

  public void addConstellation(String title, Map<Satellite, Ephemeris> orbits, Table indices) {
    Chart chart =
        new Chart(title, "Longitude (degrees east)", "Latitude (degrees)")
            .with(
                "map",
                orbits.values().stream()
                        .flatMap(orbit -> groundTrack(orbit).stream())
                        .anyMatch(point -> Math.abs(point[1]) > 60)
                    ? 90
                    : 60);

    for (Map.Entry<Satellite, Ephemeris> orbit : orbits.entrySet()) {
      List<double[]> points = groundTrack(orbit.getValue());
      chart
          .add("", colour(orbit.getKey()), Chart.Style.LINE, points)
          .add(
              orbit.getKey().toString(),
              colour(orbit.getKey()),
              Chart.Style.DOTS,
              points.subList(0, 1));
    }
    tracks.add(chart);
    sent.add(Map.entry(title + ": the index that is sent", indices));
  }

  private static double[] ground(Vector position) {
    return new double[] {
      (Math.toDegrees(Math.atan2(position.y(), position.x())) + 360) % 360,
      Math.toDegrees(Math.asin(position.unit().z()))
    };
  }

  public boolean hasSigmas() {
    return !networks.isEmpty();
  }

  public String html() {
    Page page = new Page("User Range Accuracy");
    if (predicted) {
      page.warning(chain == null ? Design.CAVEAT : chain.design().caveat());
    }
    if (chain != null) {
      chain.addStations(page, this::colour);
    }
    if (!networks.isEmpty()) {
      page.section(
          "What is assumed",
          "URA\u00B2 = radial\u00B2 + (k \u00D7 horizontal)\u00B2 + clock\u00B2 + modelling"
              + " error\u00B2, each as one sigma. The floor is the least index that is sent. The"
              + " charts use the first modelling error.");
      page.tables(
          networks.stream()
              .map(network -> Map.entry(network.title, assumptions(network)))
              .toList());
      page.section(
          "URA against prediction time",
          "Sigmas are interpolated "
              + (networks.stream()
                      .flatMap(network -> network.budgets.stream())
                      .map(Budget::series)
                      .allMatch(series -> series.interpolation() == Interpolation.LINEAR)
                  ? "linearly."
                  : "by the two-thirds rule, which is no bound.")
              + (networks.stream().anyMatch(Network::hasUraScale)
                  ? " The bands are the bins of the 4-bit index; a data set must carry the highest"
                      + " bin that its curve reaches before the next upload."
                  : ""));
      page.charts(networks.stream().map(this::growth).toList());
      page.section(
          "URA against the error at the worst user location (simulated)",
          "The dots are simulated, not measured: errors drawn independently from the sigmas with"
              + " seed "
              + seed
              + ". The URA here has no modelling error. It is a one-sigma bound, so some errors"
              + " exceed it; none should exceed 4.42 times it.");
      Random random = new Random(seed);
      page.charts(networks.stream().map(network -> simulation(network, random)).toList());
      page.section(
          "Each term's share",
          "Of the URA squared by the equation, at the first and the last prediction time.");
      page.charts(networks.stream().map(UraReport::shares).toList());
      page.section(
          "Index by modelling error and update period",
          "The smallest index whose upper bound covers the largest URA of the period."
              + (networks.stream().allMatch(Network::hasUraScale)
                  ? ""
                  : " It is each system's own: SISA for Galileo, and F_T for GLONASS."));
      page.tables(
          networks.stream().map(network -> Map.entry(network.title, indices(network))).toList());
      addComparison(page);
    }
    if (chain != null) {
      chain.addLevels(page);
    }
    if (!tracks.isEmpty()) {
      page.section(
          "Ground tracks", "Over one sidereal day. A dot marks each satellite at its first toe.");
      page.charts(tracks);
      page.tables(sent);
    }
    return page.html();
  }

  private static List<double[]> curve(Budget budget, DoubleUnaryOperator metres) {
    double last = budget.series().lastMinutes();
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> Math.min(last, last * step / STEPS))
        .mapToObj(minutes -> new double[] {minutes, metres.applyAsDouble(minutes)})
        .toList();
  }

  /** A row for the satellites that share a weight and a floor. */
  private static Table assumptions(Network network) {
    Table table = new Table("sv", "weight k", "floor", "model_error_m");
    String errors =
        network.modelErrors.stream()
            .map(error -> Decimals.significant(error, 6))
            .collect(Collectors.joining(", "));
    network.budgets.stream()
        .collect(
            Collectors.groupingBy(
                budget ->
                    List.of(Decimals.fixed(budget.model().weight(), 4), "index " + budget.floor()),
                LinkedHashMap::new,
                Collectors.mapping(Budget::name, Collectors.joining(" "))))
        .forEach((shared, names) -> table.add(names, shared.get(0), shared.get(1), errors));
    return table;
  }

  private Chart growth(Network network) {
    double modelError = network.modelErrors.get(0);
    Chart chart =
        new Chart(
                network.title + ", modelling error " + Decimals.significant(modelError, 6) + " m",
                "Prediction time (min)",
                "URA (m)")
            .withIndexBands(network.hasUraScale());
    for (Budget budget : network.budgets) {
      int colour = colour(budget.name());
      List<double[]> ura =
          curve(
              budget,
              minutes -> budget.series().uraAt(budget.model(), modelError, minutes).metres());
      List<double[]> equation =
          curve(
              budget,
              minutes -> budget.model().ura(budget.series().at(minutes), modelError).metres());
      chart.add(budget.name(), colour, Chart.Style.LINE, ura);
      if (!Arrays.deepEquals(ura.toArray(), equation.toArray())) {
        chart.add(budget.name() + " by the equation", colour, Chart.Style.DASHED, equation);
      }
    }
    return chart;
  }

  private Chart simulation(Network network, Random random) {
    Chart chart =
        new Chart(
            network.title + ": URA (lines) and simulated errors (dots)",
            "Prediction time (min)",
            "Metres");
    for (Budget budget : network.budgets) {
      int colour = colour(budget.name());
      chart.add(
          budget.name(),
          colour,
          Chart.Style.LINE,
          curve(budget, minutes -> budget.model().ura(budget.series().at(minutes), 0).metres()));
      chart.add(
          "",
          colour,
          Chart.Style.DOTS,
          curve(
              budget,
              minutes -> {
                Sigmas sigmas = budget.series().at(minutes);
                return new RangeError(
                        sigmas.radialMetres() * random.nextGaussian(),
                        sigmas.alongMetres() * random.nextGaussian(),
                        sigmas.crossMetres() * random.nextGaussian(),
                        sigmas.clockMetres() * random.nextGaussian())
                    .worstMetres(budget.model().beam());
              }));
    }
    return chart;
  }

  private static Chart shares(Network network) {
    List<String> categories = new ArrayList<>();
    List<double[]> variances = new ArrayList<>();
    for (Budget budget : network.budgets) {
      for (double minutes : new double[] {0, budget.series().lastMinutes()}) {
        Sigmas sigmas = budget.series().at(minutes);
        categories.add(budget.name() + ", " + Decimals.significant(minutes, 6) + " min");
        variances.add(
            DoubleStream.of(
                    sigmas.radialMetres(),
                    budget.model().weight() * sigmas.horizontalMetres(),
                    sigmas.clockMetres(),
                    network.modelErrors.get(0))
                .map(metres -> metres * metres)
                .toArray());
      }
    }
    Chart chart = new Chart(network.title, "", "Share (%)").with("categories", categories);
    List<String> terms = List.of("Radial", "Horizontal, weighted", "Clock", "Modelling");
    for (int term = 0; term < terms.size(); term++) {
      List<double[]> bars = new ArrayList<>();
      for (double[] own : variances) {
        bars.add(new double[] {bars.size(), 100 * own[term] / Arrays.stream(own).sum()});
      }
      chart.add(terms.get(term), -1 - term, Chart.Style.BAR, bars);
    }
    return chart;
  }

  private void addComparison(Page page) {
    List<Map.Entry<String, Table>> tables =
        networks.stream()
            .filter(network -> network.budgets.stream().anyMatch(Budget::hasCnav))
            .map(network -> Map.entry(network.title, comparison(network)))
            .toList();
    if (!tables.isEmpty()) {
      page.section(
          "LNAV against CNAV",
          "The bound that a user gets, with the first modelling error. LNAV's is the upper bound of"
              + " its index, at all times. CNAV's grows from the upload and shrinks with the"
              + " elevation; this is its mean over the period on the horizon, where it is widest. A"
              + " negative gain means that CNAV's is the wider.");
      page.tables(tables);
    }
  }

  private static Table comparison(Network network) {
    Table table =
        new Table("sv", "period_min", "LNAV (m)", "ED, NED0, 1, 2", "CNAV (m)", "tighter by (%)");
    double error = network.modelErrors.get(0);
    for (Budget budget : network.budgets.stream().filter(Budget::hasCnav).toList()) {
      for (Duration period : budget.usualPeriods()) {
        double lnav = budget.scale().upperBoundMetres(budget.index(error, period));
        CnavUra four = budget.cnav(error, period);
        double cnav = Budget.meanMetres(four, period);
        table.add(
            budget.name(),
            period.toMinutes(),
            lnav,
            four.ed() + ", " + four.ned0() + ", " + four.ned1() + ", " + four.ned2(),
            cnav,
            Double.isFinite(lnav + cnav) ? Math.round(100 * (1 - cnav / lnav)) : "");
      }
    }
    return table;
  }

  private static Table indices(Network network) {
    List<Duration> periods =
        network.budgets.stream()
            .flatMap(budget -> budget.usualPeriods().stream())
            .distinct()
            .sorted()
            .toList();
    Table table =
        new Table(
            Stream.concat(
                    Stream.of("sv", "model_error_m"),
                    periods.stream().map(period -> period.toMinutes() + " min"))
                .toArray(String[]::new));
    for (Budget budget : network.budgets) {
      for (double error : network.modelErrors) {
        List<Object> row = new ArrayList<>(List.of(budget.name(), Table.given(error)));
        for (Duration period : periods) {
          boolean covered = period.toSeconds() <= budget.series().lastMinutes() * 60;
          row.add(covered ? Integer.toString(budget.index(error, period)) : "");
        }
        table.add(row.toArray());
      }
    }
    return table;
  }
}
