package io.lnavkit.job;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.send.Timeline;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.files.memory.Kept;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.network.Tracking;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.protection.Ranging;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The satellites of a scenario, or of navigation files and logs: where they are, and what they say
 * of themselves.
 */
final class Sky {
  private static final int MOST_EPOCHS = 20_000;
  private static final int LONG_SPAN_SECONDS = 6 * 3600;
  private static final String COUNTS_ONCE =
      "A satellite counts once, in its usual family. Give --family cnav for its CNAV.";

  /** These stand in for sigmas that are missing, and predict no accuracy. */
  private static final SigmaSeries UNBOUNDED =
      SigmaSeries.of(Map.of(0.0, new Sigmas(0, 0, 0, 1e5), 1e7, new Sigmas(0, 0, 0, 1e5)));

  private final Map<Satellite, BadInputException> withoutSigmas = new HashMap<>();
  private final Job<?> job;
  private final Run run;
  private final Kept kept = new Listener();
  private final Map<Satellite, NavigableMap<GpsTime, Boolean>> alerts = new HashMap<>();
  private final LongSummaryStatistics heard = new LongSummaryStatistics();
  private @Nullable Scenario scenario;

  Sky(Job<?> job, List<InputSource> inputs, Run run) {
    this.job = job;
    this.run = run;
    try (Input first = run.open(inputs.get(0), job.format)) {
      first.require(Format.Content.SCENARIO, Format.Content.DATA_SETS, Format.Content.SUBFRAMES);
      if (first.format() == Format.SCENARIO) {
        if (inputs.size() > 1) {
          throw new BadInputException("A scenario must be the only input.");
        }
        scenario = chosen(first.scenario(), first.name());
      } else {
        List<InputSource> sources = new ArrayList<>(inputs);
        sources.set(0, format -> first);
        Convert.read(run, sources, new Window(null, null), null, Collector.assembling(run, kept));
        if (kept.dataSets.isEmpty()) {
          throw new BadInputException(
              run.names() + ": There is no whole data set of a named satellite.");
        }
      }
    }
  }

  private Scenario chosen(Scenario all, String name) {
    IdleOptions.report(run.options, List.of(Format.SCENARIO));
    Function<Satellite, List<Signal>> signals =
        satellite -> run.families.sentBy(satellite).stream().limit(1).toList();
    Scenario chosen =
        run.families
            .sending(all.only(job.choice.among(all.satellites())::contains), name)
            .withSignals(signals);
    if (chosen.satellites().stream()
        .anyMatch(satellite -> run.families.sentBy(satellite).size() > 1)) {
      run.note(COUNTS_ONCE);
    }
    for (Satellite satellite : chosen.satellites()) {
      new Timeline(
              satellite, signals.apply(satellite).get(0), chosen.events(), chosen.window().from())
          .events()
          .forEach(
              (frame, events) ->
                  events.forEach(
                      event -> event.alert().ifPresent(raised -> alert(satellite, frame, raised))));
    }
    noteFaults(chosen, run);
    return chosen;
  }

  /** Says that a job which looks only at a scenario's data sets does not see its faults. */
  static void noteFaults(Scenario scenario, Notes notes) {
    if (!scenario.faults().isEmpty()) {
      notes.note("The scenario's faults damage bits, and play no part here.");
    }
  }

  private void alert(Satellite satellite, GpsTime time, boolean raised) {
    if (raised != isAlerted(satellite, time)) {
      alerts.computeIfAbsent(satellite, key -> new TreeMap<>()).put(time, raised);
    }
  }

  private boolean isAlerted(Satellite satellite, GpsTime time) {
    return Optional.ofNullable(alerts.get(satellite))
        .map(own -> own.floorEntry(time))
        .map(Map.Entry::getValue)
        .orElse(false);
  }

  /** Keeps the data sets, and notes when subframes were heard and which had the alert flag. */
  private final class Listener extends Kept {
    @Override
    public void subframe(TimedSubframe timed) {
      GpsTime time = timed.start();
      Satellite satellite = timed.satellite();
      if (time != null
          && satellite != null
          && timed.subframe().isIntact()
          && !timed.has(TimedSubframe.Mark.STORED)) {
        heard.accept(time.seconds());
        Field flag = SignalList.of(timed).shapes().of(timed.subframe()).alert();
        if (flag != null) {
          alert(satellite, time, timed.subframe().raw(flag) == 1);
        }
      }
    }
  }

