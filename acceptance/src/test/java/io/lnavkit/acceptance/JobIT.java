package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Bundle;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.job.Diff;
import io.lnavkit.job.DiffReport;
import io.lnavkit.job.Difference;
import io.lnavkit.job.Fit;
import io.lnavkit.job.Generate;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Outcome;
import io.lnavkit.job.Predicted;
import io.lnavkit.job.ProtectionLevels;
import io.lnavkit.job.Report;
import io.lnavkit.job.UraHistory;
import io.lnavkit.job.UraPredict;
import io.lnavkit.job.UraProtect;
import io.lnavkit.job.Verify;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.orbit.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jobs as a Java caller meets them. */
class JobIT {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\n(.*?) \\* }</pre>");

  @TempDir Path directory;

  private static byte[] made(String flags) {
    return lnavkit("generate {} " + flags, Places.MIXED).ok().bytes();
  }

  @ParameterizedTest
  @CsvSource({
    "Generate, ''",
    "Convert, G05 has URA index 0",
    "Verify, ''",
    "UraHistory, G05 sent index 0",
    "Diff, '3 data sets compared, 0 different'",
    "Bundle, ''",
    "Fit, 6 arcs fitted",
    "UraPredict, '18 stations, '",
    "UraProtect, 'Psat 1e-05, Pconst 0.'",
    "UraAudit, No error exceeds the tolerance of its index."
  })
  void theExampleInTheJavadocRuns(String job, String printed) throws IOException {
    Matcher example =
        EXAMPLE.matcher(
            Files.readString(
                Places.ROOT.resolve("codec/src/main/java/io/lnavkit/job/" + job + ".java")));
    assertThat(example.find()).isTrue();
    Files.write(directory.resolve("log.ubx"), made("--sv G05 --to ubx"));
    Files.write(directory.resolve("brdc0010.22n"), made("--sv G05 --to rinex"));
    Files.copy(Places.MIXED, directory.resolve("scenario.json"));
    Files.copy(Places.STATIONS, directory.resolve("stations.csv"));
    if (example.group(1).matches("(?s).*(precise.sp3|brdc.rnx).*")) {
      Files.copy(Places.data("sp3/2010-07-01_igs.sp3"), directory.resolve("precise.sp3"));
      Files.copy(Places.data("sp3/2010-07-01_brdc.nav"), directory.resolve("brdc.rnx"));
    }
    Files.writeString(
        directory.resolve("Example.java"),
        Stream.of("broadcast", "files", "job", "message", "orbit", "protection")
                .map(name -> "import io.lnavkit." + name + ".*; ")
                .collect(Collectors.joining())
            + "import java.nio.file.*; import java.time.*; class Example { public static void"
            + " main(String[] a) {\n"
            + example.group(1).replaceAll("(?m)^ \\*", "")
            + "}}");
    String out =
        Run.program(directory, "{} -cp {} Example.java", Places.JAVA, Places.JAR).ok().out();
    if (printed.isEmpty()) {
      assertThat(out).isEmpty();
    } else {
      assertThat(out).contains(printed);
    }
    if (job.equals("Generate")) {
      assertThat(lnavkit("parse {}", directory.resolve("g05.ubx")).ok().out())
          .contains("URA index 7")
          .doesNotContain("URA index 0");
    }
    if (job.equals("Bundle")) {
      assertThat(directory.resolve("bundle/G05.bin")).isNotEmptyFile();
      lnavkit("vectors check {}", directory.resolve("bundle")).ok();
    }
  }

  @Test
  void aFaultIsInTheFileTheTruthTheReportAndTheDiff() throws IOException {
    Path sent = directory.resolve("sent.words.gz");
    Outcome outcome =
        Generate.from(Places.WAD_RNSS)
            .satellites("K01")
            .duration(Duration.ofMinutes(1))
            .fault("flip:bits=75,at=+30s")
            .writeTo(sent);
    assertThat(outcome.subframeCount()).isEqualTo(10);
    assertThat(directory.resolve("sent.words.gz.truth.json"))
        .content()
        .contains("\"changedBits\":[75]");

    Report report = Verify.capture(sent).against(Places.WAD_RNSS).run();
    assertThat(report.passed()).isFalse();
    assertThat(report.findings()).extracting(Finding::code).containsExactly(Code.PARITY);
    assertThat(report.damagedCount()).isEqualTo(1);
    assertThat(report.status(Satellite.parse("K01"))).contains(Report.Status.HEALTHY);
    assertThat(report.status(Satellite.parse("K02"))).isEmpty();

    Path clean = directory.resolve("clean.jsonl");
    Generate.from(Places.WAD_RNSS)
        .satellites("K01")
        .duration(Duration.ofSeconds(66))
        .writeTo(clean);
    DiffReport diff = Diff.of(sent, clean).run();
    assertThat(List.of(diff.compared(), diff.different(), diff.onlyInA(), diff.onlyInB()))
        .containsExactly(10L, 1L, 0L, 1L);
    assertThat(diff.differences())
        .extracting(Difference::field)
        .containsExactly("uraIndex", "damage", "");
  }

  @Test
  void aResultPrintsAsItsSummaryLine() {
    Path sent = directory.resolve("sent.words");
    Generate job = Generate.from(Places.WAD_RNSS).satellites("K01").duration(Duration.ofMinutes(1));
    assertThat(job.collect()).hasToString("10 subframes, 0 damaged; 1 data set.");
    Path clean = directory.resolve("clean.words");
    job.writeTo(clean);
    job.fault("flip:bits=75,at=+30s").writeTo(sent);

    assertThat(Convert.from(sent).writeTo(directory.resolve("sent.jsonl")))
        .hasToString("10 subframes, 1 damaged.");
    assertThat(UraHistory.of(clean).run()).hasToString("1 span of 1 satellite.");
    assertThat(Verify.capture(sent).run())
        .hasToString("10 subframes, 1 damaged; 1 error, 0 warnings.");
    assertThat(lnavkit("verify {}", sent).out())
        .endsWith("\n10 subframes, 1 damaged; 1 error, 0 warnings.\n");
    String sums = "10 subframes compared, 1 different; 0 only in A, 0 only in B.";
    assertThat(Diff.of(sent, clean).run()).hasToString(sums);
    assertThat(lnavkit("diff {} {}", sent, clean).out()).endsWith(sums + "\n");
  }

  @Test
  void aJobWarnsOfASettingThatItHasNoUseFor() {
    Outcome bundle =
        Bundle.of(Generate.from(Places.MIXED).satellites("G05").cPrefix("g05")).writeTo(directory);
    assertThat(bundle.warnings())
        .singleElement()
        .asString()
        .startsWith("--c-prefix has no effect on a bundle");
    assertThat(directory.resolve("G05.bits")).isNotEmptyFile();
  }

  @Test
  void aFitTakesAWholeSystemButNeedsAChoice() {
    Fit job = Fit.from(Places.data("sp3/2020-06-25_multi.sp3.gz")).duration(Duration.ofHours(2));
    assertThatThrownBy(job::run).hasMessage("Name the satellites to fit, with --sv.");
    assertThat(job.satellites("J").run().arcs())
        .map(arc -> arc.fit().dataSet().satellite().toString())
        .containsExactly("J01", "J02", "J03", "J07");
  }

  @Test
  void predictedSigmasGoStraightIntoProtectionLevels() {
    Predicted predicted = UraPredict.from(Places.STATIONS).run();
    ProtectionLevels result =
        UraProtect.of(Places.WAD_RNSS)
            .ura(
                UraSettings.NONE
                    .withSigmas(predicted::sigmas)
                    .withModelError(0)
                    .withUpdatePeriod(Duration.ofMinutes(15)))
            .at(new Site(36.4, 127.4, 100))
            .run();
    // These sigmas give index 0, for which another program has a VPL of 37.47 m.
    assertThat(
            result
                .levels()
                .get(result.levels().firstKey())
                .faultFree()
                .orElseThrow()
                .verticalMetres())
        .isCloseTo(37.47, within(0.006));
  }

  @Test
  void aStreamSaysThatItCanBeReadOnce() {
    byte[] capture = made("--sv G05");
    for (InputSource stream :
        List.of(
            InputSource.of("log", new ByteArrayInputStream(capture)),
            InputSource.live("log", new ByteArrayInputStream(capture)))) {
      assertThat(Verify.capture(stream).run().passed()).isTrue();
      assertThatThrownBy(() -> Convert.from(stream).collect())
          .hasMessageStartingWith("log: A stream can be read once.");
    }
  }

  @Test
  void aSecondChoiceOfSatellitesReplacesTheFirst() {
    assertThat(Generate.from(Places.MIXED).satellites("G05").satellites("J07").collect().dataSets())
        .extracting(DataSet::satellite)
        .containsOnly(Satellite.parse("J07"));
  }

  @Test
  void aJobThatFailsLeavesNoFileAndReplacesNoInput() throws IOException {
    assertThatThrownBy(
            () ->
                Generate.from(Places.MIXED).satellites("G31").writeTo(directory.resolve("a.words")))
        .hasMessageContaining("no data set of G31");
    assertThat(directory).isEmptyDirectory();
    Path capture = Files.write(directory.resolve("b.words"), made("--sv G05"));
    assertThatThrownBy(() -> Convert.from(capture).writeTo(capture))
        .hasMessageContaining("would replace an input");
  }

  @Test
  void aStreamWithoutANameGivesDataSetsOrSaysWhyNot() {
    InputSource bits = InputSource.of("bits", made("--sv J07 --to bits"));
    Collected unnamed = Convert.from(bits).collect();
    assertThat(unnamed.dataSets()).isEmpty();
    assertThat(unnamed.warnings())
        .anyMatch(text -> text.contains("do not name their satellite"))
        .anyMatch(text -> text.contains("the era that ends in 2038"));

    Collected named =
        Convert.from(bits).satellites("J07").near(LocalDate.of(2025, 8, 23)).collect();
    assertThat(named.warnings()).isEmpty();
    assertThat(named.dataSets())
        .isNotEmpty()
        .allMatch(dataSet -> dataSet.toe().date().getYear() == 2025);
  }

  private static Contents read(byte[] capture, UnaryOperator<Sink> before) {
    Contents contents = new Contents();
    try (Input input = InputSource.of("capture", capture).open(null)) {
      input.read(
          new ReadOptions(Era.near(LocalDate.of(2025, 8, 23)), message -> {}),
          before.apply(contents));
    }
    return contents;
  }

  @Test
  void contentsAssemblesACaptureOnceOrSaysWhyNot() {
    byte[] capture = made("--sv G05");
    Contents direct = read(capture, sink -> sink);
    Contents behind = read(capture, sink -> new Assembler(OrbitClasses.DEFAULT, sink));
    assertThat(direct.dataSets()).hasSize(3);
    assertThat(behind.dataSets()).hasSize(3);
    assertThat(direct.systemData()).isNotEmpty().isEqualTo(behind.systemData());
    assertThatThrownBy(read(made("--sv G05 --to bits"), sink -> sink)::dataSets)
        .hasMessageContaining("do not name their satellite");
  }

  @Test
  void aReportThatStreamedItsFindingsDoesNotPretendToHaveNone() {
    List<Finding> seen = new ArrayList<>();
    Report report =
        Verify.capture(InputSource.of("capture", made("--sv G05 --fault flip:bits=75,at=+0s")))
            .run(seen::add);
    assertThat(seen).hasSize(1);
    assertThatThrownBy(report::findings).isInstanceOf(IllegalStateException.class);
  }
}
