package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A decoder that was written from spec/layouts.json and the specifications passes the suite, and
 * fails it with any one mistake.
 */
class LayoutsDecoderIT {
  private static final Path DECODER = Places.ROOT.resolve("adapters/layouts");
  private static final Pattern CAUGHT = Pattern.compile("caught (\\S+) (\\S+) (\\S+) (\\S+)");
  private static final Supplier<Run> PLANTED =
      new Supplier<>() {
        private @Nullable Run run;

        @Override
        public synchronized Run get() {
          if (run == null) {
            run = Run.program(DECODER, "python3 -B plant.py");
          }
          return run;
        }
      };

  @BeforeAll
  static void needPython() {
    Places.needProgram("python3");
  }

  private static Run suite(String script, String flags) {
    return Run.lnavkit(
        "vectors run {} --timeout 60s --exec {}" + flags,
        Places.ROOT.resolve("testvectors"),
        "python3 -B '" + DECODER + "'/" + script);
  }

  @Test
  void itPassesEveryCase() {
    assertThat(suite("adapter.py", "").ok().out()).contains(" passed, 0 failed, 0 skipped.");
  }

  @Test
  void everyPlantedMistakeIsCaughtUnlessNoLegalMessageCanShowIt() {
    List<String> lines = PLANTED.get().lines();
    assertThat(lines).filteredOn(line -> line.startsWith("missed")).isEmpty();
    PLANTED.get().ok();
    assertThat(lines).filteredOn(line -> line.startsWith("caught")).hasSizeGreaterThan(12_000);
    // Nothing that has a unit, and so no part of an orbit or a clock, is among the excused.
    assertThat(lines)
        .filteredOn(line -> line.startsWith("excused"))
        .allMatch(
            line ->
                line.matches(
                    "excused"
                        + " [^:]+:\\w+:(\\w+(Id|Type|Tail)|even|idle|string|page|prn|towCount|tail|itow):.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
LNAV:clock:af0:scale | LNAV `af0` is wrong in | times 2
CNAV:cnavUtc:a1:sign | CNAV `a1` is wrong in | sign lost
d2-cic-loses-sign | D2 `cic` is wrong in | sign lost
beidou-toe-week-not-adjusted | D1 `toeWeek` is wrong in | expected 2379, got 2380
cnav-preamble-unchecked | CNAV `valid` is wrong in | a wrong input is accepted
""")
  void vectorsRunFailsTheSameCaseAndNamesTheCause(String mistake, String cause, String pattern) {
    MatchResult caught =
        CAUGHT
            .matcher(PLANTED.get().out())
            .results()
            .filter(line -> line.group(1).equals(mistake))
            .findFirst()
            .orElseThrow();
    String name = caught.group(2);
    String group = name.substring(0, name.lastIndexOf('/'));
    assertThat(suite("plant.py " + mistake, " --all --only " + group).exits(1).out())
        .contains(cause, pattern, name, caught.group(4) + ": expected");
  }
}
