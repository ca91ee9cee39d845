package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as a release wrote them. They are never edited; a new format version adds a directory. */
class StoredFilesIT {
  private static final Path VERSION_1 = Path.of("src/test/resources/stored/1");

  @ParameterizedTest
  @ValueSource(strings = {"subframes.words", "subframes.jsonl", "subframes.pb"})
  void storedSubframesOpenWhole(String name) throws IOException {
    assertThat(lnavkit("generate {}", VERSION_1.resolve(name)).ok().out())
        .isEqualTo(Files.readString(VERSION_1.resolve("subframes.words")));
  }

  /** Version 1 with the later families, NavIC's typed messages and events. */
  @ParameterizedTest
  @CsvSource({
    "subframes.words, subframes.words",
    "subframes.jsonl, subframes.words",
    "subframes.pb, subframes.words"
  })
  void storedFilesOfTheOtherFamiliesOpenWhole(String name, String words) throws IOException {
    for (String families : List.of("1-more-families", "1-galileo-glonass")) {
      Path directory = VERSION_1.resolveSibling(families);
      assertThat(lnavkit("generate {}", directory.resolve(name)).ok().out())
          .isEqualTo(Files.readString(directory.resolve(words)));
    }
  }

  @Test
  void aStoredScenarioGivesTheSameBitsButForTheListedCorrections() {
    Run diff =
        lnavkit("generate {}", VERSION_1.resolve("scenario.json"))
            .then("diff - {}", VERSION_1.resolve("scenario.words"));
    // IS-QZSS-PNT-005 Table 4.1.2-6, and Tables 23 and 32 of NavIC's ICD.
    assertThat(diff.lines())
        .endsWith(
            "By field: iodc 5, layout 2",
            "35 subframes compared, 7 different; 0 only in A, 0 only in B.")
        .noneMatch(line -> line.startsWith("G05"));
  }

  @Test
  void aStoredSuiteStillPasses() {
    assertThat(lnavkit("vectors check {}", VERSION_1.resolve("suite")).ok().out())
        .containsPattern("lnavkit: \\d\\d passed, 0 failed, 0 skipped");
  }

  @Test
  void theStoredScenariosOfTheOtherFamiliesDoSoToo() throws IOException {
    Path more = VERSION_1.resolveSibling("1-more-families");
    assertThat(lnavkit("generate {}", more.resolve("scenario.json")).ok().out())
        .isEqualTo(Files.readString(more.resolve("scenario.words")));
    Path later = VERSION_1.resolveSibling("1-galileo-glonass");
    Run diff =
        lnavkit("generate {}", later.resolve("scenario.json"))
            .then("diff - {}", later.resolve("scenario.words"));
    // The corrections of 2c57845: Galileo's spare bits and IODa, and GLONASS's P1, F_T and first
    // tb.
    // Its orbit is integrated from that tb, to within 100 m of the same place.
    assertThat(diff.lines())
        .endsWith(
            "By field: deltaI 2, deltaT 2, e 2, ft 1, ioda 8, lambda 2, omega 2, p1 2, spare 50,"
                + " tLambda 2, x 4, xDot 4, y 2, yDot 2, z 2, zDot 2",
            "100 subframes compared, 63 different; 0 only in A, 0 only in B.");
  }
}
