package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Health;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The health of one data set, as its family has read it. */
public record HealthReading(List<Verdict> signals, Verdict own, long word) implements Health {
  /** The alert flag and the accuracy speak of the signals that carry the data set. */
  public static Health of(DataSet dataSet) {
    SignalSpec signal = SignalSpec.of(dataSet.signal());
    HealthRole role = signal.health();
    long word = dataSet.raw(Parameter.HEALTH);
    List<Flaw> flaws = new ArrayList<>(role.field().flaws(word));
    List<String> raised = role.further().raised(dataSet);
    Map<Code, String> doubts = doubts(dataSet, signal);
    List<Verdict> verdicts = new ArrayList<>();
    for (String band : role.field().bands()) {
      raised.forEach(flag -> flaws.add(Flaw.unhealthy(band, flag)));
      if (signal.message().bands().contains(band)) {
        doubts.forEach(
            (code, cause) ->
                flaws.add(
                    new Flaw(
                        band,
                        code,
                        role.marginal().contains(code) ? "marginal" : "not to be used",
                        cause,
                        true)));
      }
      List<Flaw> own = flaws.stream().filter(flaw -> flaw.band().equals(band)).toList();
      verdicts.add(
          new Verdict(
              band,
              role.status(own.stream().map(Flaw::code).toList()),
              own.stream().map(Flaw::toString).collect(Collectors.joining(" "))));
    }
    return new HealthReading(
        List.copyOf(verdicts), verdicts.get(role.field().bands().indexOf(signal.band())), word);
  }

  private static Map<Code, String> doubts(DataSet dataSet, SignalSpec signal) {
    Map<Code, String> causes = new EnumMap<>(Code.class);
    for (TimedSubframe timed : dataSet.subframes()) {
      Subframe part = timed.subframe();
      Shape shape = signal.shapes().of(part);
      if (shape.alert() != null && part.raw(shape.alert()) == 1) {
        causes.put(Code.ALERT, "the alert flag is set");
      }
      if (shape.accuracies().stream()
          .anyMatch(index -> signal.accuracy().scale().disclaims((int) part.raw(index)))) {
        causes.put(Code.NO_ACCURACY, "there is no accuracy prediction");
      }
    }
    return causes;
  }

  @Override
  public String toString() {
    return signals.stream()
        .map(verdict -> verdict.isUsable() ? verdict.band() + " is healthy." : verdict.reason())
        .collect(Collectors.joining(" "));
  }
}
