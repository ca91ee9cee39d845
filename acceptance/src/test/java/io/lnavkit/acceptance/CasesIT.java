package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Small look-alikes of real files and of real slips, each with the result that the specifications
 * ask for.
 */
class CasesIT {
  @TempDir Path directory;

  /**
   * Runs commands that are joined by pipes. $C is the directory of the cases, $E that of the
   * examples and $T a temporary one.
   */
  private Run run(String line) {
    Run run = new Run(0, new byte[0], "");
    StringBuilder err = new StringBuilder();
    for (String command : line.split(" \\| ", -1)) {
      Object[] words =
          Stream.of(command.split(" "))
              .map(
                  word ->
                      word.replace("$C", "src/test/resources/cases")
                          .replace("$E", "../testvectors/examples")
                          .replace("$T", directory.toString()))
              .toArray();
      run = run.then(String.join(" ", Collections.nCopies(words.length, "{}")), words);
      err.append(run.err());
    }
    return new Run(run.status(), run.bytes(), err.toString());
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', quoteCharacter = '`')
  void aCommandGivesTheRightResult(String command, int status, String wanted, String unwanted) {
    Run run = run(command).exits(status);
    assertThat(run.err() + run.out()).containsPattern(wanted);
    if (unwanted != null) {
      assertThat(run.err() + run.out()).doesNotContainPattern(unwanted);
    }
  }

  @Test
  void aNameOutsideAsciiOpensWithoutALocale() {
    String script =
        "name=$(printf '\\355\\225\\255\\353\\262\\225.words'); export LC_ALL=C; lnavkit generate"
            + " \"$0\" -o \"$name\" && test -f \"$name\" && lnavkit verify \"$name\"; status=$?; rm"
            + " -f \"$name\"; exit $status";
    assertThat(Run.program(directory, "sh -c {} {}", script, Places.WAD_RNSS).ok().out())
        .contains("875 subframes, 0 damaged");
  }
}