  /** The orbits as they are at the start, for stations to track until then. */
  Tracking tracking(@Nullable GpsTime start) {
    Map<Satellite, Ephemeris> orbits = new HashMap<>();
    if (scenario == null) {
      Schedule schedule = Schedule.of(kept.dataSets, run);
      GpsTime time = start != null ? start : covered(schedule).from();
      schedule
          .satellites()
          .forEach(
              satellite ->
                  orbits.put(
                      satellite,
                      Trajectory.elements(schedule.nearest(satellite, time).orElseThrow())));
      return Tracking.of(orbits, time);
    }
    return tracking(scenario, start);
  }

  static Tracking tracking(Scenario scenario, @Nullable GpsTime start) {
    GpsTime time = requireNonNullElse(start, scenario.window().from());
    Map<Satellite, Ephemeris> orbits = new HashMap<>();
    // Only the orbits count, so the scenario needs no accuracy of its own.
    Set<Satellite> open =
        scenario.members().stream()
            .filter(member -> member.ura().updatePeriod().isEmpty())
            .map(Scenario.Member::satellite)
            .collect(Collectors.toSet());
    Scenario whole =
        scenario
            .with(UraSettings.NONE.withOwnIndex(0), satellite -> true)
            .with(UraSettings.NONE.withUpdatePeriod(Duration.ofMinutes(30)), open::contains);
    whole
        .satellites()
        .forEach(
            satellite ->
                orbits.put(
                    satellite,
                    Trajectory.elements(
                        whole.dataSet(satellite, time, message -> {}).orElseThrow())));
    return Tracking.of(orbits, time);
  }

  /**
   * The time in which a log was recorded or a file has records, less the ends at which a system has
   * few satellites on air. A system that is absent for half of it has no say.
   */
  private Schedule.Span covered(Schedule schedule) {
    Schedule.Span all =
        heard.getCount() > 0
            ? new Schedule.Span(new GpsTime(heard.getMin()), new GpsTime(heard.getMax() + 1))
            : schedule.span().orElseThrow();
    long length = all.until().secondsSince(all.from());
    long grid = length < LONG_SPAN_SECONDS ? 6 : 900 * (1 + length / 900 / MOST_EPOCHS);
    List<GpsTime> times =
        LongStream.iterate(
                (all.from().seconds() + grid - 1) / grid * grid,
                time -> time < all.until().seconds(),
                time -> time + grid)
            .mapToObj(GpsTime::new)
            .toList();
    IntSummaryStatistics whole = full(schedule, schedule.satellites(), times);
    if (whole.getCount() == 0) {
      return all;
    }
    int first = whole.getMin();
    int last = whole.getMax();
    for (List<Satellite> system :
        schedule.satellites().stream()
            .collect(Collectors.groupingBy(Satellite::system, TreeMap::new, Collectors.toList()))
            .values()) {
      IntSummaryStatistics own = full(schedule, system, times);
      if (own.getCount() > 0
          && 2 * (Math.min(last, own.getMax()) - Math.max(first, own.getMin()))
              > whole.getMax() - whole.getMin()) {
        first = Math.max(first, own.getMin());
        last = Math.min(last, own.getMax());
      }
    }
    return new Schedule.Span(times.get(first), times.get(last).plus(1));
  }

  /**
   * The numbers of the times at which four fifths of the usual count of these satellites are on
   * air.
   */
  private static IntSummaryStatistics full(
      Schedule schedule, Collection<Satellite> satellites, List<GpsTime> times) {
    long[] counts =
        times.stream()
            .mapToLong(
                time ->
                    satellites.stream()
                        .filter(satellite -> schedule.onAir(satellite, time).isPresent())
                        .count())
            .toArray();
    long[] sorted = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
    return IntStream.range(0, counts.length)
        .filter(i -> counts[i] > 0 && 5 * counts[i] >= 4 * sorted[sorted.length / 2])
        .summaryStatistics();
  }

