package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Places.data;
import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Ephemeris;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.propagation.analytical.gnss.data.BeidouLegacyNavigationMessage;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;

/** D1 and D2 against real broadcasts, other programs and precise orbits. */
class BeidouIT {
  private static final String DAY = "rinex/v400_dlr_2023.rnx.gz";
  private static final String BOTH = "ubx/f9t_beidou_d1d2_2024.ubx";

  @TempDir Path directory;

  /** The counts are those of the data's own list of sources. */
  @ParameterizedTest
  @CsvSource({
    BOTH + ", 2366, 0",
    "ubx/triband_82min_2026.ubx, 4306, 0",
    "ubx/f9p_japan_2023.ubx, 78, 0",
    "ubx/x20p_2026.ubx, 29, 0",
    "sbf/gps_beidou_2025.sbf, 64, 16"
  })
  void realSubframesVerifyAndGoThroughFieldsToTheSameBits(String name, int subframes, int damaged) {
    Run verdict =
        lnavkit("verify {} --family beidou --strict --json", data(name))
            .exits(damaged == 0 ? 0 : 1);
    assertThat(
            List.of(
                verdict.json().get("subframes").getAsInt(),
                verdict.json().get("damagedSubframes").getAsInt()))
        .containsExactly(subframes, damaged);
    List<String> words = lnavkit("parse {} --family beidou --to words", data(name)).ok().lines();
    Run typed = lnavkit("parse {} --family beidou --to jsonl", data(name));
    assertThat(typed.lines()).filteredOn(line -> line.contains("\"words\"")).hasSize(damaged);
    assertThat(typed.then("generate -").ok().lines()).isEqualTo(words);
    for (String format : List.of("pb", "ubx", "sbf")) {
      assertThat(
              typed.then("generate - --to " + format).then("generate - --family all").ok().lines())
          .as(format)
          .isEqualTo(words);
    }
  }

  @ParameterizedTest
  @CsvSource({
    BOTH + ", 9",
    "ubx/triband_82min_2026.ubx, 23",
    "ubx/f9p_japan_2023.ubx, 8",
    "rtcm/oem729_japan_2022.rtcm3, 21",
    "novatel/oem729_japan_2023.nov, 23"
  })
  void aLogGivesTheRecordsThatConvbinGives(String name, int records) throws IOException {
    List<PlainRinex.Entry> expected = PlainRinex.read(data(name + ".convbin.rnx"), "C");
    List<PlainRinex.Entry> ours =
        PlainRinex.read(lnavkit("parse {} --to rinex", data(name)).ok().out(), "C");
    assertThat(expected).hasSize(records);
    assertThat(ours).hasSize(records);
    assertThat(PlainRinex.unmatched(expected, ours, (entry, field) -> false)).isEmpty();
  }

  /** RTKLIB keeps one record of an epoch, and writes none whose toe is not its toc. */
  @ParameterizedTest
  @ValueSource(strings = {"ubx", "rtcm3"})
  void convbinReadsOurDayBackToItsSource(String format) throws IOException {
    Places.needProgram("convbin");
    lnavkit(
            "generate {} --family beidou --each-record -o {}",
            data(DAY),
            directory.resolve("log." + format))
        .ok();
    Run.program(
            directory,
            "convbin -r {} -ro -EPHALL -v 3.04 -tr 2023/03/12 12:00:00 -n back.rnx {}",
            format,
            "log." + format)
        .ok();
    List<PlainRinex.Entry> source = PlainRinex.read(data(DAY), "C");
    assertThat(source).hasSize(893 + 168);
    assertThat(
            PlainRinex.unmatched(
                source,
                PlainRinex.read(directory.resolve("back.rnx"), "C"),
                (entry, field) -> false))
        .isEmpty();
  }

  @Test
  void aBroadcastFromRecordsEqualsWhatWasSent() {
    Run sent =
        lnavkit(
            "generate {} --family beidou --start 2024-02-02T16:34:14 --duration 12m",
            data(BOTH + ".convbin.rnx"));
    assertThat(
            sent.then("diff - {} --family beidou --rinex-fields --common", data(BOTH)).ok().out())
        .containsPattern("\\d{3} subframes compared, 0 different");
  }

