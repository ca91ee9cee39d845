package io.lnavkit.format.rinex;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A record of CNAV or CNAV-2, both ways: RINEX 4.00 Tables A10 and A11. It has no toe, which equals
 * toc.
 */
final class CnavRecord {

  private static final int SQRT_A = 10;
  private static final int OMEGA_DOT = 18;

  /** The first line that holds only delays, counted from 0. */
  private static final int FIRST_DELAYS = 7;

  private static final List<Parameter> ORDER =
      Stream.of(
              ("AF0 AF1 AF2 A_DOT CRS DELTA_N M0 CUC E CUS DELTA_A TOP CIC OMEGA0 CIS I0 CRC OMEGA"
                      + " DELTA_OMEGA_DOT IDOT DELTA_N_DOT URA_NED0 URA_NED1 URA_ED HEALTH TGD"
                      + " URA_NED2 ISC_L1CA ISC_L2C ISC_L5I ISC_L5Q ISC_L1CD ISC_L1CP")
                  .split(" ", -1))
          .map(Parameter::valueOf)
          .toList();

  private CnavRecord() {}

  /** Returns the system's first signal of each family that has such records. */
  static List<Signal> signals(GnssSystem system) {
    return SignalList.ofEachFamily(new Satellite(system, 1)).stream()
        .filter(CnavRecord::suits)
        .map(Signal.class::cast)
        .toList();
  }

  static boolean suits(Signal signal) {
    return SignalSpec.of(signal).shapes().slot(Parameter.DELTA_A) != null;
  }

  /**
   * The least value of a group delay means "not available", which is a blank or 0.9999e9 and more.
   */
  private static boolean isDelay(Parameter parameter) {
    return parameter.key().matches("tgd|isc.*");
  }

  /** Returns the parameters that the family has, in the order of the record. */
  private static List<Parameter> order(DataSet dataSet) {
    return ORDER.stream().filter(parameter -> dataSet.field(parameter).isPresent()).toList();
  }

  /** Returns the place of the transmission time, which starts the last line. WNop follows it. */
  private static int transmission(List<Parameter> order) {
    return order.size() | 3;
  }

  static DataSet read(Satellite satellite, Signal signal, Block given) {
    GpsTime toc = given.epoch();
    DataSet blank = DataSet.builder(signal, satellite, toc).build();
    List<Parameter> order = order(blank);
    int last = transmission(order);
    Block block = withBlankLines(given, last / 4 + 2);
    block.requireLines(last / 4 + 2);
    DataSet.Builder builder =
        blank
            .edit()
            .epoch(Parameter.TOC, toc)
            .epoch(Parameter.TOE, toc)
            .raw(Parameter.WNOP, (long) block.number(last + 1, "WNop") & 0xFF);
    for (int i = 0; i < order.size(); i++) {
      Parameter parameter = order.get(i);
      Field field = blank.field(parameter).orElseThrow();
      if (isDelay(parameter) && (block.isBlank(i) || block.number(i, field.name()) >= 0.9e9)) {
        builder.raw(parameter, field.minRaw());
      } else {
        double value = block.number(i, field.name());
        builder.siValue(parameter, (i == SQRT_A ? value * value : value) - reference(i, signal));
      }
    }
    double second = block.isBlank(last) ? 1e9 : block.number(last, "The transmission time");
    GpsTime sent = toc.nearest((long) second);
    return Math.abs(second) <= 2.0 * GpsTime.SECONDS_PER_WEEK
            && Math.abs(sent.secondsSince(toc)) < 3 * 86_400
        ? builder.build().transmittedAt(sent)
        : builder.build().withoutTransmission();
  }

  /**
   * A line of delays of which none is available is blank, and the reader has passed over it. Only
   * the last line has a week in its second place, and only the first line of delays has four
   * places.
   */
  private static Block withBlankLines(Block block, int count) {
    List<String> lines = new ArrayList<>(block.lines());
    int size = lines.size();
    if (size >= count
        || size <= FIRST_DELAYS
        || block.isBlank(4 * size - 4)
        || block.number(4 * size - 4, "WNop") < 1) {
      return block;
    }
    boolean hasFirst =
        size > FIRST_DELAYS + 1
            && !(block.isBlank(4 * FIRST_DELAYS + 1) && block.isBlank(4 * FIRST_DELAYS + 2));
    lines.addAll(hasFirst ? FIRST_DELAYS + 1 : FIRST_DELAYS, Collections.nCopies(count - size, ""));
    return new Block(lines, block.indent(), block.terminated());
  }

  private static double reference(int place, Signal signal) {
    return place == SQRT_A || place == OMEGA_DOT
        ? ((OrbitModel.Keplerian) SignalSpec.of(signal).orbit()).reference(ORDER.get(place))
        : 0;
  }

  /** NaN for a blank. */
  static double[] numbers(DataSet dataSet) {
    List<Parameter> order = order(dataSet);
    int last = transmission(order);
    double[] numbers = new double[last + 2];
    Arrays.fill(numbers, Double.NaN);
    for (int i = 0; i < order.size(); i++) {
      Parameter parameter = order.get(i);
      double value = dataSet.siValue(parameter) + reference(i, dataSet.signal());
      boolean blank =
          isDelay(parameter)
              && dataSet.raw(parameter) == dataSet.field(parameter).orElseThrow().minRaw();
      numbers[i] = blank ? Double.NaN : i == SQRT_A ? Math.sqrt(value) : value;
    }
    numbers[last] =
        dataSet.isTransmissionKnown()
            ? (double) dataSet.transmitted().secondsSince(GpsTime.of(dataSet.toe().week(), 0))
            : 0.9999e9;
    numbers[last + 1] = dataSet.predicted().orElseThrow().week();
    return numbers;
  }
}
