package io.lnavkit.audit;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.AntennaOffset;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.orbit.PreciseState;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.ura.RangeError;
import io.lnavkit.ura.Sigmas;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * Compares, at each precise epoch, the healthy data set that was on air with the precise orbit and
 * clock. Neither clock holds the relativistic term or TGD.
 */
public final class Audit {
  /** With fewer satellites, the median is mostly the satellite's own error. */
  private static final int LEAST_CLOCKS = 3;

  private final SortedMap<Satellite, List<Sample>> samples = new TreeMap<>();

  private Audit() {}

  /** A {@link BadInputException} if the two have no satellite and epoch in common. */
  public static Audit of(
      Schedule broadcast, PreciseOrbits precise, List<AntennaOffset> antennas, Notes notes) {
    List<Sample> raw = new ArrayList<>();
    Set<Satellite> withoutOffset = new TreeSet<>();
    Set<Satellite> unhealthy = new TreeSet<>();
    List<String> breaks = new ArrayList<>();
    for (Map.Entry<Satellite, List<PreciseState>> entry : precise.states().entrySet()) {
      Satellite satellite = entry.getKey();
      List<AntennaOffset> own =
          antennas.stream().filter(antenna -> antenna.satellite().equals(satellite)).toList();
      for (PreciseState state : entry.getValue()) {
        GpsTime time = state.time();
        DataSet dataSet = broadcast.onAir(satellite, time).orElse(null);
        if (dataSet != null && !dataSet.isHealthy()) {
          unhealthy.add(satellite);
        } else if (dataSet != null) {
          Optional<AntennaOffset> antenna =
              own.stream()
                  .filter(offset -> !time.isBefore(offset.from()) && !offset.until().isBefore(time))
                  .findFirst();
          Vector centre = state.position();
          if (antenna.isEmpty()) {
            withoutOffset.add(satellite);
          } else {
            centre = centre.plus(antenna.get().earthFixed(centre, time));
          }
          raw.add(compare(dataSet, state, centre));
        }
      }
      if (broadcast.satellites().contains(satellite)) {
        Optional<PreciseState> first =
            entry.getValue().stream().filter(PreciseState::followsBreak).findFirst();
        first.ifPresent(state -> breaks.add(satellite + " " + state.time()));
      }
    }
    if (raw.isEmpty()) {
      throw new BadInputException(
          "The files have no healthy satellite and epoch in common: the broadcast covers "
              + broadcast.span().map(Object::toString).orElse("nothing")
              + ", and the precise orbits "
              + precise.first()
              + " to "
              + precise.last()
              + ". Use files of the same day.");
    }
    if (!withoutOffset.isEmpty()) {
      notes.warning(
          (antennas.isEmpty()
                  ? "No antenna offsets are applied"
                  : "There is no antenna offset for " + withoutOffset)
              + ". Precise orbits are of the centre of mass, so the radial errors include an offset"
              + " of up to a few metres. Use --antex.");
    }

    if (!breaks.isEmpty()) {
      notes.warning(
          "The precise file flags a manoeuvre or a clock jump, first at "
              + breaks
              + ". Errors near it may be the file's own.");
    }
    if (!unhealthy.isEmpty()) {
      notes.note("Left out while they were marked unhealthy: " + unhealthy + ".");
    }
    Audit audit = new Audit();
    raw.stream()
        .collect(
            Collectors.groupingBy(
                sample -> sample.dataSet().satellite().system(), TreeMap::new, Collectors.toList()))
        .forEach((system, own) -> audit.add(system, own, notes));
    return audit;
  }

  private static Sample compare(DataSet dataSet, PreciseState state, Vector position) {
    try {
      Trajectory orbit = Trajectory.of(dataSet);
      orbit.beam(0);
      double clock =
          state.hasClock()
              ? state.clockSeconds()
                  + SignalSpec.of(dataSet.signal()).orbit().clockDatumSeconds(dataSet)
              : orbit.clockSeconds(state.time());
      RangeError error = orbit.minus(state.time(), position, clock);
      return new Sample(dataSet, state.time(), error, state.hasClock(), 0);
    } catch (BadInputException e) {
      throw e.at(dataSet);
    }
  }

