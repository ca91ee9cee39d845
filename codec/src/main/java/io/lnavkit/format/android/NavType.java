package io.lnavkit.format.android;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.bits.BitBuffers;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.format.io.Reading;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The types of Android's {@code GnssNavigationMessage} that are read, with the bytes that its
 * documentation gives each.
 */
enum NavType {
  LNAV("257|1025", "", 40),
  L2C("258", "L2C", 38),
  L5("259", "L5", 38),
  GLONASS("769", "L1OF", 11),
  D1("1281", "D1", 40),
  D2("1282", "D2", 40),
  INAV("1537", "E1-B", 29),
  FNAV("1538", "E5a", 30);

  /**
   * A satellite of GLONASS whose slot the phone does not know has this plus its channel as its
   * Svid.
   */
  private static final int CHANNEL_0 = 100;

  final int bytes;
  private final String numbers;
  private final String label;

  NavType(String numbers, String label, int bytes) {
    this.numbers = numbers;
    this.label = label;
    this.bytes = bytes;
  }

  static Optional<NavType> of(String number) {
    return Stream.of(values())
        .filter(type -> ("|" + type.numbers + "|").contains("|" + number + "|"))
        .findFirst();
  }

  Signal signal() {
    return Signals.labelled(label).orElse(Lnav.GPS);
  }

  /** Returns the subframe without a time, and without a satellite if the Svid is a channel. */
  TimedSubframe decode(int svid, byte[] data) {
    Subframe subframe = subframe(Unpooled.wrappedBuffer(Arrays.copyOf(data, 44)));
    GnssSystem system = signal().system();
    if (this == GLONASS && svid >= CHANNEL_0 - 7 && svid <= CHANNEL_0 + 6) {
      return new TimedSubframe(null, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, subframe)
          .with(Glonass.signal(1, svid - CHANNEL_0));
    }
    Satellite satellite =
        (system == GnssSystem.GPS ? Satellite.ofL1Prn(svid) : Satellite.find(system, svid))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Svid is no PRN of "
                            + (system == GnssSystem.GPS ? "GPS or QZSS" : system)
                            + "."));
    return Reading.untimed(satellite, subframe);
  }

  private Subframe subframe(ByteBuf data) {
    int[] words = IntStream.range(0, 10).map(i -> data.getInt(4 * i)).toArray();
    Family family = signal().family();
    if (family instanceof Inav band) {
      // The two parts have 114 bits each, without their tails.
      int[] logged =
          IntStream.range(0, 8)
              .map(
                  i ->
                      (int) BitBuffers.get(data, 114L * (i / 4) + 32L * (i % 4), 32)
                          & (i % 4 == 3 ? -1 << 14 : -1))
              .toArray();
      return band.decodeLogged(logged);
    }
    if (family instanceof Fnav pages) {
      // The tail is left out.
      words[7] &= -1 << 18;
      return pages.decodeLogged(words);
    }
    if (family instanceof Glonass strings) {
      return strings.decodeLogged(words);
    }
    if (this == LNAV) {
      return Lnav.FAMILY.decodeLogged(words);
    }
    // Android does not say whether BeiDou is interleaved, nor whether CNAV is packed.
    Subframe logged =
        family instanceof Beidou format
            ? format.decodeLogged(words)
            : ((Cnav) family).decodeLogged(words);
    Subframe sent =
        family.decode(IntStream.of(words).map(word -> word & Family.WORD_MASK).toArray());
    return !logged.isIntact() && sent.isIntact() ? sent : logged;
  }
}
