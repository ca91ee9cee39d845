package io.lnavkit.broadcast.send;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one system has in its pages as a broadcast goes on. Times must be asked for in order. */
public final class Bulletins {
  private static final int DAY = 86_400;

  /**
   * Half of what {@code verify} allows, which leaves room for the day that an almanac stays on air.
   */
  private static final double LARGEST_ERROR_METRES = 50_000;

  /** The week of an offset has as few as six bits (Galileo OS SIS ICD 5.1.8). */
  private static final int OFFSET_WEEKS = 31;

  private final SignalSpec signal;
  private final Schedule schedule;
  private final OrbitClasses classes;
  private final Notes notes;
  private final Map<Satellite, Almanac> given = new TreeMap<>();
  private final List<SystemData> untimed = new ArrayList<>();

  /** The ionosphere models and the time offsets, each by the time of first transmission. */
  private final Map<String, NavigableMap<GpsTime, SystemData>> timed = new HashMap<>();

  private final Set<Satellite> warned = new HashSet<>();
  private List<SystemData> almanacs = List.of();
  private @Nullable GpsTime almanacsExpire;
  private @Nullable Bulletin current;
  private GpsTime expires = new GpsTime(0);

  public Bulletins(
      Signal signal, Schedule schedule, List<SystemData> items, OrbitClasses classes, Notes notes) {
    this.signal = SignalSpec.of(signal);
    this.schedule = schedule;
    this.classes = classes;
    this.notes = notes;
    String family = this.signal.message().usual() ? "" : this.signal.familyName();
    Set<String> ownKinds =
        items.stream()
            .filter(item -> item.system() == signal.system() && family(item).equals(family))
            .map(Bulletins::kind)
            .collect(Collectors.toSet());
    for (SystemData source : items) {
      // Another family's values only stand in for those that this one lacks.
      if (source.system() != signal.system()
          || (!family(source).equals(family) && ownKinds.contains(kind(source)))
          || (source instanceof TimeOffset offset && !canSend(offset))) {
        continue;
      }
      SystemData item = source instanceof Almanac own ? onGrid(own) : source;
      try {
        this.signal.pages().check(item, classes).ifPresent(notes::warning);
      } catch (BadInputException e) {
        throw e.at(
            item instanceof Almanac almanac
                ? "The almanac of " + almanac.satellite()
                : "The page data of " + item.system());
      }
      if (item instanceof Almanac almanac) {
        given.merge(almanac.satellite(), almanac, Almanac::orNewer);
      } else if (item instanceof Ionosphere ionosphere) {
        timeline(item).put(ionosphere.transmitted(), item);
      } else if (item instanceof NeQuick model) {
        timeline(item).put(model.transmitted(), item);
      } else if (item instanceof UtcOffset utc) {
        timeline(item).put(utc.transmitted(), item);
      } else if (item instanceof TimeOffset offset) {
        timeline(item).put(offset.transmitted(), item);
      } else {
        untimed.add(item);
      }
    }
    if (this.signal.repertoire().ionosphere()
        && !timed.containsKey("wide")
        && !timed.containsKey("nequick")) {
      notes.note(
          "The input has no ionosphere model for "
              + signal.system()
              + ", so its coefficients are sent as zero.");
    }
    this.signal.pages().placeholders().ifPresent(notes::note);
    if (!timed.containsKey("utc")) {
      notes.note(
          "The input has no UTC offset for "
              + signal.system()
              + ", so A0 and A1 are sent as zero.");
    }
    this.signal
        .pages()
        .alwaysOffset()
        .filter(other -> !timed.containsKey(other.name()))
        .ifPresent(
            other ->
                notes.note(
                    "The input has no offset of "
                        + signal.system()
                        + " to "
                        + other
                        + " time, so it is sent as zero."));
  }

  private static String kind(SystemData item) {
    return item instanceof Ionosphere model
        ? (model.regional() ? "regional" : "wide")
        : item instanceof TimeOffset offset
            ? offset.other().name()
            : item instanceof NeQuick ? "nequick" : item instanceof UtcOffset ? "utc" : "";
  }

  private static String family(SystemData item) {
    return item instanceof Ionosphere model
        ? model.family()
        : item instanceof UtcOffset utc ? utc.family() : "";
  }

  /** A broadcast can do without an offset to another system's time. */
  private boolean canSend(TimeOffset offset) {
    List<GnssSystem> others = signal.pages().otherTimes();
    try {
      if (others.contains(offset.other())) {
        signal.check(offset, classes);
        return true;
      }
      if (!others.isEmpty()) {
        notSent(offset, "Its message has no place for it.");
      }
    } catch (BadInputException e) {
      notSent(offset, String.valueOf(e.getMessage()));
    }
    return false;
  }

  private void notSent(TimeOffset offset, String why) {
    notes.warning(
        "The offset of " + offset.system() + " to " + offset.other() + " time is not sent. " + why);
  }

