package io.lnavkit.cli.report;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.protection.Protection;
import io.lnavkit.protection.Ranging;
import java.util.List;

/** The satellites that a user may range on at one time. */
public record Epoch(GpsTime time, List<Ranging> satellites) {

  /**
   * The defaults, with constellation faults if there are several constellations to check each
   * other.
   */
  public static Protection usualProtection(List<Epoch> epochs) {
    long systems =
        epochs.stream()
            .flatMap(epoch -> epoch.satellites.stream())
            .map(ranging -> ranging.satellite().system())
            .distinct()
            .count();
    return Protection.DEFAULT.withConstellationPrior(systems > 1 ? 1e-4 : 0);
  }
}
