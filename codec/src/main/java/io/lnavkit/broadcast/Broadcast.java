package io.lnavkit.broadcast;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.send.Bulletins;
import io.lnavkit.broadcast.send.Transmitter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns data sets into the timed stream of subframes that their satellites send. */
public final class Broadcast {

  private final Schedule schedule;
  private final List<SystemData> systemData;
  private final OrbitClasses classes;
  private final Notes notes;

  /**
   * Pages are filled from the system data. A satellite that has no almanac there gets one from its
   * ephemeris.
   */
  public Broadcast(
      Schedule schedule, List<? extends SystemData> systemData, OrbitClasses classes, Notes notes) {
    this.schedule = schedule;
    this.systemData = List.copyOf(systemData);
    this.classes = classes;
    this.notes = notes;
  }

  /**
   * Sends every subframe that starts within the window, in the order of time and then of satellite.
   * It warns of each span that no data set covers, and sends nothing in it. It does not end the
   * sink.
   *
   * @throws BadInputException if nothing at all is covered
   */
  public void send(Collection<Satellite> satellites, Schedule.Span window, Sink sink) {
    List<Satellite> senders = satellites.stream().distinct().sorted().toList();
    List<Schedule> layers = schedule.layers();
    Schedule.Span covered =
        layers.stream()
            .flatMap(layer -> layer.span().stream())
            .reduce(
                (one, other) ->
                    new Schedule.Span(
                        Collections.min(List.of(one.from(), other.from())),
                        Collections.max(List.of(one.until(), other.until()))))
            .orElseThrow(() -> new BadInputException("There is no data set to send."));
    if (layers.stream()
        .allMatch(
            layer -> senders.stream().allMatch(own -> layer.gaps(own, window).contains(window)))) {
      throw new BadInputException(
          "No record covers "
              + window
              + "; the input covers "
              + covered
              + ". Change --start or --sv.");
    }
    Map<List<Object>, Bulletins> bulletins = new HashMap<>();
    GpsTime from = Collections.max(List.of(window.from(), covered.from()));
    List<Transmitter> transmitters = new ArrayList<>();
    for (Satellite satellite : senders) {
      for (Schedule layer : layers) {
        boolean present = layer.satellites().contains(satellite);
        if (present || layer.equals(schedule)) {
          reportGaps(layer, satellite, window);
        }
        if (present) {
          Function<SignalSpec, Bulletins> pages =
              signal ->
                  bulletins.computeIfAbsent(
                      List.of(signal.system(), signal.familyName(), layer),
                      key -> new Bulletins(signal, layer, systemData, classes, notes));
          transmitters.add(new Transmitter(satellite, layer, from, pages, notes));
        }
      }
    }
    Transmitter.run(transmitters, Collections.min(List.of(window.until(), covered.until())), sink);
  }

  private void reportGaps(Schedule layer, Satellite satellite, Schedule.Span window) {
    List<Schedule.Span> gaps = layer.gaps(satellite, window);
    if (!gaps.isEmpty()) {
      notes.warning(
          satellite
              + layer
                  .nearest(satellite, window.from())
                  .map(dataSet -> SignalSpec.of(dataSet.signal()).qualifier())
                  .orElse("")
              + ": no record covers "
              + gaps.stream()
                  .limit(5)
                  .map(Schedule.Span::toString)
                  .collect(Collectors.joining(", "))
              + (gaps.size() > 5 ? " and " + Decimals.count(gaps.size() - 5L, "more span") : "")
              + "; nothing is sent then.");
    }
  }

  /**
   * Sends the subframes of each data set once, in the order of time, in the frame of its
   * transmission time or else the satellite's next free one. It does not end the sink.
   */
  public static void sendEach(Collection<DataSet> dataSets, Sink sink) {
    Map<List<Object>, GpsTime> free = new HashMap<>();
    List<DataSet> ordered =
        dataSets.stream()
            .map(Schedule::plausible)
            .sorted(Comparator.comparing(DataSet::firstFrame).thenComparing(DataSet::satellite))
            .toList();
    for (DataSet dataSet : ordered) {
      GpsTime frame = dataSet.firstFrame();
      List<Object> channel = List.of(dataSet.satellite(), dataSet.signal());
      GpsTime earliest = free.getOrDefault(channel, frame);
      frame = frame.isBefore(earliest) ? earliest : frame;
      SignalSpec signal = SignalSpec.of(dataSet.signal());
      List<TimedSubframe> record = signal.pages().record(dataSet.transmittedAt(frame));
      record.forEach(sink::subframe);
      free.put(
          channel,
          signal.frames().nextStart(requireNonNull(record.get(record.size() - 1).start()).plus(1)));
    }
  }
}
