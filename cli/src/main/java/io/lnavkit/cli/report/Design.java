package io.lnavkit.cli.report;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cli.console.Table;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Predicted;
import io.lnavkit.network.Station;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.SigmaSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * The tables of a network's predicted errors, and the rule by which a report turns these into a
 * URA.
 *
 * @param weighing gives a satellite's sigmas their weight and floor
 */
public record Design(
    Predicted predicted,
    BiFunction<Satellite, SigmaSeries, Budget> weighing,
    Duration period,
    double modelErrorMetres) {

  /** What every output says that rests on the default noise. */
  public static final String CAVEAT =
      """
      A design aid, and no reproduction of Kim et al. (2025).
      The default noise is fitted to their 18 stations. For their 6 stations it gives
      about half their sigmas, which is the unsafe side.\
      """;

  /** Returns what every output of this design says. */
  public String caveat() {
    return predicted.calibration().isEmpty()
        ? CAVEAT
        : CAVEAT.substring(0, CAVEAT.indexOf('\n') + 1)
            + "The noise is fitted to the sigmas of --calibrate, and holds for networks like"
            + " theirs.";
  }

  /** Whether a table starts as one that {@code ura predict} wrote. */
  public static boolean isPredicted(String text) {
    return text.contains(CAVEAT.substring(0, CAVEAT.indexOf(',')));
  }

  public List<Budget> budgets() {
    return predicted.prediction().satellites().stream()
        .map(satellite -> weighing.apply(satellite, predicted.sigmas(satellite)))
        .toList();
  }

  double uraMetres(Budget budget) {
    return budget.series().ura(budget.model(), modelErrorMetres, period).metres();
  }

  /** The assumptions, in words. */
  public String settings() {
    return predicted
        + "\nNoise: "
        + predicted.tracking().noise().toString().replace(", first", ";\nfirst")
        + ".";
  }

  String rule() {
    return "an update period of "
        + Decimals.significant((double) period.toSeconds() / 60, 6)
        + " min and a modelling error of "
        + Decimals.significant(modelErrorMetres, 6)
        + " m";
  }

  /** Returns the sigmas as a sigma file holds them. */
  public Table sigmas(boolean correlations) {
    Table table = new Table(SigmaFile.columns(correlations).toArray(String[]::new));
    for (Satellite satellite : predicted.prediction().satellites()) {
      predicted
          .prediction()
          .covariances(satellite)
          .forEach(
              (minutes, covariance) -> {
                List<Object> row = new ArrayList<>(List.of(satellite, Table.given(minutes)));
                SigmaFile.cells(covariance.sigmas()).forEach(row::add);
                if (correlations) {
                  SigmaFile.cells(covariance).forEach(row::add);
                }
                table.add(row.toArray());
              });
    }
    return table;
  }

  /** Returns what the candidates are held against. */
  public String baseline() {
    return "With no further site, the worst URA is "
        + Decimals.fixed(predicted.uraMetres(predicted.worst()), 3)
        + " m ("
        + predicted.worst()
        + "),\nfor "
        + rule()
        + "."
        + predicted.chosen().map(Design::together).orElse("");
  }

  private static String together(Predicted.Chosen chosen) {
    return "\nThe best choice of "
        + Decimals.count(chosen.sites().size(), "site")
        + " is "
        + chosen.sites().stream()
            .map(site -> site.name().replaceAll("\\p{Cc}", "?"))
            .collect(Collectors.joining(" + "))
        + ", with a worst URA of "
        + Decimals.fixed(chosen.uraMetres(), 3)
        + " m ("
        + chosen.worst()
        + ")."
        + (chosen.exhaustive()
            ? ""
            : "\n"
                + "There are too many sets to try each: no exchange of one site does better, but"
                + " another set may.");
  }

  /** Returns the candidates, by how far each one alone lowers the worst URA. */
  public Table ranking() {
    Table table =
        Table.of("rank name latitude_deg longitude_deg worst_ura_m lowered_by_m worst_sv index");
    int rank = 0;
    for (Predicted.Candidate candidate : predicted.candidates()) {
      Station station = candidate.site();
      table.add(
          ++rank,
          station.name(),
          station.site().latitudeDegrees(),
          station.site().longitudeDegrees(),
          candidate.uraMetres(),
          Math.max(0, predicted.uraMetres(predicted.worst()) - candidate.uraMetres()),
          candidate.worst(),
          SignalList.of(candidate.worst()).accuracy().scale().indexFor(candidate.uraMetres()));
    }
    return table;
  }
}
