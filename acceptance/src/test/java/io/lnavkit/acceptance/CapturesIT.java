package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.lnavkit.broadcast.Era;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Input;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Ephemeris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Real broadcasts. The counts are those that the data's own list of sources gives. */
class CapturesIT {
  static final List<String> HOURS =
      List.of(
          "words/gps_lnav_2025-08-21.words",
          "words/qzss_lnav_2024-10-31.words",
          "words/qzss_lnav_2025-08-21.words");

  /** The file; its subframes; how many of them are damaged. */
  static final List<Arguments> CAPTURES =
      List.of(
          arguments(HOURS.get(0), 4974, 0),
          arguments(HOURS.get(1), 2395, 0),
          arguments(HOURS.get(2), 2969, 0),
          arguments("words/gps_damaged_2015.words", 2000, 298),
          arguments("ubx/f9p_japan_2023.ubx", 78, 0),
          arguments("ubx/m8t_prn3_25pages_2020.ubx", 165, 0),
          arguments("ubx/sfrb_2008.ubx", 360, 0),
          arguments("ubx/triband_82min_2026.ubx", 5232, 0),
          arguments("ubx/x20p_2026.ubx", 35, 1),
          arguments("sbf/gps_beidou_2025.sbf", 24, 0),
          arguments("sbf/x5_one_of_each.sbf", 2, 0),
          arguments("novatel/oem729_japan_2023.nov", 68, 0),
          arguments("android/gnsslogger_2017.txt", 893, 2));

