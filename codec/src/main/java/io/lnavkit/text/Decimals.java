package io.lnavkit.text;

import io.lnavkit.gnss.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads and writes numbers. {@code Double.toString} will not do: its digits changed in Java 19. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?0{0,3}\\d{1,3})?");

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Decimals() {}

  /** A finite number with an E or D exponent or none; nothing else is taken for a number. */
  public static double parse(String text, String what) {
    String number = text.strip();
    if (NUMBER.matcher(number).matches()) {
      double value = Double.parseDouble(number.replace('D', 'E').replace('d', 'E'));
      if (Double.isFinite(value)) {
        return value;
      }
    }
    throw new BadInputException(
        what
            + (number.isEmpty()
                ? " is missing."
                : " is '" + excerpt(number) + "', which is not a number."));
  }

  public static int parseInt(String text, String what) {
    double value = parse(text, what);
    if (value != (int) value) {
      throw new BadInputException(
          what + " is " + excerpt(text.strip()) + ", which is not a whole number below 2^31.");
    }
    return (int) value;
  }

  /** As much of a user's text as fits in a message, without control characters. */
  public static String excerpt(String text) {
    return CONTROL
        .matcher(text.length() > 40 ? text.substring(0, 40) + "..." : text)
        .replaceAll("?");
  }

  /** Enough digits to read back as the same double. */
  public static String exact(double value) {
    for (int digits = 15; digits < 17; digits++) {
      String text = significant(value, digits);
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
    return significant(value, 17);
  }

  /** At most that many digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    if (value == (long) value && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : scientific(value, rounded.precision() - 1).replace('E', 'e');
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : String.valueOf(value);
  }

  /** Such as {@code -1.250E-07}. */
  public static String scientific(double value, int decimals) {
    BigDecimal rounded = new BigDecimal(Math.abs(value)).round(new MathContext(decimals + 1));
    String digits = rounded.unscaledValue().toString();
    int exponent = value == 0 ? 0 : digits.length() - 1 - rounded.scale();
    return (value < 0 ? "-" : "")
        + digits.charAt(0)
        + (decimals == 0 ? "" : ".")
        + digits.substring(1)
        + "0".repeat(decimals + 1 - digits.length())
        + (exponent < 0 ? "E-" : "E+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** Right-aligned in a column. */
  public static String pad(Object text, int width) {
    String value = text.toString();
    return " ".repeat(Math.max(0, width - value.length())) + value;
  }

  /** Such as "1 record" or "2 records". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /**
   * So many steps. A step that is no power of two, such as 0.3, would give 0.8999999999999999 as a
   * product of doubles.
   */
  public static double multiple(long count, double step) {
    return step == Math.scalb(1.0, Math.getExponent(step))
        ? (double) count * step
        : new BigDecimal(exact(step)).multiply(BigDecimal.valueOf(count)).doubleValue();
  }
}
