package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.navic.Navic;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.ChildProcess;
import io.lnavkit.vectors.Difference;
import io.lnavkit.vectors.Outcome;
import io.lnavkit.vectors.Runner;
import io.lnavkit.vectors.Suite;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Other programs read what we write, and our suite finds their bugs. docs/peers.md traces each
 * difference.
 */
class PeersIT {
  private static final List<Case> SUITE = Suite.read(Places.ROOT.resolve("testvectors"));

  /** BeiDou's week, and QZSS's fit. */
  private static final String RTKLIB_FAULTS =
      "(dataset|time)/beidou/.*/toe-in-(last|next)-week|time/(qzss|wad-rnss)/assemble/fit-flag-0-iodc-(90|858)";

  @TempDir Path directory;

  private static ChildProcess orekit() {
    return new ChildProcess(
        List.of(
            Places.JAVA.toString(), "-jar", Places.ROOT + "/adapters/orekit/target/adapter.jar"),
        Duration.ofMinutes(1));
  }

  private static ChildProcess rtklib() {
    Places.needRtklibLibrary();
    return python(Places.ROOT.resolve("adapters/rtklib/adapter.py"));
  }

  private static ChildProcess python(Path script) {
    return new ChildProcess(List.of("python3", script.toString()), Duration.ofMinutes(1));
  }

  private static List<Outcome> run(ChildProcess peer) {
    try (peer) {
      return SUITE.stream().map(new Runner(peer, message -> {})::run).toList();
    }
  }

  private static List<String> names(List<Outcome> outcomes, Predicate<Outcome> kind) {
    return outcomes.stream().filter(kind).map(outcome -> outcome.testCase().name()).toList();
  }

  private static JsonObject values(
      ChildProcess peer, String operation, String system, JsonObject input) {
    JsonObject reply =
        peer.answer(
            Json.of("name", "own", "operation", operation, "system", system, "input", input));
    assertThat(reply.has("values")).as("%s is accepted", input).isTrue();
    return reply.getAsJsonObject("values");
  }

  @Test
  void convbinReadsOurUbxAndRtcmBackToTheSource() throws IOException {
    Places.needProgram("convbin");
    Path source = data("rinex/v400_dlr_2023.rnx.gz");
    List<PlainRinex.Entry> expected = PlainRinex.read(source, "GJ");
    assertThat(expected).hasSize(524);
    for (String format : List.of("ubx", "rtcm3")) {
      lnavkit("generate {} --each-record -o {}", source, directory.resolve("log." + format)).ok();
      Run.program(
              directory,
              "convbin -r {} -v 3.04 -tr 2023/03/12 12:00:00 -n back.rnx {}",
              format,
              "log." + format)
          .ok();
      // RTKLIB has no length for the long fit of GPS, and nine records of the source leave it
      // blank.
      assertThat(
              PlainRinex.unmatched(
                  expected,
                  PlainRinex.read(directory.resolve("back.rnx"), "GJ"),
                  (entry, field) ->
                      field == PlainRinex.FIT
                          && (entry.sv().startsWith("J") || entry.numbers()[field] != 4)))
          .as(format)
          .isEmpty();
    }
  }

  @Test
  void convbinReadsOurRtcmOfFnavToOurRecords() throws IOException {
    Places.needProgram("convbin");
    Path log = data("modern/fnav_2025-08-21.sbf.gz");
    lnavkit("parse {} --family fnav --to rtcm -o {}", log, directory.resolve("log.rtcm3")).ok();
    Run.program(directory, "convbin -r rtcm3 -v 3.04 -tr 2025/08/21 07:00:00 -n back.rnx log.rtcm3")
        .ok();
    List<PlainRinex.Entry> ours =
        PlainRinex.fnav(lnavkit("parse {} --family fnav --to rinex", log).ok().out());
    List<PlainRinex.Entry> theirs =
        PlainRinex.fnav(Files.readString(directory.resolve("back.rnx")));
    assertThat(ours).hasSize(53).hasSameSizeAs(theirs);
    assertThat(PlainRinex.unmatched(ours, theirs, (entry, field) -> false)).isEmpty();
  }

