package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people met who tried the commands on several systems. */
class UsersIT extends Shell {
  private static final String FOUR = "generate $C/n-four.json";

  @ParameterizedTest
  @CsvSource({"preamble:at=+36s,ubx", "invert,sbf", "symbols:bits=40,ubx"})
  void aFormatRefusesAFaultThatItCannotHold(String fault, String format) {
    assertThat(
            run("generate $E/galileo-glonass.json --fault " + fault + " --to " + format)
                .exits(2)
                .err())
        .contains("cannot hold the fault");
  }

  @Test
  void theTruthFileListsOnlyWhatIsInTheOutput() throws IOException {
    run("generate $E/mixed.json --fault flip:bits=75,at=+36s -o $T/m.ubx").ok();
    assertThat(Files.readString(file("$T/m.ubx.truth.json")))
        .contains("\"G05\"")
        .doesNotContainPattern("\"I\\d\\d\"");
    assertThat(run("generate $E/mixed.json -o $T/m.ubx").ok().err())
        .contains("m.ubx.truth.json is left from an earlier output");
  }

  @Test
  void aScenarioMovesWithItsEvents() throws IOException {
    Files.writeString(
        file("$T/edited.json"),
        Files.readString(file("$E/outage.json")).replace("2025-08-21", "2026-12-19"));
    assertThat(run("generate $E/outage.json --move-to 2026-12-19").ok().out())
        .isEqualTo(run("generate $T/edited.json").out());
    assertThat(run("generate $E/outage.json --start 2026-12-19T10:00:00").ok().err())
        .contains("Every event of the scenario lies before --start");
    run("generate $E/beidou.json --move-to 2026-12-19 | verify - --strict").ok();
  }

  @Test
  void aStreamSaysWhenItStarts() throws IOException {
    assertThat(run(FOUR + " --sv C08 -o $T/c.bin").ok().err())
        .contains("at 2025-08-21T07:00:02, 2 s after");
    assertThat(run(FOUR + " --sv G05 -o $T/g.bin").ok().err()).doesNotContain("The stream of");
    run("vectors write $C/n-four.json $T/b").ok();
    assertThat(Files.readAllLines(file("$T/b/index.csv")))
        .containsExactlyInAnyOrder(
            "file,sv,signal,first_time,symbols_per_second,symbols",
            "G05.bits,G05,L1,2025-08-21T07:00:00,50,6000",
            "C08.bits,C08,B1I,2025-08-21T07:00:02,50,6000",
            "E11.bits,E11,E1-B,2025-08-21T07:00:01,250,30000",
            "R10.bits,R10,L1OF,2025-08-21T07:00:00,100,12000");
  }

  @Test
  void aBundleNamesWhatAnEarlierOneLeft() {
    run("vectors write $E/mixed.json $T/b").ok();
    assertThat(run("vectors write $E/wad-rnss.json $T/b").ok().err())
        .contains("G05.bits is left from another bundle");
    assertThat(run("vectors check $T/b").exits(1).out())
        .contains("G05.bits is not in the manifest");
  }

  @Test
  void aHelloWithUnknownNamesGetsAWarning() {
    Places.needProgram("python3");
    assertThat(Run.lnavkit("vectors run --exec {}", "python3 " + file("$C/n-hello.py")).err())
        .contains("'ura_metres'", "ura-index", "'QZSS'", "qzss");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3890178C 016810E5 075EEFD5 043BEE70 3E2219E0 3989D376 3D225F3D 1400173C 28A880CE 047DA1C1"
            + " --sv C34; D1; uraIndex",
        "3890178C 016810E5 075EEFD5 043BEE70 3E2219E0 3989D376 3D225F3D 1400173C 28A880CE 047DA1C1;"
            + " D1; uraIndex",
        "22C529E2 35129826 28094C01 2394A000 0000C06A 000000E4 2A6B6BC0 3126E978 35C28F5C 00FE5FD6;"
            + " CNAV; CRC",
        "22C529E2 35129826 28094C01 2394A000 0000C06A 000000E4 2A6B6BC0 3126E978 35C28F5C 00FE5FD6"
            + " --family cnav; CNAV; CRC",
        "65988342 CFF11489 08252000 05E20004; GLONASS; Hamming",
        "00955555555555555555555555316aaa1b80000000002aaaaaa776947f40; I/NAV; wordType",
        "01135765211898A900902DE0AA04C000A5FE00000000002AAAAABAD2A1CAC000; I/NAV; sqrtA",
        "01135765211898A900902DE0AA04C001A5FE00000000002AAAAABAD2A1CAC000; I/NAV; sqrtA",
        "01135765211899A900902DE0AA04C000A5FE00000000002AAAAABAD2A1CAC000; I/NAV; CRC",
        "081C050D747CB0E381D02000; GLONASS; tkHour",
        "081C050D747CB0E381D020; GLONASS; tkHour",
        "8B3A98814CE383480073FC56317A4007235A000F838235C011FFF01B2BEE1BB4C2369C6000; NavIC;"
            + " uraIndex"
      })
  void aPasteIsReadInItsOwnFamilyEvenIfDamaged(String words, String family, String shown) {
    Run run = run("explain " + words).ok();
    assertThat(run.err()).contains(family);
    assertThat(run.out()).contains(shown);
  }

  @Test
  void galileosWordZeroCanBeChosen() {
    assertThat(run(FOUR + " --sv E11 | explain - --subframe 0").ok().out()).contains("E1-B type 0");
    assertThat(
            run(FOUR + " --sv E11 --fault set:field=week,raw=5,subframe=0 | verify -")
                .exits(1)
                .out())
        .contains("WEEK_MISMATCH");
  }

  @Test
  void aHeaderAndATruthFileTellTheSignalsApart() throws IOException {
    assertThat(run("generate $E/beidou.json --sv C03 --duration 3s --to c").ok().out())
        .contains("int word_bits;", "\"D2\", 600, 30}");
    run(FOUR + " --sv G05 --family all --fault flip:bits=75,at=+0s -o $T/x.words").ok();
    assertThat(Files.readString(file("$T/x.words.truth.json")))
        .containsOnlyOnce("\"signal\":\"L2C\"");
  }

  @Test
  void aClockTermThatIsNotSentGetsAWarning() {
    assertThat(run("generate $C/n-glonass-af2.json").ok().err()).contains("af2 is not sent");
  }

  @Test
  void aReportNamesItsInputAndFitsWhatItDraws() {
    assertThat(
            run("ura protect $E/gps-constellation.json --at 36,127 --area 30,120,40,130"
                    + " --alert-limits 40,50 --duration 1m --to html")
                .ok()
                .out())
        .containsPattern("<h1>Protection levels: .*gps-constellation.json")
        .contains("<title>User</title>");
    run("ura report $E/galileo-glonass.json -o $T/r.html").ok();
    assertThat(file("$T/r.html")).content().contains("\"map\":90");
  }
}
