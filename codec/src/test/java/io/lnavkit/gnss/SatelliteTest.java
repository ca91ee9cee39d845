package io.lnavkit.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SatelliteTest {
  @ParameterizedTest
  @CsvSource({
    "5, G05",
    "193, J01",
    "195, J03",
    "202, J10",
    "203, J04",
    "204, J05",
    "205, J08",
    "206, J09"
  })
  void aPrnNamesItsSatelliteOnEitherL1Signal(int prn, String name) {
    assertThat(Satellite.ofL1Prn(prn)).contains(Satellite.parse(name));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 33, 120, 192, 207})
  void otherPrnsNameNone(int prn) {
    assertThat(Satellite.ofL1Prn(prn)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"G00", "G33", "K08", "S20", "5", ""})
  void refusesWhatIsNoSatelliteOfOurs(String name) {
    assertThatThrownBy(() -> Satellite.parse(name)).isInstanceOf(BadInputException.class);
  }
}
