package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UraIT {
  private static final String SP3 = "sp3/2020-06-25_multi.sp3.gz";
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"linear, 132", "two-thirds, 140"})
  void givesThePapersIndicesAndNeverALowerOne(String rule, int equal) throws IOException {
    Map<String, Integer> ours = new HashMap<>();
    for (String network : List.of("domestic", "international")) {
      List<String> table =
          lnavkit(
                  "ura table {} --interpolate {} --system wad-rnss --model-error 1,2,3 --periods"
                      + " 15,30,60,120,240,360 --to csv",
                  Places.shared("paper/sigmas-" + network + ".csv"),
                  rule)
              .ok()
              .lines();
      assertThat(table.get(0)).isEqualTo("sv,model_error_m,period_min,ura_m,index");
      table.stream()
          .skip(1)
          .map(line -> line.split(","))
          .forEach(
              row ->
                  ours.put(
                      String.join(",", network, row[0], row[1], row[2]), Integer.valueOf(row[4])));
    }
    Map<String, Integer> excess = new HashMap<>();
    Files.readAllLines(Places.shared("paper/published-indices.csv")).stream()
        .skip(1)
        .forEach(
            line -> {
              String cell = line.substring(0, line.lastIndexOf(','));
              excess.put(
                  cell, ours.get(cell) - Integer.parseInt(line.substring(cell.length() + 1)));
            });
    assertThat(excess.values())
        .hasSize(144)
        .containsOnly(0, 1)
        .filteredOn(above -> above == 0)
        .hasSize(equal);
    assertThat(excess.entrySet())
        .filteredOn(cell -> cell.getKey().endsWith(",360"))
        .hasSize(24)
        .allMatch(cell -> cell.getValue() == 0);
  }

  @Test
  void computeAndWorstPrintTheKeysOfTheContract() {
    JsonObject ura =
        lnavkit(
                "ura compute --system wad-rnss --radial 1 --along 7.2 --cross 9.6 --clock 2"
                    + " --model-error 4 --json")
            .ok()
            .json();
    assertThat(ura.get("uraMetres").getAsDouble()).isCloseTo(5, within(1e-12));
    assertThat(ura.get("index").getAsInt()).isEqualTo(3);
    for (String method : List.of("analytic", "grid")) {
      assertThat(
              lnavkit(
                      "ura worst --radial -12 --along 3 --cross -4 --clock 2 --beam 30 --json"
                          + " --method {}",
                      method)
                  .ok()
                  .json()
                  .get("ureMetres")
                  .getAsDouble())
          .isCloseTo(15, within(1e-4));
    }
  }

  @Test
  void generatePacksTheIndexThatThePaperGives() {
    assertThat(
            lnavkit(
                    "generate {} --sv K01 --duration 6s --sigmas {} --model-error 3 --update-period"
                        + " 6h",
                    Places.WAD_RNSS,
                    Places.SIGMAS)
                .then("parse -")
                .ok()
                .out())
        .contains("URA index 3 (4.85 to 6.85 m, nominal 5.7 m)");
  }

  @Test
  void aUsersNamesStayTextInHtmlAndCsv() throws IOException {
    String name = "=cmd</script><b>";
    Path sigmas =
        Files.writeString(
            directory.resolve("<i>&.csv"), Files.readString(Places.SIGMAS).replace("K01", name));
    String html = lnavkit("ura report {} {} --system wad-rnss", sigmas, Places.WAD_RNSS).ok().out();
    assertThat(html)
        .contains(
            "=cmd&lt;/script&gt;&lt;b&gt;", "&lt;i&gt;&amp;.csv", "simulated", "Ground tracks")
        .doesNotContain("cmd<", "<i>&")
        .doesNotContainPattern("(src|href)=\"");
    assertThat(lnavkit("ura table {} --system wad-rnss --to csv", sigmas).ok().lines().get(1))
        .startsWith("'" + name + ",");
  }

  private static double median(Run audit, String list, String name) {
    return audit.list(list).stream()
        .filter(row -> row.asMap().containsValue(new JsonPrimitive(name)))
        .findAny()
        .orElseThrow()
        .get("medianDistanceMetres")
        .getAsDouble();
  }

  @Test
  void theAuditFlagsTheHealthyRecordThatHoldsAnotherOrbit() {
    String command = "ura audit {} {} --json";
    Run plain =
        lnavkit(command, data("sp3/2010-07-01_brdc.nav"), data("sp3/2010-07-01_igs.sp3")).ok();
    assertThat(plain.err()).contains("No antenna offsets");
    assertThat(median(plain, "systems", "gps")).isBetween(1.25, 1.65);
    assertThat(plain.list("breaches"))
        .extracting(row -> row.get("sv").getAsString() + " " + row.get("toe").getAsString())
        .containsExactly("G01 2010-07-01T06:00:00");
    assertThat(plain.list("breaches").get(0).get("distanceMetres").getAsDouble())
        .isGreaterThan(1.5e7);
    Run corrected =
        lnavkit(
                command + " --antex {}",
                data("sp3/2010-07-01_brdc.nav"),
                data("sp3/2010-07-01_igs.sp3"),
                data("sp3/2010-07-01_igs05_gps.atx"))
            .ok();
    assertThat(median(corrected, "systems", "gps")).isLessThan(median(plain, "systems", "gps"));
  }

  @Test
  void measuredSigmasFeedGenerate() {
    Path nav = data("sp3/2020-06-25_esbc.nav.gz");
    Path sigmas = directory.resolve("sigmas.csv");
    Run audit = lnavkit("ura audit {} {} --json --write-sigmas {}", nav, data(SP3), sigmas).ok();
    assertThat(median(audit, "systems", "gps")).isBetween(1.25, 1.65);
    assertThat(Stream.of("J01", "J02", "J03").map(sv -> median(audit, "satellites", sv)))
        .allMatch(metres -> metres > 0.8 && metres < 3.8);
    // J03 broadcasts index 1, and its errors are below the 2.4 m of index 0.
    assertThat(
            lnavkit(
                    "generate {} --sv J03 --each-record --sigmas {} --update-period 1h",
                    nav,
                    sigmas)
                .then("parse -")
                .ok()
                .out())
        .contains("URA index 0")
        .doesNotContain("URA index 1");
    Run corrected =
        lnavkit(
                "ura audit {} {} --json --antex {}",
                nav,
                data(SP3),
                data("sp3/igs20_qzss_bds_navic_excerpt.atx"))
            .ok();
    assertThat(median(corrected, "satellites", "J01")).isLessThan(1);
  }

  @Test
  void refusesFilesOfDifferentDays() {
    assertThat(
            lnavkit("ura audit {} {}", data("sp3/2010-07-01_brdc.nav"), data(SP3)).exits(2).err())
        .contains("same day");
  }

  /** The last column is the start of the arc that misses the target; docs/orbits.md says why. */
  @ParameterizedTest
  @CsvSource({
    "J01, 12, 0.15,",
    "J02, 12, 0.15,",
    "J03, 12, 0.15,",
    "J07, 12, 0.25, 00:00",
    "G01, 6, 1,",
    "G05, 6, 1,",
    "G21, 6, 1, 08:00",
    "G25, 6, 1,"
  })
  void fitsADayOfRealOrbits(String sv, int arcs, double target, String miss) throws IOException {
    Path residuals = directory.resolve("residuals.csv");
    Run fit =
        lnavkit(
                "fit {} --sv {} --start 2020-06-25 --duration 24h --residuals {}",
                data(SP3),
                sv,
                residuals)
            .ok();
    List<String[]> rows =
        Files.readAllLines(residuals).stream().skip(1).map(line -> line.split(",")).toList();
    assertThat(rows)
        .hasSize(arcs)
        .allMatch(row -> Double.parseDouble(row[3]) < target * 1.4 && row[6].equals("15"));
    assertThat(
            rows.stream()
                .filter(row -> Double.parseDouble(row[3]) > target)
                .map(row -> row[1].substring(11, 16)))
        .isEqualTo(Stream.ofNullable(miss).toList());
    assertThat(fit.err()).contains("a fit residual alone is no URA");
    assertThat(median(fit.then("ura audit - {} --json", data(SP3)).ok(), "satellites", sv))
        .isLessThan(target);
    assertThat(
            fit.then("generate - --start 2020-06-25T01:55:00 --duration 20m")
                .then("verify - --strict")
                .ok()
                .out())
        .contains("200 subframes", "NO_ACCURACY");
  }

  @Test
  void theResidualOfAFitJoinsTheUraBudget() throws IOException {
    Path sigmas =
        Files.writeString(
            directory.resolve("sigmas.csv"),
            "sv,minutes,radial_m,horizontal_m,clock_m\n*,0,2.4,0,0\n*,240,2.4,0,0\n");
    assertThat(
            lnavkit("fit {} --sv J07 --duration 2h --sigmas {}", data(SP3), sigmas)
                .then("parse -")
                .ok()
                .out())
        .contains("URA index 1 (");
  }

  /** The public data has no precise orbit of NavIC, so a real IGSO of QZSS goes by a NavIC name. */
  @Test
  void fitsAnInclinedOrbitAsNavic() throws IOException {
    Path renamed = directory.resolve("navic.sp3");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(data(SP3)))) {
      Files.writeString(renamed, new String(in.readAllBytes(), UTF_8).replace("J01", "I02"));
    }
    Run fit =
        lnavkit("fit {} --sv I02 --start 2020-06-25 --duration 24h --ura-index 1", renamed).ok();
    assertThat(median(fit.then("ura audit - {} --json", renamed).ok(), "satellites", "I02"))
        .isLessThan(0.25);
    assertThat(
            fit.then("generate - --start 2020-06-25T01:55:00 --duration 20m")
                .then("verify - --strict")
                .ok()
                .out())
        .contains("Usable: I02", "0 errors, 0 warnings");
  }

  @Test
  void anAuditSpeaksOnlyOfTheChosenSystems() {
    String audit = "ura audit {} {} --antex {} --json";
    Object[] files = {
      data("sp3/2020-06-25_esbc.nav.gz"), data(SP3), data("sp3/2010-07-01_igs05_gps.atx")
    };
    Run all = lnavkit(audit, files).ok();
    assertThat(all.err()).contains("no antenna offset for [J01", "E14", "QZSS has epochs");
    Run two = lnavkit(audit + " --sv G01,G04", files).ok();
    assertThat(two.err()).doesNotContain("no antenna offset", "E14", "QZSS has epochs");
    assertThat(two.list("satellites")).hasSize(2).isSubsetOf(all.list("satellites"));
  }

  /**
   * With a modelling error of 1 m, E25 has 1.27 m at 120 minutes, which is SISA 82, and R24 has
   * 3.12 m, which is F_T 3.
   */
  @Test
  void aReportGivesEachFamilyItsOwnIndexAndCnavOnlyWhereThereIsOne() throws IOException {
    Path sigmas =
        Files.writeString(
            directory.resolve("sigmas.csv"),
            """
            sv,minutes,radial_m,horizontal_m,clock_m
            E25,0,0.1,0.4,0.2
            E25,120,0.2,1.1,0.7
            R24,0,0.8,4,1.5
            R24,120,0.9,5,2.5
            """);
    String html = lnavkit("ura report {}", sigmas).ok().out();
    assertThat(html)
        .containsPattern("<td>E25</td><td>1</td>(<td>\\d+</td>){3}<td>82</td></tr>")
        .containsPattern("<td>R24</td><td>1</td>(<td>\\d+</td>){3}<td>3</td></tr>");
    assertThat(
            List.of(
                html,
                lnavkit("ura report {}", Places.GALILEO_GLONASS).ok().out(),
                lnavkit(
                        "ura predict --stations {} {} --to html",
                        Places.STATIONS,
                        Places.GALILEO_GLONASS)
                    .ok()
                    .out()))
        .noneMatch(page -> page.contains("LNAV against CNAV") || page.contains("\"bands\":"));

    Files.writeString(sigmas, "G05,0,1,1,1\nG05,120,1,1,1\n", StandardOpenOption.APPEND);
    assertThat(
            lnavkit("ura report {}", sigmas)
                .ok()
                .out()
                .replaceFirst("(?s).*LNAV against CNAV(.*?)</table>.*", "$1"))
        .contains("<td>G05</td>")
        .doesNotContain("E25", "R24");
    assertThat(lnavkit("ura report {}", Places.SIGMAS).ok().out()).contains("\"bands\":");
  }

  @Test
  void aReportTakesAScenarioOfAnyFamily() {
    assertThat(lnavkit("ura report {}", Places.GALILEO_GLONASS).ok().out())
        .contains(
            "<td>E11</td><td>8</td><td>0</td><td>107</td>",
            "<td>R10</td><td>8</td><td>0</td><td>2</td>");
  }

  /**
   * K02 has 2.64, 4.14 and 3.32 m at 360 minutes; a third of the way, the rule gives 1.261, 1.350
   * and 1.435 m.
   */
  @Test
  void everyReaderOfSigmasTakesTheTwoThirdsRule() throws IOException {
    double expected = Math.sqrt(1.261 * 1.261 + 1.350 * 1.350 / 36 + 1.435 * 1.435);
    assertThat(
            lnavkit(
                    "ura table {} --periods 120 --model-error 0 --interpolate two-thirds --to csv",
                    Places.SIGMAS)
                .ok()
                .lines()
                .stream()
                .filter(line -> line.startsWith("K02"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
                .sum())
        .isCloseTo(expected, within(0.002));
    // With a modelling error of 1.3 m that is 2.32 m, under the 2.40 of index 0; a straight line
    // gives 2.47.
    String send = "generate {} --sv K02 --model-error 1.3";
    Path scenario = directory.resolve("two-thirds.json");
    Files.writeString(
        scenario,
        Files.readString(Places.WAD_RNSS)
            .replace("\"duration\"", "\"ura\": {\"interpolate\": \"two-thirds\"}, \"duration\""));
    assertThat(
            Stream.of(
                    lnavkit(send, Places.WAD_RNSS),
                    lnavkit(send + " --interpolate two-thirds", Places.WAD_RNSS),
                    lnavkit(send, scenario),
                    lnavkit(send + " --interpolate linear", scenario))
                .map(
                    sent ->
                        sent.then("ura history - --json")
                            .ok()
                            .out()
                            .replaceAll("(?s).*\"index\":(\\d+).*", "$1")))
        .containsExactly("1", "0", "0", "1");
    assertThat(lnavkit("ura report {} --interpolate two-thirds", Places.SIGMAS).ok().out())
        .contains("two-thirds rule, which is no bound");
    assertThat(lnavkit("ura table {} --interpolate cubic", Places.SIGMAS).exits(2).err())
        .contains("Use linear or two-thirds");
  }
}
