package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalModel;
import java.util.function.Consumer;

/** Says when a valid message tells a receiver not to use the satellite. */
final class UsabilityRule implements Rule {
  private final SignalModel signal;
  private final boolean systemKnown;
  private final Consumer<Finding> report;

  /** Without the system, the meaning of the health bits is unknown. */
  UsabilityRule(SignalModel signal, boolean systemKnown, Consumer<Finding> report) {
    this.signal = signal;
    this.systemKnown = systemKnown;
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();
    header(subframe, shape);
    Field health = shape.health();
    SignalModel.Health state =
        health != null && systemKnown
            ? signal.health(subframe.raw(health))
            : SignalModel.Health.HEALTHY;
    if (health != null && state != SignalModel.Health.HEALTHY) {
      boolean marginal = state == SignalModel.Health.MARGINAL;
      report.accept(
          Findings.about(
              health,
              subframe,
              marginal ? Code.MARGINAL : Code.UNHEALTHY,
              "The health is "
                  + subframe.raw(health)
                  + ", which marks the signal as "
                  + (marginal ? "marginal: the user chooses." : "unhealthy.")));
    }
    Field accuracy = shape.accuracy();
    if (accuracy != null
        && Double.isInfinite(
            signal.accuracy().scale().upperBoundMetres((int) subframe.raw(accuracy)))) {
      report.accept(
          Findings.about(
              accuracy,
              subframe,
              Code.NO_ACCURACY,
              "The "
                  + accuracy.name()
                  + " is "
                  + subframe.raw(accuracy)
                  + ": there is no accuracy prediction."));
    }
  }

  /** What can be said of a subframe that holds no data. */
  void header(Subframe subframe, Shape shape) {
    if (shape.alert() != null && subframe.raw(shape.alert()) == 1) {
      report.accept(Findings.about(shape.alert(), subframe, Code.ALERT, "The alert flag is set."));
    }
  }
}
