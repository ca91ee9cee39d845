package io.lnavkit.ura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CnavUraTest {
  private static final UraModel MODEL = new UraModel(1 / 6.0);

  /** IS-GPS-200N 30.3.3.1.1.4. */
  @ParameterizedTest
  @CsvSource({
    "0, -15",
    "0.01, -15",
    "0.011, -14",
    "0.21, -7",
    "0.43, -5",
    "1.7, -1",
    "1.71, 0",
    "2.4, 0",
    "13.65, 5",
    "6144, 14",
    "6144.1, 15"
  })
  void anIndexCoversItsUpperBound(double metres, int index) {
    assertThat(CnavUra.indexFor(metres)).isEqualTo(index);
  }

  /** 30.3.3.2.4: 2.4 + 100000 / 2^16 + 6400^2 / 2^29. */
  @Test
  void theBoundGrowsFasterAfterTwentySixHours() {
    CnavUra ura = new CnavUra(2, 0, 2, 1);
    assertThat(ura.nedMetres(100_000)).isCloseTo(4.002173, within(1e-6));
    assertThat(ura.boundMetres(0, 60)).isCloseTo(Math.hypot(4.85 / 2, 2.4), within(1e-9));
  }

  /** 0.6 m and 0.11 m an hour lie just under index -4 and 2^-15 m/s. */
  @Test
  void aSlowClockIsCoveredByTheRateAndNotByALargerIndex() {
    SigmaSeries series =
        SigmaSeries.of(
            Map.of(0.0, Sigmas.ofHorizontal(0, 6, 0.59), 1440.0, Sigmas.ofHorizontal(0, 6, 3.2)));
    assertThat(CnavUra.of(series, MODEL, 0, Duration.ofDays(1)))
        .isEqualTo(new CnavUra(-2, -4, 1, 7));
  }

  @Property(seed = "1", tries = 200)
  void theBoundCoversEveryTimeAndElevationAndNoLowerIndexWould(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, 2 * random.nextDouble() - 1);
    Map<Double, Sigmas> rows = new HashMap<>();
    for (double minutes : new double[] {0, 60, 900, 2400}) {
      rows.put(
          minutes,
          Sigmas.ofHorizontal(
              scale * random.nextDouble(),
              9 * scale * random.nextDouble(),
              scale * (0.2 + minutes / 600 * random.nextDouble())));
    }
    SigmaSeries series = SigmaSeries.of(rows);
    int period = 1 + random.nextInt(2400);
    CnavUra ura = CnavUra.of(series, MODEL, 0, Duration.ofMinutes(period));
    boolean edNeeded = false;
    boolean nedNeeded = false;
    for (int minutes = 0; minutes <= period; minutes++) {
      Sigmas at = series.at(minutes);
      double zenith = Math.hypot(at.radialMetres(), at.clockMetres());
      for (int degrees = 0; degrees <= 90; degrees += 30) {
        double error =
            Math.hypot(zenith, at.horizontalMetres() / 6 * Math.cos(Math.toRadians(degrees)));
        assertThat(ura.boundMetres(60.0 * minutes, degrees) + 1e-6 >= error)
            .as("%s at %d min", ura, minutes)
            .isTrue();
      }
      edNeeded |=
          ura.ed() == -15 || CnavUra.upperBoundMetres(ura.ed() - 1) < at.horizontalMetres() / 6;
      nedNeeded |=
          ura.ned0() == -15
              || new CnavUra(0, ura.ned0() - 1, ura.ned1(), ura.ned2()).nedMetres(60.0 * minutes)
                  < zenith;
    }
    assertThat(List.of(edNeeded, nedNeeded)).containsOnly(true);
  }
}