  @Test
  void convbinAndOrekitReadEveryUraIndex() throws IOException {
    Places.needProgram("convbin");
    try (ChildProcess orekit = orekit()) {
      for (int index = 0; index <= 15; index++) {
        Run sent =
            lnavkit("generate {} --sv G05,J07 --each-record --ura-index {}", Places.MIXED, index)
                .ok();
        List<JsonObject> read =
            sent.lines().stream()
                .map(
                    line ->
                        values(orekit, "decode", "gps", Json.of("words", line.split(" ", 4)[3])))
                .toList();
        assertThat(read)
            .filteredOn(values -> values.has("uraIndex"))
            .extracting(values -> values.get("uraIndex").getAsInt())
            .hasSize(5)
            .containsOnly(index);
        sent.then("generate - -o {}", directory.resolve("log.ubx")).ok();
        Run.program(directory, "convbin -r ubx -v 3.04 -tr 2025/08/23 12:00:00 -n back.rnx log.ubx")
            .ok();
        assertThat(
                PlainRinex.unmatched(
                    PlainRinex.read(sent.then("parse - --to rinex").out(), "GJ"),
                    PlainRinex.read(directory.resolve("back.rnx"), "GJ"),
                    PlainRinex::isQzssFit))
            .isEmpty();
      }
    }
  }

  @Test
  void rtklibReadsOurNavicSubframesToTheSourceValues() throws IOException {
    Path source = data("rinex/v400_dlr_2023.rnx.gz");
    List<String> keys =
        List.of(
            "af0 af1 af2 iodc crs deltaN m0 cuc e cus sqrtA toe cic omega0 cis i0 crc omega omegaDot idot - - - - health tgd"
                .split(" "));
    List<String> lines =
        lnavkit("generate {} --each-record", source).ok().lines().stream()
            .filter(line -> line.startsWith("I"))
            .toList();
    List<double[]> read = new ArrayList<>();
    try (ChildProcess rtklib = rtklib()) {
      for (int i = 0; i < lines.size(); i += 2) {
        List<String> logged = new ArrayList<>();
        List<JsonObject> times = new ArrayList<>();
        for (String line : lines.subList(i, i + 2)) {
          TimedSubframe timed = WordsLine.parse(line);
          ByteBuf message = Unpooled.wrappedBuffer(new byte[37]);
          Navic.FAMILY.writeMessage(timed.subframe(), message, 0);
          logged.add(ByteBufUtil.hexDump(message));
          times.add(Json.of("week", timed.week(), "secondOfWeek", timed.secondOfWeek()));
        }
        JsonObject values =
            values(
                rtklib,
                "dataset",
                "navic",
                Json.of(
                    "sv",
                    lines.get(i).substring(0, 3),
                    "near",
                    "2023-03-12",
                    "loggedSubframes",
                    logged,
                    "times",
                    times));
        assertThat(values.get("uraIndex").getAsInt()).isZero();
        read.add(
            keys.stream()
                .mapToDouble(
                    key ->
                        key.equals("-")
                            ? 0
                            : values.get(key).getAsDouble()
                                * (key.matches("deltaN|m0|omega.*|i0|idot") ? 3.1415926535898 : 1))
                .toArray());
      }
    }
    assertThat(PlainRinex.read(source, "I"))
        .hasSize(283)
        .allMatch(
            entry ->
                read.stream()
                    .anyMatch(
                        numbers ->
                            new PlainRinex.Entry("", "", numbers)
                                .differences(entry).stream()
                                    .allMatch(field -> keys.get(field).equals("-"))));
  }

  @Test
  void rtklibDiffersOnlyWhereAClauseSaysItIsWrong() {
    List<Outcome> outcomes = run(rtklib());
    assertFailsOnly(
        outcomes,
        RTKLIB_FAULTS,
        "pages/.*/almanac/.*",
        "dataset/.*/tgd/min",
        "dataset/beidou/D2/e/(max|mixed)",
        "(dataset|time)/navic/.*/?(toe-.*(last|next)-.*|second-\\d+)",
        "invalid/navic/assemble/idle-pattern");
    assertThat(names(outcomes, Outcome::passed))
        .hasSizeGreaterThan(1300)
        .containsAll(
            named(
                outcomes,
                "time/(gps|qzss|wad-rnss|galileo|galileo-fnav|glonass)/(position|clock)/.*|dataset/(?!.*cnav).*/typical"));
  }

