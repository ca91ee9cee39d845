package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.job.Collected;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Health;
import io.lnavkit.message.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Health by its meaning, in every family and from one to another. */
class HealthIT extends Shell {
  private static final String BEIDOU = "$D/ubx/f9t_beidou_d1d2_2024.ubx";

  private static List<Almanac> almanacs(Collected all) {
    return all.systemData().stream()
        .filter(Almanac.class::isInstance)
        .map(Almanac.class::cast)
        .toList();
  }

  private Map<String, Integer> almanacHealth(String line) {
    return almanacs(collected(line)).stream()
        .collect(
            Collectors.toMap(
                almanac -> almanac.satellite().toString(), Almanac::health, (old, later) -> later));
  }

  /**
   * The meanings are those of IS-GPS-200N Table 20-VIII and 6.4.6.3, and of each other system's own
   * table.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "n-four.json --sv G05; health=0; L1 HEALTHY, L2C HEALTHY; ''",
        "n-four.json --sv G05; health=28; L1 UNUSABLE, L2C UNUSABLE; out for a time",
        "n-four.json --sv G05; health=26; L1 MARGINAL, L2C UNUSABLE; all of L2: dead",
        "n-four.json --sv G05; health=7; L1 MARGINAL, L2C HEALTHY; L2 P: weak",
        "n-four.json --sv G05; alert; L1 MARGINAL, L2C HEALTHY; alert flag",
        "n-four.json --sv G05; uraIndex=15; L1 MARGINAL, L2C HEALTHY; no accuracy prediction",
        "n-four.json --sv G05 --family cnav; health=1; L1 HEALTHY, L2C HEALTHY, L5 UNUSABLE; ''",
        "n-four.json --sv G05 --family cnav; health=2; L1 HEALTHY, L2C UNUSABLE, L5 HEALTHY; health"
            + " bit",
        "cb-gps-qzss.json --sv J02; health=1; L1 HEALTHY, L2C HEALTHY, L5 HEALTHY, L1C HEALTHY; ''",
        "cb-gps-qzss.json --sv J02; health=21; L1 UNUSABLE, L2C HEALTHY, L5 UNUSABLE, L1C HEALTHY;"
            + " health bit",
        "cb-navic.json; health=1; L5 HEALTHY, S UNUSABLE; ''",
        "n-four.json --sv C08; health=1; B1I UNUSABLE, B2I UNUSABLE, B3I UNUSABLE; SatH1",
        "n-four.json --sv E11; health=1; E1-B MARGINAL, E5b HEALTHY; not to be used",
        "n-four.json --sv E11; health=8; E1-B MARGINAL, E5b HEALTHY; extended operations",
        "n-four.json --sv E11; health=48; E1-B HEALTHY, E5b UNUSABLE; ''",
        "n-four.json --sv E11; uraIndex=200; E1-B HEALTHY, E5b HEALTHY; ''",
        "n-four.json --sv E11; uraIndex=255; E1-B MARGINAL, E5b MARGINAL; no accuracy prediction",
        "n-four.json --sv R10; health=1; L1OF UNUSABLE, L2OF UNUSABLE; ln marks"
      })
  void aDataSetSaysWhichSignalsMayBeUsedAndWhyNot(
      String input, String change, String verdicts, String reason) {
    Health health = dataSets("generate $C/" + input + " --event at=+0s," + change).get(0).health();
    assertThat(
            health.signals().stream()
                .map(own -> own.band() + " " + own.status())
                .collect(Collectors.joining(", ")))
        .isEqualTo(verdicts);
    assertThat(health.own().isUsable()).isEqualTo(reason.isEmpty());
    assertThat(health.own().reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "G05, 2, 7",
    "G05, 28, 7",
    "G05, 26, 2",
    "G05, 7, 0",
    "G05, 32, 4",
    "G05, 36, 4",
    "G05, 63, 7",
    "J02, 1, 0",
    "J02, 5, 1",
    "J02, 49, 4"
  })
  void anAlmanacOfLnavKeepsItsMeaningInCnav(String sv, int lnav, int cnav) {
    run("generate $C/cb-gps-qzss.json --duration 13m --event at=+0s,health="
            + lnav
            + " -o $T/lnav.words")
        .ok();
    assertThat(
            subframes(
                "generate $C/cb-gps-qzss.json --family cnav --almanac $T/lnav.words --sv " + sv,
                "cnavMidi"))
        .isNotEmpty()
        .allMatch(page -> page.raw("almanacHealth") == cnav);
  }

  @ParameterizedTest
  @CsvSource({"G05, 1, true", "G05, 4, false", "G05, 7, false", "J02, 1, true", "J02, 4, false"})
  void anAlmanacOfCnavKeepsItsMeaningInYumaAndItsBitsInCnav(String sv, int bits, boolean healthy) {
    String cnav = "generate $C/cb-gps-qzss.json --family cnav --sv " + sv;
    run(cnav + " --event at=+0s,health=" + bits + " -o $T/cnav.words").ok();
    Almanac almanac = almanacs(collected("parse $T/cnav.words --to yuma")).get(0);
    assertThat(Signals.of(almanac.system()).isHealthy(almanac.summaryHealth())).isEqualTo(healthy);
    assertThat(subframes(cnav + " --almanac $T/cnav.words", "cnavMidi"))
        .isNotEmpty()
        .allMatch(page -> page.raw("almanacHealth") == bits);
  }

  /** IS-QZSS-PNT-005 Table 5.4.1-1: the bit of CNAV-2 is that of L1C alone. */
  @Test
  void anUnhealthyL1cOfQzssMarksNoOtherSignal() {
    assertThat(
            subframes(
                "generate $C/cb-gps-qzss.json --family cnav2 --sv J02 --event at=+0s,health=1",
                "cnav2Midi"))
        .isNotEmpty()
        .allMatch(page -> page.raw("almanacHealth") == 0);
  }

