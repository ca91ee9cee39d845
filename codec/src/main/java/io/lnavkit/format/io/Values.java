package io.lnavkit.format.io;

import io.lnavkit.bits.Field;
import io.lnavkit.text.Decimals;

/** The value of a field as a file should hold it. */
public final class Values {
  private Values() {}

  /** With no stray digits from a decimal step, and with the sign of a zero. */
  public static double of(Field field, long raw) {
    return field.isSignMagnitude() ? field.value(raw) : Decimals.multiple(raw, field.stepSize());
  }
}
