package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A pipe that stays open. The tests wait for a result that must come before the input ends; they do
 * not time it.
 */
@Timeout(120)
class LiveIT {
  private static Process start(String... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(
                    Stream.of(Places.JAVA.toString(), "-jar", Places.JAR.toString()),
                    Stream.of(arguments))
                .toList())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static void send(Process process, String flags) throws IOException {
    process
        .getOutputStream()
        .write(lnavkit("generate {} --sv J07 " + flags, Places.MIXED).ok().bytes());
    process.getOutputStream().flush();
  }

  private static String nextLine(BufferedReader out) throws Exception {
    return CompletableFuture.supplyAsync(() -> out.lines().findFirst().orElse(""))
        .get(60, TimeUnit.SECONDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"words", "jsonl", "pb", "ubx", "sbf"})
  void parsePrintsEachSubframeBeforeTheNextComes(String format) throws Exception {
    Process process = start("parse", "-");
    try {
      BufferedReader out = process.inputReader(UTF_8);
      for (int id = 4; id <= 6; id++) {
        send(process, "--to " + format + " --duration 6s --start 2025-08-23T23:55:" + 6 * (id - 1));
        String line = nextLine(out);
        while (!line.startsWith("J07")) {
          line = nextLine(out);
        }
        assertThat(line).contains("subframe " + ((id - 1) % 5 + 1));
      }
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void verifyPrintsAFindingAtOnceAndSumsUpOnASignal() throws Exception {
    Process process = start("verify", "-");
    try {
      BufferedReader out = process.inputReader(UTF_8);
      send(process, "--duration 30s --fault flip:bits=75,at=+24s");
      assertThat(nextLine(out)).startsWith("error PARITY J07 2025-08-23T23:54:48");
      // Ctrl-C and this signal both start Java's shutdown, but a build may have the first one
      // ignored.
      process.toHandle().destroy();
      assertThat(out.lines()).contains("5 subframes, 1 damaged; 1 error, 0 warnings.");
      assertThat(process.waitFor()).isEqualTo(1);
    } finally {
      process.destroyForcibly();
    }
  }
}
