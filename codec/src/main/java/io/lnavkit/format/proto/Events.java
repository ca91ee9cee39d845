package io.lnavkit.format.proto;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.SigmaTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an event of a scenario or of the command line. */
public final class Events {
  private static final int MOST_EVENTS = 1000;

  private Events() {}

  static List<Event> of(List<io.lnavkit.spec.Scenario.Event> entries) {
    Limits.check(entries.size(), MOST_EVENTS, "events");
    List<Event> events = new ArrayList<>();
    for (io.lnavkit.spec.Scenario.Event entry : entries) {
      try {
        events.add(event(entry, null));
      } catch (BadInputException e) {
        throw e.at("events[" + events.size() + "]");
      }
    }
    return events;
  }

  /**
   * The JSON object of a scenario's event, or its keys as {@code at=+250s,sv=K05,uraIndex=9}. A key
   * alone is true.
   *
   * @param tables reads the file that {@code sigmas=FILE} names
   */
  public static Event parse(String text, Function<String, SigmaTable> tables) {
    try {
      JsonObject json = text.strip().startsWith("{") ? Json.object(text) : pairs(text);
      SigmaTable table =
          json.get("sigmas") instanceof JsonPrimitive name
              ? tables.apply(name.getAsString())
              : null;
      if (table != null) {
        json.remove("sigmas");
      }
      io.lnavkit.spec.Scenario.Event.Builder message = io.lnavkit.spec.Scenario.Event.newBuilder();
      ProtoJson.merge(json.toString(), message);
      return event(message.build(), table);
    } catch (BadInputException e) {
      throw e.at("The event '" + Decimals.excerpt(text) + "'");
    }
  }

  private static JsonObject pairs(String text) {
    JsonObject json = new JsonObject();
    for (String pair : text.replaceFirst("^\\s*(upload|alert):", "$1,").split(",", -1)) {
      String[] parts = pair.split("=", 2);
      String key = parts[0].strip();
      String value = parts.length == 1 ? "true" : parts[1].strip();
      if (json.has(key)) {
        throw new BadInputException(Decimals.excerpt(key) + " is given twice.");
      }
      boolean flag = key.equals("alert") || key.equals("upload");
      json.addProperty(
          key, flag && value.matches("[01]") ? Boolean.toString(value.equals("1")) : value);
    }
    return json;
  }

  private static Event event(io.lnavkit.spec.Scenario.Event entry, @Nullable SigmaTable table) {
    boolean sigmas = table != null || entry.getSigmasCount() > 0;
    if (entry.getAt().isEmpty()) {
      throw new BadInputException("at is missing. Give a time, or an offset such as +250s.");
    }
    Members.requireOneAccuracy(entry.hasUraIndex(), sigmas, entry.hasUraMetres());
    if (!(entry.hasUraIndex()
        || entry.hasUraMetres()
        || sigmas
        || entry.hasHealth()
        || entry.hasAlert()
        || entry.hasClockStepSeconds()
        || entry.getUpload())) {
      throw new BadInputException(
          "It changes nothing. Give uraIndex, uraMetres, sigmas, health, alert, clockStepSeconds or"
              + " upload.");
    }
    Event event = Event.at(entry.getAt());
    if (entry.hasUraIndex()) {
      event = event.withUra(UraSettings.NONE.withOwnIndex(entry.getUraIndex()));
    } else if (entry.hasUraMetres()) {
      event = event.withUra(UraSettings.NONE.withMetres(entry.getUraMetres()));
    } else if (table != null) {
      event = event.withUra(UraSettings.NONE.withSigmas(table::of));
    } else if (sigmas) {
      SigmaSeries series = Members.series(entry.getSigmasList());
      event = event.withUra(UraSettings.NONE.withSigmas(any -> series));
    }
    event = entry.getSv().isEmpty() ? event : event.withSatellites(entry.getSv().split("[+,]", -1));
    event = entry.hasHealth() ? event.withHealth(entry.getHealth()) : event;
    event = entry.hasAlert() ? event.withAlert(entry.getAlert()) : event;
    event = entry.hasClockStepSeconds() ? event.withClockStep(entry.getClockStepSeconds()) : event;
    return entry.getUpload() ? event.withUpload() : event;
  }
}
