package io.lnavkit.cli;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Interrupts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Runs the common commands once, so that the launcher can archive the classes that they load. Java
 * maps the whole archive at every start, so rarer commands stay out of it.
 */
public final class Rehearsal {
  private static final String SCENARIO =
      """
      {"start": "2025-08-21T07:00:00", "updatePeriod": "1h", "utc": {"a0Seconds": 1e-9},
       "ionosphere": {"alpha": [0, 0, 0, 0], "beta": [0, 0, 0, 0]}, "satellites": [
        {"sv": "K04", "uraIndex": 1, "clock": {"af0Seconds": 1e-5},
         "igso": {"inclinationDegrees": 43, "longitudeDegrees": 128}},
        {"sv": "G01", "uraIndex": 1, "elements": {"sqrtARootMetres": 5153.6, "e": 0.01,
          "i0Semicircles": 0.3, "omega0Semicircles": 0, "omegaSemicircles": 0, "m0Semicircles": 0}},
        {"sv": "J07", "geo": {"longitudeDegrees": 127}, "sigmas": [
          {"minutes": 0, "radialMetres": 1, "horizontalMetres": 1, "clockMetres": 1},
          {"minutes": 60, "radialMetres": 2, "horizontalMetres": 2, "clockMetres": 2}]}]}
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Main.configure();
    Path directory = Files.createTempDirectory("lnavkit");
    try {
      Files.writeString(directory.resolve("a.json"), SCENARIO);
      Files.writeString(
          directory.resolve("a.csv"),
          "sv,minutes,radial_m,horizontal_m,clock_m\nK01,0,1,1,1\nK01,60,2,2,2\n");
      for (String file : List.of("a.words", "a.ubx")) {
        run(
            directory,
            "generate a.json -o " + file,
            "parse " + file,
            "parse " + file + " -o a.rnx --near 2025-08-21",
            "verify " + file,
            "verify " + file + " --json",
            "explain " + file);
      }
      run(
          directory,
          "generate a.rnx --each-record",
          "generate a.json --duration 70m --fault ura:index=15,at=+30s -o a.ubx",
          "verify a.ubx",
          "generate a.json -o a.pb",
          "verify a.pb",
          "generate a.json -o a.jsonl",
          "verify a.jsonl",
          "ura table a.csv --to csv",
          "ura index 3",
          "ura compute --system gps --radial 1 --horizontal 1 --clock 1 --json");
    } finally {
      FileUtils.deleteQuietly(directory.toFile());
    }
  }

  private static void run(Path directory, String... commands) {
    for (String command : commands) {
      int status =
          Main.run(
              Console.ofProcess(new Interrupts()),
              Stream.of(command.split(" ", -1))
                  .map(word -> word.startsWith("a.") ? directory.resolve(word).toString() : word)
                  .toArray(String[]::new));
      if (status == Main.WRONG) {
        throw new IllegalStateException("The rehearsal of `" + command + "` failed.");
      }
    }
  }
}
