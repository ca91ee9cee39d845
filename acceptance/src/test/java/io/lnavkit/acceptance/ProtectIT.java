package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.ProtectionLevels;
import io.lnavkit.job.UraProtect;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the URA to a user's protection levels, on the command line. */
class ProtectIT {
  private static final String KOREA = "ura protect {} --at 36.4,127.4,100";

  @TempDir Path directory;

  private static double[] values(JsonObject row, String... keys) {
    return Stream.of(keys).mapToDouble(key -> row.get(key + "Metres").getAsDouble()).toArray();
  }

  private static List<Integer> counts(Run run) {
    return run.ok().list("epochs").stream().map(row -> row.get("satellites").getAsInt()).toList();
  }

  /** Another program's VPL and HPL: at the start, the median and the largest. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0.006, 37.47 26.90 37.61 31.53 43.07 41.28",
    "3, 0, 0.006, 104.23 75.10 104.67 87.88 119.97 114.85",
    "0, 1, 0.06, 209.4 246.4 82.1 98.3 364.5 246.4",
    "3, 1, 0.06, 546.7 651.3 206.6 252.1 946.3 651.3"
  })
  void givesTheReferenceLevelsInKorea(int index, int method, double tolerance, String expected) {
    Run run = lnavkit(KOREA + " --duration 24h --ura-index {} --json", Places.WAD_RNSS, index).ok();
    String name = method == 0 ? "faultFree" : "araim";
    assertThat(
            DoubleStream.concat(
                    Arrays.stream(values(run.list("epochs").get(0), name + "Vpl", name + "Hpl")),
                    Arrays.stream(
                        values(
                            run.list("summary").get(method),
                            "medianVpl",
                            "medianHpl",
                            "largestVpl",
                            "largestHpl")))
                .toArray())
        .containsExactly(
            Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(tolerance));
    assertThat(counts(run)).hasSize(96).containsOnly(6, 7);
  }

  @Test
  void healthAlertAndNoPredictionTakeASatelliteOutOfAScenarioAndOfItsLog() throws IOException {
    Path scenario =
        Files.writeString(
            directory.resolve("events.json"),
            Files.readString(Places.WAD_RNSS)
                .replace(
                    "\"satellites\"",
                    """
                    "events": [{"at": "+2m", "sv": "K01", "health": 63}, {"at": "+4m", "sv": "K02", "alert": true},
                      {"at": "+6m", "sv": "K03", "uraIndex": 15}, {"at": "+8m", "sv": "K02", "alert": false}],
                    "satellites"\
                    """));
    for (Run run :
        List.of(
            lnavkit(KOREA + " --json", scenario),
            lnavkit("generate {}", scenario).then(KOREA + " --json", "-"))) {
      assertThat(counts(run)).containsExactly(6, 6, 5, 5, 4, 4, 3, 3, 4, 4, 4, 4, 4);
      assertThat(run.list("epochs").get(6).get("faultFreeVplMetres").isJsonNull()).isTrue();
      assertThat(run.list("epochs").get(6).get("cause").getAsString())
          .isEqualTo("too few satellites: 3 in view and 4 needed");
      assertThat(run.err())
          .contains(
              "not healthy: [K01]",
              "alert flag is set: [K02]",
              "no accuracy prediction: [K03]",
              "At 2 of 13 epochs");
    }
  }

  @Test
  void availabilityIsTheShareOfTheEpochsWithinBothLimitsAndTheMapAgrees() {
    Run run =
        lnavkit(
                KOREA
                    + " --duration 24h --ura-index 0 --alert-limits 35,40 --area"
                    + " 26.4,117.4,36.4,137.4 --grid 10 --json",
                Places.WAD_RNSS)
            .ok();
    long within =
        run.list("epochs").stream()
            .map(row -> values(row, "faultFreeHpl", "faultFreeVpl"))
            .filter(levels -> levels[0] <= 35 && levels[1] <= 40)
            .count();
    assertThat(within).isBetween(10L, 90L);
    assertThat(run.list("area")).hasSize(6);
    assertThat(
            List.of(
                run.list("summary").get(0).get("availabilityPercent"),
                run.list("area").get(1).get("faultFreePercent")))
        .allSatisfy(
            percent -> assertThat(percent.getAsDouble()).isCloseTo(within / 0.96, within(0.001)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "html"})
  void everyOutputSaysThatItIsNotCertifiedAndHasNoNaN(String style) {
    String out =
        lnavkit(
                KOREA + " --alert-limits 60,60 --area -10,100,10,-100 --grid 10 --to " + style,
                Places.WAD_RNSS)
            .ok()
            .out();
    assertThat(out.replaceAll("(?s)<script>.*", ""))
        .contains("not certified for flight")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aSecondConstellationLowersTheFaultFreeLevelOfARealDay() {
    String day = KOREA + " --start 2023-03-12T02:00:00 --duration 20h --json --sv ";
    Run gps = lnavkit(day + "G", data("rinex/v400_dlr_2023.rnx.gz")).ok();
    Run both = lnavkit(day + "G,E", data("rinex/v400_dlr_2023.rnx.gz")).ok();
    assertThat(gps.out()).contains("Pconst 0.\"");
    assertThat(both.out()).contains("Pconst 0.0001");
    // E14 and E18 are in the wrong orbits, and say so.
    assertThat(both.err()).contains("not healthy: [G22, E14, E18]");
    assertThat(counts(gps)).hasSize(80).allMatch(count -> count >= 6 && count <= 14);
    IntStream.range(0, 80)
        .forEach(
            i ->
                assertThat(values(both.list("epochs").get(i), "faultFreeVpl")[0])
                    .isLessThan(values(gps.list("epochs").get(i), "faultFreeVpl")[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at 127.4,36.4|seem to be swapped",
        "--at 40,-100|0 in view and 4 needed",
        "--at 36,127 --sv K01,K02,K03|3 in view and 4 needed",
        "--at 36,4,127,4|Use decimal points",
        "--mask 5|Give the user's place",
        "--at 36,127 --area|needs --alert-limits",
        "--at 36,127 --grid 2|--grid needs --area",
        "--at 36,127 --alert-limits 40,0|above 0",
        "--at 36,127 --alert-limits 9,9 --area --grid 0.1|at most 10000 points",
        "--alert-limits 9,9 --area 50,110,20,140|south-west corner first",
        "--at 36,127 --duration 2d --step 1s|more than 20000 epochs",
        "--at 36,127 --p-sat 2|outside 0 to 0.01",
        "--at 36,127 --ura-index 1 --model-error 1|Add --sigmas"
      })
  void aWrongCallGetsItsCauseAndNoNumber(String flags, String message) {
    Run run = lnavkit("ura protect {} " + flags, Places.WAD_RNSS).exits(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aScenariosSatellitesOfAnotherFamilyAreNamedWhenTheyAreLeftOut() {
    Path mixed = Places.WAD_RNSS.resolveSibling("galileo-glonass.json");
    String stations = "ura predict {} --family inav --stations {}";
    assertThat(lnavkit(stations, mixed, mixed.resolveSibling("stations-international.csv")).err())
        .containsPattern("Skipped \\[R\\d\\d.*, of other families");
    assertThat(lnavkit(KOREA + " --family inav", mixed).err())
        .containsPattern("Skipped \\[R\\d\\d.*, of other families");
    assertThat(
            lnavkit(
                    KOREA + " --family lnav,cnav --duration 1m",
                    mixed.resolveSibling("gps-constellation.json"))
                .ok()
                .err())
        .contains("A satellite counts once");
  }

  @ParameterizedTest
  @CsvSource({"parse", "verify"})
  void aStationFileIsSentToItsOwnCommand(String command) {
    assertThat(
            lnavkit(command + " {}", Places.WAD_RNSS.resolveSibling("stations-domestic.csv")).err())
        .contains("Use `lnavkit ura predict --stations`.");
  }

  /** The library once gave a VPL of 17.5 m and an HPL of 13.1 m for this place and time. */
  @Test
  void theJobHasTheCommandsDefaults() {
    GpsTime time = GpsTime.parse("2020-06-25T10:00:00");
    UraProtect job =
        UraProtect.of(data("sp3/2020-06-25_esbc.nav.gz"))
            .at(new Site(55.5, 8.5, 0))
            .start(time)
            .duration(Duration.ofSeconds(6));
    ProtectionLevels two = job.satellites("G", "E").run();
    Levels.Bounds araim = two.levels().get(time).araim().orElseThrow();
    assertThat(araim.verticalMetres()).isCloseTo(33.0, within(0.05));
    assertThat(araim.horizontalMetres()).isCloseTo(28.1, within(0.05));
    assertThat(two.toString()).endsWith("Pconst 0.0001.");
    assertThat(job.satellites("G").run().toString()).endsWith("Pconst 0.");
  }

  @Test
  void aSatelliteThatNeverCountsNeedsNoSigmas() throws IOException {
    Path navigation = data("sp3/2020-06-25_esbc.nav.gz");
    Path sigmas = directory.resolve("m.csv");
    lnavkit(
            "ura audit {} {} --write-sigmas {}",
            navigation,
            data("sp3/2020-06-25_multi.sp3.gz"),
            sigmas)
        .ok();
    assertThat(sigmas).content().doesNotContain("E14");
    String protect = "ura protect {} --sv G,E --sigmas {} --update-period 1h --at 55.5,8.5";
    assertThat(lnavkit(protect, navigation, sigmas).ok().err())
        .contains("Left out while not healthy: [E14, E18].");

    Files.writeString(sigmas, Files.readString(sigmas).replaceAll("(?m)^E11,.*\n", ""));
    assertThat(lnavkit(protect, navigation, sigmas).exits(2).err())
        .contains("has no sigmas for E11");
  }
}
