package io.lnavkit.navic;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthBits;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.WeekNumber;
import java.util.Optional;

/** NavIC on L5, and the rules of the IRNSS SPS ICD 1.0 for it. */
final class NavicSignal implements SystemRules, ControlSegment {
  private static final int NOMINAL_PERIOD = 2 * 3600;

  private static final int UTC_NPLI = 7;

  /** The ICD ties the IODEC to ephemeris and clock, and not to health and URA. */
  private static final Clauses CLAUSES =
      new Clauses(NavicLayouts.ICD.strip())
          .cite("5.7", Code.TIME_TAG, Code.TIME_ORDER, Code.WEEK_MISMATCH, Code.WEEK_OF_TOE)
          .cite("5.9.1.5", Code.SUBFRAME_ID)
          .cite("5.9.1.3", Code.ALERT)
          .cite("6.1, 6.2", Code.FIELD_RANGE)
          .cite("6.1.2", Code.IOD_MISMATCH, Code.TOC_TOE, Code.CUTOVER_OFF_FRAME)
          .cite(
              "6.2.1.3", Code.DATA_CHANGED, Code.STATUS_CHANGED, Code.IOD_RANGE, Code.FIT_INTERVAL)
          .cite("6.2.1.4", Code.ORBIT_JUMP, Code.NO_ACCURACY)
          .cite("6.2.1.6", Code.UNHEALTHY)
          .cite("6.2.3", Code.ALMANAC_MISMATCH)
          .rate(Severity.WARNING, Code.STATUS_CHANGED);

  static SignalSpec spec() {
    NavicSignal own = new NavicSignal();
    return new SignalSpec(
        GnssSystem.NAVIC,
        new Carrier("L5", ""),
        Navic.SPEC,
        new HealthRole(
            new HealthBits(new HealthBits.Bit(0b10, "L5"), new HealthBits.Bit(0b01, "S"))),
        new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX),
        // The message names no fit. Real data sets are sent for up to two hours after toe.
        Fit.fixed(4 * 3600, true, 0),
        WeekNumber.OF_SENDING,
        OrbitModel.Keplerian.GPS,
        own,
        new Messages(),
        Repertoire.daysAhead(16, TimeScale.GPS, () -> MessageLayouts.ALMANAC, Repertoire.ANY_AGE),
        own,
        CLAUSES,
        new Alarms(
            (code, subframe) ->
                code == Code.IOD_MISMATCH || (code == Code.IDLE_PATTERN && !subframe.isPage()),
            0,
            subframe -> ((NavicSubframe) subframe).isIdle(),
            subframe -> Optional.empty()));
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Findings report) {
    Field iodec = subframe.layout().find(Parameter.IODC.key()).orElse(null);
    if (iodec != null
        && subframe.raw("autonav") == 1
        && (subframe.raw(iodec) < 76 || subframe.raw(iodec) > 159)) {
      unexpected(
          subframe,
          subframe.layout().field("autonav"),
          "but IODEC " + subframe.raw(iodec) + " is not one of AutoNav, which has 76 to 159",
          "5.9.1.4, 6.2.1.3",
          report);
    }
    if (!subframe.isPage()) {
      return;
    }
    if (subframe.raw(MessageLayouts.PRN) != sender.number()) {
      unexpected(
          subframe, MessageLayouts.PRN, "but " + sender + " sent the message", "5.9.1.8", report);
    }
    long type = subframe.raw(MessageLayouts.MESSAGE_ID);
    Layout layout = subframe.layout();
    if (layout.equals(MessageLayouts.UTC)) {
      long scale = subframe.raw("gnssId");
      if (type == MessageLayouts.UTC_ID && scale != 0) {
        unexpected(
            subframe, layout.field("gnssId"), "but type 9 is for GPS, which is 0", "6.2.4", report);
      } else if (scale > 2 && scale != UTC_NPLI) {
        unexpected(subframe, layout.field("gnssId"), "which is reserved", "Table 31", report);
      }
    } else if (type == MessageLayouts.ALMANAC_ID || type == MessageLayouts.CORRECTIONS_ID) {
      Field subject =
          layout.field(type == MessageLayouts.ALMANAC_ID ? "almanacPrn" : "correctedPrn");
      if (Satellite.find(GnssSystem.NAVIC, (int) subframe.raw(subject)).isEmpty()) {
        unexpected(subframe, subject, "which is no satellite", "Table 14", report);
      }
    }
  }

  private static void unexpected(
      Subframe subframe, Field field, String why, String clause, Findings report) {
    report
        .under(NavicLayouts.ICD + clause, Severity.WARNING)
        .about(
            field,
            subframe,
            Code.UNEXPECTED_VALUE,
            field.name() + " is " + subframe.raw(field) + ", " + why + ".");
  }

  @Override
  public void inspect(DataSet dataSet, Findings report) {
    long iodec = dataSet.raw(Parameter.IODC);
    if (iodec >= 30 && iodec <= 75) {
      report.accept(
          new Finding(Code.IOD_RANGE, "IODEC " + iodec + " is reserved.")
              .in(0, "", Parameter.IODC.key()));
    }
  }

  /**
   * Table 23. It has no range for periods of 30 minutes to under two hours, which get that of the
   * frequent updates.
   */
  @Override
  public Cadence cadence(long periodSeconds) {
    if (periodSeconds > NOMINAL_PERIOD) {
      return new Cadence(0, periodSeconds / 2, Cadence.cycle(24, 29));
    }
    return new Cadence(
        0,
        0,
        periodSeconds < NOMINAL_PERIOD
            ? Cadence.cycle(160, 255)
            : (ordinal, toe) -> toe.secondOfWeek() / NOMINAL_PERIOD % 12);
  }

  /**
   * Table 23: a set of two hours is replaced by one of 12 to 23, and any other by one of its own
   * range.
   */
  @Override
  public Cadence.Issues spareIssues(DataSet replaced) {
    long iodec = replaced.raw(Parameter.IODC);
    return iodec < 24
        ? Cadence.cycle(12, 23)
        : iodec < 30 ? Cadence.cycle(24, 29) : Cadence.cycle(160, 255);
  }
}
