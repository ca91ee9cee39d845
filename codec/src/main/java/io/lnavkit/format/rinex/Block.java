package io.lnavkit.format.rinex;

import io.lnavkit.format.io.Columns;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines of one record, read by column: an epoch and three numbers, then four numbers a line.
 *
 * @param indent 3 in version 2, and 4 otherwise
 * @param terminated whether the last line has a line end; one without may be cut off
 */
record Block(List<String> lines, int indent, boolean terminated) {
  static final int WIDTH = 19;
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)(?=[+-]\\d{3}$)");

  /** Throws a {@link BadInputException} unless the record is whole. */
  void requireLines(int count) {
    if (lines.size() != count) {
      throw new BadInputException(
          "The record has "
              + Decimals.count(lines.size(), "line")
              + ", not "
              + count
              + (lines.size() < count ? "; it is cut off." : "."));
    }
  }

  GpsTime epoch() {
    // Version 2 gives the second a decimal. No clock drifts by a step in half a second.
    return GpsTime.of(Columns.epoch(Columns.at(lines.get(0), indent - 1, indent + WIDTH), 0.5));
  }

  /** The text of a field, counted from 0 after the epoch. */
  String text(int field) {
    int from = indent + (field + 1) % 4 * WIDTH;
    return Columns.at(lines.get((field + 1) / 4), from, from + WIDTH);
  }

  boolean isBlank(int field) {
    return text(field).isEmpty();
  }

  double number(int field, String what) {
    String text = text(field);
    int line = (field + 1) / 4;
    boolean filled = lines.get(line).length() >= indent + ((field + 1) % 4 + 1) * WIDTH;
    // What is left of a cut or shifted number is often a number too.
    boolean shortExponent = text.length() > 3 && Character.isLetter(text.charAt(text.length() - 3));
    if (!text.isEmpty()
        && ((!filled && !terminated && line == lines.size() - 1)
            || (shortExponent && text.length() >= WIDTH - 2))) {
      throw new BadInputException(
          what + " is '" + Decimals.excerpt(text) + "', which is cut off or out of its column.");
    }
    return parse(text, what);
  }

  /** Fortran leaves the letter out of an exponent of three digits. */
  static double parse(String text, String what) {
    boolean bare = text.length() > 4 && "+-".indexOf(text.charAt(text.length() - 4)) >= 0;
    return Decimals.parse(bare ? FORTRAN_EXPONENT.matcher(text).replaceFirst("E") : text, what);
  }
}
