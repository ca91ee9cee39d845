package io.lnavkit.lnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.OneIndex;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * QZSS by IS-QZSS-PNT-005, and WAD-RNSS, which follows it. A page is known by its SV ID alone, so
 * any order is legal.
 */
final class QzssSignal extends LnavSignal {
  private static final ReferenceOrbit INCLINED = new ReferenceOrbit(0.06, 0.25);
  private static final ReferenceOrbit GEOSTATIONARY = new ReferenceOrbit(0, 0);

  /** Subframe 5 in a cycle of 12 frames, which gives every almanac twice in 12.5 minutes. */
  private static final int[] SUBFRAME_5 = {
    1, 2, 3, 4, 5, PageLayouts.REGIONAL_IONOSPHERE_ID, 6, 7, 8, 9, 10, PageLayouts.MESSAGE_ID
  };

  // The six health bits, from the top: the L1 signal being sent, L1C/A, L2C, L5, L1C, L1C/B.
  private static final int L1 = 0b100000;
  private static final int L1_CA = 0b010000;
  private static final int L1_CB = 0b000001;

  private static final String SPECIFICATION = "IS-QZSS-PNT-005 ";
  private static final int FIT_SECONDS = 2 * 3600;
  private static final Field ANTI_SPOOF = DataSetLayouts.CLOCK.field("antiSpoof");
  private static final Field L2_P_FLAG = DataSetLayouts.CLOCK.field("l2PFlag");
  private static final Field AODO = DataSetLayouts.EPHEMERIS_1.field("aodo");
  private static final Field FIT_FLAG = DataSetLayouts.EPHEMERIS_1.field("fitFlag");

  /** The top bits 11 announce a fit of two hours (Table 4.1.2-6). */
  private static final Cadence.Issues ISSUES = Cadence.cycle(0x301, 0x3FF, 0x300, 0x300);

  QzssSignal(GnssSystem system) {
    super(system, PageLayouts.QZSS_DATA_ID, 0b111110);
  }

  @Override
  ReferenceOrbit reference(Satellite satellite, OrbitClasses classes) {
    return classes.geostationary().contains(satellite) ? GEOSTATIONARY : INCLINED;
  }

  @Override
  int svIdAt(int subframeId, int frame) {
    if (subframeId == 4) {
      return frame % 2 == 0 ? PageLayouts.HEALTH_ID : PageLayouts.IONOSPHERE_ID;
    }
    return SUBFRAME_5[frame % SUBFRAME_5.length];
  }

  /** The constants that QZSS sends on the air. */
  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = super.blank(layout).raw("tlmMessage", 0x0AA).raw("integrityFlag", 1);
    if (layout.equals(DataSetLayouts.CLOCK)) {
      // Zero is healthy too, and is what a receiver of a new system expects.
      blank
          .raw("l2Codes", 2)
          .raw("l2PFlag", 1)
          .raw("health", system() == GnssSystem.QZSS ? L1_CB : 0);
    }
    return blank;
  }

  /** The bit of whichever of C/A and C/B is not being sent is 1. */
  @Override
  public boolean isHealthy(long health) {
    return (health & L1) == 0 && (health & (L1_CA | L1_CB)) != (L1_CA | L1_CB);
  }

  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    // The IODC's top bits are not asked, since the records of 2012 only count in them.
    return FIT_SECONDS;
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return fitFlag != 0;
  }

  /**
   * The first satellite relayed the pages of GPS under data ID 0, which earlier specifications
   * allowed.
   */
  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    return system() == GnssSystem.QZSS
            && page.raw(PageLayouts.DATA_ID) == PageLayouts.RELAYED_DATA_ID
        ? Optional.empty()
        : super.whyMisplaced(page, secondOfWeek);
  }

  @Override
  public Finding judge(Finding finding) {
    String clause =
        switch (finding.code()) {
          case PREAMBLE, TRAILING_BITS, SUBFRAME_ID, TIME_TAG, TIME_ORDER -> "4.1.2.2";
          case PARITY, REPAIRED -> "Table 4.1.1-3";
          case DEFAULT_DATA -> "Table 4.1.1-4";
          case FIELD_RANGE -> "4.1.2";
          case WEEK_MISMATCH, WEEK_OF_TOE, STATUS_CHANGED -> "4.1.2.3";
          case IOD_MISMATCH, IOD_REUSED, DATA_CHANGED, CUTOVER_OFF_FRAME -> "4.1.2.4";
          case PAGE_ORDER -> "Table 4.1.2-2";
          case FIT_INTERVAL, TOC_TOE -> "Table 4.1.1-2";
          case ORBIT_JUMP -> "5.4.2";
          case ALMANAC_MISMATCH -> "5.7.1";
          case UNHEALTHY, ALERT -> "5.4.1";
          case NO_ACCURACY -> "5.4.3";
          default -> "";
        };
    // QZSS does not ask that toc be toe.
    return clause.isEmpty()
        ? finding
        : finding.under(
            SPECIFICATION + clause,
            finding.code() == Code.TOC_TOE ? Severity.WARNING : finding.severity());
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Consumer<Finding> report) {
    constant(subframe, ANTI_SPOOF, 0, Severity.WARNING, report);
    if (subframe.id() == 1) {
      constant(subframe, L2_P_FLAG, 1, Severity.WARNING, report);
    } else if (subframe.id() == 2) {
      constant(subframe, AODO, AODO.maxRaw(), Severity.WARNING, report);
      if (system() == GnssSystem.QZSS) {
        // A flag of 1 has a meaning, though no real satellite sends it.
        constant(subframe, FIT_FLAG, 0, Severity.NOTICE, report);
      }
    }
  }

  private void constant(
      Subframe subframe, Field field, long raw, Severity severity, Consumer<Finding> report) {
    if (subframe.raw(field) != raw) {
      report.accept(
          Findings.about(
                  field,
                  subframe,
                  Code.UNEXPECTED_VALUE,
                  field.name()
                      + " is "
                      + subframe.raw(field)
                      + ", but "
                      + system()
                      + " always sends "
                      + raw
                      + ".")
              .under(SPECIFICATION + "4.1.2.2 to 4.1.2.4", severity));
    }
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

  /** Table 4.1.1-2. */
  @Override
  public long utcValiditySeconds() {
    return 72 * 3600;
  }

  @Override
  public AccuracyRole accuracy() {
    return new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX, AccuracyRole::toleranceByFlag);
  }

  @Override
  public List<Reuse> reuseRules() {
    return List.of(IODE_REUSE, new Reuse("IODC", 0x3FF, 2 * 86_400));
  }

  @Override
  public Optional<String> whyUnusual(long periodSeconds) {
    return system() == GnssSystem.QZSS && periodSeconds > FIT_SECONDS
        ? Optional.of(
            "An update period of over 2 h needs the fit flag 1, which no real QZSS satellite sends"
                + " ("
                + SPECIFICATION
                + "4.1.2.4).")
        : Optional.empty();
  }

  /** WAD-RNSS has no rule for the top bits of its IODC, and counts in them. */
  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(
        periodSeconds > FIT_SECONDS ? 1 : 0,
        Math.max(FIT_SECONDS, periodSeconds) / 2,
        system() == GnssSystem.QZSS ? ISSUES : NORMAL_ISSUES);
  }

  /** Table 4.1.1-4: the alert flag, and alternating data with parity bits of zero. */
  @Override
  public Optional<Subframe> defaultData(Subframe subframe) {
    return Optional.of(withBody(subframe.edit().raw("alert", 1).build(), 0x2AAAAA80, 0x2AAAAA00));
  }
}
