package io.lnavkit.broadcast;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.List;

/**
 * Corrects one flipped bit a word, and marks each repair: three flips in a word can pass for one.
 */
public final class Repairer extends ForwardingSink {
  public Repairer(Sink next) {
    super(next);
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    List<Integer> bits = subframe.isIntact() ? List.of() : subframe.suspectBits();
    next.subframe(
        bits.isEmpty()
            ? timed
            : timed
                .with(SignalList.of(timed).coding().repair().apply(subframe, bits))
                .withRepairedBits(bits));
  }
}
