package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** What interoperability tests need of {@code verify} and {@code diff}. */
class ComparingIT {
  @TempDir Path directory;

  private Path made(String name, String flags) {
    Path file = directory.resolve(name);
    lnavkit("generate {} -o {}" + flags, Places.MIXED, file).ok();
    return file;
  }

  @Test
  void verifyWritesItsVerdictToAFileAndAsJunit() throws Exception {
    Path capture = made("a<b>&.words", " --fault flip:bits=75,sv=G05,at=+6s");
    Path xml = directory.resolve("result.xml");
    Path json = directory.resolve("result.json");
    assertThat(lnavkit("verify {} --junit {} -o {}", capture, xml, json).exits(1).out()).isEmpty();
    assertThat(json).hasContent(lnavkit("verify {} --json", capture).out());
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("name")).isEqualTo(capture.toString());
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .contains("PARITY", "G05", "Word 3");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void requireAllFailsWhenARecordNeverAppears(boolean scenario) {
    Path reference = scenario ? Places.MIXED : made("all.rnx", "");
    String command = "verify {} --against {} --require-all";
    lnavkit(command, made("all.words", ""), reference).ok();
    Path part = made("part.words", " --sv G05,J02 --duration 5m");
    lnavkit("verify {} --against {}", part, reference).ok();
    assertThat(lnavkit(command + " --json", part, reference).exits(1).list("findings"))
        .extracting(
            finding ->
                finding.get("code").getAsString() + " " + finding.get("sv").getAsString().charAt(0))
        .containsOnly("REFERENCE_NOT_SENT G", "REFERENCE_NOT_SENT J", "REFERENCE_NOT_SENT I")
        .hasSize(2 + 1 + 2 + 2);
    lnavkit(command + " --sv G05,J02 --duration 5m", part, reference).ok();
    assertThat(lnavkit("verify {} --require-all", part).exits(2).err()).contains("needs --against");
  }

  @Test
  void diffPrintsJson() {
    Run run =
        lnavkit(
                "diff {} {} --json",
                made("a.words", " --duration 1m --sv G05"),
                made("b.ubx", " --duration 66s --sv G05 --ura-index 9"))
            .exits(1);
    assertThat(run.list("differences"))
        .extracting(each -> each.get("in").getAsString() + " " + each.get("field"))
        .containsExactly("both \"uraIndex\"", "both \"uraIndex\"", "b null");
    assertThat(run.out())
        .contains(
            "\"same\":false",
            "\"compared\":10,\"different\":2,\"onlyInA\":0,\"onlyInB\":1,\"byField\":{\"uraIndex\":2}");
  }

  @Test
  void aSpanAndWholeSystemsSelectWhatGenerateWouldHaveMade() {
    Path all = made("all.words", " --fault flip:bits=75,sv=G05,at=+6s");
    String choice = " --sv G,j --start 2025-08-23T23:59:00 --duration 2m";
    Run parsed = lnavkit("parse {} --to words" + choice, all).ok();
    assertThat(parsed.lines())
        .hasSize(60)
        .allMatch(
            line -> line.matches("(G05|J02|J07) (2380 6047(4|5|6|7|8|9)\\d|2381 \\d\\d?) .*"));
    assertThat(parsed.err()).contains("Left out 360 subframes");
    assertThat(lnavkit("verify {}" + choice, all).ok().out()).contains("60 subframes, 0 damaged");
    assertThat(lnavkit("diff {} {}" + choice, all, made("clean.jsonl", "")).ok().out())
        .contains("60 subframes compared");
    assertThat(lnavkit("parse {} --to words --duration 12s --sv navic", all).ok().lines())
        .hasSize(1);
    assertThat(
            lnavkit(
                    "parse {} --to csv --start 2025-08-23T23:56:00 --duration 1m --sv J",
                    made("all.rnx", ""))
                .ok()
                .lines())
        .hasSize(1 + 2);
  }
}
