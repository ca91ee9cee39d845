package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.job.Generate;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Orbits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I/NAV and GLONASS against real broadcasts, other programs and precise orbits. */
class GalileoGlonassIT {
  private static final String DAY = "rinex/v400_dlr_2023.rnx.gz";
  private static final String F9P = "ubx/f9p_japan_2023.ubx";
  private static final String HOUR = "ubx/galileo_inav_2025-08-21.ubx.gz";
  private static final String BOTH = " --family inav,glonass";
  private static final Path SCENARIO = Places.GALILEO_GLONASS;

  @TempDir Path directory;

  /**
   * Galileo's data source names the receiver's bands, and GLONASS's frame time is when it was
   * heard.
   */
  private static boolean isOfTheReceiver(PlainRinex.Entry entry, int field) {
    return field == (entry.sv().startsWith("E") ? 20 : 2);
  }

  /** The counts are those of the data's own list of sources. */
  @ParameterizedTest
  @CsvSource({
    F9P + ", 540, 0",
    "ubx/triband_galileo_2026.ubx.gz, 10270, 0",
    HOUR + ", 35578, 0",
    "ubx/x20p_2026.ubx, 67, 0",
    "sbf/galileo_15min_2025.sbf.gz, 9773, 374",
    "sbf/x5_one_of_each.sbf, 2, 0"
  })
  void realMessagesVerifyAndGoThroughFieldsToTheSameBits(String name, int subframes, int damaged) {
    Run verdict = lnavkit("verify {} --json" + BOTH, data(name)).exits(damaged == 0 ? 0 : 1);
    assertThat(
            List.of(
                verdict.json().get("subframes").getAsInt(),
                verdict.json().get("damagedSubframes").getAsInt()))
        .containsExactly(subframes, damaged);
    assertThat(verdict.list("findings"))
        .extracting(finding -> finding.get("code").getAsString())
        .isSubsetOf("CRC", "TAIL_BITS", "UNEXPECTED_VALUE", "UNHEALTHY");
    assertThat(verdict.json().get("warnings").getAsInt()).isZero();
    List<String> words = lnavkit("parse {} --to words" + BOTH, data(name)).ok().lines();
    Run typed = lnavkit("parse {} --to jsonl" + BOTH, data(name));
    assertThat(typed.lines()).filteredOn(line -> line.contains("\"words\"")).hasSize(damaged);
    Run packed = typed.then("generate - --to pb");
    assertThat(packed.then("generate -").ok().lines()).isEqualTo(words);
    assertThat(
            packed
                .then("generate - --to " + name.substring(0, 3))
                .then("generate - --family all")
                .ok()
                .lines())
        .isEqualTo(words);
  }

