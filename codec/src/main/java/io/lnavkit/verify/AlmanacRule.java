package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A healthy satellite's almanac puts it near where its ephemeris does. */
final class AlmanacRule implements Rule {
  /** Real almanacs are off by up to tens of kilometres. */
  private static final double LARGEST_METRES = 100_000;

  private final Consumer<Finding> report;
  private @Nullable DataSet dataSet;
  private @Nullable Almanac almanac;

  /** Satellites are uploaded at different times, so a few almanacs of one satellite take turns. */
  private final List<Almanac> checked = new ArrayList<>();

  AlmanacRule(Consumer<Finding> report) {
    this.report = report;
  }

  @Override
  public void dataSet(DataSet latest) {
    dataSet = latest;
    checked.clear();
    check();
  }

  @Override
  public void almanac(Almanac latest) {
    almanac = latest;
    check();
  }

  private boolean isChecked(Almanac latest) {
    for (Almanac known : checked) {
      if (known.m0Semicircles() == latest.m0Semicircles() && known.equals(latest)) {
        return true;
      }
    }
    return false;
  }

  private void check() {
    if (dataSet == null
        || almanac == null
        || isChecked(almanac)
        || !dataSet.isHealthy()
        || !dataSet.signal().isHealthy(almanac.summaryHealth())) {
      return;
    }
    if (checked.size() > 16) {
      checked.clear();
    }
    GpsTime time = dataSet.toe();
    // Further apart than this, the two may both be right.
    if (Math.abs(almanac.toa().secondsSince(time)) > GpsTime.SECONDS_PER_WEEK) {
      return;
    }
    checked.add(almanac);
    Trajectory coarse = Trajectory.of(Almanacs.ephemeris(almanac));
    Trajectory full = Trajectory.of(dataSet);
    double distance = coarse.position(time).minus(full.position(time)).length();
    if (!coarse.isAboveTheEarth()) {
      report.accept(
          new Finding(
              Code.NO_ORBIT,
              "The almanac of " + almanac.satellite() + " describes no orbit above the Earth."));
    } else if (distance > LARGEST_METRES && full.isAboveTheEarth()) {
      report.accept(
          new Finding(
              Code.ALMANAC_MISMATCH,
              "The almanac of "
                  + almanac.satellite()
                  + " is "
                  + Decimals.fixed(distance / 1000, 0)
                  + " km from its ephemeris."));
    }
  }
}
