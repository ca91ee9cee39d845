package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.lnavkit.finding.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every {@code sh} block of the manual. The lines of a {@code text} block right after it must
 * be in its output.
 */
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Places.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              files
                  .map(Places.ROOT::relativize)
                  .filter(file -> file.toString().endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  static Stream<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.add(
          arguments(
              page, BLOCK.matcher(Files.readString(Places.ROOT.resolve(page))).results().toList()));
    }
    return examples.stream().filter(example -> !example.get()[1].equals(List.of()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void theCommandsRunAndPrintWhatThePageShows(
      Path page, List<MatchResult> blocks, @TempDir Path directory) throws IOException {
    for (String name : List.of("lnavkit", "testvectors", "adapters")) {
      Files.createSymbolicLink(directory.resolve(name), Places.ROOT.resolve(name));
    }
    for (MatchResult block : blocks) {
      String script = block.group(1);
      if (script.contains("adapters/rtklib")) {
        Places.needRtklibLibrary();
      }
      Stream.of("python3", "convbin", "cc ")
          .filter(script::contains)
          .map(String::strip)
          .forEach(Places::needProgram);
      for (String name :
          Pattern.compile("20\\d\\d-\\d\\d-\\d\\d_\\S+")
              .matcher(script)
              .results()
              .map(MatchResult::group)
              .toList()) {
        Files.copy(
            Places.data("sp3/" + name),
            directory.resolve(name),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Run run = Run.program(directory, "bash -e -o pipefail -c {}", script).ok();
      if (block.group(2) != null) {
        assertThat(run.err() + run.out())
            .as("%s: %s", page, script)
            .contains(
                block
                    .group(2)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.equals("..."))
                    .toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    Path file = Places.ROOT.resolve(page);
    assertThat(
            Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
                .matcher(Files.readString(file))
                .results()
                .map(link -> file.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void everyFindingCodeIsDocumentedWithItsSeverity() throws IOException {
    assertThat(Files.readString(Places.ROOT.resolve("docs/verify.md")))
        .contains(
            Stream.of(Code.values())
                .map(
                    code ->
                        "| `"
                            + code
                            + "` | "
                            + code.severity().name().toLowerCase(Locale.ROOT)
                            + " |")
                .toList());
  }

  @Test
  void thePageOnAdaptersShowsTheWholeOfTheOneInC() throws IOException {
    assertThat(Places.ROOT.resolve("docs/adapter.md"))
        .content()
        .contains("```c\n" + Files.readString(Places.ROOT.resolve("adapters/c/adapter.c")) + "```");
  }
}
