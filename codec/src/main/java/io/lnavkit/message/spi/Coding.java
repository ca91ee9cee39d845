package io.lnavkit.message.spi;

import io.lnavkit.message.Subframe;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;

/**
 * How a family's subframes stand in a stream of symbols.
 *
 * @param syncOffsets where the sync pattern stands in a transmitted subframe, counted from 0
 * @param convolved whether a convolutional code runs on from one subframe to the next
 * @param repair flips the {@link Subframe#suspectBits} of a subframe
 * @param opening tells whether a subframe may start with these {@link #OPENING_BITS} symbols, in
 *     either polarity
 */
public record Coding(
    List<Integer> syncOffsets,
    boolean convolved,
    BiFunction<Subframe, List<Integer>, Subframe> repair,
    LongPredicate opening) {
  public static final int OPENING_BITS = 56;

  /** Each subframe starts with its sync pattern, and is coded by itself. */
  public static final Coding SELF_CONTAINED = new Coding(List.of(0), false, Subframe::flip);

  /** For a family whose sync pattern is all that marks the start of a subframe. */
  public Coding(
      List<Integer> syncOffsets,
      boolean convolved,
      BiFunction<Subframe, List<Integer>, Subframe> repair) {
    this(syncOffsets, convolved, repair, any -> true);
  }
}
