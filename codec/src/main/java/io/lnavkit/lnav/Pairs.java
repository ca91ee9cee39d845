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
  private static final long BOTH_DATA = DATA_MASK << 36 | DATA_MASK << 6;

  /**
   * A byte for each ending of a word whose bits 23 and 24 are zero: what changes in its last eight
   * bits when they are solved.
   */
  private static final int SOLVED = solved(1) | solved(2) | solved(3);

  /**
   * A syndrome is linear in the 32 bits of D29*, D30* and a transmitted word: one entry for each
   * third.
   */
  private static final int[] SYNDROMES = syndromes();

  private Pairs() {}

  private static int[] syndromes() {
    int[] table = new int[5 << 10];
    for (int place = 0; place < Integer.SIZE; place++) {
      int word = 1 << place;
      int column = Parity.syndrome(word, word >>> 30);
      int start = (place / 11) << 11;
      int bit = 1 << (place % 11);
      for (int lower = 0; lower < bit; lower++) {
        table[start + bit + lower] = table[start + lower] ^ column;
      }
    }
    return table;
  }

  /** A word of zeros has each ending but 00 after one state of D29* and D30*. */
  private static int solved(int previous) {
    int bits = Parity.solve(0, previous);
    return (bits << 6 | Parity.of(bits, 0)) << (Byte.SIZE * (Parity.of(0, previous) & 3));
  }

  private static int syndrome(int bits) {
    return SYNDROMES[bits & 0x7FF]
        ^ SYNDROMES[0x800 + ((bits >>> 11) & 0x7FF)]
        ^ SYNDROMES[0x1000 + (bits >>> 22)];
  }

  /** Zero if the first word of a transmitted pair passes. */
  static int firstSyndrome(long sent, long before) {
    return syndrome((int) (before << 30 | sent >>> 30));
  }

  static int secondSyndrome(long sent) {
    return syndrome((int) sent);
  }

  /**
   * From a transmitted pair to an upright one, or back. D30* is a parity bit, and so the same in
   * both.
   */
  static long invertData(long pair, long before) {
    return pair ^ (((before << 30 | pair >>> 30) & (1 << 30 | 1)) * (DATA_MASK << 6));
  }

  /** The transmitted pair of two words that are each XOR D30*. Their top two bits are ignored. */
  static long ofLogged(int first, int second, long before) {
    long high = (first ^ -(before & 1)) & Family.WORD_MASK;
    return high << 30 | ((second ^ -(high & 1)) & Family.WORD_MASK);
  }

  /**
   * The upright pair of these source bits. If it is to end in 00, the last two of them are solved.
   */
  static long seal(long pair, long before, boolean endsInZeros) {
    long data = pair & (endsInZeros ? BOTH_DATA & ~0xC0 : BOTH_DATA);
    int first = Parity.of((int) (data >>> 36), (int) before);
    int second = Parity.of((int) data >>> 6, first);
    return data
        | (long) first << 30
        | (endsInZeros ? (second ^ (SOLVED >>> (second << 3))) & 0xFF : second);
  }
}
