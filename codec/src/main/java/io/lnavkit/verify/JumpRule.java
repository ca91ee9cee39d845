package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * At a cutover, the old and the new data set cannot differ by more than their two tolerances
 * together.
 */
final class JumpRule implements Rule {
  private final Consumer<Finding> report;
  private @Nullable DataSet last;

  JumpRule(Consumer<Finding> report) {
    this.report = report;
  }

  @Override
  public void dataSet(DataSet dataSet) {
    DataSet old = last;
    last = dataSet;
    GpsTime time = dataSet.transmitted();
    if (!Trajectory.of(dataSet).isAboveTheEarth()) {
      last = null;
      report.accept(new Finding(Code.NO_ORBIT, "The data set describes no orbit above the Earth."));
      return;
    }
    if (old == null
        || !old.isHealthy()
        || !dataSet.isHealthy()
        || time.isBefore(old.transmitted())
        || old.validUntil().plus(60).isBefore(time)) {
      return;
    }
    Trajectory before = Trajectory.of(old);
    SignalModel signal = SignalModel.of(dataSet.signal());
    Trajectory after = Trajectory.of(dataSet);
    double jump =
        after
            .minus(time, before.position(time), before.clockSeconds(time))
            .worstMetres(after.beam(0));
    double tolerance = signal.toleranceMetres(old, time) + signal.toleranceMetres(dataSet, time);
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
