package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Galileo against its ICD and its Service Definition Document, and the offsets between systems. */
class GalileoRowsIT extends Shell {
  private static final String LOG = "$D/ubx/triband_galileo_2026.ubx.gz";

  private String findings(String fault) {
    return run("generate $C/eg-galileo.json --fault " + fault + " | verify -").out();
  }

  /**
   * 5.1.10: the almanac of I/NAV has the status of E5b and E1-B, and that of F/NAV the status of
   * E5a.
   */
  @ParameterizedTest
  @CsvSource({"inav, inavWord8, 0", "fnav, fnavPage5, 1"})
  void eachMessageKeepsItsOwnHealthInAnAlmanacThatBothSent(
      String family, String layout, long status) throws IOException {
    String scenario = Files.readString(file("$E/galileo-glonass.json"));
    Files.writeString(
        file("$T/e5a-out.json"), scenario.replace("\"E25\",", "\"E25\", \"health\": 2,"));
    String inav = run("generate $E/galileo-glonass.json --sv E --duration 25m").ok().out();
    String fnav = run("generate $T/e5a-out.json --sv E --duration 25m --family fnav").ok().out();
    for (String both : List.of(inav + fnav, fnav + inav)) {
      Files.writeString(file("$T/both.words"), both);
      List<Subframe> pages =
          collected(
                  "generate $E/galileo-glonass.json --sv E11 --duration 25m --almanac $T/both.words"
                      + " --family "
                      + family)
              .subframes()
              .stream()
              .map(TimedSubframe::subframe)
              .toList();
      // I/NAV has the number in word 7, and the status in the next word.
      int gap = family.equals("inav") ? 1 : 0;
      assertThat(
              IntStream.range(gap, pages.size())
                  .filter(i -> pages.get(i).layout().key().equals(layout))
                  .filter(i -> pages.get(i - gap).raw("sv1Svid") == 25)
                  .mapToObj(i -> pages.get(i).raw("sv1Hs")))
          .containsOnly(status);
    }
  }

  /** 5.1.9.2: no issue of data covers these. */
  @ParameterizedTest
  @CsvSource({"inav, health, 4", "inav, bgdE5a, 5", "fnav, health, 2", "fnav, bgdE5a, 5"})
  void healthAndGroupDelayMayChangeUnderOneIssue(String family, String key, long raw) {
    String sent =
        "generate $E/galileo-glonass.json --sv E11 --duration 4m --family "
            + family
            + " --fault set:field="
            + key
            + ",raw="
            + raw
            + ",from=+90s";
    assertThat(run(sent + " | verify -").out()).contains(" 0 errors");
    Parameter parameter = key.equals("health") ? Parameter.HEALTH : Parameter.BGD_E5A;
    assertThat(dataSets(sent).stream().map(dataSet -> dataSet.raw(parameter)))
        .hasSizeGreaterThan(1)
        .endsWith(raw);
  }

  /** GALRawINAV has 114 bits of the even part, and RXM-SFRBX all 120. */
  @Test
  void sbfRefusesAFaultInTheTailThatItLeavesOut() {
    String faulty =
        "generate $E/galileo-glonass.json --sv E11 --duration 1m --fault force:bits=119,value=1"
            + " --to ";
    assertThat(run(faulty + "sbf").exits(2).err()).contains("cannot hold the fault");
    assertThat(run(faulty + "ubx | verify - --family inav").out()).contains("TAIL_BITS");
  }

  @Test
  void changedWordsLeaveNoStaleParity() {
    assertThat(run("generate " + LOG + " --sv E04 --fault ura:index=50 | verify -").out())
        .contains("Reed-Solomon");
    for (String change : List.of("--ura-index 50", "--event at=+60s,clockStepSeconds=1e-8")) {
      Stream<Integer> types =
          collected("generate " + LOG + " --sv E04 " + change).subframes().stream()
              .map(timed -> timed.subframe().id());
      assertThat(types).doesNotContain(17, 18, 19, 20).contains(change.contains("ura") ? 16 : 0);
    }
    assertThat(
            subframes(
                "generate " + LOG + " --sv E04 --event at=+60s,clockStepSeconds=1e-8",
                "inavWord16"))
        .isEmpty();
  }

  @Test
  void eachBatchOfAlmanacsHasItsOwnIssue() {
    assertThat(
            subframes("generate $C/eg-galileo-day.json", "inavWord7").stream()
                .map(word -> word.raw("ioda"))
                .distinct())
        .hasSize(2);
    run("generate $C/eg-galileo-day.json | verify - --strict").ok();
  }

