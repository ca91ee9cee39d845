package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.message.Subframe;
import org.jspecify.annotations.Nullable;

/**
 * For subframes that start on whole seconds of GPS time. Their order is fixed if their {@link
 * Shape} has an ID.
 */
public record PlainDating(Shapes shapes, TimeScale time, int weekBits, @Nullable Timing timing)
    implements Dating {
  @Override
  public int sentWeek(Subframe subframe) {
    Field week = shapes.of(subframe).week();
    return week == null
        ? -1
        : ((int) subframe.raw(week) + time.firstWeek()) & ((1 << weekBits) - 1);
  }

  @Override
  public int millisecond(Subframe subframe) {
    return 0;
  }

  @Override
  public int dueId(Subframe subframe) {
    int second = subframe.startSecond();
    return second < 0 || shapes.of(subframe).id() == null
        ? subframe.id()
        : subframe.family().idAt(second);
  }
}
