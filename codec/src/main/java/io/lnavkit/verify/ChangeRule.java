package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A data set does not change while its issue stays the same. */
final class ChangeRule implements Rule {
  /** After this long, an IODE may stand for another data set (IS-GPS-200N 20.3.4.4). */
  private static final int REUSE_SECONDS = 6 * 3600;

  private final Findings report;

  private final FieldSet[] sets;
  private final @Nullable TimedSubframe[] last;

  ChangeRule(SignalSpec signal, Findings report) {
    this.report = report;
    sets =
        signal.family().dataSetLayouts().stream()
            .map(layout -> new FieldSet(signal.shapes().of(layout).tied()))
            .toArray(FieldSet[]::new);
    last = new TimedSubframe[sets.length];
  }

  /** Takes a subframe that is known to have the same data as the last of its part. */
  void repeat(TimedSubframe timed, Shape shape) {
    last[shape.part()] = timed;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe now = timed.subframe();
    int part = shape.part();
    Field issue = shape.tie();
    if (part < 0 || issue == null) {
      return;
    }
    TimedSubframe before = last[part];
    last[part] = timed;
    if (before == null
        || before.subframe().agrees(now, sets[part])
        || Math.abs(Times.elapsed(before, timed)) >= 1000L * REUSE_SECONDS) {
      return;
    }
    Subframe old = before.subframe();

    if (old.raw(issue) != now.raw(issue)) {
      return;
    }
    if (shape.issue() != null && old.raw(shape.issue()) != now.raw(shape.issue())) {
      // A new data set after all, although what ties its parts together is the same.
      Arrays.fill(last, null);
      last[part] = timed;
      return;
    }
    for (Field field : shape.tied()) {
      if (old.raw(field) != now.raw(field)) {
        report.about(
            field,
            now,
            shape.isStatus(field) ? Code.STATUS_CHANGED : Code.DATA_CHANGED,
            field.name()
                + " changed from "
                + field.describe(field.value(old.raw(field)))
                + " to "
                + field.describe(field.value(now.raw(field)))
                + " under the same issue of data.");
      }
    }
  }
}
