package io.lnavkit.format.novatel;

import io.lnavkit.format.io.Framed;
import io.lnavkit.format.io.Reading;
import io.lnavkit.message.spi.Frames;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Messages of the OEM protocol: AA 44 12, a header, the body and a CRC-32. */
public final class Novatel extends Framed {
  private static final int HEADER = 28;

  private static final int TIME_UNKNOWN = 20;

  private static final Map<Integer, Log> LOGS =
      Arrays.stream(Log.values()).collect(Collectors.toUnmodifiableMap(log -> log.id, log -> log));

  public Novatel() {
    super(0xAA, 10);
  }

  @Override
  protected int length(byte[] bytes, int at) {
    int header = bytes[at + 3] & 0xFF;
    return bytes[at + 1] == 0x44 && bytes[at + 2] == 0x12 && header >= HEADER
        ? header + unsigned16(bytes, at + 8) + 4
        : 0;
  }

  /**
   * The CRC is that of zip, but starts from zero and is not inverted. Four bytes of ones bring
   * zip's to zero.
   */
  static int crc(byte[] bytes, int at, int length) {
    CRC32 crc = new CRC32();
    crc.update(new byte[] {-1, -1, -1, -1});
    crc.update(bytes, at, length);
    return ~(int) crc.getValue();
  }

  @Override
  protected boolean passes(byte[] bytes, int at, int length) {
    return crc(bytes, at, length) == 0;
  }

  @Override
  protected boolean isOurs(byte[] bytes, int at, int length) {
    return LOGS.containsKey(unsigned16(bytes, at + 4));
  }

  @Override
  protected Frames frames(Reading reading) {
    return (bytes, at, length) -> {
      if (bytes.get(at + 13) != TIME_UNKNOWN) {
        reading.logTime(bytes.getChar(at + 14), bytes.getInt(at + 16) / 1000);
      }
      Log log = LOGS.get((int) bytes.getChar(at + 4));
      int body = at + (bytes.get(at + 3) & 0xFF);
      int size = bytes.getChar(at + 8);
      if (log == null || size < 4 * log.dataField + log.subframes * Log.SUBFRAME_BYTES) {
        int id = bytes.getChar(at + 4);
        reading.skip(
            id == 1309 || id == 1310 ? "ephemeris log of Galileo" : "NovAtel log",
            Integer.toString(id));
      } else if (log.subframes == 0) {
        log.decoded(struct -> struct.read(bytes, body, size), reading);
      } else {
        byte[] data = new byte[log.subframes * Log.SUBFRAME_BYTES];
        bytes.get(body + 4 * log.dataField, data);
        log.subframes(bytes.getInt(body + 4 * log.prnField), data, reading);
      }
    };
  }
}
