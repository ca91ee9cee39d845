package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SystemRules;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Every field lies in the range that its system allows. */
final class RangeRule {
  /**
   * A field is valid if its bits under the mask lie between the two integers; else it needs a
   * closer look. The limits are a chain, since the compiler makes a loop over a short array slow.
   */
  private record Limit(Field field, long mask, long min, long max, @Nullable Limit next) {}

  /** Those of a layout's fields whose bits can hold more than is valid. */
  private record Limits(Layout layout, @Nullable Limit first) {}

  private final @Nullable GnssSystem system;
  private final Findings report;
  private final IdentityHashMap<Layout, Limits> limits = new IdentityHashMap<>();

  /** Satellites send at the same times, so the next subframe most often has the same layout. */
  private @Nullable Limits recent;

  RangeRule(@Nullable GnssSystem system, Findings report) {
    this.system = system;
    this.report = report;
  }

  /** Takes with a subframe the intact one that its sender sent before it. */
  void subframe(Subframe subframe, Shape shape, SystemRules rules, @Nullable Subframe before) {
    if (recent == null || !recent.layout.equals(shape.layout())) {
      recent = limitsOf(shape.layout());
    }
    for (Limit limit = recent.first; limit != null; limit = limit.next) {
      Field field = limit.field;
      long raw = subframe.raw(field);
      long bits = raw & limit.mask;
      if ((bits < limit.min || bits > limit.max) && !rules.isVacant(field, subframe, before)) {
        field
            .whyInvalid(raw, system)
            .ifPresent(why -> report.about(field, subframe, Code.FIELD_RANGE, why));
      }
    }
  }

  /** A range that holds both signs of its least value holds every smaller magnitude. */
  private Limit ofMagnitude(Field field, @Nullable Limit next) {
    long mask = field.maxRaw() >>> 1;
    long least = field.maxValidRaw(system);
    boolean both = least > mask && field.whyInvalid(least & mask, system).isEmpty();
    return new Limit(field, mask, 0, both ? least & mask : -1, next);
  }

  private Limits limitsOf(Layout layout) {
    Limits known = limits.get(layout);
    if (known == null) {
      Limit first = null;
      for (int i = layout.fields().size() - 1; i >= 0; i--) {
        Field field = layout.fields().get(i);
        long min = field.minValidRaw(system);
        long max = field.maxValidRaw(system);
        if (min > field.minRaw() || max < field.maxRaw()) {
          first =
              field.isSignMagnitude()
                  ? ofMagnitude(field, first)
                  : new Limit(field, -1, min, max, first);
        }
      }
      known = new Limits(layout, first);
      limits.put(layout, known);
    }
    return known;
  }
}
