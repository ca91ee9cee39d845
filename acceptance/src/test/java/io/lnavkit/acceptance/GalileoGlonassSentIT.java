package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I/NAV and GLONASS that lnavkit sends: streams, faults, events, accuracy and time. */
class GalileoGlonassSentIT {
  private static final String DAY = "rinex/v400_dlr_2023.rnx.gz";
  private static final String F9P = "ubx/f9p_japan_2023.ubx";
  private static final Path SCENARIO = Places.GALILEO_GLONASS;

  @TempDir Path directory;

  /**
   * Without the receiver's count of frames, strings 1 and 2 would join strings 3 and 4 of half an
   * hour later.
   */
  @Test
  void stringsOnBothSidesOfAGapInALogWithoutTimeAreNotJoined() {
    byte[] log =
        lnavkit(
                "generate {} --sv R01 --start 2023-03-12T10:00:18 --duration 1830s --to ubx",
                data(DAY))
            .ok()
            .bytes();
    ByteArrayOutputStream cut = new ByteArrayOutputStream();
    // Each string is 24 bytes of time and 32 of its own.
    IntStream.range(0, 915)
        .filter(i -> i < 17 || i >= 902)
        .forEach(i -> cut.write(log, 56 * i + 24, 32));
    Run.piped(cut.toByteArray(), "verify - --family glonass --strict --against {}", data(DAY)).ok();
    assertThat(Run.piped(cut.toByteArray(), "parse - --family glonass --to csv").ok().lines())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"E11, E1-B, bits", "E11, E5b, bin", "R10, E1-B, bin"})
  void bitsAreFoundInTheOtherPolarityAndDated(String satellite, String band, String format) {
    Path clean = directory.resolve("clean.words");
    lnavkit("generate {} --signal {} -o {}", SCENARIO, band, clean).ok();
    assertThat(
            lnavkit(
                    "generate {} --sv {} --signal {} --fault invert --to " + format,
                    SCENARIO,
                    satellite,
                    band)
                .then("diff - {} --sv {}", clean, satellite)
                .ok()
                .out())
        .contains("390 subframes compared, 0 different");
  }

  @ParameterizedTest
  @CsvSource({"E11, 21:00:03", "R10, 21:00:02"})
  void aSlipIsFoundWhereTheTruthFileSaysAndCostsOneMessage(String satellite, String time) {
    Run verdict =
        lnavkit(
                "generate {} --sv {} --fault drop:bit=90,count=3,at=2025-08-21T21:00:01 --to bits",
                SCENARIO,
                satellite)
            .then("verify - --json --sv " + satellite)
            .exits(1);
    assertThat(verdict.list("findings"))
        .filteredOn(finding -> finding.get("code").getAsString().equals("BIT_SLIP"))
        .extracting(finding -> finding.get("time").getAsString())
        .containsExactly("2025-08-21T" + time);
    assertThat(verdict.json().get("damagedSubframes").getAsInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flip:bits=20+21,at=+31s | E11 | 1 | CRC",
        "flip:bits=20+21,at=+30s | R10 | 1 | PARITY",
        "preamble:at=+31s | E11 | 1 | SYNC_WORD",
        "preamble:at=+30s | R10 | 1 | SYNC_WORD",
        "symbols:bits=30+200+400,at=+31s | E11 | 0 | SYMBOLS_CORRECTED",
        "symbols:bits=30,at=+30s | R10 | 0 | SYMBOLS_CORRECTED",
        "tow:offset=2,subframe=5 | E11 | 1 | TIME_TAG",
        "set:field=tkMinute,raw=1,at=+18s | R10 | 1 | TIME_TAG",
        "set:field=week,raw=1000,subframe=5 | E11 | 1 | WEEK_MISMATCH",
        "set:field=nt,raw=7 | R10 | 1 | WEEK_MISMATCH",
        "set:field=string,raw=9,at=+30s | R10 | 1 | SUBFRAME_ID",
        "set:field=m0,raw=5,from=+60s | E11 | 1 | DATA_CHANGED",
        "set:field=x,raw=5,from=+60s | R10 | 1 | DATA_CHANGED",
        "iode | E11 | 0 | IOD_MISMATCH",
        "health:value=4 | E11 | 0 | UNHEALTHY",
        "health:value=1 | E11 | 0 | MARGINAL",
        "set:field=ln,raw=1 | R10 | 0 | UNHEALTHY",
        "ura:index=255 | E11 | 0 | NO_ACCURACY",
        "ura:index=200 | E11 | 0 | UNEXPECTED_VALUE",
        "ura:index=15 | R10 | 0 | NO_ACCURACY",
        "set:field=wordType,raw=63,at=+31s | E11 | 0 | UNHEALTHY"
      })
  void aFaultIsFound(String fault, String satellite, int status, String code) {
    assertThat(
            lnavkit("generate {} --sv {} --fault {}", SCENARIO, satellite, fault)
                .then("verify - --json")
                .exits(status)
                .list("findings"))
        .extracting(finding -> finding.get("code").getAsString())
        .contains(code);
  }

  @Test
  void oneFlipInAStringIsRepaired() {
    assertThat(
            lnavkit("generate {} --sv R10 --fault flip:bits=40", SCENARIO)
                .then("parse - --repair --to words")
                .ok()
                .lines())
        .isEqualTo(lnavkit("generate {} --sv R10", SCENARIO).lines());
  }

  @Test
  void eventsAndAMoveKeepRealRecordsLegal() {
    Run sent =
        lnavkit(
                "generate {} --sv E01,R01 --move-to 2026-12-19 --start 2026-12-19T20:50:00"
                    + " --duration 20m --event at=+100s,sv=E01,uraIndex=120 --event"
                    + " at=+100s,sv=R01,uraIndex=9,clockStepSeconds=1e-8 --event at=+570s,upload",
                data(DAY))
            .ok();
    sent.then("verify - --strict").ok();
    assertThat(sent.then("ura history - --to csv").lines())
        .anyMatch(row -> row.matches("E01,2026-12-19T20:52:00,.*,120,5.2,5.2,.*"))
        .anyMatch(row -> row.matches("R01,2026-12-19T20:51:48,.*,9,16,16,.*"));
  }

  @Test
  void aReplayTakesAnIndexOnEachScale() {
    assertThat(
            lnavkit("generate {} --sv E05 --ura-index 120", data(F9P))
                .then("ura history - --to csv")
                .lines()
                .get(1))
        .contains(",120,5.2,");
    assertThat(lnavkit("generate {} --sv R16 --ura-index 120", data(F9P)).exits(2).err())
        .contains("F_T index is 120, outside 0 to 15");
    assertThat(lnavkit("generate {} --sv E11 --ura-index 2", SCENARIO).ok().err())
        .contains("SISA index 2 (0.02 m)");
  }

  /** The steps are those of the specifications' tables. */
  @ParameterizedTest
  @CsvSource({
    "inav, 0.49, 49",
    "inav, 0.491, 50",
    "inav, 0.99, 75",
    "inav, 1.97, 100",
    "inav, 3.12, 107",
    "inav, 3.121, 108",
    "inav, 6, 125",
    "inav, 6.001, 255",
    "glonass, 0.2, 0",
    "glonass, 2.01, 2",
    "glonass, 16.1, 10",
    "glonass, 513, 15"
  })
  void anErrorIsRoundedUpToTheNextStep(String family, double metres, int index) {
    assertThat(
            lnavkit(
                    "ura compute --family {} --radial {} --horizontal 0 --clock 0 --json",
                    family,
                    metres)
                .ok()
                .json()
                .get("index")
                .getAsInt())
        .isEqualTo(index);
  }

  @Test
  void theLeapSecondOf2016MovesTheStringsByASecond() throws IOException {
    Path scenario =
        Files.writeString(
            directory.resolve("leap.json"),
            Files.readString(SCENARIO).replace("2025-08-21T20:54:00", "2016-12-31T23:55:17"));
    Run sent = lnavkit("generate {} --sv R10", scenario).ok();
    sent.then("verify - --strict --against {}", scenario).ok();
    // UTC's new year is second 18 of GPS week 1930, and the leap second is second 17.
    assertThat(sent.lines())
        .extracting(line -> line.split(" ", -1)[2])
        .containsSequence("13", "15", "18", "20");
    assertThat(sent.then("parse -").out())
        .contains("GLONASS leap seconds: 17, and 18 from the end of 2016-12-31");
    assertThat(sent.then("generate - --to bits").then("parse - --sv R10 --to words").ok().lines())
        .extracting(line -> line.substring(0, 14))
        .isEqualTo(sent.lines().stream().map(line -> line.substring(0, 14)).toList());
    assertThat(lnavkit("generate {} --sv R10 --leap-second 2025-06-30", SCENARIO).exits(2).err())
        .contains("not send after it");
  }

  @Test
  void aScenarioOfADayHasNoJumpAndAFitFollowsGalileo() {
    lnavkit("generate {} --duration 25h --update-period 30m --sv R10", SCENARIO)
        .then("verify - --strict")
        .ok();
    Run fitted =
        lnavkit(
                "fit {} --sv E01 --duration 4h --ura-index 107",
                data("sp3/2020-06-25_multi.sp3.gz"))
            .ok();
    assertThat(fitted.err().lines().filter(line -> line.startsWith("E01")))
        .hasSize(2)
        .allMatch(line -> Double.parseDouble(line.split(" +", -1)[3]) < 0.1);
    assertThat(lnavkit("fit {} --sv R01", data("sp3/2020-06-25_multi.sp3.gz")).exits(2).err())
        .contains("state vector");
  }

  /** String 5 names the day of the almanacs in its frame, and this broadcast starts after one. */
  @Test
  void theAlmanacsOfTheNextDayStartWithAFrame() {
    assertThat(
            lnavkit(
                    "generate {} --sv R10,R24 --start 2025-08-21T20:55:58 --duration 1445m --to"
                        + " ubx",
                    SCENARIO)
                .then("verify - --family glonass --strict")
                .ok()
                .out())
        .contains("0 errors, 0 warnings");
  }
}
