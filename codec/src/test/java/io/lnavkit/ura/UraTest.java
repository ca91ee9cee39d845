package io.lnavkit.ura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.gnss.BadInputException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UraTest {
  private static SigmaSeries series(double... minutesAndRadial) {
    Map<Double, Sigmas> rows = new HashMap<>();
    for (int i = 0; i < minutesAndRadial.length; i += 2) {
      rows.put(minutesAndRadial[i], new Sigmas(minutesAndRadial[i + 1], 0, 0, 0));
    }
    return SigmaSeries.of(rows);
  }

  @ParameterizedTest(name = "IS-GPS-200N 20.3.3.3.1.3, index {0}")
  @CsvSource({
    "0,2.40,2",
    "1,3.40,2.8",
    "2,4.85,4",
    "3,6.85,5.7",
    "4,9.65,8",
    "5,13.65,11.3",
    "6,24,16",
    "7,48,32",
    "8,96,64",
    "9,192,128",
    "10,384,256",
    "11,768,512",
    "12,1536,1024",
    "13,3072,2048",
    "14,6144,4096"
  })
  void aBinIncludesItsUpperBoundAndNoMore(int index, double upper, double nominal) {
    assertThat(new Ura(upper).index().value()).isEqualTo(index);
    assertThat(new Ura(Math.nextUp(upper)).index().value()).isEqualTo(index + 1);
    assertThat(new UraIndex(index).nominalMetres()).hasValue(nominal);
    assertThat(new UraIndex(index + 1).lowerBoundMetres()).isEqualTo(upper);
    assertThat(new UraIndex(index).toleranceMetres()).isCloseTo(4.42 * upper, within(1e-9));
  }

  @Property(seed = "1")
  void theIndexIsMonotonicAndCoversTheUra(
      @ForAll @DoubleRange(min = -1, max = 4) double magnitude,
      @ForAll @DoubleRange(min = 1, max = 3) double factor) {
    Ura ura = new Ura(Math.pow(10, magnitude));
    assertThat(ura.metres())
        .isGreaterThan(ura.index().lowerBoundMetres())
        .isLessThanOrEqualTo(ura.index().upperBoundMetres());
    assertThat(new Ura(ura.metres() * factor).index()).isGreaterThanOrEqualTo(ura.index());
  }

  @Test
  void theEquationsWeighTheHorizontalErrorByAQuarterAndASixth() {
    assertThat(UraModel.GPS.ura(new Sigmas(1, 4.8, 6.4, 2), 4).metres())
        .isCloseTo(5, within(1e-12));
    assertThat(UraModel.WAD_RNSS.ura(Sigmas.ofHorizontal(1, 12, 2), 4).metres())
        .isCloseTo(5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesASigmaThatIsNone(double metres) {
    assertThatThrownBy(() -> new Sigmas(1, 1, 1, metres))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("clock sigma");
    assertThatThrownBy(() -> UraModel.GPS.ura(new Sigmas(1, 1, 1, 1), metres))
        .hasMessageContaining("modelling error");
  }

  @Test
  void theUraIsTheLargestOverThePeriod() {
    SigmaSeries series = series(0, 1, 30, 7, 60, 2);
    assertThat(series.ura(UraModel.GPS, 0, Duration.ofMinutes(15)).metres()).isEqualTo(4);
    assertThat(series.ura(UraModel.GPS, 0, Duration.ofMinutes(60)).metres()).isEqualTo(7);
  }

  @Test
  void neverExtrapolates() {
    assertThatThrownBy(() -> series(0, 1, 60, 2).ura(UraModel.GPS, 0, Duration.ofSeconds(3601)))
        .hasMessageContaining("never extrapolated");
    assertThatThrownBy(() -> series(10, 1, 60, 2)).hasMessageContaining("start at 0");
  }

  @Test
  void answersTheOperatorsQuestion() {
    SigmaSeries series = series(0, 0, 100, 10);
    // 3 m of modelling error leave sqrt(3.4^2 - 9) = 1.6 m, which the sigma reaches after 16
    // minutes.
    assertThat(series.longestPeriod(UraModel.GPS, 3, new UraIndex(1)).orElseThrow().toSeconds())
        .isBetween(959L, 960L);
    assertThat(
            series.largestModelErrorMetres(UraModel.GPS, Duration.ofMinutes(16), new UraIndex(1)))
        .hasValueCloseTo(3.0, within(1e-9));
    assertThat(series.longestPeriod(UraModel.GPS, 3, new UraIndex(0))).isEmpty();
    assertThat(
            series.largestModelErrorMetres(UraModel.GPS, Duration.ofMinutes(30), new UraIndex(0)))
        .isEmpty();
  }
}