  @Test
  void gpsdDiffersOnlyInTheCorrectionTable() {
    Places.needProgram("python3");
    Places.needProgram("gpsdecode");
    List<Outcome> outcomes = run(python(Places.ROOT.resolve("adapters/gpsd/adapter.py")));
    assertFailsOnly(outcomes, "pages/gps/nmct/.*");
    assertThat(
            outcomes.stream()
                .flatMap(outcome -> outcome.wrong().stream())
                .map(Difference::key)
                .distinct())
        .containsOnly("availability", "erd");
    assertThat(names(outcomes, Outcome::passed))
        .containsAll(
            named(
                outcomes,
                "(decode|pages)/gps/(clock|ephemeris.|almanac|ionosphereUtc|gpsHealth|gpsConfiguration)/no-zero"));
  }

  @Test
  void theReleasedAdaptersStillRunAndFailOnlyForTheirOwnFaults() throws IOException {
    Places.needRtklibLibrary();
    Places.needProgram("cc");
    Run.program(directory, "cc -std=c99 -o c {}", released("c/adapter.c")).ok();
    for (ChildProcess example :
        List.of(
            python(released("python/adapter.py")),
            new ChildProcess(List.of(directory.resolve("c").toString()), Duration.ofMinutes(1)))) {
      List<Outcome> outcomes = run(example);
      assertFailsOnly(outcomes);
      assertThat(names(outcomes, Outcome::passed)).hasSizeGreaterThan(400);
    }
    // That adapter does the work of RTKLIB's driver for Galileo, but for the check of the page
    // type.
    List<Outcome> outcomes = run(python(released("rtklib/adapter.py")));
    assertFailsOnly(
        outcomes,
        RTKLIB_FAULTS,
        "pages/.*/almanac/.*",
        "decode/.*/clock/tgd/min",
        ".*/galileo/.*alert-page");
    assertThat(names(outcomes, Outcome::passed)).hasSizeGreaterThan(1890);
  }

  private Path released(String file) throws IOException {
    Places.needProgram("git");
    Run shown = Run.program(Places.ROOT, "git show {}", "2c57845:adapters/" + file);
    assumeTrue(
        shown.status() == 0 || "true".equals(System.getenv("CI")),
        "This test needs the history of the repository.");
    return Files.write(directory.resolve(file.replace('/', '-')), shown.ok().bytes());
  }

  private static List<String> named(List<Outcome> outcomes, String pattern) {
    List<String> names = names(outcomes, outcome -> outcome.testCase().name().matches(pattern));
    assertThat(names).isNotEmpty();
    return names;
  }

  /** Each pattern names failed cases, no other case fails, and none fails for lack of a reply. */
  private static void assertFailsOnly(List<Outcome> outcomes, String... patterns) {
    List<String> failed = names(outcomes, Outcome::failed);
    assertThat(failed).filteredOn(name -> Stream.of(patterns).noneMatch(name::matches)).isEmpty();
    assertThat(patterns)
        .allMatch(pattern -> failed.stream().anyMatch(name -> name.matches(pattern)));
    assertThat(outcomes.stream().flatMap(outcome -> outcome.wrong().stream()))
        .noneMatch(difference -> difference.path().isEmpty());
  }

  @Test
  void orekitsLostSignsAndNegativeSqrtAShowUnderTheirFlags() {
    List<Outcome> outcomes = run(orekit());
    Function<String, List<String>> failed =
        flag ->
            names(
                outcomes, outcome -> outcome.failed() && outcome.testCase().flags().contains(flag));
    assertThat(failed.apply("SignExtension"))
        .contains("decode/gps/clock/af0/minus-one", "decode/gps/ephemeris1/crs/min");
    assertThat(failed.apply("UnsignedTopBit")).contains("decode/gps/ephemeris1/sqrtA/top-bit");
    assertThat(names(outcomes, Outcome::passed))
        .containsAll(
            names(
                outcomes,
                outcome ->
                    outcome
                        .testCase()
                        .name()
                        .matches("parity/gps/(check|flipped)/.*|decode/gps/ura/.*")));
  }
}
