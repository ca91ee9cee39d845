package io.lnavkit.job;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.ura.UraIndex;

/** A time in which a satellite sent one URA index and one health. */
public final class UraSpan {
  private final Satellite satellite;
  private final Schedule.Span span;
  private final UraIndex index;
  private final long health;
  private final long firstIssue;
  private final long lastIssue;

  UraSpan(
      Satellite satellite,
      Schedule.Span span,
      UraIndex index,
      long health,
      long firstIssue,
      long lastIssue) {
    this.satellite = satellite;
    this.span = span;
    this.index = index;
    this.health = health;
    this.firstIssue = firstIssue;
    this.lastIssue = lastIssue;
  }

  UraSpan during(GpsTime start, GpsTime end, long issue) {
    return new UraSpan(satellite, new Schedule.Span(start, end), index, health, firstIssue, issue);
  }

  public Satellite satellite() {
    return satellite;
  }

  public GpsTime from() {
    return span.from();
  }

  /** The first time that is not in it. */
  public GpsTime until() {
    return span.until();
  }

  public UraIndex index() {
    return index;
  }

  /** The health field as it was sent. */
  public long health() {
    return health;
  }

  /** Whether that field says that the signal is healthy. */
  public boolean isHealthy() {
    return Signals.of(satellite.system()).isHealthy(health);
  }

  /** The IODC with which it starts; -1 if the message has none. */
  public long firstIssue() {
    return firstIssue;
  }

  /** The IODC with which it ends. */
  public long lastIssue() {
    return lastIssue;
  }

  @Override
  public String toString() {
    return satellite + " " + span + ": " + index + ", health " + health;
  }
}
