package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spans of one URA index and health. */
class HistoryIT {
  private static final Path DEGRADES =
      Places.ROOT.resolve("testvectors/examples/ura-degrades.json");

  @ParameterizedTest
  @ValueSource(strings = {"words", "jsonl", "bits"})
  void aCaptureGivesARowForEachEvent(String format) {
    Run run =
        lnavkit("generate {} --to {}", DEGRADES, format)
            .then("ura history - --to csv --sv K05 --near 2025-08-21")
            .ok();
    assertThat(run.lines())
        .containsExactly(
            "sv,from,until,index,nominal_m,upper_bound_m,first_iodc,last_iodc,health",
            "K05,2025-08-21T07:00:00,2025-08-21T07:02:00,1,2.8,3.4,1,1,0",
            "K05,2025-08-21T07:02:00,2025-08-21T07:04:30,4,8,9.65,2,2,0",
            "K05,2025-08-21T07:04:30,2025-08-21T07:10:00,9,128,192,3,3,0",
            "K05,2025-08-21T07:10:00,2025-08-21T07:15:00,1,2.8,3.4,4,4,0");
    assertThat(lnavkit("ura history {} --to csv", DEGRADES).ok().out()).isEqualTo(run.out());
  }

  @Test
  void healthAndSilenceEndASpanButANewIssueDoesNot() {
    String sent =
        lnavkit(
                "generate {} --sv K01 --duration 1h --event at=+5m,upload --event"
                    + " at=+10m,health=63",
                Places.WAD_RNSS)
            .ok()
            .out();
    String heard =
        sent.lines()
            .filter(line -> Integer.parseInt(line.split(" ", -1)[2]) / 1200 != 370_800 / 1200 + 1)
            .collect(Collectors.joining("\n"));
    assertThat(Run.piped(heard.getBytes(UTF_8), "ura history - --to csv").ok().lines())
        .map(line -> line.replace("2025-08-21T", ""))
        .endsWith(
            "K01,07:00:00,07:10:00,1,2.8,3.4,1,2,0",
            "K01,07:10:00,07:20:00,1,2.8,3.4,3,3,63",
            "K01,07:40:00,08:00:00,1,2.8,3.4,3,3,63");
  }

  @Test
  void eachRecordOfARealFileLiesInASpanWithItsIndex() {
    Path file = Places.data("rinex/v2_igs_2016.16n");
    List<String[]> spans =
        lnavkit("ura history {} --to csv", file).ok().lines().stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    List<String> sent =
        lnavkit("generate {} --start 2016-06-30T11:00:00 --duration 6s", file)
            .then("parse -")
            .lines();
    assertThat(sent)
        .hasSizeGreaterThan(29)
        .allSatisfy(
            line ->
                assertThat(spans)
                    .filteredOn(
                        span ->
                            line.startsWith(span[0])
                                && span[1].compareTo("2016-06-30T11:00:00") <= 0
                                && span[2].compareTo("2016-06-30T11:00:00") > 0)
                    .singleElement()
                    .matches(
                        span ->
                            line.contains("health " + span[8] + ", URA index " + span[3] + " ")));
    assertThat(lnavkit("ura history {} --to html", file).ok().out().split("<g>", -1))
        .hasSize(spans.size() + 1);
  }

  @Test
  void aScenariosFaultsAreSaidToPlayNoPart() {
    byte[] scenario =
        """
        {"start": "2025-08-21T07:00:00", "updatePeriod": "2h", "faults": ["ura:index=9"],
         "satellites": [{"sv": "K01", "uraIndex": 1, "geo": {"longitudeDegrees": 88}}]}
        """
            .getBytes(UTF_8);
    assertThat(Run.piped(scenario, "ura history -").ok().err())
        .contains("note: The scenario's faults damage bits, and play no part here.");
    assertThat(lnavkit("ura history {}", DEGRADES).ok().err()).doesNotContain("faults");
  }
}
