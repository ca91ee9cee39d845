package io.lnavkit.message.spi;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Accuracy;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/**
 * The accuracy of one data set, as its family has read it.
 *
 * @param bound gives the bound in metres at a time and an elevation, and infinity for none
 * @param tolerance the tolerance as a multiple of the bound
 */
public record AccuracyReading(
    String name,
    List<Integer> indices,
    ToDoubleBiFunction<GpsTime, Double> bound,
    double tolerance,
    Supplier<String> text)
    implements Accuracy {
  @Override
  public OptionalDouble boundMetres(GpsTime time, double elevationDegrees) {
    return times(1, time, elevationDegrees);
  }

  @Override
  public OptionalDouble toleranceMetres(GpsTime time, double elevationDegrees) {
    return times(tolerance, time, elevationDegrees);
  }

  private OptionalDouble times(double factor, GpsTime time, double elevationDegrees) {
    if (!(elevationDegrees >= 0 && elevationDegrees <= 90)) {
      throw new BadInputException(
          "The elevation is " + elevationDegrees + " degrees, outside 0 to 90.");
    }
    double metres = bound.applyAsDouble(time, elevationDegrees);
    return Double.isFinite(metres) ? OptionalDouble.of(factor * metres) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return text.get();
  }
}
