package io.lnavkit.navic;

import io.lnavkit.bits.spi.Convolution;
import io.lnavkit.message.Family;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Between 292 bits and 600 symbols: the sync word, a rate-1/2 convolutional code of length 7, and
 * an 8 by 73 interleaver.
 */
final class SymbolCode {
  static final int SYNC_WORD = 0xEB90;
  static final int SYNC_BITS = 16;

  private static final int BITS = Navic.MESSAGE_BITS;
  private static final int STATES = 64;

  /** The two symbols for each content of the shift register. The code is that of CNAV. */
  private static final int[] OUTPUT =
      IntStream.range(0, 2 * STATES).map(Convolution::symbols).toArray();

  private SymbolCode() {}

  /**
   * Where a coded symbol goes, counted from 0: the sender fills columns of 8 and sends rows of 73.
   */
  private static int place(int symbol) {
    return SYNC_BITS + symbol % 8 * 73 + symbol / 8;
  }

  static int[] encode(long[] pairs) {
    int[] words = new int[20];
    words[0] = SYNC_WORD << (Family.WORD_BITS - SYNC_BITS);
    int register = 0;
    for (int i = 0; i < BITS; i++) {
      register = (register << 1 | (int) ((pairs[i / 60] >>> (59 - i % 60)) & 1)) & 0x7F;
      put(words, place(2 * i), OUTPUT[register] >>> 1);
      put(words, place(2 * i + 1), OUTPUT[register] & 1);
    }
    return words;
  }

  private static void put(int[] words, int place, int symbol) {
    words[place / 30] |= symbol << (29 - place % 30);
  }

  private static int get(int[] words, int place) {
    return (words[place / 30] >>> (29 - place % 30)) & 1;
  }

  /** The message nearest to the symbols, among those that end in six zeros. */
  static long[] decode(int[] words, boolean inverted) {
    int[] received = new int[BITS];
    Arrays.setAll(
        received,
        i -> (get(words, place(2 * i)) << 1 | get(words, place(2 * i + 1))) ^ (inverted ? 3 : 0));
    return Convolution.decodeBlock(received, false);
  }
}
