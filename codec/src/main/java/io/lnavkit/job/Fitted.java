package io.lnavkit.job;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.orbit.OrbitFit;
import io.lnavkit.text.Decimals;
import java.util.List;

/** The result of {@link Fit}. */
public final class Fitted extends Outcome {
  /** One update period of one satellite. The data set of its fit carries the chosen accuracy. */
  public record Arc(Schedule.Span span, OrbitFit fit) {}

  private final List<Arc> arcs;

  Fitted(Run run, List<Arc> arcs) {
    super(run);
    this.arcs = arcs;
  }

  /** Returns the arcs by satellite, then by time. */
  public List<Arc> arcs() {
    return arcs;
  }

  @Override
  public String toString() {
    double largest = arcs.stream().mapToDouble(arc -> arc.fit.orbitMaxMetres()).max().orElse(0);
    return Decimals.count(arcs.size(), "arc")
        + " fitted; the largest orbit residual is "
        + Decimals.fixed(largest, 3)
        + " m.";
  }
}
