package io.lnavkit.broadcast.send;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The events of one satellite, each at the frame with which it takes effect. */
public final class Timeline {

  private static final int MOST_ISSUES = 1024;

  /** What the rounding of a new data set may add to a jump. */
  private static final double ROUNDING_METRES = 1;

  private final SignalSpec signal;
  private final int step;
  private final GpsTime start;

  /** The system's {@code cutoverSeconds}. */
  private final int grid;

  /** The events that bring a new orbit or clock, by the frame with which they do. */
  private final NavigableMap<GpsTime, List<Event>> steps = new TreeMap<>();

  private final NavigableMap<GpsTime, List<Event>> all = new TreeMap<>();

  /** The frames with an event that can bring a new data set. */
  private final NavigableSet<GpsTime> cutovers = new TreeSet<>();

  private final NavigableMap<GpsTime, Boolean> alerts = new TreeMap<>();

  /** Offsets count from the start. */
  public Timeline(Satellite satellite, Signal sent, List<Event> events, GpsTime start) {
    signal = SignalSpec.of(sent);
    step = signal.epochs().step();
    grid = signal.control().cutoverSeconds();
    this.start = start;
    events.stream()
        .filter(event -> event.isFor(satellite))
        .sorted(Comparator.comparing(event -> event.time(start)))
        .forEach(
            event -> {
              GpsTime frame = signal.frames().nextStart(event.time(start));
              all.computeIfAbsent(frame, key -> new ArrayList<>()).add(event);
              if (isStep(event)) {
                cutovers.add(stepFrame(event));
                steps.computeIfAbsent(stepFrame(event), key -> new ArrayList<>()).add(event);
              }
              event.alert().ifPresent(raised -> alerts.put(frame, raised));
              if (event.ura().choosesIndex() || event.health().isPresent()) {
                cutovers.add(frame);
              }
            });
  }

  /**
   * The events by the frame with which they take effect, but for a clock step or an upload that
   * waits.
   */
  public NavigableMap<GpsTime, List<Event>> events() {
    return all;
  }

  /**
   * The frame with which an event's clock step or upload takes effect. It need not wait if nothing
   * was sent before.
   */
  GpsTime stepFrame(Event event) {
    GpsTime frame = signal.frames().nextStart(event.time(start));
    return grid == 0 || !isStep(event) || !start.isBefore(event.time(start))
        ? frame
        : signal.time().floor(signal.time().floor(frame.plus(-1), grid).plus(grid + 1L), grid);
  }

  private static boolean isStep(Event event) {
    return event.isUpload() || event.clockStepSeconds().isPresent();
  }

  /** The subframe with the alert flag that the events have set by its time. */
  public TimedSubframe withAlert(TimedSubframe timed) {
    Map.Entry<GpsTime, Boolean> last = alerts.floorEntry(requireNonNull(timed.start()));
    Field flag = signal.shapes().of(timed.subframe()).alert();
    if (last != null && flag == null) {
      throw new BadInputException(
          "An event sets the alert flag of "
              + timed.satellite()
              + ", but "
              + signal.system()
              + signal.qualifier()
              + " has none.");
    }
    return last == null || flag == null
        ? timed
        : timed.with(timed.subframe().edit().raw(flag, last.getValue() ? 1 : 0).build());
  }

  /**
   * One data set of a scenario, as the data sets that the events make of it. Each cutover moves all
   * later issues of data on by one, so the result does not depend on the span that is asked for.
   *
   * @param until when the next one goes on air
   */
  public List<DataSet> ofScenario(
      DataSet planned, GpsTime until, UraSettings settings, Notes notes) {
    if (cutovers.floor(until) == null) {
      return List.of(planned);
    }
    if (planned.field(Parameter.IODC).isEmpty()) {
      return split(planned, until, settings, notes);
    }
    Cadence.Issues spare = signal.control().spareIssues(planned);
    OptionalInt place = place(spare, planned);
    List<DataSet> made = new ArrayList<>();
    for (DataSet piece : split(planned, until, settings, notes)) {
      int moved = cutovers.headSet(piece.firstFrame(), true).size();
      made.add(
          place.isEmpty() && made.isEmpty()
              ? piece
              : piece.edit().issue(spare.of((long) place.orElse(0) + moved, piece.toe())).build());
    }
    return made;
  }

