package io.lnavkit.lnav;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.spi.Cadence;
import java.util.List;
import java.util.Optional;

/**
 * The fit intervals of GPS and the IODCs that announce them: IS-GPS-200N Tables 20-XII and 20-XIII.
 */
final class GpsFits {
  private static final int HOUR = 3600;

  /**
   * The last satellite of Block IIA, which used IODCs that are now reserved, was retired in 2020.
   */
  private static final GpsTime END_OF_BLOCK_IIA = GpsTime.of(2139, 0);

  /**
   * First IODC, last IODC and hours of fit, for a fit flag of 1. The last four are from Revision D,
   * for Blocks II and IIA.
   */
  private static final int[][] LONG_FITS = {
    {240, 247, 8},
    {248, 255, 14},
    {496, 496, 14},
    {497, 503, 26},
    {1021, 1023, 26},
    {504, 510, 50},
    {511, 511, 74},
    {752, 756, 74},
    {757, 757, 98}
  };

  /** A data set stays on air for its fit less two hours. Toe is in the middle of the fit. */
  private static final List<Cadence> CADENCES =
      List.of(
          new Cadence(0, 2 * HOUR, LnavSignal.NORMAL_ISSUES),
          new Cadence(1, 3 * HOUR, LnavSignal.NORMAL_ISSUES),
          new Cadence(1, 4 * HOUR, Cadence.cycle(240, 247)),
          new Cadence(1, 7 * HOUR, Cadence.cycle(248, 255, 496, 496)),
          new Cadence(1, 13 * HOUR, Cadence.cycle(497, 503, 1021, 1023)));

  private GpsFits() {}

  static int seconds(long fitFlag, long iodc) {
    if (fitFlag == 0) {
      return 4 * HOUR;
    }
    for (int[] fit : LONG_FITS) {
      if (iodc >= fit[0] && iodc <= fit[1]) {
        return fit[2] * HOUR;
      }
    }
    return 6 * HOUR;
  }

  /** The shortest fit that is at least so long, else the longest. */
  static Cadence covering(long fitSeconds) {
    return CADENCES.stream()
        .filter(cadence -> 2 * cadence.leadSeconds() >= fitSeconds)
        .findFirst()
        .orElse(CADENCES.get(CADENCES.size() - 1));
  }

  static Optional<String> whyIllegal(long fitFlag, long iodc, GpsTime time) {
    if ((iodc & 0xFF) < 240) {
      return Optional.empty();
    }
    int hours = seconds(1, iodc) / HOUR;
    if (hours == 6 || (hours > 26 && !time.isBefore(END_OF_BLOCK_IIA))) {
      return Optional.of("IODC " + iodc + " is reserved.");
    }
    return fitFlag == 1
        ? Optional.empty()
        : Optional.of(
            "IODC "
                + iodc
                + " announces a fit of "
                + hours
                + " h, but the fit interval flag is 0.");
  }
}
