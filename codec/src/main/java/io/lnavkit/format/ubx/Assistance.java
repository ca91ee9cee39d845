package io.lnavkit.format.ubx;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.format.io.Decoded;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Struct;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.UtcOffset;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The messages in which a u-blox receiver gives or takes ephemerides and pages that are already
 * decoded: AID, RXM-EPH and MGA.
 */
final class Assistance {
  // Class and ID, as they read in little-endian order.
  private static final int AID_EPH = 0x310B;
  private static final int RXM_EPH = 0x3102;
  private static final int AID_ALM = 0x300B;
  private static final int RXM_ALM = 0x3002;
  private static final int AID_HUI = 0x020B;
  private static final int MGA_GPS = 0x0013;
  private static final int MGA_QZSS = 0x0513;
  private static final int MGA_INI = 0x4013;

  private static final Struct EPHEMERIS =
      new Struct(
          "-:H sv:B -:B fitFlag:B uraIndex:B health:B tgd:b iodc:H toc:H -:B af2:b af1:h af0:i"
              + " crs:h deltaN:h m0:i cuc:h cus:h e:I sqrtA:I toe:H cic:h omega0:i cis:h crc:h i0:i"
              + " omega:i omegaDot:i idot:h");
  private static final Struct ALMANAC =
      new Struct(
          "-:H sv:B health:B e:H week:B toa:B deltaI:h omegaDot:h sqrtA:I omega0:i omega:i m0:i"
              + " af0:h af1:h");
  private static final Struct UTC =
      new Struct("-:I a0:i a1:i deltaTls:b tot:B wnt:B wnlsf:B dn:B deltaTlsf:b");
  private static final Struct IONOSPHERE =
      new Struct(
          "-:I alpha[0]:b alpha[1]:b alpha[2]:b alpha[3]:b beta[0]:b beta[1]:b beta[2]:b"
              + " beta[3]:b");
  private static final Struct HUI =
      new Struct(
          "-:I a0:d a1:d tot:i wnt:h deltaTls:h wnlsf:h dn:h deltaTlsf:h -:h alpha[0]:f alpha[1]:f"
              + " alpha[2]:f alpha[3]:f beta[0]:f beta[1]:f beta[2]:f beta[3]:f flags:I");
  private static final Struct TIME_UTC = new Struct("-:I year:H month:B day:B hour:B");
  private static final Struct TIME_GNSS = new Struct("-:H -:B gnss:B -:H week:H second:I");

  private Assistance() {}

  static boolean holdsEphemeris(int type) {
    return type == AID_EPH
        || type == RXM_EPH
        || type == MGA_GPS
        || type == MGA_QZSS
        || MgaEphemerides.isOne(type);
  }

  /** Reads the message if it is one of these, and says whether it was. */
  static boolean read(int type, ByteBuffer bytes, int payload, int size, Reading reading) {
    if ((type == AID_EPH || type == RXM_EPH) && size == 104) {
      return words(bytes, payload, reading);
    } else if ((type == AID_ALM || type == RXM_ALM) && size == 40) {
      Optional<Satellite> satellite = Satellite.ofL1Prn(bytes.getInt(payload));
      satellite.ifPresent(
          sv ->
              reading.almanac(
                  sv.system(), subframe(bytes, payload + 8, 5), bytes.getInt(payload + 4)));
      return satellite.isPresent();
    } else if (type == AID_HUI && size == 72) {
      Decoded values = HUI.read(bytes, payload, size);
      Subframe page = values.ionosphereUtc(GnssSystem.GPS, Decoded.Scale.SPECIFICATION);
      if ((values.whole("flags") & 2) != 0) {
        reading.ionosphereOrUtc(GnssSystem.GPS, page, UtcOffset.class);
      }
      if ((values.whole("flags") & 4) != 0) {
        reading.ionosphereOrUtc(GnssSystem.GPS, page, Ionosphere.class);
      }
      return true;
    } else if (MgaEphemerides.isOne(type) && size > 0 && bytes.get(payload) == 1) {
      MgaEphemerides.read(type, bytes, payload, size, reading);
      return true;
    } else if (type == MGA_INI && size == 24) {
      return time(bytes, payload, reading);
    }
    return (type == MGA_GPS || type == MGA_QZSS)
        && size > 0
        && mga(type == MGA_GPS ? GnssSystem.GPS : GnssSystem.QZSS, bytes, payload, size, reading);
  }

