package io.lnavkit.broadcast;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.navic.Navic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The one place that knows which system sends which message. */
public final class Signals {
  private Signals() {}

  public static Signal of(GnssSystem system) {
    return switch (system) {
      case GPS -> Lnav.GPS;
      case QZSS -> Lnav.QZSS;
      case WAD_RNSS -> Lnav.WAD_RNSS;
      case NAVIC -> Navic.SIGNAL;
    };
  }

  public static List<Family> families() {
    return List.of(Lnav.FAMILY, Navic.FAMILY);
  }

  /** The family whose subframes are that many transmitted words long. */
  public static Optional<Family> ofWordCount(int words) {
    for (Family family : families()) {
      if (family.transmittedBits() == words * Family.WORD_BITS) {
        return Optional.of(family);
      }
    }
    return Optional.empty();
  }

  /** Throws a {@link BadInputException} if the satellite does not send the subframe's family. */
  public static void checkSender(Satellite satellite, Subframe subframe) {
    Family family = of(satellite.system()).family();
    if (!family.equals(subframe.family())) {
      throw new BadInputException(
          satellite
              + " sends "
              + family
              + ", but this is a subframe of "
              + subframe.family()
              + ".");
    }
  }

  /**
   * The signal of a subframe; without a satellite, that of the first system that sends its family.
   */
  public static Signal of(TimedSubframe timed) {
    Satellite satellite = timed.satellite();
    return satellite != null
        ? of(satellite.system())
        : Arrays.stream(GnssSystem.values())
            .map(Signals::of)
            .filter(signal -> signal.family().equals(timed.subframe().family()))
            .findFirst()
            .orElseThrow();
  }
}
