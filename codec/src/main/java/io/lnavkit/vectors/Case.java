package io.lnavkit.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.spi.SignalSpec;
import java.util.List;
import java.util.Optional;

/** One case of a suite, as spec/vectors.schema.json defines it. */
public record Case(String system, JsonObject json) {
  public String name() {
    return json.get("name").getAsString();
  }

  public String operation() {
    return json.get("operation").getAsString();
  }

  /** {@code valid}, {@code invalid} or {@code acceptable}. */
  public String result() {
    return json.get("result").getAsString();
  }

  public List<String> flags() {
    return json.getAsJsonArray("flags").asList().stream().map(JsonElement::getAsString).toList();
  }

  /** What an implementation is sent. It holds nothing of the answer. */
  public JsonObject request() {
    JsonObject request =
        Json.of(
            "name", name(), "operation", operation(), "system", system, "input", json.get("input"));
    if (json.has("context")) {
      request.add("context", json.get("context"));
    }
    return request;
  }

  /** Returns the text of a key that a case may lack, such as its clause; else it is empty. */
  public String text(String key) {
    return json.get(key) instanceof JsonPrimitive text ? text.getAsString() : "";
  }

  /** Returns what people call the message that the case is about, such as LNAV. */
  public String family() {
    return signal(system, json.getAsJsonObject("input"))
        .map(signal -> signal.message().title())
        .orElse(system);
  }

  /** Returns the signal that a system and an input name. */
  static Optional<SignalSpec> signal(String system, JsonObject input) {
    String label = input.get("signal") instanceof JsonPrimitive named ? named.getAsString() : "";
    return SignalList.all().stream()
        .filter(
            signal ->
                Groups.key(signal).equals(system)
                    && (label.isEmpty() || signal.label().equals(label)))
        .findFirst();
  }
}
