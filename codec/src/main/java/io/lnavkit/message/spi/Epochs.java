package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;

/** How a family's data sets name their reference times. {@link InWeek} serves most families. */
public interface Epochs {
  /** Returns the time that the data set's toe or toc names. */
  GpsTime get(DataSet dataSet, Parameter epoch);

  /** Sets toe, toc or top to this time. */
  DataSet.Builder set(DataSet.Builder dataSet, Parameter epoch, GpsTime time);

  /** Returns the seconds between the times that lnavkit may take for a toe of its own. */
  int step();

  /** Returns the first of those times that is not before this one. */
  GpsTime next(GpsTime time);

  /** An epoch is a second of the system's week, within half a week of the transmission. */
  record InWeek(TimeScale scale, int step) implements Epochs {
    @Override
    public GpsTime get(DataSet dataSet, Parameter epoch) {
      return dataSet
          .transmitted()
          .nearest((long) dataSet.value(epoch) - scale.offsetSeconds(dataSet.transmitted()));
    }

    @Override
    public DataSet.Builder set(DataSet.Builder dataSet, Parameter epoch, GpsTime time) {
      return dataSet.value(epoch, scale.own(time).secondOfWeek());
    }

    @Override
    public GpsTime next(GpsTime time) {
      return scale.floor(time.plus(step - 1L), step);
    }
  }
}
