package io.lnavkit.lnav;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Characters;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.GpsHealth;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.WeekNumber;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The LNAV of GPS, and the rules of IS-GPS-200N for it. */
final class GpsSignal implements SystemRules {
  /** IS-GPS-200N 20.3.4.4 and IS-QZSS-PNT-005 4.1.2.4. */
  static final Reuse IODE_REUSE = new Reuse("IODE", 0xFF, 6 * 3600);

  /** Words 3 to 10 of any subframe. */
  private static final FieldSet BODY = new FieldSet(PageLayouts.UNKNOWN_SUBFRAME.body());

  private static final Subframe ZEROS = LnavSubframe.ofData(new long[5]);

  private static final Subframe ONES = LnavSubframe.ofData(new long[] {-1, -1, -1, -1, -1});

  /**
   * The codes of the findings are named after IS-GPS-200N, whose 6.4.6 has the alarms and what is
   * marginal.
   */
  static SignalSpec spec() {

    return new SignalSpec(
        GnssSystem.GPS,
        Lnav.CARRIER,
        Lnav.SPEC,
        new HealthRole(GpsHealth.CODE, Code.MARGINAL, Code.ALERT, Code.NO_ACCURACY),
        new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX),
        new Fit(GpsFits::seconds, flag -> false, fit -> fit / 2, false),
        // Subframe 1 lacks the fit flag, so this takes the longer fit that its IODC allows.
        new WeekNumber("toc", first -> GpsFits.seconds(1, first.raw(DataSetLayouts.IODC))),
        OrbitModel.Keplerian.GPS,
        new GpsFits(),
        new GpsPages(),
        LnavPages.repertoire(Repertoire.ANY_AGE),
        new GpsSignal(),
        new Clauses("IS-GPS-200N"),
        new Alarms(
            (code, subframe) ->
                code == Code.PREAMBLE || code == Code.BLANK_DATA || isAlarm(code, subframe),
            5,
            GpsSignal::isFiller,
            // 20.3.2: ones and zeros alternate in bits 61 to 298, and word 10 still ends in 00.
            subframe -> withBody(subframe, 0x2AAAAAAA, 0x2AAAAAA8)));
  }

  /** Default data is an alarm in the subframes of a data set alone (IS-GPS-200N 6.4.6.2.2). */
  static boolean isAlarm(Code code, Subframe subframe) {
    return code == Code.IOD_MISMATCH
        || (code == Code.DEFAULT_DATA && subframe.isHeaderIntact() && !subframe.isPage());
  }

  /** The subframe with words 3 to 9, and word 10, replaced by these as transmitted. */
  static Optional<Subframe> withBody(Subframe subframe, int word, int lastWord) {
    int[] words = subframe.words();
    Arrays.fill(words, 2, words.length, word);
    words[words.length - 1] = lastWord;
    return Optional.of(Lnav.FAMILY.decode(words));
  }

  /** Words 3 to 10 of a data set's subframe are all zeros or all ones. */
  private static boolean isFiller(Subframe subframe) {
    return subframe instanceof LnavSubframe own
        && own.mayBeFiller()
        && (subframe.agrees(ZEROS, BODY) || subframe.agrees(ONES, BODY));
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Findings report) {
    if (isFiller(subframe)) {
      report.accept(
          new Finding(Code.BLANK_DATA, "Words 3 to 10 are all zeros or all ones.")
              .in(3, "61-300", ""));
    } else if (subframe.id() == 1 && !areCodes(subframe.raw(DataSetLayouts.L2_CODES))) {
      report
          .under("IS-GPS-200N 20.3.3.3.1.2", Severity.WARNING)
          .about(
              DataSetLayouts.L2_CODES,
              subframe,
              Code.UNEXPECTED_VALUE,
              "The codes on L2 are neither 01 (P) nor 10 (C/A), which is invalid.");
    } else if (subframe.id() == 4 && subframe.layout().equals(PageLayouts.MESSAGE)) {
      Characters.inspect(subframe, "IS-GPS-200N 20.3.3.5.1.8", report);
    }
  }

  static boolean areCodes(long l2Codes) {
    return l2Codes == 1 || l2Codes == 2;
  }

  @Override
  public void inspect(DataSet dataSet, Findings report) {
    GpsFits.whyIllegal(
            dataSet.raw(Parameter.FIT_FLAG), dataSet.raw(Parameter.IODC), dataSet.transmitted())
        .ifPresent(
            why -> report.accept(new Finding(Code.IOD_RANGE, why).in(0, "", Parameter.IODC.key())));
  }

  @Override
  public List<Reuse> reuse() {
    return List.of(IODE_REUSE);
  }
}
