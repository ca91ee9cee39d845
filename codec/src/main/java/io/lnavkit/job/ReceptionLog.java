package io.lnavkit.job;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Objections;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Records a {@link Reception} from the messages that go to the verifier, and the findings that come
 * out of it.
 */
final class ReceptionLog implements Consumer<Finding>, Objections {
  private static final int MOST_MARKS = 2000;

  private record Sender(@Nullable Satellite satellite, SignalSpec signal) {}

  private record Group(Lane lane, Code code) {}

  /** The second is -1 if the finding has no place in its lane. */
  private record Kept(
      long number, Finding finding, Lane lane, long second, @Nullable TimedSubframe message) {}

  private final OrbitClasses classes;
  private final Consumer<Finding> consumer;
  private final Map<Sender, SignalWatch> watches = new LinkedHashMap<>();
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<Group, List<Kept>> groups = new HashMap<>();
  private @Nullable Lane input;
  private @Nullable TimedSubframe current;
  private long cellSeconds = 1;
  private long first = -1;
  private long last = -1;

  /** The start of the latest dated message, where a finding without a time is drawn. */
  private long now = -1;

  private long findings;
  private long undated;
  private int kept;
  private int quota = MOST_MARKS;

  /** Each finding goes on to the consumer. */
  ReceptionLog(OrbitClasses classes, Consumer<Finding> consumer) {
    this.consumer = consumer;
    this.classes = classes;
  }

  Sink before(Sink verifier) {
    return new ForwardingSink(verifier) {
      @Override
      public void subframe(TimedSubframe timed) {
        SignalWatch watch = watch(timed);
        boolean shown = isShown(timed);
        if (shown) {
          now = Times.second(timed);
          reach(now);
          reach(lastSecond(timed));
          watch.take(timed);
        } else {
          undated++;
        }
        current = timed;
        next.subframe(timed);
        current = null;
        if (shown) {
          draw(watch, timed);
        }
      }

      @Override
      public void boundary() {
        watches.values().forEach(SignalWatch::boundary);
        next.boundary();
      }
    };
  }

  private SignalWatch watch(TimedSubframe timed) {
    return watches.computeIfAbsent(
        new Sender(timed.satellite(), SignalList.of(timed)),
        sender -> {
          String signal =
              sender.satellite == null
                  ? sender.signal.family().toString()
                  : sender.signal.band() + sender.signal.qualifier();
          String name = Objects.toString(sender.satellite, "Unnamed") + " " + signal;
          // One band may have several signals, as when a log tells a channel only at times.
          Lane lane =
              lanes.stream()
                  .filter(other -> other.name.equals(name))
                  .findFirst()
                  .orElseGet(() -> lane(sender.satellite, name));
          return new SignalWatch(
              lane,
              sender.signal,
              classes,
              time ->
                  add(
                      lane,
                      time.seconds() < first || time.seconds() > now ? now : time.seconds(),
                      new Reception.Cell(false, false, true, null, null)));
        });
  }

  private Lane lane(@Nullable Satellite satellite, String name) {
    Lane lane = new Lane(satellite, name);
    lanes.add(lane);
    return lane;
  }

  private static boolean isShown(TimedSubframe timed) {
    return Times.isDated(timed) && !timed.has(TimedSubframe.Mark.STORED);
  }

  private static long lastSecond(TimedSubframe timed) {
    return (Times.start(timed) + timed.subframe().family().subframeMillis() - 1) / 1000;
  }

  /** Draws a message once the verifier has judged it. */
  private void draw(SignalWatch watch, TimedSubframe timed) {
    boolean damaged = timed.subframe().isDamaged();
    Reception.Cell cell = new Reception.Cell(!damaged, damaged, false, null, watch.state());
    for (long number = now / cellSeconds; number <= lastSecond(timed) / cellSeconds; number++) {
      watch.lane.add(number, cell);
    }
  }

  private void add(Lane lane, long second, Reception.Cell cell) {
    lane.add(second / cellSeconds, cell);
  }

