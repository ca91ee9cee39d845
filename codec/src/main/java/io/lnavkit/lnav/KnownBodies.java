package io.lnavkit.lnav;

import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.LoggedReader;

/**
 * Decodes as {@link Lnav#decodeLogged} does, but remembers words 3 to 10 that passed parity. A
 * satellite sends the same ones for hours. Word 2 ends in 00, so no header changes them.
 */
final class KnownBodies implements LoggedReader {
  private static final int INDEX_BITS = 12;
  private static final int ENTRY = 8;

  /** Four values as logged, then the same upright. Zeros are right too, since they pass parity. */
  private final long[] known = new long[ENTRY << INDEX_BITS];

  @Override
  public Subframe decode(long a, long b, long c, long d, long e) {
    int at = ENTRY * (int) (((b + c + d + e) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - INDEX_BITS));
    long header = Pairs.ofLogged((int) a, (int) (a >>> 32), 0);
    if (known[at] == b
        && known[at + 1] == c
        && known[at + 2] == d
        && known[at + 3] == e
        && LnavSubframe.isIntactHeader(header)) {
      return LnavSubframe.ofIntact(
          new long[] {
            Pairs.invertData(header, 0), known[at + 4], known[at + 5], known[at + 6], known[at + 7]
          });
    }
    return learn(at, a, b, c, d, e);
  }

  private Subframe learn(int at, long... logged) {
    int[] words = new int[Lnav.WORDS];
    for (int i = 0; i < words.length; i++) {
      words[i] = (int) (logged[i / 2] >>> (32 * (i % 2)));
    }
    LnavSubframe subframe = LnavSubframe.ofLogged(words);
    if (subframe.isIntact() && !subframe.isInverted()) {
      for (int i = 1; i < logged.length; i++) {
        known[at + i - 1] = logged[i];
        known[at + i + 3] = subframe.pair(i);
      }
    }
    return subframe;
  }
}
