package io.lnavkit.format.ubx;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.format.io.Decoded;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Struct;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The ephemerides of MGA-GAL, MGA-BDS and MGA-GLO, which hold the integers of the broadcast and no
 * date.
 */
final class MgaEphemerides {
  // Class and ID, as they read in little-endian order.
  private static final int MGA_GAL = 0x0213;
  private static final int MGA_BDS = 0x0313;
  private static final int MGA_GLO = 0x0613;

  private static final Struct GALILEO =
      new Struct(
          "-:H sv:B -:B iodc:H deltaN:h m0:i e:I sqrtA:I omega0:i i0:i omega:i omegaDot:i idot:h"
              + " cuc:h cus:h crc:h crs:h cic:h cis:h toe:H af0:i af1:i af2:b sisa:B toc:H tgd:h"
              + " -:H e1Status:B e1Validity:B e5bStatus:B e5bValidity:B");
  private static final Struct BEIDOU =
      new Struct(
          "-:H sv:B -:B health:B aodc:B af2:h af1:i af0:i toc:I tgd:h uraIndex:B aode:B toe:I"
              + " sqrtA:I e:I omega:i deltaN:h idot:h m0:i omega0:i omegaDot:i i0:i cuc:i cus:i"
              + " crc:i crs:i cic:i cis:i");
  private static final Struct GLONASS =
      new Struct(
          "-:H sv:B -:B ft:B bn:B type:B channel:b x:i y:i z:i xDot:i yDot:i zDot:i xDotDot:b"
              + " yDotDot:b zDotDot:b tb:B gamma:h en:B deltaTau:b tau:i");

  private MgaEphemerides() {}

  static boolean isOne(int type) {
    return type == MGA_GAL || type == MGA_BDS || type == MGA_GLO;
  }

  /** Takes such a message of type 1. */
  static void read(int type, ByteBuffer bytes, int payload, int size, Reading reading) {
    Decoded values =
        (type == MGA_GAL ? GALILEO : type == MGA_BDS ? BEIDOU : GLONASS).read(bytes, payload, size);
    Satellite satellite =
        Decoded.satellite(
            type == MGA_GAL
                ? GnssSystem.GALILEO
                : type == MGA_BDS ? GnssSystem.BEIDOU : GnssSystem.GLONASS,
            values.whole("sv"));
    if (!reading.takes(Signals.of(satellite), "record") || !reading.wants(satellite)) {
      return;
    }
    if (type == MGA_GLO) {
      List.of("p", "p1", "p2", "p4").forEach(key -> values.with(key, 0));
      DataSet dataSet =
          values
              .with("health", values.whole("bn") >> 2)
              .glonass(satellite, Glonass.signal(1, values.whole("channel")), Decoded.Scale.RAW);
      reading.dataSets().addDaily(near -> dataSet.transmittedAt(near).withoutTransmission(), 0.5);
      return;
    }
    if (type == MGA_GAL) {
      values.with(
          "health",
          values.whole("e5bStatus") << 4
              | values.whole("e1Status") << 2
              | values.whole("e5bValidity") << 1
              | values.whole("e1Validity"));
    }
    values.lacking(type == MGA_GAL ? "bgdE5a" : "tgd2", reading);
    reading
        .dataSets()
        .add(
            values.dataSet(satellite, Decoded.Scale.RAW),
            DataSetDater.UNKNOWN,
            DataSetDater.UNKNOWN);
  }
}
