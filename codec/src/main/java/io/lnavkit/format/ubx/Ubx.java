package io.lnavkit.format.ubx;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.format.io.Framed;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.LoggedReader;
import io.lnavkit.message.spi.SignalSpec;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Frames of the UBX protocol: B5 62, class, ID, length, payload and a Fletcher checksum. */
public final class Ubx extends Framed {
  // Class and ID, as they read in little-endian order.
  static final int SFRBX = 0x1302;
  static final int TIMEGPS = 0x2001;
  private static final int SFRB = 0x1102;
  private static final int RAW = 0x1002;
  private static final int RAWX = 0x1502;
  private static final int SOL = 0x0601;
  private static final int PVT = 0x0701;

  static final int HEADER = 6;
  static final int SFRBX_LENGTH = 48;

  /** u-blox has no ID for WAD-RNSS, so we use its letter, which no receiver sends. */
  static final Map<GnssSystem, Integer> GNSS_IDS =
      Map.of(GnssSystem.GPS, 0, GnssSystem.QZSS, 5, GnssSystem.WAD_RNSS, (int) 'K');

  private static final int SFRBX_FRAME = HEADER + SFRBX_LENGTH + 2;

  /** The header of such a frame, as it reads in little-endian order. */
  private static final long SFRBX_START = 0x62B5 | (long) SFRBX << 16 | (long) SFRBX_LENGTH << 32;

  private static final List<String> SYSTEMS =
      List.of("GPS", "SBAS", "Galileo", "BeiDou", "IMES", "QZSS", "GLONASS", "NavIC");
  static final int BEIDOU = 3;

  /** In the order of {@link Beidou#SIGNALS}. */
  static final List<Integer> BEIDOU_SIGNAL_IDS = List.of(0, 1, 2, 3, 4, 10);

  static final int L2C = 4;

  private static final int QZSS_L1CB = 12;
  private static final int CNAV_PREAMBLE = 0x8B;

  public Ubx() {
    super(0xB5, HEADER);
  }

  @Override
  protected int length(byte[] bytes, int at) {
    return bytes[at + 1] == 0x62 ? HEADER + unsigned16(bytes, at + 4) + 2 : 0;
  }

  @Override
  protected boolean passes(byte[] bytes, int at, int length) {
    return Fletcher.of(bytes, at, length) == unsigned16(bytes, at + length - 2);
  }

  @Override
  protected boolean isOurs(byte[] bytes, int at, int length) {
    int type = unsigned16(bytes, at + 2);
    return (Assistance.holdsEphemeris(type) && length > HEADER + 12 && length < 128)
        || (type == SFRB
            && length == HEADER + 44
            && Satellite.ofL1Prn(bytes[at + HEADER + 1] & 0xFF).isPresent())
        || (type == SFRBX
            && length == SFRBX_FRAME
            && GNSS_IDS.containsValue((int) bytes[at + HEADER])
            && isLnav(bytes, at + HEADER))
        || (type == SFRBX && length == SFRBX_FRAME && isBeidou(bytes, at + HEADER));
  }

  static int l5(GnssSystem system) {
    return system == GnssSystem.GPS ? 6 : 8;
  }

  /**
   * The band of a message of GPS or QZSS that is CNAV. Without a signal ID, the receiver is too old
   * for L5.
   */
  private static @Nullable Cnav cnav(Satellite satellite, byte[] bytes, int payload) {
    int signalId = bytes[payload + 2];
    if (bytes[payload + 4] != 10) {
      return null;
    }
    return signalId == l5(satellite.system())
        ? Cnav.L5
        : signalId == L2C || (signalId == 0 && (bytes[payload + 11] & 0xFF) == CNAV_PREAMBLE)
            ? Cnav.L2C
            : null;
  }

  private static boolean isBeidou(byte[] bytes, int payload) {
    return bytes[payload] == BEIDOU
        && bytes[payload + 4] == 10
        && BEIDOU_SIGNAL_IDS.contains((int) bytes[payload + 2])
        && Satellite.find(GnssSystem.BEIDOU, bytes[payload + 1]).isPresent();
  }

  /** Early firmware leaves the signal ID at zero, and then only the preamble tells CNAV apart. */
  private static boolean isLnav(byte[] bytes, int payload) {
    return isLnav(eight(bytes, payload), eight(bytes, payload + 8));
  }

  /** From the first 16 bytes of the payload. */
  private static boolean isLnav(long head, long words) {
    int signalId = (byte) (head >>> 16);
    return (signalId == 0 || signalId == QZSS_L1CB)
        && (byte) (head >>> 32) == 10
        && (int) words >>> 24 != CNAV_PREAMBLE;
  }

  private static long eight(byte[] bytes, int at) {
    return (long) Fletcher.LONGS.get(bytes, at);
  }

  @Override
  protected Frames frames(Reading reading) {
    return new Messages(reading);
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new UbxWriter(out, notes);
  }

  private static final class Messages implements Frames {
    private final Reading reading;
    private final int[] words = new int[10];
    private final Untimed untimed;
    private final LoggedReader lnav =
        SignalSpec.of(Lnav.GPS).shared().shortWays().reader().get().orElseThrow();

    /** The names of what is skipped, so that each is spelt once. */
    private final Map<Integer, String> names = new HashMap<>();

    /** By GNSS ID and SV ID. */
    private final @Nullable Satellite[] satellites = new Satellite[1 << 16];