  /**
   * The same for a satellite's records, which keep their issues. A new data set takes one that is
   * furthest from use.
   */
  public List<DataSet> ofRecords(List<DataSet> records, UraSettings settings, Notes notes) {
    List<DataSet> made = new ArrayList<>();
    List<DataSet> known = new ArrayList<>(records);
    for (int i = 0; i < records.size(); i++) {
      DataSet record = records.get(i);
      GpsTime until =
          i + 1 < records.size()
              ? Collections.min(List.of(record.validUntil(), records.get(i + 1).firstFrame()))
              : record.validUntil();
      List<DataSet> pieces = split(record, until, settings, notes);
      made.add(pieces.get(0));
      for (DataSet piece : pieces.subList(1, pieces.size())) {
        DataSet issued =
            piece.field(Parameter.IODC).isEmpty()
                ? piece
                : piece.edit().issue(unusedIssue(piece, known)).build();
        known.add(issued);
        made.add(issued);
      }
    }
    return made;
  }

  private static OptionalInt place(Cadence.Issues issues, DataSet dataSet) {
    long issue = dataSet.raw(Parameter.IODC);
    return IntStream.range(0, MOST_ISSUES)
        .filter(ordinal -> issues.of(ordinal, dataSet.toe()) == issue)
        .findFirst();
  }

  private int unusedIssue(DataSet piece, List<DataSet> known) {
    Map<Long, Long> distances = new HashMap<>();
    known.forEach(
        other ->
            distances.merge(
                other.raw(Parameter.IODC) & 0xFF,
                Math.abs(other.transmitted().secondsSince(piece.transmitted())),
                Math::min));
    Cadence.Issues spare = signal.control().spareIssues(piece);
    int from = place(spare, piece).orElse(0);
    return IntStream.range(from, from + MOST_ISSUES)
        .mapToObj(ordinal -> spare.of(ordinal, piece.toe()))
        .max(
            Comparator.comparingLong(
                issue -> distances.getOrDefault(issue & 0xFFL, Long.MAX_VALUE)))
        .orElseThrow();
  }

  /**
   * The record as it goes on air, then a data set for each frame that changes it, still with the
   * record's issue.
   */
  private List<DataSet> split(DataSet record, GpsTime until, UraSettings settings, Notes notes) {
    GpsTime first = record.firstFrame();
    DataSet before = changed(record, first, settings, notes);
    checkStep(changed(record, first.plus(-1), settings, notes), before, first);
    List<DataSet> pieces = new ArrayList<>(List.of(before));
    for (GpsTime frame :
        first.isBefore(until) ? cutovers.subSet(first, false, until, false) : Set.<GpsTime>of()) {
      DataSet after = changed(record, frame, settings, notes);
      List<Event> due = steps.getOrDefault(frame, List.of());
      if (after.hasSameParameters(before) && due.stream().noneMatch(Event::isUpload)) {
        continue;
      }
      checkStep(before, after, frame);
      before = after;
      // A state vector's epochs are too far apart to mark a change.
      GpsTime toe =
          signal.orbit() instanceof Trajectory.Source || (grid > 0 && due.isEmpty())
              ? pieces.get(pieces.size() - 1).toe()
              : nextToe(pieces, frame, until);
      DataSet sent = after.transmittedAt(frame);
      pieces.add(
          toe.equals(record.toe())
              ? sent
              : Ephemeris.of(after).at(toe).writeTo(sent.edit()).build());
    }
    return pieces;
  }

