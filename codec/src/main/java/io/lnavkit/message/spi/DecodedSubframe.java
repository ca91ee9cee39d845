package io.lnavkit.message.spi;

import io.lnavkit.bits.Crc24q;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A subframe whose layout, ID and polarity are found once, when it is made. One check covers all of
 * it unless a family says otherwise.
 */
public abstract class DecodedSubframe extends Subframe {
  private final Family family;
  private final Layout layout;
  private final int id;
  private final boolean inverted;

  protected DecodedSubframe(Family family, long[] pairs, Layout layout, long id, boolean inverted) {
    super(pairs);
    this.family = family;
    this.layout = layout;
    this.id = (int) id;
    this.inverted = inverted;
  }

  @Override
  public final Family family() {
    return family;
  }

  @Override
  public final Layout layout() {
    return layout;
  }

  @Override
  public final int id() {
    return id;
  }

  @Override
  public final boolean isInverted() {
    return inverted;
  }

  @Override
  public boolean isHeaderIntact() {
    return isIntact();
  }

  /** Returns the word that people put before its ID. */
  public String idName() {
    return "subframe";
  }

  /** Returns a copy of these words of a family, with every bit inverted if asked. */
  protected static int[] turned(Family family, int[] words, boolean invert) {
    int[] copy = words.clone();
    for (int i = 0; invert && i < copy.length; i++) {
      copy[i] ^= (1 << family.wordBits()) - 1;
    }
    return copy;
  }

  /**
   * Returns the CRC-24Q of so many bits. It starts from zero, so zeros in front make whole bytes.
   */
  public static int crc24(long[] pairs, int count) {
    int crc = 0;
    for (int last = (count - 1) % 8 + 1; last <= count; last += 8) {
      int pair = (last - 1) / 60;
      int taken = last - 60 * pair;
      long bits = pairs[pair] >>> (60 - taken) | (pair == 0 ? 0 : pairs[pair - 1] << taken);
      crc = Crc24q.update(crc, (int) bits);
    }
    return crc;
  }

  /** Returns the bits of ten words of 30, which the function gives by their index. */
  public static long[] pairsOf(IntUnaryOperator words) {
    long[] pairs = new long[PAIRS];
    Arrays.setAll(
        pairs,
        pair ->
            (long) words.applyAsInt(2 * pair) << Family.WORD_BITS | words.applyAsInt(2 * pair + 1));
    return pairs;
  }

  /** Returns one of those words, counted from 0. */
  public static int word(long[] pairs, int index) {
    return (int) (pairs[index / 2] >>> (index % 2 == 0 ? Family.WORD_BITS : 0)) & Family.WORD_MASK;
  }
}
