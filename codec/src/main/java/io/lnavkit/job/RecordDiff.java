package io.lnavkit.job;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SystemData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares data sets and almanacs as the integers that would be broadcast. */
final class RecordDiff {
  private static final Map<String, ToDoubleFunction<Almanac>> ALMANAC =
      new TreeMap<>(
          Map.of(
              "e",
              Almanac::e,
              "deltaI",
              Almanac::iSemicircles,
              "omegaDot",
              Almanac::omegaDotSemicirclesPerSecond,
              "sqrtA",
              Almanac::sqrtARootMetres,
              "omega0",
              Almanac::omega0Semicircles,
              "omega",
              Almanac::omegaSemicircles,
              "m0",
              Almanac::m0Semicircles,
              "af0",
              Almanac::af0Seconds,
              "af1",
              Almanac::af1SecondsPerSecond,
              "health",
              Almanac::summaryHealth));

  private RecordDiff() {}

  private static Map<String, List<DataSet>> distinct(List<DataSet> dataSets) {
    Map<String, List<DataSet>> byEpoch = new TreeMap<>();
    for (DataSet dataSet : dataSets) {
      List<DataSet> own = byEpoch.computeIfAbsent(dataSet.toString(), key -> new ArrayList<>(1));
      if (own.stream().noneMatch(dataSet::hasSameParameters)) {
        own.add(dataSet);
      }
    }
    return byEpoch;
  }

  static void dataSets(List<DataSet> first, List<DataSet> second, Differences differences) {
    first.forEach(dataSet -> differences.holds(0, dataSet.signal()));
    second.forEach(dataSet -> differences.holds(1, dataSet.signal()));
    Map<String, List<DataSet>> others = distinct(second);
    distinct(first)
        .forEach(
            (place, own) -> {
              List<DataSet> candidates = others.getOrDefault(place, new ArrayList<>());
              // Several data sets can share a toe, so those with an equal go first.
              own.sort(
                  Comparator.comparing(
                      dataSet -> candidates.stream().noneMatch(dataSet::hasSameParameters)));
              for (DataSet dataSet : own) {
                candidates.stream()
                    .min(Comparator.comparingInt(other -> compare(dataSet, other).size()))
                    .ifPresentOrElse(
                        other -> {
                          candidates.remove(other);
                          differences.pair(() -> place, compare(dataSet, other));
                        },
                        () -> differences.only(0, dataSet.signal(), () -> place));
              }
            });
    others.forEach(
        (place, left) ->
            left.forEach(dataSet -> differences.only(1, dataSet.signal(), () -> place)));
  }

  private static Map<String, String> compare(DataSet a, DataSet b) {
    Map<String, String> sentences = new LinkedHashMap<>();

    Differences.channels(a.signal(), b.signal(), sentences);
    // Values and not integers, since many files lose the sign of a zero.
    for (Parameter parameter : Parameter.values()) {
      a.field(parameter)
          .filter(
              field ->
                  a.value(parameter) != b.value(parameter)
                      && a.isKnown(field.key())
                      && b.isKnown(field.key()))
          .ifPresent(
              field ->
                  sentences.put(
                      field.key(),
                      Differences.describe(field, a.raw(parameter), b.raw(parameter))));
    }
    return sentences;
  }

  /**
   * Compares the ionosphere, the offset to UTC and the leap second, where both inputs have them.
   * Satellites send several sets side by side, so one in common is enough.
   *
   * @param unequal takes what differs, and a sentence for each of its values
   * @param blank takes in its place what one input has as zeros alone, as single records leave it
   */
  static void pages(
      Collector a,
      Collector b,
      BiConsumer<String, Map<String, String>> unequal,
      Consumer<String> blank) {
    GpsTime time = a.dataSets.isEmpty() ? new GpsTime(0) : a.dataSets.get(0).toe();
    Function<Collector, Map<String, List<PageValues>>> byKind =
        side ->
            side.systemData.stream()
                .flatMap(item -> PageValues.of(item, time).stream())
                .collect(
                    Collectors.groupingBy(PageValues::kind, TreeMap::new, Collectors.toList()));
    Map<String, List<PageValues>> others = byKind.apply(b);
    byKind
        .apply(a)
        .forEach(
            (kind, own) ->
                own.stream()
                    .flatMap(
                        one ->
                            others.getOrDefault(kind, List.of()).stream()
                                .map(other -> sentences(one, other)))
                    .min(Comparator.comparingInt(Map::size))
                    .filter(sentences -> !sentences.isEmpty())
                    .ifPresent(
                        sentences -> {
                          if (Stream.of(own, others.getOrDefault(kind, List.of()))
                              .anyMatch(side -> side.stream().allMatch(PageValues::isBlank))) {
                            blank.accept(kind);
                          } else {
                            unequal.accept(kind, sentences);
                          }
                        }));
  }

  private static Map<String, String> sentences(PageValues a, PageValues b) {
    Map<String, String> sentences = new LinkedHashMap<>();
    a.differences(b, PageValues::coarsestStep)
        .forEach(
            key ->
                sentences.put(
                    key, key + " is " + a.text(key) + " in A and " + b.text(key) + " in B"));
    return sentences;
  }

  private static Map<Satellite, Almanac> latest(List<SystemData> items) {
    return items.stream()
        .filter(Almanac.class::isInstance)
        .map(Almanac.class::cast)
        .collect(
            Collectors.toMap(
                Almanac::satellite, almanac -> almanac, Almanac::orNewer, TreeMap::new));
  }

  static void almanacs(List<SystemData> first, List<SystemData> second, Differences differences) {

    Map<Satellite, Almanac> others = latest(second);
    latest(first).keySet().forEach(satellite -> differences.holds(0, Signals.of(satellite)));
    others.keySet().forEach(satellite -> differences.holds(1, Signals.of(satellite)));
    latest(first)
        .forEach(
            (satellite, a) -> {
              Almanac b = others.remove(satellite);
              if (b == null) {
                differences.only(0, Signals.of(satellite), () -> satellite + " almanac");
                return;
              }
              Map<String, String> sentences = new LinkedHashMap<>();
              if (!a.toa().equals(b.toa())) {
                sentences.put("toa", "toa is " + a.toa() + " in A and " + b.toa() + " in B");
              }
              ALMANAC.forEach(
                  (key, value) -> {
                    Layout layout =
                        SignalList.of(satellite.system()).repertoire().almanacSteps().get();
                    String name = key.equals("deltaI") ? "i" : key;
                    Field field = layout.find(key).or(() -> layout.find(name + "0")).orElse(null);
                    if (field == null) {
                      return;
                    }
                    double gap = value.applyAsDouble(a) - value.applyAsDouble(b);
                    if (Math.abs(
                            field.unit() == Unit.SEMICIRCLES ? Math.IEEEremainder(gap, 2) : gap)
                        > field.stepSize() / 2) {
                      sentences.put(
                          name,
                          name
                              + " is "
                              + field.describe(value.applyAsDouble(a))
                              + " in A and "
                              + field.describe(value.applyAsDouble(b))
                              + " in B");
                    }
                  });
              differences.pair(() -> satellite + " almanac", sentences);
            });
    others
        .keySet()
        .forEach(
            satellite -> differences.only(1, Signals.of(satellite), () -> satellite + " almanac"));
  }
}
