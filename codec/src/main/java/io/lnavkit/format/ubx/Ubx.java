package io.lnavkit.format.ubx;

import static java.util.Objects.requireNonNull;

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
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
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

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LANES = 0x00FF00FF00FF00FFL;
  private static final long ONES = 0x0001000100010001L;
  private static final long EVEN_WEIGHTS = 0x0008000600040002L;
  private static final long ODD_WEIGHTS = 0x0007000500030001L;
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

  /** Over all between the sync bytes and the checksum, in little-endian order. */
  static int checksum(byte[] bytes, int at, int length) {
    // Eight bytes at once, in two sets of four lanes.
    int end = at + length - 2;
    int first = (length - 5) % Long.BYTES + 1;
    long eight = start(bytes, at + 2, first);
    long even = eight & LANES;
    long odd = (eight >>> 8) & LANES;
    long earlier = 0;
    // With this test the compiler does not unroll the loop, which would slow down short frames.
    for (int i = at + 2 + first; i != end; i += Long.BYTES) {
      eight = (long) LONGS.get(bytes, i);
      earlier = (earlier + even + odd) & LANES;
      even = (even + (eight & LANES)) & LANES;
      odd = (odd + ((eight >>> 8) & LANES)) & LANES;
    }
    return (sum(even + odd, ONES) & 0xFF)
        | ((8 * sum(earlier, ONES) + sum(even, EVEN_WEIGHTS) + sum(odd, ODD_WEIGHTS)) & 0xFF) << 8;
  }

  /** So many bytes, after zeros that add nothing to a checksum. */
  private static long start(byte[] bytes, int at, int count) {
    long eight =
        at + Long.BYTES <= bytes.length
            ? (long) LONGS.get(bytes, at)
            : (long) LONGS.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
    return eight << (Long.SIZE - Byte.SIZE * count);
  }

  /** A multiplication sums the low bytes of four 16-bit lanes, each with its weight. */
  private static int sum(long lanes, long weights) {
    return (int) (((lanes & LANES) * weights) >>> 48);
  }

  @Override
  protected boolean passes(byte[] bytes, int at, int length) {
    return checksum(bytes, at, length) == unsigned16(bytes, at + length - 2);
  }

  @Override
  protected boolean isOurs(byte[] bytes, int at, int length) {
    int type = unsigned16(bytes, at + 2);
    return (Assistance.holdsEphemeris(type) && length > HEADER + 12 && length < 128)
        || (type == SFRB
            && length == HEADER + 44
            && Satellite.ofL1Prn(bytes[at + HEADER + 1] & 0xFF).isPresent())
        || (type == SFRBX
            && length == HEADER + SFRBX_LENGTH + 2
            && GNSS_IDS.containsValue((int) bytes[at + HEADER])
            && isLnav(bytes, at + HEADER))
        || (type == SFRBX && length == HEADER + SFRBX_LENGTH + 2 && isBeidou(bytes, at + HEADER));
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
    return (bytes[payload + 2] == 0 || bytes[payload + 2] == QZSS_L1CB)
        && bytes[payload + 4] == 10
        && (bytes[payload + 11] & 0xFF) != CNAV_PREAMBLE;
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
    public void frame(ByteBuffer bytes, int at, int length) {
      int type = bytes.getChar(at + 2);
      int payload = at + HEADER;
      int size = length - HEADER - 2;
      if (type == SFRBX) {
        Satellite satellite = size == SFRBX_LENGTH ? satellites[bytes.getChar(payload)] : null;
        if (satellite != null && isLnav(reading.source().buffer(), payload)) {
          reading.subframe(satellite, Lnav.FAMILY.decodeLogged(words(payload + 8)));
        } else if (satellite != null
            && cnav(satellite, reading.source().buffer(), payload) != null) {
          Cnav band = requireNonNull(cnav(satellite, reading.source().buffer(), payload));
          Subframe message = band.decodeLogged(words(payload + 8));
          reading.subframe(
              satellite,
              Signals.of(
                  new TimedSubframe(
                      satellite, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, message)),
              message);
        } else if (size == SFRBX_LENGTH && isBeidou(reading.source().buffer(), payload)) {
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
      // Written out, since the compiler makes a short loop slow.
      twoWords(bytes, from, 0);
      twoWords(bytes, from, 2);
      twoWords(bytes, from, 4);
      twoWords(bytes, from, 6);
      twoWords(bytes, from, 8);
      return words;
    }

    private void twoWords(byte[] bytes, int from, int first) {
      long two = (long) LONGS.get(bytes, from + 4 * first);
      words[first] = (int) two;
      words[first + 1] = (int) (two >>> 32);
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
