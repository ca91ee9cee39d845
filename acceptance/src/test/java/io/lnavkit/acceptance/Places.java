package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where the tests find their files and programs. What is missing skips the test, unless CI=true.
 */
final class Places {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path WAD_RNSS = ROOT.resolve("testvectors/examples/wad-rnss.json");
  static final Path MIXED = ROOT.resolve("testvectors/examples/mixed.json");
  static final Path BEIDOU = ROOT.resolve("testvectors/examples/beidou.json");
  static final Path GALILEO_GLONASS = ROOT.resolve("testvectors/examples/galileo-glonass.json");
  static final Path SIGMAS = ROOT.resolve("testvectors/examples/sigmas-international.csv");
  static final Path SIX_STATIONS = ROOT.resolve("testvectors/examples/stations-domestic.csv");
  static final Path STATIONS = ROOT.resolve("testvectors/examples/stations-international.csv");
  static final Path JAR = ROOT.resolve("cli/target/lnavkit.jar");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Places() {}

  private static void need(boolean present, String what) {
    String message = "This test needs " + what + "; see docs/development.md.";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(message).isTrue();
    }
    assumeTrue(present, message);
  }

  static Path shared(String name) {
    Path file = ROOT.resolveSibling("shared").resolve(name);
    need(Files.exists(file), "../shared/" + name);
    return file;
  }

  static Path data(String name) {
    return shared("data/" + name);
  }

  static void needProgram(String name) {
    need(Run.program(ROOT, "sh -c {}", "command -v " + name).status() == 0, name + " on the PATH");
  }

  static void needRtklibLibrary() {
    needProgram("python3");
    need(
        Run.program(ROOT, "python3 adapters/rtklib/adapter.py").status() == 0,
        "libRTKLib.so, from the package librtklib-dev");
  }
}
