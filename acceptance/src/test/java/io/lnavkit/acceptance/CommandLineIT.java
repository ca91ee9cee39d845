package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generate EMPTY                           | The file is empty
          generate NONE                            | There is no such file
          generate SIGMAS                          | which holds sigmas
          generate CUT                             | The JSON is cut off
          generate SCENARIO --sv G06               | no data set of G06
          generate SCENARIO --ura-index 16         | outside 0 to 15
          generate SCENARIO --start soon           | is not a time
          generate SCENARIO --sigmas SIGMAS        | no sigmas for G05
          generate SCENARIO --to bin               | holds one satellite
          generate SCENARIO --sv G05 --fault alert:at=+1h | strikes no subframe
          generate SCENARIO --frobnicate           | Unknown option
          parse SCENARIO                           | Use `lnavkit generate`
          parse CUT --from ubx                     | No message of this format
          ura table SIGMAS --periods 361           | never extrapolated
          ura table SIGMAS --model-error -1        | modelling error is -1
          ura table SIGMAS --model-error NaN       | not a number
          fit SIGMAS --sv J07                      | not precise orbits
          """)
  void badInputGivesOneMessageAndLeavesTheOutputAsItWas(String command, String message)
      throws IOException {
    Map<String, Path> files =
        Map.of(
            "EMPTY",
            Files.writeString(directory.resolve("empty"), ""),
            "NONE",
            directory.resolve("none"),
            "SIGMAS",
            Places.SIGMAS,
            "SCENARIO",
            Places.MIXED,
            "CUT",
            Files.writeString(
                directory.resolve("cut"),
                Files.readString(Places.MIXED)
                    .substring(0, Files.readString(Places.MIXED).indexOf("\"utc\""))));
    Path output =
        Files.writeString(
            Files.createDirectory(directory.resolve("out")).resolve("kept"), "as it was");
    Run run =
        lnavkit(
                command.replaceAll(String.join("|", files.keySet()), "{}") + " -o {}",
                Stream.concat(
                        Stream.of(command.split(" ")).filter(files::containsKey).map(files::get),
                        Stream.of(output))
                    .toArray())
            .exits(2);
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .startsWith("lnavkit: ")
        .contains(message);
    assertThat(output).hasContent("as it was");
    assertThat(output.getParent().toFile().list()).containsExactly("kept");
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    Path scenario = Files.copy(Places.MIXED, directory.resolve("own.json"));
    assertThat(lnavkit("generate {} -o {}", scenario, scenario).exits(2).err())
        .contains("would replace an input");
    assertThat(scenario).hasSameBinaryContentAs(Places.MIXED);
  }

  @Test
  void theExtensionChoosesTheFormatAndSeveralInputsAreRead() throws IOException {
    Path first = directory.resolve("a.ubx");
    Path second = directory.resolve("b.jsonl.gz");
    lnavkit("generate {} --sv G05 -o {}", Places.MIXED, first).ok();
    lnavkit("generate {} --sv J07 -o {}", Places.MIXED, second).ok();
    assertThat(Files.readAllBytes(first)).startsWith(0xB5, 0x62);
    assertThat(Files.readAllBytes(second)).startsWith(0x1F, 0x8B);
    assertThat(
            lnavkit("verify {} {} --strict --against {}", first, second, Places.MIXED).ok().out())
        .contains("Usable: G05 J07", "280 subframes");
  }

  @Test
  void onlyStrictMakesAWarningAFault() {
    Run stepped = lnavkit("generate {} --sv I02 --fault ura:index=5,from=+1m", Places.MIXED);
    assertThat(stepped.then("verify -").ok().out()).contains("warning STATUS_CHANGED");
    stepped.then("verify - --strict").exits(1);
  }

  @Test
  void parseReportsDamageAndRepairsItOnlyOnRequest() {
    Run damaged = lnavkit("generate {} --sv G05 --fault flip:bits=75,at=+66s", Places.MIXED);
    assertThat(damaged.then("parse -").ok().err()).contains("1 of 140 subframes is damaged");
    Run repaired = damaged.then("parse - --repair --to words").ok();
    assertThat(repaired.out()).containsOnlyOnce("# marks: repaired-bit-75");
    assertThat(repaired.lines()).isEqualTo(lnavkit("generate {} --sv G05", Places.MIXED).lines());
  }

  @Test
  void explainTakesTenWordsAndColoursOnlyOnRequest() {
    String words =
        lnavkit("generate {} --sv G05 --each-record --ura-index 11", Places.MIXED)
            .ok()
            .lines()
            .get(0)
            .split(" ", 4)[3];
    assertThat(lnavkit("explain " + words).ok().out())
        .containsPattern("73-76 +URA index \\[uraIndex] +1011  11  index 11 \\(384.00 to 768.00 m")
        .doesNotContain("\u001B", "FAILS");
    assertThat(lnavkit("explain --color on " + words).ok().out()).contains("\u001B[32mok");
  }

  @Test
  void explainShowsEveryFieldOfEveryPage() {
    assertThat(
            Stream.of(
                    lnavkit("generate {}", Places.MIXED),
                    lnavkit("generate {}", Places.BEIDOU),
                    lnavkit("generate {}", Places.GALILEO_GLONASS),
                    lnavkit("generate {} --family fnav", Places.GALILEO_GLONASS),
                    lnavkit("generate {} --family cnav,cnav2", Places.MIXED))
                .map(sent -> sent.then("explain - --count 2000").ok().out())
                .collect(Collectors.joining()))
        .contains(
            Signals.families().stream()
                .flatMap(family -> family.layouts().stream())
                .filter(
                    layout ->
                        !layout
                            .key()
                            .matches(
                                "unknownSubframe|navicOpaque|navicCorrections|inavWord16|inavOpaque|glonassUnknown"
                                    + "|fnavOpaque|cnav(?!Ephemeris|Clock$|2?Utc|2?Midi).*"))
                .flatMap(layout -> layout.fields().stream())
                .map(Field::name)
                .distinct()
                .toList());
  }

  @Test
  void diffNamesTheFieldAcrossFormats() {
    Path other = directory.resolve("other.pb");
    lnavkit(
            "generate {} --fault set:field=tlmMessage,raw=1,sv=G05,at=+6s --fault"
                + " set:field=cis,raw=5,sv=I02,at=+48s -o {}",
            Places.MIXED,
            other)
        .ok();
    Run clean = lnavkit("generate {} --to sbf", Places.MIXED);
    assertThat(clean.then("diff - {}", other).exits(1).out())
        .contains(
            "I02 2025-08-23T23:55:12 subframe 1: Cis [cis] is 0 rad in A",
            "By field: cis 1, tlmMessage 1");
    assertThat(clean.then("diff - {} --rinex-fields", other).exits(1).out())
        .contains("By field: cis 1\n");
    assertThat(clean.then("parse - --to rinex4").then("diff - {}", Places.MIXED).ok().out())
        .contains("9 data sets compared, 0 different");
  }

  @Test
  void aCaptureIsExtendedFromItsOwnDataSets() {
    Run capture =
        lnavkit(
            "generate {} --sv G05 --duration 2m --fault set:field=tlmMessage,raw=77", Places.MIXED);
    List<String> longer = capture.then("generate - --duration 5m").ok().lines();
    assertThat(longer).hasSize(50).startsWith(capture.lines().toArray(String[]::new));
  }

  @Test
  void aLeapSecondCanBeScheduled() {
    assertThat(
            lnavkit("generate {} --leap-second 2025-12-31", Places.MIXED)
                .then("parse - --to rinex")
                .ok()
                .out())
        .containsPattern(" 18 +19 +2399 +4 +LEAP SECONDS");
  }

  @Test
  void binaryIsNotWrittenToATerminal() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    io.lnavkit.cli.console.Console terminal =
        new io.lnavkit.cli.console.Console(
            InputStream.nullInputStream(),
            screen,
            new PrintStream(screen, true, UTF_8),
            true,
            true);
    assertThat(Main.run(terminal, "generate", Places.MIXED.toString(), "--to", "ubx")).isEqualTo(2);
    assertThat(screen.toString(UTF_8))
        .isEqualTo(
            "lnavkit: The format ubx is binary, and is not written to a terminal. Use -o FILE or a"
                + " pipe.\n");
  }

  @Test
  void longWorkShowsABarOnATerminalAndNothingWhenRedirected() {
    String command = "{} -Dlnavkit.terminals=%s -jar {} generate {} --duration 3w -o /dev/null";
    assertThat(
            Run.program(directory, command.formatted("2"), Places.JAVA, Places.JAR, Places.WAD_RNSS)
                .ok()
                .err())
        .containsPattern("\rlnavkit +\\d+% \\[")
        .endsWith(" \r");
    assertThat(
            Run.program(directory, command.formatted(""), Places.JAVA, Places.JAR, Places.WAD_RNSS)
                .ok()
                .err())
        .isEmpty();
  }

  @Test
  void aClosedPipeEndsQuietly() {
    Run run =
        Run.program(
                directory,
                "bash -o pipefail -c {} - {}",
                "lnavkit generate \"$1\" --duration 1w | head -1",
                Places.WAD_RNSS)
            .ok();
    assertThat(run.out()).startsWith("K01 2380 370800 ");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFullDiskIsAnErrorWhateverTheFileIsCalled() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no /dev/full.");
    Path link = Files.createSymbolicLink(directory.resolve("pipeline.words"), Path.of("/dev/full"));
    assertThat(lnavkit("generate {} -o {}", Places.WAD_RNSS, link).exits(2).err())
        .contains("cannot be written", "pipeline.words");
    assertThat(Run.program(directory, "sh -c {}", "lnavkit ura index >/dev/full").exits(2).err())
        .contains("cannot be written");
  }

  @Test
  void aLogLargerThanTheHeapStreams() {
    Run run =
        Run.program(
                directory,
                "env JAVA_OPTS=-Xmx32m bash -o pipefail -c {} - {}",
                "lnavkit generate \"$1\" --duration 1w | lnavkit parse - --to ubx | lnavkit verify"
                    + " - --strict",
                Places.WAD_RNSS)
            .ok();
    assertThat(run.out()).contains(7 * 100_800 + " subframes, 0 damaged");
  }
}
