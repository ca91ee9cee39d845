package io.lnavkit.format.rinex;

import io.lnavkit.bits.Field;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.SignalSpec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A CNAV record of GPS or QZSS, both ways: RINEX 4.00 Table A10. It has no toe, which equals toc.
 */
final class CnavRecord {
  static final int LINES = 9;

  private static final int SQRT_A = 10;
  private static final int OMEGA_DOT = 18;
  private static final int TRANSMISSION = 31;
  private static final int WEEK = 32;

  private static final List<Parameter> ORDER =
      Stream.of(
              ("AF0 AF1 AF2 A_DOT CRS DELTA_N M0 CUC E CUS DELTA_A TOP CIC OMEGA0 CIS I0 CRC OMEGA"
                      + " DELTA_OMEGA_DOT IDOT DELTA_N_DOT URA_NED0 URA_NED1 URA_ED HEALTH TGD"
                      + " URA_NED2 ISC_L1CA ISC_L2C ISC_L5I ISC_L5Q")
                  .split(" ", -1))
          .map(Parameter::valueOf)
          .toList();

  /** The least value of these means "not available", which is a blank. */
  private static final Set<Parameter> DELAYS =
      Set.of(
          Parameter.TGD,
          Parameter.ISC_L1CA,
          Parameter.ISC_L2C,
          Parameter.ISC_L5I,
          Parameter.ISC_L5Q);

  private CnavRecord() {}

  /** The system's signal that such a record stands for, if it has one. */
  static Optional<Signal> signal(GnssSystem system) {
    return Cnav.SIGNALS.stream().filter(signal -> signal.system() == system).findFirst();
  }

  static DataSet read(Satellite satellite, Signal signal, Block block) {
    block.requireLines(LINES);
    GpsTime toc = block.epoch();
    DataSet blank = DataSet.builder(signal, satellite, toc).build();
    DataSet.Builder builder =
        blank
            .edit()
            .epoch(Parameter.TOC, toc)
            .epoch(Parameter.TOE, toc)
            .raw(Parameter.WNOP, (long) block.number(WEEK, "WNop") & 0xFF);
    for (int i = 0; i < ORDER.size(); i++) {
      Parameter parameter = ORDER.get(i);
      Field field = blank.field(parameter).orElseThrow();
      if (DELAYS.contains(parameter) && block.isBlank(i)) {
        builder.raw(parameter, field.minRaw());
      } else {
        double value = block.number(i, field.name());
        builder.siValue(parameter, (i == SQRT_A ? value * value : value) - reference(i, signal));
      }
    }
    double second =
        block.isBlank(TRANSMISSION) ? 1e9 : block.number(TRANSMISSION, "The transmission time");
    GpsTime sent = toc.nearest((long) second);
    return Math.abs(second) <= 2.0 * GpsTime.SECONDS_PER_WEEK
            && Math.abs(sent.secondsSince(toc)) < 3 * 86_400
        ? builder.build().transmittedAt(sent)
        : builder.build().withoutTransmission();
  }

  private static double reference(int place, Signal signal) {
    return place == SQRT_A || place == OMEGA_DOT
        ? ((OrbitModel.Keplerian) SignalSpec.of(signal).orbit()).reference(ORDER.get(place))
        : 0;
  }

  /** NaN for a blank. */
  static double[] numbers(DataSet dataSet) {
    double[] numbers = new double[WEEK + 1];
    for (int i = 0; i < ORDER.size(); i++) {
      Parameter parameter = ORDER.get(i);
      double value = dataSet.siValue(parameter) + reference(i, dataSet.signal());
      boolean blank =
          DELAYS.contains(parameter)
              && dataSet.raw(parameter) == dataSet.field(parameter).orElseThrow().minRaw();
      numbers[i] = blank ? Double.NaN : i == SQRT_A ? Math.sqrt(value) : value;
    }
    numbers[TRANSMISSION] =
        dataSet.isTransmissionKnown()
            ? (double) dataSet.transmitted().secondsSince(GpsTime.of(dataSet.toe().week(), 0))
            : 0.9999e9;
    numbers[WEEK] = dataSet.predicted().orElseThrow().week();
    return numbers;
  }
}
