package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.finding.Code;
import io.lnavkit.job.Verify;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code verify --strict} of a real log finds only what the receiver damaged or the satellite did.
 */
class LawCleanSkyIT {
  private static final Set<Code> DAMAGE =
      Set.of(
          Code.PARITY,
          Code.CRC,
          Code.PREAMBLE,
          Code.TRAILING_BITS,
          Code.RECORD_DAMAGED,
          Code.CONTAINER_DAMAGED);

  @ParameterizedTest
  @MethodSource("io.lnavkit.acceptance.RealSky#logs")
  void aRealLogHasNoFalseAlarm(String log) {
    assertThat(Subject.faults(Verify.capture(Places.data(log)).skipBad()))
        .filteredOn(finding -> !DAMAGE.contains(finding.code()))
        .isEmpty();
  }
}
