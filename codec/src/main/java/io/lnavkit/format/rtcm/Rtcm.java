package io.lnavkit.format.rtcm;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Crc24q;
import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.format.io.Framed;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.spi.Frames;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Frames of RTCM 3: D3, a 10-bit length, the message and a CRC-24Q. */
public final class Rtcm extends Framed {
  static final int HEADER = 3;
  static final int CRC_BYTES = 3;

  private static final int MJD_OF_GPS_EPOCH = 44_244;

  public Rtcm() {
    super(0xD3, HEADER);
  }

  @Override
  protected int length(byte[] bytes, int at) {
    return (bytes[at + 1] & 0xFC) == 0
        ? HEADER + (bytes[at + 1] << 8 | (bytes[at + 2] & 0xFF)) + CRC_BYTES
        : 0;
  }

  @Override
  protected boolean passes(byte[] bytes, int at, int length) {
    return Crc24q.of(bytes, at, length) == 0;
  }

  private static int number(byte[] bytes, int at) {
    return (bytes[at + HEADER] & 0xFF) << 4 | (bytes[at + HEADER + 1] & 0xFF) >>> 4;
  }

  private static Optional<EphemerisMessage> message(byte[] bytes, int at, int length) {
    return length < HEADER + 2 + CRC_BYTES
        ? Optional.empty()
        : EphemerisMessage.numbered(number(bytes, at)).filter(message -> length >= length(message));
  }

  private static int length(EphemerisMessage message) {
    return HEADER + message.bytes() + CRC_BYTES;
  }

  @Override
  protected boolean isOurs(byte[] bytes, int at, int length) {
    return message(bytes, at, length).filter(message -> length == length(message)).isPresent();
  }

  @Override
  protected Frames frames(Reading reading) {
    Map<List<Object>, ByteBuf> last = new HashMap<>();
    byte[] window = reading.source().buffer();
    return (bytes, at, length) -> {
      if (length >= HEADER + GlonassMessage.BYTES + CRC_BYTES
          && number(window, at) == GlonassMessage.NUMBER) {
        GlonassMessage.read(
            Unpooled.wrappedBuffer(window, at + HEADER, GlonassMessage.BYTES), reading);
        return;
      }
      EphemerisMessage message = message(window, at, length).orElse(null);
      if (message == null) {
        other(Unpooled.wrappedBuffer(window, at + HEADER, length - HEADER - CRC_BYTES), reading);
        return;
      }
      ByteBuf body =
          Unpooled.wrappedBuffer(
              Arrays.copyOfRange(window, at + HEADER, at + HEADER + message.bytes()));
      if (message.signal().system() == GnssSystem.GALILEO) {
        pastEpoch(body, reading.dataSets());
      }
      Satellite satellite = message.satellite(body).orElse(null);
      if (satellite == null) {
        reading.skip("unknown satellite's message");
      } else if (!body.equals(last.put(List.of(satellite, message.number()), body))) {
        message.read(satellite, body, reading.dataSets());
      }
    };
  }

  private static void pastEpoch(ByteBuf galileo, DataSetDater dater) {
    dater.pastEpoch(
        (int) BitBuffers.get(galileo, 18, 12), 60 * (int) BitBuffers.get(galileo, 62, 14));
  }

  /** Takes what a message that holds no ephemeris of ours tells of the time. */
  private static void other(ByteBuf body, Reading reading) {
    int number = body.readableBytes() < 2 ? 0 : (int) BitBuffers.get(body, 0, 12);
    reading.skip(
        number == 1043 ? "ephemeris message of SBAS" : "RTCM message", Integer.toString(number));
    if (body.readableBytes() < 10) {
      return;
    }
    DataSetDater dater = reading.dataSets();
    // The observations of GPS, Galileo, SBAS and QZSS give the millisecond of the GPS week.
    if ((number >= 1001 && number <= 1004)
        || (Set.of(107, 109, 110, 111).contains(number / 10) && number % 10 <= 7)) {
      dater.second((int) (BitBuffers.get(body, 24, 30) / 1000));

    } else if (number == 1013 || number == 1029) {
      long day = BitBuffers.get(body, 24, 16) - MJD_OF_GPS_EPOCH;
      reading.logTime(day / 7, day % 7 * 86_400 + BitBuffers.get(body, 40, 17));
    }
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new RtcmWriter(out, notes);
  }
}
