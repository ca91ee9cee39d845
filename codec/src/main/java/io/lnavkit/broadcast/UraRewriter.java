package io.lnavkit.broadcast;

import io.lnavkit.bits.Field;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.FamilyModel;
import io.lnavkit.ura.UraIndex;
import java.util.Optional;
import java.util.function.Function;

/**
 * Replays subframes with another URA index. All other data bits stay, and a damaged subframe stays
 * as it is.
 */
public final class UraRewriter extends ForwardingSink {
  private final Function<TimedSubframe, Optional<UraIndex>> index;

  /**
   * The function gives the index for an intact subframe that holds one; empty keeps the subframe's
   * own.
   */
  public UraRewriter(Function<TimedSubframe, Optional<UraIndex>> index, Sink next) {
    super(next);
    this.index = index;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    Field field =
        subframe.isIntact() ? FamilyModel.of(Signals.of(timed)).shape(subframe).accuracy() : null;
    UraIndex chosen = field == null ? null : index.apply(timed).orElse(null);
    if (field == null || chosen == null) {
      next.subframe(timed);
    } else {
      Subframe rewritten = subframe.edit().raw(field, chosen.value()).build();
      next.subframe(timed.with(subframe.isInverted() ? rewritten.invert() : rewritten));
    }
  }
}
