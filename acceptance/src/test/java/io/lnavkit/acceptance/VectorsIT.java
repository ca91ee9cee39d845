package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Suite;
import io.lnavkit.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class VectorsIT {
  private static final Path PUBLISHED = Places.ROOT.resolve("testvectors");
  @TempDir Path directory;

  @Test
  void theCommittedSuiteIsWhatThisBuildWritesInAnyLocale() {
    Run.program(
            directory,
            "{} -Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Seoul -Dline.separator=X"
                + " -jar {} vectors write .",
            Places.JAVA,
            Places.JAR)
        .ok();
    assertThat(PUBLISHED.resolve("SHA256SUMS"))
        .as("The suite is stale; run ./lnavkit vectors write testvectors")
        .hasSameBinaryContentAs(directory.resolve("SHA256SUMS"));
    assertThat(lnavkit("vectors check {}", PUBLISHED).ok().out()).contains(" 0 failed, 0 skipped");
  }

  @Test
  void everyFileFollowsTheSchema() throws IOException {
    Schema schema =
        SchemaLoader.load(
            new JSONObject(Files.readString(Places.ROOT.resolve("spec/vectors.schema.json"))));
    try (Stream<Path> files = Files.list(PUBLISHED)) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .hasSizeGreaterThan(90)
          .allSatisfy(file -> schema.validate(new JSONObject(Files.readString(file))));
    }
    String text = Files.readString(PUBLISHED.resolve("ura_gps.json"));
    assertThatThrownBy(
            () -> schema.validate(new JSONObject(text.replace("\"metres\":2.4", "\"meters\":2.4"))))
        .isInstanceOf(ValidationException.class);
  }

  @Test
  void checkFindsAnEditedCase() throws IOException {
    Files.writeString(
        directory.resolve("SHA256SUMS"),
        Files.readAllLines(PUBLISHED.resolve("SHA256SUMS")).stream()
            .filter(line -> line.endsWith("ura_gps.json"))
            .findAny()
            .orElseThrow());
    Files.writeString(
        directory.resolve("ura_gps.json"),
        Files.readString(PUBLISHED.resolve("ura_gps.json"))
            .replace("\"metres\":2.4}", "\"metres\":2.5}"));
    assertThat(lnavkit("vectors check {}", directory).exits(1).out())
        .contains(
            "differs from the manifest",
            "ura/gps/index/0/at-upper-bound",
            "index: expected 0, got 1");
  }

  @Test
  void aBundlesBitsDecodeToItsRinexAndShowItsTruth() throws IOException {
    Path scenario =
        Files.writeString(
            directory.resolve("own.json"),
            Files.readString(Places.MIXED)
                .replace("\"utc\"", "\"faults\": [\"flip:bits=75,sv=J02,at=+60s\"], \"utc\""));
    Path bundle = directory.resolve("bundle");
    lnavkit("vectors write {} {}", scenario, bundle).ok();
    lnavkit("vectors check {}", bundle).ok();
    for (String sv : List.of("G05", "J07", "I02")) {
      lnavkit(
              "verify {} --sv {} --near 2025-08-23 --strict --against {}",
              bundle.resolve(sv + ".bits"),
              sv,
              bundle.resolve("ephemeris.rnx"))
          .ok();
    }
    JsonObject found =
        lnavkit("verify {} --sv J02 --near 2025-08-23 --json", bundle.resolve("J02.bits"))
            .exits(1)
            .list("findings")
            .get(0);
    JsonObject truth =
        new Run(0, Files.readAllBytes(bundle.resolve("truth.json")), "")
            .list("injections")
            .get(0)
            .getAsJsonArray("findings")
            .get(0)
            .getAsJsonObject();
    truth.remove("needs");
    assertThat(found.asMap())
        .containsAllEntriesOf(truth.asMap())
        .containsEntry("word", new JsonPrimitive(3));
    assertThat(lnavkit("parse {} --near 2025-08-23", bundle.resolve("almanac.alm")).ok().lines())
        .hasSize(3);
  }

  @Test
  void aHangACrashOrGarbageFailsOneCaseAndTheRunGoesOn() throws Exception {
    Places.needProgram("python3");
    Path adapter =
        Files.writeString(
            directory.resolve("my adapter.py"),
            """
            import json, sys, time
            for line in sys.stdin:
                name = json.loads(line).get("name", "")
                if name.endswith("/0/nominal"): time.sleep(600)
                if name.endswith("/1/above-lower-bound"): sys.exit(3)
                reply = {"name": name, "implementation": "a<b>&", "index": int(name.split("/")[3]) if name else 0}
                print("<oops>\\x01" if name.endswith("/1/nominal") else json.dumps(reply), flush=True)
            """);
    Path junit = directory.resolve("junit.xml");
    Run run =
        lnavkit(
                "vectors run --exec {} --only ura/gps/index/0/,ura/gps/index/1/,ura/gps/index/2/"
                    + " --timeout 4s --junit {}",
                "python3 '" + adapter + "'",
                junit)
            .exits(1);
    assertThat(run.out())
        .contains(
            "No reply came within 4 s",
            "ended without a reply",
            "no JSON object",
            "6 passed, 3 failed");
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
    assertThat(xml.getDocumentElement().getAttribute("name")).isEqualTo("a<b>&");
    assertThat(
            List.of(
                xml.getElementsByTagName("testcase").getLength(),
                xml.getElementsByTagName("failure").getLength()))
        .containsExactly(9, 3);
  }

  @Test
  void theCommandIsNotPassedThroughAShell() {
    Path trace = directory.resolve("trace");
    lnavkit(
            "vectors run {} --only ura/gps/index/0/ --exec {}",
            PUBLISHED,
            "echo $(touch " + trace + ") > " + trace)
        .exits(2);
    assertThat(trace).doesNotExist();
    assertThat(
            lnavkit("vectors run {} --exec {}", PUBLISHED, directory.resolve("none"))
                .exits(2)
                .err())
        .contains("cannot be started");
  }

  /** An adapter that answers from the published cases, after a change to each reply. */
  private String cribbing(String change) throws IOException {
    Places.needProgram("python3");
    Path cases =
        Files.copy(
            PUBLISHED.resolve("decode_gps.json"),
            directory.resolve("decode_gps.json"),
            StandardCopyOption.REPLACE_EXISTING);
    return "python3 "
        + Files.writeString(
            directory.resolve("crib.py"),
            """
            import json, sys
            cases = {case["name"]: case for case in json.load(open("%s"))["cases"]}
            for line in sys.stdin:
                name = json.loads(line).get("name")
                reply = dict(cases[name]["expected"], name=name) if name else {"omits": ["raw"]}
                reply.pop("raw", None)
                values = reply.get("values", {})
                %s
                print(json.dumps(reply), flush=True)
            """
                .formatted(cases, change));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "if 'm0' in values: values['m0'] *= 3.141592653589793;values.m0;times pi",
        "if 'af0' in values: values['af0'] = abs(values['af0']);values.af0;sign lost",
        "values.pop('tgd', 0);values.tgd;missing from the reply"
      })
  void oneMistakeIsOneEntryThatNamesItsPattern(String change, String key, String pattern)
      throws IOException {
    String report = lnavkit("vectors run {} --exec {}", directory, cribbing(change)).exits(1).out();
    assertThat(report).contains(key).containsOnlyOnce(pattern).containsOnlyOnce("decode/gps/");
  }

  @ParameterizedTest
  @CsvSource({"0.005,0", "0.02,1"})
  void aValueIsRightWithinAHundredthOfItsStep(double steps, int status) throws IOException {
    lnavkit(
            "vectors run {} --exec {}",
            directory,
            cribbing("if 'crs' in values: values['crs'] += " + steps + " / 32"))
        .exits(status);
  }

  @Test
  void knownFailuresPassAndANewOneFails() throws IOException {
    Path known = directory.resolve("known.txt");
    String mistake = "if 'af0' in values: values['af0'] = abs(values['af0'])";
    lnavkit("vectors run {} --exec {} --write-known {}", directory, cribbing(mistake), known);
    assertThat(Files.readAllLines(known)).contains("decode/gps/clock/af0/minus-one");
    lnavkit("vectors run {} --exec {} --known {}", directory, cribbing(mistake), known).ok();
    lnavkit(
            "vectors run {} --exec {} --known {}",
            directory,
            cribbing(mistake + "; values.pop('tgd', 0)"),
            known)
        .exits(1);
  }

  /** Each case goes alone, since the cases of one file share their time. */
  @Test
  void verifyFindsNoFaultInAValidCaseOfDecode() {
    List<Case> valid =
        Suite.read(PUBLISHED).stream()
            .filter(
                each ->
                    each.operation().equals("decode")
                        && each.result().equals("valid")
                        && each.json().has("context"))
            .toList();
    assertThat(valid)
        .hasSizeGreaterThan(3000)
        .allSatisfy(
            each -> {
              JsonObject input = each.json().getAsJsonObject("input");
              String line =
                  each.json().getAsJsonObject("context").get("sv").getAsString()
                      + " - - "
                      + (input.has("signal") ? input.get("signal").getAsString() : "")
                      + " "
                      + input.get("words").getAsString();
              List<Finding> findings = new ArrayList<>();
              new Verifier(null, OrbitClasses.DEFAULT, message -> {}, findings::add)
                  .subframe(WordsLine.parse(line));
              assertThat(findings)
                  .as(each.name())
                  .allMatch(
                      finding ->
                          finding.code().makesUnusable()
                              || finding.code() == Code.SYMBOLS_CORRECTED);
            });
  }
}
