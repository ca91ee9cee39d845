package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A healthy satellite's almanac puts it near where its ephemeris does. */
final class AlmanacRule {
  /** Real almanacs are off by up to tens of kilometres. */
  private static final double LARGEST_METRES = 100_000;

  private final Findings report;

  /** Null unless the data set on air is healthy. */
  private @Nullable Truth truth;

  /** Where a data set puts its satellite at toe. */
  private record Truth(Signal signal, GpsTime time, Vector position, boolean aboveTheEarth) {}

  private @Nullable Almanac almanac;

  /** Satellites are uploaded at different times, so a few almanacs of one satellite take turns. */
  private final List<Almanac> checked = new ArrayList<>();

  AlmanacRule(Findings report) {
    this.report = report;
  }

  void dataSet(DataSet dataSet, Trajectory orbit) {
    GpsTime toe = dataSet.toe();
    truth =
        dataSet.isHealthy()
            ? new Truth(dataSet.signal(), toe, orbit.position(toe), orbit.isAboveTheEarth())
            : null;
    checked.clear();
    check();
  }

  void almanac(Almanac latest) {
    almanac = latest;
    check();
  }

  private void check() {
    if (truth == null
        || almanac == null
        || checked.contains(almanac)
        || !truth.signal.isHealthy(almanac.summaryHealth())) {
      return;
    }
    if (checked.size() > 16) {
      checked.clear();
    }
    GpsTime time = truth.time;
    // Further apart than this, the two may both be right.
    if (Math.abs(almanac.toa().secondsSince(time)) > GpsTime.SECONDS_PER_WEEK) {
      return;
    }
    checked.add(almanac);
    Trajectory coarse = Trajectory.of(Almanacs.ephemeris(almanac));
    double distance = coarse.position(time).minus(truth.position).length();
    if (!coarse.isAboveTheEarth()) {
      report.add(
          Code.NO_ORBIT,
          "The almanac of " + almanac.satellite() + " describes no orbit above the Earth.");
    } else if (distance > LARGEST_METRES && truth.aboveTheEarth) {
      report.add(
          Code.ALMANAC_MISMATCH,
          "The almanac of "
              + almanac.satellite()
              + " is "
              + Decimals.fixed(distance / 1000, 0)
              + " km from its ephemeris.");
    }
  }
}
