package io.lnavkit.broadcast.send;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.ByChannel;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The events of a broadcast, for each satellite that is sent. */
public final class Timelines {
  private static final String STEP = "clockStepSeconds";

  private final List<Event> events;
  private final GpsTime start;
  private final Set<Satellite> senders;
  private final ByChannel<Timeline> timelines;

  /** Offsets count from the start. */
  public Timelines(List<Event> events, GpsTime start, Collection<Satellite> senders) {
    this.events = events;
    this.start = start;
    this.senders = new TreeSet<>(senders);
    timelines =
        new ByChannel<>((satellite, signal) -> new Timeline(satellite, signal, events, start));
  }

  /** The records, with those of the senders as the events leave them. */
  public List<DataSet> apply(Schedule records, UraSettings settings, Notes notes) {
    List<DataSet> all = new ArrayList<>();
    for (Schedule layer : records.layers()) {
      for (Satellite satellite : layer.satellites()) {
        List<DataSet> own = layer.dataSets(satellite);
        all.addAll(
            senders.contains(satellite)
                ? timeline(layer, satellite).ofRecords(own, settings, notes)
                : own);
      }
    }
    return all;
  }

  private Timeline timeline(Schedule layer, Satellite satellite) {
    return timelines.get(satellite, layer.dataSets(satellite).get(0).signal());
  }

  /** Sets the alert flag, which is in every subframe and in no data set. */
  public Sink withAlerts(Sink sink) {
    return events.stream().allMatch(event -> event.alert().isEmpty())
        ? sink
        : new ForwardingSink(sink) {
          @Override
          public void subframe(TimedSubframe timed) {
            next.subframe(
                timelines
                    .get(requireNonNull(timed.satellite()), Signals.of(timed))
                    .withAlert(timed));
          }
        };
  }

  /**
   * For the truth file: each event of each satellite, with its frame and the data set then on air.
   * It warns of an event that takes no effect.
   */
  public List<Map<String, Object>> list(Schedule schedule, GpsTime until, Notes notes) {
    List<Map<String, Object>> list = new ArrayList<>();
    Set<Event> idle = new LinkedHashSet<>(events);
    for (Schedule layer : schedule.layers()) {
      for (Satellite satellite : senders.stream().filter(layer.satellites()::contains).toList()) {
        for (var entry : timeline(layer, satellite).events().headMap(until, false).entrySet()) {
          GpsTime frame = entry.getKey();
          for (Event event : entry.getValue()) {
            GpsTime stepped = timeline(layer, satellite).stepFrame(event);
            boolean waits = !stepped.equals(frame);
            if (!waits || setsMore(event)) {
              Map<String, Object> first =
                  describe(event, satellite, frame, layer.onAir(satellite, frame));
              first.keySet().removeIf(key -> waits && (key.equals(STEP) || key.equals("upload")));
              list.add(first);
            }
            if (waits && stepped.isBefore(until)) {
              Map<String, Object> later =
                  describe(event, satellite, stepped, layer.onAir(satellite, stepped));
              later.keySet().removeAll(Set.of("uraIndex", "health", "alert"));
              list.add(later);
            }
            idle.remove(event);
            if (!stepped.isBefore(until)) {
              notes.warning(
                  event
                      + ": The new data set of "
                      + satellite
                      + " is not sent. It waits for the next cutover at "
                      + stepped
                      + ", and the broadcast ends before that.");
            }
          }
        }
      }
    }
    for (Event event : events) {
      if (!idle.contains(event) && !event.missingFrom(senders).isEmpty()) {
        notes.warning(
            event + " has no effect on " + event.missingFrom(senders) + ", which is not sent.");
      }
    }
    for (Event event : idle) {
      boolean sent = senders.stream().anyMatch(event::isFor);
      String why =
          sent ? "the broadcast ends before the next frame." : "its satellite is not sent.";
      notes.warning(event + " has no effect: " + why);
    }
    list.sort(Comparator.comparing(entry -> String.valueOf(entry.get("effective"))));
    return list;
  }

  private Map<String, Object> describe(
      Event event, Satellite satellite, GpsTime frame, Optional<DataSet> onAir) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("sv", satellite.toString());
    onAir
        .map(dataSet -> SignalSpec.of(dataSet.signal()).label())
        .filter(label -> !label.isEmpty())
        .ifPresent(label -> entry.put("signal", label));
    entry.put("at", event.time(start).toString());
    entry.put("effective", frame.toString());
    entry.put("week", frame.week());
    entry.put("secondOfWeek", frame.secondOfWeek());
    if (event.ura().choosesIndex()) {
      event
          .ura()
          .fixedOwnIndex()
          .or(() -> onAir.map(dataSet -> dataSet.accuracy().indices().get(0)))
          .ifPresent(index -> entry.put("uraIndex", index));
    }
    event.health().ifPresent(health -> entry.put("health", health));
    event.alert().ifPresent(alert -> entry.put("alert", alert));
    event.clockStepSeconds().ifPresent(step -> entry.put(STEP, step));
    if (event.isUpload()) {
      entry.put("upload", true);
    }
    onAir
        .filter(dataSet -> dataSet.field(Parameter.IODC).isPresent())
        .ifPresent(dataSet -> entry.put("iodc", dataSet.raw(Parameter.IODC)));
    return entry;
  }

  private static boolean setsMore(Event event) {
    return event.ura().choosesIndex() || event.health().isPresent() || event.alert().isPresent();
  }
}
