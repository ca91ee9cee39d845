package io.lnavkit.broadcast.faults;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Injection;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Predicts, for one signal of one satellite, what changed fields let a receiver find. It reasons
 * from what was changed and shares no rule with {@code verify}, so each checks the other.
 */
public final class Consequences {
  private final SignalSpec signal;

  /**
   * The last subframe of each part that a receiver could read, and the first of the current frame.
   */
  private final Map<Integer, Subframe> lastRead = new HashMap<>();

  private @Nullable Subframe firstOfFrame;
  private long frame = -1;
  private @Nullable Subframe previous;

  public Consequences(SignalSpec signal) {
    this.signal = signal;
  }

  /** Takes each readable subframe in turn, changed or not. */
  public List<Injection.Expected> of(TimedSubframe clean, Subframe decoded) {
    Subframe sent = clean.with(decoded).subframe();
    List<Injection.Expected> expected = predict(clean, sent);
    previous = sent;
    return expected;
  }

  private List<Injection.Expected> predict(TimedSubframe clean, Subframe sent) {
    List<Injection.Expected> expected = new ArrayList<>();
    Satellite satellite = clean.satellite();
    Subframe original = clean.subframe();
    BiConsumer<Code, Injection.Needs> expect =
        (code, needs) ->
            expected.add(
                new Injection.Expected(
                    clean.place(signal.clauses().judge(new Finding(code, ""))), needs));
    when(sent.id() != signal.dating().dueId(sent), Code.SUBFRAME_ID, expect);
    if (sent.startSecond() >= 0 && sent.startSecond() != original.startSecond()) {
      expect.accept(Code.TIME_TAG, Injection.Needs.TIME_TAGS);
    }
    if (sent.id() != original.id()) {
      return expected;
    }
    if (satellite != null && !sent.equals(original)) {
      signal
          .rules()
          .inspect(
              satellite,
              sent,
              finding ->
                  expected.add(
                      new Injection.Expected(clean.place(finding), Injection.Needs.NOTHING)));
    }
    if (satellite != null && signal.alarms().filler().test(sent)) {
      return expected;
    }
    Shape shape = signal.shapes().of(sent);
    sent.differences(original, sent.layout().fields())
        .forEach(field -> changed(clean, sent, shape, field, expect));
    if (shape.pageId() != null
        && satellite != null
        && signal.whyMisplaced(original, clean.secondOfWeek()).isEmpty()) {
      when(signal.whyMisplaced(sent, clean.secondOfWeek()).isPresent(), Code.PAGE_ORDER, expect);
    }
    if (shape.tie() != null) {
      dataSet(clean, sent, shape, expect);
    } else if (isOtherThanItsRecord(original, sent, shape)) {
      expect.accept(Code.REFERENCE_MISMATCH, Injection.Needs.REFERENCE);
    }
    return expected;
  }

  private void changed(
      TimedSubframe clean,
      Subframe sent,
      Shape shape,
      Field field,
      BiConsumer<Code, Injection.Needs> expect) {
    Satellite satellite = clean.satellite();
    long raw = sent.raw(field);
    when(
        !signal.rules().isVacant(field, sent, previous)
            && field.whyInvalid(raw, satellite == null ? null : satellite.system()).isPresent(),
        Code.FIELD_RANGE,
        expect);
    if (field.equals(shape.week())
        && (raw != field.extend(clean.week() - 1L)
            || !signal.week().mayHoldLastWeek(sent, clean.secondOfWeek()))) {
      expect.accept(Code.WEEK_MISMATCH, Injection.Needs.TIME_TAGS);
      if (namesTheWeekOfItsEpoch(clean, sent, shape)) {
        expect.accept(Code.WEEK_OF_TOE, Injection.Needs.TIME_TAGS);
      }
    }
    when(field.equals(shape.alert()) && raw == 1, Code.ALERT, expect);
    when(
        shape.accuracies().contains(field) && signal.accuracy().scale().disclaims((int) raw),
        Code.NO_ACCURACY,
        expect);
    if (field.equals(shape.health()) && satellite != null) {
      signal
          .health()
          .flaw(raw, signal.band())
          .ifPresent(flaw -> expect.accept(flaw.code(), Injection.Needs.NOTHING));
    }
  }

  private boolean namesTheWeekOfItsEpoch(TimedSubframe clean, Subframe sent, Shape shape) {
    Field epoch = shape.mark();
    GpsTime start = clean.start();
    if (epoch == null || start == null) {
      return false;
    }
    long second = (long) epoch.value(sent.raw(epoch));
    return second < GpsTime.SECONDS_PER_WEEK
        && start.nearest(second).week()
            == start.nearestWeek(signal.dating().sentWeek(sent), signal.dating().weekBits());
  }

  private void dataSet(
      TimedSubframe clean, Subframe sent, Shape shape, BiConsumer<Code, Injection.Needs> expect) {
    long start = signal.frames().start(GpsTime.of(clean.week(), clean.secondOfWeek())).seconds();
    if (firstOfFrame == null || start != frame) {
      firstOfFrame = sent;
      frame = start;
    }
    when(tie(firstOfFrame) != tie(sent), Code.IOD_MISMATCH, expect);
    if (tie(sent) == tie(clean.subframe())
        && !sent.differences(clean.subframe(), shape.parameters()).isEmpty()) {
      expect.accept(Code.REFERENCE_MISMATCH, Injection.Needs.REFERENCE);
    }
    Subframe last = lastRead.put(shape.part(), sent);
    List<Field> changed =
        last == null || tie(last) != tie(sent) ? List.of() : last.differences(sent, shape.tied());
    if (changed.stream().anyMatch(field -> field.equals(shape.issue()))) {
      lastRead.keySet().retainAll(Set.of(shape.part()));
    } else {
      when(changed.stream().anyMatch(shape::isStatus), Code.STATUS_CHANGED, expect);
      when(!changed.stream().allMatch(shape::isStatus), Code.DATA_CHANGED, expect);
    }
  }

  private static void when(boolean condition, Code code, BiConsumer<Code, Injection.Needs> expect) {
    if (condition) {
      expect.accept(code, Injection.Needs.NOTHING);
    }
  }

  private long tie(Subframe subframe) {
    return subframe.raw(requireNonNull(signal.shapes().of(subframe).tie()));
  }

  /**
   * For a subframe without an issue of data. One with another epoch is taken for that of another
   * record.
   */
  private static boolean isOtherThanItsRecord(Subframe original, Subframe sent, Shape shape) {
    List<Field> changed = sent.differences(original, shape.parameters());
    return (shape.mark() == null || !changed.contains(shape.mark()))
        && changed.stream()
            .anyMatch(field -> field.value(sent.raw(field)) != field.value(original.raw(field)));
  }
}
