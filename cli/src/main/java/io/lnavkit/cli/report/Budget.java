package io.lnavkit.cli.report;

import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.UraIndex;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One satellite's predicted errors, with the weight that turns them into a URA and the least index
 * that is sent.
 */
public record Budget(String name, SigmaSeries series, UraModel model, UraIndex floor) {
  /** The index for an update period. */
  public UraIndex index(double modelErrorMetres, Duration period) {
    return Collections.max(List.of(floor, series.ura(model, modelErrorMetres, period).index()));
  }

  /** CNAV's indices for an update period. */
  public CnavUra cnav(double modelErrorMetres, Duration period) {
    return CnavUra.of(series, model, modelErrorMetres, period).atLeast(floor);
  }

  /**
   * The bound that a user of CNAV gets on the horizon, where it is widest, as a mean over the
   * period.
   */
  public static double meanMetres(CnavUra ura, Duration period) {
    return IntStream.range(0, 100)
        .mapToDouble(step -> ura.boundMetres((step + 0.5) / 100 * (double) period.toSeconds(), 0))
        .average()
        .orElseThrow();
  }

  /** Those of the paper's update periods that the series covers; else its whole length. */
  public List<Duration> usualPeriods() {
    List<Duration> covered =
        IntStream.of(15, 30, 60, 120, 240, 360)
            .filter(minutes -> minutes <= series.lastMinutes())
            .mapToObj(Duration::ofMinutes)
            .toList();
    return covered.isEmpty()
        ? List.of(Duration.ofSeconds((long) (series.lastMinutes() * 60)))
        : covered;
  }
}
