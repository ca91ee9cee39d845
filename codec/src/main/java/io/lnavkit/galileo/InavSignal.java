package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.WeekNumber;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** I/NAV on one band, and the rules of the specification for it. */
record InavSignal(Inav family) implements SystemRules, ControlSegment {
  /**
   * A data set may be used for four hours after its toe, and is on air for three at most (OS SDD
   * C.4.4.1).
   */
  private static final int VALID_SECONDS = 4 * 3600;

  private static final int ON_AIR_SECONDS = 3 * 3600;

  /** 5.1.1. */
  private static final OrbitFrame FRAME = new OrbitFrame(3.986004418e14, 7.2921151467e-5, 0, 0);

  /**
   * The specification asks neither that toc be toe, nor that a new IODnav wait for the next frame.
   */
  private static final Clauses CLAUSES =
      new Clauses(InavLayouts.ICD)
          .cite("4.3.2.3", Code.ALERT)
          .cite("4.3.5", Code.FIELD_RANGE, Code.UNEXPECTED_VALUE)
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

  static SignalSpec spec(Inav family) {
    InavSignal own = new InavSignal(family);
    return new SignalSpec(
        GnssSystem.GALILEO,
        new Carrier(family.toString(), family.toString()),
        family.spec,
        new HealthRole(InavHealth.CODE, Code.MARGINAL, Code.NO_ACCURACY),
        Sisa.ROLE,
        new Fit((flag, iodc) -> 2 * VALID_SECONDS, flag -> false, fit -> 0, true),
        WeekNumber.OF_SENDING,
        new OrbitModel.Keplerian(FRAME, Map.of(), InavSignal::clockDatumSeconds),
        own,
        new InavWriter(family),
        new Repertoire(
            InavWriter.TOA_STEP_SECONDS,
            time -> time.floor(InavWriter.TOA_STEP_SECONDS),
            InavLayouts::almanacLayout,
            Repertoire.ANY_AGE,
            true),
        own,
        CLAUSES,
        Alarms.NONE);
  }

  /** This clock is free of the ionosphere on E1 and E5b, and precise ones on E1 and E5a (5.1.5). */
  private static double clockDatumSeconds(DataSet dataSet) {
    return dataSet.value(Parameter.TGD) - dataSet.value(Parameter.BGD_E5A);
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

  /**
   * An offset to GPS time of all ones is not available (5.1.8), and a dummy page may hold anything.
   */
  @Override
  public boolean isVacant(Field field, Subframe page, @Nullable Subframe before) {
    return page.id() == InavLayouts.DUMMY
        || (InavLayouts.GGTO_FIELDS.contains(field) && !InavLayouts.hasGgto(page));
  }

  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    OuterCode outer = new OuterCode(report);
    return timed -> {
      Subframe page = timed.subframe();
      outer.take(page);
      if (family.hasWrongSsp(page, timed.secondOfWeek())) {
        outsideTheCrc(page, "4.3.2.3", report)
            .about(
                InavLayouts.SSP,
                page,
                Code.UNEXPECTED_VALUE,
                "The secondary sync pattern is not the one of this second, and gives a receiver the"
                    + " wrong time.");
      }
    };
  }

  /**
   * Receivers log the bits that the CRC does not cover wrong now and then, which says nothing of
   * the satellite.
   */
  private static Findings outsideTheCrc(Subframe page, String clause, Findings report) {
    return report.under(
        InavLayouts.ICD + " " + clause,
        ((InavPage) page).logged ? Severity.NOTICE : Severity.WARNING);
  }

  @Override
  public void inspect(Satellite sender, Subframe page, Findings report) {
    for (Field tail : InavLayouts.TAILS) {
      if (page.raw(tail) != 0) {
        outsideTheCrc(page, "4.3.2.2", report)
            .about(
                tail,
                page,
                Code.TAIL_BITS,
                "The six tail bits are not zero. The CRC does not cover them, and the data is"
                    + " sound.");
      }
    }
    Layout layout = page.layout();
    if (page.raw(InavLayouts.PAGE_TYPE) != page.raw(InavLayouts.ODD_PAGE_TYPE)) {
      report
          .under(InavLayouts.ICD + " 4.3.2.3", Severity.WARNING)
          .about(
              InavLayouts.ODD_PAGE_TYPE,
              page,
              Code.UNEXPECTED_VALUE,
              "The even and the odd part have different page types.");
    }
    if (page.raw(InavLayouts.PAGE_TYPE) == 1) {
      report.about(InavLayouts.PAGE_TYPE, page, Code.ALERT, "This is an alert page.");
    } else if (page.id() == InavLayouts.DUMMY) {
      report.about(
          InavLayouts.TYPE,
          page,
          Code.UNHEALTHY,
          "This is a dummy page, so the signal must not be used.");
    } else if (layout.equals(InavLayouts.WORD_4) && page.raw("prn") != sender.number()) {
      report.about(
          layout.field("prn"),
          page,
          Code.UNEXPECTED_VALUE,
          "The SVID is " + page.raw("prn") + ", but the sender is " + sender + ".");
    } else if (layout.equals(InavLayouts.WORD_3)
        && page.raw("sisa") >= Sisa.FIRST_SPARE
        && page.raw("sisa") < Sisa.NO_PREDICTION) {
      report.about(
          layout.field("sisa"),
          page,
          Code.UNEXPECTED_VALUE,
          "SISA " + page.raw("sisa") + " is a spare value.");
    }
  }
}
