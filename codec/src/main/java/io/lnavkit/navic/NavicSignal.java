package io.lnavkit.navic;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.SignalModel;
import java.util.Optional;
import java.util.function.Consumer;

/** NavIC on L5, by the IRNSS SPS ICD 1.0. */
final class NavicSignal implements SignalModel {

  private static final int NOMINAL_PERIOD = 2 * 3600;
  private static final int L5_FLAG = 0b10;
  private static final int UTC_NPLI = 7;

  @Override
  public GnssSystem system() {
    return GnssSystem.NAVIC;
  }

  @Override
  public Family family() {
    return Navic.FAMILY;
  }

  @Override
  public SubframeBuilder blank(Layout layout) {
    return Messages.blank(layout);
  }

  @Override
  public boolean isHealthy(long health) {
    return (health & L5_FLAG) == 0;
  }

  /** The message names no fit interval. Real data sets are sent for up to two hours after toe. */
  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return 4 * 3600;
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return true;
  }

  @Override
  public int leadSeconds(int fitSeconds) {
    return 0;
  }

  @Override
  public boolean hasAlmanacs() {
    return true;
  }

  @Override
  public int toaStepSeconds() {
    return 16;
  }

  @Override
  public Subframe page(Satellite sender, GpsTime start, Bulletin bulletin) {
    return Messages.at(sender, start, bulletin);
  }

  @Override
  public void check(SystemData item, OrbitClasses classes) {
    if (item instanceof Ionosphere ionosphere) {
      ionosphere.writeTo(blank(MessageLayouts.IONOSPHERE));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(blank(MessageLayouts.UTC), MessageLayouts.UTC);
    } else if (item instanceof Almanac almanac) {
      Messages.almanac(almanac);
    } else if (item instanceof SpecialMessage message) {
      for (int block = 0; block * MessageLayouts.CHARACTERS < message.text().length(); block++) {
        Messages.text(message.text(), block);
      }
    }
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    return Optional.empty();
  }

  @Override
  public PageReader pageReader(OrbitClasses classes) {
    return new MessageReader();
  }

  @Override
  public Finding judge(Finding finding) {
    String clause =
        switch (finding.code()) {
          case TIME_TAG, TIME_ORDER, WEEK_MISMATCH, WEEK_OF_TOE -> "5.7";
          case SUBFRAME_ID -> "5.9.1.5";
          case ALERT -> "5.9.1.3";
          case FIELD_RANGE -> "6.1, 6.2";
          case IOD_MISMATCH, TOC_TOE, CUTOVER_OFF_FRAME -> "6.1.2";
          case DATA_CHANGED, STATUS_CHANGED, IOD_RANGE, FIT_INTERVAL -> "6.2.1.3";
          case ORBIT_JUMP, NO_ACCURACY -> "6.2.1.4";
          case UNHEALTHY -> "6.2.1.6";
          case ALMANAC_MISMATCH -> "6.2.3";
          default -> "";
        };
    // The ICD ties the IODEC to ephemeris and clock, and not to health and URA.
    return clause.isEmpty()
        ? finding
        : finding.under(
            NavicLayouts.ICD + clause,
            finding.code() == Code.STATUS_CHANGED ? Severity.WARNING : finding.severity());
  }

  @Override
  public boolean isFiller(Subframe subframe) {
    return ((NavicSubframe) subframe).isIdle();
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Consumer<Finding> report) {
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
      if (Satellite.find(system(), (int) subframe.raw(subject)).isEmpty()) {
        unexpected(subframe, subject, "which is no satellite", "Table 14", report);
      }
    }
  }

  private static void unexpected(
      Subframe subframe, Field field, String why, String clause, Consumer<Finding> report) {
    report.accept(
        Findings.about(
                field,
                subframe,
                Code.UNEXPECTED_VALUE,
                field.name() + " is " + subframe.raw(field) + ", " + why + ".")
            .under(NavicLayouts.ICD + clause, Severity.WARNING));
  }

  @Override
  public void inspect(DataSet dataSet, Consumer<Finding> report) {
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

  @Override
  public boolean isAlarm(Code code, Subframe subframe) {
    return code == Code.IOD_MISMATCH || (code == Code.IDLE_PATTERN && !subframe.isPage());
  }

  @Override
  public FamilySpec shared() {
    return Navic.SPEC;
  }

  @Override
  public AccuracyRole accuracy() {
    return new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX);
  }

  @Override
  public Layout almanacLayout() {
    return MessageLayouts.ALMANAC;
  }
}
