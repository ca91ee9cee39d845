package io.lnavkit.cli.report;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.audit.Sample;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cli.console.Table;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.UraSpan;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * One view across systems: each one's broadcast accuracy in metres beside its real error, and what
 * its figure promises.
 */
final class Systems {
  private final Table table;
  private final Map<String, String> promises = new LinkedHashMap<>();

  private Systems(String moreColumns) {
    table = Table.of("system figure least_m median_m largest_m no_prediction" + moreColumns);
  }

  /** With the error at the worst user location, which is what the strictest figure is about. */
  static Systems ofSamples(Collection<Sample> all) {
    Systems systems = new Systems(" error_rms_m error_95_m error_max_m rms_over_median");
    bySystem(all, sample -> sample.dataSet().satellite())
        .forEach(
            (system, own) -> {
              AccuracyScale accuracy =
                  SignalSpec.of(own.get(0).dataSet().signal()).accuracy().scale();
              double[] errors = own.stream().mapToDouble(Sample::worstMetres).sorted().toArray();
              List<Object> row =
                  systems.start(system, accuracy, own, Systems::boundMetres, sample -> 1);
              double rms = rms(own);
              row.addAll(
                  List.of(
                      rms,
                      errors[(int) Math.ceil(0.95 * errors.length) - 1],
                      errors[errors.length - 1],
                      rms / (Double) row.get(3)));
              systems.table.add(row.toArray());
            });
    return systems;
  }

  /** Each span counts by its length. */
  static Systems ofSpans(Collection<UraSpan> all) {
    Systems systems = new Systems("");
    bySystem(
            all.stream().filter(span -> span.furtherIndices().isEmpty()).toList(),
            UraSpan::satellite)
        .forEach(
            (system, own) ->
                systems.table.add(
                    systems
                        .start(
                            system,
                            SignalList.of(system).accuracy().scale(),
                            own,
                            UraSpan::upperBoundMetres,
                            span -> span.until().secondsSince(span.from()))
                        .toArray()));
    return systems;
  }

  /**
   * Returns the bound that was on air for a user on the horizon, which is infinite if there was
   * none.
   */
  static double boundMetres(Sample sample) {
    return sample
        .dataSet()
        .accuracy()
        .boundMetres(sample.time(), 0)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Of the error at the worst user location; NaN without samples. */
  static double rms(List<Sample> samples) {
    return Math.sqrt(
        samples.stream()
            .mapToDouble(sample -> sample.worstMetres() * sample.worstMetres())
            .average()
            .orElse(Double.NaN));
  }

  static <T> Map<GnssSystem, List<T>> bySystem(
      Collection<T> items, Function<T, Satellite> satellite) {
    return items.stream()
        .collect(
            Collectors.groupingBy(
                item -> satellite.apply(item).system(), TreeMap::new, Collectors.toList()));
  }

  private <T> List<Object> start(
      GnssSystem system,
      AccuracyScale accuracy,
      List<T> items,
      ToDoubleFunction<T> metres,
      ToLongFunction<T> weight) {
    promises.put(accuracy.name(), accuracy.promise());
    NavigableMap<Double, Long> weights = new TreeMap<>();
    items.forEach(
        item -> weights.merge(metres.applyAsDouble(item), weight.applyAsLong(item), Long::sum));
    long none = requireNonNullElse(weights.remove(Double.POSITIVE_INFINITY), 0L);
    long known = weights.values().stream().mapToLong(Long::longValue).sum();
    double median = Double.NaN;
    long passed = 0;
    for (Map.Entry<Double, Long> entry : weights.entrySet()) {
      median = 2 * passed < known ? entry.getKey() : median;
      passed += entry.getValue();
    }
    return new ArrayList<>(
        List.of(
            system.key(),
            accuracy.name(),
            weights.isEmpty() ? Double.NaN : weights.firstKey(),
            median,
            weights.isEmpty() ? Double.NaN : weights.lastKey(),
            none / (double) Math.max(1, none + known)));
  }

  Table table() {
    return table;
  }

  /** Whether there is more than the URA to explain. */
  boolean isMixed() {
    return promises.keySet().stream().anyMatch(name -> !name.startsWith(AccuracyScale.URA.name()));
  }

  Map<String, String> promises() {
    return promises;
  }

  String text() {
    return "Broadcast accuracy across systems. The figures are not the same statistic:\n"
        + table.text()
        + promises.entrySet().stream()
            .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
            .collect(Collectors.joining());
  }

  void addTo(Page page) {
    page.section(
        "Across systems",
        "Each system's broadcast accuracy in metres, and the share of the time with no prediction."
            + " The figures are not the same statistic.");
    promises.forEach((figure, promise) -> page.paragraph(figure + ": " + promise));
    page.table("Accuracy by system", table);
  }
}
