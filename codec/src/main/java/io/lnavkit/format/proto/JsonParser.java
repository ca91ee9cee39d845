package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.format.io.Json;
import io.lnavkit.format.proto.Shape.Kind;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a message from a line of JSON, with errors that name the key. As in protobuf's own parser,
 * keys may come in any order and under either name, and a number or a flag may stand in quotes.
 */
final class JsonParser {
  private static final byte[] NULL = "null".getBytes(UTF_8);
  private static final int SINGLE = -1;

  private final JsonScanner in = new JsonScanner();

  /** The key of the object that is being read, or null at the top. A record is no deeper. */
  private @Nullable Key parent;

  void read(String line, Contents message) {
    in.start(line);
    parent = null;
    if (in.peek() != '{') {
      throw new BadInputException(Json.NO_OBJECT);
    }
    object(message);
    if (in.peek() != JsonScanner.END) {
      throw in.malformed();
    }
  }

  private void object(Contents message) {
    in.expect('{');
    if (in.takes('}')) {
      return;
    }
    Key[] keys = message.shape.keys;
    int next = 0;
    do {
      // Trying the next key of the schema first spares most names a look-up.
      in.peek();
      Key key = next < keys.length && in.takes(keys[next].quoted) ? keys[next] : key(message.shape);
      next = key.index + 1;
      if (message.has(key)) {
        throw new BadInputException(Json.twice(path(key.name)));
      }
      if (key.kind == Kind.MESSAGE) {
        inner(message, key);
      } else if (key.isList) {
        list(message, key);
      } else {
        value(message, key, SINGLE);
      }
    } while (in.takes(','));
    in.expect('}');
  }

  private Key key(Shape shape) {
    String name = in.text();
    in.expect(':');
    Key key = shape.find(name);
    if (key == null) {
      throw ProtoJson.unknownKey(path(""), name, shape.names());
    }
    return key;
  }

  private void inner(Contents message, Key key) {
    Key rival = key.choice == Key.FREE ? null : message.chosen(key.choice);
    if (rival != null) {
      throw new BadInputException(path(key.name) + " and " + rival.name + " exclude each other.");
    }
    if (in.peek() != '{') {
      throw misfit(key, SINGLE, "must be an object");
    }
    parent = key;
    object(message.open(key));
    parent = null;
  }

  private void list(Contents message, Key key) {
    if (!in.takes('[')) {
      throw misfit(key, SINGLE, "must be a list");
    }
    message.begin(key);
    if (in.takes(']')) {
      return;
    }
    do {
      value(message, key, message.count(key));
    } while (in.takes(','));
    in.expect(']');
  }

  private void value(Contents message, Key key, int place) {
    if (key.kind == Kind.TEXT) {
      message.add(key, text(key, place));
    } else if (key.kind == Kind.FLAG) {
      message.add(key, flag(key, place) ? 1 : 0);
    } else {
      String quoted = in.isAtNumber() ? null : text(key, place);
      double number = quoted == null ? in.number() : Decimals.parse(quoted, path(key, place));
      if (key.kind == Kind.WHOLE ? !isWhole(number) : Double.isInfinite(number)) {
        throw badNumber(key, place, quoted == null ? in.numberText() : quoted);
      }
      message.add(key, key.kind == Kind.WHOLE ? Math.abs(number) : number);
    }
  }

  private static boolean isWhole(double number) {
    return (double) ((long) number & 0xFFFFFFFFL) == number;
  }

  private BadInputException badNumber(Key key, int place, String text) {
    return key.kind == Kind.WHOLE
        ? ProtoJson.notWhole(path(key, place), text, false)
        : new BadInputException(
            path(key, place) + " is '" + Decimals.excerpt(text) + "', which is not a number.");
  }

  private boolean flag(Key key, int place) {
    String text = text(key, place);
    if (!text.equals("true") && !text.equals("false")) {
      throw new BadInputException(
          path(key, place) + " is '" + Decimals.excerpt(text) + "'; it must be true or false.");
    }
    return text.equals("true");
  }

  /** Reads any single value as its text. */
  private String text(Key key, int place) {
    if (in.peek() == '"') {
      return in.text();
    }
    if (in.isAtNumber()) {
      in.number();
      return in.numberText();
    }
    for (String word : List.of("true", "false")) {
      if (in.takes(word.getBytes(UTF_8))) {
        return word;
      }
    }
    throw misfit(key, place, "must be a single value");
  }

  /** Says why the value that comes next does not suit the key. */
  private BadInputException misfit(Key key, int place, String demand) {
    int next = in.peek();
    if (in.takes(NULL)) {
      return new BadInputException(
          path(key, place) + " is null. Give it a value or leave the key out.");
    }
    if (!in.isAtNumber()
        && "{[\"".indexOf(next) < 0
        && !in.takes("true".getBytes(UTF_8))
        && !in.takes("false".getBytes(UTF_8))) {
      return in.malformed();
    }
    return new BadInputException(
        path(key, place)
            + " "
            + (next == '[' && !key.isList ? "must not be a list" : demand)
            + ".");
  }

  private String path(Key key, int place) {
    return path(place == SINGLE ? key.name : key.name + "[" + place + "]");
  }

  private String path(String name) {
    return parent == null ? name : parent.name + "." + name;
  }
}
