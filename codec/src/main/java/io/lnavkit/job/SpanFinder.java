package io.lnavkit.job;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.send.Timeline;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the spans of one index and health in subframes and in records. */
final class SpanFinder implements Sink {
  /** A satellite that is not heard for longer may have changed unseen. */
  private static final int LONGEST_SILENCE_SECONDS = 600;

  private final Run run;
  private final List<UraSpan> found = new ArrayList<>();
  private final Map<Satellite, UraSpan> open = new HashMap<>();

  /** The data sets that a log holds decoded, or from the receiver's memory. */
  private final Collector records = new Collector(false);

  private final Set<Satellite> heard = new HashSet<>();
  private final Map<Satellite, GpsTime> lastHeard = new HashMap<>();
  private final Sink assembler;
  private final Changes changes;

  /** Where spans come from data sets, which lack the alert flag: that flag from each time on. */
  private final Map<Changes.Key, NavigableMap<GpsTime, Boolean>> alerts = new HashMap<>();

  private long unplaced;

  SpanFinder(Run run, Changes changes) {
    this.run = run;
    this.changes = changes;
    assembler =
        new Assembler(
            run.classes,
            new Sink() {
              @Override
              public void dataSet(DataSet dataSet) {
                records.dataSet(dataSet);
                if (counts(dataSet)) {
                  changes.record(of(dataSet, dataSet.firstFrame(), dataSet.validUntil()));
                }
              }
            });
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Satellite satellite = timed.satellite();
    GpsTime start = timed.start();
    Subframe subframe = timed.subframe();
    SignalSpec signal = SignalList.of(timed);
    if (!subframe.isIntact() || signal.alarms().filler().test(subframe)) {
      return;
    }
    if (satellite == null || start == null) {
      unplaced++;
      return;
    }
    GpsTime end =
        start.plus((timed.millisecond() + subframe.family().subframeMillis() + 999) / 1000);
    boolean spread = isSpread(signal);
    if (spread) {
      lastHeard.merge(satellite, end, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
    Shape shape = signal.shapes().of(subframe);
    Boolean alert = alert(signal, subframe);
    boolean stored = timed.has(TimedSubframe.Mark.STORED);
    if (stored || spread) {
      if (!stored && alert != null) {
        noteAlert(new Changes.Key(satellite, signal.familyName()), start, alert);
        changes.alert(satellite, signal, alert, new Schedule.Span(start, end));
      }
      assembler.subframe(timed);
      return;
    }
    UraSpan last = open.remove(satellite);
    if (last != null
        && (start.isBefore(last.from())
            || start.secondsSince(last.until()) > LONGEST_SILENCE_SECONDS)) {
      add(last);
      last = null;
    }
    UraSpan.State state =
        last == null ? null : alert == null ? last.state : last.state.withAlert(alert);
    long issue = last == null ? -1 : last.lastIssue();
    if (shape.accuracy() != null && shape.health() != null) {
      heard.add(satellite);
      issue = shape.issue() == null ? -1 : subframe.raw(shape.issue());
      long health = subframe.raw(shape.health());
      state =
          new UraSpan.State(
              satellite,
              SignalList.of(satellite),
              List.of((int) subframe.raw(shape.accuracy())),
              health,
              signal.isHealthy(health),
              List.of(),
              alert);
    }
    if (state != null) {
      extend(last, new UraSpan(state, new Schedule.Span(start, end), issue, issue));
    }
  }

  /** Lets the open span run on through one more subframe, or ends it there. */
  private void extend(@Nullable UraSpan last, UraSpan now) {
    changes.sends(now);
    if (last != null && isAlike(last, now)) {
      open.put(
          now.satellite(),
          last.during(
              last.from(), Collections.max(List.of(now.until(), last.until())), now.lastIssue()));
      return;
    }
    if (last != null) {
      add(last.during(last.from(), now.from(), last.lastIssue()));
    }
    open.put(now.satellite(), now);
  }

  private static @Nullable Boolean alert(SignalSpec signal, Subframe subframe) {
    Field flag = signal.shapes().of(subframe).alert();
    return flag == null ? null : subframe.raw(flag) == 1;
  }

  /**
   * Adds what a scenario has on air in these of its data sets, with the alert flag of its events.
   */
  void scenario(Scenario scenario, List<DataSet> dataSets) {
    GpsTime start = scenario.window().from();
    Set<Changes.Key> done = new HashSet<>();
    for (DataSet record : dataSets) {
      SignalSpec signal = SignalSpec.of(record.signal());
      Changes.Key sender = new Changes.Key(record.satellite(), signal.familyName());
      Subframe first = record.subframes().get(0).subframe();
      if (done.add(sender) && alert(signal, first) != null) {
        Timeline events = new Timeline(record.satellite(), signal, scenario.events(), start);
        Stream.concat(
                Stream.of(start),
                scenario.events().stream()
                    .map(event -> signal.frames().nextStart(event.time(start))))
            .sorted()
            .forEach(
                time ->
                    noteAlert(
                        sender,
                        time,
                        Boolean.TRUE.equals(
                            alert(
                                signal,
                                events
                                    .withAlert(new TimedSubframe(record.satellite(), time, first))
                                    .subframe()))));
      }
    }
    records(dataSets, scenario.window());
  }

  private void noteAlert(Changes.Key sender, GpsTime time, boolean alert) {
    NavigableMap<GpsTime, Boolean> own = alerts.computeIfAbsent(sender, key -> new TreeMap<>());
    Map.Entry<GpsTime, Boolean> before = own.floorEntry(time);
    // It is noted again now and then, since a later input may hold the time in between.
    if (before == null
        || before.getValue() != alert
        || time.secondsSince(before.getKey()) > LONGEST_SILENCE_SECONDS) {
      own.put(time, alert);
      Limits.check(own.size(), Schedule.MOST_DATA_SETS, "changes of the alert flag");
    }
  }

  private static UraSpan of(DataSet record, GpsTime from, GpsTime until) {
    SignalSpec signal = SignalSpec.of(record.signal());
    // A record that was read from a navigation file has a zero for the flag that it lacks.
    Boolean alert =
        record.subframes().stream()
                .anyMatch(part -> Boolean.TRUE.equals(alert(signal, part.subframe())))
            ? true
            : null;
    long issue = record.field(Parameter.IODC).isEmpty() ? -1 : record.raw(Parameter.IODC);
    return new UraSpan(
        new UraSpan.State(
            record.satellite(),
            signal,
            record.accuracy().indices(),
            record.raw(Parameter.HEALTH),
            record.isHealthy(),
            signal.health().further().raised(record),
            alert),
        new Schedule.Span(from, until),
        issue,
        issue);
  }

  /** Adds the span of a record, cut wherever its messages were heard to change the alert flag. */
  private void addByAlert(UraSpan whole) {
    NavigableMap<GpsTime, Boolean> own =
        alerts.get(new Changes.Key(whole.satellite(), whole.family()));
    if (own == null || !whole.from().isBefore(whole.until())) {
      add(whole);
      return;
    }
    for (GpsTime from = whole.from(); from.isBefore(whole.until()); ) {
      GpsTime until =
          Collections.min(
              List.of(whole.until(), requireNonNullElse(own.higherKey(from), whole.until())));
      boolean alert = requireNonNullElse(own.floorEntry(from), own.firstEntry()).getValue();
      add(
          new UraSpan(
              whole.state.withAlert(alert),
              new Schedule.Span(from, until),
              whole.firstIssue(),
              whole.lastIssue()));
      from = until;
    }
  }

  /** Tells whether a record counts, which it does not where its subframes make the spans. */
  private boolean counts(DataSet record) {
    return !heard.contains(record.satellite())
        || !record.signal().equals(Signals.of(record.satellite()));
  }

  /**
   * Whether its spans come from whole data sets: those of a second message, and of one that has its
   * indices and its health in several parts.
   */
  private static boolean isSpread(SignalSpec signal) {
    return !signal.message().usual()
        || signal.family().dataSetLayouts().stream()
            .map(signal.shapes()::of)
            .anyMatch(shape -> (shape.accuracy() == null) != (shape.health() == null));
  }

  private static boolean isAlike(UraSpan one, UraSpan other) {
    return one.state.equals(other.state);
  }

  private void add(UraSpan span) {
    found.add(span);
    Limits.check(found.size(), Schedule.MOST_DATA_SETS, "spans");
  }

  @Override
  public void dataSet(DataSet dataSet) {
    assembler.dataSet(dataSet);
  }

  /** Adds what these records have on air within the span, or at any time. */
  private void records(List<DataSet> dataSets, Schedule.@Nullable Span within) {
    Schedule.of(dataSets, run).layers().forEach(layer -> layer(layer, within));
  }

  private void layer(Schedule schedule, Schedule.@Nullable Span within) {
    for (Satellite satellite : schedule.satellites()) {
      List<DataSet> own = schedule.dataSets(satellite);
      for (int i = 0; i < own.size(); i++) {
        DataSet record = own.get(i);
        GpsTime from = record.firstFrame();
        GpsTime until = SignalSpec.of(record.signal()).frames().nextStart(record.validUntil());
        until =
            i + 1 < own.size()
                ? Collections.min(List.of(until, own.get(i + 1).firstFrame()))
                : until;
        SignalSpec signal = SignalSpec.of(record.signal());
        if (isSpread(signal)) {
          until =
              Collections.min(
                  List.of(
                      until,
                      Collections.max(
                          List.of(from.plus(1), lastHeard.getOrDefault(satellite, until)))));
        }
        if (within != null) {
          from = Collections.max(List.of(from, within.from()));
          until = Collections.min(List.of(until, within.until()));
        }
        addByAlert(of(record, from, until));
      }
    }
  }

  /** Ends the search. Where a satellite was heard, its subframes count and not its records. */
  List<UraSpan> spans() {
    assembler.end();
    open.values().forEach(this::add);
    List<DataSet> unheard = records.dataSets.stream().filter(this::counts).toList();
    if (unheard.size() < records.dataSets.size()) {
      run.note(
          "Left out "
              + Decimals.count(records.dataSets.size() - unheard.size(), "record")
              + " of satellites whose subframes are there too.");
    }
    if (unplaced > 0) {
      run.warning(
          "Left out " + Decimals.count(unplaced, "subframe") + " without a satellite or a week.");
    }
    records(unheard, null);
    found.sort(
        Comparator.comparing(UraSpan::satellite)
            .thenComparing(span -> span.state.signal().qualifier())
            .thenComparing(UraSpan::from));
    List<UraSpan> joined = new ArrayList<>();
    for (UraSpan span : found) {
      UraSpan last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || !isAlike(last, span) || last.until().isBefore(span.from())) {
        joined.add(span);
      } else if (last.until().isBefore(span.until())) {
        joined.set(joined.size() - 1, last.during(last.from(), span.until(), span.lastIssue()));
      }
    }
    return joined;
  }
}
