package io.lnavkit.format.io;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;

/** Reads the fixed columns of RINEX, SP3 and ANTEX. */
public final class Columns {
  private Columns() {}

  /**
   * The text from one index up to another, without the spaces around it; empty beyond the end of
   * the line.
   */
  public static String at(String line, int from, int to) {
    return from >= line.length() ? "" : line.substring(from, Math.min(to, line.length())).strip();
  }

  /**
   * Year, month, day, hour, minute and second, separated by spaces. A year of two digits is 1980 to
   * 2079.
   *
   * @param tolerance how far the second may lie from the whole one that it is taken for
   */
  public static LocalDateTime epoch(String text, double tolerance) {
    String[] parts = text.strip().split(" +", -1);
    try {
      if (parts.length == 6) {
        int[] values =
            Arrays.stream(parts, 0, 5)
                .mapToInt(part -> Decimals.parseInt(part, "A part of the epoch"))
                .toArray();
        double second = Decimals.parse(parts[5], "The second of the epoch");
        if (Math.abs(second - Math.rint(second)) > tolerance) {
          throw new BadInputException(
              "The epoch '" + Decimals.excerpt(text.strip()) + "' is no whole second.");
        }
        int year =
            values[0] < 80 ? values[0] + 2000 : values[0] < 100 ? values[0] + 1900 : values[0];
        // Some writers round 59.9999 up to 60.
        if (values[0] >= 0 && year >= 1970 && year < 3000 && second >= 0 && second <= 60) {
          return LocalDateTime.of(year, values[1], values[2], values[3], values[4])
              .plusSeconds(Math.round(second));
        }
      }
    } catch (DateTimeException e) {
      throw new BadInputException(
          "The epoch '" + Decimals.excerpt(text.strip()) + "' is no date.", e);
    }
    throw new BadInputException(
        "'"
            + Decimals.excerpt(text.strip())
            + "' is no epoch of year, month, day, hour, minute and second.");
  }
}
