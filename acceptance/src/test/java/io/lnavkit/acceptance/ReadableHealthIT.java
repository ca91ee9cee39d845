package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What {@code parse} and {@code explain} say of a signal whose health bits are good. The alert flag
 * and index 15 make GPS marginal (IS-GPS-200N 6.4.6.3) and QZSS unusable (IS-QZSS-PNT-005 5.4.1).
 */
class ReadableHealthIT extends Shell {
  private static final String SENT = "generate $E/every-system.json --duration 1m --sv ";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          G05 --event at=+0s,alert=true;               MARGINAL;   the alert flag is set
          J02 --event at=+0s,alert=true;               NOT USABLE; the alert flag is set
          J02 --family cnav --event at=+0s,alert=true; NOT USABLE; the alert flag is set
          G05 --ura-index 15;                          MARGINAL;   there is no accuracy prediction
          J02 --ura-index 15;                          NOT USABLE; there is no accuracy prediction
          E11 --ura-index 255;                         MARGINAL;   there is no accuracy prediction
          """)
  void parseGivesTheStatusAndItsCause(String flags, String status, String cause) {
    assertThat(run(SENT + flags + " | parse -").ok().out())
        .containsPattern("\n  " + status + ".*\n  .*" + cause)
        .doesNotContain("Healthy");
  }

  @ParameterizedTest
  @CsvSource({
    "G05, lnav, use at own risk",
    "G05, cnav, use at own risk",
    "J02, lnav, the signal is not to be used",
    "J02, cnav, the signal is not to be used"
  })
  void explainGivesEachSystemsMeaningOfTheAlertFlag(String sv, String family, String meaning) {
    String line = SENT + sv + " --family " + family + " --event at=+0s,alert=true | explain -";
    assertThat(run(line).ok().out()).containsPattern("Alert.*" + meaning);
  }
}
