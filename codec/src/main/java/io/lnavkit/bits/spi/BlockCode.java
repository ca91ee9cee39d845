package io.lnavkit.bits.spi;

/**
 * Between the bits of a message and its symbols, for a message that is coded by itself. Each of its
 * parts is a sync pattern, and then its bits under the {@link Convolution}, which the sender writes
 * in columns of 8 and sends in rows.
 */
public final class BlockCode {
  private static final int ROWS = 8;

  private final int parts;
  private final int partBits;
  private final int sync;
  private final int syncBits;
  private final int wordBits;
  private final int inversion;
  private final int partWords;

  // For each coded symbol of a part: the word that holds it, and how far from that word's end.
  private final int[] wordOf;
  private final int[] shiftOf;

  /**
   * Describes a code whose symbols are held in words of {@code wordBits}.
   *
   * @param partBits the bits of each part, tail included; a multiple of 60 if there are several
   * @param inversion which of the two symbols of each bit are sent inverted: 1 for the second
   */
  public BlockCode(int parts, int partBits, int sync, int syncBits, int wordBits, int inversion) {
    this.parts = parts;
    this.partBits = partBits;
    this.sync = sync;
    this.syncBits = syncBits;
    this.wordBits = wordBits;
    this.inversion = inversion;
    partWords = (syncBits + 2 * partBits) / wordBits;
    wordOf = new int[2 * partBits];
    shiftOf = new int[2 * partBits];
    for (int symbol = 0; symbol < wordOf.length; symbol++) {
      int place = syncBits + symbol % ROWS * (wordOf.length / ROWS) + symbol / ROWS;
      wordOf[symbol] = place / wordBits;
      shiftOf[symbol] = wordBits - 1 - place % wordBits;
    }
  }

  /** Returns the symbols of a message that is held as 60 bits to a {@code long}. */
  public int[] encode(long[] pairs) {
    int[] words = new int[parts * partWords];
    for (int part = 0; part < parts; part++) {
      int first = part * partWords;
      words[first] = sync << (wordBits - syncBits);
      int register = 0;
      for (int i = 0; i < partBits; i++) {
        register = register << 1 | (int) (pairs[(part * partBits + i) / 60] >>> (59 - i % 60) & 1);
        int symbols = Convolution.symbols(register) ^ inversion;
        words[first + wordOf[2 * i]] |= (symbols >>> 1) << shiftOf[2 * i];
        words[first + wordOf[2 * i + 1]] |= (symbols & 1) << shiftOf[2 * i + 1];
      }
    }
    return words;
  }

  /**
   * Fills in the message that is nearest to upright symbols; see {@link Convolution#decodeBlock}.
   */
  public void decode(int[] words, boolean anyTail, long[] pairs) {
    int[] received = new int[partBits];
    for (int part = 0; part < parts; part++) {
      int first = part * partWords;
      for (int i = 0; i < partBits; i++) {
        int earlier = words[first + wordOf[2 * i]] >>> shiftOf[2 * i] & 1;
        int later = words[first + wordOf[2 * i + 1]] >>> shiftOf[2 * i + 1] & 1;
        received[i] = (earlier << 1 | later) ^ inversion;
      }
      long[] bits = Convolution.decodeBlock(received, anyTail);
      System.arraycopy(bits, 0, pairs, part * bits.length, bits.length);
    }
  }

  /** Returns how many symbols of the sync patterns are wrong. */
  public int syncErrors(int[] words) {
    int errors = 0;
    for (int first = 0; first < words.length; first += partWords) {
      errors += Integer.bitCount(words[first] >>> (wordBits - syncBits) ^ sync);
    }
    return errors;
  }
}
