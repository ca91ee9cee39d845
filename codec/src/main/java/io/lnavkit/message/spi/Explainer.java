package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.message.TimedSubframe;
import java.util.Optional;

/** Explains a family's subframes to people. */
public interface Explainer {
  /** Lays out the subframe's channel code and its fields. */
  void explain(TimedSubframe timed, Sheet sheet);

  /**
   * Returns what a value of one of the family's own fields means, or nothing for a key that all
   * families share.
   */
  Optional<String> meaning(TimedSubframe timed, Field field);
}
