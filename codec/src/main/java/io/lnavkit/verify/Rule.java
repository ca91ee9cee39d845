package io.lnavkit.verify;

import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;

/**
 * One check. An instance watches one signal of one satellite through one input, and sees only
 * intact subframes.
 */
interface Rule {
  default void subframe(TimedSubframe timed, Shape shape) {}

  default void dataSet(DataSet dataSet) {}

  default void almanac(Almanac almanac) {}
}
