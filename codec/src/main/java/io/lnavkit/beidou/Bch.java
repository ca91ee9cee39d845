package io.lnavkit.beidou;

/**
 * The code of 5.1.3: BCH(15,11), with two blocks interleaved in each word but the first. In a word
 * as the layouts number it, the 22 data bits come before the 8 check bits.
 */
final class Bch {
  private static final int GENERATOR = 0b10011;

  /** By the 11 data bits of a block. */
  private static final byte[] CHECKS = new byte[1 << 11];

  static {
    for (int data = 1; data < CHECKS.length; data++) {
      int lowest = Integer.lowestOneBit(data);
      CHECKS[data] =
          (byte) (data == lowest ? divide(data << 4) : CHECKS[lowest] ^ CHECKS[data ^ lowest]);
    }
  }

  private Bch() {}

  /** The remainder of 15 bits, which is 0 for a whole block. */
  private static int syndrome(int block) {
    return CHECKS[block >>> 4 & 0x7FF] ^ (block & 0xF);
  }

  private static int divide(int block) {
    int rest = block;
    for (int bit = 14; bit >= 4; bit--) {
      rest ^= -(rest >>> bit & 1) & (GENERATOR << (bit - 4));
    }
    return rest;
  }

  private static int high(int word) {
    return (word >>> 19) << 4 | (word >>> 4 & 0xF);
  }

  private static int low(int word) {
    return (word >>> 8 & 0x7FF) << 4 | (word & 0xF);
  }

  private static int join(int high, int low) {
    return (high >>> 4) << 19 | (low >>> 4) << 8 | (high & 0xF) << 4 | (low & 0xF);
  }

  /**
   * The word, counted from 0, with its check bits computed. The first 15 bits of word 0 have none.
   */
  static int seal(int index, int word) {
    if (index == 0) {
      return (word & ~0xF) | syndrome(word & 0x7FF0);
    }
    return (word & ~0xFF) | CHECKS[word >>> 19 & 0x7FF] << 4 | CHECKS[word >>> 8 & 0x7FF];
  }

  /** The word with the one flip in each block that makes it whole. There always is one. */
  static int correct(int index, int word) {
    return index == 0
        ? (word & ~0x7FFF) | correct(word & 0x7FFF)
        : join(correct(high(word)), correct(low(word)));
  }

  private static int correct(int block) {
    int flip = syndrome(block) == 0 ? 0 : 1;
    while (syndrome(block ^ flip) != 0) {
      flip <<= 1;
    }
    return block ^ flip;
  }

  /** The word as it is transmitted. */
  static int interleave(int index, int word) {
    return index == 0 ? word : spread(high(word)) << 1 | spread(low(word));
  }

  static int deinterleave(int index, int sent) {
    return index == 0 ? sent : join(gather(sent >>> 1), gather(sent));
  }

  private static int spread(int block) {
    int bits = (block | block << 8) & 0x00FF00FF;
    bits = (bits | bits << 4) & 0x0F0F0F0F;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
  }

  private static int gather(int word) {
    int bits = word & 0x15555555;
    bits = (bits | bits >>> 1) & 0x33333333;
    bits = (bits | bits >>> 2) & 0x0F0F0F0F;
    bits = (bits | bits >>> 4) & 0x00FF00FF;
    return (bits | bits >>> 8) & 0x7FFF;
  }
}
