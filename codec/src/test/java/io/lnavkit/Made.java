package io.lnavkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.verify.Reference;
import io.lnavkit.verify.Verifier;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Satellites and broadcasts of our own making, and the plumbing to write, read and verify them. */
public final class Made {
  public static final GpsTime START = GpsTime.of(2380, 360_000);

  public static final String G05 =
      """
      {"sv": "G05", "uraIndex": 2, "clock": {"af0Seconds": -2.1e-4, "af1SecondsPerSecond": 3e-12, "tgdSeconds": -1.1e-8},
       "elements": {"sqrtARootMetres": 5153.65, "e": 0.012, "i0Semicircles": 0.306, "omega0Semicircles": -0.71,
        "omegaSemicircles": 0.42, "m0Semicircles": -0.13, "deltaNSemicirclesPerSecond": 1.4e-9,
        "omegaDotSemicirclesPerSecond": -2.6e-9, "idotSemicirclesPerSecond": 1e-10, "cucRadians": -3e-6,
        "cusRadians": 8e-6, "crcMetres": 217.3, "crsMetres": -71.6, "cicRadians": 1e-7, "cisRadians": -6e-8}}\
      """;
  public static final String J02 = inclined("J02", 41);
  public static final String J07 = geostationary("J07");
  public static final String K01 = geostationary("K01");
  public static final String K04 = inclined("K04", 43);
  public static final String I02 = inclined("I02", 29).replace("0.075", "0.002");

  private Made() {}

  private static String inclined(String sv, int degrees) {
    return """
    {"sv": "%s", "uraIndex": 1, "clock": {"af0Seconds": 3e-6},
     "igso": {"inclinationDegrees": %s, "eccentricity": 0.075, "longitudeDegrees": 135, "meanAnomalyDegrees": 40}}\
    """
        .formatted(sv, degrees);
  }

  private static String geostationary(String sv) {
    return "{\"sv\": \"" + sv + "\", \"uraIndex\": 1, \"geo\": {\"longitudeDegrees\": 127}}";
  }

  /** The text of a scenario with a new data set every hour. */
  public static String json(GpsTime start, int seconds, String... satellites) {
    return """
    {"start": "%s", "duration": "%ss", "updatePeriod": "1h", "specialMessage": "HELLO 12.5",
     "ionosphere": {"alpha": [1.86e-8, 1.49e-8, -1.19e-7, -5.96e-8], "beta": [116736, 16384, -196608, -65536]},
     "utc": {"a0Seconds": -2.8e-9, "a1SecondsPerSecond": 5.3e-15},
     "satellites": [%s]}\
    """
        .formatted(start, seconds, String.join(",", satellites));
  }

  public static Input input(byte[] bytes) {
    return Input.open("made", new ByteArrayInputStream(bytes), null);
  }

  public static Scenario scenario(String json) {
    try (Input input = input(json.getBytes(UTF_8))) {
      return input.scenario();
    }
  }

  public static List<DataSet> dataSets(int seconds, String... satellites) {
    Scenario scenario = scenario(json(START, seconds, satellites));
    return scenario.dataSets(scenario.window(), new Recorder());
  }

  public static DataSet dataSet(String satellite) {
    return dataSets(30, satellite).get(0);
  }

  public static List<TimedSubframe> broadcast(int seconds, String... satellites) {
    return broadcast(scenario(json(START, seconds, satellites)));
  }

  public static List<TimedSubframe> broadcast(Scenario scenario) {
    return send(
            scenario.dataSets(scenario.window(), new Recorder()),
            scenario.systemData(),
            scenario.window())
        .subframes;
  }

  public static Recorder send(
      List<DataSet> dataSets, List<? extends SystemData> pages, Schedule.Span window) {
    Recorder sent = new Recorder();
    Schedule schedule = Schedule.of(dataSets, sent);
    new Broadcast(schedule, pages, OrbitClasses.DEFAULT, sent)
        .send(schedule.satellites(), window, sent);
    return sent;
  }

  public static Recorder assemble(List<TimedSubframe> subframes) {
    Recorder found = new Recorder();
    subframes.forEach(new Assembler(OrbitClasses.DEFAULT, found)::subframe);
    return found;
  }

  /** Formats that hold no subframes get what the subframes assemble to. */
  public static byte[] write(Format format, List<TimedSubframe> subframes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink sink = new Assembler(OrbitClasses.DEFAULT, format.writer(out, new Recorder()));
    subframes.forEach(sink::subframe);
    sink.end();
    return out.toByteArray();
  }

  public static String text(Format format, List<TimedSubframe> subframes) {
    return new String(write(format, subframes), UTF_8);
  }

  public static Recorder read(String text) {
    return read(text.getBytes(UTF_8));
  }

  public static Recorder read(byte[] bytes) {
    return read(bytes, options -> options);
  }

  public static Recorder read(byte[] bytes, UnaryOperator<ReadOptions> change) {
    Recorder found = new Recorder();
    try (Input input = input(bytes)) {
      input.read(change.apply(new ReadOptions(Era.near(START.date().toLocalDate()), found)), found);
    }
    return found;
  }

  public static List<Finding> verify(List<TimedSubframe> subframes, Reference reference) {
    List<Finding> findings = new ArrayList<>();
    Verifier verifier =
        new Verifier(reference, OrbitClasses.DEFAULT, new Recorder(), findings::add);
    subframes.forEach(verifier::subframe);
    verifier.end();
    return findings;
  }

  public static List<String> lines(List<TimedSubframe> subframes) {
    return subframes.stream().map(TimedSubframe::toString).toList();
  }

  /** The subframes as the characters 0 and 1. */
  public static String bits(List<TimedSubframe> subframes) {
    return subframes.stream()
        .flatMapToInt(timed -> Arrays.stream(timed.subframe().words()))
        .mapToObj(word -> Integer.toBinaryString(word | 1 << 30).substring(1))
        .collect(Collectors.joining());
  }
}
