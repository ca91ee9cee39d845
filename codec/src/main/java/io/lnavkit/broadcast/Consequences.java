package io.lnavkit.broadcast;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Predicts, for one satellite, what changed fields let a receiver find. It reasons from what was
 * changed and shares no rule with {@code verify}, so each checks the other.
 */
final class Consequences {
  /**
   * The last subframe of each ID that a receiver could read, and the first of the current frame.
   */
  private final Map<Integer, Subframe> lastRead = new HashMap<>();

  private @Nullable Subframe firstOfFrame;
  private long frame = -1;

  /** Takes each readable subframe in turn, changed or not. */
  List<Injection.Expected> of(TimedSubframe clean, Subframe sent) {
    List<Injection.Expected> expected = new ArrayList<>();
    Satellite satellite = clean.satellite();
    SignalModel signal = satellite == null ? null : SignalModel.of(Signals.of(satellite.system()));
    Subframe original = clean.subframe();
    BiConsumer<Code, Injection.Needs> expect =
        (code, needs) ->
            expected.add(
                new Injection.Expected(
                    clean.place(
                        signal == null
                            ? new Finding(code, "")
                            : signal.judge(new Finding(code, ""))),
                    needs));
    if (sent.startSecond() >= 0 && sent.id() != sent.family().idAt(sent.startSecond())) {
      expect.accept(Code.SUBFRAME_ID, Injection.Needs.NOTHING);
    }
    if (sent.startSecond() >= 0 && sent.startSecond() != original.startSecond()) {
      expect.accept(Code.TIME_TAG, Injection.Needs.TIME_TAGS);
    }
    if (sent.id() != original.id()) {
      return expected;
    }
    if (signal != null && satellite != null) {
      signal.inspect(
          satellite,
          sent,
          finding -> {
            if (!sent.equals(original)) {
              expected.add(new Injection.Expected(clean.place(finding), Injection.Needs.NOTHING));
            }
          });
      if (signal.isFiller(sent)) {
        return expected;
      }
    }
    for (Field field : sent.layout().fields()) {
      long raw = sent.raw(field);
      if (raw == original.raw(field)) {
        continue;
      }
      if (field.whyInvalid(raw, satellite == null ? null : satellite.system()).isPresent()) {
        expect.accept(Code.FIELD_RANGE, Injection.Needs.NOTHING);
      }
      switch (field.key()) {
        case "week" -> {
          if (signal == null
              || raw != field.extend(clean.week() - 1L)
              || !signal.mayHoldLastWeek(sent, clean.secondOfWeek())) {
            expect.accept(Code.WEEK_MISMATCH, Injection.Needs.TIME_TAGS);
          }
        }
        case "alert" -> when(raw == 1, Code.ALERT, expect);
        case "uraIndex" -> when(raw == 15, Code.NO_ACCURACY, expect);
        case "health" ->
            when(
                sent.id() == 1 && signal != null && !signal.isHealthy(raw),
                signal != null && signal.health(raw) == SignalModel.Health.MARGINAL
                    ? Code.MARGINAL
                    : Code.UNHEALTHY,
                expect);
        case "svId", "dataId" ->
            when(
                signal != null && signal.whyMisplaced(sent, clean.secondOfWeek()).isPresent(),
                Code.PAGE_ORDER,
                expect);
        default -> {}
      }
    }
    if (sent.family().issueField(sent.layout()) != null) {
      dataSet(clean, sent, expect);
    }
    return expected;
  }

  private void dataSet(
      TimedSubframe clean, Subframe sent, BiConsumer<Code, Injection.Needs> expect) {
    long number =
        ((long) clean.week() * GpsTime.SECONDS_PER_WEEK + clean.secondOfWeek())
            / sent.family().frameSeconds();
    if (firstOfFrame == null || number != frame) {
      firstOfFrame = sent;
      frame = number;
    }
    when(issue(firstOfFrame) != issue(sent), Code.IOD_MISMATCH, expect);
    if (issue(sent) == issue(clean.subframe())
        && !differences(sent, clean.subframe(), Parameter::fieldsOf).isEmpty()) {
      expect.accept(Code.REFERENCE_MISMATCH, Injection.Needs.REFERENCE);
    }
    Subframe last = lastRead.put(sent.id(), sent);
    Set<String> changed =
        last == null || issue(last) != issue(sent)
            ? Set.of()
            : differences(last, sent, Parameter::tiedToIssue);
    if (changed.contains("iodc")) {
      lastRead.keySet().retainAll(Set.of(1));
    } else {
      Set<String> status = Set.of("uraIndex", "health");
      when(changed.stream().anyMatch(status::contains), Code.STATUS_CHANGED, expect);
      when(!status.containsAll(changed), Code.DATA_CHANGED, expect);
    }
  }

  private static void when(boolean condition, Code code, BiConsumer<Code, Injection.Needs> expect) {
    if (condition) {
      expect.accept(code, Injection.Needs.NOTHING);
    }
  }

  private static long issue(Subframe subframe) {
    return subframe.raw(requireNonNull(subframe.family().issueField(subframe.layout())));
  }

  private static Set<String> differences(
      Subframe one, Subframe other, Function<Layout, List<Field>> fields) {
    return one.differences(other, fields.apply(one.layout())).stream()
        .map(Field::key)
        .collect(Collectors.toSet());
  }
}
