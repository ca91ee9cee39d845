package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Reception;
import io.lnavkit.job.Report;
import io.lnavkit.job.Verify;
import io.lnavkit.message.Health;
import io.lnavkit.verify.SignalVerdict;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows of {@code verify --html} say what the verdict of the same run says. */
class ReceptionIT extends Shell {
  /**
   * IS-GPS-200N 6.4.6.2.2 has the alarms, and 6.4.6.3 what is marginal. For QZSS, IS-QZSS-PNT-005
   * 5.4.1; for Galileo's dummy pages, OS SDD 2.3.1; for ln, GLONASS's ICD 4.4; for SatH1, BeiDou's
   * 5.2.4.6. Each fault is sent from the second minute to the fifth.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G05 | cnav    | set:field=uraNed0,raw=15,  | MARGINAL
          J02 | cnav    | set:field=uraNed0,raw=15,  | UNUSABLE
          G05 | cnav2   | set:field=uraNed0,raw=15,  | MARGINAL
          E11 | inav    | set:field=wordType,raw=63, | UNUSABLE
          E11 | fnav    | set:field=page,raw=63,     | UNUSABLE
          G05 | lnav    | iode:                      | UNUSABLE
          G05 | lnav    | default-data:              | UNUSABLE
          G05 | lnav    | noise:rate=0.1,            | UNUSABLE
          G05 | lnav    | alert:                     | MARGINAL
          J02 | lnav    | alert:                     | UNUSABLE
          G05 | cnav    | default-data:              | MARGINAL
          J02 | cnav2   | default-data:              | UNUSABLE
          R10 | glonass | set:field=ln,raw=1,        | UNUSABLE
          C08 | beidou  | health:value=1,            | UNUSABLE
          """)
  void aRowHasTheStatusOfTheVerdictWhileTheFaultLasts(
      String sv, String family, String fault, Health.Status status) {
    byte[] sent =
        run("generate $E/every-system.json --duration 8m --sv %s --family %s --fault %sfrom=+60s,to=+300s"
                .formatted(sv, family, fault))
            .ok()
            .bytes();
    Report report = Verify.capture(InputSource.of("log", sent)).recordReception().run();
    assertThat(report.signals(Satellite.parse(sv)))
        .extracting(SignalVerdict::status)
        .containsExactly(status);
    Reception reception = report.reception().orElseThrow();
    assertThat(reception.cellSeconds()).isOne();
    List<Reception.Cell> cells = reception.rows().get(0).cells();
    assertThat(statuses(cells.subList(0, 55))).containsExactly(Health.Status.HEALTHY);
    assertThat(statuses(cells.subList(150, 290))).containsExactly(status);
    assertThat(statuses(cells.subList(420, 460))).containsExactly(Health.Status.HEALTHY);
  }

  private static List<Health.Status> statuses(List<Reception.Cell> cells) {
    return cells.stream()
        .map(Reception.Cell::state)
        .filter(Objects::nonNull)
        .map(Reception.State::status)
        .distinct()
        .toList();
  }
}
