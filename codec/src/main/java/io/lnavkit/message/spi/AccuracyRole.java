package io.lnavkit.message.spi;

import io.lnavkit.message.Accuracy;
import io.lnavkit.message.DataSet;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.UraModel;
import java.time.Duration;

/** How a signal's data sets hold their accuracy. {@link OneIndex} serves most families. */
public interface AccuracyRole {
  /** The tolerance as a multiple of the bound (IS-GPS-200N 6.2.1). */
  double TOLERANCE = 4.42;

  /**
   * The errors that are predicted from the first transmission of a data set, and the least index to
   * send for them. The floor 0 is none.
   */
  record Errors(
      SigmaSeries series, UraModel model, double modelErrorMetres, Duration period, int floor) {}

  /** Returns the table of the figure, or of the first if there are several. */
  AccuracyScale scale();

  /** Returns what the data set says. */
  Accuracy read(DataSet dataSet);

  /** Returns the data set with this index, and every other bit as it was. */
  DataSet with(DataSet dataSet, int index);

  /** Returns the data set with the least indices that cover these errors. */
  DataSet covering(DataSet dataSet, Errors errors);

  /**
   * Returns the multiple for a message that raises it with its integrity flag (IS-QZSS-PNT-005
   * 5.4.2).
   */
  static double toleranceByFlag(DataSet dataSet) {
    return dataSet.subframeAt(dataSet.firstFrame()).raw("integrityFlag") == 1 ? 5.73 : TOLERANCE;
  }
}