  /** The usable satellites at each step. A note names those that are left out. */
  SortedMap<GpsTime, List<Ranging>> epochs(UraSettings given, @Nullable Duration step) {
    UraSettings ura =
        given.hasSigmas() ? given.withSigmas(satellite -> sigmas(given, satellite)) : given;
    boolean computes =
        ura.hasSigmas()
            || (scenario != null
                && scenario.members().stream()
                    .anyMatch(
                        member -> ura.of(member.satellite()).orElse(member.ura()).hasSigmas()));
    if (!computes && (ura.tunesSigmas() || (scenario == null && ura.updatePeriod().isPresent()))) {
      throw new BadInputException(
          "--model-error, --update-period, --ura-over and --interpolate apply to a computed URA."
              + " Add --sigmas.");
    }
    Schedule schedule =
        Schedule.of(kept.dataSets.stream().map(record -> ura.apply(record, run)).toList(), run);
    Schedule.Span span = within(scenario != null ? scenario.window() : covered(schedule));
    if (scenario != null) {
      schedule = Schedule.of(scenario.with(ura, satellite -> true).dataSets(span, run), run);
    }
    if (schedule.layers().size() > 1) {
      run.note(COUNTS_ONCE);
    }
    long length = span.until().secondsSince(span.from());
    long seconds =
        step != null
            ? step.toSeconds()
            : length >= LONG_SPAN_SECONDS ? 900 : length >= 600 ? 60 : 6;
    if ((length + seconds - 1) / seconds > MOST_EPOCHS) {
      throw new BadInputException(
          "There are more than "
              + MOST_EPOCHS
              + " epochs, which is the limit. Lengthen --step or shorten --duration.");
    }
    Map<String, Set<Satellite>> left = new TreeMap<>();
    SortedMap<GpsTime, List<Ranging>> epochs = new TreeMap<>();
    for (GpsTime time = span.from(); time.isBefore(span.until()); time = time.plus(seconds)) {
      epochs.put(time, usable(schedule, time, left));
    }
    left.forEach(
        (reason, satellites) -> run.note("Left out while " + reason + ": " + satellites + "."));
    if (left.isEmpty() && epochs.values().stream().allMatch(List::isEmpty)) {
      throw new BadInputException(
          "No data set is on air from "
              + span
              + ". The input covers "
              + schedule.span().orElseThrow()
              + ".");
    }
    return epochs;
  }

  /**
   * A satellite that never counts needs no sigmas, so the lack of them is held back until it would.
   */
  private SigmaSeries sigmas(UraSettings ura, Satellite satellite) {
    try {
      return ura.sigmas(satellite).orElseThrow();
    } catch (BadInputException e) {
      withoutSigmas.put(satellite, e);
      return UNBOUNDED;
    }
  }

  /**
   * Returns the job's span, with what it leaves open taken from the usual one. After a start beyond
   * that, it is as long.
   */
  private Schedule.Span within(Schedule.Span usual) {
    GpsTime from = requireNonNullElse(job.start, usual.from());
    return new Schedule.Span(
        from,
        job.duration != null
            ? from.plus(job.duration.toSeconds())
            : usual.contains(from)
                ? usual.until()
                : from.plus(usual.until().secondsSince(usual.from())));
  }

  private List<Ranging> usable(Schedule schedule, GpsTime time, Map<String, Set<Satellite>> left) {
    List<Ranging> usable = new ArrayList<>();
    for (Satellite satellite : schedule.satellites()) {
      schedule
          .onAir(satellite, time)
          .ifPresent(
              dataSet -> {
                // The safe side: the bound on the horizon, and never less than at the time of
                // prediction.
                GpsTime when = dataSet.predicted().filter(time::isBefore).orElse(time);
                double ura =
                    dataSet.accuracy().boundMetres(when, 0).orElse(Double.POSITIVE_INFINITY);
                Trajectory orbit = Trajectory.of(dataSet);
                if (withoutSigmas.containsKey(satellite)
                    && dataSet.isHealthy()
                    && !isAlerted(satellite, time)) {
                  throw withoutSigmas.get(satellite);
                }
                String reason =
                    !dataSet.isHealthy()
                        ? "not healthy"
                        : isAlerted(satellite, time)
                            ? "the alert flag is set"
                            : !(ura > 0 && Double.isFinite(ura))
                                ? "there is no accuracy prediction"
                                : !orbit.isAboveTheEarth() ? "the orbit lies inside the Earth" : "";
                if (reason.isEmpty()) {
                  usable.add(new Ranging(satellite, orbit.position(time), ura));
                } else {
                  left.computeIfAbsent(reason, key -> new TreeSet<>()).add(satellite);
                }
              });
    }
    return usable;
  }
}
