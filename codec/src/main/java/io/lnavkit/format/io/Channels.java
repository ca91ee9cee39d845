package io.lnavkit.format.io;

import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;

/** The frequency channel of GLONASS, for formats that must name one. */
public final class Channels {
  private Channels() {}

  /** That of the signal, or else the slot's usual one, with a warning. */
  public static int of(Satellite satellite, Signal signal, Notes notes) {
    return Glonass.channel(signal)
        .orElseGet(
            () -> {
              notes.warning(
                  "The input does not tell the frequency channels of GLONASS, so each slot gets its"
                      + " usual one. In words or jsonl, a signal such as L1OF-7 names it.");
              return Glonass.usualChannel(satellite);
            });
  }
}
