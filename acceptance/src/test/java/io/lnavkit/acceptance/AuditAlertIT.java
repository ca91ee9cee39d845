package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** While the alert flag is set, the URA does not apply (IS-GPS-200N 6.4.6.3). */
class AuditAlertIT extends Shell {
  private static final String SP3 = " $D/sp3/2010-07-01_igs.sp3";
  private static final String NONE = "No error exceeds the tolerance of its index.";

  /** G02 is hundreds of metres off throughout. The precise epochs are 15 minutes apart. */
  private void send(String flags) {
    run("generate $D/sp3/2010-07-01_brdc.nav --sv G02,G03,G04 --start 2010-07-01T02:00:00"
            + " --duration 40m --fault set:field=crs,raw=30000,sv=G02 -o $T/au.words "
            + flags)
        .ok();
  }

  @Test
  void anErrorUnderTheFlagIsNoBreach() {
    send("--event at=+0s,alert=true,sv=G02");
    Run run = run("ura audit $T/au.words" + SP3).ok();
    assertThat(run.out()).contains(NONE, "G03").doesNotContain("G02");
    assertThat(run.err()).contains("Left out while the alert flag was set: [G02].");
  }

  @Test
  void theSameDataSetCountsAgainOnceTheFlagIsDown() {
    send("--event at=+0s,alert=true,sv=G02 --event at=+20m,alert=false,sv=G02");
    assertThat(run("ura audit $T/au.words" + SP3).ok().out()).contains("G02").doesNotContain(NONE);
  }

  @Test
  void withEveryFlagSetOnlyTheHistoryMeasures() {
    send("--event at=+0s,alert=true");
    assertThat(run("ura audit $T/au.words" + SP3).exits(2).err())
        .contains("the alert flag of [G02, G03, G04] is set");
    assertThat(run("ura history $T/au.words --json --precise" + SP3).ok().out())
        .containsPattern("\"errorMaxMetres\":\\d");
  }

  /** G25 is unhealthy all that day. */
  @Test
  void aSatelliteWithoutAnEpochIsNotSaidToBeMissing() {
    assertThat(run("ura audit $D/sp3/2010-07-01_brdc.nav" + SP3 + " --sv G25").exits(2).err())
        .contains("There is nothing of G25 to audit from 2010-07-01T00:00:00");
  }
}
