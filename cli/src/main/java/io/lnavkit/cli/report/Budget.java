package io.lnavkit.cli.report;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One satellite's predicted errors, with the weight that turns them into a URA and the least index
 * that is sent.
 *
 * @param system gives the scale of the index
 */
public record Budget(
    String name, GnssSystem system, SigmaSeries series, UraModel model, int floor) {
  AccuracyScale scale() {
    return SignalList.of(system).accuracy().scale();
  }

  boolean hasCnav() {
    return Cnav.SIGNALS.stream().anyMatch(signal -> signal.system() == system);
  }

  /** Returns the system's own index for an update period. */
  int index(double modelErrorMetres, Duration period) {
    return Math.max(floor, scale().indexFor(series.ura(model, modelErrorMetres, period).metres()));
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
