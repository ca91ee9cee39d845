package io.lnavkit.format.rinex;

import io.lnavkit.gnss.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of a header line by their form, since writers put them in other columns than
 * the format says.
 */
final class HeaderNumbers {
  /**
   * Numbers may touch. An exponent then has two digits, and Fortran writes one of three without its
   * letter.
   */
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\s*([+-]?(?:\\d+\\.\\d*|\\.\\d+)(?:[eEdD][+-]?(?:\\d{1,4}(?=[\\s+-]|$)|\\d\\d)|[+-]\\d{3}(?=[\\s+-]|$)|(?=[\\s+-]|$))|[+-]?\\d+(?![\\d.,]|[eEdD][+-]?\\d))");

  private HeaderNumbers() {}

  /** The numbers with which the text starts, at least {@code least} and at most {@code most}. */
  static List<Double> of(String text, int least, int most) {
    List<Double> numbers = new ArrayList<>();
    Matcher number = NUMBER.matcher(text);
    while (numbers.size() < most && number.lookingAt()) {
      numbers.add(Block.parse(number.group(1), "Value " + (numbers.size() + 1)));
      number.region(number.end(), text.length());
    }
    if (numbers.size() < least) {
      throw new BadInputException(
          "Value " + (numbers.size() + 1) + " is missing or is not a number.");
    }
    return numbers;
  }
}
