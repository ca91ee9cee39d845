package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A filled gap never makes an ephemeris or an almanac that was not sent. */
class GapsIT extends Shell {
  @Test
  void aFrameOfGlonassNeverMixesTwoEphemerides() {
    String fill = "generate $C/eg-cutover.words --duration 90s";
    List<DataSet> real = dataSets("parse $C/eg-cutover.words --to words");
    assertThat(dataSets(fill))
        .isNotEmpty()
        .allMatch(dataSet -> real.stream().anyMatch(dataSet::hasSameParameters));
    run(fill + " | verify - --strict").ok();
  }

  @ParameterizedTest
  @CsvSource({
    "eg-almanac-hole.words --duration 2m, E05",
    "eg-string-hole.words --duration 36s, R22"
  })
  void halfAnAlmanacIsNotMadeWholeWithZeros(String input, String satellite) {
    assertThat(collected("generate $C/" + input).systemData())
        .noneMatch(
            item ->
                item instanceof Almanac almanac
                    && almanac.satellite().toString().equals(satellite));
    assertThat(run("generate $C/" + input).err()).contains("could not be made");
  }
}
