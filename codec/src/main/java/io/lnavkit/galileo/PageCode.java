package io.lnavkit.galileo;

import io.lnavkit.bits.spi.Convolution;

/**
 * Between the 240 bits of a page and its 500 symbols (4.1.4, 4.3.2). Each part is the sync pattern,
 * then its 120 bits under the convolutional code and the interleaver.
 */
final class PageCode {
  static final int SYNC = 0b0101100000;
  static final int SYNC_BITS = 10;
  static final int PART_SYMBOLS = 250;
  static final int WORD_BITS = 25;
  static final int WORD_MASK = (1 << WORD_BITS) - 1;

  private static final int PART_BITS = 120;
  private static final int PART_WORDS = PART_SYMBOLS / WORD_BITS;

  private PageCode() {}

  /**
   * Where a coded symbol goes, counted from 0: the sender fills 30 columns of 8, and sends rows.
   */
  private static int place(int part, int symbol) {
    return part * PART_SYMBOLS + SYNC_BITS + symbol % 8 * 30 + symbol / 8;
  }

  /** The second symbol of each bit is inverted. */
  static int[] encode(long[] pairs) {
    int[] words = new int[2 * PART_WORDS];
    for (int part = 0; part < 2; part++) {
      words[part * PART_WORDS] = SYNC << (WORD_BITS - SYNC_BITS);
      int register = 0;
      for (int i = 0; i < PART_BITS; i++) {
        register = register << 1 | (int) (pairs[2 * part + i / 60] >>> (59 - i % 60) & 1);
        int symbols = Convolution.symbols(register) ^ 1;
        put(words, place(part, 2 * i), symbols >>> 1);
        put(words, place(part, 2 * i + 1), symbols & 1);
      }
    }
    return words;
  }

  static void decode(int[] words, long[] pairs) {
    int[] received = new int[PART_BITS];
    for (int part = 0; part < 2; part++) {
      for (int i = 0; i < PART_BITS; i++) {
        received[i] =
            (get(words, place(part, 2 * i)) << 1 | get(words, place(part, 2 * i + 1))) ^ 1;
      }
      // The CRC does not cover the tail, so a page that a receiver logged with a wrong one keeps
      // it.
      long[] bits = Convolution.decodeBlock(received, true);
      System.arraycopy(bits, 0, pairs, 2 * part, 2);
    }
  }

  /** How many symbols of the two sync patterns are wrong. */
  static int syncErrors(int[] words) {
    return Integer.bitCount(words[0] >>> (WORD_BITS - SYNC_BITS) ^ SYNC)
        + Integer.bitCount(words[PART_WORDS] >>> (WORD_BITS - SYNC_BITS) ^ SYNC);
  }

  private static void put(int[] words, int place, int symbol) {
    words[place / WORD_BITS] |= symbol << (WORD_BITS - 1 - place % WORD_BITS);
  }

  private static int get(int[] words, int place) {
    return words[place / WORD_BITS] >>> (WORD_BITS - 1 - place % WORD_BITS) & 1;
  }
}
