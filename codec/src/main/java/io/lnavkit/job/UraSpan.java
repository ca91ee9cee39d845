package io.lnavkit.job;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.spi.SignalSpec;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A time in which a satellite sent one accuracy, one health and one alert flag, in one family. */
public final class UraSpan {
  /** What stays the same. */
  record State(
      Satellite satellite,
      SignalSpec signal,
      List<Integer> indices,
      long health,
      boolean healthy,
      List<String> flags,
      @Nullable Boolean alert) {
    State withAlert(@Nullable Boolean raised) {
      return new State(satellite, signal, indices, health, healthy, flags, raised);
    }
  }

  final State state;
  private final Schedule.Span span;
  private final long firstIssue;
  private final long lastIssue;

  UraSpan(State state, Schedule.Span span, long firstIssue, long lastIssue) {
    this.state = state;
    this.span = span;
    this.firstIssue = firstIssue;
    this.lastIssue = lastIssue;
  }

  UraSpan during(GpsTime start, GpsTime end, long issue) {
    return new UraSpan(state, new Schedule.Span(start, end), firstIssue, issue);
  }

  public Satellite satellite() {
    return state.satellite;
  }

  /** As {@link Job#families} names it. */
  public String family() {
    return state.signal.familyName();
  }

  public GpsTime from() {
    return span.from();
  }

  /** The first time that is not in it. */
  public GpsTime until() {
    return span.until();
  }

  /** The family's own index: that of URA, URA_ED, SISA or F_T. */
  public int index() {
    return state.indices.get(0);
  }

  /** For CNAV, URA_NED0, URA_NED1 and URA_NED2; else none. */
  public List<Integer> furtherIndices() {
    return state.indices.subList(1, state.indices.size());
  }

  /** Of the index; empty if it or a further index predicts nothing. */
  public OptionalDouble nominalMetres() {
    return isDisclaimed()
        ? OptionalDouble.empty()
        : state.signal.accuracy().scale().nominalMetres(index());
  }

  /** Of the index; infinite if it or a further index predicts nothing. */
  public double upperBoundMetres() {
    return isDisclaimed()
        ? Double.POSITIVE_INFINITY
        : state.signal.accuracy().scale().upperBoundMetres(index());
  }

  private boolean isDisclaimed() {
    return furtherIndices().stream().anyMatch(state.signal.accuracy().scale()::disclaims);
  }

  /** The health field as it was sent. */
  public long health() {
    return state.health;
  }

  /** Whether the message says that the signal is healthy. */
  public boolean isHealthy() {
    return state.healthy;
  }

  /** Returns "healthy", or what the message says against each signal. The wording may change. */
  public String healthText() {
    return HealthWords.of(state.signal, state.health, state.flags);
  }

  /**
   * Tells whether the alert flag is set. It is empty if the family has none, or the input does not
   * hold it, as most navigation files do not.
   */
  public Optional<Boolean> alert() {
    return Optional.ofNullable(state.alert);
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
    return state.satellite
        + state.signal.qualifier()
        + " "
        + span
        + ": "
        + state.signal.accuracy().scale().describe(index())
        + (furtherIndices().isEmpty() ? "" : ", NED " + furtherIndices())
        + ", health "
        + state.health
        + (healthText().equals("healthy") ? "" : ": " + healthText())
        + (alert().orElse(false) ? ", alert" : "");
  }
}
