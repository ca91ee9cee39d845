package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Runs that take several files, and the verdict of {@code diff} for a build server. */
class SeveralFilesIT extends Shell {
  private Map<String, String> failures(String file) throws Exception {
    NodeList cases =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file(file).toFile())
            .getElementsByTagName("testcase");
    Map<String, String> failures = new TreeMap<>();
    for (int i = 0; i < cases.getLength(); i++) {
      Element test = (Element) cases.item(i);
      if (test.getElementsByTagName("failure").getLength() > 0) {
        failures.put(test.getAttribute("name"), test.getTextContent());
      }
    }
    assertThat(cases.getLength()).isEqualTo(4);
    return failures;
  }

  @Test
  void theTestsOfADiffFailAsItsExitStatusDoes() throws Exception {
    String make = "generate $E/wad-rnss.json --sv K01 ";
    run(make + "--duration 1m --ura-index 1 -o $T/a<&.words").ok();
    run(make + "--duration 30s --ura-index 4 -o $T/b.words").ok();
    run(make + "--duration 30s --start 2025-08-21T08:00:00 -o $T/c.words").ok();
    run("diff $T/a<&.words $T/a<&.words --junit $T/d.xml").ok();
    assertThat(failures("$T/d.xml")).isEmpty();
    run("diff $T/a<&.words $T/b.words --junit $T/d.xml").exits(1);
    assertThat(failures("$T/d.xml")).containsOnlyKeys("DIFFERENT", "ONLY_IN_A");
    assertThat(failures("$T/d.xml").get("DIFFERENT")).contains("[uraIndex] is 1 in A and 4 in B");
    assertThat(failures("$T/d.xml").get("ONLY_IN_A").lines()).hasSize(5);
    run("diff $T/b.words $T/c.words --common --junit $T/d.xml").exits(1);
    assertThat(failures("$T/d.xml")).containsOnlyKeys("COMPARED");
  }

  @Test
  void aRunAcrossMidnightIsHeldAgainstTheFilesOfBothDays() {
    String make = "generate $E/wad-rnss.json --sv K01 --duration 10m --start ";
    for (String[] day :
        new String[][] {
          {"a", "2025-08-21T23:50:00 --ura-index 1"}, {"b", "2025-08-22T03:00:00 --ura-index 2"}
        }) {
      run(make + day[1] + " -o $T/" + day[0] + ".words").ok();
      run("parse $T/" + day[0] + ".words -o $T/" + day[0] + ".rnx").ok();
    }
    String verify = "verify $T/a.words $T/b.words --require-all --against $T/a.rnx";
    assertThat(run(verify).exits(1).out()).contains("REFERENCE_");
    run(verify + " --against $T/b.rnx --strict").ok();
    assertThat(
            run("verify $T/a.words --require-all --against $T/a.rnx --against $T/b.rnx")
                .exits(1)
                .out())
        .contains("REFERENCE_NOT_SENT");
  }

  @Test
  void aScenarioAndANavigationFileServeTogether() {
    run("generate $E/outage.json -o $T/g.words").ok();
    run("generate $E/wad-rnss.json --duration 1m -o $T/k.words").ok();
    run("parse $T/k.words -o $T/k.rnx").ok();
    run("verify $T/g.words $T/k.words --require-all --against $E/outage.json --against $T/k.rnx")
        .ok();
    run("verify $T/g.words $T/k.words --against $E/outage.json --against $E/wad-rnss.json").ok();
  }

  private static final String DAY_2010 = " $D/sp3/2010-07-01_brdc.nav $D/sp3/2010-07-01_igs.sp3";
  private static final String DAY_2020 =
      " $D/sp3/2020-06-25_esbc.nav.gz $D/sp3/2020-06-25_multi.sp3.gz";

  private int samples(String arguments) {
    return Integer.parseInt(
        run("ura audit --sv G05 --to csv" + arguments).ok().lines().get(1).split(",", -1)[1]);
  }

  /** The IGS file has an epoch every 15 minutes. */
  @Test
  void anAuditTakesSeveralDaysAndASpan() {
    assertThat(samples(DAY_2020 + DAY_2010)).isEqualTo(96 + samples(DAY_2020));
    assertThat(samples(DAY_2010 + DAY_2010)).isEqualTo(96);
    assertThat(samples(DAY_2010 + " --start 2010-07-01T06:00:00 --duration 2h")).isEqualTo(8);
    assertThat(samples(DAY_2010 + " --duration 1h")).isEqualTo(4);
    assertThat(run("ura audit" + DAY_2010 + " --start 2011-01-01T00:00:00").exits(2).err())
        .contains("cover 2010-07-01T00:00:00 to 2010-07-01T23:45:00");
    assertThat(run("ura audit --sv G05 --duration 1h" + DAY_2010 + DAY_2020).ok().err())
        .contains("multi.sp3.gz has no effect", "esbc.nav.gz adds no data set");
  }
}