  /** The almanac at the nearest toa that can be sent. */
  private Almanac onGrid(Almanac almanac) {
    int step = signal.repertoire().toaStepSeconds();
    GpsTime before = signal.time().floor(almanac.toa(), step);
    if (before.equals(almanac.toa())) {
      return almanac;
    }
    // The week is no multiple of the step, so the time after may be the start of the next week.
    GpsTime after = signal.time().floor(before.plus(step), step);
    GpsTime toa =
        almanac.toa().secondsSince(before) < after.secondsSince(almanac.toa()) ? before : after;
    notes.warning(
        "The toa of an almanac, second "
            + almanac.toa().secondOfWeek()
            + ", is no multiple of "
            + step
            + " s and cannot be sent. It is moved to "
            + toa.secondOfWeek()
            + ", and the elements with it, so that orbit and clock stay the same.");
    return Almanacs.carry(almanac, toa);
  }

  /** The same polynomial about a later time, once its own has expired or would within a day. */
  private SystemData current(SystemData item, GpsTime time) {
    if (item instanceof TimeOffset offset
        && time.plus(DAY).secondsSince(offset.tot()) > signal.repertoire().utcSeconds()) {
      return offset.about(time);
    }
    if (!(item instanceof UtcOffset utc)
        || time.plus(DAY).secondsSince(utc.tot()) <= signal.repertoire().utcSeconds()) {
      return item;
    }
    double shift = (double) time.secondsSince(utc.tot());
    double a2 = utc.a2SecondsPerSecondSquared();
    return new UtcOffset(
        utc.system(),
        time,
        time,
        utc.a0Seconds() + shift * (utc.a1SecondsPerSecond() + shift * a2),
        utc.a1SecondsPerSecond() + 2 * shift * a2,
        a2);
  }

  private NavigableMap<GpsTime, SystemData> timeline(SystemData item) {
    return timed.computeIfAbsent(kind(item), key -> new TreeMap<>());
  }

  public Bulletin at(GpsTime time) {
    if (current != null && time.isBefore(expires)) {
      return current;
    }
    if (almanacsExpire == null || !time.isBefore(almanacsExpire)) {
      almanacs = almanacs(time);
      // A frame of GLONASS names the day of its almanacs once, and Galileo's run over a minute.
      almanacsExpire =
          signal.dating().timing() == null
              ? time.plus(DAY)
              : signal.time().floor(time.plus(DAY), 60);
    }
    expires = almanacsExpire;
    List<SystemData> items = new ArrayList<>(untimed);
    items.addAll(almanacs);
    for (NavigableMap<GpsTime, SystemData> timeline : timed.values()) {
      SystemData item =
          current(
              Objects.requireNonNullElse(timeline.floorEntry(time), timeline.firstEntry())
                  .getValue(),
              time);
      if (item instanceof TimeOffset offset
          && Math.abs(offset.tot().week() - time.week()) >= OFFSET_WEEKS) {
        notSent(offset, "Its reference time, " + offset.tot() + ", is too far from the broadcast.");
      } else if (!(item instanceof TimeOffset offset) || canSend(offset)) {
        items.add(item);
      }
      GpsTime change = timeline.higherKey(time);
      if (change != null && change.isBefore(expires)) {
        expires = change;
      }
    }
    current = new Bulletin(signal.system(), time, items, classes);
    return current;
  }

  /**
   * The given almanacs, and one derived from the ephemeris for each satellite that has none, all at
   * one toa.
   */
  private List<SystemData> almanacs(GpsTime time) {
    GpsTime toa =
        given.values().stream()
            .map(Almanac::toa)
            .max(Comparator.naturalOrder())
            .orElse(signal.repertoire().toaAt().apply(time));
    if (Math.abs(toa.secondsSince(time)) > GpsTime.SECONDS_PER_WEEK / 2 && almanacsExpire == null) {
      notes.warning(
          "The toa of the almanac, "
              + toa
              + ", is more than half a week from the broadcast; a receiver needs WNa to use it.");
    }
    List<SystemData> all = new ArrayList<>();
    for (int number = 1; number <= signal.system().satellites(); number++) {
      Satellite satellite = new Satellite(signal.system(), number);
      Almanac own = given.get(satellite);
      try {
        DataSet record = own != null ? null : schedule.nearest(satellite, time).orElse(null);
        Almanac almanac =
            own != null ? Almanacs.carry(own, toa) : record == null ? null : derive(record, toa);
        if (record != null) {
          all.add(
              new AlmanacRemark(
                  satellite,
                  AlmanacRemark.healthKey(signal.familyName()),
                  record.raw(Parameter.HEALTH)));
        }
        if (almanac != null) {
          signal.check(almanac, classes);
          all.add(almanac);
        }
      } catch (BadInputException e) {
        if (warned.add(satellite)) {
          notes.warning(
              satellite
                  + " has no almanac, because its orbit or clock does not fit one. "
                  + e.getMessage());
        }
      }
    }
    return all;
  }

  private static Almanac derive(DataSet dataSet, GpsTime toa) {
    Almanac almanac = Almanacs.derive(dataSet, toa);
    double error =
        Almanacs.ephemeris(almanac)
            .position(dataSet.toe())
            .minus(Trajectory.of(dataSet).position(dataSet.toe()))
            .length();
    if (error > LARGEST_ERROR_METRES) {
      throw new BadInputException(
          "It would be " + Decimals.fixed(error / 1000, 0) + " km from the ephemeris.");
    }
    return almanac;
  }
}
