package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.format.io.Limits;
import io.lnavkit.format.proto.Shape.Kind;
import java.util.HexFormat;

/**
 * Writes a message as a line of JSON, byte for byte as protobuf's printer does without white space.
 */
final class JsonPrinter {
  private static final int MEMORY_BITS = 13;
  private static final String SHORT_ESCAPES = "\"\\\b\t\n\f\r";

  private final byte[] line = new byte[Limits.LINE_BYTES];
  private int at;

  /**
   * The digits of recent numbers. They are slow to find, and a satellite repeats its values for
   * hours.
   */
  private final byte[][] digits = new byte[1 << MEMORY_BITS][];

  private final long[] numbers = new long[1 << MEMORY_BITS];

  /** The array that {@link #print} fills. */
  byte[] line() {
    return line;
  }

  /** Returns the length of the line, with its end. */
  int print(Contents message) {
    at = 0;
    object(message);
    put('\n');
    return at;
  }

  private void object(Contents message) {
    put('{');
    int start = at;
    for (Key key = message.first(); key != null; key = message.after(key)) {
      if (at > start) {
        put(',');
      }
      put(key.quoted);
      if (key.isList) {
        list(message, key);
      } else if (key.kind == Kind.MESSAGE) {
        object(message.message(key));
      } else if (key.kind == Kind.TEXT) {
        text(message.text(key));
      } else {
        number(key, message.number(key));
      }
    }
    put('}');
  }

  private void list(Contents message, Key key) {
    put('[');
    for (int i = 0; i < message.count(key); i++) {
      if (i > 0) {
        put(',');
      }
      if (key.kind == Kind.TEXT) {
        text(message.text(key, i));
      } else {
        number(key, message.number(key, i));
      }
    }
    put(']');
  }

  private void number(Key key, double number) {
    if (key.kind == Kind.WHOLE) {
      whole((long) number);
    } else if (key.kind == Kind.REAL) {
      real(number);
    } else {
      put(String.valueOf(number != 0).getBytes(UTF_8));
    }
  }

  private void whole(long number) {
    int end = at + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    long rest = number;
    for (int i = end - 1; i >= at; i--) {
      line[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    at = end;
  }

  private void real(double number) {
    long bits = Double.doubleToRawLongBits(number);
    int slot = (int) (((bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEMORY_BITS));
    if (digits[slot] == null || numbers[slot] != bits) {
      numbers[slot] = bits;
      digits[slot] = Double.toString(number).getBytes(UTF_8);
    }
    put(digits[slot]);
  }

  /** A record's texts are in Latin-1. Protobuf also escapes what is special in HTML. */
  private void text(String text) {
    put('"');
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next >= 0x80) {
        put(String.valueOf(next).getBytes(UTF_8));
      } else if (SHORT_ESCAPES.indexOf(next) >= 0) {
        put('\\');
        put("\"\\btnfr".charAt(SHORT_ESCAPES.indexOf(next)));
      } else if (next < ' ' || "<>&='".indexOf(next) >= 0) {
        put(("\\u" + HexFormat.of().toHexDigits(next)).getBytes(UTF_8));
      } else {
        put(next);
      }
    }
    put('"');
  }

  private void put(char sign) {
    line[at++] = (byte) sign;
  }

  private void put(byte[] bytes) {
    System.arraycopy(bytes, 0, line, at, bytes.length);
    at += bytes.length;
  }
}
