package io.lnavkit.format.rinex;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields of an ephemeris record, both ways: RINEX 3.05 Tables A6, A8, A12, A14 and A18. */
final class RecordFields {
  static final int LINES = 8;
  static final int ACCURACY = 23;
  static final int FIT = 28;
  private static final Map<Integer, Parameter> OF_BEIDOU =
      Map.of(3, Parameter.AODE, 26, Parameter.TGD2, FIT, Parameter.AODC);
  private static final int IODE = 3;
  private static final int IODC = 26;
  private static final int TOE = 11;
  private static final int WEEK = 21;
  private static final int TRANSMISSION = 27;
  private static final double NO_PREDICTION_METRES = 8192;

  /** In the order of the record; null where the field is no plain parameter. */
  private static final @Nullable Parameter[] ORDER = {
    Parameter.AF0,
    Parameter.AF1,
    Parameter.AF2,
    Parameter.IODE,
    Parameter.CRS,
    Parameter.DELTA_N,
    Parameter.M0,
    Parameter.CUC,
    Parameter.E,
    Parameter.CUS,
    Parameter.SQRT_A,
    Parameter.TOE,
    Parameter.CIC,
    Parameter.OMEGA0,
    Parameter.CIS,
    Parameter.I0,
    Parameter.CRC,
    Parameter.OMEGA,
    Parameter.OMEGA_DOT,
    Parameter.IDOT,
    Parameter.L2_CODES,
    null,
    Parameter.L2_P_FLAG,
    null,
    Parameter.HEALTH,
    Parameter.TGD,
    Parameter.IODC,
    null,
    null
  };

  private RecordFields() {}

  /** A family with one issue of data has it in the place of IODE. */
  private static @Nullable Parameter parameter(int field, DataSet dataSet) {
    Parameter parameter = ORDER[field];
    if (dataSet.satellite().system() == GnssSystem.BEIDOU && OF_BEIDOU.containsKey(field)) {
      return OF_BEIDOU.get(field);
    }
    if (dataSet.satellite().system() == GnssSystem.GALILEO && field > ACCURACY && field <= IODC) {
      // The health has other bits than on the air, and two group delays follow it.
      parameter =
          parameter == Parameter.HEALTH ? null : field == IODC ? Parameter.TGD : Parameter.BGD_E5A;
    }
    if ((parameter == Parameter.IODE || parameter == Parameter.IODC)
        && dataSet.field(Parameter.IODE).isEmpty()) {
      return parameter == Parameter.IODE ? Parameter.IODC : null;
    }
    return parameter == null || dataSet.field(parameter).isEmpty() ? null : parameter;
  }

  /** QZSS sends the least TGD for "do not use", which RINEX leaves blank. */
  private static boolean mayBeUnusable(Parameter parameter, DataSet dataSet) {
    return parameter == Parameter.TGD && dataSet.satellite().system() == GnssSystem.QZSS;
  }

  /**
   * All but the URA index and the fit flag, whose meaning depends on the whole file. The week field
   * is not used, since writers put the week of transmission or a truncated one there: toe is the
   * one nearest to toc.
   */
  static DataSet read(Satellite satellite, Signal signal, Block block) {
    GpsTime toc = block.epoch();
    DataSet blank = DataSet.builder(signal, satellite, Names.inGpsTime(toc, signal)).build();
    double toe = block.number(TOE, "toe");
    DataSet.Builder builder =
        blank
            .edit()
            .value(Parameter.TOC, onGrid(toc.secondOfWeek(), blank))
            .value(Parameter.TOE, onGrid(toe, blank));
    for (int i = 0; i < ORDER.length; i++) {
      Parameter parameter = parameter(i, blank);
      boolean constant =
          parameter == Parameter.L2_CODES
              || parameter == Parameter.L2_P_FLAG
              || parameter == Parameter.AODC;
      if (parameter == null || i == TOE || (constant && block.isBlank(i))) {
        continue;
      }
      Field field = blank.field(parameter).orElseThrow();
      if (mayBeUnusable(parameter, blank) && block.isBlank(i)) {
        builder.raw(parameter, field.minRaw());
      } else if (parameter == Parameter.IODE && holdsWholeIodc(blank, block)) {
        builder.raw(parameter, (long) block.number(i, field.name()) % 256);
      } else {
        builder.siValue(parameter, block.number(i, field.name()));
      }
    }
    if (!block.isBlank(WEEK)) {
      block.number(WEEK, "The week");
    }
    return carry(
        builder.build(),
        onGrid(toe, blank) - toe,
        onGrid(toc.secondOfWeek(), blank) - toc.secondOfWeek());
  }

  private static double step(DataSet dataSet) {
    return dataSet.field(Parameter.TOC).orElseThrow().stepSize();
  }

  /** Some simulators write the IODC in the place of the IODE too. */
  static boolean holdsWholeIodc(DataSet dataSet, Block block) {
    return dataSet.field(Parameter.IODE).isPresent()
        && block.number(IODE, "IODE") > 255
        && block.number(IODE, "IODE") == block.number(IODC, "IODC");
  }

