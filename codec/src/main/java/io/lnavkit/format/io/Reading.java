package io.lnavkit.format.io;

import io.lnavkit.broadcast.Dater;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Repairer;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one file: where a decoder takes its bytes from, and where it puts what it finds.
 */
public final class Reading {
  private static final int MOST_WARNINGS = 10;

  /** A receiver without a fix logs week 0 or a default; no real log is as old as this. */
  private static final int FIRST_WEEK = 200;

  private final Source source;
  private final ReadOptions options;
  private final Dater dater;
  private final Naming naming;
  private final Sink sink;

  private final Tally skipped = new Tally();
  private final DataSetDater dataSets = new DataSetDater(this);
  private final Map<Signal, Boolean> taken = new HashMap<>();
  private final Set<String> skippedFamilies = new TreeSet<>();
  private @Nullable Signal lastTaken;
  private long bad;

  public Reading(Source source, ReadOptions options, Sink next) {
    this.source = source;
    this.options = options;
    this.naming =
        new Naming(
            () -> skip("subframe of an unknown satellite"),
            options.families().isEmpty() || Signals.all().stream().allMatch(options::takes)
                ? next
                : new OfFamilies(next));
    this.dater = new Dater(options.era(), options.notes(), naming);
    source.whenIdle(dater::releaseHeld);
    this.sink = options.repair() ? new Repairer(dater) : dater;
  }

  public Source source() {
    return source;
  }

  public ReadOptions options() {
    return options;
  }

  public Sink sink() {
    return sink;
  }

  public void note(String message) {
    options.notes().note(source.name() + ": " + message);
  }

  public void warning(String message) {
    options.notes().warning(source.name() + ": " + message);
  }

  /**
   * Whether the signal's family is read. If not, this counts one more thing of the kind, such as a
   * "record", as skipped.
   */
  public boolean takes(Signal signal, String kind) {
    if (signal.equals(lastTaken)) {
      return true;
    }
    Boolean known = taken.get(signal);
    if (known == null) {
      known = options.takes(signal);
      taken.put(signal, known);
      if (!known && options.notes() instanceof FamilyChoice.Listener listener) {
        listener.leftOut(signal);
      }
    }
    if (known) {
      lastTaken = signal;
      return true;
    }
    skip(signal.system() + SignalSpec.of(signal).qualifier() + " " + kind);
    skippedFamilies.add(signal.familyName());
    return false;
  }

  /** Lets through the families that were named. */
  private final class OfFamilies extends ForwardingSink {
    OfFamilies(Sink next) {
      super(next);
    }

    @Override
    public void subframe(TimedSubframe timed) {
      if (takes(Signals.of(timed), "subframe")) {
        next.subframe(timed);
      }
    }

    @Override
    public void dataSet(DataSet dataSet) {
      if (takes(dataSet.signal(), "record")) {
        next.dataSet(dataSet);
      }
    }

    @Override
    public void systemData(SystemData item) {
      if (Signals.all().stream()
              .anyMatch(signal -> signal.system() == item.system() && options.takes(signal))
          || takes(Signals.of(item.system()), "page")) {
        next.systemData(item);
      }
    }
  }

  /** Whether the data sets of this satellite are needed. */
  public boolean wants(Satellite satellite) {
    return options.sending() || isChosen(satellite);
  }

  /**
   * As {@link #bad(BadInputException)}, but a fault in the record of a satellite that the user did
   * not choose stops nothing.
   */
  public void bad(Satellite satellite, Signal signal, BadInputException error) {
    if (isChosen(satellite) && options.asksFor(signal)) {
      bad(error);
    } else if (isChosen(satellite)) {
      leaveOut(error);
    } else {
      skip("bad " + satellite + " record");
    }
  }

  private boolean isChosen(Satellite satellite) {
    return options.wants(satellite);
  }

  /**
   * Takes a time that the log gives, and returns it in the user's era; null if it is no plausible
   * time.
   */
  public @Nullable GpsTime logTime(long week, long secondOfWeek) {
    if (week < FIRST_WEEK
        || week > 0x7FFF
        || secondOfWeek < 0
        || secondOfWeek > GpsTime.SECONDS_PER_WEEK) {
      return null;
    }
    GpsTime time = dater.logTime(GpsTime.of((int) week, secondOfWeek));
    dataSets.clock(time);
    return time;
  }

  /** See {@link Dater#elapsed}. */
  public void elapsed(Family family, long seconds) {
    dater.elapsed(family, seconds);
  }

  /** See {@link Dater#resumes}. */
  public void resumes(long seconds) {
    dater.resumes(seconds);
  }

  /** Where the data sets go that the log holds decoded. */
  public DataSetDater dataSets() {
    return dataSets;
  }

  /**
   * Passes on an almanac that the log holds decoded, with the week of its toa in at least eight
   * bits.
   */
  public void almanac(GnssSystem system, Subframe page, int week) {
    page(system, page, GpsTime.of(fullWeek(week), (long) page.value("toa")), Almanac.class);
  }