    Messages(Reading reading) {
      untimed = new Untimed(reading);
      this.reading = reading;
      GNSS_IDS.forEach(
          (system, id) -> {
            for (int number = 1; number <= system.satellites(); number++) {
              satellites[id | number << 8] = new Satellite(system, number);
            }
          });
    }

    @Override
    public int usualFrame(byte[] bytes, int at, int end) {
      if (end - at < SFRBX_FRAME || (eight(bytes, at) & 0xFFFFFFFFFFFFL) != SFRBX_START) {
        return 0;
      }
      long head = eight(bytes, at + HEADER);
      long a = eight(bytes, at + HEADER + 8);
      Satellite satellite = satellites[(char) head];
      if (satellite == null || !isLnav(head, a)) {
        return 0;
      }
      long b = eight(bytes, at + HEADER + 16);
      long c = eight(bytes, at + HEADER + 24);
      long d = eight(bytes, at + HEADER + 32);
      long e = eight(bytes, at + HEADER + 40);
      int checksum =
          new Fletcher()
              .add(SFRBX_START >>> 16 << 32)
              .add(head)
              .add(a)
              .add(b)
              .add(c)
              .add(d)
              .add(e)
              .value();
      if (checksum != eight(bytes, at + SFRBX_FRAME - 8) >>> 48) {
        return 0;
      }
      reading.subframe(satellite, lnav.decode(a, b, c, d, e));
      return SFRBX_FRAME;
    }

    @Override
    public void frame(ByteBuffer bytes, int at, int length) {
      int type = bytes.getChar(at + 2);
      int payload = at + HEADER;
      int size = length - HEADER - 2;
      if (type == SFRBX) {
        Satellite satellite = size == SFRBX_LENGTH ? satellites[bytes.getChar(payload)] : null;
        byte[] window = reading.source().buffer();
        Cnav band = satellite == null ? null : cnav(satellite, window, payload);
        if (satellite != null && isLnav(window, payload)) {
          reading.subframe(satellite, Lnav.FAMILY.decodeLogged(words(payload + 8)));
        } else if (satellite != null && band != null) {
          Subframe message = band.decodeLogged(words(payload + 8));
          reading.subframe(satellite, Signals.of(Reading.untimed(satellite, message)), message);
        } else if (size == SFRBX_LENGTH && isBeidou(window, payload)) {
          beidou(
              new Satellite(GnssSystem.BEIDOU, bytes.get(payload + 1)),
              bytes.get(payload + 2),
              words(payload + 8));
        } else if (!untimed.read(bytes, payload, size)) {
          reading.skip(
              "subframe of another signal",
              size < 8 ? "" : signalName(bytes.get(payload), bytes.get(payload + 2)));
        }
      } else if (type == SFRB && size == 42) {
        Satellite.ofL1Prn(bytes.get(payload + 1) & 0xFF)
            .ifPresentOrElse(
                satellite ->
                    reading.subframe(
                        satellite,
                        Lnav.FAMILY.encodeData(words(payload + 2)),
                        TimedSubframe.Mark.PARITY_UNCHECKED),
                () -> reading.skip("subframe of another signal", "SBAS"));
      } else if ((size < 12 || time(bytes, type, payload) == null)
          && !Assistance.read(type, bytes, payload, size, reading)) {
        reading.skip(
            "UBX message",
            names.computeIfAbsent(
                type,
                key ->
                    HexFormat.ofDelimiter("-")
                        .withUpperCase()
                        .formatHex(new byte[] {(byte) type, (byte) (type >> 8)})));
      }
    }

    /** Early firmware leaves the signal ID at zero for D2 too. */
    private void beidou(Satellite satellite, int signalId, int[] logged) {
      Signal signal =
          signalId == 0
              ? Signals.of(satellite)
              : Beidou.SIGNALS.get(BEIDOU_SIGNAL_IDS.indexOf(signalId));
      reading.subframe(satellite, signal, ((Beidou) signal.family()).decodeLogged(logged));
    }

    private String signalName(int gnssId, int signalId) {
      return names.computeIfAbsent(
          ~((gnssId & 0xFF) << 8 | (signalId & 0xFF)),
          key ->
              (gnssId >= 0 && gnssId < SYSTEMS.size() ? SYSTEMS.get(gnssId) : "gnssId" + gnssId)
                  + "/"
                  + signalId);
    }

    private int[] words(int from) {
      byte[] bytes = reading.source().buffer();
      for (int i = 0; i < 10; i += 2) {
        long two = eight(bytes, from + 4 * i);
        words[i] = (int) two;
        words[i + 1] = (int) (two >>> 32);
      }
      return words;
    }

    /** Null unless the message gives a valid time. */
    private @Nullable GpsTime time(ByteBuffer bytes, int type, int payload) {
      int second = bytes.getInt(payload) / 1000;
      int valid = bytes.get(payload + 11);
      if ((type == TIMEGPS && (valid & 3) == 3) || (type == SOL && (valid & 12) == 12)) {
        return reading.logTime(bytes.getShort(payload + 8), second);
      } else if (type == RAW) {
        return reading.logTime(bytes.getShort(payload + 4), second);
      } else if (type == RAWX) {
        return reading.logTime(bytes.getShort(payload + 8), (long) bytes.getDouble(payload));
      } else if (type == PVT && (valid & 3) == 3) {
        LocalDate day =
            LocalDate.of(bytes.getChar(payload + 4), 1, 1)
                .plusMonths(bytes.get(payload + 6) - 1L)
                .plusDays(bytes.get(payload + 7) - 1L);
        return reading.logTime(GpsTime.of(day.atStartOfDay()).nearest(second).week(), second);
      }
      return null;
    }
  }
}
