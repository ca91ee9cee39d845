package io.lnavkit.broadcast.send;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The events of a broadcast, for each satellite that is sent. */
public final class Timelines {
  private final List<Event> events;
  private final GpsTime start;
  private final Map<Satellite, Timeline> timelines = new TreeMap<>();

  /** Offsets count from the start. */
  public Timelines(List<Event> events, GpsTime start, Collection<Satellite> senders) {
    this.events = events;
    this.start = start;
    senders.forEach(satellite -> timelines.put(satellite, new Timeline(satellite, events, start)));
  }

  /** The records, with those of the senders as the events leave them. */
  public List<DataSet> apply(Schedule records, UraSettings settings, Notes notes) {
    return records.satellites().stream()
        .flatMap(
            satellite -> {
              Timeline timeline = timelines.get(satellite);
              List<DataSet> own = records.dataSets(satellite);
              return (timeline == null ? own : timeline.ofRecords(own, settings, notes)).stream();
            })
        .toList();
  }

  /** Sets the alert flag, which is in every subframe and in no data set. */
  public Sink withAlerts(Sink sink) {
    return events.stream().allMatch(event -> event.alert().isEmpty())
        ? sink
        : new ForwardingSink(sink) {
          @Override
          public void subframe(TimedSubframe timed) {
            Timeline timeline = timelines.get(requireNonNull(timed.satellite()));
            next.subframe(timeline == null ? timed : timeline.withAlert(timed));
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
    timelines.forEach(
        (satellite, timeline) ->
            timeline
                .events()
                .headMap(until, false)
                .forEach(
                    (frame, own) -> {
                      idle.removeAll(own);
                      own.forEach(
                          event ->
                              list.add(
                                  describe(
                                      event, satellite, frame, schedule.onAir(satellite, frame))));
                    }));
    idle.forEach(
        event ->
            notes.warning(
                event
                    + " has no effect: "
                    + (event.satellite().map(timelines::containsKey).orElse(true)
                        ? "the broadcast ends before the next frame."
                        : "its satellite is not sent.")));
    list.sort(Comparator.comparing(entry -> String.valueOf(entry.get("effective"))));
    return list;
  }

  private Map<String, Object> describe(
      Event event, Satellite satellite, GpsTime frame, Optional<DataSet> onAir) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("sv", satellite.toString());
    entry.put("at", event.time(start).toString());
    entry.put("effective", frame.toString());
    entry.put("week", frame.week());
    entry.put("secondOfWeek", frame.secondOfWeek());
    if (event.ura().choosesIndex()) {
      event
          .ura()
          .fixedIndex()
          .or(() -> onAir.map(DataSet::uraIndex))
          .ifPresent(index -> entry.put("uraIndex", index.value()));
    }
    event.health().ifPresent(health -> entry.put("health", health));
    event.alert().ifPresent(alert -> entry.put("alert", alert));
    event.clockStepSeconds().ifPresent(step -> entry.put("clockStepSeconds", step));
    if (event.isUpload()) {
      entry.put("upload", true);
    }
    onAir
        .filter(dataSet -> dataSet.field(Parameter.IODC).isPresent())
        .ifPresent(dataSet -> entry.put("iodc", dataSet.raw(Parameter.IODC)));
    return entry;
  }
}
