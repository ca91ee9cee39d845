package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import java.util.Optional;
import java.util.function.Supplier;

/** How a system makes its data sets. lnavkit follows it for scenarios and events. */
public interface ControlSegment {
  /** Returns how it makes data sets that each stay on air so long, which is at most a day. */
  Cadence cadence(long periodSeconds);

  /** Returns the same for data sets whose toe must lie so many seconds into the period. */
  default Cadence cadence(long periodSeconds, long leadSeconds) {
    Cadence own = cadence(periodSeconds);
    return new Cadence(own.fitFlag(), leadSeconds, own.issues());
  }

  /**
   * Returns the issues of data that an unplanned data set may take in place of this one. By default
   * they are those of a planned one.
   */
  default Cadence.Issues spareIssues(DataSet replaced) {
    return cadence(1800).issues();
  }

  /** Returns why the system would not keep a data set on air so long, if it would not. */
  default Optional<String> whyUnusual(long periodSeconds) {
    return Optional.empty();
  }

  /**
   * Returns the data set with legal values in the fields that navigation files often leave at zero.
   */
  default DataSet asBroadcast(DataSet dataSet) {
    return dataSet;
  }

  /** Returns the time of prediction to send, in a message that has one. */
  default GpsTime predictedFrom(GpsTime sent, GpsTime toe) {
    return sent;
  }

  /** Returns a part of a data set as it is sent once the set has been on air so long. */
  default Subframe aged(Subframe part, long secondsOnAir) {
    return part;
  }

  /** Returns how long each data set stays on air when this period is asked for. */
  default long period(long askedSeconds) {
    return askedSeconds;
  }

  /**
   * Returns the seconds of the system's time to whose multiples a new orbit or clock must keep, or
   * 0 if any frame will do. Health and accuracy need not wait for one.
   */
  default int cutoverSeconds() {
    return 0;
  }

  /**
   * Returns a part of a data set as it is sent at this time.
   *
   * @param before gives the data set that was on air a frame earlier
   */
  default Subframe inTurn(
      Subframe part, DataSet onAir, GpsTime start, Supplier<Optional<DataSet>> before) {
    return part;
  }

  /** Tells whether the system would send this data set at this time, as far as its epoch shows. */
  default boolean isDue(DataSet dataSet, GpsTime start) {
    return true;
  }

  /**
   * Returns the time to which a scenario's elements refer if they name none. Stored scenarios rely
   * on it, so it never changes.
   */
  default GpsTime epochOfElements(GpsTime firstToe, GpsTime firstFrame, long askedSeconds) {
    return firstToe;
  }
}