  private static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
  }

  @ParameterizedTest
  @FieldSource("HOURS")
  void anHourGoesThroughFieldsAndBackToTheSameBits(String name) throws IOException {
    for (String format : List.of("jsonl", "pb", "ubx", "sbf")) {
      assertThat(lnavkit("parse {} --to {}", data(name), format).then("generate -").ok().lines())
          .as(format)
          .isEqualTo(lines(data(name)));
    }
  }

  @ParameterizedTest
  @FieldSource("CAPTURES")
  void everyUndamagedSubframeIsTypedAndEncodesToTheSameBits(
      String name, int subframes, int damaged) {
    Run typed = lnavkit("parse {} --to jsonl", data(name)).ok();
    assertThat(typed.lines())
        .hasSize(subframes)
        .filteredOn(line -> line.contains("\"words\""))
        .hasSize(damaged);
    assertThat(typed.then("generate -").ok().out())
        .isEqualTo(lnavkit("parse {} --to words", data(name)).out());
  }

  @Test
  void onlyPagesWithoutAPublishedLayoutStayOpaque() {
    Map<String, Long> opaque =
        CAPTURES.stream()
            .flatMap(
                capture ->
                    lnavkit("parse {} --to jsonl", data((String) capture.get()[0]))
                        .ok()
                        .lines()
                        .stream())
            .map(
                Pattern.compile(
                        "\"(?:reservedPage|navicOpaque|unknownSubframe)\":\\{(?:\"dataId\":(\\d),\"svId\":(\\d+))?")
                    ::matcher)
            .filter(Matcher::find)
            .collect(
                Collectors.groupingBy(
                    page -> page.group(1) + "/" + page.group(2),
                    TreeMap::new,
                    Collectors.counting()));
    assertThat(opaque.keySet())
        .containsExactly("1/53", "1/54", "1/57", "1/58", "1/59", "1/60", "1/61", "1/62", "3/60");
    assertThat(opaque.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(1812);
  }

  @ParameterizedTest
  @FieldSource("CAPTURES")
  void verifyFindsTheDamageAndNoOtherError(String name, int subframes, int damaged) {
    Run run = lnavkit("verify {} --json", data(name)).exits(damaged == 0 ? 0 : 1);
    assertThat(
            List.of(
                run.json().get("subframes").getAsInt(),
                run.json().get("damagedSubframes").getAsInt()))
        .containsExactly(subframes, damaged);
    assertThat(run.list("findings"))
        .filteredOn(finding -> finding.get("severity").getAsString().equals("error"))
        .extracting(finding -> finding.get("code").getAsString())
        .isSubsetOf("PARITY", "PREAMBLE", "TRAILING_BITS");
    assertThat(lnavkit("verify {}", data(name)).lines()).hasSizeLessThan(40);
  }

  @ParameterizedTest
  @CsvSource({
    "words/gps_lnav_2025-08-21.words, 2025-08-21, 9",
    "words/qzss_lnav_2024-10-31.words, 2024-10-31, 4",
    "words/qzss_lnav_2025-08-21.words, 2025-08-21, 5",
    "words/gps_damaged_2015.words, 2015-03-18, 12",
    "ubx/f9p_japan_2023.ubx, 2023-09-19, 13",
    "ubx/m8t_prn3_25pages_2020.ubx, 2020-08-07, 1",
    "ubx/sfrb_2008.ubx, 2008-05-26, 18",
    "ubx/triband_82min_2026.ubx, 2026-04-18, 19",
    "ubx/x20p_2026.ubx, 2026-03-06, 6",
    "ubx/f9t_beidou_d1d2_2024.ubx, 2024-02-02, 0",
    "sbf/gps_beidou_2025.sbf, 2025-04-01, 18",
    "novatel/oem729_japan_2023.nov, 2023-08-19, 13",
    "android/gnsslogger_2017.txt, 2017-05-01, 11",
    "rtcm/gmsd_2012.rtcm3, 2012-10-14, 15",
    "rtcm/gpsd_rtcm32.rtcm3, 2016-04-06, 33",
    "rtcm/oem729_japan_2022.rtcm3, 2022-12-13, 17"
  })
  void aLogGivesTheRecordsThatConvbinGives(String name, String date, int records)
      throws IOException {
    String systems = name.startsWith("rtcm") ? "GJI" : "GJ";
    List<PlainRinex.Entry> expected = PlainRinex.read(data(name + ".convbin.rnx"), systems);
    List<PlainRinex.Entry> ours =
        PlainRinex.read(
            lnavkit("parse {} --to rinex --near {}", data(name), date).ok().out(), systems);
    assertThat(expected).hasSize(records);
    // convbin also makes a record of NavIC's idle pattern.
    assertThat(PlainRinex.unmatched(expected, ours, PlainRinex::isQzssFit))
        .isEqualTo(
            name.contains("oem729_japan_2022")
                ? List.of("I04 2022 12 15 01 05 20 missing")
                : List.of());
    assertThat(PlainRinex.unmatched(ours, expected, PlainRinex::isQzssFit)).isEmpty();
  }

  @Test
  void framesFromRinexEqualThoseThatWereSent(@TempDir Path directory) {
    Path generated = directory.resolve("generated.words");
    lnavkit(
            "generate {} --start 2025-08-21T06:59:30 --duration 61m -o {}",
            data("words/lnav_2025-08-21.cssrlib.nav"),
            generated)
        .ok();
    assertThat(
            lnavkit("diff {} {} --rinex-fields --common", generated, data(HOURS.get(2))).ok().out())
        .contains("1777 subframes compared, 0 different");
    List<String> gps =
        lnavkit("diff {} {} --rinex-fields --common --all", generated, data(HOURS.get(0)))
            .exits(1)
            .lines();
    // The file itself has the two L2 fields of G28 wrong.
    assertThat(gps.subList(0, gps.size() - 2))
        .allMatch(line -> line.matches("G28 .*\\[(l2Codes|l2PFlag)].*"));
    assertThat(gps).last().asString().startsWith("2973 subframes compared");
  }

  @ParameterizedTest
  @FieldSource("HOURS")
  void anAlmanacPutsItsSatelliteNearItsEphemeris(String name) {
    Contents contents;
    try (Input input = Input.open(data(name))) {
      contents =
          Contents.of(
              input,
              new ReadOptions(Era.near(LocalDate.of(2025, 1, 1)), message -> {}),
              OrbitClasses.DEFAULT);
    }
    for (DataSet dataSet : contents.dataSets()) {
      assertThat(
              contents.systemData().stream()
                  .filter(
                      item ->
                          item instanceof Almanac almanac
                              && almanac.satellite().equals(dataSet.satellite()))
                  .map(
                      item ->
                          Almanacs.ephemeris((Almanac) item)
                              .position(dataSet.toe())
                              .minus(Ephemeris.of(dataSet).position(dataSet.toe()))
                              .length()))
          .as("%s", dataSet)
          .isNotEmpty()
          .allMatch(metres -> metres < 50_000);
    }
    assertThat(contents.dataSets()).hasSizeGreaterThan(3);
  }

  @Test
  void aReplayChangesTheUraAndNoOtherField() {
    Run diff =
        lnavkit("generate {} --ura-index 9", data(HOURS.get(0)))
            .then("diff - {}", data(HOURS.get(0)))
            .exits(1);
    assertThat(diff.out())
        .contains(
            "By field: uraIndex 1001\n",
            "4974 subframes compared, 1001 different; 0 only in A, 0 only in B");
  }

  @Test
  void aRealSatellitesBitsAreFoundAgainWithoutTheirFraming() {
    Path log = data("ubx/m8t_prn3_25pages_2020.ubx");
    String bits =
        "0110100"
            + lnavkit("parse {} --to bits", log)
                .ok()
                .out()
                .replace("\n", "")
                .replace('0', 'x')
                .replace('1', '0')
                .replace('x', '1');
    assertThat(
            Run.piped(bits.getBytes(UTF_8), "parse - --sv G03 --near 2020-08-07 --to words")
                .ok()
                .lines())
        .hasSize(165)
        .isEqualTo(lnavkit("parse {} --near 2020-08-07 --to words", log).lines());
  }
}
