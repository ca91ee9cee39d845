package io.lnavkit.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.lnavkit.Made;
import io.lnavkit.PlainParity;
import io.lnavkit.Recorder;
import io.lnavkit.bits.Parity;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VerifierTest {
  private final List<TimedSubframe> stream = Made.broadcast(90, Made.G05);
  private final DataSet dataSet = Made.dataSet(Made.G05);

  private List<TimedSubframe> set(int index, String key, long raw) {
    return change(index, subframe -> subframe.edit().raw(key, raw).build());
  }

  private List<TimedSubframe> change(int index, UnaryOperator<Subframe> change) {
    stream.set(index, stream.get(index).with(change.apply(stream.get(index).subframe())));
    return stream;
  }

  private static List<Code> codes(List<TimedSubframe> subframes) {
    return Made.verify(subframes, null).stream().map(Finding::code).toList();
  }

  private static List<TimedSubframe> frames(DataSet... dataSets) {
    return Stream.of(dataSets).flatMap(each -> each.subframes().stream()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          10, preamble,   138,    PREAMBLE,       1
          13, subframeId, 5,      SUBFRAME_ID,    2
          10, towCount,   60001,  TIME_TAG,       2
          10, towCount,   100800, FIELD_RANGE,    2
          1,  e,          644245094, FIELD_RANGE, 6
          10, week,       333,    WEEK_MISMATCH,  3
          12, iode,       9,      IOD_MISMATCH,   10
          11, m0,         9,      DATA_CHANGED,   4
          10, uraIndex,   9,      STATUS_CHANGED, 3
          13, svId,       57,     PAGE_ORDER,     3
          13, dataId,     3,      PAGE_ORDER,     3
          0,  health,     1,      MARGINAL,       3
          0,  health,     2,      UNHEALTHY,      3
          0,  health,     28,     UNHEALTHY,      3
          0,  health,     32,     UNHEALTHY,      3
          10, l2Codes,    3,      UNEXPECTED_VALUE, 3
          14, alert,      1,      ALERT,          2
          0,  uraIndex,   15,     NO_ACCURACY,    3
          """)
  void aWrongFieldIsFoundAtItsWord(int index, String key, long raw, Code code, int word) {
    Finding first = Made.verify(set(index, key, raw), null).get(0);
    assertThat(List.of(first.code(), first.word().getAsInt(), first.time().orElseThrow()))
        .containsExactly(code, word, Made.START.plus(6L * index));
  }

  @Test
  void reportsEveryBadWordAndGoesOn() {
    change(1, subframe -> subframe.flip(List.of(40, 100, 280)));
    assertThat(Made.verify(change(7, subframe -> subframe.flip(List.of(10))), null))
        .extracting(Finding::code, finding -> finding.word().getAsInt())
        .containsExactly(
            tuple(Code.PARITY, 2),
            tuple(Code.PARITY, 4),
            tuple(Code.PARITY, 10),
            tuple(Code.PARITY, 1));
  }

  @Test
  void word10MustEndInZerosEvenWithRightParity() {
    assertThat(
            codes(
                change(
                    0,
                    subframe -> {
                      int[] words = subframe.words();
                      words[9] =
                          PlainParity.encode(Parity.data(words[9], words[8]) ^ 1, words[8] & 3);
                      return Lnav.FAMILY.decode(words);
                    })))
        .containsExactly(Code.TRAILING_BITS);
  }

  @Test
  void navicsTailMustBeZero() {
    TimedSubframe first = Made.broadcast(12, Made.I02).get(0);
    assertThat(codes(List.of(first.with(first.subframe().flipMessage(List.of(290))))))
        .containsExactly(Code.TAIL_BITS);
  }

  @Test
  void gapsAndRepeatsAreNormalButTimeMustNotRunBack() {
    assertThat(codes(List.of(stream.get(0), stream.get(0), stream.get(7), stream.get(14))))
        .isEmpty();
    assertThat(codes(List.of(stream.get(7), stream.get(0)))).containsExactly(Code.TIME_ORDER);
  }

  @Test
  void aSubframeWithoutATimeTagDoesNotContradictOne() {
    assertThat(
            codes(
                stream.stream()
                    .map(timed -> timed.withTime(TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN))
                    .toList()))
        .isEmpty();
  }

  @Test
  void namesTheWeekOfToeInPlaceOfThatOfTransmission() {
    TimedSubframe saturday =
        Made.broadcast(Made.scenario(Made.json(GpsTime.of(2380, 604_770), 6, Made.G05))).get(0);
    assertThat(codes(List.of(saturday.with(saturday.subframe().edit().raw("week", 333).build()))))
        .containsExactly(Code.WEEK_MISMATCH, Code.WEEK_OF_TOE);
  }

  @Test
  void aCutoverMustWaitForTheFrame() {
    List<TimedSubframe> early =
        new ArrayList<>(
            frames(
                dataSet.edit().issue(2).build(),
                dataSet.edit().issue(2).build().transmittedAt(Made.START.plus(30))));
    early.set(0, stream.get(0));
    assertThat(codes(early)).containsOnly(Code.IOD_MISMATCH, Code.CUTOVER_OFF_FRAME);
  }

  @Test
  void tocShouldEqualToe() {
    assertThat(
            codes(
                frames(dataSet.edit().raw(Parameter.TOC, dataSet.raw(Parameter.TOC) + 1).build())))
        .containsExactly(Code.TOC_TOE);
  }

  @Test
  void aDataSetMustNotOutliveItsFit() {
    assertThat(codes(frames(dataSet, dataSet.transmittedAt(Made.START.plus(14_370))))).isEmpty();
    assertThat(codes(frames(dataSet, dataSet.transmittedAt(Made.START.plus(14_520)))))
        .containsExactly(Code.FIT_INTERVAL);
  }

  /** Each is fit for four hours from its first transmission, and the second comes after five. */
  @Test
  void eachDataSetThatOutlivesItsFitIsReportedOnce() {
    DataSet later = Made.dataSets(21_600, Made.G05).get(5);
    assertThat(
            codes(
                frames(
                    dataSet,
                    dataSet.transmittedAt(Made.START.plus(14_520)),
                    dataSet.transmittedAt(Made.START.plus(14_550)),
                    later,
                    later.transmittedAt(later.transmitted().plus(14_520)))))
        .containsExactly(Code.FIT_INTERVAL, Code.FIT_INTERVAL);
  }

  @Test
  void theRangeMustNotJumpBeyondTheTwoTolerances() {
    // Two indices of 2 allow 42.9 m; a step of af0 is 0.14 m.
    DataSet next = Made.dataSets(7200, Made.G05).get(1);
    assertThat(
            codes(
                frames(
                    dataSet,
                    next.edit().raw(Parameter.AF0, next.raw(Parameter.AF0) + 300).build())))
        .isEmpty();
    assertThat(
            codes(
                frames(
                    dataSet,
                    next.edit().raw(Parameter.AF0, next.raw(Parameter.AF0) + 315).build())))
        .containsExactly(Code.ORBIT_JUMP);
  }

  @Test
  void anAlmanacMustAgreeWithTheEphemeris() {
    List<TimedSubframe> sent = Made.broadcast(150, Made.G05);
    sent.set(24, sent.get(24).with(sent.get(24).subframe().edit().raw("m0", 0).build()));
    assertThat(codes(sent)).containsExactly(Code.ALMANAC_MISMATCH);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, true", "16, true", "17, false", "32, false", "63, false"})
  void qzssHealthIsABitForEachSignal(int health, boolean usable) {
    assertThat(codes(frames(Made.dataSet(Made.J02).edit().raw(Parameter.HEALTH, health).build())))
        .isEqualTo(usable ? List.of() : List.of(Code.UNHEALTHY));
  }

  @Test
  void anUnusableSatelliteIsNoError() {
    Verifier verifier = new Verifier(null, OrbitClasses.DEFAULT, new Recorder(), finding -> {});
    set(3, "alert", 1).forEach(verifier::subframe);
    assertThat(verifier.errors() + verifier.warnings()).isZero();
    assertThat(verifier.usability())
        .containsExactly(entry(Satellite.parse("G05"), Set.of(Code.ALERT)));
  }

  @ParameterizedTest
  @EnumSource(
      value = Parameter.class,
      mode = EnumSource.Mode.MATCH_NONE,
      names = {
        "AOD.",
        "TGD2",
        "DELTA_(A|.*_DOT)",
        "A_DOT",
        "TOP",
        "WNOP",
        "URA_N?ED.?",
        "ISC_.*",
        "SISA|BGD_E5A|TB|[XYZ](_DOT)*|TAU|GAMMA|DELTA_TAU|EN|F_T|LN"
      })
  void everyParameterIsHeldAgainstTheReference(Parameter parameter) {
    // Codes on L2 of 00 would stand for "unknown".
    DataSet other =
        dataSet
            .edit()
            .raw(parameter, dataSet.raw(parameter) ^ (parameter == Parameter.L2_CODES ? 3 : 1))
            .build();
    assertThat(Made.verify(frames(dataSet), Reference.of(List.of(other))))
        .extracting(Finding::code, Finding::field)
        .containsOnly(tuple(Code.REFERENCE_MISMATCH, parameter.key()));
  }

  @Test
  void aReferenceThatComparesNothingIsAnError() {
    assertThat(Made.verify(frames(dataSet), Reference.of(List.of(Made.dataSet(Made.J02)))))
        .extracting(Finding::code)
        .containsOnly(Code.REFERENCE_MISSING, Code.REFERENCE_UNUSED);
  }

  @Test
  void saysWhatTheLogCouldNotProve() {
    assertThat(
            codes(
                List.of(
                    stream.get(0).with(TimedSubframe.Mark.PARITY_UNCHECKED),
                    stream.get(1).withRepairedBits(List.of(75)))))
        .containsExactly(Code.PARITY_UNCHECKED, Code.REPAIRED);
  }
}
