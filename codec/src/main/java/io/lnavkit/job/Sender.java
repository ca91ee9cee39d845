package io.lnavkit.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.send.Timelines;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Input;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the span and the pages of a broadcast, and sends it. */
final class Sender {
  static final Duration WHOLE_MESSAGE = Duration.ofSeconds(750);

  private final Generate job;
  private final Run run;
  private final UraSettings settings;
  private final List<Event> events;
  private List<Map<String, Object>> happened = List.of();
  private @Nullable Move move;
  private final Set<String> bandsUsed = new HashSet<>();
  private @Nullable GpsTime start;

  Sender(Generate job, Run run, UraSettings settings, List<Event> events) {
    this.job = job;
    this.run = run;
    this.settings = settings;
    this.events = events;
  }

  /** The events that took effect, for the truth file. */
  List<Map<String, Object>> happened() {
    return happened;
  }

  /** Returns the time at which a timed broadcast was to start. */
  Optional<GpsTime> start() {
    return Optional.ofNullable(start);
  }

  boolean hasOwnPages() {
    return !job.almanacs.isEmpty() || job.leapSecond != null;
  }

  /** The least seconds are those for which to send even if the span is shorter. */
  void scenario(Scenario given, long leastSeconds, Sink output) {
    Schedule.Span own = given.window();
    GpsTime from = requireNonNullElse(job.start, own.from());
    Schedule.Span window =
        new Schedule.Span(
            from,
            from.plus(
                Math.max(
                    leastSeconds,
                    job.duration == null
                        ? own.until().secondsSince(own.from())
                        : job.duration.toSeconds())));
    if (!given.events().isEmpty()
        && given.events().stream().allMatch(event -> event.time(own.from()).isBefore(from))) {
      run.warning(
          "Every event of the scenario lies before --start, which only chooses a window. --move-to"
              + " DATE moves the scenario with its events.");
    }
    Scenario scenario = given.withEvents(events.stream().map(event -> event.from(from)).toList());
    List<Satellite> senders = job.choice.among(scenario.satellites());
    run.found(senders);
    List<UraSettings> members =
        scenario.members().stream()
            .filter(member -> senders.contains(member.satellite()))
            .map(Scenario.Member::ura)
            .toList();
    if (Stream.concat(members.stream(), scenario.events().stream().map(Event::ura))
        .noneMatch(UraSettings::hasSigmas)) {
      if (settings.tunesSigmas()) {
        run.warning(
            "--model-error, --ura-over, --interpolate, --weight, --beam, --mask and --min-index"
                + " have no effect: each satellite has a fixed URA index, and none has sigmas.");
      } else if (!settings.choosesIndex()
          && job.choice.isAll()
          && members.stream().anyMatch(ura -> ura.modelErrorMetres() > 0)) {
        run.warning(
            "modelErrorMetres has no effect: each satellite has a uraIndex, and none has sigmas.");
      }
    }
    List<DataSet> dataSets = new ArrayList<>();
    Scenario onBands =
        scenario.withSignals(
            satellite ->
                run.families.sentBy(satellite).stream()
                    .flatMap(usual -> bands(usual).stream())
                    .toList());
    try {
      dataSets.addAll(onBands.only(senders::contains).dataSets(window, run));
      // The others of their systems give only their almanacs, which no warning is about.
      dataSets.addAll(
          onBands
              .only(
                  satellite ->
                      !senders.contains(satellite)
                          && senders.stream()
                              .anyMatch(sender -> sender.system() == satellite.system()))
              .dataSets(window, message -> {}));
    } catch (BadInputException e) {
      throw e.at(run.names());
    }
    Schedule schedule = Schedule.of(dataSets, run);
    Timelines timelines = new Timelines(scenario.events(), own.from(), senders);
    happened = timelines.list(schedule, window.until(), run);
    Sink sink = timelines.withAlerts(output);
    if (job.eachRecord) {
      Broadcast.sendEach(chosen(dataSets), sink);
    } else {
      try {
        broadcast(schedule, scenario.systemData(), senders, window, sink);
      } catch (BadInputException e) {
        throw Math.abs(from.secondsSince(own.from())) > GpsTime.SECONDS_PER_WEEK
            ? e.remedy("--start is far from the scenario's own start; --move-to DATE moves that.")
            : e;
      }
    }
  }

