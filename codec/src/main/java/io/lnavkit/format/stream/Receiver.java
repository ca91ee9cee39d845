package io.lnavkit.format.stream;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.Synchroniser;
import io.lnavkit.broadcast.receive.FrameSync;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.words.WordForms;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Listens to a bit stream with one synchroniser for each family, and keeps the first that locks.
 */
final class Receiver {
  /**
   * So short that the first to lock has delivered nothing out of turn, whatever the size of the
   * file's pieces.
   */
  private static final int SEARCH_BITS = 4096;

  private final Sink sink;
  private List<FrameSync> synchronisers = new ArrayList<>();
  private @Nullable Family found;
  private long pushed;
  private long covered;

  Receiver(List<Family> families, ReadOptions.WordsAs form, Sink sink) {
    this.sink = sink;
    for (Family family : families) {
      int index = synchronisers.size();
      synchronisers.add(
          new FrameSync(
              Signals.first(family),
              form == ReadOptions.WordsAs.TRANSMITTED || !family.equals(Lnav.FAMILY)
                  ? UnaryOperator.identity()
                  : held -> family.decode(WordForms.restore(form, held.words())),
              new Synchroniser.Listener() {
                @Override
                public void subframe(long bitOffset, TimedSubframe subframe) {
                  if (found == null) {
                    found = family;
                    synchronisers = List.of(synchronisers.get(index));
                  }
                  if (family.equals(found)) {
                    covered += family.transmittedBits();
                    sink.subframe(subframe);
                  }
                }

                @Override
                public void finding(Finding finding) {
                  if (family.equals(found)) {
                    Receiver.this.sink.finding(finding);
                  }
                }
              }));
    }
  }

  void push(ByteBuf bits, long offset, long count) {
    pushed += count;
    for (long done = 0; done < count; done += SEARCH_BITS) {
      for (FrameSync synchroniser : synchronisers) {
        synchroniser.push(bits, offset + done, Math.min(SEARCH_BITS, count - done));
      }
    }
  }

  /** Ends the stream, and says whether it held a subframe. */
  boolean end() {
    synchronisers.forEach(FrameSync::end);
    return found != null;
  }

  /** How many bits lay before, between or after the subframes. */
  long spareBits() {
    return pushed - covered;
  }
}
