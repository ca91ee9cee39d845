package io.lnavkit.lnav;

import io.lnavkit.bits.Parity;
import io.lnavkit.message.Family;

/**
 * Parity and D30* on two words at once, held in the low 60 bits of a {@code long}. A pair is
 * upright if it has its source bits, and its parity bits as sent. {@code before} is the pair before
 * it, or 0.
 */
final class Pairs {
  private static final long DATA_MASK = 0xFFFFFF;
  private static final long PARITY_MASK = 0x3F;

  /**
   * A syndrome is linear in the 32 bits of D29*, D30* and an upright word: one entry for each
   * third.
   */
  private static final byte[] SYNDROMES = syndromes();

  private Pairs() {}

  private static byte[] syndromes() {
    byte[] table = new byte[3 << 11];
    for (int place = 0; place < Integer.SIZE; place++) {
      int word = 1 << place;
      int column = Parity.of(word >>> 6, word >>> 30) ^ (word & 0x3F);
      int start = (place / 11) << 11;
      int bit = 1 << (place % 11);
      for (int lower = 0; lower < bit; lower++) {
        table[start + bit + lower] = (byte) (table[start + lower] ^ column);
      }
    }
    return table;
  }

  private static int syndrome(int bits) {
    return SYNDROMES[bits & 0x7FF]
        ^ SYNDROMES[0x800 + ((bits >>> 11) & 0x7FF)]
        ^ SYNDROMES[0x1000 + (bits >>> 22)];
  }

  static boolean firstPasses(long upright, long before) {
    return syndrome((int) before << 30 | (int) (upright >>> 30)) == 0;
  }

  static boolean secondPasses(long upright) {
    return syndrome((int) upright) == 0;
  }

  /**
   * From a transmitted pair to an upright one, or back. D30* is a parity bit, and so the same in
   * both.
   */
  static long invertData(long pair, long before) {
    return pair ^ (((before & 1) << 30 | ((pair >>> 30) & 1)) * (DATA_MASK << 6));
  }

  /** The upright pair of two words that are each XOR D30*. Their top two bits are ignored. */
  static long ofLogged(int first, int second, long before) {
    long high = (first & Family.WORD_MASK) ^ (-(before & 1) & PARITY_MASK);
    return high << 30 | ((second & Family.WORD_MASK) ^ (-(high & 1) & PARITY_MASK));
  }

  /**
   * The upright pair of these source bits. If it is to end in 00, the last two of them are solved.
   */
  static long seal(long pair, long before, boolean endsInZeros) {
    int first = (int) ((pair >>> 36) & DATA_MASK);
    int second = (int) ((pair >>> 6) & DATA_MASK);
    int firstParity = Parity.of(first, (int) before);
    second = endsInZeros ? Parity.solve(second, firstParity) : second;
    return ((long) first << 6 | firstParity) << 30
        | (long) second << 6
        | Parity.of(second, firstParity);
  }
}
