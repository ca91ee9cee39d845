package io.lnavkit.cnav;

import io.lnavkit.bits.Crc24q;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Slice;
import io.lnavkit.message.Family;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Between the 883 bits of a frame of CNAV-2 and its 1800 symbols (IS-GPS-800J 3.2.3). */
final class FrameCode {
  static final int SYMBOLS = 1800;
  static final int BITS = 883;

  /** The symbols of subframes 2 and 3 are written in rows and sent in columns (3.2.3.5). */
  private static final int ROWS = 38;

  private static final int COLUMNS = 46;

  /** Those of subframes 2 and 3. */
  private static final List<Field> CRCS =
      List.of(
          Field.unsigned("crc24", "CRC", Slice.bits(586, 609)),
          Field.unsigned("crc24", "CRC", Slice.bits(860, 883)));

  /** Subframe 2 or 3. Its first bit and first symbol count from 0 in the frame. */
  enum Block {
    SECOND(2, Toi.BITS, 600, Toi.SYMBOLS),
    THIRD(3, Toi.BITS + 600, 274, Toi.SYMBOLS + 1200);

    private static final int CRC_BITS = 24;

    final int number;

    private final int firstBit;
    private final int bits;
    private final int firstSymbol;

    Block(int number, int firstBit, int bits, int firstSymbol) {
      this.number = number;
      this.firstBit = firstBit;
      this.bits = bits;
      this.firstSymbol = firstSymbol;
    }

    Field crc() {
      return CRCS.get(number - 2);
    }

    /** Its tables are read on first use. */
    private Ldpc code() {
      return this == SECOND ? Ldpc.SUBFRAME_2 : Ldpc.SUBFRAME_3;
    }

    private byte[] word(byte[] symbols) {
      return Arrays.copyOfRange(symbols, firstSymbol, firstSymbol + 2 * bits);
    }

    /** The CRC starts from zero, so zeros in front make whole bytes (3.2.3.3). */
    int sum(long[] pairs) {
      int sum = 0;
      int octet = 0;
      for (int left = bits - CRC_BITS - 1, at = firstBit; left >= 0; left--, at++) {
        octet = octet << 1 | bit(pairs, at);
        sum = left % Byte.SIZE == 0 ? Crc24q.update(sum, octet & 0xFF) : sum;
      }
      return sum;
    }

    boolean passes(long[] pairs) {
      return sum(pairs) == crc().read(pairs);
    }

    /**
     * Tells whether its data, from this one of its own bits on, repeats the last two bits of the
     * pattern.
     */
    boolean repeats(long[] pairs, int fromBit, int pattern) {
      return IntStream.range(fromBit - 1, bits - CRC_BITS)
          .allMatch(i -> bit(pairs, firstBit + i) == (pattern >> (1 - i % 2) & 1));
    }

    private void take(byte[] word, long[] pairs) {
      for (int i = 0; i < bits; i++) {
        int at = firstBit + i;
        pairs[at / 60] =
            (pairs[at / 60] & ~(1L << (59 - at % 60))) | (long) word[i] << (59 - at % 60);
      }
    }
  }

  private FrameCode() {}

  private static int bit(long[] pairs, int at) {
    return (int) (pairs[at / 60] >>> (59 - at % 60)) & 1;
  }

  /** Returns where a symbol is sent, given its place before the interleaver. */
  private static int onAir(int place) {
    int own = place - Toi.SYMBOLS;
    return own < 0 ? place : Toi.SYMBOLS + own % COLUMNS * ROWS + own / COLUMNS;
  }

  /** Returns the symbols of transmitted words in the order that they had before the interleaver. */
  static byte[] deinterleave(int[] words) {
    byte[] symbols = new byte[SYMBOLS];
    for (int place = 0; place < SYMBOLS; place++) {
      int at = onAir(place);
      symbols[place] =
          (byte)
              (words[at / Family.WORD_BITS] >>> (Family.WORD_BITS - 1 - at % Family.WORD_BITS) & 1);
    }
    return symbols;
  }

  /** The reverse of {@link #deinterleave}. */
  static int[] interleave(byte[] symbols) {
    int[] words = new int[SYMBOLS / Family.WORD_BITS];
    for (int place = 0; place < SYMBOLS; place++) {
      int at = onAir(place);
      words[at / Family.WORD_BITS] |=
          symbols[place] << (Family.WORD_BITS - 1 - at % Family.WORD_BITS);
    }
    return words;
  }

  /** Returns the symbols of subframe 1. */
  static long first(int[] words) {
    return ((long) words[0] << Family.WORD_BITS | words[1])
        >>> (2 * Family.WORD_BITS - Toi.SYMBOLS);
  }

  static int[] encode(long[] pairs) {
    byte[] symbols = new byte[SYMBOLS];
    long toi = Toi.encode((int) (pairs[0] >>> (60 - Toi.BITS)));
    for (int i = 0; i < Toi.SYMBOLS; i++) {
      symbols[i] = (byte) (toi >>> (Toi.SYMBOLS - 1 - i) & 1);
    }
    for (Block block : Block.values()) {
      byte[] word = new byte[2 * block.bits];
      for (int i = 0; i < block.bits; i++) {
        word[i] = (byte) bit(pairs, block.firstBit + i);
      }
      block.code().encode(word);
      System.arraycopy(word, 0, symbols, block.firstSymbol, word.length);
    }
    return interleave(symbols);
  }

  /**
   * Returns the bits of upright symbols. Bits that pass their CRC as they are need no decoder,
   * whatever their parity.
   */
  static long[] decode(int[] words) {
    byte[] symbols = deinterleave(words);
    long[] pairs = new long[(BITS + 59) / 60];
    pairs[0] = (long) Toi.decode(first(words)) << (60 - Toi.BITS);
    for (Block block : Block.values()) {
      block.take(block.word(symbols), pairs);
      if (!block.passes(pairs)) {
        block.take(block.code().decode(block.word(symbols)), pairs);
      }
    }
    return pairs;
  }

  /** Returns how many of the LDPC checks the symbols fail. */
  static int failedChecks(int[] words) {
    byte[] symbols = deinterleave(words);
    return Stream.of(Block.values())
        .mapToInt(block -> block.code().failed(block.word(symbols)))
        .sum();
  }
}
