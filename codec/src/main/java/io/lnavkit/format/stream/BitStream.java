package io.lnavkit.format.stream;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.format.words.WordForms;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.text.Decimals;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One satellite's bits: packed, or as the characters 0 and 1 with a subframe a line. */
public record BitStream(boolean packed) implements Container {

  /** Packed bits have no signature, so any other format comes first. */
  @Override
  public int score(Head head) {
    if (!packed) {
      List<String> lines = head.content().limit(2000).toList();
      long digits =
          lines.stream()
              .flatMapToInt(String::chars)
              .filter(code -> code == '0' || code == '1')
              .count();
      long others =
          lines.stream().flatMapToInt(String::chars).filter(code -> !isSeparator(code)).count()
              - digits;
      return digits >= 30 && others * 50 < digits ? (int) digits : 0;
    }
    // A Viterbi decoder is slow, so it gets only the start.
    return locks(head.bytes(), head.bytes().length, false)
            || locks(head.bytes(), Math.min(head.bytes().length, 2048), true)
        ? 1
        : 0;
  }

  private boolean locks(byte[] bytes, int length, boolean convolved) {
    List<Family> families =
        Signals.families().stream()
            .filter(family -> SignalList.first(family).coding().convolved() == convolved)
            .toList();
    Receiver receiver =
        new Receiver(
            families,
            convolved ? ReadOptions.WordsAs.TRANSMITTED : WordForms.detect(candidates(bytes)),
            new Sink() {},
            seconds -> {});
    receiver.push(Unpooled.wrappedBuffer(bytes), 0, 8L * length);
    return receiver.end();
  }

  /** The ten words after each preamble near the start, in either polarity. */
  private List<int[]> candidates(byte[] start) {
    Digits digits = new Digits("");
    ByteBuf bits = packed ? Unpooled.wrappedBuffer(start) : digits.packed;
    long count;
    try {
      count =
          packed
              ? 8L * Math.min(start.length, Digits.MOST / 8)
              : digits.pack(start, 0, Math.min(start.length, Digits.MOST));
    } catch (BadInputException e) {
      // The decoder names it.
      return List.of();
    }
    Family family = Lnav.FAMILY;
    List<int[]> found = new ArrayList<>();
    for (long at = 0; at + family.transmittedBits() <= count; at++) {
      long first = BitBuffers.get(bits, at, family.syncBits());
      if (first == family.syncPattern() || (first ^ 0xFF) == family.syncPattern()) {
        found.add(family.decode(bits, at).words());
      }
    }
    return found;
  }

  private static boolean isSeparator(int code) {
    return code == ' '
        || (code >= '\t' && code <= '\r')
        || code == ','
        || code == ';'
        || code == '"'
        || code == 0x1A;
  }

  @Override
  public Decoder decoder(Reading reading) {
    Source source = reading.source();
    Receiver receiver =
        new Receiver(
            Signals.families(),
            WordForms.choose(reading, () -> candidates(source.head().bytes())),
            reading.sink(),
            reading::resumes);
    ByteBuf window = Unpooled.wrappedBuffer(source.buffer());
    Digits digits = new Digits(source.name());
    return () -> {
      if (!source.has(1)) {
        if (!receiver.end()) {
          throw new BadInputException(
              source.name() + ": No subframe was found in the bits, in either polarity.");
        }
        if (receiver.spareBits() >= Byte.SIZE) {
          reading.note(receiver.spareBits() + " bits are part of no whole subframe.");
        }
        return false;
      }
      int count = Math.min(source.available(), Digits.MOST);
      if (packed) {
        receiver.push(window, 8L * source.position(), 8L * count);
      } else {
        receiver.push(digits.packed, 0, digits.pack(source.buffer(), source.position(), count));
      }
      source.skip(count);
      return true;
    };
  }

  /** Packs the characters 0 and 1. A line may have any length. */
  private static final class Digits {
    static final int MOST = 32_768;

    private final byte[] bytes = new byte[MOST / 8 + 8];
    final ByteBuf packed = Unpooled.wrappedBuffer(bytes);
    private final String name;
    private long line = 1;
    private boolean comment;

    Digits(String name) {
      this.name = name;
    }

    int pack(byte[] text, int from, int length) {
      int count = 0;
      Arrays.fill(bytes, (byte) 0);
      for (int i = from; i < from + length; i++) {
        int code = text[i] & 0xFF;
        if ((code | 1) == '1' && !comment) {
          bytes[count >> 3] |= (byte) ((code & 1) << (~count & 7));
          count++;
        } else if (code == '\n' || code == '\r') {
          line += code == '\n' ? 1 : 0;
          comment = false;
        } else if (code == '#') {
          comment = true;
        } else if (!comment && !isSeparator(code)) {
          throw new BadInputException(
              name
                  + ":"
                  + line
                  + ": '"
                  + Decimals.excerpt(Character.toString(code))
                  + "' is not a bit. The format holds 0 and 1, spaces, and comments after #.");
        }
      }
      return count;
    }
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new BitStreamWriter(out, notes, packed);
  }
}
