package io.lnavkit.vectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a reply against what a case expects. A reply may say more, but may leave out only what it
 * has declared.
 */
final class Comparison {
  /** Far below a step of any field, and above the error of a conversion from radians. */
  private static final double RELATIVE = 1e-12;

  private final Set<String> omitted;
  private final double tolerance;
  private final List<String> differences = new ArrayList<>();
  private int compared;

  Comparison(Set<String> omitted, double tolerance) {
    this.omitted = omitted;
    this.tolerance = tolerance;
  }

  /** The key without the index of a list element. */
  static String stem(String key) {
    return key.indexOf('[') < 0 ? key : key.substring(0, key.indexOf('['));
  }

  List<String> differences() {
    return differences;
  }

  /** Whether the implementation has declared all that the case asks for as left out. */
  boolean isEmpty() {
    return compared == 0;
  }

  Comparison of(String path, JsonElement expected, @Nullable JsonElement actual) {
    if (expected instanceof JsonObject object && actual instanceof JsonObject given) {
      for (String key : object.keySet()) {
        if (given.has(key) || !omitted.contains(stem(key))) {
          of((path.isEmpty() ? "" : path + ".") + key, object.get(key), given.get(key));
        }
      }
    } else if (expected instanceof JsonArray wanted
        && actual instanceof JsonArray given
        && path.equals("findings")) {
      // A checker may find more than the case names.
      for (JsonElement finding : wanted) {
        check(
            given.asList().stream().anyMatch(found -> agree(finding, found)), path, finding, given);
      }
    } else if (expected instanceof JsonArray wanted
        && actual instanceof JsonArray given
        && wanted.size() == given.size()
        && !wanted.isEmpty()) {
      IntStream.range(0, wanted.size())
          .forEach(i -> of(path + "[" + i + "]", wanted.get(i), given.get(i)));
    } else if (expected instanceof JsonPrimitive wanted
        && actual instanceof JsonPrimitive given
        && wanted.isNumber()
        && given.isNumber()) {
      check(
          Math.abs(wanted.getAsDouble() - given.getAsDouble())
              <= tolerance + RELATIVE * Math.abs(wanted.getAsDouble()),
          path,
          expected,
          actual);
    } else {
      check(
          actual != null
              && (path.equals("words")
                  ? expected.toString().equalsIgnoreCase(actual.toString())
                  : expected.equals(actual)),
          path,
          expected,
          actual);
    }
    return this;
  }

  private boolean agree(JsonElement expected, JsonElement actual) {
    return new Comparison(omitted, 0).of("", expected, actual).differences.isEmpty();
  }

  private void check(
      boolean agrees, String path, JsonElement expected, @Nullable JsonElement actual) {
    compared++;
    if (!agrees) {
      differences.add(
          path
              + ": expected "
              + brief(expected)
              + ", got "
              + (actual == null ? "nothing" : brief(actual)));
    }
  }

  private static String brief(JsonElement value) {
    String text = value.toString();
    return text.length() > 200 ? text.substring(0, 200) + "..." : text;
  }
}
