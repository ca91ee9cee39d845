package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The three main commands on every public log and navigation file. */
class AllDataIT {

  static List<String> files() throws IOException {
    Path data = Places.data("");
    try (Stream<Path> files = Files.walk(data)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> data.relativize(file).toString())
          .filter(
              name ->
                  name.matches("(android|novatel|rinex|rtcm|sbf|ubx|words)/.*|sp3/.*\\.nav.*")
                      && !name.matches(".*(\\.tsv|\\.convbin\\.rnx)"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void whatIsSentPassesStrictlyUnlessGenerateSaidThatTheInputIsAtFault(String name) {
    Path file = Places.data(name);
    boolean records = lnavkit("parse {}", file).ok().out().contains("data set, toe");
    Run sent =
        lnavkit("generate {} --family all --skip-bad" + (records ? " --duration 70m" : ""), file)
            .ok();
    Run verdict = sent.then("verify - --json");
    assertThat(verdict.json().get("subframes").getAsInt()).isPositive();
    assertThat(verdict.list("findings"))
        .filteredOn(finding -> !finding.get("severity").getAsString().equals("notice"))
        .allSatisfy(
            finding ->
                assertThat(sent.err())
                    .as("%s", finding)
                    .containsAnyOf(finding.get("code").getAsString(), "damaged"));
  }
}
