package io.lnavkit.orbit.spi;

import io.lnavkit.ura.Beam;
import io.lnavkit.ura.RangeError;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The user on whom an error of orbit and clock weighs most, by the limit that this user is given.
 */
public record WorstUser(double errorMetres, double limitMetres) {
  private static final int STEPS_PER_DEGREE = 4;

  /** The function gives the limit at an elevation in degrees, and must not rise with it. */
  public static WorstUser of(RangeError error, Beam beam, DoubleFunction<OptionalDouble> limit) {
    DoubleUnaryOperator metres =
        elevation -> limit.apply(elevation).orElse(Double.POSITIVE_INFINITY);
    if (metres.applyAsDouble(0) == metres.applyAsDouble(90)) {
      return new WorstUser(error.worstMetres(beam), metres.applyAsDouble(0));
    }
    double horizontal = StrictMath.hypot(error.alongMetres(), error.crossMetres());
    return IntStream.rangeClosed(0, 90 * STEPS_PER_DEGREE)
        .mapToObj(
            step -> {
              double elevation = (double) step / STEPS_PER_DEGREE;
              double sine = beam.sine() * StrictMath.cos(Math.toRadians(elevation));
              return new WorstUser(
                  Math.abs(error.radialMetres() * Math.sqrt(1 - sine * sine) - error.clockMetres())
                      + horizontal * sine,
                  metres.applyAsDouble(elevation));
            })
        .max(Comparator.comparingDouble(user -> user.errorMetres / user.limitMetres))
        .orElseThrow();
  }

  public boolean exceeds() {
    return errorMetres > limitMetres;
  }
}
