package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.text.Decimals;
import java.util.Optional;

/**
 * The characters that GPS sends in a text, in LNAV and in CNAV (IS-GPS-200N 20.3.3.5.1.8,
 * 30.3.3.9).
 */
public final class Characters {
  private static final String LEGAL = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.'/:\"\u00B0";

  private Characters() {}

  /** Returns why GPS would not send an item, if it is a text with another character. */
  public static Optional<String> whyForeign(SystemData item) {
    return item instanceof SpecialMessage message
        ? message
            .text()
            .codePoints()
            .filter(code -> LEGAL.indexOf(code) < 0)
            .mapToObj(Characters::describe)
            .findFirst()
        : Optional.empty();
  }

  /** Reports the first other character in a page of text. */
  public static void inspect(Subframe page, String clause, Findings report) {
    String text = SpecialMessage.textOf(page);
    for (int at = 0; at < text.length(); at++) {
      if (LEGAL.indexOf(text.charAt(at)) < 0) {
        Field field = page.layout().field("text[" + at + "]");
        report
            .under(clause, Severity.WARNING)
            .about(field, page, Code.UNEXPECTED_VALUE, describe(text.charAt(at)));
        return;
      }
    }
  }

  private static String describe(int foreign) {
    return "The special message holds the character '"
        + Decimals.excerpt(Character.toString(foreign))
        + "'. GPS sends only A-Z, 0-9, space, + - . ' / : \" and the degree sign.";
  }
}
