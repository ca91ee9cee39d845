package io.lnavkit.broadcast;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.text.Decimals;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns data sets into the timed stream of subframes that their satellites send. */
public final class Broadcast {
  /** Every family's subframe is a multiple of this. */
  private static final int TICK_SECONDS = 6;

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
    Map<Satellite, DataSet[]> onAir = new HashMap<>();
    Map<GnssSystem, Bulletins> pages = new EnumMap<>(GnssSystem.class);
    long first = Math.max(window.from().seconds(), covered.from().seconds());
    long end = Math.min(window.until().seconds(), covered.until().seconds());
    for (long second = first + Math.floorMod(-first, TICK_SECONDS);
        second < end;
        second += TICK_SECONDS) {
      GpsTime start = new GpsTime(second);
      for (Satellite satellite : senders) {
        Signal signal = Signals.of(satellite.system());
        Family family = signal.family();
        DataSet dataSet =
            second % family.subframeSeconds() == 0
                ? schedule.onAir(satellite, start).orElse(null)
                : null;
        if (dataSet == null) {
          continue;
        }
        Subframe subframe =
            family.idAt(start.secondOfWeek()) <= family.dataSetLayouts().size()
                ? asBroadcast(dataSet, onAir).subframeAt(start)
                : signal.page(
                    satellite,
                    start,
                    pages
                        .computeIfAbsent(
                            satellite.system(),
                            system -> new Bulletins(signal, schedule, systemData, classes, notes))
                        .at(start));
        sink.subframe(new TimedSubframe(satellite, start, subframe));
      }
    }
  }

  /** Remembers each satellite's last record, and what is sent for it. */
  private DataSet asBroadcast(DataSet record, Map<Satellite, DataSet[]> last) {
    DataSet[] pair = last.get(record.satellite());
    if (pair == null || !pair[0].equals(record)) {
      DataSet sent = SignalModel.of(record.signal()).asBroadcast(record);
      for (Parameter parameter : sent.equals(record) ? new Parameter[0] : Parameter.values()) {
        record
            .field(parameter)
            .filter(field -> sent.raw(parameter) != record.raw(parameter))
            .ifPresent(
                field ->
                    notes.note(
                        record.satellite().system()
                            + " never sends "
                            + record.raw(parameter)
                            + " as "
                            + field.name()
                            + ", so "
                            + sent.raw(parameter)
                            + " is sent for the records that have it. --each-record keeps their"
                            + " values."));
      }
      pair = new DataSet[] {record, sent};
      last.put(record.satellite(), pair);
    }
    return pair[1];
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