  /**
   * An upload puts toe a little early (IS-GPS-200N 20.3.4.5), unless the fit would then end too
   * soon.
   */
  private GpsTime nextToe(List<DataSet> pieces, GpsTime frame, GpsTime until) {
    DataSet record = pieces.get(0);
    if (record.isFitOpenEnded()) {
      // Such a fit is known to last only as long after toe as it began before.
      GpsTime middle =
          signal
              .time()
              .floor(
                  frame.plus(
                      Math.min(until.secondsSince(frame) / 2 + step, until.secondsSince(frame))
                          - 1),
                  step);
      return Collections.max(List.of(middle, pieces.get(pieces.size() - 1).toe().plus(step)));
    }
    long most = (long) step * cutovers.subSet(record.firstFrame(), false, until, false).size();
    boolean room = until.secondsSince(record.toe()) + most <= record.fitSeconds() / 2;
    return record.toe().plus((long) step * (room ? -pieces.size() : pieces.size()));
  }

  /** The record with all that the events have set by this time. */
  private DataSet changed(DataSet record, GpsTime time, UraSettings settings, Notes notes) {
    DataSet dataSet = record;
    for (Map.Entry<GpsTime, List<Event>> events : all.headMap(time, true).entrySet()) {
      // The sigmas of an event count from when they go on air.
      GpsTime sent = Collections.max(List.of(events.getKey(), record.transmitted()));
      for (Event event : events.getValue()) {
        try {
          dataSet =
              event.ura().choosesIndex()
                  ? event
                      .ura()
                      .orElse(settings)
                      .apply(dataSet.transmittedAt(sent), notes)
                      .transmittedAt(record.transmitted())
                  : dataSet;
          if (event.health().isPresent()) {
            dataSet = signal.health().set(dataSet.edit(), event.health().get()).build();
          }

        } catch (BadInputException e) {
          throw e.at(event);
        }
      }
    }
    return stepped(
        dataSet,
        signal.orbit() instanceof Trajectory.Source
            ? record.toe().plus((time.isBefore(record.firstFrame()) ? -grid : grid) / 2 - 2L)
            : time);
  }

  private DataSet stepped(DataSet record, GpsTime time) {
    DataSet dataSet = record;
    double stepped = 0;
    for (Event event : steps.headMap(time, true).values().stream().flatMap(List::stream).toList()) {
      if (event.clockStepSeconds().isEmpty()) {
        continue;
      }
      stepped += event.clockStepSeconds().get();
      double clock = clock(record) + stepped;
      try {
        dataSet =
            dataSet.edit().value(Parameter.AF0, clock).value(Parameter.TAU, 0 - clock).build();
      } catch (BadInputException e) {
        throw e.at(event);
      }
    }
    return dataSet;
  }

  private static double clock(DataSet dataSet) {
    return dataSet.field(Parameter.TAU).isPresent()
        ? -dataSet.value(Parameter.TAU)
        : dataSet.value(Parameter.AF0);
  }

  /**
   * A healthy satellite whose clock jumps by more than its tolerance breaks the promise of its URA.
   * A user at the zenith has the least.
   */
  private void checkStep(DataSet before, DataSet after, GpsTime frame) {
    double metres = Ephemeris.SPEED_OF_LIGHT * Math.abs(clock(after) - clock(before));
    double allowed =
        before.accuracy().toleranceMetres(frame, 90).orElse(Double.POSITIVE_INFINITY)
            + after.accuracy().toleranceMetres(frame, 90).orElse(Double.POSITIVE_INFINITY)
            - ROUNDING_METRES;
    if (before.isHealthy() && after.isHealthy() && metres > Math.max(0, allowed)) {
      throw new BadInputException(
          after.satellite()
              + ": A clock step of "
              + Decimals.fixed(metres, 1)
              + " m at "
              + frame
              + " is not legal, since the URA allows "
              + Decimals.fixed(allowed, 1)
              + " m. Set health or a larger uraIndex with it, or inject a fault.");
    }
  }
}
