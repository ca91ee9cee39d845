package io.lnavkit.format.sbf;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.bits.BitBuffers;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.navic.Navic;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The blocks that hold a subframe. All have their 32-bit words from byte 20, and are timed at the
 * subframe's end.
 */
enum RawBlock {
  GPS_RAW_CA(4017, GnssSystem.GPS, 0, ""),
  QZS_RAW_L1CA(4066, GnssSystem.QZSS, 6, ""),
  NAVIC_RAW(4093, GnssSystem.NAVIC, 15, ""),
  /** Its signal number is that of B1I; B2I and B3I follow. */
  BDS_RAW(4047, GnssSystem.BEIDOU, 28, "D.*"),
  GPS_RAW_L2C(4018, GnssSystem.GPS, 3, "L2C"),
  GPS_RAW_L5(4019, GnssSystem.GPS, 4, "L5"),
  QZS_RAW_L2C(4067, GnssSystem.QZSS, 7, "L2C"),
  QZS_RAW_L5(4068, GnssSystem.QZSS, 26, "L5"),
  GPS_RAW_L1C(4221, GnssSystem.GPS, 5, "L1C"),
  QZS_RAW_L1C(4227, GnssSystem.QZSS, 32, "L1C"),
  /** Its signal number is that of E1-B. The even part comes without its tail. */
  GAL_RAW_INAV(4023, GnssSystem.GALILEO, 17, "E1-B|E5b"),
  GAL_RAW_FNAV(4022, GnssSystem.GALILEO, 20, "E5a"),
  /** Its signal number is that of L1. */
  GLO_RAW_CA(4026, GnssSystem.GLONASS, 8, "L.*");

  /** What the signal numbers of E5b and of GLONASS's L2 are. */
  private static final int E5B = 21;

  private static final int L2OF = 11;

  /** The number of channel 0 in the byte that names the frequency. */
  static final int CHANNEL_0 = 8;

  static final int WORDS_AT = 20;

  final int number;
  final GnssSystem system;
  final int signalNumber;

  private final Pattern label;

  /** The labels of its signals match the pattern. */
  RawBlock(int number, GnssSystem system, int signalNumber, String label) {
    this.label = Pattern.compile(label);
    this.number = number;
    this.system = system;
    this.signalNumber = signalNumber;
  }

  /** The top three bits of an ID are the block's revision. */
  static Optional<RawBlock> ofId(int id) {
    return Arrays.stream(values()).filter(block -> block.number == (id & 0x1FFF)).findAny();
  }

  int words() {
    return hasTwoCrcs()
        ? Cnav2.LOGGED_WORDS
        : system == GnssSystem.GALILEO ? 8 : this == GLO_RAW_CA ? 3 : 10;
  }

  /** Tells whether a second flag follows the one that says that the CRC has passed. */
  boolean hasTwoCrcs() {
    return this == GPS_RAW_L1C || this == QZS_RAW_L1C;
  }

  int length() {
    return WORDS_AT + Integer.BYTES * words();
  }

  int svid(int satelliteNumber) {
    return switch (this) {
      case GPS_RAW_CA, GPS_RAW_L2C, GPS_RAW_L5, GPS_RAW_L1C -> satelliteNumber;
      case QZS_RAW_L1CA, QZS_RAW_L2C, QZS_RAW_L5, QZS_RAW_L1C -> 180 + satelliteNumber;
      case NAVIC_RAW -> satelliteNumber <= 7 ? 190 + satelliteNumber : 208 + satelliteNumber;
      case GAL_RAW_INAV, GAL_RAW_FNAV -> 70 + satelliteNumber;
      // 62 is a satellite whose slot is not known.
      case GLO_RAW_CA ->
          satelliteNumber <= 24
              ? 37 + satelliteNumber
              : satelliteNumber <= 30 ? 38 + satelliteNumber : 62;
      case BDS_RAW -> satelliteNumber <= 40 ? 140 + satelliteNumber : 182 + satelliteNumber;
    };
  }

  Optional<Satellite> satellite(int svid) {
    for (int n = 1; n <= system.satellites(); n++) {
      if (svid(n) == svid && svid != 62) {
        return Optional.of(new Satellite(system, n));
      }
    }
    return Optional.empty();
  }

