package io.lnavkit.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AnyScenarioTest {
  private static double between(Random random, double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static String satellite(Random random, String name) {
    String orbit;
    if (name.startsWith("G")) {
      orbit =
          String.format(
              Locale.ROOT,
              "\"elements\": {\"sqrtARootMetres\": %s, \"e\": %s, \"i0Semicircles\": %s,"
                  + " \"omega0Semicircles\": %s, \"omegaSemicircles\": %s, \"m0Semicircles\": %s,"
                  + " \"deltaNSemicirclesPerSecond\": %s, \"omegaDotSemicirclesPerSecond\": %s,"
                  + " \"idotSemicirclesPerSecond\": %s, \"crsMetres\": %s}",
              between(random, 4000, 7000),
              between(random, 0, 0.0299),
              between(random, 0.1, 0.4),
              between(random, -2, 2),
              between(random, -2, 2),
              between(random, -2, 2),
              between(random, -3e-9, 3e-9),
              between(random, -2e-7, 0),
              between(random, -9e-10, 9e-10),
              between(random, -1000, 1000));
    } else if (random.nextBoolean()) {
      orbit = "\"geo\": {\"longitudeDegrees\": " + random.nextInt(-180, 181) + "}";
    } else {
      orbit =
          "\"igso\": {\"inclinationDegrees\": "
              + between(random, 0, 60)
              + ", \"eccentricity\": "
              + between(random, 0, 0.09)
              + ", \"longitudeDegrees\": "
              + between(random, -360, 360)
              + "}";
    }
    return "{\"sv\": \""
        + name
        + "\", \"uraIndex\": "
        + random.nextInt(16)
        + (random.nextInt(5) == 0
            ? ", \"health\": "
                + random.nextInt(name.startsWith("I") ? 4 : name.startsWith("C") ? 2 : 64)
            : "")
        + ", \"clock\": {\"af0Seconds\": "
        + between(random, -5e-4, 5e-4)
        + ", \"af1SecondsPerSecond\": "
        + between(random, -1e-10, 1e-10)
        + "}, "
        + orbit
        + "}";
  }

  /** Up to five events. The clock steps stay below the least tolerance. */
  private static String events(Random random, int duration) {
    return IntStream.range(0, random.nextInt(6))
        .mapToObj(
            i ->
                "{\"at\": \"+"
                    + random.nextInt(duration)
                    + "s\", "
                    + switch (random.nextInt(6)) {
                      case 0 -> "\"uraIndex\": " + random.nextInt(16);
                      case 1 -> "\"health\": " + random.nextInt(2);
                      case 2 -> "\"clockStepSeconds\": " + between(random, -1e-8, 1e-8);
                      case 3 ->
                          "\"sigmas\": [{\"minutes\": 0, \"radialMetres\": 1, \"horizontalMetres\":"
                              + " 1, \"clockMetres\": 1}, {\"minutes\": 1440, \"radialMetres\": 90,"
                              + " \"horizontalMetres\": 9, \"clockMetres\": 9}]";
                      default -> "\"upload\": true";
                    }
                    + "}")
        .collect(Collectors.joining(", ", "{\"events\": [", "], "));
  }

  /** Half of the scenarios cross the end of a week or of an era, and most cross a cutover. */
  @Property(seed = "1", tries = 120)
  void whatALegalScenarioSendsHasNoErrorAndNoWarning(@ForAll long seed) {
    Random random = new Random(seed);
    int period =
        random.nextBoolean()
            ? new int[] {120, 900, 1800, 3600, 7200, 14_400, 21_600, 43_200, 86_400}
                [random.nextInt(9)]
            : (int) Math.exp(between(random, Math.log(96), Math.log(86_400)));
    int duration = random.nextInt(30, Math.min(3 * period, 100_000) + 800);
    GpsTime start =
        GpsTime.of(
            new int[] {1023, 1929, 2047, 2380}[random.nextInt(4)],
            random.nextBoolean() ? 604_800 - random.nextInt(duration) : random.nextInt(604_800));
    String[] satellites =
        random
            .ints(2, 0, duration < 8000 ? 5 : 4)
            .distinct()
            .mapToObj(
                system -> satellite(random, "GJKIC".charAt(system) + "0" + random.nextInt(1, 8)))
            .toArray(String[]::new);
    String json = Made.json(start, duration, satellites).replace("\"1h\"", "\"" + period + "s\"");
    json = events(random, duration) + json.strip().substring(1);
    Scenario scenario = Made.scenario(json);
    Recorder notes = new Recorder();
    List<DataSet> dataSets = scenario.dataSets(scenario.window(), notes);
    Recorder sent = Made.send(dataSets, scenario.systemData(), scenario.window());

    assertThat(notes.warnings)
        .allMatch(
            warning ->
                warning.contains("fit flag 1")
                    || warning.contains("so the update period is")
                    || warning.contains("does not cover the orbit"));
    assertThat(sent.warnings)
        .as(json)
        .allMatch(
            warning ->
                warning.contains("has no almanac") || warning.contains("no special message"));
    assertThat(
            Made.verify(
                sent.subframes,
                (satellite, time) -> scenario.dataSet(satellite, time, notes).stream().toList()))
        .as("%s", json.replaceAll("\"(ionosphere|clock|elements)[^}]*}", ""))
        .noneMatch(finding -> finding.severity() != Severity.NOTICE);
  }
}
