package io.lnavkit.message.spi;

import io.lnavkit.message.Accuracy;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.ura.Ura;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An accuracy that is one index, and so the same at all times and elevations.
 *
 * @param tolerance gives a data set's tolerance as a multiple of its bound
 */
public record OneIndex(
    AccuracyScale scale, Parameter parameter, ToDoubleFunction<DataSet> tolerance)
    implements AccuracyRole {
  /** For a message whose tolerance no flag changes. */
  public OneIndex(AccuracyScale scale, Parameter parameter) {
    this(scale, parameter, dataSet -> TOLERANCE);
  }

  @Override
  public Accuracy read(DataSet dataSet) {
    int index = (int) dataSet.raw(parameter);
    return new AccuracyReading(
        scale.name(),
        List.of(index),
        (time, elevation) -> scale.upperBoundMetres(index),
        tolerance.applyAsDouble(dataSet),
        () -> scale.describe(index));
  }

  @Override
  public DataSet with(DataSet dataSet, int index) {
    return dataSet.edit().raw(parameter, scale.checked(index)).build();
  }

  @Override
  public DataSet covering(DataSet dataSet, Errors errors) {
    Ura ura = errors.series().ura(errors.model(), errors.modelErrorMetres(), errors.period());
    return with(dataSet, Math.max(errors.floor(), scale.indexFor(ura.metres())));
  }
}
