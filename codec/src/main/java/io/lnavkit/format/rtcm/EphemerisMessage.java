package io.lnavkit.format.rtcm;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.DataSetDater;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.navic.Navic;
import io.netty.buffer.ByteBuf;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The order of the fields in one message. Each has the width and step that it has on the air.
 *
 * @param order the keys of the parameters; {@code week}; or the number of reserved bits
 */
record EphemerisMessage(
    int number, Signal signal, int bytes, int satelliteBits, List<String> order) {
  static final List<EphemerisMessage> ALL =
      List.of(
          of(
              1019,
              Lnav.GPS,
              61,
              6,
              "week uraIndex l2Codes idot iode toc af2 af1 af0 iodc crs deltaN m0 cuc e cus sqrtA"
                  + " toe cic omega0 cis i0 crc omega omegaDot tgd health l2PFlag fitFlag"),
          of(
              1044,
              Lnav.QZSS,
              61,
              4,
              "toc af2 af1 af0 iode crs deltaN m0 cuc e cus sqrtA toe cic omega0 cis i0 crc omega"
                  + " omegaDot idot l2Codes week uraIndex health tgd iodc fitFlag"),
          of(
              1041,
              Navic.SIGNAL,
              61,
              6,
              "week af0 af1 af2 uraIndex toc tgd deltaN iodc 10 health cuc cus cic cis crc crs idot"
                  + " m0 toe e sqrtA omega0 omega omegaDot i0 4"),
          of(
              1042,
              Signals.of(GnssSystem.BEIDOU),
              64,
              6,
              "week uraIndex idot aode toc af2 af1 af0 aodc crs deltaN m0 cuc e cus sqrtA toe cic"
                  + " omega0 cis i0 crc omega omegaDot tgd tgd2 health"),
          of(
              1046,
              Signals.of(GnssSystem.GALILEO),
              63,
              6,
              "week iodc sisa idot toc af2 af1 af0 crs deltaN m0 cuc e cus sqrtA toe cic omega0 cis"
                  + " i0 crc omega omegaDot bgdE5a tgd health 2"),
          of(
              1045,
              Fnav.SIGNAL,
              62,
              6,
              "week iodc sisa idot toc af2 af1 af0 crs deltaN m0 cuc e cus sqrtA toe cic omega0 cis"
                  + " i0 crc omega omegaDot bgdE5a health 7"));

  private static final int NUMBER_BITS = 12;
  private static final String WEEK = "week";

  private static EphemerisMessage of(
      int number, Signal signal, int bytes, int satelliteBits, String order) {
    return new EphemerisMessage(
        number, signal, bytes, satelliteBits, List.of(order.split(" ", -1)));
  }

  static Optional<EphemerisMessage> numbered(int number) {
    return ALL.stream().filter(message -> message.number == number).findAny();
  }

  private static Optional<Parameter> parameter(String key) {
    return Arrays.stream(Parameter.values())
        .filter(parameter -> parameter.key().equals(key))
        .findAny();
  }

  /**
   * Galileo's word 5 has the status of both signals and then their validity; the message has both
   * of E5b and then both of E1-B.
   */
  private long inOrder(String key, long bits, boolean read) {
    if (number != 1046 || !key.equals("health")) {
      return bits;
    }
    return (bits & 0b110001)
        | (read
            ? (bits & 0b0110) << 1 | (bits & 0b1000) >> 2
            : (bits & 0b1100) >> 1 | (bits & 0b0010) << 2);
  }

  private static int width(String key, DataSet dataSet) {
    return parameter(key)
        .flatMap(dataSet::field)
        .map(Field::width)
        .orElseGet(
            () ->
                key.equals(WEEK)
                    ? SignalSpec.of(dataSet.signal()).dating().weekBits()
                    : Integer.parseInt(key));
  }

  Optional<Satellite> satellite(ByteBuf body) {
    return Satellite.find(signal.system(), (int) BitBuffers.get(body, NUMBER_BITS, satelliteBits));
  }

  /** The message has no transmission time, and senders differ on which week it holds. */
  void read(Satellite satellite, ByteBuf body, DataSetDater dater) {
    Signal own =
        Signals.ofEachFamily(satellite).stream().filter(this::holds).findFirst().orElseThrow();
    DataSet blank = DataSet.builder(own, satellite, GpsTime.of(1, 0)).build();
    DataSet.Builder builder = blank.edit();
    long week = 0;
    int offset = NUMBER_BITS + satelliteBits;
    for (String key : order) {
      long bits = inOrder(key, BitBuffers.get(body, offset, width(key, blank)), true);
      offset += width(key, blank);
      week = key.equals(WEEK) ? bits : week;
      parameter(key)
          .ifPresent(
              parameter ->
                  builder.raw(parameter, blank.field(parameter).orElseThrow().extend(bits)));
    }
    dater.add(builder.build(), (int) week, DataSetDater.UNKNOWN);
  }

  void write(DataSet dataSet, ByteBuf body) {
    BitBuffers.set(body, 0, NUMBER_BITS, number);
    BitBuffers.set(body, NUMBER_BITS, satelliteBits, dataSet.satellite().number());
    int offset = NUMBER_BITS + satelliteBits;
    for (String key : order) {
      long bits =
          key.equals(WEEK)
              ? SignalSpec.of(dataSet.signal()).time().own(dataSet.toe()).week()
                  - SignalSpec.of(dataSet.signal()).time().firstWeek()
              : parameter(key).map(dataSet::raw).orElse(0L);
      BitBuffers.set(body, offset, width(key, dataSet), inOrder(key, bits, false));
      offset += width(key, dataSet);
    }
  }

  /** Tells whether it is the message for the data sets of this signal. */
  boolean holds(Signal other) {
    return other.system() == signal.system() && other.familyName().equals(signal.familyName());
  }
}
