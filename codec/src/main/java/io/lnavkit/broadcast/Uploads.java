package io.lnavkit.broadcast;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.orbit.spi.Trajectory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The timing and the issue numbers of the data sets that a control segment would make, one for each
 * update period.
 */
public final class Uploads {
  private static final int LONGEST_SECONDS = 86_400;

  private final SignalSpec signal;
  private final Satellite satellite;
  private final GpsTime origin;
  private final long period;
  private final long asked;

  /** The system's {@code cutoverSeconds}. They lie on its own time, which a leap second moves. */
  private final int grid;

  /** How much later than the origin the first period was asked to start. */
  private final long late;

  /**
   * Period 0 starts with the frame that holds {@code start}. A system that replaces its data sets
   * at fixed times keeps to those.
   */
  public Uploads(Satellite satellite, GpsTime start, Duration updatePeriod) {
    this(satellite, Signals.of(satellite), start, updatePeriod);
  }

  Uploads(Satellite satellite, Signal sent, GpsTime start, Duration updatePeriod) {
    this.signal = SignalSpec.of(sent);
    this.satellite = satellite;
    int frame = signal.family().frameSeconds();
    asked = updatePeriod.toSeconds();
    if (asked < 2L * frame || asked > LONGEST_SECONDS) {
      throw new BadInputException(
          "The update period of "
              + satellite.system()
              + " must be "
              + 2 * frame
              + " s to "
              + LONGEST_SECONDS / 3600
              + " h, not "
              + asked
              + " s.");
    }
    period = signal.control().period(asked);
    grid = signal.control().cutoverSeconds();
    origin = grid > 0 ? signal.time().floor(start, grid) : signal.frames().start(start);
    // A state vector's epoch is the middle of its period, wherever the broadcast starts.
    late =
        signal.orbit() instanceof Trajectory.Source
            ? 0
            : signal.frames().start(start).secondsSince(origin);
  }

  /** The number of the period that holds this time; negative before the start. */
  public long numberAt(GpsTime time) {
    return Math.floorDiv(
        grid > 0
            ? signal.time().own(time).secondsSince(signal.time().own(origin))
            : signal.frames().start(time).secondsSince(origin),
        period);
  }

  /**
   * The first frame of a period. A period that is no whole number of frames starts with the next
   * one.
   */
  public GpsTime start(long number) {
    GpsTime start = origin.plus(number * period);
    return grid > 0
        ? signal.time().floor(start.plus(grid / 2), grid)
        : signal.frames().nextStart(start);
  }

  /** The data set of a period, with the system's normal toe and no orbit or clock yet. */
  public DataSet template(long number) {
    return template(start(number), number, signal.control().cadence(period));
  }

  /** The same, with toe so many seconds into the period. */
  public DataSet template(long number, long leadSeconds) {
    return template(start(number), number, signal.control().cadence(period, leadSeconds));
  }

  /**
   * The data sets that are on air during a span, without orbit and clock. A system whose data sets
   * keep their first week starts a further one with each week.
   */
  List<DataSet> templates(Schedule.Span span) {
    Cadence cadence = signal.control().cadence(period);
    long number = numberAt(span.from());
    GpsTime start = start(number);
    int week = span.from().week();
    if (signal.week().keepsFirstWeek() && start.week() < week) {
      start = GpsTime.of(week, 0);
    }
    long ordinal = number;
    for (int passed = Math.min(week, origin.week()) + 1;
        passed <= Math.max(week, origin.week());
        passed++) {
      ordinal += splitsAPeriod(GpsTime.of(passed, 0)) ? Integer.signum(week - origin.week()) : 0;
    }
    List<DataSet> templates = new ArrayList<>();
    while (start.isBefore(span.until())) {
      templates.add(template(start, ordinal++, cadence));
      GpsTime nextWeek = GpsTime.of(start.week() + 1, 0);
      start =
          signal.week().keepsFirstWeek() && nextWeek.isBefore(start(number + 1))
              ? nextWeek
              : start(++number);
    }
    return templates;
  }

  /** When the next one of {@link #templates} goes on air. */
  GpsTime end(DataSet template) {
    GpsTime next = start(numberAt(template.transmitted()) + 1);
    GpsTime nextWeek = GpsTime.of(template.transmitted().week() + 1, 0);
    return signal.week().keepsFirstWeek() && nextWeek.isBefore(next) ? nextWeek : next;
  }

  private boolean splitsAPeriod(GpsTime weekStart) {
    return signal.week().keepsFirstWeek() && !start(numberAt(weekStart)).equals(weekStart);
  }

  /**
   * Warns if the period is too long for the system, or an issue of data comes again sooner than it
   * allows.
   */
  void check(List<DataSet> templates, Notes notes) {
    if (asked != period) {
      notes.warning(
          satellite.system()
              + " does not keep a data set on air for "
              + asked
              + " s, so the update period is "
              + period
              + " s.");
    }
    signal.control().whyUnusual(period).ifPresent(notes::warning);
    for (SystemRules.Reuse rule : signal.rules().reuse()) {
      Map<Long, GpsTime> ends = new HashMap<>();
      for (int i = 0; i < templates.size(); i++) {
        GpsTime start = templates.get(i).transmitted();
        if (i > 0) {
          ends.put(templates.get(i - 1).raw(Parameter.IODC) & rule.mask(), start);
        }
        GpsTime end = ends.get(templates.get(i).raw(Parameter.IODC) & rule.mask());
        if (end != null && start.secondsSince(end) < rule.seconds()) {
          notes.warning(
              satellite
                  + ": with an update period of "
                  + period
                  + " s, an "
                  + rule.name()
                  + " must recur at "
                  + start
                  + ", within the "
                  + rule.seconds() / 3600
                  + " h that the specification forbids. Lengthen the period or shorten the span.");
          return;
        }
      }
    }
  }

  private DataSet template(GpsTime start, long ordinal, Cadence cadence) {
    GpsTime toe = signal.epochs().next(start.plus(late + cadence.leadSeconds()));
    return DataSet.builder(signal, satellite, start)
        .issue(cadence.issues().of(ordinal, toe))
        .raw(Parameter.FIT_FLAG, cadence.fitFlag())
        .epoch(Parameter.TOE, toe)
        .epoch(Parameter.TOC, toe)
        .predicted(signal.control().predictedFrom(start, toe))
        .build();
  }
}
