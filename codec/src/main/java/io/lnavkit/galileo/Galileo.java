package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.WeekNumber;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * What I/NAV and F/NAV have in common: the time, the orbit, and how data sets follow each other.
 */
enum Galileo implements ControlSegment {
  CONTROL;

  static final String ICD = "Galileo OS SIS ICD";

  /** The GPS week in which Galileo's count of weeks began. Its seconds are those of GPS. */
  static final int FIRST_WEEK = 1024;

  static final int WEEK_BITS = 12;
  static final TimeScale TIME = new TimeScale(FIRST_WEEK, any -> 0);

  /** An IODnav comes again after 21 hours. */
  static final int ASSEMBLY_SECONDS = 3 * 3600;

  /**
   * A data set may be used for four hours after its toe, and is on air for three at most (OS SDD
   * C.4.4.1).
   */
  private static final int VALID_SECONDS = 4 * 3600;

  private static final int ON_AIR_SECONDS = 3 * 3600;

  /** 5.1.1. */
  private static final OrbitFrame FRAME = new OrbitFrame(3.986004418e14, 7.2921151467e-5, 0, 0);

  /**
   * Makes the signal on which a family is sent.
   *
   * @param clockDatum gives a data set's clock minus that of a precise product
   * @param layoutClause the clause that lays out the family's pages
   */
  static SignalSpec signal(
      FamilySpec family,
      HealthCode health,
      ToDoubleFunction<DataSet> clockDatum,
      PageRole pages,
      SystemRules rules,
      String layoutClause) {
    String band = family.frames().family().toString();
    return new SignalSpec(
        GnssSystem.GALILEO,
        new Carrier(band, band),
        family,
        new HealthRole(
            health,
            InavHealth.CODE,
            HealthRole.NO_FURTHER,
            Set.of(Code.MARGINAL, Code.NO_ACCURACY)),
        Sisa.ROLE,
        new Fit((flag, iodc) -> 2 * VALID_SECONDS, flag -> false, fit -> 0, true),
        WeekNumber.OF_SENDING,
        new OrbitModel.Keplerian(FRAME, Map.of(), clockDatum),
        CONTROL,
        pages,
        new Repertoire(
            AlmanacFields.TOA_STEP_SECONDS,
            time -> time.floor(AlmanacFields.TOA_STEP_SECONDS),
            InavLayouts::almanacLayout,
            Repertoire.ANY_AGE,
            true),
        rules,
        clauses(layoutClause),
        Alarms.NONE);
  }

  /**
   * The specification asks neither that toc be toe, nor that a new IODnav wait for the next frame.
   */
  private static Clauses clauses(String layoutClause) {
    return new Clauses(ICD)
        .cite("4.3.2.3", Code.ALERT)
        .cite(layoutClause, Code.FIELD_RANGE, Code.UNEXPECTED_VALUE, Code.PAGE_ORDER)
        .cite("5.1.2", Code.TIME_TAG, Code.TIME_ORDER, Code.WEEK_MISMATCH, Code.WEEK_OF_TOE)
        .cite(
            "5.1.9.2",
            Code.IOD_MISMATCH,
            Code.CUTOVER_OFF_FRAME,
            Code.DATA_CHANGED,
            Code.STATUS_CHANGED,
            Code.TOC_TOE,
            Code.FIT_INTERVAL)
        .cite("5.1.9.3", Code.UNHEALTHY, Code.MARGINAL)
        .cite("5.1.10", Code.ALMANAC_MISMATCH)
        .cite("5.1.11", Code.NO_ACCURACY, Code.ORBIT_JUMP)
        .rate(Severity.NOTICE, Code.TOC_TOE, Code.CUTOVER_OFF_FRAME, Code.IOD_MISMATCH);
  }

  /** Writes the second and the week, as far as the layout has them. */
  static void stamp(long[] pairs, Layout layout, GpsTime start) {
    layout.find("tow").ifPresent(tow -> tow.write(pairs, start.secondOfWeek()));
    layout
        .find("week")
        .ifPresent(week -> week.write(pairs, week.extend((long) start.week() - FIRST_WEEK)));
  }

  /** Reports an SVID that is not the sender's, and a spare SISA. */
  static void inspect(Satellite sender, Subframe page, Findings report) {
    page.layout()
        .find("prn")
        .filter(svid -> page.raw(svid) != sender.number())
        .ifPresent(
            svid ->
                report.about(
                    svid,
                    page,
                    Code.UNEXPECTED_VALUE,
                    "The SVID is " + page.raw(svid) + ", but the sender is " + sender + "."));
    page.layout()
        .find("sisa")
        .filter(sisa -> page.raw(sisa) >= Sisa.FIRST_SPARE && page.raw(sisa) < Sisa.NO_PREDICTION)
        .ifPresent(
            sisa ->
                report.about(
                    sisa,
                    page,
                    Code.UNEXPECTED_VALUE,
                    "SISA " + page.raw(sisa) + " is a spare value."));
  }

  /** Toe is never ahead. */
  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(0, -59, Cadence.cycle(0, 1023));
  }

  @Override
  public Cadence cadence(long periodSeconds, long leadSeconds) {
    return cadence(periodSeconds);
  }

  @Override
  public long period(long askedSeconds) {
    return Math.min(askedSeconds, ON_AIR_SECONDS);
  }

  static Finding defect(Code code, String message, String clause) {
    return new Finding(code, message).under(ICD + " " + clause, code.severity());
  }

  /**
   * Receivers log the bits that the CRC does not cover wrong now and then, which says nothing of
   * the satellite.
   */
  static Findings outsideTheCrc(boolean logged, String clause, Findings report) {
    return report.under(ICD + " " + clause, logged ? Severity.NOTICE : Severity.WARNING);
  }

  static void inspectTail(
      Field tail, Subframe page, boolean logged, String clause, Findings report) {
    if (page.raw(tail) != 0) {
      outsideTheCrc(logged, clause, report)
          .about(
              tail,
              page,
              Code.TAIL_BITS,
              "The six tail bits are not zero. The CRC does not cover them, and the data is"
                  + " sound.");
    }
  }
}
