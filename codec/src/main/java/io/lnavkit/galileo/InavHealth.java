package io.lnavkit.galileo;

import io.lnavkit.finding.Code;
import io.lnavkit.message.spi.Flaw;
import io.lnavkit.message.spi.HealthCode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The health status of E5b and of E1-B, two bits each, then the data validity of each (5.1.9.3; OS
 * SDD 2.3.1).
 */
enum InavHealth implements HealthCode {
  CODE;

  @Override
  public List<String> bands() {
    return List.of("E1-B", "E5b");
  }

  @Override
  public List<Flaw> flaws(long word) {
    return word == 0
        ? List.of()
        : Stream.concat(flaw("E1-B", word >> 2 & 3, word & 1), flaw("E5b", word >> 4 & 3, word & 2))
            .toList();
  }

  static Stream<Flaw> flaw(String band, long status, long validity) {
    if (status % 2 == 1) {
      return Stream.of(
          Flaw.unhealthy(band, status == 1 ? "it is out of service" : "it is in test"));
    }
    if (validity != 0) {
      return Stream.of(
          new Flaw(
              band,
              Code.MARGINAL,
              "marginal: it is not to be used",
              "its data is without guarantee",
              true));
    }
    return status == 0
        ? Stream.of()
        : Stream.of(
            new Flaw(
                band,
                Code.MARGINAL,
                "in extended operations: only a receiver that knows that mode may use it",
                "its health status is 2",
                true));
  }

  @Override
  public long word(Set<String> bad) {
    return (bad.contains("E1-B") ? 1 << 2 : 0) | (bad.contains("E5b") ? 1 << 4 : 0);
  }
}