  /** Removes the clock offset that the system has in common, which a receiver takes for its own. */
  private void add(GnssSystem system, List<Sample> raw, Notes notes) {
    Map<GpsTime, List<Double>> clocks =
        raw.stream()
            .filter(Sample::hasClock)
            .collect(
                Collectors.groupingBy(
                    Sample::time,
                    Collectors.mapping(
                        sample -> sample.error().clockMetres(), Collectors.toList())));
    List<Double> all = clocks.values().stream().flatMap(List::stream).toList();
    double overall = all.isEmpty() ? 0 : median(all);
    Map<GpsTime, Double> common = new HashMap<>();
    clocks.forEach(
        (time, values) ->
            common.put(time, values.size() < LEAST_CLOCKS ? overall : median(values)));
    if (clocks.values().stream().anyMatch(values -> values.size() < LEAST_CLOCKS)) {
      notes.note(
          system
              + " has epochs with fewer than "
              + LEAST_CLOCKS
              + " clocks. For those, the common clock offset is the median of the whole span.");
    }
    for (Sample sample : raw) {
      RangeError error = sample.error();
      double clock =
          sample.hasClock() ? error.clockMetres() - common.getOrDefault(sample.time(), 0.0) : 0;
      error = new RangeError(error.radialMetres(), error.alongMetres(), error.crossMetres(), clock);
      double worst = error.worstMetres(Trajectory.of(sample.dataSet()).beam(0));
      samples
          .computeIfAbsent(sample.dataSet().satellite(), key -> new ArrayList<>())
          .add(new Sample(sample.dataSet(), sample.time(), error, sample.hasClock(), worst));
    }
  }

  static double median(List<Double> values) {
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** By satellite, in the order of time. */
  public SortedMap<Satellite, List<Sample>> samples() {
    return Collections.unmodifiableSortedMap(samples);
  }

  /** For each data set that breaks its tolerance, its worst sample. */
  public List<Sample> breaches() {
    Map<DataSet, Sample> worst = new LinkedHashMap<>();
    samples.values().stream()
        .flatMap(List::stream)
        .filter(Sample::breaksTolerance)
        .forEach(
            sample ->
                worst.merge(
                    sample.dataSet(),
                    sample,
                    BinaryOperator.maxBy(Comparator.comparingDouble(Sample::worstMetres))));
    return List.copyOf(worst.values());
  }

  /**
   * The RMS errors of each satellite by age of data, without the data sets that break their
   * tolerance. The row for an age holds the samples within half a step of it; a series starts at 0
   * with the first row that has any.
   */
  public SortedMap<Satellite, SortedMap<Double, Sigmas>> sigmasByAge(Duration step) {
    double minutes = step.toSeconds() / 60.0;
    Set<DataSet> broken = breaches().stream().map(Sample::dataSet).collect(Collectors.toSet());
    SortedMap<Satellite, SortedMap<Double, Sigmas>> table = new TreeMap<>();
    samples.forEach(
        (satellite, own) -> {
          SortedMap<Double, Sigmas> rows = new TreeMap<>();
          own.stream()
              .filter(sample -> sample.hasClock() && !broken.contains(sample.dataSet()))
              .collect(
                  Collectors.groupingBy(
                      sample -> Math.floor(sample.ageMinutes() / minutes + 0.5) * minutes))
              .forEach((age, group) -> rows.put(age, Statistics.of(group).rms()));
          if (!rows.isEmpty()) {
            rows.putIfAbsent(0.0, requireNonNull(rows.get(rows.firstKey())));
            table.put(satellite, rows);
          }
        });
    return table;
  }
}
