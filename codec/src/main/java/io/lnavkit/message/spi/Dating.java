package io.lnavkit.message.spi;

import io.lnavkit.message.Subframe;
import org.jspecify.annotations.Nullable;

/** What a family's messages tell of their own time. {@link PlainDating} serves most families. */
public interface Dating {
  /** Returns the width of the week number. A week of more than 10 bits needs no era. */
  int weekBits();

  /**
   * Returns the GPS week in which an intact subframe says that it starts, cut to {@link #weekBits};
   * or -1 if it does not say.
   */
  int sentWeek(Subframe subframe);

  /** Returns how many milliseconds after its {@link Subframe#startSecond} a subframe starts. */
  int millisecond(Subframe subframe);

  /** Returns the ID that the subframe's time count calls for, or its own if the order is free. */
  int dueId(Subframe subframe);

  /** Returns how to date the messages that tell no time, or null if all tell it. */
  @Nullable Timing timing();

  /** Tells whether every message has a time count, so that none needs the {@link #timing}. */
  default boolean isCounted() {
    return timing() == null;
  }
}