  @Test
  void realAlmanacsLieNearTheEphemeridesAndTheLeapSecondIsThatOfGps() {
    Collected log = Convert.from(data(BOTH)).near(LocalDate.of(2024, 2, 2)).collect();
    // Fourteen minutes do not hold the almanac of C44.
    for (DataSet dataSet :
        log.dataSets().stream().filter(each -> each.satellite().number() != 44).toList()) {
      assertThat(
              log.systemData().stream()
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
          .allMatch(metres -> metres < 30_000);
    }
    assertThat(log.systemData())
        .filteredOn(LeapNotice.class::isInstance)
        .containsOnly(
            new LeapNotice(GnssSystem.BEIDOU, new LeapSecond(LocalDate.of(2016, 12, 31), 18, 18)));
  }

  /**
   * Without the tilt or the 14 s, a satellite would be off by tens of kilometres or more. Without
   * its group delay, the clock of C20 would be off by 20 m.
   */
  @ParameterizedTest
  @CsvSource({"C05, 20, 10", "C06, 4, 3", "C11, 4, 3", "C20, 2, 3"})
  void positionsAgreeWithThePreciseOrbit(String satellite, double metres, double clockMetres) {
    List<String> table =
        lnavkit(
                "ura audit {} {} --sv {} --to csv",
                data("sp3/2020-06-25_esbc.nav.gz"),
                data("sp3/2020-06-25_multi.sp3.gz"),
                satellite)
            .ok()
            .lines();
    List<String> columns = List.of(table.get(0).split(",", -1));
    String[] row = table.get(1).split(",", -1);
    assertThat(Double.parseDouble(row[columns.indexOf("median_distance_m")])).isLessThan(metres);
    assertThat(Double.parseDouble(row[columns.indexOf("clock_rms_m")])).isLessThan(clockMetres);
  }

  @Test
  void orekitPutsTheMeoAndIgsoSatellitesWhereWeDo() throws IOException {
    TimeScales scales = OrekitOrbits.scales();
    Path file = data("ubx/triband_82min_2026.ubx.convbin.rnx");
    RinexNavigation theirs = new RinexNavigationParser(scales).parse(new DataSource(file.toFile()));
    List<DataSet> ours = Convert.from(file).satellites("C").collect().dataSets();
    assertThat(ours).hasSize(23);
    for (DataSet dataSet : ours) {
      GpsTime time = dataSet.toe().plus(3000);
      AbsoluteDate date = scales.getGpsEpoch().shiftedBy((double) time.seconds());
      BeidouLegacyNavigationMessage message =
          theirs.getBeidouLegacyNavigationMessages(dataSet.satellite().toString()).stream()
              .filter(each -> Math.abs(date.durationFrom(each.getDate()) - 3000) < 1)
              .findAny()
              .orElseThrow();

      assertThat(
              Ephemeris.of(dataSet)
                  .position(time)
                  .minus(OrekitOrbits.position(message, scales, date))
                  .length())
          .as("%s", dataSet)
          .isLessThan(0.1);
    }
  }

  @Test
  void aFitFollowsEachKindOfOrbit() {
    Path residuals = directory.resolve("residuals.csv");
    Run fitted =
        lnavkit(
                "fit {} --sv C01,C06,C11 --start 2020-06-25T02:00:14 --duration 4h --ura-index 1"
                    + " --residuals {}",
                data("sp3/2020-06-25_multi.sp3.gz"),
                residuals)
            .ok();
    assertThat(
            Run.program(directory, "cut -d, -f4 residuals.csv").lines().stream()
                .skip(1)
                .map(Double::valueOf))
        .hasSize(6)
        .allMatch(metres -> metres < 0.25);
    fitted.then("generate - --family beidou").then("verify - --strict").ok();
  }

  @Test
  void releasedCallsLeaveItOutAndSayHowToGetIt() {
    Run usual = lnavkit("parse {} --to words", data("ubx/f9p_japan_2023.ubx")).ok();
    assertThat(usual.lines()).hasSize(78).noneMatch(line -> line.startsWith("C"));
    assertThat(usual.err()).contains("78 BeiDou subframes", "--family beidou");
    assertThat(lnavkit("parse {} --to words --sv C06", data("ubx/f9p_japan_2023.ubx")).ok().lines())
        .isNotEmpty()
        .allMatch(line -> line.matches("C06 \\d+ \\d+ D1(-B2I)? .*"));
    assertThat(lnavkit("generate {} --family navic", Places.MIXED).ok().lines()).hasSize(70);
    assertThat(lnavkit("parse {} --family beidu", data(BOTH)).exits(2).err())
        .contains("Did you mean beidou?");
  }

  @ParameterizedTest
  @CsvSource({"C03, bits, 1300", "C03, bin, 1300", "C08, bits, 130"})
  void bitsAreFoundInTheOtherPolarity(String satellite, String format, int subframes) {
    Path clean = directory.resolve("clean.words");
    lnavkit("generate {} -o {}", Places.BEIDOU, clean).ok();
    assertThat(
            lnavkit("generate {} --sv {} --fault invert --to " + format, Places.BEIDOU, satellite)
                .then("diff - {} --sv {}", clean, satellite)
                .ok()
                .out())
        .contains(subframes + " subframes compared, 0 different");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flip:bits=75,at=+30s | 1 | PARITY",
        "preamble:at=+30s | 1 | PREAMBLE",
        "tow:offset=6,at=+30s | 1 | TIME_TAG",
        "set:field=week,raw=1000,at=+30s | 1 | WEEK_MISMATCH",
        "set:field=page,raw=9,subframe=5,page=3 | 1 | PAGE_ORDER",
        "set:field=m0,raw=5,from=+60s | 1 | DATA_CHANGED",
        "set:field=af0,raw=5,from=+60s | 1 | DATA_CHANGED",
        "health:value=1 | 0 | UNHEALTHY",
        "ura:index=15 | 0 | NO_ACCURACY"
      })
  void aFaultIsFoundInBothFormats(String fault, int status, String code) {
    Run verdict =
        lnavkit("generate {} --fault {}", Places.BEIDOU, fault)
            .then("verify - --json")
            .exits(status);
    assertThat(verdict.list("findings"))
        .filteredOn(finding -> finding.get("code").getAsString().equals(code))
        .extracting(finding -> finding.get("sv").getAsString())
        .contains("C03", "C08");
  }

  @Test
  void oneFlipInEachBlockIsRepaired() {
    assertThat(
            lnavkit("generate {} --fault symbols:bits=20+75+76+299,subframe=1", Places.BEIDOU)
                .then("parse - --repair --to words")
                .ok()
                .lines())
        .isEqualTo(lnavkit("generate {}", Places.BEIDOU).lines());
  }

  @Test
  void eventsAndAMoveKeepRealRecordsLegal() {
    Run sent =
        lnavkit(
                "generate {} --sv C01,C06,C20 --move-to 2026-12-19 --start 2026-12-19T10:50:14"
                    + " --duration 20m --event at=+100s,uraIndex=9 --event at=+570s,upload",
                data(DAY))
            .ok();
    sent.then("verify - --strict").ok();
    assertThat(sent.then("ura history - --to csv --sv C01").lines())
        .endsWith("C01,2026-12-19T10:52:14,2026-12-19T11:10:14,9,128,192,,,0,,healthy");
  }
}
