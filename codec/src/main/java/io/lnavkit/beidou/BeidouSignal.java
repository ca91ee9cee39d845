package io.lnavkit.beidou;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthBits;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.WeekNumber;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** D1 or D2 on one band, and the rules of the specification for it. */
record BeidouSignal(Beidou family) implements SystemRules, ControlSegment {
  /** Table 5-11. */
  static final OrbitFrame FRAME =
      new OrbitFrame(3.986004418e14, 7.2921150e-5, Beidou.OFFSET_SECONDS, 0);

  static final List<String> BANDS = List.of("B1I", "B2I", "B3I");
  static final HealthCode SAT_H1 = new HealthBits(new HealthBits.Bit(1, "SatH1 is 1", BANDS));

  private static final int HOUR = 3600;

  private static final Set<Parameter> UNDER_TOC =
      Set.of(Parameter.AF0, Parameter.AF1, Parameter.AF2, Parameter.TOE);

  private static final Set<Parameter> ORBIT = EnumSet.range(Parameter.SQRT_A, Parameter.CIS);

  static SignalSpec spec(Beidou family, String band) {
    BeidouSignal own = new BeidouSignal(family);
    OrbitFrame frame =
        new OrbitFrame(
            FRAME.mu(),
            FRAME.earthRate(),
            FRAME.offsetSeconds(),
            family.geo ? Math.toRadians(-5) : 0);
    return new SignalSpec(
        GnssSystem.BEIDOU,
        new Carrier(band, family + (band.equals("B1I") ? "" : "-" + band)),
        family.spec,
        new HealthRole(SAT_H1),
        new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX),
        // The message names no fit. A data set is normally replaced an hour after its toe.
        Fit.fixed(4 * HOUR, true, 0),
        WeekNumber.OF_SENDING,
        new OrbitModel.Keplerian(frame, Map.of(), BeidouSignal::clockDatumSeconds),
        own,
        new PageWriter(family),
        Repertoire.daysAhead(
            Almanac.TOA_STEP_SECONDS,
            Beidou.TIME,
            () -> family.pages().almanac,
            Repertoire.ANY_AGE),
        own,
        own.clauses(),
        Alarms.NONE);
  }

  /** The specification does not ask that toc be toe. */
  private Clauses clauses() {
    return new Clauses(Icd.NAME)
        .cite("5.1.3", Code.REPAIRED)
        .cite("5.2.4.2", Code.SUBFRAME_ID)
        .cite("5.2.4.3", Code.TIME_TAG, Code.TIME_ORDER)
        .cite("5.2.4.4", Code.WEEK_MISMATCH, Code.WEEK_OF_TOE)
        .cite("5.2.4.5", Code.NO_ACCURACY, Code.ORBIT_JUMP)
        .cite("5.2.4.6", Code.UNHEALTHY)
        .cite("5.2.4", Code.FIELD_RANGE)
        .cite(
            "5.2.4.9, 5.2.4.12",
            Code.DATA_CHANGED,
            Code.TOC_TOE,
            Code.FIT_INTERVAL,
            Code.UNEXPECTED_VALUE)
        .cite(family.geo ? "5.3.2" : "5.2.4.13", Code.PAGE_ORDER)
        .cite("5.2.4.15", Code.ALMANAC_MISMATCH)
        .rate(Severity.NOTICE, Code.TOC_TOE);
  }

  /**
   * The broadcast clock is that of B3I, and precise ones are free of the ionosphere on B1I and B3I.
   */
  private static double clockDatumSeconds(DataSet dataSet) {
    double ratio = 1268.52 / 1561.098;
    return dataSet.value(Parameter.TGD) / (1 - ratio * ratio);
  }

  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(0, periodSeconds > 2 * HOUR ? periodSeconds / 2 : 0, Cadence.cycle(0, 0));
  }

  /** A new ephemeris or clock starts with a superframe: 5.2.4.9, 5.2.4.12. */
  @Override
  public int cutoverSeconds() {
    return family.geo ? 360 : 720;
  }

  @Override
  public long period(long askedSeconds) {
    return Math.max(1, askedSeconds / cutoverSeconds()) * cutoverSeconds();
  }

  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    Layout first = family.dataSetLayouts().get(0);
    Field toc = first.field("toc");
    long[] last = {-1, -1};
    return timed -> {
      if (timed.subframe().layout().equals(first)) {
        long superframe =
            Beidou.TIME.floor(requireNonNull(timed.start()), cutoverSeconds()).seconds();
        if (superframe == last[0] && timed.subframe().raw(toc) != last[1]) {
          report
              .under(Icd.NAME + " 5.2.4.9, 5.2.4.12", Severity.WARNING)
              .about(
                  toc,
                  timed.subframe(),
                  Code.CUTOVER_OFF_FRAME,
                  "A new clock starts inside a superframe, and not where SOW is a multiple of "
                      + cutoverSeconds()
                      + ".");
        }
        last[0] = superframe;
        last[1] = timed.subframe().raw(toc);
      }
    };
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Findings report) {
    if (subframe.raw(Beidou.SOW) % family.countStep() != 0) {
      report.about(
          Beidou.SOW,
          subframe,
          Code.FIELD_RANGE,
          "SOW is "
              + subframe.raw(Beidou.SOW)
              + ", which is no multiple of "
              + family.countStep()
              + " s.");
    }
    if (subframe.layout().find("sqrtA").isPresent()
        && subframe.isPage()
        && subframe.value("toa") > Pages.LAST_TOA) {
      // Real satellites fill the page of an absent one with any bits.
      report
          .under(Icd.NAME + " Table 5-14", Severity.NOTICE)
          .about(
              subframe.layout().field("toa"),
              subframe,
              Code.FIELD_RANGE,
              "toa lies beyond the week, so the page holds no almanac.");
    }
    if (family.geo && subframe.id() == 1 && subframe.layout().equals(family.pages().unknown)) {
      report.accept(
          new Finding(Code.PAGE_ORDER, "Subframe 1 has pages 1 to 10, and this is none of them.")
              .in(2, "43-46", "page"));
    }
  }

  @Override
  public void inspect(DataSet dataSet, Findings report) {
    dataSet
        .field(Parameter.TOE)
        .flatMap(toe -> toe.whyInvalid(dataSet.raw(Parameter.TOE), GnssSystem.BEIDOU))
        .ifPresent(why -> report.accept(new Finding(Code.FIELD_RANGE, why).in(0, "", "toe")));
  }

  /** 5.2.4.9 and 5.2.4.12: toc and toe take the place of an issue of data. */
  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {

    if (before.toe().equals(after.toe()) && SystemRules.differ(before, after, ORBIT)) {
      report.add(Code.DATA_CHANGED, "The ephemeris changed under the same toe.");
    }
    if (before.toc().equals(after.toc()) && SystemRules.differ(before, after, UNDER_TOC)) {
      report.add(Code.DATA_CHANGED, "The clock or toe changed under the same toc.");
    }
    if (after.toe().isBefore(before.toe()) && before.transmitted().isBefore(after.transmitted())) {
      report.add(
          Code.UNEXPECTED_VALUE, "toe runs back from " + before.toe() + " to " + after.toe() + ".");
    }
  }
}
