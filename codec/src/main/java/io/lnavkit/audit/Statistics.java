package io.lnavkit.audit;

import io.lnavkit.ura.RangeError;
import io.lnavkit.ura.Sigmas;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A summary of some samples.
 *
 * @param rms the clock's is over the samples that have one
 * @param withinUra the share of samples in which each user's error is within the bound that the
 *     broadcast gives that user
 * @param breaches how many exceed the not-to-exceed tolerance
 */
public record Statistics(
    int samples,
    Sigmas rms,
    double medianDistanceMetres,
    double largestWorstMetres,
    double withinUra,
    int breaches) {
  /** There must be at least one sample. */
  public static Statistics of(List<Sample> samples) {
    return new Statistics(
        samples.size(),
        new Sigmas(
            rms(samples, RangeError::radialMetres),
            rms(samples, RangeError::alongMetres),
            rms(samples, RangeError::crossMetres),
            rms(samples.stream().filter(Sample::hasClock).toList(), RangeError::clockMetres)),
        Audit.median(samples.stream().map(Sample::distanceMetres).toList()),
        samples.stream().mapToDouble(Sample::worstMetres).max().orElseThrow(),
        samples.stream().filter(Sample::isWithinBound).count() / (double) samples.size(),
        (int) samples.stream().filter(Sample::breaksTolerance).count());
  }

  private static double rms(List<Sample> samples, ToDoubleFunction<RangeError> part) {
    return Math.sqrt(
        samples.stream()
            .map(Sample::error)
            .mapToDouble(part)
            .map(value -> value * value)
            .average()
            .orElse(0));
  }
}
