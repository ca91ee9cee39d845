package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GpsTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Declares fields one after the other, as the figures of the specification list them, and steps
 * over the check bits.
 */
final class Fields {
  private static final String ICD = "BDS-SIS-ICD-B1I-3.0 ";

  /** A field that still needs its place. */
  record Item(String key, String name, int width, boolean signed, UnaryOperator<Field> scale) {
    Item step(int exponent, Unit unit) {
      return new Item(key, name, width, signed, field -> field.step(exponent, unit));
    }

    Item decimalStep(double size, Unit unit) {
      return new Item(key, name, width, signed, field -> field.decimalStep(size, unit));
    }

    Item seconds(int size) {
      return new Item(key, name, width, signed, field -> field.seconds(size));
    }

    Item valid(double min, double max) {
      return new Item(key, name, width, signed, field -> scale.apply(field).valid(null, min, max));
    }

    /** The element of a list; people know it by this number. */
    Item at(int index, int number) {
      return new Item(key + "[" + index + "]", name + number, width, signed, scale);
    }

    /** The top bits of a value whose other bits are in the next subframe. */
    Item high(int bits) {
      return unsigned(key + "High", name + ", high bits", bits);
    }

    Item low(int bits) {
      return unsigned(key + "Low", name + ", low bits", bits);
    }

    Field place(Slice... slices) {
      return scale.apply(
          signed ? Field.signed(key, name, slices) : Field.unsigned(key, name, slices));
    }
  }

  static final Item PAGE = unsigned("page", "Page", 7);

  static final List<Field> HEADER =
      new Fields(1)
              .add(
                  unsigned("preamble", "Preamble", 11),
                  unsigned("headerReserved", "Reserved", 4),
                  unsigned("subframeId", "Subframe ID", 3).valid(1, 5),
                  unsigned("sow", "SOW", 20).valid(0, GpsTime.SECONDS_PER_WEEK - 1))
              .fields
              .stream()
              .map(field -> field.clause(clause("5.2.4.1 to 5.2.4.3")))
              .toList();

  private final List<Field> fields = new ArrayList<>();
  private int next;
  private int reserved;

  private Fields(int firstBit) {
    next = firstBit;
  }

  /** Starts after the header. */
  static Fields body() {
    return new Fields(43);
  }

  static String clause(String number) {
    return ICD + number;
  }

  static Item unsigned(String key, String name, int width) {
    return new Item(key, name, width, false, field -> field);
  }

  static Item signed(String key, String name, int width) {
    return new Item(key, name, width, true, field -> field);
  }

  /** The data bits that are left in the word. */
  private int room() {
    return (next <= 30 ? 26 : 22) - (next - 1) % 30;
  }

  Fields add(Item... items) {
    for (Item item : items) {
      List<Slice> slices = new ArrayList<>();
      int left = item.width;
      while (left > 0) {
        int width = Math.min(left, room());
        slices.add(Slice.bits(next, next + width - 1));
        left -= width;
        next = width == room() ? (next - 1) / 30 * 30 + 31 : next + width;
      }
      fields.add(item.place(slices.toArray(Slice[]::new)));
    }
    return this;
  }

  /** So many of each item in turn, numbered from {@code first} for people. */
  Fields repeat(int count, int first, Item... items) {
    for (int i = 0; i < count; i++) {
      for (Item item : items) {
        add(item.at(i, first + i));
      }
    }
    return this;
  }

  /** A field for each word that the bits touch. */
  Fields reserved(int bits) {
    int left = bits;
    while (left > 0 && next <= 300) {
      int width = Math.min(left, room());
      add(unsigned("reserved[" + reserved++ + "]", "Reserved", width));
      left -= width;
    }
    return this;
  }

  /** Whatever is left is reserved. */
  Layout layout(String key, String title, String figure) {
    reserved(300);
    return new Layout(key, title, clause(figure), HEADER, fields);
  }
}
