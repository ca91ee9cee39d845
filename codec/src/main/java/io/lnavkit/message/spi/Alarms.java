package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import io.lnavkit.message.Subframe;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How a satellite shows that it has failed, apart from its health bits.
 *
 * @param raises tells whether a finding in a subframe means that the signal must not be used
 * @param words how many words, or messages with a CRC, in a row must fail their check to mean that;
 *     0 if no number does
 * @param filler tells whether an intact subframe holds a fill pattern where its data should be
 * @param defaultData gives what a satellite sends in place of a subframe when its memory fails, if
 *     the system defines that
 */
public record Alarms(
    BiPredicate<Code, Subframe> raises,
    int words,
    Predicate<Subframe> filler,
    Function<Subframe, Optional<Subframe>> defaultData) {
  /** For a specification that defines none. */
  public static final Alarms NONE =
      new Alarms((code, subframe) -> false, 0, subframe -> false, subframe -> Optional.empty());
}