  /** The signals that the job names, if any has the same data sets. */
  private List<Signal> bands(Signal usual) {
    List<Signal> chosen =
        SignalList.all().stream()
            .filter(
                signal ->
                    signal.hasDataSetsOf(usual)
                        && job.bands.contains(signal.band())
                        && signal
                            .carrier()
                            .channel()
                            .equals(SignalSpec.of(usual).carrier().channel()))
            .<Signal>map(signal -> signal)
            .toList();
    chosen.forEach(signal -> bandsUsed.add(signal.band()));
    return chosen.isEmpty() ? List.of(usual) : chosen;
  }

  /** Returns the bands that the job names and that nothing was sent on. */
  List<String> idleBands() {
    return job.bands.stream().filter(band -> !bandsUsed.contains(band)).toList();
  }

  private List<DataSet> chosen(List<DataSet> dataSets) {
    return dataSets.stream().filter(dataSet -> job.choice.wants(dataSet.satellite())).toList();
  }

  /** Captured subframes go out in place of those that the records give. */
  void records(Collector records, Replay captured, Sink output) {
    List<Satellite> senders =
        job.choice.among(
            records.dataSets.stream().map(DataSet::satellite).distinct().sorted().toList());
    run.found(senders);
    Move moving = job.moveTo == null ? null : new Move(records.dataSets, job.moveTo, run);
    move = moving;
    List<SystemData> pages =
        moving == null ? records.systemData : moving.systemData(records.systemData);
    List<DataSet> dataSets =
        records.dataSets.stream()
            .map(dataSet -> moving == null ? dataSet : moving.dataSet(dataSet))
            .flatMap(
                dataSet ->
                    (job.bands.isEmpty() ? captured.bands(dataSet) : bands(dataSet.signal()))
                        .stream().map(dataSet::on))
            .map(
                dataSet ->
                    job.choice.wants(dataSet.satellite()) ? settings.apply(dataSet, run) : dataSet)
            .toList();
    if (job.eachRecord && !events.isEmpty()) {
      throw new BadInputException(
          "--event needs a timed broadcast, so it does not go with --each-record on records.");
    }
    if (job.eachRecord) {
      Window window = new Window(job);
      List<DataSet> valid = window.select(chosen(dataSets));
      if (valid.isEmpty()) {
        throw new BadInputException(
            "No record is valid" + window + ". Change --start or --duration.");
      }
      window.report(run);
      Broadcast.sendEach(valid, output);
      return;
    }
    Schedule recorded = Schedule.of(dataSets, run);
    Schedule.Span window =
        captured
            .window()
            .map(span -> moving == null || job.start != null ? span : moving.span(span))
            .orElseGet(() -> window(recorded, senders));
    Timelines timelines = new Timelines(events, window.from(), senders);
    Schedule schedule =
        events.isEmpty() ? recorded : Schedule.of(timelines.apply(recorded, settings, run), run);
    happened = timelines.list(schedule, window.until(), run);
    Sink sink = timelines.withAlerts(output);
    captured.drop(
        timed ->
            moving != null
                || (!events.isEmpty()
                    && (!timed.subframe().isPage()
                        || SignalList.of(timed).pages().standIn(timed, false).isPresent()))
                || ((!events.isEmpty() || settings.hasSigmas())
                    && Replay.repeatsItsDataSet(timed)));
    settings
        .updatePeriod()
        .ifPresent(
            period -> {
              List<Satellite> late =
                  senders.stream()
                      .filter(
                          satellite ->
                              schedule
                                      .longestOnAir(satellite, window)
                                      .minusMinutes(1)
                                      .compareTo(period)
                                  > 0)
                      .toList();
              if (!late.isEmpty()) {
                run.warning(
                    "A data set of "
                        + late
                        + " stays on air for longer than the update period, beyond which its URA"
                        + " bounds nothing.");
              }
            });
    long open =
        captured.overlay(
            schedule,
            sink,
            Replay.withUra(settings, schedule, run, sink),
            merged -> broadcast(schedule, pages, senders, window, merged));
    if (open > 0) {
      run.note(
          Decimals.count(open, "lost subframe")
              + " could not be made, since the log has too little of their ephemeris or almanac.");
    }
    RecordCheck.report(schedule, senders, window, run);
  }

