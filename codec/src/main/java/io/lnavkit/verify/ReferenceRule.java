package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every field that RINEX carries equals that of the reference's data set of the same issue or
 * epoch.
 */
final class ReferenceRule implements Rule {
  private final Satellite satellite;
  private final Reference reference;
  private final Runnable compared;
  private final Findings report;
  private final Map<Layout, FieldSet> parameters = new HashMap<>();

  /**
   * The last subframe of each layout that the reference confirmed, so that its repeats need no
   * search.
   */
  private final Map<Layout, TimedSubframe> confirmed = new HashMap<>();

  ReferenceRule(Satellite satellite, Reference reference, Runnable compared, Findings report) {
    this.satellite = satellite;
    this.reference = reference;
    this.compared = compared;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe sent = timed.subframe();
    Layout layout = sent.layout();
    Field issue = shape.tie() != null ? shape.tie() : shape.mark();
    GpsTime start = timed.start();
    if (shape.parameters().isEmpty() || start == null) {
      return;
    }
    TimedSubframe known = confirmed.get(layout);
    FieldSet all = parameters.computeIfAbsent(layout, key -> new FieldSet(shape.parameters()));
    if (known != null
        && known.subframe().agrees(sent, all)
        && Math.abs(Times.elapsed(known, timed)) < 3_600_000) {
      return;
    }
    List<DataSet> records =
        reference.around(satellite, start).stream()
            .filter(dataSet -> dataSet.signal().family().layouts().contains(layout))
            .toList();
    DataSet match =
        issue == null ? byTime(records, start, sent, shape) : byIssue(records, issue, sent, shape);
    if (match == null) {
      report.add(
          Code.REFERENCE_MISSING,
          "The reference has no record "
              + (issue == null
                  ? "that is on air at this time."
                  : "in which "
                      + issue.name()
                      + " is "
                      + issue.describe(issue.value(sent.raw(issue)))
                      + "."));
      return;
    }
    compared.run();
    Subframe expected = part(match, shape);
    List<Field> differences = differences(match, sent, shape);
    if (differences.isEmpty()) {
      confirmed.put(layout, timed);
    }
    for (Field field : differences) {
      report.about(
          field,
          sent,
          Code.REFERENCE_MISMATCH,
          field.name()
              + " is "
              + describe(field, sent)
              + ", but the reference has "
              + describe(field, expected)
              + ".");
    }
  }

  private static Subframe part(DataSet dataSet, Shape shape) {
    return dataSet.subframes().get(Math.max(0, shape.part())).subframe();
  }

  /** By value, since many files lose the sign of a zero. */
  private static List<Field> differences(DataSet record, Subframe sent, Shape shape) {
    Subframe expected = part(record, shape);
    Subframe aged = SignalSpec.of(record.signal()).control().aged(expected, Long.MAX_VALUE);
    return expected.differences(sent, shape.parameters()).stream()
        .filter(
            field ->
                aged.raw(field) != sent.raw(field)
                    && field.value(expected.raw(field)) != field.value(sent.raw(field))
                    && record.isKnown(field.key()))
        .toList();
  }

  private static @Nullable DataSet byIssue(
      List<DataSet> records, Field issue, Subframe sent, Shape shape) {
    return records.stream()
        .flatMap(
            dataSet ->
                Stream.of(dataSet, SignalSpec.of(dataSet.signal()).control().asBroadcast(dataSet))
                    .distinct())
        .filter(
            dataSet -> {
              Subframe candidate = part(dataSet, shape);
              return candidate.raw(issue) == sent.raw(issue)
                  || (shape.mark() != null
                      && candidate.raw(shape.mark()) == sent.raw(shape.mark()));
            })
        .min(Comparator.comparingInt(dataSet -> differences(dataSet, sent, shape).size()))
        .orElse(null);
  }

  /**
   * For a part that nothing identifies: a record with an equal one, else that which went on air
   * last, within the hour unless it is the only one.
   */
  private static @Nullable DataSet byTime(
      List<DataSet> records, GpsTime start, Subframe sent, Shape shape) {
    for (DataSet record : records) {
      if (differences(record, sent, shape).isEmpty()) {
        return record;
      }
    }
    return records.stream()
        .filter(
            record -> !start.isBefore(record.firstFrame()) && start.isBefore(record.validUntil()))
        .filter(record -> records.size() == 1 || start.secondsSince(record.toe()) < 3600)
        .max(Comparator.comparing(DataSet::firstFrame))
        .orElse(null);
  }

  private static String describe(Field field, Subframe subframe) {
    long raw = subframe.raw(field);
    return field.describe(field.value(raw)) + (field.stepSize() == 1 ? "" : " (raw " + raw + ")");
  }
}