  @ParameterizedTest
  @CsvSource({"health:value=7, UNHEALTHY, 5.4.1", "ura:index=15, NO_ACCURACY, 5.4.3"})
  void cnavOfQzssCitesTheClauseOnTheUseOfASignal(String fault, String code, String clause) {
    assertThat(
            run("generate $C/cb-gps-qzss.json --family cnav --sv J02 --duration 1m --fault "
                    + fault
                    + " | verify -")
                .lines())
        .anyMatch(line -> line.contains(code) && line.contains("IS-QZSS-PNT-005 " + clause));
  }

  @Test
  void healthyAlmanacsOfQzssAreHealthyInCnav() {
    assertThat(
            subframes(
                    "generate $C/cb-gps-qzss.json --family cnav --sv J02 --almanac"
                        + " $D/words/qzss_lnav_2025-08-21.words --start 2025-08-21T07:00:00",
                    "cnavMidi")
                .stream()
                .filter(page -> Set.of(2L, 3L, 7L).contains(page.raw("almanacPrn"))))
        .isNotEmpty()
        .allMatch(page -> page.raw("almanacHealth") == 0);
  }

  @Test
  void beidouIsJudgedByB1iAndSendsTheWordThatWasHeard() {
    Map<String, Integer> health = almanacHealth("parse " + BEIDOU + " --family beidou --to yuma");
    assertThat(health).containsEntry("C19", 0).containsEntry("C22", 0);
    assertThat(
            subframes(
                    "generate $C/cb-beidou.json --sv C08 --duration 12m --almanac " + BEIDOU,
                    "beidouHealth")
                .get(0)
                .raw("hea[18]"))
        .isEqualTo(0x058);
  }

  @Test
  void theLatestHealthPageOfAnySenderDecides() {
    assertThat(almanacHealth("parse $D/ubx/triband_82min_2026.ubx --family beidou --to yuma"))
        .containsEntry("C39", 1)
        .containsEntry("C60", 1)
        .containsEntry("C61", 1);
  }

