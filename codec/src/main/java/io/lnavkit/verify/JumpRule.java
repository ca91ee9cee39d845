package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Accuracy;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.orbit.spi.WorstUser;
import io.lnavkit.text.Decimals;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * At a cutover, the old and the new data set cannot differ by more than their two tolerances
 * together.
 */
final class JumpRule {
  private final Findings report;
  private @Nullable OnAir last;

  private record OnAir(DataSet dataSet, Trajectory orbit) {}

  JumpRule(Findings report) {
    this.report = report;
  }

  void dataSet(DataSet dataSet, Trajectory after) {
    OnAir replaced = last;
    last = new OnAir(dataSet, after);
    GpsTime time = dataSet.transmitted();
    if (!after.isAboveTheEarth()) {
      last = null;
      report.add(Code.NO_ORBIT, "The data set describes no orbit above the Earth.");
      return;
    }
    if (replaced == null) {
      return;
    }
    DataSet old = replaced.dataSet;
    if (!old.isHealthy()
        || !dataSet.isHealthy()
        || time.isBefore(old.transmitted())
        || old.validUntil().plus(60).isBefore(time)) {
      return;
    }

    Accuracy one = old.accuracy();
    Accuracy other = dataSet.accuracy();
    DoubleFunction<OptionalDouble> tolerance =
        elevation ->
            OptionalDouble.of(
                one.toleranceMetres(time, elevation).orElse(Double.POSITIVE_INFINITY)
                    + other.toleranceMetres(time, elevation).orElse(Double.POSITIVE_INFINITY));
    Vector position = replaced.orbit.position(time);
    double clock = replaced.orbit.clockSeconds(time);
    // No user sees more than the whole of both differences, and finding the worst takes time.
    if (after.position(time).minus(position).length()
            + Math.abs(after.clockSeconds(time) - clock) * Ephemeris.SPEED_OF_LIGHT
        < tolerance.apply(90).orElseThrow()) {
      return;
    }
    WorstUser user = WorstUser.of(after.minus(time, position, clock), after.beam(0), tolerance);
    if (user.exceeds()) {
      report.add(
          Code.ORBIT_JUMP,
          "At the cutover the range jumps by up to "
              + Decimals.fixed(user.errorMetres(), 1)
              + " m; the two URAs allow "
              + Decimals.fixed(user.limitMetres(), 1)
              + " m.");
    }
  }
}
