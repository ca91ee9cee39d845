package io.lnavkit.message;

import io.lnavkit.bits.Field;
import java.util.Collection;

/** Some fields of a layout, which two subframes can be compared in at once. */
public final class FieldSet {
  // One mask for each 60 bits. Fields of their own make a comparison twice as fast as an array.
  private final long first;
  private final long second;
  private final long third;
  private final long fourth;
  private final long fifth;

  public FieldSet(Collection<Field> fields) {
    long[] mask = new long[Subframe.PAIRS];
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
    return (((one[0] ^ other[0]) & first)
            | ((one[1] ^ other[1]) & second)
            | ((one[2] ^ other[2]) & third)
            | ((one[3] ^ other[3]) & fourth)
            | ((one[4] ^ other[4]) & fifth))
        == 0;
  }
}
