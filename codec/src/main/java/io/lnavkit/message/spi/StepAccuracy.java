package io.lnavkit.message.spi;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Ura;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A figure whose index names one value in metres, to which an error is rounded up. The indices
 * after the table predict nothing.
 */
public abstract class StepAccuracy implements Accuracy {
  private final Parameter parameter;
  private final double[] metres;
  private final int none;

  /** The last argument is the index for "no prediction", and the largest that the field holds. */
  protected StepAccuracy(Parameter parameter, double[] metres, int none) {
    this.parameter = parameter;
    this.metres = metres;
    this.none = none;
  }

  @Override
  public final boolean hasUraScale() {
    return false;
  }

  @Override
  public final IntStream indices() {
    return IntStream.rangeClosed(0, none);
  }

  @Override
  public final int index(DataSet dataSet) {
    return (int) dataSet.raw(parameter);
  }

  @Override
  public final int indexFor(double error) {
    double checked = new Ura(error).metres();
    return IntStream.range(0, metres.length)
        .filter(index -> checked <= metres[index])
        .findFirst()
        .orElse(none);
  }

  @Override
  public final double upperBoundMetres(int index) {
    return checked(index) < metres.length ? metres[index] : Double.POSITIVE_INFINITY;
  }

  @Override
  public final OptionalDouble nominalMetres(int index) {
    return checked(index) < metres.length
        ? OptionalDouble.of(metres[index])
        : OptionalDouble.empty();
  }

  @Override
  public final String describe(int index) {
    return "index "
        + index
        + (checked(index) < metres.length
            ? " (" + Decimals.significant(metres[index], 6) + " m)"
            : index == none ? " (no prediction)" : " (spare, with no meaning)");
  }

  @Override
  public final DataSet with(DataSet dataSet, int index) {
    return dataSet.edit().raw(parameter, checked(index)).build();
  }

  private int checked(int index) {
    if (index < 0 || index > none) {
      throw new BadInputException(
          "The " + name() + " index is " + index + ", outside 0 to " + none + ".");
    }
    return index;
  }
}
