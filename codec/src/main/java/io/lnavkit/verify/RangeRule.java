package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every field lies in the range that its system allows. */
final class RangeRule implements Rule {
  private record Limit(Field field, long min, long max) {}

  private final @Nullable GnssSystem system;
  private final Consumer<Finding> report;
  private final IdentityHashMap<Layout, Limit[]> limits = new IdentityHashMap<>();

  RangeRule(@Nullable GnssSystem system, Consumer<Finding> report) {
    this.system = system;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();
    Limit[] own = limits.get(shape.layout());
    own = own != null ? own : limitsOf(shape.layout());
    for (Limit limit : own) {
      long raw = subframe.raw(limit.field);
      if (raw < limit.min || raw > limit.max) {
        report.accept(
            Findings.about(
                limit.field,
                subframe,
                Code.FIELD_RANGE,
                limit.field.whyInvalid(raw, system).orElseThrow()));
      }
    }
  }

  private Limit[] limitsOf(Layout layout) {
    Limit[] own =
        layout.fields().stream()
            .map(field -> new Limit(field, field.minValidRaw(system), field.maxValidRaw(system)))
            .filter(limit -> limit.min > limit.field.minRaw() || limit.max < limit.field.maxRaw())
            .toArray(Limit[]::new);
    limits.put(layout, own);
    return own;
  }
}
