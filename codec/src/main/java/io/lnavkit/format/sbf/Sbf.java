package io.lnavkit.format.sbf;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Channels;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Framed;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.Times;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Blocks of SBF: $@, a CRC-16, ID, length, time of week in milliseconds, week, and the content. */
public final class Sbf extends Framed {
  /** The blocks that hold ephemerides and are not read. */
  private static final Map<Integer, String> UNREAD =
      Map.of(4020, "message of SBAS", 5896, "ephemeris block of SBAS");

  private static final int[] CRC = new int[256];

  static {
    for (int value = 0; value < CRC.length; value++) {
      int crc = value << 8;
      for (int shift = 0; shift < 8; shift++) {
        crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x11021);
      }
      CRC[value] = crc;
    }
  }

  public Sbf() {
    super('$', 8);
  }

  private static int crc(byte[] bytes, int at, int length) {
    int crc = 0;
    for (int i = at + 4; i < at + length; i++) {
      crc = ((crc << 8) & 0xFFFF) ^ CRC[((crc >>> 8) ^ bytes[i]) & 0xFF];
    }
    return crc;
  }

  @Override
  protected int length(byte[] bytes, int at) {
    int length = unsigned16(bytes, at + 6);
    return bytes[at + 1] == '@' && length >= 16 && length % 4 == 0 ? length : 0;
  }

  @Override
  protected boolean passes(byte[] bytes, int at, int length) {
    return crc(bytes, at, length) == unsigned16(bytes, at + 2);
  }

  @Override
  protected boolean isOurs(byte[] bytes, int at, int length) {
    return RawBlock.ofId(unsigned16(bytes, at + 4)).isPresent()
        || DecodedBlocks.holdsEphemeris(unsigned16(bytes, at + 4) & 0x1FFF);
  }

  @Override
  protected Frames frames(Reading reading) {
    return (bytes, at, length) -> {
      RawBlock block =
          RawBlock.ofId(bytes.getChar(at + 4))
              .filter(known -> length >= known.length())
              .orElse(null);
      Satellite satellite =
          block == null ? null : block.satellite(bytes.get(at + 14) & 0xFF).orElse(null);
      Signal signal =
          block == null || satellite == null
              ? null
              : block.signal(satellite, bytes.get(at + 17), bytes.get(at + 18)).orElse(null);
      if (block == null || satellite == null || signal == null) {
        int number = bytes.getChar(at + 4) & 0x1FFF;
        if (!DecodedBlocks.read(number, bytes, at, length, reading)) {
          reading.skip(UNREAD.getOrDefault(number, "SBF block"), Integer.toString(number));
        }
        return;
      }
      Subframe subframe =
          block.decode(
              signal.family(),
              IntStream.range(0, block.words())
                  .map(i -> bytes.getInt(at + RawBlock.WORDS_AT + 4 * i))
                  .toArray());
      GpsTime end = time(bytes, at, reading);
      if (end == null || block == RawBlock.BDS_RAW) {
        reading.subframe(satellite, signal, subframe);
      } else if (reading.takes(signal, "subframe")) {
        reading
            .sink()
            .subframe(
                Signals.on(
                    signal,
                    new TimedSubframe(
                        satellite, end.plus(-subframe.family().subframeSeconds()), subframe)));
      }
    };
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        Satellite satellite = timed.satellite();
        for (RawBlock block : RawBlock.values()) {
          if (satellite != null && block.holds(Signals.of(timed))) {
            write(block(block, satellite, timed, notes), block.length());
            return;
          }
        }
        leaveOut((satellite == null ? "unnamed" : satellite.system().toString()) + " subframe");
      }

      @Override
      public @Nullable Subframe stored(TimedSubframe timed) {
        return Stream.of(RawBlock.values())
            .filter(block -> timed.satellite() != null && block.holds(Signals.of(timed)))
            .findFirst()
            .map(block -> block.decode(timed.subframe().family(), block.encode(timed.subframe())))
            .orElse(null);
      }
    };
  }

  /** The block's time, unless it says "do not use". */
  static @Nullable GpsTime time(ByteBuffer bytes, int at, Reading reading) {
    return reading.logTime(
        bytes.getChar(at + 12), (Integer.toUnsignedLong(bytes.getInt(at + 8)) + 500) / 1000);
  }

  private static byte[] block(
      RawBlock block, Satellite satellite, TimedSubframe timed, Notes notes) {
    Subframe subframe = timed.subframe();
    long end = timed.start() == null ? -1 : Times.start(timed) + subframe.family().subframeMillis();
    ByteBuffer bytes = ByteBuffer.allocate(block.length()).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put((byte) '$')
        .put((byte) '@')
        .putShort((short) 0)
        .putShort((short) block.number)
        .putShort((short) block.length());
    // All ones is "do not use".
    bytes
        .putInt(end < 0 ? -1 : (int) (end % Times.WEEK_MILLIS))
        .putShort((short) (end < 0 ? -1 : end / Times.WEEK_MILLIS));
    bytes
        .put((byte) block.svid(satellite.number()))
        .put((byte) (subframe.isIntact() ? 1 : 0))
        .put((byte) (block.hasTwoCrcs() && subframe.isIntact() ? 1 : 0))
        .put((byte) block.source(Signals.of(timed)))
        .put(
            (byte)
                (block == RawBlock.GLO_RAW_CA
                    ? Channels.of(satellite, Signals.of(timed), notes) + RawBlock.CHANNEL_0
                    : 0));
    bytes.position(RawBlock.WORDS_AT).asIntBuffer().put(block.encode(subframe));
    return bytes.putShort(2, (short) crc(bytes.array(), 0, block.length())).array();
  }
}
