package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GnssSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Declares fields one after the other, as the figures of a specification list them, and steps over
 * the check bits.
 */
public final class Fields {
  /** A field that still needs its place. */
  public record Item(
      String key, String name, int width, boolean signed, UnaryOperator<Field> scale) {
    public Item step(int exponent, Unit unit) {
      return new Item(key, name, width, signed, field -> scale.apply(field).step(exponent, unit));
    }

    public Item decimalStep(double size, Unit unit) {
      return new Item(key, name, width, signed, field -> field.decimalStep(size, unit));
    }

    public Item seconds(int size) {
      return new Item(key, name, width, signed, field -> field.seconds(size));
    }

    public Item valid(double min, double max) {
      return valid(null, min, max);
    }

    public Item valid(@Nullable GnssSystem system, double min, double max) {
      return new Item(
          key, name, width, signed, field -> scale.apply(field).valid(system, min, max));
    }

    /** The element of a list; people know it by this number. */
    public Item at(int index, int number) {
      return new Item(key + "[" + index + "]", name + number, width, signed, scale);
    }

    /** The top bits of a value whose other bits are in the next subframe. */
    public Item high(int bits) {
      return unsigned(key + "High", name + ", high bits", bits);
    }

    public Item low(int bits) {
      return unsigned(key + "Low", name + ", low bits", bits);
    }

    public Field place(Slice... slices) {
      return scale.apply(
          signed ? Field.signed(key, name, slices) : Field.unsigned(key, name, slices));
    }
  }

  private static final int MOST_RESERVED = 30;

  private final String document;
  private final List<Field> header;
  private final IntPredicate isData;
  private final int lastBit;
  private final List<Field> fields = new ArrayList<>();
  private int next;
  private int reserved;
  private UnaryOperator<Fields> ending = UnaryOperator.identity();

  /**
   * Starts after the header. The predicate tells the bits, counted from 1, that are no check bits.
   */
  public Fields(String document, List<Field> header, IntPredicate isData, int lastBit) {
    this.document = document;
    this.header = header;
    this.isData = isData;
    this.lastBit = lastBit;
    next =
        1
            + header.stream()
                .flatMap(field -> field.slices().stream())
                .mapToInt(Slice::last)
                .max()
                .orElse(0);
  }

  public static Item unsigned(String key, String name, int width) {
    return new Item(key, name, width, false, field -> field);
  }

  public static Item signed(String key, String name, int width) {
    return new Item(key, name, width, true, field -> field);
  }

  /** Returns an angle in semicircles that spans a whole turn. */
  public static Item angle(String key, String name, int width) {
    return signed(key, name, width).step(1 - width, Unit.SEMICIRCLES);
  }

  public static Item signMagnitude(String key, String name, int width) {
    return new Item(key, name, width, false, Field::signMagnitude);
  }

  /**
   * Moves on to the next data bit, and counts those that follow it without a break, up to this
   * many.
   */
  private int room(int most) {
    while (next <= lastBit && !isData.test(next)) {
      next++;
    }
    int count = 0;
    while (count < most && next + count <= lastBit && isData.test(next + count)) {
      count++;
    }
    return count;
  }

  public Fields add(Item... items) {
    for (Item item : items) {
      List<Slice> slices = new ArrayList<>();
      int left = item.width;
      while (left > 0) {
        int width = room(left);
        slices.add(Slice.bits(next, next + width - 1));
        left -= width;
        next += width;
      }
      fields.add(item.place(slices.toArray(Slice[]::new)));
    }
    return this;
  }

  /** Adds a field that has its place already, and goes on behind it. */
  public Fields add(Field placed) {
    fields.add(placed);
    placed.slices().forEach(slice -> next = Math.max(next, slice.last() + 1));
    return this;
  }

  /** Goes on at this bit, for fields that are not listed in the order of their bits. */
  public Fields at(int bit) {
    next = bit;
    return this;
  }

  /** So many of each item in turn, numbered from {@code first} for people. */
  public Fields repeat(int count, int first, Item... items) {
    for (int i = 0; i < count; i++) {
      for (Item item : items) {
        add(item.at(i, first + i));
      }
    }
    return this;
  }

  /**
   * The eight coefficients of the ionosphere model, which have the same steps in every message that
   * sends them.
   */
  public Fields klobuchar() {
    int[] exponents = {-30, -27, -24, -24, 11, 14, 16, 16};
    for (int i = 0; i < exponents.length; i++) {
      String name = i < 4 ? "alpha" : "beta";
      add(signed(name, name, 8).step(exponents[i], Unit.IONOSPHERE).at(i % 4, i % 4));
    }
    return this;
  }

  /** Adds a reserved field for each run of the bits, as far as the message goes. */
  public Fields reserved(int bits) {
    return runs("reserved", "Reserved", bits, MOST_RESERVED);
  }

  /** Does the same under another key and name, with fields of up to {@code longest} bits. */
  public Fields runs(String key, String name, int bits, int longest) {
    int left = bits;
    while (room(left) > 0) {
      int width = room(Math.min(left, longest));
      add(unsigned(key + "[" + reserved++ + "]", name, width));
      left -= width;
    }
    return this;
  }

  /** Says what ends the layout, once all other fields have been added. */
  public Fields endingWith(UnaryOperator<Fields> last) {
    ending = last;
    return this;
  }

  /** The fields so far, as the header of other layouts. */
  public List<Field> header(String clause) {
    return fields.stream().map(field -> field.clause(document + " " + clause)).toList();
  }

  /** Whatever is left is reserved. */
  public Layout layout(String key, String title, String clause) {
    ending.apply(this).reserved(lastBit);
    return new Layout(key, title, document + " " + clause, header, fields);
  }
}
