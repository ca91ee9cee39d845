package io.lnavkit.format.sbf;

import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.format.io.Decoded;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Struct;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.UtcOffset;
import java.nio.ByteBuffer;

/** The blocks that hold an ephemeris or a page that the receiver has decoded. */
final class DecodedBlocks {
  private static final int GPS_NAV = 5891;
  private static final int GPS_ALM = 5892;
  private static final int GPS_ION = 5893;
  private static final int GPS_UTC = 5894;
  private static final int QZS_NAV = 4095;

  private static final Struct NAV =
      new Struct(
          "prn:B -:B -:H l2Codes:B uraIndex:B health:B l2PFlag:B iodc:H iode:B iode3:B fitFlag:B"
              + " -:B tgd:f toc:I af2:f af1:f af0:f crs:f deltaN:f m0:d cuc:f e:d cus:f sqrtA:d"
              + " toe:I cic:f omega0:d cis:f i0:d crc:f omega:d omegaDot:f idot:f -:H week:H");
  private static final Struct ALM =
      new Struct(
          "prn:B -:B e:f toa:I deltaI:f omegaDot:f sqrtA:f omega0:f omega:f m0:f af1:f af0:f week:B"
              + " -:B health:B");
  private static final Struct ION =
      new Struct(
          "-:H alpha[0]:f alpha[1]:f alpha[2]:f alpha[3]:f beta[0]:f beta[1]:f beta[2]:f"
              + " beta[3]:f");
  private static final Struct UTC =
      new Struct("-:H a1:f a0:d tot:I wnt:B deltaTls:b wnlsf:B dn:B deltaTlsf:b");

  private DecodedBlocks() {}

  static boolean holdsEphemeris(int number) {
    return number == GPS_NAV || number == QZS_NAV;
  }

  /** Reads the block if it is one of these, and says whether it was. */
  static boolean read(int number, ByteBuffer bytes, int at, int length, Reading reading) {
    if (number == NavBlocks.GAL_NAV || number == NavBlocks.GLO_NAV || number == NavBlocks.BDS_NAV) {
      NavBlocks.read(number, bytes, at, length, reading);
      return true;
    }
    if (number != QZS_NAV && (number < GPS_NAV || number > GPS_UTC)) {
      return false;
    }
    GpsTime time = Sbf.time(bytes, at, reading);
    Decoded values =
        (holdsEphemeris(number) ? NAV : number == GPS_ALM ? ALM : number == GPS_ION ? ION : UTC)
            .read(bytes, at + NavBlocks.BODY_AT, length - NavBlocks.BODY_AT);
    if (number == GPS_ION || number == GPS_UTC) {
      reading.ionosphereOrUtc(
          GnssSystem.GPS,
          values.ionosphereUtc(GnssSystem.GPS, Decoded.Scale.SPECIFICATION),
          number == GPS_ION ? Ionosphere.class : UtcOffset.class);
      return true;
    }
    int prn = values.whole("prn");
    // QZSS is named by its number, its SVID or its PRN.
    Satellite satellite =
        number == QZS_NAV
            ? Decoded.satellite(GnssSystem.QZSS, prn - (prn > 192 ? 192 : prn > 180 ? 180 : 0))
            : Decoded.satellite(GnssSystem.GPS, prn);
    if (number == GPS_ALM) {
      reading.almanac(
          GnssSystem.GPS,
          values.page(GnssSystem.GPS, "almanac", prn, Decoded.Scale.SPECIFICATION),
          values.whole("week"));
    } else {
      values.checkIssues();
      reading
          .dataSets()
          .add(
              values.dataSet(satellite, Decoded.Scale.SPECIFICATION),
              time == null ? values.whole("week") : DataSetDater.UNKNOWN,
              time == null ? DataSetDater.UNKNOWN : time.secondOfWeek());
    }
    return true;
  }
}
