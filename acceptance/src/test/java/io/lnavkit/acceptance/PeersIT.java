package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.navic.Navic;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.ChildProcess;
import io.lnavkit.vectors.Outcome;
import io.lnavkit.vectors.Runner;
import io.lnavkit.vectors.Suite;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Other programs read what we write, and our suite finds their bugs. docs/peers.md traces each
 * difference.
 */
class PeersIT {
  private static final List<Case> SUITE = Suite.read(Places.ROOT.resolve("testvectors"));
  @TempDir Path directory;

  private static ChildProcess orekit() {
    return new ChildProcess(
        List.of(
            Places.JAVA.toString(), "-jar", Places.ROOT + "/adapters/orekit/target/adapter.jar"),
        Duration.ofMinutes(1));
  }

  private static ChildProcess rtklib() {
    Places.needRtklibLibrary();
    return new ChildProcess(
        List.of("python3", Places.ROOT + "/adapters/rtklib/adapter.py"), Duration.ofMinutes(1));
  }

  private static List<Outcome> run(ChildProcess peer) {
    try (peer) {
      return SUITE.stream().map(new Runner(peer, message -> {})::run).toList();
    }
  }

  private static List<String> names(List<Outcome> outcomes, Predicate<Outcome> kind) {
    return outcomes.stream().filter(kind).map(outcome -> outcome.testCase().name()).toList();
  }

  private static JsonObject decode(ChildProcess peer, String system, JsonObject input) {
    JsonObject reply =
        peer.answer(
            Json.of("name", "own", "operation", "decode", "system", system, "input", input));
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
  void convbinAndOrekitReadEveryUraIndex() throws IOException {
    Places.needProgram("convbin");
    try (ChildProcess orekit = orekit()) {
      for (int index = 0; index <= 15; index++) {
        Run sent =
            lnavkit("generate {} --sv G05,J07 --each-record --ura-index {}", Places.MIXED, index)
                .ok();
        List<JsonObject> read =
            sent.lines().stream()
                .map(line -> decode(orekit, "gps", Json.of("words", line.split(" ", 4)[3])))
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
        Map<String, JsonElement> values = new HashMap<>();
        for (String line : lines.subList(i, i + 2)) {
          ByteBuf message = Unpooled.wrappedBuffer(new byte[37]);
          Navic.FAMILY.writeMessage(WordsLine.parse(line).subframe(), message, 0);
          values.putAll(
              decode(
                      rtklib,
                      "navic",
                      Json.of(
                          "words", line.split(" ", 4)[3], "message", ByteBufUtil.hexDump(message)))
                  .asMap());
        }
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
    assertThat(names(outcomes, Outcome::failed))
        .allMatch(
            name ->
                name.matches(
                    ".*/clock/tgd/min|.*/toc/max|pages/.*/almanac/.*|.*/word-10-not-solved|.*/parts-ten-hours-apart|time/galileo/assemble/stale-part|.*/inavWord4/toc/mixed|time/(qzss|wad-rnss)/assemble/fit-flag-0-iodc-(90|858)"));
    assertThat(names(outcomes, Outcome::passed))
        .hasSizeGreaterThan(1300)
        .containsAll(
            names(
                outcomes,
                outcome ->
                    outcome
                        .testCase()
                        .name()
                        .matches(
                            "time/(gps|qzss|wad-rnss|galileo|glonass)/position/.*|decode/.*/(ephemeris.|navicEphemeris|inavWord.|glonassString.)/typical")));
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
