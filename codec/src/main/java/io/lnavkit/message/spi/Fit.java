package io.lnavkit.message.spi;

import io.lnavkit.message.DataSet;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;

/**
 * How long a signal's data sets are valid. The methods of {@link Signal} say more of each part.
 *
 * @param seconds gives the length of the fit for a fit flag and an IODC
 * @param openEnded tells for a fit flag whether the fit may be longer
 * @param lead gives for the length of a fit how long before toe the data set normally goes on air
 * @param fromToe whether only the half after toe counts
 */
public record Fit(
    LongBinaryOperator seconds, LongPredicate openEnded, IntUnaryOperator lead, boolean fromToe) {
  /** How far from its toe a data set with an open-ended fit may be on air. */
  public static final int LONGEST_HALF_SECONDS = 13 * 3600;

  /** For a message that does not name its fit. */
  public static Fit fixed(int seconds, boolean openEnded, int leadSeconds) {
    return new Fit((flag, iodc) -> seconds, flag -> openEnded, any -> leadSeconds, false);
  }

  /**
   * Returns the words of the finding for a data set that is on air so many seconds after its toe.
   */
  public static String outside(long seconds) {
    return "The data set is on air "
        + Math.abs(seconds)
        + " s "
        + (seconds < 0 ? "before" : "after")
        + " its toe, outside its fit interval.";
  }

  /** Returns how long before its toe a data set may be on air, unless its fit is open-ended. */
  public int secondsBeforeToe(DataSet dataSet) {
    return fromToe ? 0 : dataSet.fitSeconds() / 2;
  }
}
