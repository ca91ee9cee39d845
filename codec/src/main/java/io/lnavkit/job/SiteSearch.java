package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.network.Station;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Finds the few sites that together give the lowest worst URA. */
final class SiteSearch {
  /** With more sets than this, not each is tried. One takes about a tenth of a second. */
  private static final int MOST_SETS = 300;

  private final Network network;
  private final List<Station> sites;
  private final DoubleConsumer progress;
  private final Map<Set<Station>, Predicted.Candidate> tried = new HashMap<>();

  /** The candidates come ranked, each as it does alone. */
  SiteSearch(Network network, List<Predicted.Candidate> ranked, DoubleConsumer progress) {
    this.network = network;
    this.progress = progress;
    sites = ranked.stream().map(Predicted.Candidate::site).toList();
    ranked.forEach(candidate -> tried.put(Set.of(candidate.site()), candidate));
  }

  Predicted.Chosen best(int count) {
    boolean all = count == 1 || sets(count) <= MOST_SETS;
    List<Station> best = all ? lowest(subsets(0, count)) : improved(count);
    Predicted.Candidate result = result(best);
    return new Predicted.Chosen(best, result.worst(), result.uraMetres(), all);
  }

  private double sets(int count) {
    double sets = 1;
    for (int i = 0; i < count; i++) {
      sets = sets * (sites.size() - i) / (i + 1);
    }
    return sets;
  }

  private List<List<Station>> subsets(int from, int count) {
    return count == 0
        ? List.of(List.of())
        : IntStream.rangeClosed(from, sites.size() - count)
            .boxed()
            .flatMap(
                first ->
                    subsets(first + 1, count - 1).stream()
                        .map(rest -> with(rest, sites.get(first))))
            .toList();
  }

  /** Adds the best site in turn, and then exchanges one at a time for as long as that helps. */
  private List<Station> improved(int count) {
    List<Station> best = List.of();
    while (best.size() < count) {
      best = lowest(larger(best));
    }
    List<Station> before;
    do {
      before = best;
      for (Station site : before) {
        List<Station> other =
            lowest(larger(best.stream().filter(kept -> !kept.equals(site)).toList()));
        best = result(other).uraMetres() < result(best).uraMetres() ? other : best;
      }
    } while (!best.equals(before));
    return best;
  }

  private List<List<Station>> larger(List<Station> set) {
    return sites.stream().filter(site -> !set.contains(site)).map(site -> with(set, site)).toList();
  }

  private List<Station> with(List<Station> set, Station more) {
    return sites.stream().filter(site -> site.equals(more) || set.contains(site)).toList();
  }

  private List<Station> lowest(List<List<Station>> sets) {
    List<List<Station>> fresh =
        sets.stream().filter(set -> !tried.containsKey(Set.copyOf(set))).toList();
    List<Network.Trial> trials = network.trials(fresh, progress);
    for (int i = 0; i < fresh.size(); i++) {
      tried.put(Set.copyOf(fresh.get(i)), trials.get(i).candidate());
    }
    return Collections.min(sets, Comparator.comparingDouble(set -> result(set).uraMetres()));
  }

  private Predicted.Candidate result(List<Station> set) {
    return requireNonNull(tried.get(Set.copyOf(set)));
  }
}
