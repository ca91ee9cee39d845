package io.lnavkit;

/**
 * IS-GPS-200N Table 20-XIV as the six masks that receivers use, sharing nothing with the product's
 * tables.
 */
public final class PlainParity {
  /** Over D29*, D30* and the 24 source bits, from the top of 32 bits. */
  private static final int[] MASKS = {
    0xBB1F3480, 0x5D8F9A40, 0xAEC7CD00, 0x5763E680, 0x6BB1F340, 0x8B7A89C0
  };

  private PlainParity() {}

  public static int encode(int data, int previous) {
    int word = (previous & 1) == 0 ? data : data ^ 0xFFFFFF;
    for (int mask : MASKS) {
      word = word << 1 | Integer.bitCount((previous << 30 | data << 6) & mask) % 2;
    }
    return word;
  }

  /** Ten words as transmitted. The last two bits of words 2 and 10 are found by trying all four. */
  public static int[] seal(int[] data) {
    int[] words = new int[10];
    for (int i = 0; i < 10; i++) {
      int previous = i == 0 ? 0 : words[i - 1] & 3;
      words[i] = encode(data[i], previous);
      for (int ending = 0; (i == 1 || i == 9) && (words[i] & 3) != 0; ending++) {
        words[i] = encode(data[i] & ~3 | ending, previous);
      }
    }
    return words;
  }
}
