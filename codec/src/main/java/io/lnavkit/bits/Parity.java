package io.lnavkit.bits;

/**
 * The (32,26) Hamming code of IS-GPS-200N Table 20-XIV.
 *
 * <p>{@code data} is 24 source bits, {@code word} is 30 bits as transmitted, and {@code previous}
 * is any value whose low two bits are D29* and D30*, such as the word before.
 */
public final class Parity {
  /** For D25 to D30: which of D29* and D30* enters, then the source bits. */
  private static final int[][] EQUATIONS = {
    {29, 1, 2, 3, 5, 6, 10, 11, 12, 13, 14, 17, 18, 20, 23},
    {30, 2, 3, 4, 6, 7, 11, 12, 13, 14, 15, 18, 19, 21, 24},
    {29, 1, 3, 4, 5, 7, 8, 12, 13, 14, 15, 16, 19, 20, 22},
    {30, 2, 4, 5, 6, 8, 9, 13, 14, 15, 16, 17, 20, 21, 23},
    {30, 1, 3, 5, 6, 7, 9, 10, 14, 15, 16, 17, 18, 21, 22, 24},
    {29, 3, 5, 6, 8, 9, 10, 11, 13, 15, 19, 22, 23, 24},
  };

  // The code is linear, so parity is the XOR of one entry for each half of the data.
  private static final byte[] HIGH = table(12);
  private static final byte[] LOW = table(0);

  /** One byte for each state of D29* and D30*. */
  private static final int CHAIN =
      column(30) << 8 | column(29) << 16 | (column(29) ^ column(30)) << 24;

  private Parity() {}

  private static int column(int bit) {
    int column = 0;
    for (int[] equation : EQUATIONS) {
      column <<= 1;
      for (int term : equation) {
        column |= term == bit ? 1 : 0;
      }
    }
    return column;
  }

  private static byte[] table(int shift) {
    byte[] table = new byte[1 << 12];
    for (int place = 0; place < 12; place++) {
      int column = column(24 - shift - place);
      for (int lower = 0; lower < 1 << place; lower++) {
        table[1 << place | lower] = (byte) (table[lower] ^ column);
      }
    }
    return table;
  }

  /** D25 to D30. */
  public static int of(int data, int previous) {
    return (HIGH[(data >>> 12) & 0xFFF] ^ LOW[data & 0xFFF] ^ (CHAIN >>> (previous << 3))) & 0x3F;
  }

  /** The word as transmitted: the data, inverted if D30* is 1, then its parity. */
  public static int encode(int data, int previous) {
    return ((data ^ -(previous & 1)) & 0xFFFFFF) << 6 | of(data, previous);
  }

  /** The source bits of a transmitted word. */
  public static int data(int word, int previous) {
    return ((word >>> 6) ^ -(previous & 1)) & 0xFFFFFF;
  }

  /** Zero if the word passes. */
  public static int syndrome(int word, int previous) {
    return of(data(word, previous), previous) ^ (word & 0x3F);
  }

  /** The data with bits 23 and 24 chosen so that the word ends in 00, as words 2 and 10 must. */
  public static int solve(int data, int previous) {
    int ending = of(data & ~3, previous) & 3;
    // d24 enters D29 and D30; d23 enters D30 alone.
    int d24 = ending >>> 1;
    return (data & ~3) | ((ending ^ d24) & 1) << 1 | d24;
  }

  /** The bit, 1 to 30, whose flip gives this syndrome; 0 if no single flip does. */
  public static int locate(int syndrome) {
    for (int bit = 1; bit <= 30; bit++) {
      if (syndrome(1 << (30 - bit), 0) == syndrome) {
        return bit;
      }
    }
    return 0;
  }
}
