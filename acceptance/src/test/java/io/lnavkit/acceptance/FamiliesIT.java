package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.job.Verify;
import io.lnavkit.message.TimedSubframe;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which families a run reads, and what it says of the others. */
class FamiliesIT extends Shell {
  private static final String FOUR = "generate $C/n-four.json";

  @BeforeEach
  void writeTheBroadcastOfFourSystems() {
    for (String name : List.of("four.rnx", "good.words", "good.ubx")) {
      run(FOUR + " -o $T/" + name).ok();
    }
    run(FOUR + " --sv G05 -o $T/g.words").ok();
    run(FOUR + " --fault set:field=af0,raw=5,sv=E11+C08 -o $T/bad.ubx").ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"$T/four.rnx", "$T/good.words", "$T/good.ubx", "$C/n-four.json"})
  void requiringAllMissesAWholeSystem(String reference) {
    String against = " --against " + reference + " --require-all --strict --json";
    assertThat(run("verify $T/g.words" + against).exits(1).list("findings"))
        .extracting(
            finding -> finding.get("code").getAsString() + " " + finding.get("sv").getAsString())
        .containsExactlyInAnyOrder(
            "REFERENCE_NOT_SENT E11", "REFERENCE_NOT_SENT R10", "REFERENCE_NOT_SENT C08");
    run("verify $T/good.ubx" + against).ok();
    run("verify $T/g.words --family lnav" + against).ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"$C/n-four.json", "$T/good.words", "$T/four.rnx --require-all"})
  void aLogIsReadInTheFamiliesOfItsReference(String reference) {
    assertThat(run("verify $T/bad.ubx --against " + reference).exits(1).out())
        .contains("REFERENCE_MISMATCH", "E11", "C08")
        .doesNotContain("Not checked");
  }

  @Test
  void aVerdictSaysWhatItDidNotCheck() throws IOException {
    assertThat(run("verify $T/bad.ubx --junit $T/out.xml").ok().out())
        .containsPattern(
            "Not checked: Galileo I/NAV, which was not read.*\n(Not checked.*\n)*\\d+ subframes");
    assertThat(Files.readString(file("$T/out.xml"))).contains("skipped=\"3\"");
    assertThat(run("verify $T/bad.ubx --json").json().getAsJsonArray("unchecked")).hasSize(3);
    assertThat(Verify.capture(file("$T/bad.ubx")).run().warnings())
        .anyMatch(warning -> warning.startsWith("Not checked: BeiDou"));
    assertThat(run("verify $T/bad.ubx --sv G").out()).doesNotContain("Not checked");
  }

  @Test
  void diffComparesEveryFamilyThatBothHold() {
    assertThat(run("diff $T/good.ubx $T/bad.ubx").exits(1).out()).contains("E11", "C08");
    assertThat(run("diff $T/four.rnx $T/bad.ubx").exits(1).out()).contains("E11", "C08");
    assertThat(run("diff $T/good.words $T/good.ubx").ok().out())
        .contains("0 only in A, 0 only in B");
  }

  @Test
  void diffNamesAFamilyThatOnlyALogHolds() {
    assertThat(run("diff $T/g.words $T/good.ubx").ok().out())
        .contains("Not compared: GLONASS, which only B holds.");
    run("diff $T/g.words $T/good.ubx --family all").exits(1);
    run("diff $T/g.words $T/good.words").exits(1);
    run("diff $T/g.words $C/n-four.json").exits(1);
  }

  @Test
  void gapsAreFilledOnTheSignalsThatTheLogHas() {
    List<TimedSubframe> sent = collected("generate $C/eg-e5b.words --duration 1m").subframes();
    assertThat(sent).hasSize(30).allMatch(timed -> Signals.of(timed).band().equals("E5b"));
  }

  @Test
  void ourOwnFileGivesCsvAllItsRows() {
    run(FOUR + " --sv G05 --family all -o $T/c.words").ok();
    assertThat(run("parse $T/c.words --to csv").ok().lines()).hasSize(4);
    assertThat(run(FOUR + " --sv G05 --family all --to bits").ok().err())
        .contains("of L2C (the stream is that of L1)");
  }

  @Test
  void aPastedMessageIsReadInAnyFamily() {
    assertThat(
            run("explain b5620213180006100006040f0200428398658814f1cf002025080400e205b4a2")
                .ok()
                .out())
        .contains("R16");
  }
}
