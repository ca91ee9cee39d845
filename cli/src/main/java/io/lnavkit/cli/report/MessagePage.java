package io.lnavkit.cli.report;

import com.google.gson.JsonArray;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.Notes;
import io.lnavkit.message.TimedSubframe;
import java.util.List;

/** The page of {@code explain}: each message as its bits, coloured by field. */
public final class MessagePage {
  /** A browser is slow to draw more. */
  private static final int MOST_MESSAGES = 500;

  private final Pictures pictures = new Pictures();
  private final JsonArray shown = new JsonArray();
  private long count;

  public void add(TimedSubframe timed) {
    if (count++ < MOST_MESSAGES) {
      shown.add(pictures.message(timed, List.of()));
    }
  }

  public String html(List<String> inputs, Notes notes) {
    Page page = new Page("Messages: " + Page.names(inputs));
    page.paragraph(
        "Each box is a field, with the bits in the order of their numbers. A red line lies under"
            + " what a failed check covers, and a suspect bit is white on red.");
    if (count > MOST_MESSAGES) {
      String text =
          "The page draws the first "
              + MOST_MESSAGES
              + " of "
              + count
              + " messages. Choose fewer with --sv, --subframe or --damaged.";
      page.warning(text);
      notes.warning(text);
    }
    return page.html(pictures.addTo(Json.of("shown", shown)), "message");
  }
}
