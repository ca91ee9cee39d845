package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.TimedSubframe;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rules of CNAV, BeiDou, NavIC and QZSS that lie in the text of their specifications, beside
 * the tables of fields.
 */
class CnavRulesIT extends Shell {
  private static final String G = "generate $C/cb-gps-qzss.json --family cnav --sv G05";
  private static final String J = "generate $C/cb-gps-qzss.json --family cnav --sv J02";

  private void assertVerdict(String line, String code, String status) {
    Run verdict = run(line + " --json");
    assertThat(verdict.list("findings"))
        .map(finding -> finding.get("code").getAsString())
        .contains(code);
    assertThat(verdict.list("satellites").get(0).get("status").getAsString()).isEqualTo(status);
  }

  /** IS-GPS-200N 6.4.6.2.2, 6.4.6.3, 30.3.4.4, and Tables 6-I-1, 30-V and 30-XII. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "set:field=toc,raw=5; IOD_MISMATCH; unusable",
        "set:field=top,raw=980,subframe=10; IOD_MISMATCH; unusable",
        "set:field=toe,raw=1004,subframe=11; IOD_MISMATCH; unusable",
        "iode; IOD_MISMATCH; unusable",
        "ura:index=5,from=+5m; STATUS_CHANGED; healthy",
        "health:value=1,from=+5m; STATUS_CHANGED; healthy",
        "set:field=top,raw=985,from=+8m --fault set:field=crs,raw=9,from=+8m; DATA_CHANGED;"
            + " healthy",
        "set:field=af0,raw=3000000,subframe=33; DATA_CHANGED; healthy",
        "flip:bits=290,from=+5m,to=+7m; CRC; unusable",
        "flip:bits=290,from=+5m,to=+348s; CRC; healthy",
        "preamble:at=+5m; PREAMBLE; unusable",
        "default-data; MARGINAL; marginal",
        "alert; ALERT; marginal",
        "set:field=wnop,raw=77; UNEXPECTED_VALUE; healthy",
        "set:field=almanacOmegaDot,raw=5; FIELD_RANGE; healthy",
        "set:field=almanacE,raw=2047; FIELD_RANGE; healthy",
        "set:field=almanacSqrtA,raw=100; FIELD_RANGE; healthy",
        "set:field=messageId,raw=15,subframe=10,from=+2m; PAGE_ORDER; healthy"
      })
  void aFaultOfGpsCnavIsFound(String fault, String code, String status) {
    assertVerdict(G + " --fault " + fault + " | verify -", code, status);
  }

  @Test
  void soAreTheOthers() {
    assertVerdict("verify $C/cb-blank.words", "BLANK_DATA", "unusable");
    assertVerdict(G + " --update-period 12h --duration 1h | verify -", "FIT_INTERVAL", "unusable");
    assertVerdict(J + " --fault set:field=iscL1ca,raw=9 | verify -", "UNEXPECTED_VALUE", "healthy");
    assertVerdict(
        "generate $C/cb-navic.json --duration 2m --fault set:field=autonav,raw=1 | verify -",
        "UNEXPECTED_VALUE",
        "healthy");
    assertVerdict(
        "generate $C/cb-beidou.json --sv C03 --duration 2m --fault"
            + " set:field=subframeId,raw=4,subframe=3 | verify -",
        "TIME_TAG",
        "healthy");
    assertVerdict(
        "generate $C/cb-text.json --family cnav --sv G05 | verify -",
        "UNEXPECTED_VALUE",
        "healthy");
    assertThat(run("generate $C/cb-text.json --family cnav --sv G05").err())
        .contains("GPS sends only A-Z");
    assertThat(run(G + " --update-period 2m").err()).contains("steps of 5 minutes");
  }

  @Test
  void theTruthFileRejectsMessagesOfNoOneDataSet() throws IOException {
    run(G + " --fault set:field=toc,raw=5 -o $T/x.words").ok();
    assertThat(Files.readString(file("$T/x.words.truth.json")))
        .contains("\"conclusion\":\"reject\"", "IOD_MISMATCH");
  }

  @Test
  void aRealType32OfGpsHasUt1LessUtc() {
    assertThat(run("explain $C/cb-eop.words").ok().out()).contains("UT1 - UTC: 0.079");
    assertThat(
            run("generate $C/cb-eop.words --fault set:field=deltaUtSteps,raw=-150323855 | explain"
                    + " -")
                .ok()
                .out())
        .contains("UT1 - GPS time: -17.9");
  }

  @Test
  void qzssSendsWhatItsSpecificationAsks() {
    assertThat(subframes(J, "cnavRegional"))
        .isNotEmpty()
        .allMatch(message -> message.raw("wnop") == 0);
    assertThat(subframes(J + " --duration 2h", "cnavEop")).hasSizeGreaterThanOrEqualTo(4);
    assertThat(subframes(J + " --duration 2h", "cnavEphemeris1"))
        .map(message -> message.raw("phasing"))
        .startsWith(0L)
        .endsWith(1L);
    String lnav = "generate $C/cb-gps-qzss.json --sv J02 --duration 2h";
    assertThat(subframes(lnav, "clock"))
        .map(clock -> clock.raw("l2Codes"))
        .startsWith(2L)
        .endsWith(3L);
    assertThat(dataSets(lnav)).hasSize(1);
    run(lnav + " | verify - --strict --against $C/cb-gps-qzss.json").ok();
  }

  @Test
  void aSetOfTwoHoursOfNavicIsReplacedByOneOf12To23() {
    assertThat(
            dataSets("generate $C/cb-navic.json --event at=+10m,uraIndex=5")
                .get(1)
                .raw(Parameter.IODC))
        .isBetween(12L, 23L);
  }

  @Test
  void everyAlmanacComesWithinTheHourOnL5EvenAcrossAWeek() {
    Map<Long, GpsTime> last = new HashMap<>();
    for (TimedSubframe timed :
        collected(
                G
                    + " --signal L5 --almanac $D/almanac/gps_2016.alm --start 2025-08-23T22:30:00"
                    + " --duration 3h")
            .subframes()) {
      GpsTime before =
          timed.subframe().id() == 37
              ? last.put(timed.subframe().raw("almanacPrn"), timed.start())
              : null;
      assertThat(before == null ? 0 : timed.start().secondsSince(before)).isLessThanOrEqualTo(3600);
    }
    assertThat(last).hasSize(31);
  }
}
