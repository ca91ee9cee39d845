package io.lnavkit.message.spi;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Ura;
import io.lnavkit.ura.UraIndex;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The table of an accuracy figure: what each of its indices means in metres.
 *
 * @param name what the system calls the figure
 * @param promise what the figure tells a user, in a sentence or two
 * @param first the least index that its field can hold
 * @param last the largest, which predicts nothing
 */
public record AccuracyScale(
    String name, String promise, int first, int last, IntFunction<Row> rows) {
  /** The meaning of one index. Its bound is infinite if it predicts nothing. */
  public record Row(double upperBoundMetres, OptionalDouble nominalMetres, Supplier<String> text) {}

  /** The 4-bit index of IS-GPS-200N 20.3.3.3.1.3. */
  public static final AccuracyScale URA =
      new AccuracyScale(
          "URA",
          "One sigma of the range error at the worst user location, at most the upper bound of its"
              + " index. GPS and QZSS also promise that the error stays within 4.42 times that"
              + " bound.",
          0,
          15,
          value -> {
            UraIndex index = new UraIndex(value);
            return new Row(index.upperBoundMetres(), index.nominalMetres(), index::toString);
          });

  /**
   * A figure whose index names one value, to which an error is rounded up. The indices after these
   * values predict nothing.
   */
  public static AccuracyScale ofSteps(String name, String promise, double[] metres, int last) {
    return new AccuracyScale(
        name,
        promise,
        0,
        last,
        index ->
            index < metres.length
                ? new Row(
                    metres[index],
                    OptionalDouble.of(metres[index]),
                    () -> "index " + index + " (" + Decimals.significant(metres[index], 6) + " m)")
                : new Row(
                    Double.POSITIVE_INFINITY,
                    OptionalDouble.empty(),
                    () ->
                        "index "
                            + index
                            + (index == last ? " (no prediction)" : " (spare, with no meaning)")));
  }

  /** Returns the index, or throws a {@link BadInputException} if the figure does not have it. */
  public int checked(int index) {
    if (index < first || index > last) {
      throw new BadInputException(
          "The " + name + " index is " + index + ", outside " + first + " to " + last + ".");
    }
    return index;
  }

  public IntStream indices() {
    return IntStream.rangeClosed(first, last);
  }

  public double upperBoundMetres(int index) {
    return rows.apply(checked(index)).upperBoundMetres;
  }

  public OptionalDouble nominalMetres(int index) {
    return rows.apply(checked(index)).nominalMetres;
  }

  public String describe(int index) {
    return rows.apply(checked(index)).text.get();
  }

  /** Tells whether the index says that there is no prediction. A spare one says nothing at all. */
  public boolean disclaims(int index) {
    return (index == first || index == last) && Double.isInfinite(upperBoundMetres(index));
  }

  /** Returns the least index that covers this one-sigma error. */
  public int indexFor(double metres) {
    double error = new Ura(metres).metres();
    return indices()
        .filter(
            index -> error <= upperBoundMetres(index) && Double.isFinite(upperBoundMetres(index)))
        .findFirst()
        .orElse(last);
  }

  /** Tells whether its indices from 0 to 15 mean what those of {@link UraIndex} do. */
  public boolean hasUraScale() {
    return URA.indices().allMatch(index -> upperBoundMetres(index) == URA.upperBoundMetres(index));
  }
}
