package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Parameter;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a family's data sets hold a parameter.
 *
 * @param field its declaration, which for a parameter in two subframes is that of the whole
 * @param high the field that holds it or its high bits, in the part {@code highPart}
 * @param low the field of its low bits, in the part {@code lowPart}; null if there is but one
 */
public record Slot(Field field, int highPart, Field high, int lowPart, @Nullable Field low) {

  /** Null if the family lacks the parameter. */
  static @Nullable Slot find(Parameter parameter, List<Layout> parts, @Nullable Field whole) {
    String key = parameter.key();
    int high = partOf(whole == null ? key : key + "High", parts);
    if (whole == null) {
      return high < 0
          ? null
          : new Slot(parts.get(high).field(key), high, parts.get(high).field(key), 0, null);
    }
    int low = partOf(key + "Low", parts);
    return new Slot(
        whole, high, parts.get(high).field(key + "High"), low, parts.get(low).field(key + "Low"));
  }

  /** Returns the integer as broadcast. The function gives the bits of each part. */
  public long read(IntFunction<long[]> parts) {
    long bits = high.read(parts.apply(highPart));
    return low == null ? bits : field.extend(bits << low.width() | low.read(parts.apply(lowPart)));
  }

  private static int partOf(String key, List<Layout> parts) {
    for (int part = 0; part < parts.size(); part++) {
      if (parts.get(part).find(key).isPresent()) {
        return part;
      }
    }
    return -1;
  }
}
