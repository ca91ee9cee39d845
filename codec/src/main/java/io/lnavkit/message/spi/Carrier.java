package io.lnavkit.message.spi;

import java.util.OptionalInt;

/**
 * Where a signal is on the air.
 *
 * @param band the name of its band, such as L5
 * @param label what a stored subframe calls the signal; empty for those of format version 1, which
 *     satellite and length tell
 * @param channel its frequency channel, if it has one and that is known
 */
public record Carrier(String band, String label, OptionalInt channel) {
  /** For a signal without channels. */
  public Carrier(String band, String label) {
    this(band, label, OptionalInt.empty());
  }
}
