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
  private final boolean intact;

  private LnavSubframe(long[] pairs, int badWords, boolean inverted, boolean intact) {
    super(pairs);
    this.badWords = badWords;
    this.inverted = inverted;
    this.intact = intact;
  }

  /** Of the twelve bits that are fixed: the preamble, and the ends of words 2 and 10. */
  private static long wrongFixedBits(long first, long last) {
    return ((first >>> 52) ^ Lnav.PREAMBLE) << 4 | (first & 3) << 2 | (last & 3);
  }

  static LnavSubframe ofTransmitted(long[] sent) {
    return ofTransmitted(sent[0], sent[1], sent[2], sent[3], sent[4]);
  }

  static LnavSubframe ofLogged(int[] words) {
    long a = Pairs.ofLogged(words[0], words[1], 0);
    long b = Pairs.ofLogged(words[2], words[3], a);
    long c = Pairs.ofLogged(words[4], words[5], b);
    long d = Pairs.ofLogged(words[6], words[7], c);
    return ofTransmitted(a, b, c, d, Pairs.ofLogged(words[8], words[9], d));
  }

  private static LnavSubframe ofTransmitted(long a, long b, long c, long d, long e) {
    boolean intact =
        isIntactHeader(a)
            && syndromes(b, a) == 0
            && syndromes(c, b) == 0
            && syndromes(d, c) == 0
            && syndromes(e, d) == 0
            && (e & 3) == 0;
    return intact ? ofIntact(upright(a, b, c, d, e)) : ofDoubtful(a, b, c, d, e);
  }

  /** Inverting everything leaves parity right, so polarity shows only in the fixed bits. */
  private static LnavSubframe ofDoubtful(long... sent) {
    boolean inverted = Long.bitCount(wrongFixedBits(sent[0], sent[4])) > 6;
    int bad = 0;
    for (int i = 0; i < PAIRS; i++) {
      sent[i] ^= inverted ? PAIR_MASK : 0;
      bad |=
          (Integer.signum(Pairs.firstSyndrome(sent[i], i == 0 ? 0 : sent[i - 1]))
                  | Integer.signum(Pairs.secondSyndrome(sent[i])) << 1)
              << (2 * i);
    }
    return new LnavSubframe(
        upright(sent[0], sent[1], sent[2], sent[3], sent[4]),
        bad,
        inverted,
        (bad | wrongFixedBits(sent[0], sent[4])) == 0);
  }

  private static long[] upright(long a, long b, long c, long d, long e) {
    return new long[] {
      Pairs.invertData(a, 0),
      Pairs.invertData(b, a),
      Pairs.invertData(c, b),
      Pairs.invertData(d, c),
      Pairs.invertData(e, d)
    };
  }

  /** Whether words 1 and 2, as transmitted, pass every check. */
  static boolean isIntactHeader(long pair) {
    return (pair & (0xFFL << 52 | 3)) == (long) Lnav.PREAMBLE << 52 && syndromes(pair, 0) == 0;
  }

  /** Takes over upright pairs that are known to pass every check. */
  static LnavSubframe ofIntact(long[] pairs) {
    return new LnavSubframe(pairs, 0, false, true);
  }

  /** Zero if both words of a transmitted pair pass. */
  private static int syndromes(long pair, long before) {
    return Pairs.firstSyndrome(pair, before) | Pairs.secondSyndrome(pair);
  }

  static LnavSubframe ofData(long[] pairs) {
    // Word 2 ends in 00, so the chain starts again with word 3.
    pairs[0] = Pairs.seal(pairs[0], 0, true);
    pairs[1] = Pairs.seal(pairs[1], 0, false);
    pairs[2] = Pairs.seal(pairs[2], pairs[1], false);
    pairs[3] = Pairs.seal(pairs[3], pairs[2], false);
    pairs[4] = Pairs.seal(pairs[4], pairs[3], true);
    return new LnavSubframe(pairs, 0, false, wrongFixedBits(pairs[0], pairs[4]) == 0);
  }

  long pair(int index) {
    return pairs[index];
  }

  private long transmitted(int pair) {
    return Pairs.invertData(pairs[pair], pair == 0 ? 0 : pairs[pair - 1])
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
    return intact;
  }

  @Override
  public boolean isHeaderIntact() {
    return intact || ((badWords & 3) == 0 && wrongFixedBits(pairs[0], 0) == 0);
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
    return inverted ? new LnavSubframe(pairs, badWords, false, intact) : this;
  }

  @Override
  public List<Finding> defects() {
    return intact ? List.of() : findDefects();
  }

  private List<Finding> findDefects() {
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
