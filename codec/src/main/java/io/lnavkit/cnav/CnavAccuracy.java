package io.lnavkit.cnav;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.Accuracy;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.UraIndex;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The index of this family is URA_ED; three more come with it. */
final class CnavAccuracy implements Accuracy {
  private static final int SLOWEST = 7;

  @Override
  public String name() {
    return "URA_ED";
  }

  @Override
  public IntStream indices() {
    return IntStream.rangeClosed(-16, 15);
  }

  private static CnavUra of(DataSet dataSet) {
    return new CnavUra(
        (int) dataSet.raw(Parameter.URA_ED),
        (int) dataSet.raw(Parameter.URA_NED0),
        (int) dataSet.raw(Parameter.URA_NED1),
        (int) dataSet.raw(Parameter.URA_NED2));
  }

  private static DataSet with(DataSet dataSet, CnavUra ura) {
    return dataSet
        .edit()
        .raw(Parameter.URA_ED, ura.ed())
        .raw(Parameter.URA_NED0, ura.ned0())
        .raw(Parameter.URA_NED1, ura.ned1())
        .raw(Parameter.URA_NED2, ura.ned2())
        .build();
  }

  /** One index goes into both URA_ED and URA_NED0, with the least growth. */
  @Override
  public DataSet with(DataSet dataSet, int index) {
    return with(dataSet, new CnavUra(index, index, SLOWEST, SLOWEST));
  }

  @Override
  public DataSet computed(
      DataSet dataSet,
      SigmaSeries series,
      UraModel model,
      double modelErrorMetres,
      Duration period,
      UraIndex floor) {
    return with(dataSet, CnavUra.of(series, model, modelErrorMetres, period).atLeast(floor));
  }

  @Override
  public int index(DataSet dataSet) {
    return of(dataSet).ed();
  }

  @Override
  public List<Integer> furtherIndices(DataSet dataSet) {
    CnavUra ura = of(dataSet);
    return List.of(ura.ned0(), ura.ned1(), ura.ned2());
  }

  @Override
  public int indexFor(double metres) {
    return CnavUra.indexFor(metres);
  }

  @Override
  public double upperBoundMetres(int index) {
    return CnavUra.upperBoundMetres(index);
  }

  @Override
  public OptionalDouble nominalMetres(int index) {
    return CnavUra.nominalMetres(index);
  }

  @Override
  public String describe(int index) {
    double bound = upperBoundMetres(index);
    return "index "
        + index
        + (Double.isInfinite(bound)
            ? " (no prediction)"
            : " (up to " + Decimals.fixed(bound, 2) + " m)");
  }

  @Override
  public String describe(DataSet dataSet) {
    return "ED "
        + describe(index(dataSet))
        + ", NED0 "
        + describe(of(dataSet).ned0())
        + ", NED1 "
        + of(dataSet).ned1()
        + ", NED2 "
        + of(dataSet).ned2();
  }

  /** On the horizon. */
  @Override
  public double boundMetres(DataSet dataSet, GpsTime time) {
    return of(dataSet)
        .boundMetres((double) time.secondsSince(dataSet.predicted().orElseThrow()), 0);
  }
}
