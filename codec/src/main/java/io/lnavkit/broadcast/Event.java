package io.lnavkit.broadcast;

import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A legal change during a broadcast. It takes effect with the next frame, and lasts until another
 * event undoes it. Every change but that of the alert flag brings a new data set, with an issue of
 * data and a toe of its own (IS-GPS-200N 20.3.4.4). Immutable; each {@code with} method returns a
 * copy.
 */
public final class Event {
  private final long seconds;
  private final boolean relative;
  private Choice targets = new Choice(List.of());
  private UraSettings ura = UraSettings.NONE;
  private @Nullable Integer health;
  private @Nullable Boolean alert;
  private @Nullable Double clockStep;
  private boolean upload;

  private Event(long seconds, boolean relative) {
    this.seconds = seconds;
    this.relative = relative;
  }

  /**
   * An event of every satellite that changes nothing yet, at a time or at an offset from the start
   * such as {@code +250s}.
   */
  public static Event at(String time) {
    String text = time.strip();
    if (!text.startsWith("+")) {
      return new Event(GpsTime.parse(text).seconds(), false);
    }
    return new Event(
        text.matches("\\+0+[a-z]*") ? 0 : Durations.parse(text.substring(1)).toSeconds(), true);
  }

  private Event copy(long time, boolean isRelative, Consumer<Event> change) {
    Event copy = new Event(time, isRelative);
    copy.targets = targets;
    copy.ura = ura;
    copy.health = health;
    copy.alert = alert;
    copy.clockStep = clockStep;
    copy.upload = upload;
    change.accept(copy);
    return copy;
  }

  private Event with(Consumer<Event> change) {
    return copy(seconds, relative, change);
  }

  /** The event with its offset counted from this start. */
  public Event from(GpsTime start) {
    return copy(time(start).seconds(), false, copy -> {});
  }

  public Event withSatellite(Satellite value) {
    return withSatellites(value.toString());
  }

  /** For these satellites, such as {@code "G05"}, or whole systems, such as {@code "E"}. */
  public Event withSatellites(String... names) {
    return with(copy -> copy.targets = new Choice(List.of(names)));
  }

  /** An index, or the sigmas that give it; what these settings leave open stays as it was. */
  public Event withUra(UraSettings value) {
    return with(copy -> copy.ura = value);
  }

  /** The health field as it is sent. */
  public Event withHealth(int value) {
    return with(copy -> copy.health = value);
  }

  public Event withAlert(boolean value) {
    return with(copy -> copy.alert = value);
  }

  /** Added to af0 from then on. */
  public Event withClockStep(double stepSeconds) {
    return with(copy -> copy.clockStep = stepSeconds);
  }

  /** A new data set, whether or not anything else changes. */
  public Event withUpload() {
    return with(copy -> copy.upload = true);
  }

  /** When it happens in a broadcast that starts at this time. */
  public GpsTime time(GpsTime start) {
    return relative ? start.plus(seconds) : new GpsTime(seconds);
  }

  /** Empty unless the event is for just one satellite. */
  public Optional<Satellite> satellite() {
    return targets.satellites().size() == 1
        ? Optional.of(targets.satellites().get(0))
        : Optional.empty();
  }

  public boolean isFor(Satellite satellite) {
    return targets.wants(satellite);
  }

  /** Returns the satellites and systems that the event names, and that are not among these. */
  public List<String> missingFrom(Collection<Satellite> present) {
    return targets.absent(present).stream().map(Object::toString).toList();
  }

  public UraSettings ura() {
    return ura;
  }

  public Optional<Integer> health() {
    return Optional.ofNullable(health);
  }

  public Optional<Boolean> alert() {
    return Optional.ofNullable(alert);
  }

  public Optional<Double> clockStepSeconds() {
    return Optional.ofNullable(clockStep);
  }

  public boolean isUpload() {
    return upload;
  }

  /** The time and the satellite, for a message. */
  @Override
  public String toString() {
    return "The event "
        + (targets.isAll() ? "" : "of " + targets + " ")
        + "at "
        + (relative ? "+" + seconds + "s" : new GpsTime(seconds));
  }
}
