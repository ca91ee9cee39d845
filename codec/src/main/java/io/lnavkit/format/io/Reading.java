package io.lnavkit.format.io;

import io.lnavkit.broadcast.Dater;
import io.lnavkit.broadcast.Repairer;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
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
  private final Sink sink;
  private final Tally skipped = new Tally();
  private long bad;

  public Reading(Source source, ReadOptions options, Sink next) {
    this.source = source;
    this.options = options;
    this.dater = new Dater(options.era(), options.notes(), next);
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

  /** Whether the data sets of this satellite are needed. */
  public boolean wants(Satellite satellite) {
    return options.sending() || isChosen(satellite);
  }

  /**
   * As {@link #bad(BadInputException)}, but a fault in the record of a satellite that the user did
   * not choose stops nothing.
   */
  public void bad(Satellite satellite, BadInputException error) {
    if (isChosen(satellite)) {
      bad(error);
    } else {
      skip("bad " + satellite + " record");
    }
  }

  private boolean isChosen(Satellite satellite) {
    return options.satellites().isEmpty() || options.satellites().contains(satellite);
  }

  /**
   * Takes a time that the log gives, and returns it in the user's era; null if it is no plausible
   * time.
   */
  public @Nullable GpsTime logTime(long week, long secondOfWeek) {
    return week < FIRST_WEEK
            || week > 0x7FFF
            || secondOfWeek < 0
            || secondOfWeek > GpsTime.SECONDS_PER_WEEK
        ? null
        : dater.logTime(GpsTime.of((int) week, secondOfWeek));
  }

  /** Passes on a subframe whose time is its own count. */
  public void subframe(Satellite satellite, Subframe subframe, TimedSubframe.Mark... marks) {
    TimedSubframe timed =
        new TimedSubframe(satellite, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, subframe);
    for (TimedSubframe.Mark mark : marks) {
      timed = timed.with(mark);
    }
    sink.subframe(timed);
  }

  /**
   * Passes on page data that the records can do without, unless it is to be sent and does not fit.
   */
  public void optional(SystemData item) {
    try {
      if (options.sending()) {
        Signals.of(item.system()).check(item, OrbitClasses.DEFAULT);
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
    if (++bad <= MOST_WARNINGS) {
      options.notes().warning(error.getMessage() + " The record is left out.");
    }
  }

  /** Releases what was held back, and says what was passed over. */
  public void finish() {
    sink.boundary();
    if (!skipped.isEmpty()) {
      note("Skipped " + skipped + ".");
    }
    if (bad > MOST_WARNINGS) {
      warning(bad + " bad records in all are left out.");
    }
  }
}
