package io.lnavkit.bits.spi;

import java.util.function.IntToLongFunction;

/**
 * Between a message as 60 bits to a {@code long}, and as receivers log it: from the top of 32-bit
 * words.
 */
public final class Packing {
  private Packing() {}

  /** Returns the first so many bits of the words. The rest is left out. */
  public static long[] pairs(int[] logged, int bits) {
    long[] pairs = new long[(bits + 59) / 60];
    for (int i = 0; i < bits; i++) {
      pairs[i / 60] |= (long) (logged[i / 32] >>> (31 - i % 32) & 1) << (59 - i % 60);
    }
    return pairs;
  }

  /** Returns so many bits, with zeros after them. The function gives each 60 by their index. */
  public static int[] logged(IntToLongFunction pairs, int bits) {
    int[] logged = new int[(bits + 31) / 32];
    for (int i = 0; i < bits; i++) {
      logged[i / 32] |= (int) (pairs.applyAsLong(i / 60) >>> (59 - i % 60) & 1) << (31 - i % 32);
    }
    return logged;
  }
}
