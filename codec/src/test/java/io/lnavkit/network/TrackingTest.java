package io.lnavkit.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.gnss.Satellite;
import io.lnavkit.orbit.Vector;
import io.lnavkit.ura.Covariance;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.SigmaTable;
import io.lnavkit.ura.Sigmas;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackingTest {
  private static final double N = 7.2921151467e-5;
  private static final double SIX_HOURS = 21_600;
  private static final Prediction OF_SIX =
      Tracking.wadRnss().predict(Networks.SIX, Assertions::fail);
  private static final Prediction OF_EIGHTEEN =
      Tracking.wadRnss().predict(Networks.EIGHTEEN, Assertions::fail);

  private static double[] array(Sigmas sigmas) {
    return new double[] {
      sigmas.radialMetres(), sigmas.alongMetres(), sigmas.crossMetres(), sigmas.clockMetres()
    };
  }

  /**
   * The values are those of another program, which a square-root filter with finite differences
   * confirms.
   */
  @ParameterizedTest
  @CsvSource({
    "18, K01, 0.803 0.423 0.271 0.815, 2.941 4.578 0.804 3.529",
    "18, K02, 0.746 0.365 0.251 0.742, 2.876 4.353 0.788 3.396",
    "18, K04, 0.735 0.404 0.343 0.743, 2.676 4.663 0.779 3.420",
    "18, K05, 0.681 0.324 0.287 0.681, 2.895 3.821 0.864 3.339",
    "6, K01, 2.344 3.871 2.426 2.612, 3.643 10.411 2.497 5.709",
    "6, K02, 1.990 2.675 2.047 2.008, 3.618 9.037 2.133 4.968",
    "6, K04, 3.314 7.069 1.618 3.391, 3.458 15.544 1.876 6.858",
    "6, K05, 2.217 2.694 1.872 2.261, 3.796 8.824 2.057 5.331"
  })
  void givesTheReferenceSigmas(int stations, String satellite, String first, String last) {
    SigmaSeries series = (stations == 6 ? OF_SIX : OF_EIGHTEEN).sigmas(Satellite.parse(satellite));
    Map.of(0, first, 360, last)
        .forEach(
            (minutes, expected) ->
                assertThat(array(series.at(minutes)))
                    .containsExactly(
                        Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                        within(0.0006)));
  }

  @Test
  void givesTheReferenceCountsCorrelationsAndPosition() {
    assertThat(List.of(OF_SIX.rangeCount(), OF_EIGHTEEN.rangeCount()))
        .containsExactly(3663L, 10_600L);
    SortedMap<Double, Covariance> k02 = OF_EIGHTEEN.covariances(Satellite.parse("K02"));
    assertThat(k02.get(0.0).correlation(0, 3)).isCloseTo(0.9987, within(5e-5));
    assertThat(k02.get(360.0).correlation(0, 3)).isCloseTo(0.5213, within(5e-5));
    assertThat(
            Tracking.wadRnss()
                .tracks()
                .get(4)
                .position(0)
                .minus(new Vector(-29_228_524, 30_409_945, 4_019_289))
                .length())
        .isLessThan(1);
  }

  @Test
  void anUnobservedClockAndOrbitGrowAsTheClosedFormsSay() {
    Noise noise = Noise.DEFAULT;
    for (Noise.Term term : EnumSet.range(Noise.Term.FIRST_POSITION, Noise.Term.FIRST_ZENITH)) {
      noise = noise.with(term, 0);
    }
    Filter filter = new Filter(Tracking.wadRnss().tracks(), 1, noise);
    for (int time = 0; time < SIX_HOURS; time += 900) {
      filter.propagate(time, 900);
    }
    RealMatrix errors = filter.errors(1, SIX_HOURS);
    assertThat(errors.getEntry(3, 3))
        .isCloseTo(1e-5 * SIX_HOURS + 1.5e-12 * Math.pow(SIX_HOURS, 3) / 3, within(1e-9));
    assertThat(
            Math.sqrt(
                errors.getEntry(2, 2)
                    / (1.9e-13
                        * (SIX_HOURS / 2 - Math.sin(2 * N * SIX_HOURS) / (4 * N))
                        / (N * N))))
        .isCloseTo(1, within(0.001));
  }

  @Test
  void aVelocityErrorOfAGeoGrowsAsClohessyAndWiltshireSay() {
    Track geo = Tracking.wadRnss().tracks().get(1);
    RealMatrix carried = MatrixUtils.createRealIdentityMatrix(8);
    for (int time = 0; time < SIX_HOURS; time += 900) {
      carried = geo.transition(8, time, 900).multiply(carried);
    }
    RealMatrix response =
        geo.axes(SIX_HOURS)
            .multiply(carried.getSubMatrix(0, 2, 3, 5))
            .multiplyTransposed(geo.axes(0))
            .scalarMultiply(0.001);
    assertThat(response.getColumn(1))
        .containsExactly(new double[] {27.545, -9.947, 0}, within(0.001));
    assertThat(response.getColumn(2)).containsExactly(new double[] {0, 0, 13.713}, within(0.001));
  }

  @Test
  void appendingAStationNeverRaisesASigma() {
    double[] before = {};
    for (int count = 1; count <= 18; count++) {
      Prediction prediction =
          Tracking.wadRnss().predict(Networks.EIGHTEEN.subList(0, count), message -> {});
      double[] now =
          prediction.satellites().stream()
              .flatMap(satellite -> prediction.covariances(satellite).values().stream())
              .flatMapToDouble(covariance -> Arrays.stream(array(covariance.sigmas())))
              .toArray();
      assertThat(now).hasSize(7 * 25 * 4);
      for (int i = 0; i < before.length; i++) {
        assertThat(now[i]).as("%d stations", count).isLessThanOrEqualTo(before[i] * (1 + 1e-6));
      }
      before = now;
    }
  }

  @Test
  void aCalibrationFindsTheNoiseThatMadeItsSigmas() {
    Tracking usual =
        Tracking.wadRnss()
            .withTimes(Duration.ofHours(12), Duration.ofHours(1), Duration.ofHours(6));
    Noise truth =
        Noise.DEFAULT
            .with(Noise.Term.RANGE, 0.3)
            .with(Noise.Term.ACCELERATION, 4e-12)
            .with(Noise.Term.CLOCK_RATE, 2e-11);
    SigmaSeries made =
        usual
            .withNoise(truth)
            .predict(Networks.SIX, Assertions::fail)
            .sigmas(Satellite.parse("K02"));
    List<Noise.Term> terms =
        List.of(Noise.Term.RANGE, Noise.Term.ACCELERATION, Noise.Term.CLOCK_RATE);
    Calibration fit =
        Calibration.of(
            usual,
            Networks.SIX,
            new SigmaTable("made", Map.of("K02", made)),
            terms,
            Assertions::fail,
            done -> {});
    terms.forEach(
        term ->
            assertThat(fit.noise().get(term) / truth.get(term))
                .as("%s", term)
                .isCloseTo(1, within(0.02)));
    assertThat(fit.residuals())
        .hasSize(7 * 4)
        .allMatch(residual -> Math.abs(residual.ratio() - 1) < 0.005);
  }

  /**
   * Radial, horizontal and clock sigmas at 360 minutes, from a second program with whole matrices
   * and batch updates.
   */
  @Test
  void solarPressureStatesGiveAnotherProgramsSigmas() {
    Sigmas sigmas =
        Tracking.wadRnss()
            .withNoise(Noise.WITH_SOLAR_PRESSURE)
            .predict(Networks.SIX, Assertions::fail)
            .sigmas(Satellite.parse("K05"))
            .at(360);
    assertThat(
            new double[] {sigmas.radialMetres(), sigmas.horizontalMetres(), sigmas.clockMetres()})
        .containsExactly(new double[] {11.644, 20.533, 10.946}, within(0.002));
  }
}
