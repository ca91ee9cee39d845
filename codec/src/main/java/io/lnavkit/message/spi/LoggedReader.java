package io.lnavkit.message.spi;

import io.lnavkit.message.Subframe;

/** Decodes the subframes of one log, whose words are as u-blox and Septentrio log them. */
@FunctionalInterface
public interface LoggedReader {
  /** Each argument holds two words, the earlier in its low 32 bits. */
  Subframe decode(long a, long b, long c, long d, long e);
}