  /** Whether an angle is more than a whole turn, as it would be in degrees. */
  static boolean isBeyondATurn(Block block) {
    return IntStream.range(0, ORDER.length)
        .filter(
            i ->
                ORDER[i] == Parameter.M0
                    || ORDER[i] == Parameter.OMEGA0
                    || ORDER[i] == Parameter.OMEGA
                    || ORDER[i] == Parameter.I0)
        .anyMatch(i -> Math.abs(block.number(i, "An angle")) > 6.2832);
  }

  /** The nearest epoch of the same week that can be sent. */
  private static double onGrid(double second, DataSet dataSet) {
    if (second < 0 || second >= GpsTime.SECONDS_PER_WEEK) {
      // Left for the field and its range to refuse.
      return second;
    }
    return Math.min(
        Math.rint(second / step(dataSet)) * step(dataSet),
        GpsTime.SECONDS_PER_WEEK - step(dataSet));
  }

  /**
   * Whether toc or toe lies between two epochs that can be sent, as in records that were predicted
   * and not received.
   */
  static boolean isOffGrid(DataSet dataSet, Block block) {
    return block.epoch().secondOfWeek() % step(dataSet) != 0
        || block.number(TOE, "toe") % step(dataSet) != 0;
  }

  /** Moving toe by 8 s and nothing else would move the satellite by 30 km. */
  private static DataSet carry(DataSet dataSet, double orbitSeconds, double clockSeconds) {
    if (orbitSeconds == 0 && clockSeconds == 0) {
      return dataSet;
    }
    return dataSet
        .edit()
        .siValue(
            Parameter.M0,
            dataSet.siValue(Parameter.M0) + Ephemeris.of(dataSet).meanMotion() * orbitSeconds)
        .value(
            Parameter.I0,
            dataSet.value(Parameter.I0) + dataSet.value(Parameter.IDOT) * orbitSeconds)
        .value(
            Parameter.OMEGA0,
            dataSet.value(Parameter.OMEGA0) + dataSet.value(Parameter.OMEGA_DOT) * orbitSeconds)
        .value(
            Parameter.AF0,
            dataSet.value(Parameter.AF0) + dataSet.value(Parameter.AF1) * clockSeconds)
        .build();
  }

  /** Whether the record gives a transmission time, and does not say that it is unknown. */
  static boolean statesTransmission(Block block) {
    return !block.isBlank(TRANSMISSION)
        && Math.abs(block.number(TRANSMISSION, "The transmission time")) < 0.9e9;
  }

  /**
   * Empty if the record says that it is unknown, or names a time from which toe could not be told.
   */
  static Optional<GpsTime> transmission(DataSet dataSet, Block block) {
    double second =
        block.isBlank(TRANSMISSION) ? 1e9 : block.number(TRANSMISSION, "The transmission time");
    return Optional.of(
            dataSet
                .toe()
                .nearest(
                    (long) Math.floor(second)
                        - SignalSpec.of(dataSet.signal()).time().offsetSeconds(dataSet.toe())))
        .filter(
            time ->
                Math.abs(second) <= 2.0 * GpsTime.SECONDS_PER_WEEK
                    && Math.abs(time.secondsSince(dataSet.toc())) < 3 * 86_400);
  }

  /** The 29 numbers of a record in this major version; NaN for a blank. */
  static double[] numbers(DataSet dataSet, int version) {
    double[] numbers = new double[ORDER.length];
    for (int i = 0; i < ORDER.length; i++) {
      Parameter parameter = parameter(i, dataSet);
      boolean blank =
          parameter == null
              || (mayBeUnusable(parameter, dataSet)
                  && dataSet.raw(parameter) == dataSet.field(parameter).orElseThrow().minRaw());
      numbers[i] = parameter == null || blank ? Double.NaN : dataSet.siValue(parameter);
    }
    SignalSpec model = SignalSpec.of(dataSet.signal());
    int week = model.time().own(dataSet.toe()).week();
    numbers[WEEK] = week - Names.firstWeek(dataSet.signal());
    if (dataSet.satellite().system() == GnssSystem.GALILEO) {
      GalileoRecord.complete(numbers, dataSet);
    } else {
      numbers[ACCURACY] = dataSet.uraIndex().nominalMetres().orElse(NO_PREDICTION_METRES);
    }
    // "Unknown" has more nines in 3.05 Table A6 than in 2.11 and in 4.00 Table A9.
    numbers[TRANSMISSION] =
        !dataSet.isTransmissionKnown()
            ? (version == 3 ? 0.999999999999e9 : 0.9999e9)
            : (double) model.time().own(dataSet.transmitted()).secondsSince(GpsTime.of(week, 0));
    if (dataSet.field(Parameter.FIT_FLAG).isPresent()) {
      numbers[FIT] =
          Conventions.writesHours(dataSet.satellite().system())
              ? dataSet.fitSeconds() / 3600.0
              : dataSet.value(Parameter.FIT_FLAG);
    }
    return numbers;
  }
}
