package io.lnavkit.lnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** GPS: the 25 pages of IS-GPS-200N Table 20-V, and its rules for health and issues of data. */
final class GpsSignal extends LnavSignal {
  private static final int[] SUBFRAME_4 = {
    57, 25, 26, 27, 28, 57, 29, 30, 31, 32, 57, 62, 52, 53, 54, 57, 55, 56, 58, 59, 57, 60, 61, 62,
    63
  };

  /** The characters of a special message (20.3.3.5.1.8), with the degree sign. */
  private static final String CHARACTERS = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.'/:\"\u00B0";

  private static final int ALL_SIGNALS_DEAD = 2;
  private static final int TEMPORARILY_OUT = 28;
  private static final long FIT_BEYOND_PERIOD = 2 * 3600;

  /** Words 3 to 10 of any subframe. */
  private static final FieldSet BODY = new FieldSet(PageLayouts.UNKNOWN_SUBFRAME.body());

  private static final Subframe ZEROS = LnavSubframe.ofData(new long[5]);
  private static final Subframe ONES = LnavSubframe.ofData(new long[] {-1, -1, -1, -1, -1});

  private static final ReferenceOrbit REFERENCE = new ReferenceOrbit(0, 0.3);

  GpsSignal() {
    super(GnssSystem.GPS, PageLayouts.GPS_DATA_ID, 0b111111);
  }

  @Override
  ReferenceOrbit reference(Satellite satellite, OrbitClasses classes) {
    return REFERENCE;
  }

