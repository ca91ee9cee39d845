package io.lnavkit.job;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Assembler;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Health;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.message.spi.WithoutAlmanacs;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows what one signal of one satellite says of its accuracy and health, and when its data set
 * changes. The reasons against its use are the verifier's; this only tells how long each lasts.
 */
final class SignalWatch {
  /** A finding may be placed at the first message of a data set, which is so many back at most. */
  private static final int RECENT = 64;

  private static final int LONGEST_SILENCE_SECONDS = 600;

  private record Said(
      @Nullable Integer index, @Nullable Long health, List<String> flags, Set<Code> reasons) {}

  /** The field is null unless the reason is the very value of one, such as a health or a flag. */
  private record Reason(Code code, @Nullable Field field) {}

  final Lane lane;
  private final SignalSpec signal;
  private final Sink assembler;

  /** The key of the accuracy figure, or of the first if the message has several. */
  private final String figure;

  private final Deque<TimedSubframe> recent = new ArrayDeque<>();
  private final Consumer<GpsTime> cutovers;
  private @Nullable Integer index;
  private @Nullable Long health;

  /** Those that stand, each with the message that gave it last. */
  private final Map<Reason, TimedSubframe> reasons = new HashMap<>();

  private List<String> flags = List.of();
  private @Nullable DataSet dataSet;
  private @Nullable Said said;
  private Reception.@Nullable State state;

  SignalWatch(Lane lane, SignalSpec signal, OrbitClasses classes, Consumer<GpsTime> cutovers) {
    this.lane = lane;
    this.signal = signal;
    this.cutovers = cutovers;
    assembler = new Assembler(classes, new Assembled());
    figure =
        signal.family().dataSetLayouts().stream()
            .map(layout -> signal.shapes().of(layout).accuracy())
            .filter(Objects::nonNull)
            .map(Field::key)
            .findFirst()
            .orElse("");
  }

  /** Takes the signal's next message, before the verifier does. */
  void take(TimedSubframe timed) {
    TimedSubframe last = recent.peekFirst();
    if (last != null && Math.abs(Times.elapsed(last, timed)) > 1000L * LONGEST_SILENCE_SECONDS) {
      forget();
    }
    recent.addFirst(timed);
    if (recent.size() > RECENT) {
      recent.removeLast();
    }
    Subframe subframe = timed.subframe();
    if (subframe.isIntact() && lane.satellite != null && !signal.alarms().filler().test(subframe)) {
      Shape shape = signal.shapes().of(subframe);
      if (shape.accuracy() != null && shape.accuracy().key().equals(figure)) {
        index = (int) subframe.raw(shape.accuracy());
      }
      if (shape.health() != null) {
        health = subframe.raw(shape.health());
      }
      reasons.entrySet().removeIf(old -> ends(old.getKey(), old.getValue(), timed, shape));
      assembler.subframe(timed);
    }
  }

  /**
   * A field's value stands until that field comes again. Any other reason stands for a frame, and
   * then until a part of a data set comes. The verifier gives a reason anew if it still holds.
   */
  private static boolean ends(Reason reason, TimedSubframe given, TimedSubframe now, Shape shape) {
    Field field = reason.field;
    return field != null
        ? shape
            .layout()
            .find(field.key())
            .filter(own -> own.equals(field) || shape.isStatus(own))
            .isPresent()
        : shape.part() >= 0
            && Math.abs(Times.elapsed(given, now))
                >= 1000L * now.subframe().family().frameSeconds();
  }

  /** Takes a reason of the verifier against the signal. */
  void object(TimedSubframe timed, Code code, String key) {
    Field field = code.makesUnusable() ? timed.subframe().layout().find(key).orElse(null) : null;
    reasons.put(new Reason(code, field), timed);
  }

  /** Returns the state since the last message, if that is known. */
  Reception.@Nullable State state() {
    Set<Code> codes = EnumSet.noneOf(Code.class);
    reasons.keySet().forEach(reason -> codes.add(reason.code));
    // The verifier reports these flags too, but one in an almanac comes too seldom to draw.
    if (!flags.isEmpty()) {
      codes.add(Code.UNHEALTHY);
    }
    if (codes.isEmpty() && (index == null || health == null)) {
      return null;
    }
    Said now = new Said(index, health, flags, codes);
    if (!now.equals(said)) {
      said = now;
      state = describe(now);
    }
    return state;
  }

  private Reception.State describe(Said now) {
    AccuracyScale scale = signal.accuracy().scale();
    Health.Status status = signal.health().status(now.reasons);
    StringJoiner text = new StringJoiner("; ");
    text.add(
        scale.name() + " " + (now.index == null ? "not heard yet" : scale.describe(now.index)));
    String words = now.health == null ? "healthy" : HealthWords.of(signal, now.health, now.flags);
    if (now.reasons.isEmpty() || !words.equals("healthy")) {
      text.add(words);
    }
    if (!now.reasons.isEmpty()) {
      text.add(
          (status == Health.Status.MARGINAL ? "marginal: " : "not usable: ")
              + now.reasons.stream().map(Code::name).collect(Collectors.joining(", ")));
    }
    return new Reception.State(
        now.index == null || now.reasons.contains(Code.NO_ACCURACY)
            ? Double.POSITIVE_INFINITY
            : scale.upperBoundMetres(now.index),
        status,
        text.toString());
  }

  /** Returns the recent message that started in this second of week. */
  Optional<TimedSubframe> at(int second) {
    return recent.stream().filter(timed -> timed.secondOfWeek() == second).findFirst();
  }

  /** Forgets all, since the next input does not continue this one. */
  void boundary() {
    assembler.boundary();
    recent.clear();
    forget();
  }

  private void forget() {
    index = null;
    health = null;
    reasons.clear();
  }

  private final class Assembled implements Sink, WithoutAlmanacs {
    @Override
    public void dataSet(DataSet next) {
      if (dataSet != null
          && !(dataSet.toe().equals(next.toe()) && dataSet.hasSameParameters(next))) {
        cutovers.accept(next.firstFrame());
      }
      dataSet = next;
      flags = signal.health().further().raised(next);
    }
  }
}
