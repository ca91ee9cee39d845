package io.lnavkit.lnav;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Parity;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** An LNAV subframe. It holds the source bits upright and the parity bits as sent. */
final class LnavSubframe extends Subframe {
  private static final long PAIR_MASK = (1L << 60) - 1;
  private static final long DATA_MASK = 0xFFFFFF;

  /** Words 3 to 10. */
  private static final int BODY_WORDS = 0x3FC;

  /** Bit n is set if word n + 1 fails parity. */
  private final int badWords;

  private final boolean inverted;

  private LnavSubframe(long[] pairs, int badWords, boolean inverted) {
    super(pairs);
    this.badWords = badWords;
    this.inverted = inverted;
  }

  static LnavSubframe ofTransmitted(long[] pairs) {
    // Inverting everything leaves parity right, so polarity shows only in the twelve bits that are
    // fixed.
    long wrongFixedBits =
        ((pairs[0] >>> 52) ^ Lnav.PREAMBLE) << 4 | (pairs[0] & 3) << 2 | (pairs[4] & 3);
    boolean inverted = Long.bitCount(wrongFixedBits) > 6;
    long polarity = inverted ? PAIR_MASK : 0;
    long a = pairs[0] ^ polarity;
    long b = pairs[1] ^ polarity;
    long c = pairs[2] ^ polarity;
    long d = pairs[3] ^ polarity;
    long e = pairs[4] ^ polarity;
    pairs[0] = a ^ inversion(a, 0);
    pairs[1] = b ^ inversion(b, (int) a);
    pairs[2] = c ^ inversion(c, (int) b);
    pairs[3] = d ^ inversion(d, (int) c);
    pairs[4] = e ^ inversion(e, (int) d);
    boolean passes =
        (syndromes(a, 0) | syndromes(b, a) | syndromes(c, b) | syndromes(d, c) | syndromes(e, d))
            == 0;
    return new LnavSubframe(pairs, passes ? 0 : badWords(a, b, c, d, e), inverted);
  }

  /** Zero if both words of a transmitted pair pass. */
  private static int syndromes(long pair, long before) {
    return Parity.syndrome((int) before << 30 | (int) (pair >>> 30)) | Parity.syndrome((int) pair);
  }

  private static int badWords(long... sent) {
    int bad = 0;
    for (int i = 0; i < PAIRS; i++) {
      bad |=
          (Integer.signum(Parity.syndrome((int) (sent[i] >>> 30), i == 0 ? 0 : (int) sent[i - 1]))
                  | Integer.signum(Parity.syndrome((int) sent[i])) << 1)
              << (2 * i);
    }
    return bad;
  }

  static LnavSubframe ofData(long[] pairs) {
    // Word 2 ends in 00, so the chain starts again with word 3.
    pairs[0] = sealed(pairs[0], 0, true);
    pairs[1] = sealed(pairs[1], 0, false);
    pairs[2] = sealed(pairs[2], (int) pairs[1], false);
    pairs[3] = sealed(pairs[3], (int) pairs[2], false);
    pairs[4] = sealed(pairs[4], (int) pairs[3], true);
    return new LnavSubframe(pairs, 0, false);
  }

  private static long sealed(long pair, int previous, boolean endsInZeros) {
    int first = (int) ((pair >>> 36) & DATA_MASK);
    int second = (int) ((pair >>> 6) & DATA_MASK);
    int firstParity = Parity.of(first, previous);
    second = endsInZeros ? Parity.solve(second, firstParity) : second;
    return ((long) first << 6 | firstParity) << 30
        | (long) second << 6
        | Parity.of(second, firstParity);
  }

  /**
   * The data bits of a pair that D30* inverts. It depends on parity bits alone, so it serves both
   * directions.
   */
  private static long inversion(long pair, int previous) {
    return ((previous & 1L) << 30 | ((pair >>> 30) & 1)) * (DATA_MASK << 6);
  }

  private long transmitted(int pair) {
    return pairs[pair]
        ^ inversion(pairs[pair], pair == 0 ? 0 : (int) pairs[pair - 1])
        ^ (inverted ? PAIR_MASK : 0);
  }

  @Override
  public int[] words() {
    int[] words = new int[Lnav.WORDS];
    for (int i = 0; i < PAIRS; i++) {
      long pair = transmitted(i);
      words[2 * i] = (int) (pair >>> 30);
      words[2 * i + 1] = (int) pair & Family.WORD_MASK;
    }
    return words;
  }

