package io.lnavkit.lnav;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.QzssHealth;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.WeekNumber;
import java.util.List;
import java.util.Optional;

/** The LNAV of QZSS, by IS-QZSS-PNT-005, and that of WAD-RNSS, which follows it. */
record QzssSignal(GnssSystem system) implements SystemRules, ControlSegment {
  private static final String SPECIFICATION = "IS-QZSS-PNT-005";
  private static final int FIT_SECONDS = 2 * 3600;

  private static final Field ANTI_SPOOF = DataSetLayouts.CLOCK.field("antiSpoof");

  private static final Field L2_P_FLAG = DataSetLayouts.CLOCK.field("l2PFlag");

  private static final Field AODO = DataSetLayouts.EPHEMERIS_1.field("aodo");

  private static final Field FIT_FLAG = DataSetLayouts.EPHEMERIS_1.field("fitFlag");

  /** The top bits 11 announce a fit of two hours (Table 4.1.2-6). */
  private static final Cadence.Issues ISSUES = Cadence.cycle(0x301, 0x3FF, 0x300, 0x300);

  /** QZSS does not ask that toc be toe. */
  private static final Clauses CLAUSES =
      new Clauses(SPECIFICATION)
          .cite(
              "4.1.2.2",
              Code.PREAMBLE,
              Code.TRAILING_BITS,
              Code.SUBFRAME_ID,
              Code.TIME_TAG,
              Code.TIME_ORDER)
          .cite("Table 4.1.1-3", Code.PARITY, Code.REPAIRED)
          .cite("Table 4.1.1-4", Code.DEFAULT_DATA)
          .cite("4.1.2", Code.FIELD_RANGE)
          .cite("4.1.2.3", Code.WEEK_MISMATCH, Code.WEEK_OF_TOE, Code.STATUS_CHANGED)
          .cite(
              "4.1.2.4",
              Code.IOD_MISMATCH,
              Code.IOD_REUSED,
              Code.DATA_CHANGED,
              Code.CUTOVER_OFF_FRAME)
          .cite("Table 4.1.2-2", Code.PAGE_ORDER)
          .cite("Table 4.1.1-2", Code.FIT_INTERVAL, Code.TOC_TOE)
          .cite("5.4.2", Code.ORBIT_JUMP)
          .cite("5.7.1", Code.ALMANAC_MISMATCH)
          .cite("5.4.1", Code.UNHEALTHY, Code.ALERT)
          .cite("5.4.3", Code.NO_ACCURACY)
          .rate(Severity.WARNING, Code.TOC_TOE);

  /** Table 4.1.1-2 has the lengths of time. */
  static SignalSpec spec(GnssSystem system) {
    QzssSignal own = new QzssSignal(system);
    return new SignalSpec(
        system,
        Lnav.CARRIER,
        Lnav.SPEC,
        new HealthRole(QzssHealth.CODE),
        new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX, AccuracyRole::toleranceByFlag),
        // The IODC's top bits are not asked, since the records of 2012 only count in them.
        new Fit((flag, iodc) -> FIT_SECONDS, flag -> flag != 0, fit -> fit / 2, false),
        WeekNumber.OF_SENDING,
        OrbitModel.Keplerian.GPS,
        own,
        new QzssPages(system),
        LnavPages.repertoire(72 * 3600),
        own,
        CLAUSES,
        new Alarms(
            GpsSignal::isAlarm,
            0,
            subframe -> false,
            // Table 4.1.1-4: the alert flag, and alternating data with parity bits of zero.
            subframe ->
                GpsSignal.withBody(
                    subframe.edit().raw("alert", 1).build(), 0x2AAAAA80, 0x2AAAAA00)));
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Findings report) {
    constant(subframe, ANTI_SPOOF, 0, Severity.WARNING, report);
    if (subframe.id() == 1) {
      constant(subframe, L2_P_FLAG, 1, Severity.WARNING, report);
    } else if (subframe.id() == 2) {
      constant(subframe, AODO, AODO.maxRaw(), Severity.WARNING, report);
      if (system == GnssSystem.QZSS) {
        // A flag of 1 has a meaning, though no real satellite sends it.
        constant(subframe, FIT_FLAG, 0, Severity.NOTICE, report);
      }
    }
  }

  private void constant(
      Subframe subframe, Field field, long raw, Severity severity, Findings report) {
    if (subframe.raw(field) != raw) {
      report
          .under(SPECIFICATION + " 4.1.2.2 to 4.1.2.4", severity)
          .about(
              field,
              subframe,
              Code.UNEXPECTED_VALUE,
              field.name()
                  + " is "
                  + subframe.raw(field)
                  + ", but "
                  + system
                  + " always sends "
                  + raw
                  + ".");
    }
  }

  @Override
  public List<Reuse> reuse() {
    return List.of(GpsSignal.IODE_REUSE, new Reuse("IODC", 0x3FF, 2 * 86_400));
  }

  /**
   * Bit 72 says that the upload is over an hour old, so the two bits that GPS calls codes on L2 may
   * be 11.
   */
  @Override
  public DataSet asBroadcast(DataSet dataSet) {
    long codes = dataSet.raw(Parameter.L2_CODES);
    return codes != 0 && dataSet.raw(Parameter.L2_P_FLAG) == 1
        ? dataSet
        : dataSet
            .edit()
            .raw(Parameter.L2_CODES, codes == 0 ? 2 : codes)
            .raw(Parameter.L2_P_FLAG, 1)
            .build();
  }

  /** QZSS sets bit 72 once the data set is over an hour old (4.1.2.3). */
  @Override
  public Subframe aged(Subframe part, long secondsOnAir) {
    return system == GnssSystem.QZSS && secondsOnAir > 3600 && part.id() == 1
        ? part.edit().raw(DataSetLayouts.L2_CODES, part.raw(DataSetLayouts.L2_CODES) | 1).build()
        : part;
  }

  @Override
  public Optional<String> whyUnusual(long periodSeconds) {
    return system == GnssSystem.QZSS && periodSeconds > FIT_SECONDS
        ? Optional.of(
            "An update period of over 2 h needs the fit flag 1, which no real QZSS satellite sends"
                + " ("
                + SPECIFICATION
                + " 4.1.2.4).")
        : Optional.empty();
  }

  /** WAD-RNSS has no rule for the top bits of its IODC, and counts in them. */
  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(
        periodSeconds > FIT_SECONDS ? 1 : 0,
        Math.max(FIT_SECONDS, periodSeconds) / 2,
        system == GnssSystem.QZSS ? ISSUES : GpsFits.NORMAL_ISSUES);
  }
}