  /** For the bytes that name the source and the frequency; empty if that is no signal of ours. */
  Optional<Signal> signal(Satellite satellite, int source, int frequency) {
    if (this == GAL_RAW_INAV || this == GLO_RAW_CA) {
      int number = source & 0x1F;
      int second = this == GAL_RAW_INAV ? E5B : L2OF;
      return Optional.ofNullable(
          number != signalNumber && number != second
              ? null
              : this == GAL_RAW_INAV
                  ? Inav.SIGNALS.get(number == second ? 1 : 0)
                  : Glonass.signal(number == second ? 2 : 1, frequency - CHANNEL_0));
    }

    int band = this == BDS_RAW ? (source & 0x1F) - signalNumber : 0;
    return Signals.all().stream()
        .filter(signal -> holds(signal) && SignalSpec.of(signal).isSentBy(satellite))
        .skip(band < 0 ? Integer.MAX_VALUE : band)
        .findFirst();
  }

  boolean holds(Signal signal) {
    return signal.system() == system && label.matcher(SignalSpec.of(signal).label()).matches();
  }

  int source(Signal signal) {
    String band = SignalSpec.of(signal).band();
    return band.equals("E5b")
        ? E5B
        : band.equals("L2OF")
            ? L2OF
            : signalNumber + (this == BDS_RAW ? Beidou.SIGNALS.indexOf(signal) / 2 : 0);
  }

  Subframe decode(Family family, int[] words) {
    if (family.equals(Lnav.FAMILY)) {
      return Lnav.FAMILY.decodeLogged(words);
    } else if (family instanceof Cnav band) {
      return band.decodeLogged(words);
    } else if (family instanceof Glonass format) {
      return format.decodeLogged(words);
    } else if (family instanceof Fnav pages) {
      return pages.decodeLogged(words);
    } else if (family instanceof Cnav2 frames) {
      return frames.decodeLogged(words);
    }
    ByteBuffer message = ByteBuffer.allocate(Integer.BYTES * words.length);
    message.asIntBuffer().put(words);
    ByteBuf bits = Unpooled.wrappedBuffer(message);
    if (family instanceof Inav band) {
      return band.decodeLogged(moveOddPart(bits, 114, 128));
    }
    return family instanceof Beidou format
        ? format.decodeLogged(
            IntStream.range(0, 10)
                .map(i -> (int) BitBuffers.get(bits, (long) Family.WORD_BITS * i, Family.WORD_BITS))
                .toArray())
        : Navic.FAMILY.decodeMessage(bits, 0);
  }

  int[] encode(Subframe subframe) {
    if (subframe.family().equals(Lnav.FAMILY)) {
      return Lnav.FAMILY.toLogged(subframe);
    } else if (subframe.family() instanceof Cnav band) {
      return band.toLogged(subframe);
    } else if (subframe.family() instanceof Glonass format) {
      return format.toLogged(subframe);
    } else if (subframe.family() instanceof Fnav pages) {
      return pages.toLogged(subframe);
    } else if (subframe.family() instanceof Cnav2 frames) {
      return frames.toLogged(subframe);
    }
    ByteBuf message = Unpooled.wrappedBuffer(new byte[40]);
    if (subframe.family() instanceof Inav band) {
      message.clear();
      Arrays.stream(band.toLogged(subframe)).forEach(message::writeInt);
      return moveOddPart(message, 128, 114);
    }
    if (subframe.family() instanceof Beidou format) {
      int[] logged = format.toLogged(subframe);
      IntStream.range(0, logged.length)
          .forEach(
              i ->
                  BitBuffers.set(
                      message, (long) Family.WORD_BITS * i, Family.WORD_BITS, logged[i]));
    } else {
      Navic.FAMILY.writeMessage(subframe, message, 0);
    }
    return IntStream.range(0, 10).map(i -> message.getInt(4 * i)).toArray();
  }

  /**
   * The eight words of a page with its odd part at another bit, and zeros after the 114 bits of the
   * even one.
   */
  private static int[] moveOddPart(ByteBuf page, int from, int to) {
    ByteBuf moved = Unpooled.wrappedBuffer(new byte[32]);
    for (int half = 0; half < 2; half++) {
      BitBuffers.set(moved, 57L * half, 57, BitBuffers.get(page, 57L * half, 57));
      BitBuffers.set(moved, to + 60L * half, 60, BitBuffers.get(page, from + 60L * half, 60));
    }
    return IntStream.range(0, 8).map(i -> moved.getInt(Integer.BYTES * i)).toArray();
  }
}
