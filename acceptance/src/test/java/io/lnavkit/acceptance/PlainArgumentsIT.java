package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.cli.Main;
import io.lnavkit.cli.command.PlainArguments;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The short way to read a call gives what picocli gives, or gives up. */
class PlainArgumentsIT {
  private static final List<String> WORDS =
      List.of(
          "-o",
          "--to",
          "--near",
          "--family",
          "--sv",
          "--against",
          "--start",
          "--duration",
          "--json",
          "--help",
          "-",
          "--",
          "--sv=G05",
          "--o");
  private static final List<String> VALUES =
      List.of(
          "a.ubx",
          "a b.rnx",
          "@a",
          "verify",
          "help",
          "all",
          "G05,J02",
          "G05, J",
          "2026-01-01",
          "2380:0",
          "rinex",
          "13m",
          "a,",
          ",",
          "",
          " ",
          "\"a,b\"",
          "'a,b'",
          "${sys:user.home}",
          "a=b",
          "-1");

  private final CommandLine picocli = Main.commandLine();

  /** Only --origin, which the short way does not take, needs picocli's own account of the call. */
  private void assertAsByPicocli(List<String> call) {
    assertThat(PlainArguments.read(call))
        .as("%s", call)
        .usingRecursiveComparison()
        .ignoringFields("spec")
        .isEqualTo(
            picocli.parseArgs(call.toArray(String[]::new)).subcommand().commandSpec().userObject());
  }

  @Test
  void whatItTakesItReadsAsPicocliDoes() {
    int taken = 0;
    for (String command : List.of("generate", "parse", "verify")) {
      for (String word : WORDS) {
        for (String value : VALUES) {
          for (List<String> call :
              List.of(
                  List.of(command, "a.ubx", word, value),
                  List.of(command, value, word, "2380:0"),
                  List.of(command, "a.ubx", word, value, "b.ubx"),
                  List.of(command, "a.ubx", "--sv", "G", word, value),
                  List.of(command, word, value))) {
            if (PlainArguments.read(call) != null) {
              taken++;
              assertAsByPicocli(call);
            }
          }
        }
      }
    }
    assertThat(taken).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate a.json --start 2380:0 --duration 13m --to ubx -o a.ubx --sv K01",
        "parse a.ubx b.ubx --to rinex -o a.rnx --near 2026-01-01 --sv G,J02 --family lnav,cnav",
        "verify a.ubx --against a.rnx --near 2380:0 --family all -o a.txt"
      })
  void itTakesTheUsualCalls(String text) {
    assertAsByPicocli(List.of(text.split(" ")));
  }
}
