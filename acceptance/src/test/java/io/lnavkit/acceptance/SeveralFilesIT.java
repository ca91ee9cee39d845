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
}
