package io.lnavkit.text;

import io.lnavkit.gnss.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads latitudes and longitudes as people type them. */
public final class Angles {
  private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?|[.,]\\d+)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW]?) ?([+-]?) ?"
              + PART
              + "(?: ?[\u00B0: -] ?"
              + PART
              + "(?: ?[': -] ?"
              + PART
              + " ?\"?| ?')?| ?\u00B0)? ?([NSEW]?)");
  private static final Pattern LETTER_UNITS =
      Pattern.compile("(\\d) ?[dD] ?(\\d+) ?[mM] ?([\\d.,]+) ?s");

  private Angles() {}

  /**
   * An angle in degrees, north and east positive, with the letter that it was given, or a space.
   */
  public record Angle(double degrees, char letter) {}

  /**
   * Reads {@code 36.4}, {@code 36,4 N}, {@code S33 52.1}, {@code 127:24:00E} and the same with the
   * signs for degrees, minutes and seconds.
   */
  public static Angle parse(String text, String what) {
    String plain = plain(text);
    Matcher angle = ANGLE.matcher(plain);
    if (!angle.matches()) {
      if (plain.isEmpty() || plain.matches("[+-]?[\\d.]+(E[+-]?\\d+)?")) {
        return new Angle(Decimals.parse(plain, what), ' ');
      }
      throw wrong(text, what, "Write it as 36.4, -33.87, 36.4 N or 36 24 00 N.");
    }
    String letter = angle.group(1) + angle.group(6);
    if (letter.length() > 1 || (!letter.isEmpty() && angle.group(2).equals("-"))) {
      throw wrong(text, what, "Give one letter, or a sign and no letter.");
    }
    double degrees = 0;
    for (int part = 0; part < 3 && angle.group(3 + part) != null; part++) {
      double value = Double.parseDouble(angle.group(3 + part).replace(',', '.'));
      if ((part > 0 && value >= 60)
          || (part < 2 && angle.group(4 + part) != null && value % 1 != 0)) {
        throw wrong(
            text, what, "Minutes and seconds are under 60, and only the last part has decimals.");
      }
      degrees += value / Math.pow(60, part);
    }
    boolean negative = angle.group(2).equals("-") || letter.equals("S") || letter.equals("W");
    return new Angle(negative ? 0 - degrees : degrees, letter.isEmpty() ? ' ' : letter.charAt(0));
  }

  /** With one sign for each unit, in place of those of word processors and of Korean. */
  private static String plain(String text) {
    return LETTER_UNITS
        .matcher(text)
        .replaceAll("$1 $2 $3")
        .replaceAll("[\u00BA\u02DA\uB3C4]|(?i)deg(rees?)?|(?<=\\d)[dD]", "\u00B0")
        .replaceAll("[\u2032\u2018\u2019\u00B4`\uBD84]|(?<=\\d)m", "'")
        .replaceAll("[\u2033\u201C\u201D\uCD08]|''", "\"")
        .replaceAll("[\u2212\u2013]", "-")
        .replaceAll("\\h+", " ")
        .strip()
        .toUpperCase(Locale.ROOT);
  }

  private static BadInputException wrong(String text, String what, String remedy) {
    return new BadInputException(
        what + " is '" + Decimals.excerpt(text.strip()) + "', which is not an angle. " + remedy);
  }
}