  /** Words 3 to 10 under a header that only names the subframe. */
  private static Subframe subframe(ByteBuffer bytes, int from, int id) {
    return Lnav.FAMILY.encodeData(
        IntStream.range(0, 10)
            .map(i -> i == 0 ? 0x8B0000 : i == 1 ? id << 2 : bytes.getInt(from + 4 * (i - 2)))
            .toArray());
  }

  private static boolean words(ByteBuffer bytes, int payload, Reading reading) {
    Satellite satellite = Satellite.ofL1Prn(bytes.getInt(payload)).orElse(null);
    if (satellite == null) {
      return false;
    }
    List<Subframe> parts =
        IntStream.range(0, 3).mapToObj(n -> subframe(bytes, payload + 8 + 32 * n, n + 1)).toList();
    if (parts.stream()
            .map(part -> part.raw(requireNonNull(Lnav.FAMILY.issueField(part.layout()))))
            .distinct()
            .count()
        > 1) {
      throw new Decoded.Unreadable("Its subframes have different issues of data.");
    }
    int count = bytes.getInt(payload + 4) >>> 7 & 0x1FFFF;
    reading
        .dataSets()
        .add(
            DataSet.of(Signals.of(satellite.system()), satellite, new GpsTime(0), parts),
            (int) parts.get(0).raw("week"),
            count > 0 && count < 100_800 ? 6 * count : DataSetDater.UNKNOWN);
    return true;
  }

  private static boolean mga(
      GnssSystem system, ByteBuffer bytes, int payload, int size, Reading reading) {
    int kind = bytes.get(payload);
    if (kind == 1 || kind == 2) {
      Decoded values = (kind == 1 ? EPHEMERIS : ALMANAC).read(bytes, payload, size);
      Satellite satellite = Decoded.satellite(system, values.whole("sv"));
      if (kind == 1) {
        values.with("iode", values.whole("iodc") & 0xFF);
        DataSet dataSet = values.dataSet(satellite, Decoded.Scale.RAW);
        reading.dataSets().add(dataSet, DataSetDater.UNKNOWN, DataSetDater.UNKNOWN);
      } else {
        reading.almanac(
            system,
            values.page(system, "almanac", satellite.number(), Decoded.Scale.RAW),
            values.whole("week"));
      }
    } else if (kind == 5 || kind == 6) {
      Decoded values = (kind == 5 ? UTC : IONOSPHERE).read(bytes, payload, size);
      Subframe page = values.ionosphereUtc(system, Decoded.Scale.RAW);
      reading.ionosphereOrUtc(system, page, kind == 5 ? UtcOffset.class : Ionosphere.class);
    } else {
      return false;
    }
    return true;
  }

  private static boolean time(ByteBuffer bytes, int payload, Reading reading) {
    if (bytes.get(payload) == 0x10) {
      Decoded date = TIME_UTC.read(bytes, payload, 24);
      GpsTime time =
          GpsTime.ofUtc(
              LocalDate.of(date.whole("year"), 1, 1)
                  .plusMonths(date.whole("month") - 1L)
                  .plusDays(date.whole("day") - 1L)
                  .atStartOfDay()
                  .plusHours(date.whole("hour")));
      return reading.logTime(time.week(), time.secondOfWeek()) != null;
    }
    Decoded time = TIME_GNSS.read(bytes, payload, 24);
    return bytes.get(payload) == 0x11
        && time.whole("gnss") == 0
        && reading.logTime(time.whole("week"), time.whole("second")) != null;
  }
}