  /** Widens the span to hold this second, with longer cells if it must. */
  private void reach(long second) {
    if (first < 0) {
      first = second;
      last = second;
    }
    while (Math.max(last, second) / cellSeconds - Math.min(first, second) / cellSeconds
        >= Lane.CELLS) {
      lanes.forEach(lane -> lane.coarsen(first / cellSeconds, last / cellSeconds));
      cellSeconds *= 2;
    }
    first = Math.min(first, second);
    last = Math.max(last, second);
  }

  @Override
  public void object(TimedSubframe timed, Code code, String field) {
    if (isShown(timed)) {
      watch(timed).object(timed, code, field);
    }
  }

  @Override
  public void accept(Finding finding) {
    consumer.accept(finding);
    Satellite satellite = finding.satellite().orElse(null);
    int ofWeek = finding.secondOfWeek().orElse(-1);
    TimedSubframe own =
        current != null && Objects.equals(current.satellite(), satellite) ? current : null;
    TimedSubframe message =
        own == null
            ? earlier(finding)
            : own.secondOfWeek() == ofWeek ? own : watch(own).at(ofWeek).orElse(own);
    boolean lost = finding.code() == Code.RECORD_DAMAGED;
    long second = finding.time().map(GpsTime::seconds).orElse(message == null ? now : -1);
    if (lost && second >= 0) {
      reach(second);
    }
    Lane lane = message != null ? watch(message).lane : laneOf(satellite);
    boolean placed = first >= 0 && second >= first && second <= last;
    if (placed) {
      add(lane, second, new Reception.Cell(false, lost, false, finding.severity(), null));
    }
    keep(new Kept(findings++, finding, lane, placed ? second : -1, message));
  }

  /** Finds the message of a finding that the verifier reports only later. */
  private @Nullable TimedSubframe earlier(Finding finding) {
    if (finding.code() != Code.REFERENCE_MISMATCH) {
      return null;
    }
    List<TimedSubframe> found =
        watches.values().stream()
            .filter(watch -> finding.satellite().equals(Optional.ofNullable(watch.lane.satellite)))
            .flatMap(watch -> watch.at(finding.secondOfWeek().orElse(-1)).stream())
            .filter(timed -> timed.subframe().layout().find(finding.field()).isPresent())
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  private Lane laneOf(@Nullable Satellite satellite) {
    if (satellite != null) {
      return lanes.stream()
          .filter(lane -> satellite.equals(lane.satellite))
          .findFirst()
          .orElseGet(() -> lane(satellite, satellite + " " + SignalList.of(satellite).band()));
    }
    input = input == null ? lane(null, "Input") : input;
    return input;
  }

  /**
   * A flood of one code in one row must not crowd out a rare finding, so each has the same quota.
   */
  private void keep(Kept mark) {
    List<Kept> group =
        groups.computeIfAbsent(new Group(mark.lane, mark.finding.code()), key -> new ArrayList<>());
    if (group.size() >= quota) {
      return;
    }
    group.add(mark);
    kept++;
    while (kept > MOST_MARKS && quota > 1) {
      quota--;
      for (List<Kept> other : groups.values()) {
        if (other.size() > quota) {
          other.remove(quota);
          kept--;
        }
      }
    }
  }

  Reception result() {
    List<Lane> sorted =
        first < 0
            ? List.of()
            : lanes.stream()
                .sorted(
                    Comparator.comparing((Lane lane) -> lane.satellite == null)
                        .thenComparing(lane -> lane.name))
                .toList();
    long start = Math.max(0, first) / cellSeconds;
    List<Reception.Mark> marks =
        groups.values().stream()
            .flatMap(List::stream)
            .sorted(
                Comparator.comparing((Kept mark) -> mark.finding.severity())
                    .thenComparingLong(Kept::number))
            .limit(MOST_MARKS)
            .sorted(Comparator.comparingLong(Kept::number))
            .map(
                mark ->
                    new Reception.Mark(
                        mark.finding,
                        mark.second < 0 ? -1 : sorted.indexOf(mark.lane),
                        mark.second < 0 ? -1 : (int) (mark.second / cellSeconds - start),
                        mark.message))
            .toList();
    return new Reception(
        new GpsTime(start * cellSeconds),
        cellSeconds,
        sorted.stream().map(lane -> lane.row(start, last / cellSeconds)).toList(),
        marks,
        findings,
        undated);
  }
}
