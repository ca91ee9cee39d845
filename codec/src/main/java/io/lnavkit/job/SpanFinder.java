package io.lnavkit.job;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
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
import java.util.Set;
import java.util.function.BinaryOperator;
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
  private long unplaced;

  SpanFinder(Run run) {
    this.run = run;
    assembler =
        new Assembler(
            run.classes,
            new Sink() {
              @Override
              public void dataSet(DataSet dataSet) {
                records.dataSet(dataSet);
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
    if (timed.has(TimedSubframe.Mark.STORED) || spread) {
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
    Shape shape = signal.shapes().of(subframe);
    if (shape.accuracy() != null && shape.health() != null) {
      heard.add(satellite);
      long issue = shape.issue() == null ? -1 : subframe.raw(shape.issue());
      UraSpan now =
          new UraSpan(
              new UraSpan.State(
                  satellite,
                  SignalList.of(satellite),
                  List.of((int) subframe.raw(shape.accuracy())),
                  subframe.raw(shape.health()),
                  signal.isHealthy(subframe.raw(shape.health()))),
              new Schedule.Span(start, end),
              issue,
              issue);
      if (last != null && !isAlike(last, now)) {
        add(last.during(last.from(), start, last.lastIssue()));
        last = null;
      }
      open.put(satellite, last == null ? now : last.during(last.from(), end, issue));
    } else if (last != null) {
      open.put(
          satellite,
          last.during(last.from(), Collections.max(List.of(end, last.until())), last.lastIssue()));
    }
  }

  /**
   * Whether its indices and its health are in several messages, and so come from whole data sets.
   */
  private static boolean isSpread(SignalSpec signal) {
    return signal.family().dataSetLayouts().stream()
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
  void records(List<DataSet> dataSets, Schedule.@Nullable Span within) {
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
        long issue = record.field(Parameter.IODC).isEmpty() ? -1 : record.raw(Parameter.IODC);
        add(
            new UraSpan(
                new UraSpan.State(
                    satellite,
                    signal,
                    record.accuracy().indices(),
                    record.raw(Parameter.HEALTH),
                    record.isHealthy()),
                new Schedule.Span(from, until),
                issue,
                issue));
      }
    }
  }

  /** Ends the search. Where a satellite was heard, its subframes count and not its records. */
  List<UraSpan> spans() {
    open.values().forEach(this::add);
    List<DataSet> unheard =
        records.dataSets.stream()
            .filter(
                record ->
                    !heard.contains(record.satellite())
                        || !record.signal().equals(Signals.of(record.satellite())))
            .toList();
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
