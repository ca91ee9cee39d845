package io.lnavkit.vectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a reply against what a case expects. A reply may say more, but may leave out only what it
 * has declared.
 */
final class Comparison {
  /** Above the error of a conversion from radians, for a number that has no step. */
  private static final double RELATIVE = 1e-12;

  /** Holds metres of a table that went through single precision. */
  private static final double SINGLE = 2e-7;

  private final Predicate<String> omitted;
  private final ToDoubleFunction<String> tolerance;
  private final List<Difference> differences = new ArrayList<>();
  private final Set<String> compared = new HashSet<>();

  /**
   * The first function tells the keys that a reply may leave out, and the second gives the
   * tolerance at a path.
   */
  Comparison(Predicate<String> omitted, ToDoubleFunction<String> tolerance) {
    this.omitted = omitted;
    this.tolerance = tolerance;
  }

  /** The key without the index of a list element. */
  static String stem(String key) {
    return key.indexOf('[') < 0 ? key : key.substring(0, key.indexOf('['));
  }

  List<Difference> differences() {
    return differences;
  }

  /** Whether the implementation has declared all that the case asks for as left out. */
  boolean isEmpty() {
    return compared.isEmpty();
  }

  /** Returns the last key of each path that was compared. */
  Set<String> keys() {
    return compared.stream()
        .map(path -> stem(path.substring(path.lastIndexOf('.') + 1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Tells whether the reply is right at this path. */
  boolean agreesAt(String path) {
    return compared.contains(path)
        && differences.stream().noneMatch(each -> each.path().equals(path));
  }

  Comparison of(String path, JsonElement expected, @Nullable JsonElement actual) {
    if (expected instanceof JsonObject object && actual instanceof JsonObject given) {
      for (String key : object.keySet()) {
        if (given.has(key) || !omitted.test(stem(key))) {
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
              <= tolerance.applyAsDouble(path)
                  + (path.matches("(nominal|.*Bound|.*olerance|ura)Metres") ? SINGLE : RELATIVE)
                      * Math.abs(wanted.getAsDouble()),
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
    return new Comparison(omitted, path -> 0).of("", expected, actual).differences.isEmpty();
  }

  private void check(
      boolean agrees, String path, JsonElement expected, @Nullable JsonElement actual) {
    compared.add(path);
    if (!agrees) {
      differences.add(new Difference(path, expected, actual));
    }
  }
}
