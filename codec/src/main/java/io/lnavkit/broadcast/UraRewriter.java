package io.lnavkit.broadcast;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.ura.UraIndex;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Replays subframes with another URA index. All other data bits stay, and a damaged subframe stays
 * as it is.
 */
public final class UraRewriter extends ForwardingSink {
  private final Function<TimedSubframe, Optional<Integer>> index;

  /**
   * The function gives the index for an intact subframe that holds one; empty keeps the subframe's
   * own.
   */
  public UraRewriter(Function<TimedSubframe, Optional<UraIndex>> index, Sink next) {
    this(next, timed -> index.apply(timed).map(UraIndex::value));
  }

  private UraRewriter(Sink next, Function<TimedSubframe, Optional<Integer>> index) {
    super(next);
    this.index = index;
  }

  /** With an index on each family's own scale, such as that of SISA. */
  public static UraRewriter onOwnScale(ToIntFunction<TimedSubframe> index, Sink next) {
    return new UraRewriter(next, timed -> Optional.of(index.applyAsInt(timed)));
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    List<Field> fields =
        subframe.isIntact() ? SignalList.of(timed).shapes().of(subframe).accuracies() : List.of();
    Integer chosen = fields.isEmpty() ? null : index.apply(timed).orElse(null);
    if (chosen == null) {
      next.subframe(timed);
    } else {
      SubframeBuilder builder = subframe.edit();
      fields.forEach(field -> builder.raw(field, chosen));
      Subframe rewritten = builder.build();
      next.subframe(timed.with(subframe.isInverted() ? rewritten.invert() : rewritten));
    }
  }
}
