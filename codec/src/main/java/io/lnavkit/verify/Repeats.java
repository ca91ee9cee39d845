package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Knows one part of a satellite's data sets again. If nothing was found in a subframe, the rules
 * that look at its bits alone need not see the next one that differs only in a valid time count.
 */
final class Repeats {
  final Shape shape;

  private final FieldSet others;
  private final @Nullable Field count;
  private final long leastCount;
  private final long mostCount;
  private @Nullable Subframe sound;

  Repeats(Shape shape, GnssSystem system) {
    this.shape = shape;
    Field time = shape.count() == null ? null : shape.layout().field(shape.count().key());
    others =
        new FieldSet(
            shape.layout().fields().stream().filter(field -> !field.equals(time)).toList());
    count = time;
    leastCount = time == null ? 0 : time.minValidRaw(system);
    mostCount = time == null ? 0 : time.maxValidRaw(system);
  }

  boolean isRepeat(Subframe subframe) {
    long sent = count == null ? 0 : subframe.raw(count);
    return sound != null
        && sound.agrees(subframe, others)
        && sent >= leastCount
        && sent <= mostCount;
  }

  /** Takes the latest subframe that was no repeat, or null if something was found in it. */
  void remember(@Nullable Subframe subframe) {
    sound = subframe;
  }
}
