package io.lnavkit.message.spi;

import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;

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

  /** Returns a copy of these words of a family, with every bit inverted if asked. */
  protected static int[] turned(Family family, int[] words, boolean invert) {
    int[] copy = words.clone();
    for (int i = 0; invert && i < copy.length; i++) {
      copy[i] ^= (1 << family.wordBits()) - 1;
    }
    return copy;
  }
}
