package io.lnavkit.message.spi;

import java.util.List;
import java.util.Set;

/**
 * The six health bits of QZSS (IS-QZSS-PNT-005 Table 4.1.2-5-2). From the top they are those of the
 * L1 signal that is sent, L1C/A, L2C, L5, L1C and L1C/B. LNAV sends them, and any {@link Almanac}
 * of QZSS holds them.
 */
public enum QzssHealth implements HealthCode {
  CODE;

  /**
   * A satellite sends C/A or C/B, and the bit of the other is 1. So this is the word of a healthy
   * one on C/A.
   */
  public static final int WITHOUT_CB = 0b000001;

  private static final int L1 = 0b100000;
  private static final int NEITHER_CODE = 0b010000 | WITHOUT_CB;
  private static final HealthCode BITS =
      new HealthBits(
          new HealthBits.Bit(L1, "L1"),
          new HealthBits.Bit(0b001000, "L2C"),
          new HealthBits.Bit(0b000100, "L5"),
          new HealthBits.Bit(0b000010, "L1C"));

  @Override
  public List<String> bands() {
    return BITS.bands();
  }

  @Override
  public List<Flaw> flaws(long word) {
    return BITS.flaws((word & NEITHER_CODE) == NEITHER_CODE ? word | L1 : word & ~NEITHER_CODE);
  }

  @Override
  public long word(Set<String> bad) {
    return BITS.word(bad) | (bad.contains("L1") ? NEITHER_CODE : 0);
  }
}
