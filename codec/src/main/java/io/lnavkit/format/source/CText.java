package io.lnavkit.format.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.text.Decimals;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** Literals of C99. */
public final class CText {
  /** C99 5.2.4.1 promises string literals of 4095 characters. */
  private static final int LONGEST = 4095;

  private CText() {}

  /** A string that holds exactly this text, as UTF-8. */
  public static String string(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    boolean listed = bytes.length > LONGEST;
    StringBuilder literal = new StringBuilder(listed ? "(const char[]){" : "\"");
    for (byte value : bytes) {
      boolean plain = value >= ' ' && value < 0x7F && "\"'\\?".indexOf(value) < 0;
      String character =
          plain ? Character.toString(value) : String.format(Locale.ROOT, "\\%03o", value & 0xFF);
      literal.append(listed ? "'" + character + "'," : character);
    }
    return literal.append(listed ? "0}" : "\"").toString();
  }

  /** A number that a double holds exactly as given, also where it is whole and large. */
  public static String number(double value) {
    String digits = Decimals.exact(value);
    return digits.matches("-?\\d{16,}") ? digits + ".0" : digits;
  }

  /** The words of a subframe, in braces. */
  public static String words(int[] words) {
    return Arrays.stream(words)
        .mapToObj(word -> "0x" + HexFormat.of().withUpperCase().toHexDigits(word))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
