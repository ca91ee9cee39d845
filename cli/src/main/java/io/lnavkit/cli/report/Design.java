package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Table;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.network.Prediction;
import io.lnavkit.network.Station;
import io.lnavkit.network.Tracking;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network of stations, its predicted errors, and the rule that turns these into a URA.
 *
 * @param weighing gives a satellite's sigmas their weight and floor
 * @param correlations whether the URA heeds them
 */
public record Design(
    List<Station> stations,
    Tracking tracking,
    Prediction prediction,
    BiFunction<String, SigmaSeries, Budget> weighing,
    boolean correlations,
    Duration period,
    double modelErrorMetres) {

  /** What every output says. */
  public static final String CAVEAT =
      """
      A design aid, and no reproduction of Kim et al. (2025).
      The default noise is fitted to their 18 stations. For their 6 stations it gives
      about half their sigmas, which is the unsafe side.\
      """;

  /** Whether a table starts as one that {@code ura predict} wrote. */
  public static boolean isPredicted(String text) {
    return text.contains(CAVEAT.substring(0, CAVEAT.indexOf(',')));
  }

  public List<Budget> budgets() {
    return prediction.satellites().stream()
        .map(
            satellite ->
                weighing.apply(
                    satellite.toString(),
                    correlations
                        ? SigmaSeries.ofCovariances(prediction.covariances(satellite))
                        : prediction.sigmas(satellite)))
        .toList();
  }

  double uraMetres(Budget budget) {
    return budget.series().ura(budget.model(), modelErrorMetres, period).metres();
  }

  /** The satellite with the largest URA. */
  Budget worst() {
    return budgets().stream().max(Comparator.comparingDouble(this::uraMetres)).orElseThrow();
  }

  /** With one more station. What there is to say of it goes to the notes. */
  Design with(Station station, Notes notes) {
    List<Station> more = Stream.concat(stations.stream(), Stream.of(station)).toList();
    return new Design(
        more,
        tracking,
        tracking.predict(more, notes),
        weighing,
        correlations,
        period,
        modelErrorMetres);
  }

  /** The assumptions, in words. */
  public String settings() {
    return Decimals.count(stations.size(), "station")
        + ", "
        + Decimals.count(prediction.rangeCount(), "range")
        + ", "
        + tracking
        + ".\nNoise: "
        + tracking.noise().toString().replace(", first", ";\nfirst")
        + ".";
  }

  String rule() {
    return "an update period of "
        + Decimals.significant((double) period.toSeconds() / 60, 6)
        + " min and a modelling error of "
        + Decimals.significant(modelErrorMetres, 6)
        + " m";
  }

  /**
   * As a sigma file holds them: rounded up to the millimetre, and with so many digits of a
   * correlation that they still make a covariance.
   */
  public Table sigmas() {
    List<String> axes = List.of("radial", "along", "cross", "clock");
    List<int[]> pairs =
        IntStream.range(0, correlations ? 16 : 0)
            .mapToObj(i -> new int[] {i / 4, i % 4})
            .filter(pair -> pair[0] < pair[1])
            .toList();
    Table table =
        new Table(
            Stream.of(
                    Stream.of("sv", "minutes"),
                    axes.stream().map(axis -> axis + "_m"),
                    pairs.stream()
                        .map(pair -> "corr_" + axes.get(pair[0]) + "_" + axes.get(pair[1])))
                .flatMap(names -> names)
                .toArray(String[]::new));
    for (Satellite satellite : prediction.satellites()) {
      prediction
          .covariances(satellite)
          .forEach(
              (minutes, covariance) -> {
                Sigmas sigmas = covariance.sigmas();
                List<Object> row = new ArrayList<>(List.of(satellite, Table.given(minutes)));
                DoubleStream.of(
                        sigmas.radialMetres(),
                        sigmas.alongMetres(),
                        sigmas.crossMetres(),
                        sigmas.clockMetres())
                    .forEach(metres -> row.add(Math.ceil(metres * 1000) / 1000));
                pairs.forEach(
                    pair ->
                        row.add(
                            new BigDecimal(
                                Decimals.fixed(covariance.correlation(pair[0], pair[1]), 10))));
                table.add(row.toArray());
              });
    }
    return table;
  }
}
