package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From stations to sigmas, on the command line. */
class PredictIT {
  private static final String PREDICT = "ura predict --stations {}";
  private static final String HEADER = "name,latitude_deg,longitude_deg,height_m\n";

  @TempDir Path directory;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(directory, "table", ".csv"), text);
  }

  private static double[] row(Run run, String start) {
    return run.ok().lines().stream()
        .filter(line -> line.startsWith(start))
        .flatMap(line -> Stream.of(line.substring(start.length()).split(",")))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --correlations"})
  void everyReaderOfSigmasTakesTheOutputAsItIs(String flag) {
    Path sigmas = directory.resolve("sigmas.csv");
    lnavkit(PREDICT + " -o {}" + flag, Places.STATIONS, sigmas).ok();
    assertThat(sigmas)
        .content()
        .startsWith("# A design aid, and no reproduction")
        .contains("unsafe side");
    // 2.876, 4.353, 0.788 and 3.396 m give 4.51 m; a correlation of 0.52 between radial and clock
    // lowers that.
    Run table = lnavkit("ura table {} --periods 360 --model-error 0 --to csv", sigmas);
    assertThat(table.err()).isEmpty();
    assertThat(row(table, "K02,0,360,")[0])
        .satisfies(
            ura -> {
              if (flag.isEmpty()) {
                assertThat(ura).isCloseTo(4.511, within(0.003));
              } else {
                assertThat(ura).isBetween(3.0, 4.0);
              }
            });
    assertThat(
            lnavkit(
                    "generate {} --sv K02 --sigmas {} --update-period 6h --model-error 0",
                    Places.WAD_RNSS,
                    sigmas)
                .then("ura history - --json")
                .ok()
                .out())
        .contains("\"index\":" + (int) row(table, "K02,0,360,")[1]);
    assertThat(lnavkit("ura report {}", sigmas).ok().out()).contains("A design aid");
    assertThat(lnavkit("ura report {}", Places.SIGMAS).ok().out()).doesNotContain("A design aid");
  }

  @Test
  void aScenarioAndItsNavigationFileGiveTheReferenceSigmas() {
    double[] expected = {3.458, 15.544, 1.876, 6.858};
    assertThat(
            row(
                lnavkit(PREDICT + " {} --to csv", Places.SIX_STATIONS, Places.WAD_RNSS),
                "K04,360,"))
        .containsExactly(expected, within(0.002));
    assertThat(
            row(
                lnavkit("generate {} --to pb", Places.WAD_RNSS)
                    .then(PREDICT + " - --start 2025-08-21T07:00:00 --to csv", Places.SIX_STATIONS),
                "K04,360,"))
        .containsExactly(expected, within(0.002));
  }

  @Test
  void realOrbitsOfEveryKindAreTracked() {
    assertThat(
            lnavkit(
                    PREDICT + " {} --sv G05,R10,E11,C01,J02,I03 --step 30m --horizon 1h --to csv",
                    Places.STATIONS,
                    data("rinex/v400_dlr_2023.rnx.gz"))
                .ok()
                .lines())
        .hasSize(1 + 6 * 3);
  }

  /** The covariance is linear in the variances, so twice every sigma doubles the result. */
  @Test
  void everyNoiseFlagSetsItsOwnTerm() {
    assertThat(
            row(
                lnavkit(
                    PREDICT
                        + " --to csv --range-noise 0.08 --acceleration-noise 7.6e-13"
                        + " --clock-rate-noise 6e-12 --clock-noise 4e-5 --station-clock-noise 4"
                        + " --zenith-noise 4e-8 --first-sigmas 200,0.02,200,0.02,200,0.2",
                    Places.SIX_STATIONS),
                "K01,0,"))
        .containsExactly(new double[] {2 * 2.344, 2 * 3.871, 2 * 2.426, 2 * 2.612}, within(0.002));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--mask 20", "--arc 12h", "--step 30m"})
  void fewerRangesGiveLargerSigmas(String flag) {
    assertThat(row(lnavkit(PREDICT + " --to csv " + flag, Places.STATIONS), "K01,0,")[0])
        .isGreaterThan(0.81);
  }

  @Test
  void aCandidateLowersTheWorstUraAsMuchAsAppendingItDoes() throws IOException {
    String perth = "Perth,-32.0,115.9,0\n";
    Run run =
        lnavkit(
                PREDICT + " --candidates {} --json",
                Places.SIX_STATIONS,
                file(HEADER + "Seoul,37.5,127,0\nLima,-12,-60,0\n" + perth))
            .ok();
    assertThat(run.list("candidates"))
        .extracting(site -> site.get("name").getAsString())
        .containsExactly("Perth", "Seoul", "Lima");
    assertThat(run.err()).contains("'Lima' sees no satellite");
    double worst =
        lnavkit(PREDICT + " --to csv", file(Files.readString(Places.SIX_STATIONS) + perth))
            .then("ura table - --periods 360 --model-error 0 --to csv")
            .ok()
            .lines()
            .stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
            .max()
            .orElseThrow();
    JsonObject best = run.list("candidates").get(0);
    assertThat(best.get("worstUraMetres").getAsDouble()).isCloseTo(worst, within(0.003));
    // K04 of the six stations: 3.458, 15.544, 1.876 and 6.858 m.
    assertThat(best.get("loweredByMetres").getAsDouble()).isCloseTo(8.112 - worst, within(0.005));
  }

  @Test
  void aCalibrationShowsItsResidualsAndHoldsWhatAFlagSets() {
    Path residuals = directory.resolve("residuals.csv");
    Run run =
        lnavkit(
                PREDICT + " --calibrate {} --clock-noise 1e-5 --residuals {} --json",
                Places.STATIONS,
                Places.SIGMAS,
                residuals)
            .ok();
    JsonObject noise = run.json().getAsJsonObject("noise");
    // The defaults are another program's fit to the same table, rounded.
    Map.of("s0", 0.04, "qa", 1.9e-13, "q2", 1.5e-12)
        .forEach(
            (term, usual) ->
                assertThat(noise.get(term).getAsDouble() / usual).as(term).isBetween(0.85, 1.15));
    assertThat(noise.get("q1").getAsDouble()).isEqualTo(1e-5);
    assertThat(residuals)
        .content()
        .hasLineCount(25)
        .startsWith("sv,minutes,component,given_m,model_m,ratio\nK01,0,radial,0.860,0.8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,13,50,0||No station sees [K02, K03]",
        "A,40,-70,0~B,36,127,0||'A' sees no satellite",
        "A,85,10,0|--sv K01|swapped",
        "A,36,127,0|--step 7m|divide the other two",
        "A,36,127,0|--step 10s|more than 3000 steps",
        "A,36,127,0|--range-noise 0|s0 is 0",
        "A,36,127,0|--first-sigmas 1,2|six numbers",
        "A,36,127,0|--mask 90|outside 0 to 90",
        "A,36,127,0|--update-period 7h|Lengthen --horizon"
      })
  void aNetworkThatCannotWorkGetsItsCauseAndNoNumber(String rows, String flags, String message)
      throws IOException {
    Run run =
        lnavkit(
                PREDICT + (flags == null ? "" : " " + flags),
                file(HEADER + rows.replace('~', '\n')))
            .exits(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theNumberOfStationsHasALimit() throws IOException {
    assertThat(
            lnavkit(
                    PREDICT,
                    file(
                        HEADER
                            + IntStream.range(0, 101)
                                .mapToObj(i -> "S" + i + ",0," + (60 + i) + ",0\n")
                                .collect(Collectors.joining())))
                .exits(2)
                .err())
        .contains("takes 1 to 100");
  }

  @Test
  void theReportShowsTheChainAndANameStaysText() throws IOException {
    Path stations = file(Files.readString(Places.STATIONS).replace("Perth", "<b>Perth&"));
    for (String command :
        List.of(PREDICT + " --to html --update-period 15m", "ura report --stations {} {}")) {
      assertThat(lnavkit(command + " --at 36.4,127.4,100", stations, Places.WAD_RNSS).ok().out())
          .containsSubsequence(
              "A design aid",
              "<h2>Stations",
              "class=\"coast\"",
              "<title>&lt;b&gt;Perth&amp;</title>",
              "<h2>Sigmas",
              "<h2>Index by",
              "<h2>Protection levels",
              "not certified for flight")
          .doesNotContain("<b>Perth")
          .containsPattern("class=\"coast\"[^>]* d=\"[^\"]{20000}");
    }
    // Every satellite has index 0 for 15 minutes, so the levels are the reference's.
    assertThat(lnavkit(PREDICT + " --to html --update-period 15m", stations).ok().out())
        .containsPattern(
            "<td>fault-free</td><td>96</td><td>96</td><td>37.61\\d</td><td>43.07\\d</td>");
    assertThat(
            lnavkit(
                    PREDICT + " --candidates {} --to csv",
                    Places.SIX_STATIONS,
                    file(HEADER + "=1+1,0,120,0\n"))
                .ok()
                .lines()
                .get(1))
        .startsWith("1,'=1+1,");
  }

  /**
   * The paper does not say where its SV 4 and 5 are. Of our four IGSO satellites, K07 and K05 are
   * the most like them.
   */
  @ParameterizedTest
  @CsvSource({"domestic, 0.77, 1.31", "international, 0.63, 1.32"})
  void solarPressureComesNearerToBothOfThePapersTables(String network, double least, double most)
      throws IOException {
    Path examples = Places.STATIONS.getParent();
    String held =
        " --range-noise 0.044 --acceleration-noise 3.5e-15 --clock-rate-noise 3.8e-12 --clock-noise"
            + " 3e-8 --solar-pressure-noise 28,1.6e-4";
    DoubleSummaryStatistics ratios =
        lnavkit(
                PREDICT + " --json --calibrate {} --solar-pressure" + held,
                examples.resolve("stations-" + network + ".csv"),
                file(
                    Files.readString(examples.resolve("sigmas-" + network + ".csv"))
                        .replace("K04", "K07")))
            .ok()
            .list("residuals")
            .stream()
            .mapToDouble(row -> row.get("ratio").getAsDouble())
            .summaryStatistics();
    assertThat(new double[] {ratios.getMin(), ratios.getMax()})
        .containsExactly(new double[] {least, most}, within(0.02));
  }
}
