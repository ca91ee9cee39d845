package io.lnavkit.message.spi;

import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What a signal's orbits and clocks refer to. A model without Keplerian elements is a {@code
 * Trajectory.Source}.
 */
public interface OrbitModel {
  /** Returns the constants and the frame of its elements. */
  OrbitFrame frame();

  /**
   * Returns the data set's clock minus that of a precise product, which may refer to other signals.
   */
  double clockDatumSeconds(DataSet dataSet);

  /** Keplerian elements, of which those in the map are sent as differences. */
  record Keplerian(
      OrbitFrame frame, Map<Parameter, Double> references, ToDoubleFunction<DataSet> clockDatum)
      implements OrbitModel {
    /** The model of IS-GPS-200N Table 20-IV, whose clock is that of precise products. */
    public static final Keplerian GPS = new Keplerian(OrbitFrame.GPS, Map.of(), dataSet -> 0);

    /** Returns what a parameter is sent as a difference from, in SI units. */
    public double reference(Parameter difference) {
      return references.getOrDefault(difference, 0.0);
    }

    @Override
    public double clockDatumSeconds(DataSet dataSet) {
      return clockDatum.applyAsDouble(dataSet);
    }
  }
}