  /** The log of that hour names each page's time, and the UBX file that was made of it does not. */
  @Test
  void pagesWithoutATimeGetThatOfThePublishersLog() throws IOException {
    Set<String> expected;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(data("text/galileo_inav_2025-08-21.txt.gz")))) {
      expected =
          new String(in.readAllBytes(), US_ASCII)
              .lines()
              .map(line -> line.strip().split("\\s+", -1))
              .map(
                  cells ->
                      "E%02d %s %d %s %d"
                          .formatted(
                              Integer.parseInt(cells[2]),
                              cells[0],
                              (int) Double.parseDouble(cells[1]) - 2,
                              cells[3].equals("0") ? "E1-B" : "E5b",
                              Integer.parseInt(cells[5].substring(0, 2), 16)))
              .collect(Collectors.toSet());
    }
    assertThat(
            Convert.from(data(HOUR)).collect().subframes().stream()
                .map(
                    timed ->
                        "%s %d %d %s %d"
                            .formatted(
                                timed.satellite(),
                                timed.week(),
                                timed.secondOfWeek(),
                                timed.subframe().family(),
                                timed.subframe().id()))
                .filter(page -> !expected.contains(page)))
        .isEmpty();
    assertThat(expected).hasSize(35_578);
  }

  @ParameterizedTest
  @CsvSource({
    F9P + ", R, 9",
    "ubx/triband_galileo_2026.ubx.gz, E, 50",
    HOUR + ", E, 55",
    "sbf/galileo_15min_2025.sbf.gz, E, 18",
    "rtcm/gmsd_2012.rtcm3, R, 16",
    "rtcm/gpsd_rtcm32.rtcm3, ER, 33",
    "rtcm/oem729_japan_2022.rtcm3, ER, 18",
    "novatel/oem729_japan_2023.nov, ER, 16"
  })
  void aLogGivesTheRecordsThatConvbinGivesAndNoOthers(String name, String systems, int records)
      throws IOException {
    List<PlainRinex.Entry> expected =
        PlainRinex.read(data(name.replace(".gz", "") + ".convbin.rnx"), systems);
    List<PlainRinex.Entry> ours =
        PlainRinex.read(lnavkit("parse {} --to rinex", data(name)).ok().out(), systems);
    assertThat(expected).hasSize(records);
    assertThat(PlainRinex.unmatched(expected, ours, GalileoGlonassIT::isOfTheReceiver)).isEmpty();
    assertThat(PlainRinex.unmatched(ours, expected, GalileoGlonassIT::isOfTheReceiver)).isEmpty();
  }

  /** CSSRlib joined the word 5 of the data set before in nine of them. */
  @Test
  void noStaleWord5IsJoined() {
    Run diff =
        lnavkit(
                "diff {} {} --family inav --common",
                data(HOUR),
                data("words/lnav_2025-08-21.cssrlib.nav"))
            .exits(1);
    assertThat(diff.out())
        .containsPattern("By field: bgdE5a \\d, tgd \\d\n54 data sets compared, 9 different");
  }

  @Test
  void wordsOfBothBandsMakeOneDataSet() {
    List<String> e1 = lnavkit("generate {} --sv E11 --duration 30s", SCENARIO).ok().lines();
    List<String> e5b =
        lnavkit("generate {} --sv E11 --duration 30s --signal E5b", SCENARIO).ok().lines();
    // Words 2 and 4 from E1-B, and words 1, 3 and 5 from E5b.
    String mixed =
        String.join("\n", e5b.get(0), e1.get(0), e5b.get(1), e1.get(1), e5b.get(2)) + "\n";
    assertThat(
            Run.piped(mixed.getBytes(US_ASCII), "diff - {} --common --json", SCENARIO)
                .ok()
                .json()
                .get("compared")
                .getAsInt())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"ubx, E1-B", "ubx, E5b", "rtcm3, E1-B"})
  void convbinReadsOurDayBackToItsSource(String format, String band) throws IOException {
    Places.needProgram("convbin");
    lnavkit(
            "generate {} --each-record --signal {} -o {}" + BOTH,
            data(DAY),
            band,
            directory.resolve("log." + format))
        .ok();
    Run.program(
            directory,
            "convbin -r {} -ro -EPHALL -v 3.04 -tr 2023/03/12 12:00:00 -n back.rnx {}",
            format,
            "log." + format)
        .ok();
    List<PlainRinex.Entry> source = PlainRinex.read(data(DAY), "ER");
    List<PlainRinex.Entry> back = PlainRinex.read(directory.resolve("back.rnx"), "ER");
    assertThat(source).hasSize(2943 + 1240);
    assertThat(PlainRinex.unmatched(source, back, GalileoGlonassIT::isOfTheReceiver)).isEmpty();
    assertThat(PlainRinex.unmatched(back, source, GalileoGlonassIT::isOfTheReceiver)).isEmpty();
  }

  @Test
  void rinexKeepsMinusZeroAndTheFourthLine() {
    assertThat(
            lnavkit("parse {} --sv R01 --to rinex", data("sp3/2020-06-25_esbc.nav.gz")).ok().out())
        .contains("-2.885726074219E+03 2.795855522156E+00-0.000000000000E+00");
    assertThat(
            lnavkit("generate {} --sv R01 --each-record", data(DAY))
                .then("parse - --to rinex4")
                .ok()
                .out())
        .contains(
            "     1.790000000000E+02 8.381903171539E-09 2.000000000000E+00 0.000000000000E+00");
  }

  @Test
  void aBroadcastFromRecordsEqualsWhatWasSent() {
    assertThat(
            lnavkit(
                    "generate {} --family inav --start 2025-08-21T07:02:00 --duration 5m",
                    data(HOUR.replace(".gz", ".convbin.rnx")))
                .then("diff - {} --family inav --rinex-fields --common", data(HOUR))
                .ok()
                .out())
        .containsPattern("\\d{3} subframes compared, 0 different");
  }

  /**
   * Convbin's velocities went through single precision, so they are equal only as the integers that
   * were sent.
   */
  @Test
  void septentriosDecodedBlocksGiveConvbinsGlonassRecords() {
    assertThat(
            lnavkit(
                    "diff {} {} --family glonass",
                    data("sbf/gps_beidou_2025.sbf"),
                    data("sbf/gps_beidou_2025.sbf.convbin.rnx"))
                .ok()
                .out())
        .contains("10 data sets compared, 0 different");
  }

  private static List<Double> distances(List<DataSet> dataSets, List<SystemData> items) {
    return dataSets.stream()
        .flatMap(
            dataSet ->
                items.stream()
                    .filter(
                        item ->
                            item instanceof Almanac almanac
                                && almanac.satellite().equals(dataSet.satellite()))
                    .map(
                        item ->
                            Almanacs.ephemeris((Almanac) item)
                                .position(dataSet.toe())
                                .minus(Orbits.position(dataSet, dataSet.toe()))
                                .length()))
        .toList();
  }

  @Test
  void realAlmanacsLieNearTheEphemerides() {
    Collected galileo = Convert.from(data(HOUR)).collect();
    assertThat(distances(galileo.dataSets(), galileo.systemData()))
        .hasSizeGreaterThan(100)
        .allMatch(metres -> metres < 15_000);
    // The log starts with the almanac of R19. Its day is in the string 5 before, which says the
    // same as the one after.
    Collected glonass = Convert.from(data(F9P)).satellites("R19").collect();
    List<TimedSubframe> strings = glonass.subframes();
    Signal.PageReader reader = Signals.of(GnssSystem.GLONASS).pageReader(OrbitClasses.DEFAULT);
    List<SystemData> found = new ArrayList<>();
    strings.stream()
        .filter(timed -> timed.subframe().id() == 5)
        .limit(1)
        .forEach(timed -> reader.read(timed.subframe(), timed.start().plus(-30), found::add));
    strings.stream()
        .filter(timed -> timed.signal().equals(strings.get(0).signal()))
        .forEach(timed -> reader.read(timed.subframe(), timed.start(), found::add));
    assertThat(distances(glonass.dataSets(), found))
        .isNotEmpty()
        .allMatch(metres -> metres < 15_000);
  }

  @Test
  void ourAlmanacsOfGlonassStayNearTheRecordsOfTheWholeDay() {
    List<SystemData> almanacs =
        Generate.from(data(DAY))
            .satellites("R01")
            .start(GpsTime.parse("2023-03-12T10:00:18"))
            .duration(Duration.ofMinutes(3))
            .collect()
            .systemData();
    assertThat(distances(Convert.from(data(DAY)).satellites("R").collect().dataSets(), almanacs))
        .hasSizeGreaterThan(1100)
        .allMatch(metres -> metres < 15_000);
  }

  /**
   * A wrong width, sign or step in the reduced word would miss by far more. Its epoch is the first
   * page of its frame.
   */
  @Test
  void realReducedEphemeridesLieNearTheFullOnes() {
    Collected log = Convert.from(data(F9P)).satellites("E05", "E09", "E24").collect();
    assertThat(log.subframes())
        .filteredOn(timed -> timed.subframe().id() == 16)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            timed -> {
              Subframe word = timed.subframe();
              GpsTime epoch = timed.start().floor(30).plus(1);
              double perigee = Math.atan2(word.value("eyRed"), word.value("exRed"));
              Ephemeris reduced =
                  Ephemeris.zero(epoch)
                      .with(Parameter.SQRT_A, Math.sqrt(29_600_000 + word.value("deltaAred")))
                      .with(Parameter.E, Math.hypot(word.value("exRed"), word.value("eyRed")))
                      .with(Parameter.I0, Math.toRadians(56) + Math.PI * word.value("deltaIRed"))
                      .with(Parameter.OMEGA0, Math.PI * word.value("omega0Red"))
                      .with(Parameter.OMEGA, perigee)
                      .with(Parameter.M0, Math.PI * word.value("lambda0Red") - perigee);
              DataSet full =
                  log.dataSets().stream()
                      .filter(each -> each.satellite().equals(timed.satellite()))
                      .findAny()
                      .orElseThrow();
              assertThat(reduced.position(epoch).minus(Orbits.position(full, epoch)).length())
                  .isLessThan(500);
              assertThat(word.value("af0Red"))
                  .isCloseTo(Orbits.clockSeconds(full, epoch), within(1e-6));
            });
  }

  /** The distances hold the antenna's offset: about 0.8 m for Galileo, and 2.3 m for GLONASS. */
  @Test
  void oneAuditComparesEverySystemWithThePreciseOrbits() {
    Run audit =
        lnavkit(
                "ura audit {} {} --json",
                data("sp3/2020-06-25_esbc.nav.gz"),
                data("sp3/2020-06-25_multi.sp3.gz"))
            .ok();
    Map<String, JsonObject> systems =
        audit.list("systems").stream()
            .collect(Collectors.toMap(row -> row.get("system").getAsString(), row -> row));
    assertThat(systems.get("galileo").get("medianDistanceMetres").getAsDouble()).isLessThan(1.2);
    assertThat(systems.get("galileo").get("clockRmsMetres").getAsDouble()).isLessThan(0.3);
    assertThat(systems.get("glonass").get("medianDistanceMetres").getAsDouble()).isLessThan(3.5);
    assertThat(systems.get("glonass").get("clockRmsMetres").getAsDouble()).isLessThan(3);
    assertThat(audit.list("comparison"))
        .extracting(row -> row.get("figure").getAsString() + " " + row.get("medianMetres"))
        .containsExactly("URA 2.4", "URA 3.4", "URA 2.4", "SISA 3.12", "F_T null");
    assertThat(audit.json().getAsJsonObject("promises").keySet())
        .containsExactly("URA", "SISA", "F_T");
  }

  @Test
  void aHistoryShowsMetresAndWithPreciseOrbitsTheRealError() {
    assertThat(lnavkit("ura history {} --sv G01,E01,R01", data(DAY)).ok().out())
        .containsPattern("galileo +SISA +3.120")
        .containsPattern("glonass +F_T +2.500")
        .contains("F_T: A prediction");
    List<String> rows =
        lnavkit(
                "ura history {} --precise {} --sv E01 --to csv",
                data("sp3/2020-06-25_esbc.nav.gz"),
                data("sp3/2020-06-25_multi.sp3.gz"))
            .ok()
            .lines();
    assertThat(rows.get(0)).endsWith("health,error_rms_m,error_max_m,alert,health_text");
    assertThat(rows.get(1)).matches("E01,.*,107,3.12,3.12,.*,0\\.\\d+,[01]\\.\\d+,,healthy");
  }
}
