package io.lnavkit.format.ubx;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Channels;
import io.lnavkit.format.io.Reading;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

/** RXM-SFRBX of Galileo and of GLONASS, most of which tell no time. */
final class Untimed {
  static final int GALILEO = 2;
  static final int GLONASS = 6;

  /** By signal ID. Early firmware leaves it at zero. */
  private static final Map<Integer, Signal> OF_GALILEO =
      Map.of(
          0, Inav.SIGNALS.get(0), 1, Inav.SIGNALS.get(0), 3, Fnav.SIGNAL, 5, Inav.SIGNALS.get(1));

  private static final int L2OF = 2;
  private static final int CHANNEL_0 = 7;
  private static final int SUPERFRAME_SECONDS = 150;
  private static final int WEEK = GpsTime.SECONDS_PER_WEEK;

  /** The number of a satellite of GLONASS that is not in the receiver's almanac. */
  private static final byte UNKNOWN_SLOT = (byte) 255;

  private final Reading reading;
  private final int[] words = new int[8];

  /**
   * The second of GLONASS's week of the last string, by the receiver's count of frames; negative if
   * it gave none.
   */
  private int lastSecond = -1;

  Untimed(Reading reading) {
    this.reading = reading;
  }

  /** Reads the message if it is one of these, and says whether it was. */
  boolean read(ByteBuffer bytes, int payload, int size) {
    int gnssId = size < 24 ? -1 : bytes.get(payload);
    int signalId = gnssId < 0 ? -1 : bytes.get(payload + 2);
    // Early firmware adds a ninth word.
    Signal ofGalileo =
        gnssId == GALILEO && size >= 40 && size <= 44 ? OF_GALILEO.get(signalId) : null;
    boolean galileo = ofGalileo != null;
    if (!galileo && !(gnssId == GLONASS && size == 24 && (signalId == 0 || signalId == L2OF))) {
      return false;
    }
    Satellite satellite =
        Satellite.find(galileo ? GnssSystem.GALILEO : GnssSystem.GLONASS, bytes.get(payload + 1))
            .orElse(null);
    Signal signal =
        ofGalileo != null
            ? ofGalileo
            : Glonass.signal(signalId == 0 ? 1 : 2, bytes.get(payload + 3) - CHANNEL_0);
    if (satellite == null && (galileo || bytes.get(payload + 1) != UNKNOWN_SLOT)) {
      reading.skip("subframe of an unknown satellite");
    } else if (reading.takes(signal, "subframe")) {
      for (int i = 0; i < (galileo ? 8 : 4); i++) {
        words[i] = bytes.getInt(payload + 8 + 4 * i);
      }
      Subframe subframe =
          signal.family() instanceof Inav band
              ? band.decodeLogged(words)
              : galileo ? Fnav.FAMILY.decodeLogged(words) : Glonass.FAMILY.decodeLogged(words);
      if (!galileo && subframe.isIntact()) {
        count(words[3] >>> 16, words[3] & 0xFF, subframe.id());
      }
      if (satellite == null) {
        reading.unnamed(signal, subframe);
      } else {
        reading.subframe(satellite, signal, subframe);
      }
    }
    return true;
  }

  /** Strings on both sides of a gap can look like one frame. The receiver's count shows the gap. */
  private void count(int superframe, int frame, int string) {
    int second =
        superframe < 1 || frame < 1 || frame > 5
            ? -1
            : SUPERFRAME_SECONDS * (superframe - 1) + 30 * (frame - 1) + 2 * (string - 1);
    if (second >= 0) {
      int gap = Math.floorMod(second - lastSecond + WEEK / 2, WEEK) - WEEK / 2;
      reading.elapsed(Glonass.FAMILY, lastSecond < 0 ? 0 : gap);
      lastSecond = second;
    }
  }

  /** GNSS ID, SV ID, signal and frequency slot, as they read in little-endian order. */
  static int source(Satellite satellite, Signal signal, Notes notes) {
    return satellite.number() << 8
        | (signal.system() == GnssSystem.GALILEO
            ? GALILEO
                | OF_GALILEO.keySet().stream()
                        .filter(id -> signal.equals(OF_GALILEO.get(id)))
                        .reduce(0, Math::max)
                    << 16
            : GLONASS
                | (signal.band().equals("L1OF") ? 0 : L2OF) << 16
                | (Channels.of(satellite, signal, notes) + CHANNEL_0) << 24);
  }

  /** I/NAV gets the ninth word, without which RTKLIB 2.4.3 drops it. */
  static int[] words(TimedSubframe timed) {
    if (timed.subframe().family() instanceof Inav band) {
      return Arrays.copyOf(band.toLogged(timed.subframe()), 9);
    }
    if (timed.subframe().family() instanceof Fnav pages) {
      return pages.toLogged(timed.subframe());
    }
    int[] words = Arrays.copyOf(Glonass.FAMILY.toLogged(timed.subframe()), 4);
    GpsTime start = timed.start();
    if (start != null) {
      int second = SignalList.of(timed).time().own(start).secondOfWeek();
      words[3] = (second / SUPERFRAME_SECONDS + 1) << 16 | (second / 30 % 5 + 1);
    }
    return words;
  }
}