  /**
   * Passes on the items of this kind from a decoded page of ionosphere and UTC values, which the
   * log may hold only in part.
   */
  public void ionosphereOrUtc(GnssSystem system, Subframe page, Class<? extends SystemData> kind) {
    GpsTime time =
        dataSets
            .now()
            .orElseGet(
                () ->
                    kind == Ionosphere.class
                        ? options.era().date()
                        : GpsTime.of(fullWeek((int) page.raw("wnt")), 0));
    page(system, page, time, kind);
    if (kind == UtcOffset.class) {
      page(system, page, time, LeapNotice.class);
    }
  }

  private int fullWeek(int week) {
    Era era = options.era();
    if (dataSets.now().isEmpty() && !era.stated()) {
      note(
          "The log has no time, so its almanacs and UTC values are taken to be the latest that"
              + " their weeks allow. Use --near DATE to choose.");
      return era.date().plus(GpsTime.SECONDS_PER_WEEK).latestWeek(week, 8);
    }
    return dataSets.now().orElse(era.date()).nearestWeek(week, 8);
  }

  private void page(
      GnssSystem system, Subframe page, GpsTime time, Class<? extends SystemData> kind) {
    Signals.of(system)
        .pageReader(options.orbitClasses())
        .read(
            page,
            time,
            item -> {
              if (kind.isInstance(item)) {
                optional(item);
              }
            });
  }

  /** Passes on a subframe whose time is its own count. */
  public void subframe(Satellite satellite, Subframe subframe) {
    if (options.repair()) {
      sink.subframe(untimed(satellite, subframe));
    } else {
      dater.subframe(satellite, subframe);
    }
  }

  /** The same, with what the log says of it. */
  public void subframe(Satellite satellite, Subframe subframe, TimedSubframe.Mark... marks) {
    TimedSubframe timed = untimed(satellite, subframe);
    for (TimedSubframe.Mark mark : marks) {
      timed = timed.with(mark);
    }
    sink.subframe(timed);
  }

  /** The same, for a signal that may not be the satellite's usual one. */
  public void subframe(Satellite satellite, Signal signal, Subframe subframe) {
    if (takes(signal, "subframe")) {
      sink.subframe(Signals.on(signal, untimed(satellite, subframe)));
    }
  }

  /** The same, where the log knows the frequency channel and not the satellite. */
  public void unnamed(Signal signal, Subframe subframe) {
    naming.expect(signal);
    sink.subframe(
        new TimedSubframe(null, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, subframe)
            .with(signal));
  }

  /** Returns the subframe with its sender, and with no time. */
  public static TimedSubframe untimed(Satellite satellite, Subframe subframe) {
    return new TimedSubframe(satellite, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, subframe);
  }

  /**
   * Passes on page data that the records can do without, unless it is to be sent and does not fit.
   */
  public void optional(SystemData item) {
    try {
      if (options.sending()) {
        Signals.of(item.system()).check(item, options.orbitClasses());
      }
    } catch (BadInputException e) {
      warning("Page data of " + item.system() + " is left out. " + e.getMessage());
      return;
    }
    sink.systemData(item);
  }

  /** Counts something that is in order but not ours, such as a "Galileo record". */
  public void skip(String kind) {
    skipped.add(kind);
  }

  /** The same, with the name or number of its sort. */
  public void skip(String kind, String name) {
    skipped.add(kind, name);
  }

  /** A log's last record, which is incomplete because the logging was stopped. */
  public void cutOff(String place) {
    sink.finding(
        new Finding(
            Code.CONTAINER_DAMAGED,
            place + ": The file is cut off inside its last record, which is left out."));
  }

  /**
   * As {@link #bad(BadInputException)}, for a record that holds a subframe. Leaving it out is a
   * finding, which {@code verify} counts.
   */
  public void badSubframe(BadInputException error) {
    if (!options.skipBad()) {
      bad(error);
    }
    sink.finding(
        new Finding(Code.CONTAINER_DAMAGED, error.getMessage() + " The record is left out."));
  }

  /** A record that cannot be read: an exception, unless bad records are to be left out. */
  public void bad(BadInputException error) {
    if (!options.skipBad()) {
      throw error.remedy("Use --skip-bad to leave this record out.");
    }
    leaveOut(error);
  }

  private void leaveOut(BadInputException error) {
    if (++bad <= MOST_WARNINGS) {
      options.notes().warning(error.getMessage() + " The record is left out.");
    }
  }

  /** Releases what was held back, and says what was passed over. */
  public void finish() {
    dataSets.end();
    sink.boundary();
    if (!skipped.isEmpty()) {
      note(
          "Skipped "
              + skipped
              + "."
              + (skippedFamilies.isEmpty()
                  ? ""
                  : " --family "
                      + String.join(",", skippedFamilies)
                      + " or --family all takes more of them."));
    }
    if (bad > MOST_WARNINGS) {
      warning(bad + " bad records in all are left out.");
    }
  }
}
