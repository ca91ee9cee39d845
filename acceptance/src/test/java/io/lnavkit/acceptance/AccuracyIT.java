package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.files.Input;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Convert;
import io.lnavkit.message.Accuracy;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.UraModel;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The accuracy that a data set gives, and that which is computed for one. The bounds are worked out
 * here from the specifications' tables.
 */
class AccuracyIT extends Shell {
  private static final String G = "generate $C/cb-gps-qzss.json --family cnav --sv G05";
  private static final String DAY = "$D/rinex/v400_dlr_2023.rnx.gz";

  /** IS-GPS-200N 30.3.3.2.4, for the indices -15 to 0. */
  private static final double[] BOUNDS = {
    0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.11, 0.15, 0.21, 0.30, 0.43, 0.60, 0.85, 1.20, 1.70, 2.40
  };

  @ParameterizedTest
  @CsvSource({
    "G05, lnav, 2, URA, 4.85",
    "C08, beidou, 3, URA, 6.85",
    "E11, inav, 107, SISA, 3.12",
    "R10, glonass, 2, F_T, 2.5"
  })
  void everyFamilyGivesItsBoundInMetres(
      String sv, String family, int index, String name, double metres) {
    DataSet dataSet =
        dataSets(
                "generate $C/n-four.json --sv "
                    + sv
                    + " --family "
                    + family
                    + " --ura-index "
                    + index)
            .get(0);
    Accuracy accuracy = dataSet.accuracy();
    assertThat(accuracy.name()).isEqualTo(name);
    assertThat(accuracy.indices()).containsExactly(index);
    assertThat(accuracy.boundMetres(dataSet.toe(), 30)).hasValue(metres);
    assertThat(accuracy.toleranceMetres(dataSet.toe(), 30)).hasValue(4.42 * metres);
    assertThatThrownBy(() -> accuracy.boundMetres(dataSet.toe(), 91))
        .hasMessageContaining("0 to 90");
  }

  @ParameterizedTest
  @CsvSource({
    "G05, lnav, 15",
    "G05, cnav, -16",
    "E11, inav, 255",
    "E11, inav, 200",
    "R10, glonass, 15"
  })
  void anIndexThatPredictsNothingHasNoBound(String sv, String family, int index) {
    DataSet dataSet =
        dataSets(
                "generate $C/n-four.json --sv "
                    + sv
                    + " --family "
                    + family
                    + " --ura-index "
                    + index)
            .get(0);
    assertThat(dataSet.accuracy().boundMetres(dataSet.toe(), 0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ura-index -2",
        "--event at=+0s,uraIndex=-2",
        "--fault ura:index=-2",
        "--sigmas $C/cb-growth.csv --update-period 1h --min-index -2"
      })
  void cnavTakesIndicesBelowZeroAndItsBoundFallsTowardsTheZenith(String flags) {
    DataSet dataSet = dataSets(G + " " + flags).get(0);
    GpsTime top = dataSet.predicted().orElseThrow();
    assertThat(dataSet.accuracy().indices()).startsWith(-2, -2);
    assertThat(dataSet.accuracy().boundMetres(top, 90).orElseThrow()).isCloseTo(1.2, within(1e-9));
    assertThat(dataSet.accuracy().boundMetres(top, 60).orElseThrow())
        .isCloseTo(Math.hypot(0.6, 1.2), within(1e-9));
  }

  @Test
  void otherFamiliesRefuseAnIndexBelowZero() {
    assertThat(run("generate $C/n-four.json --ura-index -2").exits(2).err())
        .contains("-2, outside 0 to 15");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate "
            + DAY
            + " --family cnav --sv J02,G04 --start 2023-03-12T10:00:00 --duration 1h --sigmas"
            + " $C/cb-growth.csv",
        "generate $C/cb-gps-qzss.json --family cnav --sigmas $C/cb-growth.csv",
        "generate $C/cb-gps-qzss.json --family cnav --event at=+10m,sigmas=$C/cb-growth.csv"
      })
  void theBoundFromTheTopThatIsSentCoversTheSigmasAndNoLowerOneDoes(String command)
      throws IOException {
    SigmaSeries series;
    try (Input input = Input.open(file("$C/cb-growth.csv"))) {
      series = input.sigmas(message -> {}).of(Satellite.parse("G05"));
    }
    List<DataSet> computed =
        dataSets(command + " --update-period 1h").stream()
            .filter(each -> each.raw(Parameter.URA_NED0) < 0)
            .toList();
    assertThat(computed).hasSizeGreaterThan(1);
    for (DataSet dataSet : computed) {
      long age = dataSet.firstFrame().secondsSince(dataSet.predicted().orElseThrow());
      double rate = Math.pow(2, -14 - dataSet.raw(Parameter.URA_NED1));
      double needed =
          IntStream.rangeClosed(0, 3600)
              .mapToDouble(
                  t ->
                      Math.hypot(
                              series.at(t / 60.0).radialMetres(), series.at(t / 60.0).clockMetres())
                          - rate * (age + t))
              .max()
              .orElseThrow();
      int index = (int) dataSet.raw(Parameter.URA_NED0) + 15;
      assertThat(needed)
          .as("%s", dataSet)
          .isLessThanOrEqualTo(BOUNDS[index])
          .isGreaterThan(index == 0 ? -1e9 : BOUNDS[index - 1]);
    }
  }

