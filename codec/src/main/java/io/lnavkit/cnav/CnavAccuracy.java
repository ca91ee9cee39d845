package io.lnavkit.cnav;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Accuracy;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.AccuracyReading;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.CnavUra;
import java.util.List;

/** The index of this family is URA_ED; three more come with it. */
final class CnavAccuracy implements AccuracyRole {
  private static final AccuracyScale SCALE =
      new AccuracyScale(
          "URA_ED",
          AccuracyScale.URA.promise(),
          -16,
          15,
          index -> {
            double bound = CnavUra.upperBoundMetres(index);
            return new AccuracyScale.Row(
                bound,
                CnavUra.nominalMetres(index),
                () ->
                    "index "
                        + index
                        + (Double.isInfinite(bound)
                            ? " (no prediction)"
                            : " (up to " + Decimals.fixed(bound, 2) + " m)"));
          });
  private static final int SLOWEST = 7;

  @Override
  public AccuracyScale scale() {
    return SCALE;
  }

  @Override
  public Accuracy read(DataSet dataSet) {
    CnavUra ura =
        new CnavUra(
            (int) dataSet.raw(Parameter.URA_ED),
            (int) dataSet.raw(Parameter.URA_NED0),
            (int) dataSet.raw(Parameter.URA_NED1),
            (int) dataSet.raw(Parameter.URA_NED2));
    GpsTime top = dataSet.predicted().orElseThrow();
    return new AccuracyReading(
        SCALE.name(),
        List.of(ura.ed(), ura.ned0(), ura.ned1(), ura.ned2()),
        (time, elevation) -> ura.boundMetres((double) time.secondsSince(top), elevation),
        AccuracyRole.toleranceByFlag(dataSet),
        () ->
            "ED "
                + SCALE.describe(ura.ed())
                + ", NED0 "
                + SCALE.describe(ura.ned0())
                + ", NED1 "
                + ura.ned1()
                + ", NED2 "
                + ura.ned2());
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
    return with(dataSet, new CnavUra(SCALE.checked(index), index, SLOWEST, SLOWEST));
  }

  /** The bound grows from the data set's own top, which need not be when it goes on air. */
  @Override
  public DataSet covering(DataSet dataSet, Errors errors) {
    CnavUra ura =
        CnavUra.of(
            errors.series(),
            errors.model(),
            errors.modelErrorMetres(),
            errors.period(),
            dataSet.firstFrame().secondsSince(dataSet.predicted().orElseThrow()));
    return with(dataSet, ura.atLeast(errors.floor()));
  }
}
