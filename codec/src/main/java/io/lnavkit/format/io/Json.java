package io.lnavkit.format.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON strictly: no duplicate key, nothing after the end, and within the limits. */
public final class Json {
  public static final String NO_OBJECT = "The text must be one JSON object.";
  public static final String CUT_OFF = "The JSON is cut off.";

  private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

  private final JsonReader reader;
  private int values;

  private Json(String text) {
    reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
  }

  /** A {@link BadInputException} unless the text is one JSON object. */
  public static JsonObject object(String text) {
    Json json = new Json(text);
    try {
      JsonElement element = json.value(1);
      if (json.reader.peek() != JsonToken.END_DOCUMENT || !element.isJsonObject()) {
        throw new BadInputException(NO_OBJECT);
      }
      return element.getAsJsonObject();
    } catch (EOFException e) {
      throw new BadInputException(CUT_OFF, e);
    } catch (IOException | NumberFormatException e) {
      Matcher place = PLACE.matcher(json.reader.toString());
      String where =
          !place.find()
              ? ""
              : " at"
                  + (text.indexOf('\n') < 0 ? "" : " line " + place.group(1) + ",")
                  + " column "
                  + place.group(2);
      throw new BadInputException(malformed(where), e);
    }
  }

  /** The error for a fault of syntax at a place such as " at column 7". */
  public static String malformed(String where) {
    return "The JSON is malformed or cut off"
        + where
        + ". JSON has straight double quotes, no comments and no trailing commas.";
  }

  /** The error for a key that is repeated. */
  public static String twice(String key) {
    return "The key '" + Decimals.excerpt(key) + "' stands twice in one object.";
  }

  private JsonElement value(int depth) throws IOException {
    Limits.check(depth, Limits.JSON_DEPTH, "levels of nesting");
    Limits.check(++values, Limits.JSON_VALUES, "values in the JSON");
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> members(depth);
      case BEGIN_ARRAY -> {
        JsonArray array = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
          array.add(value(depth + 1));
        }
        reader.endArray();
        yield array;
      }
      case NUMBER -> number(reader.nextString());
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      case NULL -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
      default -> new JsonPrimitive(reader.nextString());
    };
  }

  private JsonElement number(String text) {
    // This refuses an exponent so large that arithmetic on it would never end.
    double value = Decimals.parse(text, Decimals.excerpt(reader.getPreviousPath()));
    return value == 0 && text.startsWith("-")
        ? new JsonPrimitive(-0.0)
        : new JsonPrimitive(new BigDecimal(text));
  }

  private JsonObject members(int depth) throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (object.has(key)) {
        throw new BadInputException(twice(key));
      }
      object.add(key, value(depth + 1));
    }
    reader.endObject();
    return object;
  }

  /** A number whose digits are the same on every Java version; null for one that is not finite. */
  private static JsonElement number(double value) {
    return Double.isFinite(value)
        ? new JsonPrimitive(new BigDecimal(Decimals.exact(value)))
        : JsonNull.INSTANCE;
  }

  /**
   * An object from keys and values in turn. A value is a text, a number, a boolean, JSON, a
   * collection or a map of these, or null.
   */
  public static JsonObject of(@Nullable Object... keysAndValues) {
    JsonObject json = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      json.add(String.valueOf(keysAndValues[i]), element(keysAndValues[i + 1]));
    }
    return json;
  }

  /** As for the values of {@link #of}; any other object becomes its text. */
  public static JsonElement element(@Nullable Object value) {
    if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof Number number) {
      return number(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(element(item)));
      return array;
    } else if (value instanceof Map<?, ?> members) {
      JsonObject object = new JsonObject();
      members.forEach((key, member) -> object.add(String.valueOf(key), element(member)));
      return object;
    }
    return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
  }

  /**
   * A finding's code and place, with the keys that {@code verify --json}, truth files and vectors
   * share.
   */
  public static JsonObject place(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("code", finding.code().name());
    json.addProperty("severity", finding.severity().name().toLowerCase(Locale.ROOT));
    json.addProperty("sv", finding.satellite().map(Satellite::toString).orElse(null));
    finding
        .time()
        .ifPresent(
            time -> {
              json.addProperty("time", time.toString());
              json.addProperty("week", time.week());
            });
    finding.secondOfWeek().ifPresent(second -> json.addProperty("secondOfWeek", second));
    finding.word().ifPresent(word -> json.addProperty("word", word));
    if (!finding.bits().isEmpty()) {
      json.addProperty("bits", finding.bits());
    }
    if (!finding.field().isEmpty()) {
      json.addProperty("field", finding.field());
    }
    return json;
  }
}
