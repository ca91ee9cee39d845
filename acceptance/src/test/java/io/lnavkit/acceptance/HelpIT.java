package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Help, and the answer to a slip of the finger. */
class HelpIT {
  private static Stream<CommandLine> below(CommandLine line) {
    return Stream.concat(
        Stream.of(line), line.getSubcommands().values().stream().flatMap(HelpIT::below));
  }

  static Stream<String> commands() {
    return below(Main.commandLine())
        .skip(1)
        .map(line -> line.getCommandSpec().qualifiedName(" ").substring("lnavkit ".length()));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpStartsWithTwoExamplesThatTheCommandTakes(String command) {
    Run help = lnavkit("help " + command).ok();
    assertThat(help.out())
        .isEqualTo(lnavkit(command + " --help").ok().out())
        .startsWith("Examples:\n");
    for (String example : help.lines().subList(1, 3)) {
      assertThat(example).startsWith("  lnavkit " + command + " ");
      String[] arguments =
          Pattern.compile("\"[^\"]*\"|\\S+")
              .matcher(example)
              .results()
              .skip(1)
              .map(MatchResult::group)
              .toArray(String[]::new);
      assertThat(Main.commandLine().parseArgs(arguments).unmatched()).isEmpty();
    }
  }

  @Test
  void flagsAreGroupedAndIdleOnesLeftOut() {
    assertThat(lnavkit("help generate").out())
        .containsSubsequence(
            "Satellites and time:",
            "--sv",
            "Output:",
            "--to",
            "URA:",
            "--ura-index",
            "Reading:",
            "--near")
        .doesNotContain("found a fault");
    assertThat(lnavkit("help explain").out())
        .contains("--words-as")
        .doesNotContain("--ura-as", "--geo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "genrate x | generate",
        "help verfy | verify",
        "ura tabel x | table",
        "generate {} --ura-idx 3 | --ura-index",
        "generate {} --durations=3m | --duration",
        "generate {} --to wrods | words",
        "generate {} --fault filp:bits=3 | flip",
        "generate {} --fault flip:bits=3,subfame=1 | subframe",
        "generate {} --fault ura:idex=3 | index",
        "generate {} --fault set:field=sqrta0,raw=1 | sqrtA"
      })
  void aSlipGetsASuggestion(String command, String meant) {
    assertThat(lnavkit(command, Places.MIXED).exits(2).err())
        .contains("Did you mean " + meant + "?");
  }

  @Test
  void aMistypedKeyOfAScenarioGetsASuggestion() throws IOException {
    byte[] scenario =
        Files.readString(Places.MIXED).replace("updatePeriod", "updatPeriod").getBytes(UTF_8);
    assertThat(Run.piped(scenario, "generate -").exits(2).err())
        .contains("Did you mean updatePeriod?");
  }
}
