package io.lnavkit.job;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Assembler;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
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
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows what one signal of one satellite says of its accuracy and health, and when its data set
 * changes.
 */
final class SignalWatch {
  /** A finding may be placed at the first message of a data set, which is so many back at most. */
  private static final int RECENT = 64;

  private static final int LONGEST_SILENCE_SECONDS = 600;

  private record Said(int index, long health, boolean alert, List<String> flags) {}

  final Lane lane;
  private final SignalSpec signal;
  private final Sink assembler;

  /** The key of the accuracy figure, or of the first if the message has several. */
  private final String figure;

  private final Deque<TimedSubframe> recent = new ArrayDeque<>();
  private final Consumer<GpsTime> cutovers;
  private @Nullable Integer index;
  private @Nullable Long health;
  private boolean alert;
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

  /** Takes the signal's next message, and returns its state from then on, if that is known. */
  Reception.@Nullable State take(TimedSubframe timed) {
    TimedSubframe last = recent.peekFirst();
    if (last != null && Math.abs(Times.elapsed(last, timed)) > 1000L * LONGEST_SILENCE_SECONDS) {
      index = null;
      health = null;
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
      if (shape.alert() != null) {
        alert = subframe.raw(shape.alert()) == 1;
      }
      assembler.subframe(timed);
    }
    if (index == null || health == null) {
      return null;
    }
    Said now = new Said(index, health, alert, flags);
    if (!now.equals(said)) {
      said = now;
      state = state(now);
    }
    return state;
  }

  private Reception.State state(Said now) {
    AccuracyScale scale = signal.accuracy().scale();
    List<Code> reasons = new ArrayList<>();
    signal.health().flaw(now.health, signal.band()).ifPresent(flaw -> reasons.add(flaw.code()));
    if (!now.flags.isEmpty()) {
      reasons.add(Code.UNHEALTHY);
    }
    if (now.alert) {
      reasons.add(Code.ALERT);
    }
    if (scale.disclaims(now.index)) {
      reasons.add(Code.NO_ACCURACY);
    }
    return new Reception.State(
        scale.upperBoundMetres(now.index),
        signal.health().status(reasons),
        scale.name()
            + " "
            + scale.describe(now.index)
            + "; "
            + HealthWords.of(signal, now.health, now.flags)
            + (now.alert ? "; the alert flag is set" : ""));
  }

  /** Returns the recent message that started in this second of week. */
  Optional<TimedSubframe> at(int second) {
    return recent.stream().filter(timed -> timed.secondOfWeek() == second).findFirst();
  }

  /** Forgets all, since the next input does not continue this one. */
  void boundary() {
    assembler.boundary();
    recent.clear();
    index = null;
    health = null;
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
