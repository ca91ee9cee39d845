package io.lnavkit.network;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.ura.Covariance;
import io.lnavkit.ura.SigmaSeries;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** The errors of orbit and clock that a network leaves, by minutes after its last measurement. */
public final class Prediction {
  private final SortedMap<Satellite, SortedMap<Double, Covariance>> errors;
  private final long ranges;

  Prediction(SortedMap<Satellite, SortedMap<Double, Covariance>> errors, long ranges) {
    this.errors = errors;
    this.ranges = ranges;
  }

  /** In order. */
  public List<Satellite> satellites() {
    return List.copyOf(errors.keySet());
  }

  /** One for each step, from minute 0 to the horizon. */
  public SortedMap<Double, Covariance> covariances(Satellite satellite) {
    SortedMap<Double, Covariance> own = errors.get(satellite);
    if (own == null) {
      throw new BadInputException(satellite + " was not tracked.");
    }
    return Collections.unmodifiableSortedMap(own);
  }

  /** Without the correlations, as the paper's equation takes them. */
  public SigmaSeries sigmas(Satellite satellite) {
    return SigmaSeries.of(
        covariances(satellite).entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().sigmas())));
  }

  /** How many ranges the arc holds. */
  public long rangeCount() {
    return ranges;
  }
}
