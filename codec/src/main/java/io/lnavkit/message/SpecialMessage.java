package io.lnavkit.message;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.text.Decimals;
import java.util.List;

/** The text of the special message page: up to 22 characters, or for NavIC blocks of 25. */
public record SpecialMessage(GnssSystem system, String text) implements SystemData {
  private static final char DEGREE_SIGN = '\u00B0';
  private static final char DEGREE_CODE = '\u00F8';

  /** The characters of a page, trailing spaces included. */
  public static String textOf(Subframe page) {
    StringBuilder text = new StringBuilder();
    for (Field field : characters(page.layout())) {
      text.append(swapDegree((char) page.raw(field)));
    }
    return text.toString();
  }

  /** Sets the characters of a page, padded with spaces. */
  public static SubframeBuilder write(String text, SubframeBuilder page, Layout layout) {
    List<Field> fields = characters(layout);
    if (text.length() > fields.size() || text.chars().anyMatch(code -> code > 0xFF)) {
      throw new BadInputException(
          "A special message holds up to "
              + fields.size()
              + " Latin-1 characters, not '"
              + Decimals.excerpt(text)
              + "'.");
    }
    for (int i = 0; i < fields.size(); i++) {
      page.raw(fields.get(i), i < text.length() ? swapDegree(text.charAt(i)) : ' ');
    }
    return page;
  }

  private static List<Field> characters(Layout layout) {
    return layout.body().stream().filter(field -> field.key().startsWith("text[")).toList();
  }

  /** The degree sign is sent as 0xF8. Swapping the two keeps every other code as in Latin-1. */
  private static char swapDegree(char code) {
    return code == DEGREE_SIGN ? DEGREE_CODE : code == DEGREE_CODE ? DEGREE_SIGN : code;
  }
}
