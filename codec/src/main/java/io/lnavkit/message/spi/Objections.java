package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import io.lnavkit.message.TimedSubframe;

/** Marks a taker of findings that is also to be told each reason that goes into a verdict. */
public interface Objections {
  /**
   * Takes a reason against the use of the signal that sent this message.
   *
   * @param field the key of the field that gives the reason; empty if no one field does
   */
  void object(TimedSubframe timed, Code code, String field);
}
