package io.lnavkit.glonass;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The two codes of a string: the Hamming code over its 85 bits (4.7), and the relative code,
 * meander and time mark that make 200 symbols of them (3.3.2.2).
 */
final class StringCode {
  static final int BITS = 85;
  static final int DATA_SYMBOLS = 2 * BITS;
  static final int WORD_BITS = 20;
  static final int WORD_MASK = (1 << WORD_BITS) - 1;
  static final int MARK = 0b111110001101110101000010010110;
  static final int MARK_BITS = 30;

  /** In a syndrome, the check of the whole string. */
  static final int OVERALL = 0x80;

  private static final int WORDS = 10;

  /** Where the eight check bits lie in the second {@code long}. */
  private static final int CHECK_SHIFT = 120 - BITS;

  /** For each bit, from 1, the checks that it enters. */
  private static final int[] COLUMNS = new int[BITS + 1];

  /** For each check, the bits that it covers in the two {@code long}s. */
  private static final long[] MASKS = new long[16];

  static {
    // From the end, the data bits have the numbers that are no power of two, and the check bits the
    // others.
    int number = 2;
    for (int bit = BITS; bit >= 1; bit--) {
      if (bit <= Strings.LAST_DATA_BIT) {
        number += Integer.bitCount(number + 1) == 1 ? 2 : 1;
      }
      COLUMNS[bit] = (bit <= Strings.LAST_DATA_BIT ? number : 1 << (BITS - bit)) | OVERALL;
      for (int check = 0; check < 8; check++) {
        MASKS[2 * check + (bit - 1) / 60] |=
            (long) (COLUMNS[bit] >> check & 1) << Math.floorMod(-bit, 60);
      }
    }
  }

  private StringCode() {}

  /** Zero for a whole string. */
  static int syndrome(long[] pairs) {
    int syndrome = 0;
    for (int check = 0; check < 8; check++) {
      syndrome |=
          (Long.bitCount((pairs[0] & MASKS[2 * check]) ^ (pairs[1] & MASKS[2 * check + 1])) & 1)
              << check;
    }
    return syndrome;
  }

  static void seal(long[] pairs) {
    pairs[1] &= ~(0xFFL << CHECK_SHIFT);
    pairs[1] |= (long) (syndrome(pairs) & (OVERALL - 1)) << CHECK_SHIFT;
    pairs[1] |= (long) syndrome(pairs) << CHECK_SHIFT;
  }

  /** The one bit whose flip gives this syndrome; 0 if there is none. */
  static int locate(int syndrome) {
    return IntStream.rangeClosed(1, BITS)
        .filter(bit -> COLUMNS[bit] == syndrome)
        .findAny()
        .orElse(0);
  }

  /**
   * The idle bit is sent as 01, so that its first symbol completes the sequence of the time mark
   * before it.
   */
  static int[] encode(long[] pairs) {
    int[] words = new int[WORDS];
    int relative = 0;
    for (int i = 0; i < BITS; i++) {
      relative ^= (int) (pairs[i / 60] >>> (59 - i % 60) & 1);
      words[i / 10] |= (relative + 1) << (18 - 2 * (i % 10));
    }
    words[8] |= MARK >>> WORD_BITS;
    words[9] = MARK & WORD_MASK;
    return words;
  }

  /** Reads the bits from the first symbol of each or, given 1, from the second. */
  static void decode(int[] words, int half, long[] pairs) {
    Arrays.fill(pairs, 0);
    int before = 0;
    for (int i = 0; i < BITS; i++) {
      int relative = (words[i / 10] >>> (19 - 2 * (i % 10) - half) & 1) ^ half;
      pairs[i / 60] |= (long) (relative ^ before) << (59 - i % 60);
      before = relative;
    }
  }

  static int markErrors(int[] words) {
    return Integer.bitCount(((words[8] & 0x3FF) << WORD_BITS | words[9]) ^ MARK);
  }

  /** How many bits lack the change of symbol in their middle. */
  static int meanderErrors(int[] words) {
    return (int)
        IntStream.range(0, BITS)
            .filter(i -> Integer.bitCount(words[i / 10] >>> (18 - 2 * (i % 10)) & 3) != 1)
            .count();
  }
}
