package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Convert;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.orbit.Ephemeris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;

/** CNAV against real broadcasts, independent records and another program. */
class CnavIT {
  private static final String DAY = "rinex/v400_dlr_2023.rnx.gz";
  private static final String HOUR = "ubx/cnav_2025-08-21.ubx.gz";
  private static final Path SCENARIO = Places.MIXED.resolveSibling("wad-rnss.json");
  private static final Path SIGMAS = Places.MIXED.resolveSibling("sigmas-international.csv");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    HOUR + ", 10536",
    "ubx/triband_82min_2026.ubx, 4806",
    "ubx/f9p_japan_2023.ubx, 36",
    "ubx/x20p_2026.ubx, 22",
    "sbf/x5_one_of_each.sbf, 1"
  })
  void realMessagesVerifyAndGoThroughFieldsToTheSameBits(String name, int messages) {
    lnavkit("verify {} --family cnav --strict", data(name)).ok();
    List<String> words = lnavkit("parse {} --family cnav --to words", data(name)).ok().lines();
    Run typed = lnavkit("parse {} --family cnav --to jsonl", data(name));
    assertThat(typed.lines()).hasSize(messages).noneMatch(line -> line.contains("\"words\""));
    assertThat(typed.then("generate -").ok().lines()).isEqualTo(words);
    for (String format : List.of("pb", "ubx", "sbf")) {
      assertThat(
              typed.then("generate - --to " + format).then("generate - --family all").ok().lines())
          .as(format)
          .isEqualTo(words);
    }
  }

  @Test
  void aLogGivesTheRecordsThatCssrlibGives() {
    assertThat(
            lnavkit("parse {} --to rinex4", data(HOUR))
                .ok()
                .then("diff - {} --family cnav --common", data("words/lnav_2025-08-21.cssrlib.nav"))
                .ok()
                .out())
        .contains("14 data sets compared, 0 different");
  }

  @Test
  void aDayOfRecordsGoesThroughBitsAndBack() {
    assertThat(
            lnavkit("generate {} --family cnav --each-record", data(DAY))
                .ok()
                .then("parse - --to rinex4")
                .then("diff - {} --family cnav", data(DAY))
                .ok()
                .out())
        .contains("432 data sets compared, 0 different; 0 only in A, 0 only in B");
    assertThat(
            lnavkit("generate {} --family cnav --sv G04,J02 --duration 4h", data(DAY))
                .then("verify - --strict --against {}", data(DAY))
                .ok()
                .out())
        .contains("2400 subframes");
  }

  @Test
  void orekitReadsOurRecordsAndPutsTheSatellitesWhereWeDo() throws IOException {
    TimeScales scales = OrekitOrbits.scales();
    Path file = directory.resolve("civil.rnx");
    lnavkit("parse {} --family cnav --sv G --to rinex4 -o {}", data(DAY), file).ok();
    RinexNavigation theirs = new RinexNavigationParser(scales).parse(new DataSource(file.toFile()));
    List<DataSet> ours = Convert.from(file).families("cnav").collect().dataSets();
    assertThat(ours).hasSize(334);
    for (DataSet dataSet : ours) {
      GpsTime time = dataSet.toe().plus(3000);
      AbsoluteDate date = scales.getGpsEpoch().shiftedBy((double) time.seconds());
      var message =
          theirs.getGPSCivilianNavigationMessages(dataSet.satellite().toString()).stream()
              .filter(
                  each ->
                      Math.abs(date.durationFrom(each.getEpochToc()) - 3000) < 1
                          && Math.abs(each.getAf0() - dataSet.value(Parameter.AF0)) < 1e-12)
              .findAny()
              .orElseThrow();
      // Orekit takes the time of prediction for toe, which RINEX 4 gives as the epoch.
      message.setWeek(dataSet.toe().week());
      message.setTime(dataSet.toe().secondOfWeek());

      assertThat(
              Ephemeris.of(dataSet)
                  .position(time)
                  .minus(OrekitOrbits.position(message, scales, date))
                  .length())
          .as("%s", dataSet)
          .isLessThan(0.1);
    }
  }

  /** The two messages are fitted apart, so a wrong term of ours would show as many metres. */
  @Test
  void positionsAgreeWithThoseOfLnav() {
    Map<Boolean, List<DataSet>> sets =
        Convert.from(data(DAY)).families("lnav", "cnav").collect().dataSets().stream()
            .collect(Collectors.partitioningBy(each -> each.predicted().isPresent()));
    List<Double> metres = new ArrayList<>();
    for (DataSet civil : sets.get(true)) {
      sets.get(false).stream()
          .filter(
              legacy ->
                  legacy.satellite().equals(civil.satellite())
                      && Math.abs(legacy.toe().secondsSince(civil.toe())) <= 1800)
          .forEach(
              legacy ->
                  metres.add(
                      Ephemeris.of(civil)
                          .position(civil.toe().plus(1800))
                          .minus(Ephemeris.of(legacy).position(civil.toe().plus(1800)))
                          .length()));
    }
    Collections.sort(metres);
    assertThat(metres).hasSizeGreaterThan(300);
    assertThat(metres.get(metres.size() / 2)).isLessThan(0.5);
    assertThat(metres.get(metres.size() - 1)).isLessThan(10);
  }

  @ParameterizedTest
  @CsvSource({
    "L2C, bits, '', 62",
    "L2C, bin, ' --fault invert', 62",
    "L5, bits, ' --fault invert', 125"
  })
  void symbolsAreFoundInEitherPolarity(String signal, String format, String fault, int messages) {
    String command = "generate {} --family cnav --sv K01 --signal " + signal;
    Path clean = directory.resolve("clean.words");
    lnavkit(command + " -o {}", SCENARIO, clean).ok();
    List<String> words =
        lnavkit(command + fault + " --to " + format, SCENARIO)
            .ok()
            .then("parse - --family cnav --sv K01 --near 2025-08-21 --to words")
            .ok()
            .lines();
    assertThat(words.size()).isBetween(messages, messages + 1);
    assertThat(
            lnavkit(command + fault + " --to " + format, SCENARIO)
                .then("diff - {} --family cnav --sv K01", clean)
                .ok()
                .out())
        .contains(" 0 different; 0 only in A, 0 only in B");
  }

  /**
   * IS-GPS-200N Figure 3-14: G1 is 171 and G2 is 133 in octal, G1 comes first, and the register is
   * never cleared.
   */
  @Test
  void theCodeRunsOnAcrossMessagesAndIsUndoneInEitherPhaseAndWithFlips() throws IOException {
    String command = "generate {} --family cnav --sv K01 --duration 2m";
    List<String> lines = lnavkit(command, SCENARIO).ok().lines();
    StringBuilder symbols = new StringBuilder();
    int register = 0;
    for (String line : lines) {
      for (String word : line.substring(line.indexOf("L2C") + 4).split(" ", -1)) {
        for (int bit = 29; bit >= 0; bit--) {
          register = register >> 1 | (Integer.parseInt(word, 16) >> bit & 1) << 6;
          symbols
              .append(Integer.bitCount(register & 0b1111001) & 1)
              .append(Integer.bitCount(register & 0b1011011) & 1);
        }
      }
    }
    assertThat(lnavkit(command + " --to bits", SCENARIO).ok().out().replace("\n", ""))
        .isEqualTo(symbols.toString());
    for (int at = 100; at < symbols.length() - 100; at += 97) {
      symbols.setCharAt(at, (char) (symbols.charAt(at) ^ 1));
    }
    Path file = Files.writeString(directory.resolve("odd.bits"), "0" + symbols);
    assertThat(
            lnavkit("parse {} --family cnav --sv K01 --near 2025-08-21 --to words", file)
                .ok()
                .lines())
        .isEqualTo(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flip:bits=75,at=+48s | 1 | CRC",
        "preamble:at=+48s | 1 | PREAMBLE",
        "tow:offset=12,at=+48s | 1 | TIME_TAG",
        "set:field=week,raw=1000,at=+48s | 1 | WEEK_MISMATCH",
        "set:field=m0,raw=5,from=+96s | 1 | DATA_CHANGED",
        "health:value=7 | 0 | UNHEALTHY",
        "ura:index=15 | 0 | NO_ACCURACY"
      })
  void aFaultIsFound(String fault, int status, String code) {
    assertThat(
            lnavkit("generate {} --family cnav --sv K01 --fault {}", SCENARIO, fault)
                .then("verify - --json")
                .exits(status)
                .list("findings"))
        .extracting(finding -> finding.get("code").getAsString())
        .contains(code);
  }

  @Test
  void aScenarioSendsTheIndicesOfTheTable() {
    List<String> row =
        lnavkit("ura table {} --family cnav --model-error 1 --periods 120 --to csv", SIGMAS)
            .ok()
            .lines()
            .stream()
            .filter(line -> line.startsWith("K01"))
            .map(line -> List.of(line.split(",", -1)))
            .findAny()
            .orElseThrow();
    Run sent = lnavkit("generate {} --family cnav --sv K01", SCENARIO).ok();
    sent.then("verify - --strict --against {}", SCENARIO).ok();
    assertThat(sent.then("parse - --to jsonl").out())
        .contains(
            "\"uraEd\":" + row.get(4), "\"uraNed0\":" + row.get(5), "\"uraNed1\":" + row.get(6));
    assertThat(lnavkit("ura report {}", SIGMAS).ok().out())
        .contains("LNAV against CNAV", String.join(", ", row.subList(4, 8)));
  }

  /** Radial and clock make 0.5 m, within index -4; a quarter of 4 m is within index -2. */
  @Test
  void computeSplitsTheErrorInTwo() {
    assertThat(
            lnavkit(
                    "ura compute --family cnav --system gps --radial 0.3 --horizontal 4 --clock"
                        + " 0.4")
                .ok()
                .out())
        .contains("URA_ED -2, URA_NED0 -4, URA_NED1 7, URA_NED2 7");
  }

  @Test
  void eventsAndAMoveKeepRealRecordsLegal() {
    Run sent =
        lnavkit(
                "generate {} --family cnav --sv G04,J02 --move-to 2026-12-19 --start"
                    + " 2026-12-19T10:50:00 --duration 20m --event at=+100s,uraIndex=9 --event"
                    + " at=+570s,upload",
                data(DAY))
            .ok();
    sent.then("verify - --strict").ok();
    assertThat(sent.then("ura history - --to csv --sv G04").lines())
        .last()
        .asString()
        .contains(",9,128,192,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"L2C", "L5"})
  void aScenarioWithEventsIsTheReferenceOnEitherBand(String signal) {
    Path scenario = SCENARIO.resolveSibling("ura-degrades.json");
    assertThat(
            lnavkit("generate {} --family cnav --signal " + signal, scenario)
                .then("verify - --strict --against {}", scenario)
                .ok()
                .out())
        .contains("0 errors, 0 warnings");
  }

  /** Records of LNAV are recast, since the precise orbit is older than RINEX 4. */
  @Test
  void theAuditFindsTheSameErrorAsForLnav() throws IOException {
    Path legacy = data("sp3/2020-06-25_esbc.nav.gz");
    Path civil = directory.resolve("civil.rnx");
    Signal signal = Signals.labelled("L2C").orElseThrow();
    try (var out = Files.newOutputStream(civil)) {
      Sink writer = Format.RINEX4.writer(out, message -> {});
      for (DataSet each : Convert.from(legacy).satellites("G05").collect().dataSets()) {
        if (each.toe().secondOfWeek() % 300 == 0) {
          writer.dataSet(
              Ephemeris.of(each)
                  .writeTo(DataSet.builder(signal, each.satellite(), each.transmitted()))
                  .predicted(each.transmitted())
                  .raw(Parameter.URA_NED1, 7)
                  .build());
        }
      }
      writer.end();
    }
    List<Double> medians = new ArrayList<>();
    for (Path file : List.of(legacy, civil)) {
      List<String> table =
          lnavkit(
                  "ura audit {} {} --sv G05 --family all --to csv",
                  file,
                  data("sp3/2020-06-25_multi.sp3.gz"))
              .ok()
              .lines();
      medians.add(
          Double.valueOf(
              table.get(1)
                  .split(",", -1)[
                  List.of(table.get(0).split(",", -1)).indexOf("median_distance_m")]));
    }
    assertThat(medians.get(1)).isLessThan(2).isCloseTo(medians.get(0), within(0.3));
  }

  @Test
  void releasedCallsLeaveItOutAndSayHowToGetIt() {
    Run usual = lnavkit("parse {} --to words", data("ubx/f9p_japan_2023.ubx")).ok();
    assertThat(usual.out()).doesNotContain("L2C", "L5");
    assertThat(usual.err()).contains("GPS CNAV subframes", "cnav");
  }
}
