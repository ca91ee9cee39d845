package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.SignalModel;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Every field that RINEX carries equals that of the reference's data set of the same issue or
 * epoch.
 */
final class ReferenceRule implements Rule {
  private final Satellite satellite;
  private final Reference reference;
  private final Runnable compared;
  private final Consumer<Finding> report;
  private final Map<Layout, FieldSet> parameters = new HashMap<>();

  /**
   * The last subframe of each layout that the reference confirmed, so that its repeats need no
   * search.
   */
  private final Map<Layout, TimedSubframe> confirmed = new HashMap<>();

  ReferenceRule(
      Satellite satellite, Reference reference, Runnable compared, Consumer<Finding> report) {
    this.satellite = satellite;
    this.reference = reference;
    this.compared = compared;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe sent = timed.subframe();
    Layout layout = sent.layout();
    Field issue = sent.family().issueField(layout);
    GpsTime start = timed.start();
    if (issue == null || start == null) {
      return;
    }
    TimedSubframe known = confirmed.get(layout);
    FieldSet all = parameters.computeIfAbsent(layout, key -> new FieldSet(Parameter.fieldsOf(key)));
    if (known != null
        && known.subframe().agrees(sent, all)
        && Math.abs(Rule.elapsed(known, timed)) < 3600) {
      return;
    }
    Subframe expected =
        reference.around(satellite, start).stream()
            .flatMap(
                dataSet ->
                    Stream.of(dataSet, SignalModel.of(dataSet.signal()).asBroadcast(dataSet))
                        .distinct())
            .map(dataSet -> dataSet.subframes().get(sent.id() - 1).subframe())
            .filter(
                candidate -> candidate.raw(issue) == sent.raw(issue) || sameEpoch(candidate, sent))
            .min(Comparator.comparingInt(candidate -> differences(candidate, sent).size()))
            .orElse(null);
    if (expected == null) {
      report.accept(
          new Finding(
              Code.REFERENCE_MISSING,
              "The reference has no record in which "
                  + issue.name()
                  + " is "
                  + issue.describe(issue.value(sent.raw(issue)))
                  + "."));
      return;
    }
    compared.run();
    List<Field> differences = differences(expected, sent);
    if (differences.isEmpty()) {
      confirmed.put(layout, timed);
    }
    for (Field field : differences) {
      report.accept(
          Findings.about(
              field,
              sent,
              Code.REFERENCE_MISMATCH,
              field.name()
                  + " is "
                  + describe(field, sent)
                  + ", but the reference has "
                  + describe(field, expected)
                  + "."));
    }
  }

  /** Subframe 3 has no epoch, but its node is as good a mark. */
  private static boolean sameEpoch(Subframe one, Subframe other) {
    return Stream.of("toc", "toe", "omega0")
        .flatMap(key -> one.layout().find(key).stream())
        .findFirst()
        .map(field -> one.raw(field) == other.raw(field))
        .orElse(false);
  }

  private static List<Field> differences(Subframe one, Subframe other) {
    return one.differences(other, Parameter.fieldsOf(one.layout()));
  }

  private static String describe(Field field, Subframe subframe) {
    long raw = subframe.raw(field);
    return field.describe(field.value(raw)) + (field.stepSize() == 1 ? "" : " (raw " + raw + ")");
  }
}
