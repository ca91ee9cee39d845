package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A data set does not change while its issue stays the same. */
final class ChangeRule implements Rule {
  /** After this long, an IODE may stand for another data set (IS-GPS-200N 20.3.4.4). */
  private static final int REUSE_SECONDS = 6 * 3600;

  private final Consumer<Finding> report;
  private final List<List<Field>> parameters;
  private final FieldSet[] sets;
  private final @Nullable TimedSubframe[] last;

  ChangeRule(Family family, Consumer<Finding> report) {
    this.report = report;
    parameters = family.dataSetLayouts().stream().map(Parameter::tiedToIssue).toList();
    sets = parameters.stream().map(FieldSet::new).toArray(FieldSet[]::new);
    last = new TimedSubframe[sets.length];
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe now = timed.subframe();
    int part = now.id() - 1;
    if (part < 0 || part >= last.length) {
      return;
    }
    TimedSubframe before = last[part];
    last[part] = timed;
    if (before == null
        || before.subframe().agrees(now, sets[part])
        || Math.abs(Rule.elapsed(before, timed)) >= REUSE_SECONDS) {
      return;
    }
    Subframe old = before.subframe();
    Field issue = requireNonNull(now.family().issueField(now.layout()));
    if (old.raw(issue) != now.raw(issue)) {
      return;
    }
    if (part == 0 && old.raw("iodc") != now.raw("iodc")) {
      // A new data set after all, although what ties its parts together is the same.
      Arrays.fill(last, 1, last.length, null);
      return;
    }
    for (Field field : parameters.get(part)) {
      if (old.raw(field) != now.raw(field)) {
        boolean status =
            field.key().equals(Parameter.HEALTH.key())
                || field.key().equals(Parameter.URA_INDEX.key());
        report.accept(
            Findings.about(
                field,
                now,
                status ? Code.STATUS_CHANGED : Code.DATA_CHANGED,
                field.name()
                    + " changed from "
                    + field.describe(field.value(old.raw(field)))
                    + " to "
                    + field.describe(field.value(now.raw(field)))
                    + " under the same issue of data."));
      }
    }
  }
}
