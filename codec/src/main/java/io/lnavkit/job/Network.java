package io.lnavkit.job;

import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.network.Prediction;
import io.lnavkit.network.Station;
import io.lnavkit.network.Tracking;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * A network of stations, its predicted errors, and the rule that turns these into a URA.
 *
 * @param correlations whether the URA heeds them
 */
record Network(
    List<Station> stations,
    Tracking tracking,
    Prediction prediction,
    boolean correlations,
    Duration period,
    double modelErrorMetres) {
  private static final int MOST_SITES = 500;

  /** What some further sites give. The candidate names the first of them. */
  record Trial(Predicted.Candidate candidate, List<String> warnings) {}

  SigmaSeries sigmas(Satellite satellite) {
    return correlations
        ? SigmaSeries.ofCovariances(prediction.covariances(satellite))
        : prediction.sigmas(satellite);
  }

  double uraMetres(Satellite satellite) {
    return sigmas(satellite)
        .ura(UraModel.of(satellite.system()), modelErrorMetres, period)
        .metres();
  }

  Satellite worst() {
    return Collections.max(prediction.satellites(), Comparator.comparingDouble(this::uraMetres));
  }

  /** Ranks further sites by how far each one alone lowers the worst URA. */
  List<Predicted.Candidate> rank(List<Station> sites, Notes notes, DoubleConsumer progress) {
    Limits.check(sites.size(), MOST_SITES, "candidates");
    List<Trial> trials = trials(sites.stream().map(List::of).toList(), progress);
    trials.forEach(trial -> trial.warnings.forEach(notes::warning));
    return trials.stream()
        .map(Trial::candidate)
        .sorted(Comparator.comparingDouble(Predicted.Candidate::uraMetres))
        .toList();
  }

  /** Adds each of these sets of sites in turn. */
  List<Trial> trials(List<List<Station>> sets, DoubleConsumer progress) {
    List<Trial> trials = new ArrayList<>();
    int together = 2 * Runtime.getRuntime().availableProcessors();
    for (int from = 0; from < sets.size(); from += together) {
      trials.addAll(
          sets.subList(from, Math.min(sets.size(), from + together)).parallelStream()
              .map(this::trial)
              .toList());
      progress.accept((double) trials.size() / sets.size());
    }
    return trials;
  }

  private Trial trial(List<Station> sites) {
    List<String> warnings = new ArrayList<>();
    List<Station> more = Stream.concat(stations.stream(), sites.stream()).toList();
    Network larger =
        new Network(
            more,
            tracking,
            tracking.predict(more, warnings::add),
            correlations,
            period,
            modelErrorMetres);
    Satellite worst = larger.worst();
    return new Trial(
        new Predicted.Candidate(sites.get(0), worst, larger.uraMetres(worst)), warnings);
  }
}
