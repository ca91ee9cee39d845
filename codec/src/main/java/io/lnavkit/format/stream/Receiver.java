package io.lnavkit.format.stream;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.spi.Convolution;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.Synchroniser;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.receive.FrameSync;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.words.WordForms;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Listens to a bit stream with one synchroniser for each family and symbol phase, and keeps those
 * of the first family that locks.
 */
final class Receiver {
  /**
   * So short that the first to lock has delivered nothing out of turn, whatever the size of the
   * file's pieces.
   */
  private static final int SEARCH_BITS = 4096;

  private final Sink sink;
  private final LongConsumer resumes;
  private List<Channel> channels = new ArrayList<>();
  private @Nullable Family found;
  private long pushed;
  private long covered;

  /**
   * The last argument takes the seconds from one subframe to the next, where some are lost between.
   */
  Receiver(List<Family> families, ReadOptions.WordsAs form, Sink sink, LongConsumer resumes) {
    this.resumes = resumes;
    this.sink = sink;
    for (Family family : families) {
      UnaryOperator<Subframe> restore =
          form == ReadOptions.WordsAs.TRANSMITTED || !family.equals(Lnav.FAMILY)
              ? UnaryOperator.identity()
              : held -> family.decode(WordForms.restore(form, held.words()));
      boolean convolved = SignalList.first(family).coding().convolved();
      for (int phase = 0; phase < (convolved ? 2 : 1); phase++) {
        channels.add(new Channel(family, restore, convolved, phase));
      }
    }
  }

  private final class Channel implements Synchroniser.Listener {
    private final Family family;
    private final FrameSync search;
    private final @Nullable Convolution decoder;
    private int toSkip;
    private long delivered;
    private long lastOffset;

    Channel(Family family, UnaryOperator<Subframe> restore, boolean convolved, int phase) {
      this.family = family;
      toSkip = phase;
      FrameSync own = new FrameSync(Signals.first(family), restore, this);
      search = own;
      decoder = convolved ? new Convolution(bit -> own.push(bit, 1)) : null;
    }

    void push(ByteBuf bits, long offset, long count) {
      if (decoder == null) {
        search.push(bits, offset, count);
        return;
      }
      for (long i = toSkip; i < count; i++) {
        decoder.push((int) BitBuffers.get(bits, offset + i, 1));
      }
      toSkip = 0;
    }

    void end() {
      long corrected = decoder == null ? 0 : decoder.end();
      search.end();
      // Outside its messages, a decoder sees noise or the other phase, and corrects nothing.
      if (corrected > 0 && delivered > 0 && pushed - delivered < 2L * family.transmittedBits()) {
        finding(
            new Finding(
                Code.SYMBOLS_CORRECTED,
                "The decoder corrected "
                    + Decimals.count(corrected, "symbol")
                    + " of the stream."));
      }
    }

    @Override
    public void subframe(long bitOffset, TimedSubframe subframe) {
      if (found == null) {
        found = family;
        channels = channels.stream().filter(channel -> channel.family.equals(family)).toList();
      }
      if (family.equals(found)) {
        int length = (decoder == null ? 1 : 2) * family.transmittedBits();
        long steps = Math.round((bitOffset - lastOffset) / (double) family.transmittedBits());
        if (delivered > 0 && steps > 1) {
          resumes.accept(steps * family.subframeMillis() / 1000);
        }
        lastOffset = bitOffset;
        covered += length;
        delivered += length;
        sink.subframe(subframe);
      }
    }

    @Override
    public void finding(Finding finding) {
      if (family.equals(found)) {
        sink.finding(finding);
      }
    }
  }

  void push(ByteBuf bits, long offset, long count) {
    pushed += count;
    for (long done = 0; done < count; done += SEARCH_BITS) {
      for (Channel channel : channels) {
        if (found == null || channel.family.equals(found)) {
          channel.push(bits, offset + done, Math.min(SEARCH_BITS, count - done));
        }
      }
    }
  }

  /** Ends the stream, and says whether it held a subframe. */
  boolean end() {
    channels.forEach(Channel::end);
    return found != null;
  }

  /** How many bits lay before, between or after the subframes. */
  long spareBits() {
    return pushed - covered;
  }
}
