package io.lnavkit.lnav;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.ControlSegment;
import java.util.List;
import java.util.Optional;

/**
 * The fit intervals of GPS and the IODCs that announce them: IS-GPS-200N Tables 20-XII and 20-XIII.
 */
final class GpsFits implements ControlSegment {
  /** From 1, through the IODCs whose low byte is below 240. */
  static final Cadence.Issues NORMAL_ISSUES =
      Cadence.cycle(1, 239, 256, 495, 512, 751, 768, 1007, 0, 0);

  private static final long FIT_BEYOND_PERIOD = 2 * 3600;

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
          new Cadence(0, 2 * HOUR, NORMAL_ISSUES),
          new Cadence(1, 3 * HOUR, NORMAL_ISSUES),
          new Cadence(1, 4 * HOUR, Cadence.cycle(240, 247)),
          new Cadence(1, 7 * HOUR, Cadence.cycle(248, 255, 496, 496)),
          new Cadence(1, 13 * HOUR, Cadence.cycle(497, 503, 1021, 1023)));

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
  private static Cadence covering(long fitSeconds) {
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

  /** The IODC tells the fit, so it stays in its range. */
  @Override
  public Cadence.Issues spareIssues(DataSet replaced) {
    return covering(replaced.fitSeconds()).issues();
  }

  @Override
  public Cadence cadence(long periodSeconds) {
    return covering(periodSeconds + FIT_BEYOND_PERIOD);
  }

  @Override
  public Cadence cadence(long periodSeconds, long leadSeconds) {
    Cadence own = covering(2 * Math.max(leadSeconds, periodSeconds - leadSeconds));
    return new Cadence(own.fitFlag(), leadSeconds, own.issues());
  }

  @Override
  public DataSet asBroadcast(DataSet dataSet) {
    return GpsSignal.areCodes(dataSet.raw(Parameter.L2_CODES))
        ? dataSet
        : dataSet.edit().raw(Parameter.L2_CODES, 1).build();
  }
}