  private Schedule.Span window(Schedule schedule, List<Satellite> senders) {
    if (job.start != null) {
      return new Schedule.Span(
          job.start, job.start.plus(requireNonNullElse(job.duration, WHOLE_MESSAGE).toSeconds()));
    }
    Schedule own =
        Schedule.of(
            senders.stream().flatMap(satellite -> schedule.dataSets(satellite).stream()).toList(),
            run);
    Schedule.Span covered = own.span().orElseThrow();
    if (job.duration == null) {
      run.note(
          "Sending all that the records cover, "
              + covered
              + ". Use --start and --duration for less.");
      return covered;
    }
    // A file often starts with a stray old record.
    GpsTime from =
        senders.stream()
            .map(satellite -> own.dataSets(satellite).get(0))
            .map(DataSet::firstFrame)
            .sorted()
            .max(
                Comparator.comparingLong(
                    time ->
                        senders.stream()
                            .filter(satellite -> own.onAir(satellite, time).isPresent())
                            .count()))
            .orElseThrow();
    run.note(
        "Starting at " + from + ", when most satellites are first on air. Use --start to choose.");
    return new Schedule.Span(from, from.plus(job.duration.toSeconds()));
  }

  private void broadcast(
      Schedule schedule,
      List<SystemData> given,
      List<Satellite> senders,
      Schedule.Span window,
      Sink sink) {
    start = window.from();
    List<SystemData> pages = new ArrayList<>(given);
    for (InputSource source : job.almanacs) {
      List<SystemData> own = almanacs(source, senders, window);
      pages.removeIf(
          item ->
              isOfAnAlmanac(item)
                  && given.contains(item)
                  && own.stream().anyMatch(other -> other.system() == item.system()));
      pages.addAll(own);
    }
    for (GnssSystem system : GnssSystem.values()) {
      Optional.ofNullable(job.leapSecond)
          .ifPresent(leap -> pages.add(new LeapNotice(system, leap)));
    }
    double length = (double) window.until().secondsSince(window.from());
    new Broadcast(schedule, pages, run.classes, run)
        .send(
            senders,
            window,
            new ForwardingSink(sink) {
              @Override
              public void subframe(TimedSubframe timed) {
                job.progress.accept(
                    (double) requireNonNull(timed.start()).secondsSince(window.from()) / length);
                next.subframe(timed);
              }
            });
  }

  private List<SystemData> almanacs(
      InputSource source, List<Satellite> senders, Schedule.Span window) {
    try (Input input = run.open(source, null)) {
      ReadOptions options =
          new ReadOptions(Era.near(window.from().date().toLocalDate()), run)
              .withSkipBad(run.options.skipBad())
              .withUnasked(Reach.ALL);
      List<SystemData> own =
          Contents.of(input, options, run.classes).systemData().stream()
              .filter(
                  item ->
                      isOfAnAlmanac(item)
                          && senders.stream().anyMatch(sender -> sender.system() == item.system()))
              .map(
                  item ->
                      move != null && item instanceof Almanac almanac ? move.ifOld(almanac) : item)
              .toList();
      if (own.stream().noneMatch(Almanac.class::isInstance)) {
        throw new BadInputException(
            input.name() + ": The file has no almanac of a system that is being sent.");
      }
      return own;
    }
  }

  private static boolean isOfAnAlmanac(SystemData item) {
    return item instanceof Almanac || item instanceof AlmanacRemark;
  }
}
