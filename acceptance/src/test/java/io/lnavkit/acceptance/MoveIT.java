package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real records on another date. Positions come from RINEX text by the equations of IS-GPS-200N
 * Table 20-IV, as far as they depend on the date.
 */
class MoveIT {
  private static final double EARTH_RATE = 7.2921151467e-5;

  @TempDir Path directory;

  private static List<Map<String, String>> table(Run run) {
    List<String> lines = run.ok().lines();
    String[] keys = lines.get(0).split(",", -1);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                IntStream.range(0, keys.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> keys[i], i -> cells[i])))
        .toList();
  }

  /** Friday to Saturday, to Sunday, and back across an era; the files reach into the next day. */
  @ParameterizedTest
  @CsvSource({
    "v2_igs_2016.16n, 2016-06-30, 2026-12-19",
    "v2_igs_2016.16n, 2016-06-30, 1998-01-04",
    "v302_gsi_qzss_2021.21q, , 2026-12-20"
  })
  void onlyTheDateChangesAndTheNodeStaysOverTheSameLongitude(
      String name, LocalDate from, LocalDate to) {
    Path file = Places.data("rinex/" + name);
    List<Map<String, String>> before = table(lnavkit("generate {} --each-record --to csv", file));
    List<Map<String, String>> after =
        table(lnavkit("generate {} --each-record --to csv --move-to {}", file, to));
    assertThat(after).hasSameSizeAs(before).hasSizeGreaterThan(50);
    assertThat(after.stream().filter(row -> row.get("toe").startsWith(to.toString())).count())
        .isGreaterThan(after.size() / 2);
    long days =
        ChronoUnit.DAYS.between(
            LocalDateTime.parse(before.get(0).get("toe")),
            LocalDateTime.parse(after.get(0).get("toe")));
    if (from != null) {
      assertThat(from.plusDays(days)).isEqualTo(to);
    }
    for (int i = 0; i < before.size(); i++) {
      Map<String, String> old = before.get(i);
      Map<String, String> moved = after.get(i);
      assertThat(LocalDateTime.parse(moved.get("toe")))
          .isEqualTo(LocalDateTime.parse(old.get("toe")).plusDays(days));
      assertThat(Math.IEEEremainder(longitude(moved) - longitude(old), 2 * Math.PI))
          .isCloseTo(0, within(Math.PI / (1L << 32) * 1.01));
      old.keySet().stream()
          .filter(key -> !key.matches("transmitted|to[ec].*|omega0.*|week"))
          .forEach(key -> assertThat(moved.get(key)).as(key).isEqualTo(old.get(key)));
    }
  }

  private static double longitude(Map<String, String> row) {
    LocalDateTime toe = LocalDateTime.parse(row.get("toe"));
    int secondOfWeek =
        toe.getDayOfWeek().getValue() % 7 * 86_400 + toe.toLocalTime().toSecondOfDay();
    return Double.parseDouble(row.get("omega0_semicircles")) * Math.PI - EARTH_RATE * secondOfWeek;
  }

  @Test
  void theBroadcastIsLegalAcrossTheEndOfTheWeekAndItsPagesFollow() {
    Run sent =
        lnavkit(
            "generate {} --move-to 2026-12-19 --start 2026-12-19T23:40:00 --duration 40m",
            Places.data("rinex/v2_igs_2016.16n"));
    sent.then("verify - --strict").ok();
    assertThat(sent.then("parse -").out())
        .contains(" 2026-12-20T00:19:54", "leap seconds: 18 since the end of 2016-12-31")
        .containsPattern("Almanac of G12: toa 2026-12-2")
        .containsPattern("minus UTC: .* at 2026-12-")
        .doesNotContain("2016-06");
  }

  @Test
  void aCaptureMovesWithItsAlmanacs() {
    Run sent = lnavkit("generate {}", Places.MIXED).then("generate - --move-to 2026-01-07").ok();
    assertThat(sent.then("verify - --strict").ok().out()).contains("Usable: G05 J02 J07 I02");
    assertThat(sent.then("parse -").out())
        .contains("G05 2026-01-06T23:55:00")
        .doesNotContain("2025-08");
  }

  @Test
  void theOriginHoldsWhatSha256sumGives() throws IOException {
    Places.needProgram("sha256sum");
    Path out = directory.resolve("sent.words");
    Path origin = directory.resolve("origin.json");
    lnavkit(
            "generate {} --sv K01 --sigmas {} -o {} --origin {}",
            Places.WAD_RNSS,
            Places.SIGMAS,
            out,
            origin)
        .ok();
    String text = Files.readString(origin);
    assertThat(
            Run.program(directory, "sha256sum {} {} {}", Places.WAD_RNSS, Places.SIGMAS, out)
                .ok()
                .lines())
        .hasSize(3)
        .allMatch(line -> text.contains(line.substring(0, 64)));
    assertThat(text)
        .contains(
            "\"command\":[\"lnavkit\",\"generate\",",
            "\"version\":\"" + System.getProperty("version"));
  }
}
