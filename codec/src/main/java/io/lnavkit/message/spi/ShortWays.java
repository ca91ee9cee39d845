package io.lnavkit.message.spi;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What makes a long log of a family quicker to read. Neither changes a result.
 *
 * @param repeats makes an empty cache of the subframes that one satellite has sent, so that {@code
 *     verify} can skip repeats
 * @param reader makes a decoder that remembers the subframes of one log, if the family has one
 */
public record ShortWays(Supplier<Repeats> repeats, Supplier<Optional<LoggedReader>> reader) {
  public static final ShortWays NONE = new ShortWays(() -> Repeats.NONE, Optional::empty);
}