  @Override
  int svIdAt(int subframeId, int frame) {
    int page = frame % 25;
    return subframeId == 4 ? SUBFRAME_4[page] : page < 24 ? page + 1 : PageLayouts.HEALTH_ID;
  }

  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = super.blank(layout).raw("antiSpoof", 1);
    return layout.equals(DataSetLayouts.CLOCK) ? blank.raw("l2Codes", 1) : blank;
  }

  @Override
  public boolean isHealthy(long health) {
    return health == 0;
  }

  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return GpsFits.seconds(fitFlag, iodc);
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return false;
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    int expected = svIdAt(page.id(), secondOfWeek / 30);
    long sent = page.raw(PageLayouts.SV_ID);
    boolean dummy = sent == 0 && expected <= 32;
    // Revision D let the IDs of pages 19, 20, 22 and 23 vary, and old captures may hold that.
    boolean mayVary = expected >= 58 && expected <= 61 && sent >= 57 && sent <= 62;
    if (sent == expected || dummy || mayVary) {
      return super.whyMisplaced(page, secondOfWeek);
    }
    return Optional.of(
        "Page "
            + (secondOfWeek / 30 % 25 + 1)
            + " of subframe "
            + page.id()
            + " has SV ID "
            + sent
            + ", not "
            + expected
            + ".");
  }

  /** The codes are named after IS-GPS-200N already. */
  @Override
  public Finding judge(Finding finding) {
    return finding;
  }

  /** 6.4.6.3. */
  @Override
  public Health health(long health) {
    if (health >= 32 || health == ALL_SIGNALS_DEAD || health == TEMPORARILY_OUT) {
      return Health.UNHEALTHY;
    }
    return health == 0 ? Health.HEALTHY : Health.MARGINAL;
  }

  @Override
  public boolean isMarginal(Code reason) {
    return reason == Code.MARGINAL || reason == Code.ALERT || reason == Code.NO_ACCURACY;
  }

  /** 6.4.6.2.2. */
  @Override
  public boolean isAlarm(Code code, Subframe subframe) {
    return code == Code.PREAMBLE || code == Code.BLANK_DATA || super.isAlarm(code, subframe);
  }

  @Override
  public int alarmWords() {
    return 5;
  }

  /** Words 3 to 10 of a data set's subframe are all zeros or all ones. */
  @Override
  public boolean isFiller(Subframe subframe) {
    return subframe instanceof LnavSubframe own
        && own.mayBeFiller()
        && (subframe.agrees(ZEROS, BODY) || subframe.agrees(ONES, BODY));
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Consumer<Finding> report) {
    if (isFiller(subframe)) {
      report.accept(
          new Finding(Code.BLANK_DATA, "Words 3 to 10 are all zeros or all ones.")
              .in(3, "61-300", ""));
    } else if (subframe.id() == 1 && !areCodes(subframe.raw(DataSetLayouts.L2_CODES))) {
      report.accept(
          Findings.about(
                  DataSetLayouts.L2_CODES,
                  subframe,
                  Code.UNEXPECTED_VALUE,
                  "The codes on L2 are neither 01 (P) nor 10 (C/A), which is invalid.")
              .under("IS-GPS-200N 20.3.3.3.1.2", Severity.WARNING));
    } else if (subframe.id() == 4 && subframe.layout().equals(PageLayouts.MESSAGE)) {
      List<Field> body = PageLayouts.MESSAGE.body();
      int at = 2;
      while (at < 2 + 22 && isLegal(subframe.raw(body.get(at)))) {
        at++;
      }
      if (at < 2 + 22) {
        report.accept(
            Findings.about(
                    body.get(at),
                    subframe,
                    Code.UNEXPECTED_VALUE,
                    describe(SpecialMessage.textOf(subframe).charAt(at - 2)))
                .under("IS-GPS-200N 20.3.3.5.1.8", Severity.WARNING));
      }
    }
  }

  /** The degree sign is sent as 0xF8. */
  private static boolean isLegal(long code) {
    return code == 0xF8 || (code < 0x80 && CHARACTERS.indexOf((int) code) >= 0);
  }

  private static boolean areCodes(long l2Codes) {
    return l2Codes == 1 || l2Codes == 2;
  }

  private static String describe(int foreign) {
    return "The special message holds the character '"
        + Decimals.excerpt(Character.toString(foreign))
        + "'. GPS sends only A-Z, 0-9, space, + - . ' / : \" and the degree sign.";
  }

  @Override
  public Optional<String> whyUnusual(SystemData item) {
    return item instanceof SpecialMessage message
        ? message
            .text()
            .codePoints()
            .filter(code -> CHARACTERS.indexOf(code) < 0)
            .mapToObj(GpsSignal::describe)
            .findFirst()
        : Optional.empty();
  }

  @Override
  public void inspect(DataSet dataSet, Consumer<Finding> report) {
    GpsFits.whyIllegal(
            dataSet.raw(Parameter.FIT_FLAG), dataSet.raw(Parameter.IODC), dataSet.transmitted())
        .ifPresent(
            why -> report.accept(new Finding(Code.IOD_RANGE, why).in(0, "", Parameter.IODC.key())));
  }

  @Override
  public DataSet asBroadcast(DataSet dataSet) {
    return areCodes(dataSet.raw(Parameter.L2_CODES))
        ? dataSet
        : dataSet.edit().raw(Parameter.L2_CODES, 1).build();
  }

  /** 20.3.3.3.1.1. */
  @Override
  public boolean keepsFirstWeek() {
    return true;
  }

  /** Subframe 1 lacks the fit flag, so this takes the longer fit that its IODC allows. */
  @Override
  public boolean mayHoldLastWeek(Subframe subframe, int secondOfWeek) {
    int half = fitSeconds(1, subframe.raw(DataSetLayouts.IODC)) / 2;
    long toc =
        GpsTime.of(0, secondOfWeek)
            .nearest((long) DataSetLayouts.TOC.value(subframe.raw(DataSetLayouts.TOC)))
            .seconds();
    return toc < half && secondOfWeek < toc + half;
  }

  @Override
  public List<Reuse> reuseRules() {
    return List.of(IODE_REUSE);
  }

  /** The IODC tells the fit, so it stays in its range. */
  @Override
  public Cadence.Issues spareIssues(DataSet replaced) {
    return GpsFits.covering(replaced.fitSeconds()).issues();
  }

  @Override
  public Cadence cadence(long periodSeconds) {
    return GpsFits.covering(periodSeconds + FIT_BEYOND_PERIOD);
  }

  @Override
  public Cadence cadence(long periodSeconds, long leadSeconds) {
    Cadence own = GpsFits.covering(2 * Math.max(leadSeconds, periodSeconds - leadSeconds));
    return new Cadence(own.fitFlag(), leadSeconds, own.issues());
  }

  /**
   * 20.3.2: ones and zeros alternate in bits 61 to 298, whatever the parity, and word 10 still ends
   * in 00.
   */
  @Override
  public Optional<Subframe> defaultData(Subframe subframe) {
    return Optional.of(withBody(subframe, 0x2AAAAAAA, 0x2AAAAAA8));
  }

  @Override
  public AccuracyRole accuracy() {
    return new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX);
  }
}