  @Test
  void qzssSendsTopAtToe() {
    assertThat(dataSets(G.replace("G05", "J02") + " --duration 2h"))
        .isNotEmpty()
        .allMatch(each -> each.predicted().orElseThrow().equals(each.toe()));
  }

  @Test
  void theBoundOfQzssIsLessBeforeTop() {
    DataSet record =
        Schedule.of(Convert.from(file(DAY)).families("cnav").collect().dataSets(), message -> {})
            .onAir(Satellite.parse("J02"), GpsTime.parse("2023-03-12T10:15:00"))
            .orElseThrow();
    GpsTime top = record.predicted().orElseThrow();
    assertThat(record.accuracy().boundMetres(top, 0).orElseThrow()).isCloseTo(0.863, within(0.001));
    assertThat(record.accuracy().boundMetres(top.plus(-3600), 0).orElseThrow())
        .isCloseTo(0.65, within(0.005));
  }

  @Test
  void aVarianceThatIsStraightBetweenRowsIsCoveredBetweenThem() throws IOException {
    try (Input input = Input.open(file("$C/cb-correlated.csv"))) {
      SigmaSeries series = input.sigmas(message -> {}).of(Satellite.parse("G05"));
      CnavUra ura = CnavUra.of(series, UraModel.GPS, 0, Duration.ofMinutes(240));
      assertThat(ura.boundMetres(3600, 90)).isGreaterThan(0.42);
      for (int minutes = 0; minutes <= 240; minutes++) {
        assertThat(ura.boundMetres(60 * minutes, 90))
            .isGreaterThanOrEqualTo(
                Math.hypot(series.at(minutes).radialMetres(), series.at(minutes).clockMetres()));
      }
    }
  }

  @Test
  void uraEdCoversTheHorizontalErrorOfACovariance() {
    assertThat(
            run("ura compute --family cnav --system gps --covariance"
                    + " 9,0,0,0,0,4,0,0,0,0,4,0,0,0,0,1")
                .ok()
                .out())
        .contains("URA_ED -4");
  }

  @Test
  void theLeastMeanIsExactBeyondTheKnee() throws IOException {
    try (Input input = Input.open(file("$C/cb-long.csv"))) {
      CnavUra ura =
          CnavUra.of(
              input.sigmas(message -> {}).of(Satellite.parse("G05")),
              UraModel.GPS,
              0,
              Duration.ofHours(36));
      assertThat(List.of(ura.ned0(), ura.ned1(), ura.ned2())).containsExactly(-1, 1, 1);
    }
  }

  /** At the zenith, 4500 s after top, the tolerance is 4.42 x (0.15 m + 4500 / 2^21 m). */
  @Test
  void eachUserIsHeldToThatUsersOwnTolerance() {
    String wide = G + " --sigmas $C/cb-wide.csv";
    assertThat(
            run(wide + " --duration 2h --to rinex4 | ura audit - $C/cb-radial.sp3 --family cnav")
                .out())
        .doesNotContain("no error exceeds")
        .contains(" 0.672 ");
    assertThat(run(wide + " --event at=+5m,clockStepSeconds=1e-7").exits(2).err())
        .contains("clock step of 30.0 m");
    long af0 = dataSets(wide).get(0).raw(Parameter.AF0) + Math.round(Math.scalb(1e-7, 35));
    assertThat(
            run(wide
                    + " --event at=+288s,upload --fault set:field=af0,raw="
                    + af0
                    + ",from=+288s | verify -")
                .out())
        .contains("ORBIT_JUMP");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--sv E11 --fault ura:index=15; true",
        "--sv E11 --ura-index 15; true",
        "--event at=+40s,uraIndex=3; true",
        "--sv G05 --event at=+40s,uraIndex=3; false",
        "--sv G05 --fault ura:index=15; false"
      })
  void aSmallSisaIsWarnedOfJustWhereOneIsSent(String flags, boolean warned) {
    assertThat(run("generate $C/n-four.json " + flags).ok().err().contains("is not the URA index"))
        .isEqualTo(warned);
  }

  @Test
  void aFaultNamesEachSatelliteThatItDoesNotStrike() {
    assertThat(run("generate $E/outage.json --fault flip:bits=75,sv=G05+G21,at=+30s").ok().err())
        .contains("no subframe of G21")
        .doesNotContain("of G05");
    assertThat(run("generate $C/n-four.json --fault alert:sv=G05+E11").ok().err())
        .contains("no subframe of E11");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ura index --family beidou --index 3",
        "ura compute --system navic --radial 4 --horizontal 8 --clock 4"
      })
  void aSystemThatStatesNoToleranceIsNotSaidToPromiseOne(String line) {
    assertThat(run(line).ok().out())
        .contains("states no tolerance, and lnavkit's own is 30.28 m")
        .doesNotContain("integrity flag");
    assertThat(run(line + " --json").json().get("enhancedToleranceMetres").isJsonNull()).isTrue();
  }

  /**
   * Real data sets of QZSS are on air before their top. The levels are those of release 2c57845.
   */
  @Test
  void protectionLevelsTakeNoLessThanTheBoundAtTop() {
    assertThat(
            run("ura protect $D/rinex/v400_dlr_2023.rnx.gz --family cnav --sv G,J --at 35,135"
                    + " --start 2023-03-12T10:00:00 --duration 1m --step 1m --to csv")
                .ok()
                .out())
        .contains(",11,13.538,6.441,");
  }
}
