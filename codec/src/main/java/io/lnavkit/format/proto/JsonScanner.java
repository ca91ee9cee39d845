package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import java.util.Arrays;
import java.util.HexFormat;

/** Steps through the signs, texts and numbers of one line of strict JSON. */
final class JsonScanner {
  /** What {@link #peek} gives after the last sign. No line holds one. */
  static final char END = '\n';

  private static final int MEMORY_BITS = 13;

  /**
   * Recent numbers by their digits and exponent. They are slow to round, and a satellite repeats
   * its values for hours.
   */
  private final long[] knownDigits = new long[1 << MEMORY_BITS];

  private final int[] knownExponents = new int[1 << MEMORY_BITS];
  private final double[] knownValues = new double[1 << MEMORY_BITS];

  private byte[] line = {END};
  private int at;
  private int numberAt;
  private long digits;

  void start(String text) {
    line = text.concat("\n").getBytes(UTF_8);
    at = 0;
  }

  /** Steps over white space, and returns the next byte. */
  int peek() {
    while (line[at] == ' ' || line[at] == '\t') {
      at++;
    }
    return line[at];
  }

  /** Steps over this sign, if it comes next. */
  boolean takes(char sign) {
    if (line[at] != sign && peek() != sign) {
      return false;
    }
    at++;
    return true;
  }

  /** Steps over these bytes, if they come next. */
  boolean takes(byte[] bytes) {
    int end = at + bytes.length;
    if (end >= line.length || !Arrays.equals(line, at, end, bytes, 0, bytes.length)) {
      return false;
    }
    at = end;
    return true;
  }

  void expect(char sign) {
    if (!takes(sign)) {
      throw malformed();
    }
  }

  BadInputException malformed() {
    return new BadInputException(
        line[at] == END ? Json.CUT_OFF : Json.malformed(" at column " + (since(0).length() + 1)));
  }

  private String since(int from) {
    return new String(line, from, at - from, UTF_8);
  }

  /** Reads a text in quotes. */
  String text() {
    expect('"');
    String text = unescaped();
    if (line[at] == '\\') {
      StringBuilder joined = new StringBuilder(text);
      while (line[at] == '\\') {
        joined.append(escaped()).append(unescaped());
      }
      text = joined.toString();
    }
    at++;
    return text;
  }

  private String unescaped() {
    int from = at;
    while (line[at] != '"' && line[at] != '\\') {
      if (line[at] >= 0 && line[at] < ' ') {
        throw malformed();
      }
      at++;
    }
    return since(from);
  }

  private char escaped() {
    int simple = "\"\\/btnfr".indexOf(line[++at]);
    if (simple < 0 && line[at] != 'u') {
      throw malformed();
    }
    at++;
    if (simple >= 0) {
      return "\"\\/\b\t\n\f\r".charAt(simple);
    }
    int code = 0;
    for (int end = at + 4; at < end; at++) {
      if (!HexFormat.isHexDigit(line[at])) {
        throw malformed();
      }
      code = code << 4 | HexFormat.fromHexDigit(line[at]);
    }
    return (char) code;
  }

  boolean isAtNumber() {
    int next = peek();
    return (next >= '0' && next <= '9') || next == '-';
  }

  /** Reads a number as the nearest double, which may be infinite. A zero keeps its sign. */
  double number() {
    numberAt = at;
    boolean negative = line[at] == '-';
    at += negative ? 1 : 0;
    digits = 0;
    int count = digits();
    if (count > 1 && line[at - count] == '0') {
      throw malformed();
    }
    int exponent = 0;
    if (line[at] == '.') {
      at++;
      exponent = -digits();
    }
    long mantissa = digits;
    if (line[at] == 'e' || line[at] == 'E') {
      int sign = line[++at] == '-' ? -1 : 1;
      at += line[at] == '-' || line[at] == '+' ? 1 : 0;
      digits = 0;
      digits();
      mantissa = digits < 0 || digits > 9999 ? -1 : mantissa;
      exponent += sign * (int) digits;
    }
    double size = exponent == 0 && mantissa >= 0 ? (double) mantissa : rounded(mantissa, exponent);
    return negative ? -size : size;
  }

  /** The last number as it was written. */
  String numberText() {
    return since(numberAt);
  }

  /**
   * Appends one digit or more to {@link #digits}, which becomes -1 if they are too many. Returns
   * how many.
   */
  private int digits() {
    byte[] bytes = line;
    int end = at;
    long value = digits;
    for (int next = bytes[end] - '0'; next >= 0 && next <= 9; next = bytes[++end] - '0') {
      value = value < 0 || value >= Long.MAX_VALUE / 10 ? -1 : 10 * value + next;
    }
    int count = end - at;
    if (count == 0) {
      throw malformed();
    }
    digits = value;
    at = end;
    return count;
  }

  private double rounded(long mantissa, int exponent) {
    int slot = (int) (((mantissa + exponent) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEMORY_BITS));
    if (mantissa < 0 || knownDigits[slot] != mantissa || knownExponents[slot] != exponent) {
      knownDigits[slot] = mantissa;
      knownExponents[slot] = exponent;
      knownValues[slot] = Math.abs(Double.parseDouble(numberText()));
    }
    return knownValues[slot];
  }
}