  @Test
  void toeIsNeverAhead() {
    for (String period : List.of("4h", "7h")) {
      String line = "generate $C/eg-galileo.json --update-period " + period;
      assertThat(run(line).err()).contains("the update period is 10800 s");
      assertThat(dataSets(line))
          .isNotEmpty()
          .noneMatch(set -> set.firstFrame().isBefore(set.toe()));
    }
    assertThat(findings("set:field=toe,raw=6420")).contains("FIT_INTERVAL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"eg-word5.words", "f-lone-word-5.words"})
  void aWord5KeepsTheIssueThatItWasHeardWith(String file) {
    assertThat(dataSets("parse $C/" + file + " --to rinex")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "dn,0,FIELD_RANGE",
    "toa,1020,FIELD_RANGE",
    "oddPageType,1,page types",
    "ssp,43,secondary sync"
  })
  void valuesOutOfRangeAreFound(String field, int raw, String finding) {
    assertThat(findings("set:field=" + field + ",raw=" + raw)).contains(finding);
  }

  @Test
  void allOnesAndNoPatternAreLegal() {
    assertThat(findings("set:field=t0g,raw=200")).contains("FIELD_RANGE");
    assertThat(findings("set:field=ssp,raw=253")).contains("0 errors, 0 warnings");
  }

  @Test
  void theDataSourceNamesTheSignalsThatWereHeard() {
    assertThat(run("parse " + LOG + " --sv E --to rinex4").out())
        .contains("5.130000000000E+02")
        .doesNotContain("5.170000000000E+02");
    assertThat(
            run("generate $C/eg-galileo.json --signal E5b --to rinex | parse - --to rinex").out())
        .contains("5.160000000000E+02");
  }

  @Test
  void theSpareBitsAreThoseOfTheSky() {
    assertThat(subframes("generate $C/eg-galileo.json", "inavWord1"))
        .isNotEmpty()
        .allMatch(word -> word.raw("spare") == 1);
  }

  @Test
  void aRecordIsInavByItsOwnTwoBits() throws IOException {
    String line = "parse $C/f-galileo-data-sources.rnx --to rinex";
    assertThat(dataSets(line))
        .extracting(set -> set.satellite().toString())
        .containsExactly("E01", "E02", "E03");
    assertThat(run(line).err()).contains("taken as I/NAV");
    Files.writeString(
        file("$T/e5a.rnx"),
        Files.readString(file("$C/f-galileo-data-sources.rnx"))
            .replace(
                "3.120000000000E+00 0.000000000000E+00", "3.120000000000E+00 1.600000000000E+01"));
    assertThat(run("parse $T/e5a.rnx --to rinex").err())
        .contains("health bits are set for a signal that does not carry");
  }

  @Test
  void version2IsRead() {
    assertThat(dataSets("parse $C/f-galileo-version-2.22l --to rinex")).hasSize(2);
  }

  @Test
  void aWrongTailIsANoticeInALogAndAWarningInSymbols() {
    assertThat(run("verify " + LOG + " --family all --strict").ok().out()).contains("TAIL_BITS");
    assertThat(findings("set:field=oddTail,raw=1"))
        .contains("TAIL_BITS")
        .doesNotContain(" 0 warnings");
  }

  @Test
  void anIssueComesAgainTheNextDay() {
    assertThat(run("verify $C/f-iodnav-a-day-later.words").out()).doesNotContain("FIT_INTERVAL");
  }

  @Test
  void aSisaOfZeroIsKeptWithAWarning() {
    assertThat(run("ura history $C/f-sisa-zero.rnx --to csv").err()).contains("SISA is 0 m");
  }

  @Test
  void theOffsetsToGpsTimeAreReadAndSent() {
    assertThat(run("parse $D/ubx/f9p_japan_2023.ubx --sv E,R --to rinex4").out())
        .contains("GAGP", "GLGP");
    String day = "generate $D/rinex/v400_dlr_2023.rnx.gz --duration 1m --sv ";
    assertThat(subframes(day + "E01", "inavWord10"))
        .isNotEmpty()
        .allMatch(word -> word.raw("t0g") < 168);
    assertThat(subframes(day + "R01", "glonassString5").get(0).value("tauGps"))
        .isBetween(40e-9, 44e-9);
    assertThat(run("parse $D/rtcm/gpsd_rtcm32.rtcm3 --sv R --to rinex4").out())
        .contains("GLGP", "GLUT");
  }

  @Test
  void aCountOfLeapSecondsThatIs14ShortIsBeidous() {
    assertThat(
            subframes(
                "generate $C/f-beidou-leap-seconds.rnx --family all --duration 13m", "beidouUtc"))
        .isNotEmpty()
        .allMatch(page -> page.raw("deltaTls") == 4);
    assertThat(run("parse $C/f-beidou-leap-seconds.rnx --to rinex").out())
        .containsPattern("(?m)^ +18 .*LEAP SECONDS");
  }

  @Test
  void anOffsetOfGlonassKeepsItsTimes() {
    assertThat(run("parse $C/f-almanac-health.rnx --to rinex4").out())
        .containsPattern("2023 09 1[89] .*GLUT");
    assertThat(run("parse $C/f-almanac-health.rnx --to rinex").out())
        .containsPattern("GLUT.* 0 +0 +TIME SYSTEM CORR");
    assertThat(run("parse $D/rinex/v400_dlr_2023.rnx.gz --sv R --to rinex4").out())
        .contains("6.769660000000E+05");
  }

  @Test
  void beidouChangesItsClockAsASuperframeStarts() {
    String line =
        "generate $C/cb-beidou.json --sv C08 --duration 30m --event"
            + " at=+250s,uraIndex=5,clockStepSeconds=1e-9";
    List<DataSet> sent = dataSets(line);
    assertThat(sent).hasSize(3);
    assertThat(sent.get(1).toe()).isEqualTo(sent.get(0).toe());
    assertThat(sent.get(1).uraIndex().value()).isEqualTo(5);
    assertThat((sent.get(2).firstFrame().secondOfWeek() - 14) % 720).isZero();
    run(line + " | verify - --strict").ok();
    assertThat(
            run("generate $C/cb-beidou.json --sv C08 --fault set:field=toc,raw=1,from=+250s |"
                    + " verify -")
                .out())
        .contains("CUTOVER_OFF_FRAME");
  }
}
