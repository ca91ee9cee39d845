package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Decides which gaps of a capture may be filled, so that a receiver joins nothing that was never
 * sent.
 */
final class Gaps {
  private final Schedule schedule;

  /** By satellite, message and part, the captured parts of data sets in the order of time. */
  private final Map<List<Object>, NavigableMap<GpsTime, TimedSubframe>> parts = new HashMap<>();

  /**
   * The runs of pages in which ours are not the captured ones, or we send none in the place of one.
   */
  private final Set<List<Object>> foreign = new HashSet<>();

  /** The source is run once, if a signal has pages that a receiver joins. */
  Gaps(Schedule schedule, NavigableSet<TimedSubframe> captured, Consumer<Sink> source) {
    this.schedule = schedule;

    for (TimedSubframe timed : captured) {
      int part = SignalList.of(timed).shapes().part(timed.subframe());
      if (part >= 0) {
        parts
            .computeIfAbsent(key(timed, part), key -> new TreeMap<>())
            .put(requireNonNull(timed.start()), timed);
      }
    }
    NavigableSet<TimedSubframe> unmatched = new TreeSet<>(captured.comparator());
    captured.stream().filter(timed -> run(timed).isPresent()).forEach(unmatched::add);
    if (!unmatched.isEmpty()) {
      source.accept(
          new Sink() {
            @Override
            public void subframe(TimedSubframe ours) {
              if (unmatched.contains(ours)
                  && isAlike(requireNonNull(unmatched.floor(ours)).subframe(), ours.subframe())) {
                unmatched.remove(ours);
              }
            }
          });
    }
    unmatched.forEach(real -> run(real).ifPresent(foreign::add));
  }

  private static List<Object> key(TimedSubframe timed, int part) {
    return List.of(requireNonNull(timed.satellite()), SignalList.of(timed).message().title(), part);
  }

  /** Returns the run of pages that this one is joined with, if it is joined with any. */
  private static Optional<List<Object>> run(TimedSubframe timed) {
    SignalSpec signal = SignalList.of(timed);
    int seconds = signal.pages().joinedSeconds(timed.subframe());
    return seconds == 0
        ? Optional.empty()
        : Optional.of(
            List.of(
                requireNonNull(timed.satellite()),
                signal.band(),
                signal.time().floor(requireNonNull(timed.start()), seconds)));
  }

  private static boolean isAlike(Subframe real, Subframe ours) {
    List<Field> fields =
        real.layout().body().stream().filter(field -> !field.key().startsWith("reserved")).toList();
    return real.layout().equals(ours.layout()) && real.differences(ours, fields).isEmpty();
  }

  /** Tells whether this subframe of ours may stand in the gap at its time. */
  boolean admits(TimedSubframe ours) {
    Shape shape = SignalList.of(ours).shapes().of(ours.subframe());
    return run(ours).filter(foreign::contains).isEmpty()
        && ((shape.part() < 0 && shape.accuracy() == null) || !isOutdated(ours));
  }

  /**
   * Tells whether the capture shows, by the end of this frame, that another data set has come on
   * air.
   */
  private boolean isOutdated(TimedSubframe ours) {
    SignalSpec signal = SignalList.of(ours);
    Satellite satellite = requireNonNull(ours.satellite());
    GpsTime start = requireNonNull(ours.start());
    DataSet record =
        schedule.layers().stream()
            .flatMap(layer -> layer.onAir(satellite, start).stream())
            .filter(own -> signal.hasDataSetsOf(own.signal()))
            .findFirst()
            .orElseThrow();
    GpsTime end = signal.frames().nextStart(start.plus(1));
    List<TimedSubframe> own = record.subframes();
    // Outside the time for which a data set is meant, the capture must show it to be on air.

    if (!signal.control().isDue(record, start)
        && IntStream.range(0, own.size())
            .noneMatch(part -> isHeardFrom(signal.frames().start(start), own.get(part), part))) {
      return true;
    }
    for (int part = 0; part < own.size(); part++) {
      Map.Entry<GpsTime, TimedSubframe> last =
          parts.getOrDefault(key(ours, part), Collections.emptyNavigableMap()).lowerEntry(end);
      if (last != null
          && !last.getKey().isBefore(record.firstFrame())
          && differ(last.getValue().subframe(), own.get(part).subframe(), signal)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the first captured subframe of this part, from this time on, is this one. */
  private boolean isHeardFrom(GpsTime time, TimedSubframe ours, int part) {
    Map.Entry<GpsTime, TimedSubframe> first =
        parts.getOrDefault(key(ours, part), Collections.emptyNavigableMap()).ceilingEntry(time);
    return first != null
        && !differ(first.getValue().subframe(), ours.subframe(), SignalList.of(ours));
  }

  /** The accuracy may have been chosen anew, and the health may change under one ephemeris. */
  private static boolean differ(Subframe real, Subframe ours, SignalSpec signal) {
    Shape shape = signal.shapes().of(real);
    return real.differences(ours, shape.tied()).stream().anyMatch(field -> !shape.isStatus(field));
  }
}
