package io.lnavkit.format.novatel;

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
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The logs that lnavkit reads, in binary and in ASCII. */
enum Log {
  RAWGPSSUBFRAME(25, 1, 3, 1),
  RAWEPHEM(41, 0, 3, 3),
  QZSSRAWSUBFRAME(1330, 0, 2, 1),
  QZSSRAWEPHEM(1331, 0, 3, 3),
  GPSEPHEM(7),
  QZSSEPHEMERIS(1336),
  NAVICEPHEMERIS(2123),
  BDSEPHEMERIS(1696),
  GALEPHEMERIS(1122),
  GLOEPHEMERIS(723),
  IONUTC(8),
  QZSSIONUTC(1347);

  static final int SUBFRAME_BYTES = 30;

  private static final String ORBIT =
      "prn:I sent:d health:I iode:I iode3:I week:I -:I toe:d a:d deltaN:d m0:d e:d omega:d cuc:d"
          + " cus:d crc:d crs:d cic:d cis:d i0:d idot:d omega0:d omegaDot:d iodc:I toc:d tgd:d"
          + " af0:d af1:d af2:d -:I -:d variance:d";
  private static final Struct GPS = new Struct(ORBIT);
  private static final Struct QZSS = new Struct(ORBIT + " fitFlag:B");
  private static final Struct NAVIC =
      new Struct(
          "prn:I week:I af0:d af1:d af2:d uraIndex:I toc:I tgd:d deltaN:d iodc:I -:I l5:I s:I cuc:d"
              + " cus:d cic:d cis:d crc:d crs:d idot:d -:I m0:d toe:I e:d sqrtA:d omega0:d omega:d"
              + " omegaDot:d i0:d");
  private static final Struct BEIDOU =
      new Struct(
          "prn:I week:I metres:d health:I tgd:d tgd2:d aodc:I toc:I af0:d af1:d af2:d aode:I toe:I"
              + " sqrtA:d e:d omega:d deltaN:d m0:d omega0:d omegaDot:d i0:d idot:d cuc:d cus:d"
              + " crc:d crs:d cic:d cis:d");
  private static final Struct PAGE =
      new Struct(
          "alpha[0]:d alpha[1]:d alpha[2]:d alpha[3]:d beta[0]:d beta[1]:d beta[2]:d beta[3]:d"
              + " wnt:I tot:I a0:d a1:d wnlsf:I dn:I deltaTls:i deltaTlsf:i");

  final int id;

  // For a raw log: which 32-bit field is the PRN, how many come before the data, and how many
  // subframes follow.
  final int prnField;
  final int dataField;
  final int subframes;

  Log(int id) {
    this(id, 0, 0, 0);
  }

  Log(int id, int prnField, int dataField, int subframes) {
    this.id = id;
    this.prnField = prnField;
    this.dataField = dataField;
    this.subframes = subframes;
  }

  /** Passes on the subframes of a raw log, each 30 bytes without parity. */
  void subframes(int prn, byte[] data, Reading reading) {
    Satellite satellite = Satellite.ofL1Prn(prn).orElse(null);
    if (satellite == null) {
      reading.skip("NovAtel log of an unknown satellite", Integer.toString(prn));
      return;
    }
    for (int n = 0; n < subframes; n++) {
      ByteBuf bytes = Unpooled.wrappedBuffer(data, n * SUBFRAME_BYTES, SUBFRAME_BYTES);
      Subframe subframe =
          Lnav.FAMILY.encodeData(
              IntStream.range(0, 10).map(i -> bytes.getUnsignedMedium(3 * i)).toArray());
      if (subframes == 1) {
        reading.subframe(satellite, subframe, TimedSubframe.Mark.PARITY_UNCHECKED);
      } else {
        reading.subframe(
            satellite, subframe, TimedSubframe.Mark.PARITY_UNCHECKED, TimedSubframe.Mark.STORED);
      }
    }
  }

  /** Passes on what a decoded log holds, given the way to read its fields. */
  void decoded(Function<Struct, Decoded> fields, Reading reading) {
    if (this == IONUTC || this == QZSSIONUTC) {
      GnssSystem system = this == IONUTC ? GnssSystem.GPS : GnssSystem.QZSS;
      Subframe page = fields.apply(PAGE).ionosphereUtc(system, Decoded.Scale.SPECIFICATION);
      reading.ionosphereOrUtc(system, page, Ionosphere.class);
      reading.ionosphereOrUtc(system, page, UtcOffset.class);
    } else if (this == GALEPHEMERIS) {
      Constellations.galileo(fields, reading);
    } else if (this == GLOEPHEMERIS) {
      Constellations.glonass(fields, reading);
    } else if (this == BDSEPHEMERIS) {
      Decoded values = fields.apply(BEIDOU);
      Satellite satellite = Decoded.satellite(GnssSystem.BEIDOU, values.whole("prn"));
      deliver(satellite, values.withUra(values.get("metres")), reading);
    } else if (this == NAVICEPHEMERIS) {
      Decoded values = fields.apply(NAVIC);
      Satellite satellite = Decoded.satellite(GnssSystem.NAVIC, values.whole("prn"));
      deliver(satellite, values.with("health", 2 * values.get("l5") + values.get("s")), reading);
    } else {
      ephemeris(fields.apply(this == GPSEPHEM ? GPS : QZSS), reading);
    }
  }

  /** Passes on a data set whose log has its week, but no time of transmission. */
  private static void deliver(Satellite satellite, Decoded values, Reading reading) {
    DataSet dataSet = values.dataSet(satellite, Decoded.Scale.SI);
    reading.dataSets().add(dataSet, values.whole("week"), DataSetDater.UNKNOWN);
  }

  private void ephemeris(Decoded values, Reading reading) {
    Satellite satellite =
        Satellite.ofL1Prn(values.whole("prn"))
            .orElseThrow(() -> new Decoded.Unreadable("Its PRN is not of GPS or QZSS."));
    values.checkIssues();
    if (this == GPSEPHEM) {
      reading.note(
          "GPSEPHEM lacks the fit flag and the L2 fields, which get their usual values. RAWEPHEM"
              + " has them.");
      values.with("fitFlag", values.whole("iode") >= 240 ? 1 : 0);
    }
    values.with("sqrtA", Math.sqrt(values.get("a"))).withUra(Math.sqrt(values.get("variance")));
    // The log's week is that of toe, and the dater takes one that comes with a Saturday for that of
    // transmission.
    reading
        .dataSets()
        .add(
            values.dataSet(satellite, Decoded.Scale.SI),
            values.whole("week")
                - (values.get("sent") - values.get("toe") > GpsTime.SECONDS_PER_WEEK / 2.0 ? 1 : 0),
            values.whole("sent"));
  }
}
