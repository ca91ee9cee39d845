package io.lnavkit.cli.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import io.lnavkit.cli.console.Table;
import io.lnavkit.format.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * What {@code ura protect} shows, for one user, an area or both.
 *
 * @param settings the span and the assumptions, in words
 */
public record ProtectionReport(
    String settings, @Nullable UserLevels user, @Nullable Availability area) {

  public String text() {
    String epochs = user == null || area != null ? "" : "\n" + user.table().text();
    return head("\n" + epochs) + (area == null ? "" : area.text());
  }

  /** The grid if there is one, else the epochs; the user's summary stands in the comments above. */
  public String csv() {
    return Table.comments(head(""))
        + (area != null ? area.table() : requireNonNull(user).table()).csv();
  }

  public String json() {
    JsonObject json = Json.of("caveat", UserLevels.CAVEAT, "settings", settings);
    if (user != null) {
      json.add("summary", Json.element(user.summary().json()));
      json.add("epochs", Json.element(user.table().json()));
    }
    if (area != null) {
      json.add("area", Json.element(area.table().json()));
    }
    return json + "\n";
  }

  public String html(String inputs) {
    Page page = new Page("Protection levels: " + inputs);
    page.warning(UserLevels.CAVEAT);
    page.paragraph(settings);
    if (user != null) {
      page.section(
          "Over time",
          "A protection level bounds the error of the position. The fault-free one trusts every"
              + " satellite; ARAIM's allows for faults that the receiver does not detect.");
      user.addTo(page);
    }
    if (area != null) {
      area.addTo(page, user == null ? null : user.site());
    }
    return page.html();
  }

  /** The caveat, the settings, this text and then the user's summary. */
  private String head(String between) {
    String summary = user == null ? "" : "\nAt " + user.place() + ":\n" + user.summary().text();
    return UserLevels.CAVEAT + "\n" + settings + between + summary;
  }
}
