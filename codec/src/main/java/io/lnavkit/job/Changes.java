package io.lnavkit.job;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.spi.SignalSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Tells a listener whenever a satellite starts to send another accuracy, health or alert flag. */
final class Changes {
  /** One message of one satellite. */
  record Key(Satellite satellite, String family) {}

  private final Consumer<UraSpan> listener;
  private final Window window;
  private final Map<Key, UraSpan> latest = new HashMap<>();
  private final Map<Key, Boolean> alerts = new HashMap<>();
  private final Map<Key, UraSpan.State> told = new HashMap<>();

  Changes(Consumer<UraSpan> listener, Window window) {
    this.listener = listener;
    this.window = window;
  }

  /** Takes what a satellite sends in the time of this span. */
  void sends(UraSpan span) {
    Key key = new Key(span.satellite(), span.family());
    latest.put(key, span);
    if (!span.state.equals(told.get(key)) && window.overlaps(span.from(), span.until())) {
      told.put(key, span.state);
      listener.accept(span);
    }
  }

  /** Takes the span of a data set, and gives it the alert flag that was last heard. */
  void record(UraSpan span) {
    Boolean alert = alerts.get(new Key(span.satellite(), span.family()));
    sends(
        alert == null
            ? span
            : new UraSpan(
                span.state.withAlert(alert),
                new Schedule.Span(span.from(), span.until()),
                span.firstIssue(),
                span.lastIssue()));
  }

  /** Takes a message that tells nothing but the alert flag. */
  void alert(Satellite satellite, SignalSpec signal, boolean alert, Schedule.Span time) {
    Key key = new Key(satellite, signal.familyName());
    alerts.put(key, alert);
    UraSpan last = latest.get(key);
    if (last != null) {
      sends(new UraSpan(last.state.withAlert(alert), time, last.lastIssue(), last.lastIssue()));
    }
  }
}
