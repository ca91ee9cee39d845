package io.lnavkit.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lnavkit.gnss.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads and writes numbers. {@code Double.toString} will not do: its digits changed in Java 19. */
public final class Decimals {
  /** Of {@link #powerOfTen}. */
  public static final int LARGEST_POWER = 60;

  private static final class Powers {
    static final double[] OF_TEN = new double[2 * LARGEST_POWER + 1];

    static {
      for (int i = 0; i < OF_TEN.length; i++) {
        OF_TEN[i] = Double.parseDouble("1e" + (i - LARGEST_POWER));
      }
    }

    private Powers() {}
  }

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
    int plain = text.isEmpty() || text.length() > 9 ? -1 : 0;
    for (int i = 0; i < text.length() && plain >= 0; i++) {
      int digit = text.charAt(i) - '0';
      plain = digit >= 0 && digit <= 9 ? 10 * plain + digit : -1;
    }
    if (plain >= 0) {
      return plain;
    }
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

  /** The nearest double. */
  public static double powerOfTen(int exponent) {
    return Powers.OF_TEN[exponent + LARGEST_POWER];
  }

  /** Such as {@code -1.250E-07}. */
  public static String scientific(double value, int decimals) {
    byte[] text = new byte[decimals + 8];
    int start = scientific(value, decimals, text, text.length);
    return new String(text, start, text.length - start, US_ASCII);
  }

  /**
   * Writes the same so that it ends before this index, and returns where it starts. There may be up
   * to 17 decimals.
   */
  public static int scientific(double value, int decimals, byte[] text, int end) {
    double size = Math.abs(value);
    // log10(2) is 1233 / 4096, so this is the exponent or one less.
    int exponent = size == 0 ? 0 : (Math.getExponent(size) * 1233) >> 12;
    if (decimals <= 12 && Math.abs(exponent) < 40) {
      exponent += size >= powerOfTen(exponent + 1) ? 1 : 0;
      double scaled = size * powerOfTen(decimals - exponent);
      long digits = Math.round(scaled);
      // The product is off by under 0.003, which can matter only near a tie or a power of ten.
      if (size == 0
          || (Math.abs(scaled - (double) digits) < 0.497
              && scaled >= powerOfTen(decimals)
              && scaled < powerOfTen(decimals + 1) - 1)) {
        return scientific(value < 0, digits, decimals, exponent, text, end);
      }
    }
    if (!Double.isFinite(size)) {
      throw new BadInputException("A value of the input is too large for any navigation message.");
    }
    BigDecimal rounded = new BigDecimal(size).round(new MathContext(decimals + 1));
    exponent = size == 0 ? 0 : rounded.precision() - 1 - rounded.scale();
    return scientific(
        value < 0,
        rounded.scaleByPowerOfTen(decimals - exponent).longValueExact(),
        decimals,
        exponent,
        text,
        end);
  }

  private static int scientific(
      boolean negative, long digits, int decimals, int exponent, byte[] text, int end) {
    int at = end - (Math.abs(exponent) < 100 ? 2 : 3);
    lastDigits(Math.abs(exponent), text, at, end);
    text[--at] = (byte) (exponent < 0 ? '-' : '+');
    text[--at] = 'E';
    long first = lastDigits(digits, text, at - decimals, at);
    at -= decimals;
    if (decimals > 0) {
      text[--at] = '.';
    }
    text[--at] = (byte) ('0' + first);
    if (negative) {
      text[--at] = '-';
    }
    return at;
  }

  /** Fills the range with the last digits of a number, and returns the others. */
  private static long lastDigits(long number, byte[] text, int from, int end) {
    long rest = number;
    for (int at = end - 1; at >= from; at--) {
      long higher = rest / 10;
      text[at] = (byte) ('0' + rest - 10 * higher);
      rest = higher;
    }
    return rest;
  }

  /** Right-aligned in a column. */
  public static String pad(Object text, int width) {
    String value = text.toString();
    return value.length() >= width ? value : " ".repeat(width - value.length()).concat(value);
  }

  /** Such as "1 record" or "2 records". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /**
   * So many steps. A step that is no whole number and no power of two, such as 0.3, would give
   * 0.8999999999999999 as a product of doubles.
   */
  public static double multiple(long count, double step) {
    return step == Math.rint(step) || step == Math.scalb(1.0, Math.getExponent(step))
        ? (double) count * step
        : new BigDecimal(exact(step)).multiply(BigDecimal.valueOf(count)).doubleValue();
  }
}
