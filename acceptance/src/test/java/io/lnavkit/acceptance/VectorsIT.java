package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
          .hasSize(57)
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
        .exits(1);
    assertThat(trace).doesNotExist();
    assertThat(
            lnavkit("vectors run {} --exec {}", PUBLISHED, directory.resolve("none"))
                .exits(2)
                .err())
        .contains("cannot be started");
  }
}
