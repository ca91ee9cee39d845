package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.ura.UraIndex;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Says when a valid message tells a receiver not to use the satellite. */
final class UsabilityRule implements Rule {
  private final @Nullable Signal signal;
  private final Field alert;
  private final Field health;
  private final Field ura;
  private final Consumer<Finding> report;

  /** Without a signal, the meaning of the health bits is unknown. */
  UsabilityRule(Family family, @Nullable Signal signal, Consumer<Finding> report) {
    this.signal = signal;
    this.report = report;
    Layout clock = family.dataSetLayouts().get(0);
    alert = clock.field("alert");
    health = clock.field(Parameter.HEALTH.key());
    ura = clock.field(Parameter.URA_INDEX.key());
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    header(subframe);
    SignalModel.Health state =
        subframe.id() == 1 && signal != null
            ? SignalModel.of(signal).health(subframe.raw(health))
            : SignalModel.Health.HEALTHY;
    if (state != SignalModel.Health.HEALTHY) {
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
    if (subframe.id() == 1 && subframe.raw(ura) == UraIndex.NO_PREDICTION.value()) {
      report.accept(
          Findings.about(
              ura,
              subframe,
              Code.NO_ACCURACY,
              "The URA index is 15: there is no accuracy prediction."));
    }
  }

  /** What can be said of a subframe that holds no data. */
  void header(Subframe subframe) {
    if (subframe.raw(alert) == 1) {
      report.accept(Findings.about(alert, subframe, Code.ALERT, "The alert flag is set."));
    }
  }
}
