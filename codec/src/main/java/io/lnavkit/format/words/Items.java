package io.lnavkit.format.words;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The items of one line, before any comment. They are found without being copied. */
final class Items {
  private static final int NOT_HEX = -1;
  private static final int SEPARATOR = -2;
  private static final int COMMENT = -3;

  /** For each character of Latin-1, its value as a hex digit or what else it is. */
  private static final byte[] KINDS = new byte[256];

  static {
    for (int code = 0; code < KINDS.length; code++) {
      KINDS[code] =
          (byte)
              (HexFormat.isHexDigit(code)
                  ? HexFormat.fromHexDigit(code)
                  : " \t,;\"[]{}\u00A0".indexOf(code) >= 0
                      ? SEPARATOR
                      : code == '#' ? COMMENT : NOT_HEX);
    }
  }

  private final String line;

  /**
   * Three for each item: its start, its end, and its value if it is eight hex digits that fit in 31
   * bits, else a negative number.
   */
  private int[] found = new int[3 * 14];

  private int size;

  Items(String line) {
    this.line = line;
    int at = 0;
    for (int kind = kind(0); kind != COMMENT; kind = kind(at)) {
      at = kind == SEPARATOR ? at + 1 : scan(at);
    }
  }

  private int kind(int at) {
    char next = at < line.length() ? line.charAt(at) : '#';
    return next < KINDS.length ? KINDS[next] : NOT_HEX;
  }

  /** Notes the item that starts here, and returns its end. */
  private int scan(int start) {
    int end = start;
    int value = 0;
    int all = 0;
    for (int kind = kind(end); kind >= NOT_HEX; kind = kind(++end)) {
      value = value << 4 | kind;
      all |= kind;
    }
    if (3 * size == found.length) {
      found = Arrays.copyOf(found, 2 * found.length);
    }
    found[3 * size] = start;
    found[3 * size + 1] = end;
    found[3 * size++ + 2] = all >= 0 && end - start == 8 ? value : -1;
    return end;
  }

  int size() {
    return size;
  }

  String get(int index) {
    return line.substring(found[3 * index], found[3 * index + 1]);
  }

  /**
   * Returns the value of an item of eight hex digits. It is negative for any other item, and for
   * one above 31 bits.
   */
  int hex(int index) {
    return found[3 * index + 2];
  }

  List<String> toList() {
    return IntStream.range(0, size).mapToObj(this::get).toList();
  }
}
