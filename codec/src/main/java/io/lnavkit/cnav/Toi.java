package io.lnavkit.cnav;

import java.util.stream.IntStream;

/**
 * The BCH code of subframe 1, which turns the 9 bits of TOI into 52 symbols (IS-GPS-800J 3.2.3.2).
 */
final class Toi {
  static final int BITS = 9;
  static final int SYMBOLS = 52;

  /** Two codewords differ in 20 symbols at least. */
  static final int MOST_ERRORS = 9;

  private static final long[] CODEWORDS =
      IntStream.range(0, 1 << BITS).mapToLong(Toi::encode).toArray();

  private Toi() {}

  /**
   * The low 8 bits start a shift register, and the top one is added to all that comes out and is
   * sent first. So an inverted codeword is a codeword too.
   */
  static long encode(int toi) {
    long symbols = toi & 0xFF;
    for (int count = 8; count < SYMBOLS - 1; count++) {
      // The sum of the symbols 1, 4, 5, 6, 7 and 8 places back.
      symbols = symbols << 1 | (Long.bitCount(symbols & 0b11111001) & 1);
    }
    return toi < 256 ? symbols : ~symbols & ((1L << SYMBOLS) - 1);
  }

  /** Returns the TOI whose codeword is nearest to the symbols. */
  static int decode(long symbols) {
    int best = 0;
    int least = SYMBOLS;
    for (int toi = 0; toi < CODEWORDS.length && least > MOST_ERRORS; toi++) {
      int errors = Long.bitCount(CODEWORDS[toi] ^ symbols);
      best = errors < least ? toi : best;
      least = Math.min(least, errors);
    }
    return best;
  }

  /** Tells whether the symbols are so near to a codeword that they can be no other. */
  static boolean isReadable(long symbols) {
    return Long.bitCount(CODEWORDS[decode(symbols)] ^ symbols) <= MOST_ERRORS;
  }
}
