package io.lnavkit.format.proto;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The values of one message, between a subframe and its bytes. A reader or a writer fills the same
 * one for each record. A whole number and a flag are held as a double, which is exact.
 */
final class Contents {
  final Shape shape;

  /** A bit for each key that was given, if only as an empty list. */
  private final long[] given;

  /** This and the values mean something only for a key that was given. */
  private final int[] counts;

  private final double[] singles;
  private final double[][] lists;
  private final String[][] texts;
  private final @Nullable Contents[] inner;
  private final int[] chosen;
  private int unknown;

  Contents(Shape shape) {
    this.shape = shape;
    int keys = shape.keys.length;
    given = new long[keys / Long.SIZE + 1];
    counts = new int[keys];
    singles = new double[keys];
    lists = new double[keys][0];
    texts = new String[keys][0];
    inner = new Contents[keys];
    chosen = new int[shape.choices];
    clear();
  }

  Contents clear() {
    Arrays.fill(given, 0);
    Arrays.fill(chosen, -1);
    unknown = 0;
    return this;
  }

  boolean has(Key key) {
    return (given[key.index >> 6] & 1L << key.index) != 0;
  }

  /** Returns the first key that was given, or null. */
  @Nullable Key first() {
    return from(0);
  }

  /** Returns the given key with the next higher number, or null. */
  @Nullable Key after(Key key) {
    return from(key.index + 1);
  }

  private @Nullable Key from(int index) {
    int at = index >> 6;
    long bits = given[at] & -1L << index;
    while (bits == 0) {
      if (++at == given.length) {
        return null;
      }
      bits = given[at];
    }
    return shape.keys[at * Long.SIZE + Long.numberOfTrailingZeros(bits)];
  }

  /** Returns the key that was given of this {@code oneof}, or null. */
  @Nullable Key chosen(int choice) {
    return chosen[choice] < 0 ? null : shape.keys[chosen[choice]];
  }

  /** The length of a list. */
  int count(Key list) {
    return has(list) ? counts[list.index] : 0;
  }

  /** Marks a list as given, and leaves what it holds. */
  void begin(Key list) {
    counts[list.index] = count(list);
    mark(list);
  }

  private void mark(Key key) {
    given[key.index >> 6] |= 1L << key.index;
  }

  /** Sets a single number, or appends to a list. */
  void add(Key key, double number) {
    if (key.isList) {
      append(key, number);
    } else {
      singles[key.index] = number;
      mark(key);
    }
  }

  private void append(Key list, double number) {
    begin(list);
    int at = counts[list.index]++;
    if (at == lists[list.index].length) {
      lists[list.index] = Arrays.copyOf(lists[list.index], 2 * at + 8);
    }
    lists[list.index][at] = number;
  }

  /** Sets a single text, or appends to a list. */
  void add(Key key, String text) {
    int at = key.isList ? count(key) : 0;
    if (at == texts[key.index].length) {
      texts[key.index] = Arrays.copyOf(texts[key.index], 2 * at + 1);
    }
    texts[key.index][at] = text;
    counts[key.index] = at + 1;
    mark(key);
  }

  /**
   * Returns the message under this key, to be filled. It displaces any other of its {@code oneof}.
   */
  Contents open(Key key) {
    Contents message = inner[key.index];
    if (message == null) {
      message = new Contents(requireNonNull(key.inner));
      inner[key.index] = message;
    }
    if (has(key)) {
      return message;
    }
    if (key.choice != Key.FREE) {
      int rival = chosen[key.choice];
      if (rival >= 0) {
        given[rival >> 6] &= ~(1L << rival);
      }
      chosen[key.choice] = key.index;
    }
    mark(key);
    return message.clear();
  }

  /** Returns 0 if the key was not given. */
  double number(Key key) {
    return has(key) ? singles[key.index] : 0;
  }

  double number(Key list, int at) {
    return lists[list.index][at];
  }

  /** Returns an empty text if the key was not given. */
  String text(Key key) {
    return has(key) ? text(key, 0) : "";
  }

  String text(Key list, int at) {
    return texts[list.index][at];
  }

  Contents message(Key key) {
    return requireNonNull(inner[key.index]);
  }

  /** The number of a field that the schema lacks or has with another type; 0 if there was none. */
  int unknown() {
    return unknown;
  }

  void unknown(int number) {
    unknown = number;
  }
}
