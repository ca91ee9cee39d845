package io.lnavkit.format.sbf;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.format.io.Decoded;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Struct;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.SignalSpec;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** GALNav, GLONav and BDSNav: ephemerides that the receiver has decoded. */
final class NavBlocks {
  static final int GAL_NAV = 4002;
  static final int GLO_NAV = 4004;

  static final int BDS_NAV = 4081;
  static final int BODY_AT = 14;
  private static final int FROM_INAV = 2;
  private static final int FROM_FNAV = 16;

  /** What a float holds that is not known. */
  private static final double DO_NOT_USE = -2e10f;

  private static final Struct GALILEO =
      new Struct(
          "svid:B source:B sqrtA:d m0:d e:d i0:d omega:d omega0:d omegaDot:f idot:f deltaN:f cuc:f"
              + " cus:f crc:f crs:f cic:f cis:f toe:I toc:I af2:f af1:f af0:d -:H -:H iodc:H"
              + " status:H -:B sisaE5a:B sisa:B -:B bgdE5a:f tgd:f");

  private static final Struct GLONASS =
      new Struct(
          "svid:B frequency:B x:d y:d z:d xDot:f yDot:f zDot:f xDotDot:f yDotDot:f zDotDot:f"
              + " gamma:f tau:f deltaTau:f second:I week:H minutes:B p2:B en:B bn:B tb:H type:B p:B"
              + " ln:B p4:B -:H centimetres:H");

  private static final Struct BEIDOU =
      new Struct(
          "prn:B -:B -:H uraIndex:B health:B aodc:B aode:B -:H tgd:f tgd2:f toc:I af2:f af1:f af0:f"
              + " crs:f deltaN:f m0:d cuc:f e:d cus:f sqrtA:d toe:I cic:f omega0:d cis:f i0:d crc:f"
              + " omega:d omegaDot:f idot:f -:H week:H");

  private NavBlocks() {}

  static void read(int number, ByteBuffer bytes, int at, int length, Reading reading) {
    RawBlock raw =
        number == GAL_NAV
            ? RawBlock.GAL_RAW_INAV
            : number == GLO_NAV ? RawBlock.GLO_RAW_CA : RawBlock.BDS_RAW;
    Satellite satellite = raw.satellite(bytes.get(at + BODY_AT) & 0xFF).orElse(null);
    if (satellite == null) {
      reading.skip("SBF block", Integer.toString(number));
      return;
    }
    boolean fnav = number == GAL_NAV && bytes.get(at + BODY_AT + 1) == FROM_FNAV;
    Signal signal = fnav ? Fnav.SIGNAL : Signals.of(satellite);
    if (!reading.takes(signal, "record") || !reading.wants(satellite)) {
      return;
    }
    GpsTime time = Sbf.time(bytes, at, reading);
    Decoded values =
        (number == GAL_NAV ? GALILEO : number == GLO_NAV ? GLONASS : BEIDOU)
            .read(bytes, at + BODY_AT, length - BODY_AT);
    if (number == GLO_NAV) {
      glonass(satellite, values, reading);
    } else if (number == BDS_NAV) {
      deliver(satellite, signal, values, "tgd2", time, reading);
    } else if (fnav) {
      deliver(
          satellite,
          signal,
          values
              .with("sisa", values.get("sisaE5a"))
              .with("health", values.whole("status") >> 9 & 7),
          "bgdE5a",
          time,
          reading);
    } else if (values.whole("source") != FROM_INAV) {
      reading.skip("GALNav block of another source");
    } else {
      // Four bits for E1-B, then four for E5b: whether they are known, the validity, and the
      // status.
      int status = values.whole("status");
      values.with(
          "health",
          (status >> 6 & 3) << 4
              | (status >> 2 & 3) << 2
              | (status >> 5 & 1) << 1
              | (status >> 1 & 1));
      deliver(satellite, signal, values, "bgdE5a", time, reading);
    }
  }

  /** The group delay of this key may be one that the receiver does not know. */
  private static void deliver(
      Satellite satellite,
      Signal signal,
      Decoded values,
      String delay,
      @Nullable GpsTime time,
      Reading reading) {
    if (values.get(delay) == DO_NOT_USE) {
      values.lacking(delay, reading);
    }
    int week =
        time == null && satellite.system() == GnssSystem.BEIDOU
            ? values.whole("week")
            : DataSetDater.UNKNOWN;
    reading
        .dataSets()
        .add(
            values.dataSet(satellite, signal, Decoded.Scale.SPECIFICATION),
            week,
            time == null ? DataSetDater.UNKNOWN : time.secondOfWeek());
  }

  private static void glonass(Satellite satellite, Decoded values, Reading reading) {
    Signal signal = Glonass.signal(1, values.whole("frequency") - RawBlock.CHANNEL_0);
    values
        .with("tb", 60 * values.get("tb"))
        .with("health", values.whole("bn") >> 2)
        .with(
            "ft",
            values.get("centimetres") == 0
                ? 15
                : SignalSpec.of(signal)
                    .accuracy()
                    .scale()
                    .indexFor(values.get("centimetres") / 100));
    values.with("p1", Math.max(0, values.whole("minutes") / 15 - 1));
    DataSet dataSet = values.glonass(satellite, signal, Decoded.Scale.SPECIFICATION);
    reading
        .dataSets()
        .addDaily(
            near ->
                dataSet
                    .transmittedAt(
                        GpsTime.of(
                            near.nearestWeek(values.whole("week"), 10), values.whole("second")))
                    .withoutTransmission(),
            512 * 7);
  }
}