  @Override
  public void write(ByteBuf buffer, long bitOffset) {
    BitBuffers.set300(
        buffer,
        bitOffset,
        transmitted(0),
        transmitted(1),
        transmitted(2),
        transmitted(3),
        transmitted(4));
  }

  @Override
  public Family family() {
    return Lnav.FAMILY;
  }

  // Every stage asks for the IDs and the count, so they are taken from their places at once.
  @Override
  public int id() {
    return (int) (pairs[0] >>> (60 - 52)) & 7;
  }

  @Override
  public boolean isPage() {
    return id() > 3;
  }

  /** A quick test, by word 3 alone. */
  boolean mayBeFiller() {
    return !isPage() && (((pairs[1] >>> 36) + 1) & DATA_MASK) <= 1;
  }

  /** Of a page. */
  int dataId() {
    return (int) (pairs[1] >>> (120 - 62)) & 3;
  }

  int svId() {
    return (int) (pairs[1] >>> (120 - 68)) & 63;
  }

  @Override
  public Layout layout() {
    return switch (id()) {
      case 1 -> DataSetLayouts.CLOCK;
      case 2 -> DataSetLayouts.EPHEMERIS_1;
      case 3 -> DataSetLayouts.EPHEMERIS_2;
      case 4, 5 -> PageLayouts.select(dataId(), svId());
      default -> PageLayouts.UNKNOWN_SUBFRAME;
    };
  }

  @Override
  public int startSecond() {
    int count = (int) (pairs[0] >>> (60 - 47)) & 0x1FFFF;
    return count >= Lnav.COUNTS_PER_WEEK
        ? -1
        : ((count == 0 ? Lnav.COUNTS_PER_WEEK : count) - 1) * 6;
  }

  @Override
  public boolean isIntact() {
    return badWords == 0 && isHeaderIntact() && (pairs[4] & 3) == 0;
  }

  @Override
  public boolean isHeaderIntact() {
    return (badWords & 3) == 0 && pairs[0] >>> 52 == Lnav.PREAMBLE && (pairs[0] & 3) == 0;
  }

  @Override
  public boolean isRecognisable() {
    return Integer.bitCount(badWords) <= Lnav.WORDS / 2;
  }

  @Override
  public boolean isInverted() {
    return inverted;
  }

  @Override
  public Subframe upright() {
    return inverted ? new LnavSubframe(pairs, badWords, false) : this;
  }

  @Override
  public List<Finding> defects() {
    if (isIntact()) {
      return List.of();
    }
    List<Finding> defects = new ArrayList<>();
    long preamble = raw(DataSetLayouts.PREAMBLE);
    if (preamble != Lnav.PREAMBLE) {
      defects.add(
          new Finding(
                  Code.PREAMBLE,
                  "The preamble is "
                      + HexFormat.of().withUpperCase().toHexDigits((byte) preamble)
                      + ", not 8B.")
              .in(1, "1-8", "preamble"));
    }
    if (isDefaultData()) {
      defects.add(
          new Finding(
                  Code.DEFAULT_DATA,
                  "Words 3 to 10 alternate ones and zeros, as after a memory fault.")
              .in(3, "61-300", ""));
    }
    for (int word = 1; word <= Lnav.WORDS; word++) {
      int last = word * Family.WORD_BITS;
      if ((badWords >>> (word - 1) & 1) != 0) {
        defects.add(
            new Finding(Code.PARITY, "Word " + word + " fails parity.")
                .in(word, (last - 29) + "-" + last, ""));
      } else if ((word == 2 || word == 10) && (pairs[word / 2 - 1] & 3) != 0) {
        defects.add(
            new Finding(Code.TRAILING_BITS, "Word " + word + " does not end in 00.")
                .in(word, (last - 1) + "-" + last, ""));
      }
    }
    return defects;
  }

  private boolean isDefaultData() {
    int[] words = words();
    for (int i = 2; i < Lnav.WORDS; i++) {
      int data = words[i] >>> 8;
      if (data != 0x2AAAAA && data != 0x155555) {
        return false;
      }
    }
    return (badWords & BODY_WORDS) != 0;
  }

  @Override
  public List<Integer> suspectBits() {
    List<Integer> bits = new ArrayList<>();
    int previous = 0;
    int[] words = upright().words();
    for (int i = 0; i < Lnav.WORDS; i++) {
      int bit = Parity.locate(Parity.syndrome(words[i], previous));
      if (bit != 0) {
        bits.add(i * Family.WORD_BITS + bit);
      }
      previous = bit == 0 ? words[i] : words[i] ^ 1 << (Family.WORD_BITS - bit);
    }
    return flip(bits).isIntact() ? bits : List.of();
  }
}
