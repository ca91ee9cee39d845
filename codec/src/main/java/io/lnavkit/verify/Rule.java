package io.lnavkit.verify;

import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;

/**
 * One check. An instance watches one signal of one satellite through one input, and sees only
 * intact subframes.
 */
@FunctionalInterface
interface Rule {
  void subframe(TimedSubframe timed, Shape shape);
}
