package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * At a cutover, the old and the new data set cannot differ by more than their two tolerances
 * together.
 */
final class JumpRule {
  private final Consumer<Finding> report;
  private @Nullable OnAir last;

  private record OnAir(DataSet dataSet, Trajectory orbit) {}

  JumpRule(Consumer<Finding> report) {
    this.report = report;
  }

  void dataSet(DataSet dataSet, Trajectory after) {
    OnAir replaced = last;
    last = new OnAir(dataSet, after);
    GpsTime time = dataSet.transmitted();
    if (!after.isAboveTheEarth()) {
      last = null;
      report.accept(new Finding(Code.NO_ORBIT, "The data set describes no orbit above the Earth."));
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

    double tolerance =
        old.accuracy().toleranceMetres(time, 0).orElse(Double.POSITIVE_INFINITY)
            + dataSet.accuracy().toleranceMetres(time, 0).orElse(Double.POSITIVE_INFINITY);
    Vector position = replaced.orbit.position(time);
    double clock = replaced.orbit.clockSeconds(time);
    // No user sees more than the whole of both differences, and finding the worst takes time.
    if (after.position(time).minus(position).length()
            + Math.abs(after.clockSeconds(time) - clock) * Ephemeris.SPEED_OF_LIGHT
        < tolerance) {
      return;
    }
    double jump = after.minus(time, position, clock).worstMetres(after.beam(0));
    if (jump > tolerance) {
      report.accept(
          new Finding(
              Code.ORBIT_JUMP,
              "At the cutover the range jumps by up to "
                  + Decimals.fixed(jump, 1)
                  + " m; the two URAs allow "
                  + Decimals.fixed(tolerance, 1)
                  + " m."));
    }
  }
}
