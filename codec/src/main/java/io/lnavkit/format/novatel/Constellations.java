package io.lnavkit.format.novatel;

import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.format.io.Decoded;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Struct;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Signal;
import java.util.function.Function;

/** The decoded ephemerides of Galileo and GLONASS. */
final class Constellations {
  private static final Struct GALILEO =
      new Struct(
          "prn:I fnav:I inav:I e1Status:B -:B e5bStatus:B e1Validity:B -:B e5bValidity:B sisa:B -:B"
              + " iodc:I toe:I sqrtA:d deltaN:d m0:d e:d omega:d cuc:d cus:d crc:d crs:d cic:d"
              + " cis:d i0:d idot:d omega0:d omegaDot:d -:I -:d -:d -:d toc:I af0:d af1:d af2:d"
              + " bgdE5a:d tgd:d");

  private static final Struct GLONASS =
      new Struct(
          "slot:H channel:H type:B -:B week:H millis:I -:I -:H -:B -:B tb:I bn:I x:d y:d z:d xDot:d"
              + " yDot:d zDot:d xDotDot:d yDotDot:d zDotDot:d tau:d deltaTau:d gamma:d tk:I p:I"
              + " ft:I en:I flags:I");

  private Constellations() {}

  /** The log has no week, and holds the clock of I/NAV only if that was received. */
  static void galileo(Function<Struct, Decoded> fields, Reading reading) {
    Decoded values = fields.apply(GALILEO);
    if (values.whole("inav") == 0) {
      reading.skip("Galileo F/NAV record");
      return;
    }
    values.with(
        "health",
        values.whole("e5bStatus") << 4
            | values.whole("e1Status") << 2
            | values.whole("e5bValidity") << 1
            | values.whole("e1Validity"));
    Satellite satellite = Decoded.satellite(GnssSystem.GALILEO, values.whole("prn"));
    reading
        .dataSets()
        .add(
            values.dataSet(satellite, Decoded.Scale.SI),
            DataSetDater.UNKNOWN,
            DataSetDater.UNKNOWN);
  }

  /** The health is Bn, with ln above it. The flags are P1 in two bits, then P2, P3 and P4. */
  static void glonass(Function<Struct, Decoded> fields, Reading reading) {
    Decoded values = fields.apply(GLONASS);
    Signal signal = Glonass.signal(1, values.whole("channel") - 7);
    Satellite satellite = Decoded.satellite(GnssSystem.GLONASS, values.whole("slot") - 37);
    if (!reading.takes(signal, "record") || !reading.wants(satellite)) {
      return;
    }
    GpsTime epoch = GpsTime.of(values.whole("week"), (long) values.get("millis") / 1000);
    int flags = values.whole("flags");
    values
        .with("tb", 900 * values.get("tb"))
        .with("health", values.whole("bn") >> 2 & 1)
        .with("ln", values.whole("bn") >> 3 & 1);
    values.with("p1", flags & 3).with("p2", flags >> 2 & 1).with("p4", flags >> 4 & 1);
    DataSet dataSet = values.glonass(satellite, signal, Decoded.Scale.SI);
    long lead = Math.floorMod(values.whole("tb") - values.whole("tk") + 43_200, 86_400) - 43_200L;
    reading
        .dataSets()
        .addDaily(near -> dataSet.transmittedAt(epoch.plus(-lead)), Double.POSITIVE_INFINITY);
  }
}
