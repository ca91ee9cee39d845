package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Subframe;

/** Places findings within a subframe. */
public final class Findings {
  private Findings() {}

  /** A finding that points at a field. */
  public static Finding about(Field field, Subframe subframe, Code code, String message) {
    boolean hasWords = subframe.family().messageBits() == subframe.family().transmittedBits();
    return new Finding(code, message)
        .in(
            hasWords ? (field.slices().get(0).first() - 1) / subframe.family().wordBits() + 1 : 0,
            field.bits(),
            field.key());
  }
}
