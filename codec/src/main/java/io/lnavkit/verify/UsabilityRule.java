package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Flaw;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;

/**
 * Says when a valid message tells a receiver not to use the satellite.
 *
 * @param systemKnown without the system, the meaning of the health bits is unknown
 */
record UsabilityRule(SignalSpec signal, boolean systemKnown, Findings report) implements Rule {

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();
    header(subframe, shape);
    Field health = shape.health();
    Flaw flaw =
        health == null || !systemKnown
            ? null
            : signal.health().flaw(subframe.raw(health), signal.band()).orElse(null);
    if (health != null && flaw != null) {
      report.about(
          health,
          subframe,
          flaw.code(),
          "The health is "
              + subframe.raw(health)
              + ", which marks "
              + (signal.message().usual() ? "the signal" : flaw.band())
              + " as "
              + flaw.verdict()
              + ".");
    }
    for (Field accuracy : shape.accuracies()) {
      if (signal.accuracy().scale().disclaims((int) subframe.raw(accuracy))) {
        report.about(
            accuracy,
            subframe,
            Code.NO_ACCURACY,
            "The "
                + accuracy.name()
                + " is "
                + subframe.raw(accuracy)
                + ": there is no accuracy prediction.");
      }
    }
  }

  /** What can be said of a subframe that holds no data. */
  void header(Subframe subframe, Shape shape) {
    if (shape.alert() != null && subframe.raw(shape.alert()) == 1) {
      report.about(shape.alert(), subframe, Code.ALERT, "The alert flag is set.");
    }
  }
}
