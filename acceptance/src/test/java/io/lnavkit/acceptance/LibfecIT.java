package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Suite;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Viterbi decoder of libfec reads our convolutional codes. */
class LibfecIT {
  private static final Path VITERBI = Places.ROOT.resolve("adapters/libfec/viterbi.py");
  private static final int TAIL = 6;

  @TempDir Path directory;

  @BeforeAll
  static void needLibfec() {
    Places.needProgram("python3");
    assumeTrue(
        Run.program(Places.ROOT, "python3 {}", VITERBI).status() == 0
            || "true".equals(System.getenv("CI")),
        "This test needs libfec.so.0, from the package libfec0.");
  }

  private List<String> viterbi(List<String> symbols, String flag) throws IOException {
    Files.write(directory.resolve("symbols"), symbols);
    return Run.program(directory, "sh -c {} {}", "python3 \"$0\" " + flag + " <symbols", VITERBI)
        .ok()
        .lines();
  }

  /** The lowest bits of each of some words in hex. */
  private static String bits(String words, int width) {
    return Stream.of(words.split(" "))
        .map(word -> new BigInteger(word, 16).setBit(width).toString(2).substring(1))
        .collect(Collectors.joining());
  }

  /** The sender fills columns of eight and sends rows. */
  private static String deinterleaved(String symbols) {
    int columns = symbols.length() / 8;
    return IntStream.range(0, symbols.length())
        .mapToObj(i -> String.valueOf(symbols.charAt(i % 8 * columns + i / 8)))
        .collect(Collectors.joining());
  }

  /** Turns one symbol in 40, which the code corrects. */
  private static String noisy(String symbols) {
    return IntStream.range(0, symbols.length())
        .mapToObj(i -> String.valueOf((char) (symbols.charAt(i) ^ (i % 40 == 20 ? 1 : 0))))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"G05,L2C", "J02,L5"})
  void aStreamOfCnavHoldsItsMessages(String satellite, String band) throws IOException {
    String command = "generate {} --family cnav --sv {} --signal {} --duration 10m";
    String symbols =
        String.join(
            "", Run.lnavkit(command + " --to bits", Places.MIXED, satellite, band).ok().lines());
    String messages =
        Run.lnavkit(command, Places.MIXED, satellite, band).ok().lines().stream()
            .map(line -> bits(line.split(" ", 5)[4], 30))
            .collect(Collectors.joining());
    // The stream has no tail, so the last bits before the place of one are unsure.
    int sure = messages.length() - 10 * TAIL;
    assertThat(messages).hasSizeGreaterThan(14_000).hasSize(symbols.length() / 2);
    assertThat(viterbi(List.of(symbols, noisy(symbols)), ""))
        .hasSize(2)
        .allMatch(read -> read.startsWith(messages.substring(0, sure)));
  }

  @ParameterizedTest
  @CsvSource({
    "navic,30,1,16,292,''",
    "galileo,25,2,10,120,--invert",
    "galileo-fnav,25,1,12,244,--invert"
  })
  void theSymbolsOfEachCaseHoldItsLoggedBits(
      String system, int wordBits, int parts, int sync, int length, String flag)
      throws IOException {
    List<String> symbols = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Case each : Suite.read(Places.ROOT.resolve("testvectors"))) {
      JsonObject input = each.json().getAsJsonObject("input");

      if (each.system().equals(system)
          && each.json().get("context") instanceof JsonObject context
          && context.has("logged")) {
        String sent = bits(input.get("words").getAsString(), wordBits);
        String hex = context.get("logged").getAsString();
        String logged = bits(hex, 4 * hex.length());
        for (int part = 0; part < parts; part++) {
          String coded =
              deinterleaved(
                  sent.substring(
                      part * (sync + 2 * length) + sync, (part + 1) * (sync + 2 * length)));
          String message =
              logged.substring(part * logged.length() / parts).substring(0, length - TAIL);
          symbols.addAll(List.of(coded, noisy(coded)));
          expected.addAll(List.of(message, message));
        }
      }
    }
    assertThat(viterbi(symbols, flag)).hasSizeGreaterThan(800).isEqualTo(expected);
  }
}
