package io.lnavkit.broadcast;

import io.lnavkit.broadcast.send.Bulletins;
import io.lnavkit.broadcast.send.Transmitter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.text.Decimals;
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
    Schedule.Span covered =
        schedule.span().orElseThrow(() -> new BadInputException("There is no data set to send."));
    if (senders.stream()
        .allMatch(satellite -> schedule.gaps(satellite, window).equals(List.of(window)))) {
      throw new BadInputException(
          "No record covers "
              + window
              + "; the input covers "
              + covered
              + ". Change --start or --sv.");
    }
    senders.forEach(satellite -> reportGaps(satellite, window));
    Map<GnssSystem, Bulletins> bulletins = new HashMap<>();
    Function<SignalModel, Bulletins> pages =
        signal ->
            bulletins.computeIfAbsent(
                signal.system(),
                system -> new Bulletins(signal, schedule, systemData, classes, notes));
    GpsTime from = Collections.max(List.of(window.from(), covered.from()));
    Transmitter.run(
        senders.stream()
            .filter(schedule.satellites()::contains)
            .map(satellite -> new Transmitter(satellite, schedule, from, pages, notes))
            .toList(),
        Collections.min(List.of(window.until(), covered.until())),
        sink);
  }

  private void reportGaps(Satellite satellite, Schedule.Span window) {
    List<Schedule.Span> gaps = schedule.gaps(satellite, window);
    if (!gaps.isEmpty()) {
      notes.warning(
          satellite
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
    Map<Satellite, GpsTime> free = new HashMap<>();
    List<DataSet> ordered =
        dataSets.stream()
            .map(Schedule::plausible)
            .sorted(Comparator.comparing(DataSet::firstFrame).thenComparing(DataSet::satellite))
            .toList();
    for (DataSet dataSet : ordered) {
      GpsTime frame = dataSet.firstFrame();
      GpsTime earliest = free.getOrDefault(dataSet.satellite(), frame);
      frame = frame.isBefore(earliest) ? earliest : frame;
      dataSet.transmittedAt(frame).subframes().forEach(sink::subframe);
      free.put(dataSet.satellite(), frame.plus(dataSet.signal().family().frameSeconds()));
    }
  }
}