  @Test
  void anEventSetsBothFlagsOfGlonass() {
    assertThat(dataSets("generate $C/eg-glonass.json --event at=+60s,health=1"))
        .extracting(each -> each.raw(Parameter.HEALTH) + "" + each.raw(Parameter.LN))
        .containsSequence("00", "11");
    assertThat(
            dataSets(
                "generate $D/rinex/v400_dlr_2023.rnx.gz --sv R25 --start 2023-03-12T03:00:18"
                    + " --duration 5m --event at=+60s,health=0"))
        .extracting(DataSet::isHealthy)
        .containsExactly(false, true);
  }

  @Test
  void theAlmanacHealthOfGlonassCountsAndIsKept() {
    assertThat(run("generate $C/eg-glonass.json --fault set:field=cn,raw=0 | verify -").out())
        .contains("Not usable at times (UNHEALTHY): R10");
    for (String through : List.of("rinex4", "rtcm | parse - --to rinex4")) {
      assertThat(dataSets("parse $C/f-almanac-health.rnx --to " + through))
          .extracting(each -> each.remark("cn").orElseThrow() + " " + each.isHealthy())
          .containsExactly("1 true", "0 false");
    }
    assertThat(
            subframes("generate $C/eg-almanac-bad.rnx --sv R01 --duration 150s", "glonassAlmanac1")
                .stream()
                .filter(string -> string.raw("slot") == 1))
        .isNotEmpty()
        .allMatch(string -> string.raw("cn") == 0);
  }

  @Test
  void eachCellThatARecordOfGlonassLeavesOpenStaysOpen() {
    assertThat(run("parse $C/eg-unknown-delay.rnx --to rinex4").ok().out())
        .containsPattern("\\n {24}9.9+0E.08 2.0+E.00 *\\n");
    run("generate $C/eg-almanac-bad.rnx --sv R01 --duration 150s | verify - --against"
            + " $C/eg-unknown-delay.rnx")
        .ok();
  }

  @Test
  void aHealthOfGlonassThatIsNoValueOfBnIsUnhealthy() {
    String command = "parse $C/f-glonass-health-14.23g --family glonass --to rinex";
    assertThat(run(command).ok().err()).contains("R22").contains("The health is 14");
    assertThat(dataSets(command))
        .filteredOn(each -> each.satellite().number() == 22)
        .singleElement()
        .matches(each -> !each.isHealthy());
  }

  @Test
  void theAlmanacOfGlonassKeepsTheRateOfItsPeriod() {
    assertThat(
            subframes(
                "generate $C/eg-glonass.json --start 2023-09-19T11:45:18 --duration 150s --almanac"
                    + " $D/ubx/f9p_japan_2023.ubx",
                "glonassAlmanac2"))
        .anyMatch(string -> Math.abs(string.value("deltaTDot")) >= Math.scalb(4, -14));
  }

  @Test
  void theVerdictNamesTheSignalWhereSignalsDiffer() {
    String command = "verify $D/ubx/triband_82min_2026.ubx --family lnav,cnav";
    assertThat(run(command).out())
        .contains("Not usable at times on L5 (UNHEALTHY): G")
        .contains("Usable on L1")
        .contains("marks L5 as unhealthy")
        .doesNotContain("at times (");
    assertThat(run(command + " --json").out())
        .contains("{\"signal\":\"L5\",\"status\":\"unusable\",\"reasons\":[\"UNHEALTHY\"]}");
  }

  @Test
  void aSpareSisaLeavesGalileoUsableAndMarginalIsNoChoiceThere() {
    String command = "generate $C/eg-galileo.json --truth $T/truth.json --fault ";
    assertThat(run(command + "health:value=1 | verify -").out())
        .contains("not to be used")
        .doesNotContain("user chooses");
    assertThat(run(command + "ura:index=200 | verify -").out())
        .contains("UNEXPECTED_VALUE", "Usable: E11")
        .doesNotContain("NO_ACCURACY");
    assertThat(file("$T/truth.json")).content().doesNotContain("do-not-use");
  }
}
