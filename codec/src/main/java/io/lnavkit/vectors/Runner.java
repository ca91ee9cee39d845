package io.lnavkit.vectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts cases to an implementation, after asking what it supports. */
public final class Runner {
  private final Implementation implementation;
  private final JsonObject hello;
  private final Set<String> omitted;

  public Runner(Implementation implementation, Notes notes) {
    this.implementation = implementation;
    JsonObject reply = new JsonObject();
    try {
      reply =
          implementation.answer(Json.of("operation", "hello", "protocol", Suite.FORMAT_VERSION));
    } catch (Implementation.Failure e) {
      notes.warning("The program did not answer hello, so it gets every case. " + e.getMessage());
    }
    hello = reply;
    omitted =
        hello.get("omits") instanceof JsonArray keys
            ? keys.asList().stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .collect(Collectors.toSet())
            : Set.of();
  }

  /** Warns of each operation and system in the answer to hello that none of these cases has. */
  public void warnOfUnknown(List<Case> known, Notes notes) {
    warnOfUnknown("operations", known.stream().map(Case::operation), notes);
    warnOfUnknown("systems", known.stream().map(Case::system), notes);
  }

  private void warnOfUnknown(String list, Stream<String> names, Notes notes) {
    Set<String> known = names.collect(Collectors.toCollection(TreeSet::new));
    if (hello.get(list) instanceof JsonArray items) {
      items.asList().stream()
          .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.toString())
          .filter(name -> !known.contains(name))
          .forEach(
              name ->
                  notes.warning(
                      "The answer to hello has '"
                          + Decimals.excerpt(name)
                          + "' among its "
                          + list
                          + ", which no case has. The "
                          + list
                          + " are "
                          + String.join(", ", known)
                          + "."));
    }
  }

  /** What the implementation calls itself. */
  public String name() {
    return hello.get("implementation") instanceof JsonPrimitive name
        ? Decimals.excerpt(name.getAsString())
        : "The implementation";
  }

  private boolean supports(String list, String item) {
    return !(hello.get(list) instanceof JsonArray items) || items.contains(new JsonPrimitive(item));
  }

  public Outcome run(Case testCase) {
    JsonObject json = testCase.json();
    if (!supports("operations", testCase.operation())
        || !supports("systems", testCase.system())
        || (json.has("field")
            && omitted.contains(Comparison.stem(json.get("field").getAsString())))) {
      return new Outcome(testCase, true, List.of());
    }
    JsonObject reply;
    try {
      reply = implementation.answer(testCase.request());
    } catch (Implementation.Failure e) {
      return new Outcome(testCase, false, List.of(String.valueOf(e.getMessage())));
    }
    if (new JsonPrimitive(true).equals(reply.get("unsupported"))) {
      return new Outcome(testCase, true, List.of());
    }
    boolean refused = new JsonPrimitive(false).equals(reply.get("valid"));
    if (refused != testCase.result().equals("invalid")) {
      return new Outcome(
          testCase,
          false,
          testCase.result().equals("acceptable")
              ? List.of()
              : List.of(
                  refused
                      ? "valid: expected true, got false"
                      : "valid: expected false, but the input was accepted"));
    }
    return compare(testCase, reply);
  }

  private Outcome compare(Case testCase, JsonObject reply) {
    JsonObject json = testCase.json();
    if (json.has("optionalOffsets") && reply.get("offsets") instanceof JsonArray offsets) {
      offsets.asList().removeAll(json.getAsJsonArray("optionalOffsets").asList());
    }
    double tolerance = json.has("tolerance") ? json.get("tolerance").getAsDouble() : 0;
    Comparison comparison = new Comparison(omitted, tolerance).of("", json.get("expected"), reply);
    boolean alternative =
        json.has("alternative")
            && new Comparison(omitted, tolerance)
                .of("", json.get("alternative"), reply)
                .differences()
                .isEmpty();
    return new Outcome(
        testCase, comparison.isEmpty(), alternative ? List.of() : comparison.differences());
  }
}
