package io.lnavkit.message;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Slice;
import java.util.Collection;

/** Some fields of a layout, which two subframes can be compared in at once. */
public final class FieldSet {
  // One mask for each 60 bits. Fields of their own make a comparison twice as fast as an array.
  private final long first;
  private final long second;
  private final long third;
  private final long fourth;
  private final long fifth;

  /** All masks, for a subframe that has more. */
  private final long[] mask;

  public FieldSet(Collection<Field> fields) {
    int last =
        fields.stream()
            .flatMap(field -> field.slices().stream())
            .mapToInt(Slice::last)
            .max()
            .orElse(0);
    mask = new long[Math.max(Subframe.PAIRS, (last + 59) / 60)];
    for (Field field : fields) {
      field.write(mask, field.extend(-1));
    }
    first = mask[0];
    second = mask[1];
    third = mask[2];
    fourth = mask[3];
    fifth = mask[4];
  }

  boolean agree(long[] one, long[] other) {
    for (int i = Subframe.PAIRS; i < mask.length; i++) {
      if (((one[i] ^ other[i]) & mask[i]) != 0) {
        return false;
      }
    }
    return (((one[0] ^ other[0]) & first)
            | ((one[1] ^ other[1]) & second)
            | ((one[2] ^ other[2]) & third)
            | ((one[3] ^ other[3]) & fourth)
            | ((one[4] ^ other[4]) & fifth))
        == 0;
  }
}
