package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Ura;
import io.lnavkit.ura.UraIndex;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A family's accuracy figure, between its own index and metres. */
public interface Accuracy {
  /** The 4-bit URA index. */
  Accuracy URA =
      new Accuracy() {
        @Override
        public int index(DataSet dataSet) {
          return dataSet.uraIndex().value();
        }

        @Override
        public int indexFor(double metres) {
          return new Ura(metres).index().value();
        }

        @Override
        public double upperBoundMetres(int index) {
          return new UraIndex(index).upperBoundMetres();
        }

        @Override
        public String describe(int index) {
          return new UraIndex(index).toString();
        }

        @Override
        public DataSet with(DataSet dataSet, int index) {
          return dataSet.edit().uraIndex(new UraIndex(index)).build();
        }
      };

  /** What the system calls the figure. */
  default String name() {
    return "URA";
  }

  /** What the figure promises, in a sentence. */
  default String promise() {
    return "One sigma of the range error at the worst user location, at most the upper bound of its"
        + " index. GPS and QZSS also promise that the error stays within 4.42 times that"
        + " bound.";
  }

  /** Whether its indices from 0 to 15 mean what those of {@link UraIndex} do. */
  default boolean hasUraScale() {
    return true;
  }

  /** Every index that the field can hold, in order. */
  default IntStream indices() {
    return IntStream.rangeClosed(0, 15);
  }

  int index(DataSet dataSet);

  /** The least index that covers this one-sigma error. */
  int indexFor(double metres);

  /** Infinite for an index that predicts nothing. */
  double upperBoundMetres(int index);

  String describe(int index);

  /** The data set with this index, and every other bit as it was. */
  DataSet with(DataSet dataSet, int index);

  /** The data set with the accuracy that these errors give over this period. */
  default DataSet computed(
      DataSet dataSet,
      SigmaSeries series,
      UraModel model,
      double modelErrorMetres,
      Duration period,
      UraIndex floor) {
    return with(
        dataSet,
        Math.max(floor.value(), indexFor(series.ura(model, modelErrorMetres, period).metres())));
  }

  default OptionalDouble nominalMetres(int index) {
    return new UraIndex(index).nominalMetres();
  }

  /** The further indices of a family that has more than one. */
  default List<Integer> furtherIndices(DataSet dataSet) {
    return List.of();
  }

  default String describe(DataSet dataSet) {
    return describe(index(dataSet));
  }

  /** The one-sigma bound that the data set gives the worst user at this time. */
  default double boundMetres(DataSet dataSet, GpsTime time) {
    return upperBoundMetres(index(dataSet));
  }
}
