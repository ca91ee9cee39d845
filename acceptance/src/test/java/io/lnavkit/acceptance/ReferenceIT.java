package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code verify --against} and {@code diff} compare beside the data sets. */
class ReferenceIT extends Shell {
  private static final String G12 = "generate $E/outage.json --sv G12";

  @ParameterizedTest
  @CsvSource({"alpha[0],99", "deltaTls,3", "a0,5"})
  void aWrongPageIsAMismatchAgainstEveryKindOfReference(String field, int raw) {
    for (String type : List.of("words", "ubx", "rnx")) {
      run(G12 + " -o $T/good." + type).ok();
      run(G12 + " --fault set:field=" + field + ",raw=" + raw + " -o $T/bad." + type).ok();
    }
    for (String reference :
        List.of("$E/outage.json", "$T/good.words", "$T/good.ubx", "$T/good.rnx")) {
      run("verify $T/good.words --sv G12 --strict --against " + reference).ok();
      assertThat(
              run("verify $T/bad.words --sv G12 --json --against " + reference)
                  .exits(1)
                  .list("findings"))
          .filteredOn(finding -> finding.get("code").getAsString().equals("REFERENCE_MISMATCH"))
          .isNotEmpty()
          .allMatch(finding -> finding.get("field").getAsString().equals(field));
    }
    assertThat(run("diff $T/good.rnx $T/bad.rnx").exits(1).out()).contains(field + " is ");
  }

  @Test
  void aFileThatCannotHoldCnavIsSaidSoOnce() {
    String log = "$D/ubx/f9p_japan_2023.ubx";
    assertThat(
            run("verify "
                    + log
                    + " --family lnav,cnav --sv G --strict --against "
                    + log
                    + ".convbin.rnx")
                .ok()
                .out())
        .containsOnlyOnce("Not checked: GPS CNAV, against the reference")
        .doesNotContain("REFERENCE_MISSING");
  }
}
