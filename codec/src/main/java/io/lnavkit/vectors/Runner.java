package io.lnavkit.vectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Slot;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts cases to an implementation, after asking what it supports. */
public final class Runner {
  /**
   * The systems of the first releases. An adapter of that time takes any other for one of these.
   */
  private static final Set<String> FIRST_SYSTEMS =
      Set.of("gps", "qzss", "wad-rnss", "navic", "beidou", "gps-cnav", "galileo", "glonass");

  /** A value is right within this part of its step. */
  private static final double OF_A_STEP = 0.01;

  private final Implementation implementation;
  private final JsonObject hello;
  private final Set<String> omitted;

  /** Says once that hello got no answer, as soon as a case gets one. */
  private Runnable answered = () -> {};

  public Runner(Implementation implementation, Notes notes) {
    this.implementation = implementation;
    JsonObject reply = new JsonObject();
    try {
      reply =
          implementation.answer(Json.of("operation", "hello", "protocol", Suite.FORMAT_VERSION));
    } catch (Implementation.Failure e) {
      answered =
          () ->
              notes.warning(
                  "The program did not answer hello, so it gets every case. " + e.getMessage());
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

  /**
   * An adapter of the first releases was never sent another system, nor an ID that names no layout.
   */
  private static boolean suitsFirstAdapters(Case testCase) {
    return !layout(testCase).matches("unknownSubframe|.*Unknown")
        && (FIRST_SYSTEMS.contains(testCase.system())
            || SignalList.all().stream().map(Groups::key).noneMatch(testCase.system()::equals));
  }

  private boolean supports(Case testCase) {
    return supports("operations", testCase.operation())
        && supports("systems", testCase.system())
        && (hello.has("systems")
            || supports("operations", "dataset")
            || suitsFirstAdapters(testCase));
  }

  /**
   * A key is omitted everywhere, or for the system or the layout that stands before it with a dot.
   */
  private Predicate<String> omitted(Case testCase) {
    String layout = layout(testCase);
    return key ->
        omitted.contains(key)
            || omitted.contains(testCase.system() + "." + key)
            || omitted.contains(layout + "." + key);
  }

  private static String layout(Case testCase) {
    return Stream.of("expected", "input")
        .map(part -> testCase.json().getAsJsonObject(part).get("layout"))
        .filter(JsonPrimitive.class::isInstance)
        .map(JsonElement::getAsString)
        .findFirst()
        .orElse("");
  }

  public Outcome run(Case testCase) {
    if (!supports(testCase)
        || (testCase.json().has("field")
            && omitted(testCase).test(Comparison.stem(testCase.text("field"))))) {
      return new Outcome(testCase, true, List.of(), Set.of());
    }
    JsonObject reply;
    try {
      reply = implementation.answer(testCase.request());
    } catch (Implementation.Failure e) {
      return new Outcome(
          testCase, false, List.of(Difference.noReply(String.valueOf(e.getMessage()))), Set.of());
    }
    answered.run();
    answered = () -> {};
    if (new JsonPrimitive(true).equals(reply.get("unsupported"))) {
      return new Outcome(testCase, true, List.of(), Set.of());
    }
    boolean refused = new JsonPrimitive(false).equals(reply.get("valid"));
    if (refused != testCase.result().equals("invalid")) {
      return new Outcome(
          testCase,
          false,
          testCase.result().equals("acceptable")
              ? List.of()
              : List.of(
                  new Difference("valid", new JsonPrimitive(refused), new JsonPrimitive(!refused))),
          Set.of("valid"));
    }
    return compare(testCase, reply);
  }

  private Outcome compare(Case testCase, JsonObject reply) {
    JsonObject json = testCase.json();
    if (json.has("optionalOffsets") && reply.get("offsets") instanceof JsonArray offsets) {
      offsets.asList().removeAll(json.getAsJsonArray("optionalOffsets").asList());
    }
    double given = json.has("tolerance") ? json.get("tolerance").getAsDouble() : 0;
    ToDoubleFunction<String> step = steps(testCase);
    Function<String, Comparison> with =
        part ->
            new Comparison(omitted(testCase), path -> given + OF_A_STEP * step.applyAsDouble(path))
                .of("", json.get(part), reply);
    Comparison comparison = with.apply("expected");
    List<Difference> wrong = new ArrayList<>(comparison.differences());
    if (json.has("alternative")) {
      // An alternative stands for the whole answer only if it names its layout.
      Comparison other = with.apply("alternative");
      boolean whole =
          other.differences().isEmpty()
              && !other.isEmpty()
              && (json.getAsJsonObject("alternative").has("layout")
                  || json.getAsJsonObject("alternative").has("dataSets"));
      wrong.removeIf(difference -> whole || other.agreesAt(difference.path()));
    }
    return new Outcome(testCase, comparison.isEmpty(), wrong, comparison.keys());
  }

  /** Gives the step of the field at a path of the reply, or 0 if it is no field's value. */
  private static ToDoubleFunction<String> steps(Case testCase) {
    if (testCase.operation().equals("almanac")) {
      return path -> path.equals("e") ? 0x1p-21 : 0x1p-19;
    }
    SignalSpec signal =
        Case.signal(testCase.system(), testCase.json().getAsJsonObject("input")).orElse(null);
    if (signal == null) {
      return path -> 0;
    }
    String key = layout(testCase);
    List<Field> fields =
        key.isEmpty()
            ? Stream.of(Parameter.values())
                .map(signal.shapes()::slot)
                .filter(Objects::nonNull)
                .map(Slot::field)
                .toList()
            : signal.family().layouts().stream()
                .filter(layout -> layout.key().equals(key))
                .flatMap(layout -> layout.fields().stream())
                .toList();
    Map<String, Double> steps = new HashMap<>();
    fields.forEach(field -> steps.put("values." + field.key(), field.stepSize()));
    return path -> steps.getOrDefault(path, 0.0);
  }
}
