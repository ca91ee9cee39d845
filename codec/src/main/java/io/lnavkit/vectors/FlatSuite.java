package io.lnavkit.vectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.format.source.CText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cases as one CSV file and one C header, for firmware that has no JSON parser. A nested value
 * has its path as its key, such as {@code raw.uraIndex} or {@code findings.0.code}.
 */
final class FlatSuite {
  private static final List<String> PARTS = List.of("input", "expected", "alternative");
  private static final Set<String> COLUMNS =
      Set.of("name", "operation", "result", "flags", "clause", "comment");

  private static final String START =
      """
      /* The test vectors of lnavkit. docs/vectors.md says what each operation and result means. */
      #ifndef LNAVKIT_SUITE_H
      #define LNAVKIT_SUITE_H

      #include <stdint.h>

      /* A list of these ends with a key of 0. */
      typedef struct {
        const char *key;
        const char *text; /* 0 for a number; true is 1 and false is 0 */
        double number;
      } lnavkit_item;

      typedef struct {
        const char *name;
        const char *system;
        const char *operation;
        const char *result;
        const char *flags;
        int word_count; /* the item "words" of the input, or else of what is expected, as numbers */
        const uint32_t *words;
        const lnavkit_item *input;
        const lnavkit_item *expected;
        const lnavkit_item *alternative;
        const lnavkit_item *options; /* field, tolerance, optionalOffsets and context */
      } lnavkit_case;

      #define LNAVKIT_ITEMS(...) (const lnavkit_item[]){__VA_ARGS__ {0, 0, 0}}

      static const lnavkit_case lnavkit_cases[] = {
      """;

  private static final Pattern PLAIN = Pattern.compile("[ -~&&[^,;=\"]]*");

  private FlatSuite() {}

  /** The three parts of a case and its options, each by path. */
  private static List<Map<String, JsonElement>> parts(Case each) {
    JsonObject options = new JsonObject();
    each.json()
        .asMap()
        .forEach(
            (key, value) -> {
              if (!PARTS.contains(key) && !COLUMNS.contains(key)) {
                options.add(key, value);
              }
            });
    List<Map<String, JsonElement>> parts = new ArrayList<>();
    PARTS.forEach(key -> parts.add(items(each.json().getAsJsonObject(key))));
    parts.add(items(options));
    return parts;
  }

  private static Map<String, JsonElement> items(@Nullable JsonObject part) {
    Map<String, JsonElement> items = new LinkedHashMap<>();
    if (part != null) {
      part.asMap().forEach((key, value) -> flatten(key, value, items));
    }
    return items;
  }

  /** A list gives its length too, so that an empty one is not lost. */
  private static void flatten(String path, JsonElement value, Map<String, JsonElement> items) {
    if (value instanceof JsonObject object) {
      object.asMap().forEach((key, member) -> flatten(path + "." + key, member, items));
    } else if (value instanceof JsonArray array) {
      items.put(path + ".count", new JsonPrimitive(array.size()));
      IntStream.range(0, array.size()).forEach(i -> flatten(path + "." + i, array.get(i), items));
    } else {
      items.put(path, value.isJsonNull() ? new JsonPrimitive("null") : value);
    }
  }

  /** No cell holds a comma or a quotation mark, so a line can be split at its commas. */
  static String csv(List<Case> cases) {
    StringBuilder text =
        new StringBuilder(
            "name,system,operation,result,flags,input,expected,alternative,options\n");
    for (Case each : cases) {
      text.append(head(each).map(FlatSuite::plain).collect(Collectors.joining(",")));
      for (Map<String, JsonElement> items : parts(each)) {
        StringJoiner cell = new StringJoiner(";", ",", "");
        items.forEach((key, value) -> cell.add(plain(key) + "=" + plain(value.getAsString())));
        text.append(cell);
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static Stream<String> head(Case each) {
    return Stream.of(
        each.name(),
        each.system(),
        each.operation(),
        each.result(),
        String.join(" ", each.flags()));
  }

  private static String plain(String text) {
    if (!PLAIN.matcher(text).matches()) {
      throw new IllegalStateException("The flat suite cannot hold " + text);
    }
    return text;
  }

  static String header(List<Case> cases) {
    StringBuilder text = new StringBuilder(START);
    for (Case each : cases) {
      List<Map<String, JsonElement>> parts = parts(each);
      JsonElement given = parts.get(0).getOrDefault("words", parts.get(1).get("words"));
      String[] hex = given == null ? new String[0] : given.getAsString().split(" ", -1);
      int[] words = Stream.of(hex).mapToInt(HexFormat::fromHexDigits).toArray();
      text.append(head(each).map(CText::string).collect(Collectors.joining(", ", "{", ", ")))
          .append(
              words.length == 0
                  ? "0, 0"
                  : words.length + ", (const uint32_t[])" + CText.words(words));
      for (Map<String, JsonElement> items : parts) {
        text.append(", LNAVKIT_ITEMS(");
        items.forEach(
            (key, item) -> text.append("{" + CText.string(key) + "," + value(item) + "},"));
        text.append(")");
      }
      text.append("},\n");
    }
    return text + "};\n\n#define LNAVKIT_CASE_COUNT " + cases.size() + "\n\n#endif\n";
  }

  private static String value(JsonElement item) {
    JsonPrimitive value = item.getAsJsonPrimitive();
    if (value.isString()) {
      return CText.string(value.getAsString()) + ",0";
    }
    return "0,"
        + (value.isBoolean()
            ? value.getAsBoolean() ? "1" : "0"
            : CText.number(value.getAsDouble()));
  }
}
