package io.lnavkit.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.lnavkit.bits.Field;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GpsTime;
import java.util.List;
import java.util.Set;

/** The other answers to {@code decode} and {@code dataset} that no clause forbids. */
final class Alternatives {
  private static final Set<String> EPOCHS =
      Set.of(
          "toe", "toc", "top", "toa", "tot", "gnssTot", "teop", "tod", "topD", "t0g", "tow", "sow");

  private Alternatives() {}

  /** Adds them to a case that expects the values of these fields. */
  static void add(Group.Draft draft, List<Field> fields) {
    JsonObject expected = draft.json().getAsJsonObject("expected").getAsJsonObject("values");
    JsonObject values = new JsonObject();
    JsonObject raw = new JsonObject();
    String comment = "";
    for (Field field : fields) {
      double value = expected.get(field.key()).getAsDouble();
      if (EPOCHS.contains(field.key()) && value >= GpsTime.SECONDS_PER_WEEK) {
        values.add(field.key(), Json.element(value % GpsTime.SECONDS_PER_WEEK));
        raw.add(
            field.key(),
            Json.element(Math.floor(value % GpsTime.SECONDS_PER_WEEK / field.stepSize())));
        if (field.key().equals("tow") && expected.has("week")) {
          JsonElement next = Json.element(expected.get("week").getAsInt() + 1);
          values.add("week", next);
          raw.add("week", next);
        }
        comment =
            field.name()
                + " lies beyond the week. A decoder that keeps a date folds it into the week.";
      } else if (field.key().matches("tgd|isc.+")
          && field.width() == 13
          && value == field.value(field.minRaw())) {
        values.addProperty(field.key(), 0);
        comment =
            "Before revision N, IS-GPS-200 had this value of "
                + field.name()
                + " as not available.";
      }
    }
    if (!values.isEmpty()) {
      draft.acceptable(
          comment,
          raw.isEmpty() ? Json.of("values", values) : Json.of("raw", raw, "values", values));
    }
  }
}
