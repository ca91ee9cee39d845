package io.lnavkit.message.spi;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The times and limits of what a signal's pages hold.
 *
 * @param toaStepSeconds the step of an almanac's reference time
 * @param toaAt gives the toa of an almanac that goes on air at a time
 * @param almanacSteps gives a layout in whose steps two almanacs are compared
 * @param utcSeconds how long after their reference time the UTC values may be sent
 * @param ionosphere whether the pages hold a model of the ionosphere
 */
public record Repertoire(
    int toaStepSeconds,
    UnaryOperator<GpsTime> toaAt,
    Supplier<Layout> almanacSteps,
    long utcSeconds,
    boolean ionosphere) {
  /** For UTC values whose age no clause limits. */
  public static final long ANY_AGE = Long.MAX_VALUE;

  /**
   * For pages with an ionosphere, and with a toa about 70 hours ahead as IS-GPS-200N 20.3.3.5.2.2
   * has it.
   */
  public static Repertoire daysAhead(
      int toaStepSeconds, TimeScale scale, Supplier<Layout> almanacSteps, long utcSeconds) {
    UnaryOperator<GpsTime> toaAt =
        time -> scale.floor(time.plus(70 * 3600), Almanac.TOA_STEP_SECONDS);
    return new Repertoire(toaStepSeconds, toaAt, almanacSteps, utcSeconds, true);
  }
}
