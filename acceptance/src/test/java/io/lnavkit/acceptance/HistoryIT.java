package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
            "sv,from,until,index,nominal_m,upper_bound_m,first_iodc,last_iodc,health,alert,health_text",
            "K05,2025-08-21T07:00:00,2025-08-21T07:02:00,1,2.8,3.4,1,1,0,false,healthy",
            "K05,2025-08-21T07:02:00,2025-08-21T07:04:30,4,8,9.65,2,2,0,false,healthy",
            "K05,2025-08-21T07:04:30,2025-08-21T07:10:00,9,128,192,3,3,0,false,healthy",
            "K05,2025-08-21T07:10:00,2025-08-21T07:15:00,1,2.8,3.4,4,4,0,false,healthy");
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
        .map(line -> line.replace("2025-08-21T", "").replaceFirst("L1.* (unhealthy) .*", "$1"))
        .endsWith(
            "K01,07:00:00,07:10:00,1,2.8,3.4,1,2,0,false,healthy",
            "K01,07:10:00,07:20:00,1,2.8,3.4,3,3,63,false,unhealthy",
            "K01,07:40:00,08:00:00,1,2.8,3.4,3,3,63,false,unhealthy");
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

  private static final Path OUTAGE = DEGRADES.resolveSibling("outage.json");

  /** The scenario raises the flag at +2m, sets health 63 at +3m, and undoes both at +10m. */
  @Test
  void theAlertFlagEndsASpanAndHealthComesInWords() {
    Run heard = lnavkit("generate {}", OUTAGE).then("ura history - --to csv --sv G05").ok();
    assertThat(heard.lines())
        .map(line -> line.replace("2025-08-21T", ""))
        .endsWith(
            "G05,07:00:00,07:02:00,0,2,2.4,1,1,0,false,healthy",
            "G05,07:02:00,07:03:00,0,2,2.4,1,1,0,true,healthy",
            "G05,07:03:00,07:10:00,15,,,2,3,63,true,L1+L2C unhealthy (the navigation data is bad;"
                + " there are several faults)",
            "G05,07:10:00,07:15:00,1,2.8,3.4,4,4,0,false,healthy");
    assertThat(lnavkit("ura history {} --to csv --sv G05", OUTAGE).ok().out())
        .isEqualTo(heard.out());
    assertThat(lnavkit("generate {} --to rinex", OUTAGE).then("ura history - --json").ok().out())
        .contains("\"alert\":null")
        .doesNotContain("\"alert\":false");
  }

  @Test
  void theAlertFlagOfCnavShowsThoughItsDataSetStays() {
    Run sent =
        lnavkit(
            "generate {} --sv K01 --family cnav --duration 12m --event at=+4m,alert=1 --event"
                + " at=+8m,alert=0",
            Places.WAD_RNSS);
    assertThat(sent.then("ura history - --to csv").ok().lines())
        .filteredOn(line -> line.contains(",true,"))
        .singleElement()
        .asString()
        .startsWith("K01,2025-08-21T07:04:00,2025-08-21T07:08:00,");
  }

  @Test
  @Timeout(120)
  void aLiveInputGivesEachChangeBeforeItEnds() throws Exception {
    byte[] sent = lnavkit("generate {} --sv G05 --duration 150s", OUTAGE).ok().bytes();
    PipedOutputStream receiver = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(receiver, 1 << 16);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    io.lnavkit.cli.console.Console console =
        new io.lnavkit.cli.console.Console(in, out, System.err, false, false);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Main.run(console, new String[] {"ura", "history", "-"}));
    try (receiver) {
      receiver.write(sent);
      receiver.flush();
      while (!out.toString(UTF_8).contains("ALERT") && !status.isDone()) {
        Thread.sleep(50);
      }
      assertThat(out.toString(UTF_8).lines())
          .containsExactly(
              "2025-08-21T07:00:00 G05 lnav: index 0 (up to 2.4 m), healthy",
              "2025-08-21T07:02:00 G05 lnav: index 0 (up to 2.4 m), healthy, ALERT");
    }
    assertThat(status.get()).isZero();
  }

  /** IS-GPS-200N 30.3.3.2.4: with a URA_NED0 of 15 or -16 there is no accuracy prediction. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cnav --fault set:field=uraNed0,raw=15",
        "cnav2 --fault set:field=uraNed0,raw=-16"
      })
  void thereIsNoBoundWithoutAPredictionOfTheClock(String flags) {
    Run sent =
        lnavkit(
            "generate {} --sv G05 --duration 2m --family " + flags,
            DEGRADES.resolveSibling("every-system.json"));
    assertThat(sent.then("ura history - --json").ok().out())
        .contains("\"nominalMetres\":null,\"upperBoundMetres\":null")
        .doesNotContainPattern("\"upperBoundMetres\":\\d");
  }
}
