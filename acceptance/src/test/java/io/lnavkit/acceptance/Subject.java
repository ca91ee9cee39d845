package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.files.Format;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Generate;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Verify;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.SignalSpec;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A signal of the one list, with a satellite that sends it. The laws run for each. */
record Subject(SignalSpec signal, Satellite satellite, Satellite neighbour) {
  static final GpsTime SOME_DAY = GpsTime.parse("2025-08-21T07:00:00");
  static final Subject GPS =
      new Subject(SignalList.of(GnssSystem.GPS), Satellite.parse("G02"), Satellite.parse("G03"));

  /**
   * Signals that differ only in their frequency channel count once. {@code -Dlaws.only=Galileo}
   * chooses some by name.
   */
  static List<Subject> all() {
    Map<String, Subject> all = new LinkedHashMap<>();
    for (SignalSpec signal : SignalList.all()) {
      List<Satellite> senders =
          IntStream.rangeClosed(2, signal.system().satellites())
              .mapToObj(number -> new Satellite(signal.system(), number))
              .filter(signal::isSentBy)
              .toList();
      Subject subject = new Subject(signal, senders.get(0), senders.get(1));
      all.putIfAbsent(subject.toString(), subject);
    }
    return all.values().stream()
        .filter(subject -> subject.toString().contains(System.getProperty("laws.only", "")))
        .toList();
  }

  /** Holds a law against every signal, and fails with all that break it. */
  static void each(long seed, BiConsumer<Subject, Random> law) {
    List<String> broken = new ArrayList<>();
    for (Subject subject : all()) {
      try {
        law.accept(subject, new Random(31 * seed + subject.toString().hashCode()));
      } catch (AssertionError | BadInputException e) {
        broken.add(subject + ": " + e.getMessage());
      }
    }
    assertThat(broken).as("seed %d", seed).isEmpty();
  }

  static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Any whole minute from 1999 to 2035. Most are the end of a day or a week, or a leap second. */
  static GpsTime anyMoment(Random random) {
    GpsTime any = GpsTime.of(1024 + random.nextInt(1900), 60L * random.nextInt(10_080));
    return any(
        random,
        List.of(
            any,
            any.floor(86_400),
            any.floor(86_400).plus(21 * 3600),
            GpsTime.of(any.week(), 0),
            GpsTime.of(any(random, List.of(2048, 2304, 2560)), 0),
            GpsTime.parse(
                any(random, List.of("2009-01-01", "2015-07-01", "2017-01-01")) + "T00:00:00")));
  }

  boolean has(Signal other) {
    return signal.hasDataSetsOf(other) && signal.band().equals(other.band());
  }

  /** Any index that predicts an error of a metre or more. */
  int anyIndex(Random random) {
    AccuracyScale scale = signal.accuracy().scale();
    return any(
        random,
        scale
            .indices()
            .filter(
                index -> scale.upperBoundMetres(index) >= 1 && scale.upperBoundMetres(index) < 100)
            .boxed()
            .toList());
  }

  /** A scenario of the satellite and its neighbour, with an ionosphere and an offset to UTC. */
  InputSource scenario(GpsTime start, String duration) {
    return InputSource.of(
        "scenario",
        """
        {"start": "%s", "duration": "%s", "updatePeriod": "30m", "utc": {"a0Seconds": -2.8e-9},
         %s
         "satellites": [%s, %s]}\
        """
            .formatted(
                start, duration, ionosphere(), member(satellite, 0.2), member(neighbour, -0.5))
            .getBytes(UTF_8));
  }

  private String ionosphere() {
    return switch (satellite.system()) {
      case GLONASS -> "";
      case GALILEO -> "\"neQuick\": {\"ai0\": 160.75, \"ai1\": 0.371, \"ai2\": 0.009},";
      default ->
          "\"ionosphere\": {\"alpha\": [1.86e-8, 1.49e-8, -1.19e-7, -5.96e-8], \"beta\": [116736,"
              + " 16384, -196608, -65536]},";
    };
  }

  private String member(Satellite member, double node) {
    String elements =
        "\"elements\": {\"sqrtARootMetres\": %s, \"e\": 0.002, \"i0Semicircles\": %s,"
            + " \"omega0Semicircles\": "
            + node
            + ", \"omegaSemicircles\": 0.4, \"m0Semicircles\": -0.1}";
    String orbit =
        switch (member.system()) {
          case GPS -> elements.formatted(5153.65, 0.306);
          case GALILEO -> elements.formatted(5440.61, 0.315);
          case GLONASS ->
              "\"channel\": " + (member.number() - 5) + ", " + elements.formatted(5050.6, 0.36);
          default ->
              signal.message().title().endsWith("D2")
                      || OrbitClasses.DEFAULT.geostationary().contains(member)
                  ? "\"geo\": {\"longitudeDegrees\": " + (120 + 20 * node) + "}"
                  : "\"igso\": {\"inclinationDegrees\": 43, \"eccentricity\": 0.06,"
                      + " \"longitudeDegrees\": "
                      + (120 + 20 * node)
                      + "}";
        };
    return "{\"sv\": \"%s\", \"uraIndex\": %d, \"clock\": {\"af0Seconds\": 6.4e-5}, %s}"
        .formatted(member, signal.accuracy().scale().indexFor(3), orbit);
  }

  /** The job that sends this signal from an input. */
  Generate send(InputSource input) {
    return Generate.from(input).families(signal.familyName()).signal(signal.band());
  }

  /** The job that sends so many minutes of the satellite alone. */
  Generate send(GpsTime start, int minutes) {
    return send(scenario(start, minutes + "m")).satellites(satellite.toString());
  }

  static InputSource written(Generate job, Format to) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    job.writeTo(out, to);
    return InputSource.of(to.toString(), out.toByteArray());
  }

  static InputSource words(List<TimedSubframe> subframes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink writer = Format.WORDS.writer(out, message -> {});
    subframes.forEach(writer::subframe);
    writer.end();
    return InputSource.of("words", out.toByteArray());
  }

  /** The findings that fail {@code verify --strict}. */
  static List<Finding> faults(Verify job) {
    return job.families("all").run().findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTICE)
        .toList();
  }

  @Override
  public String toString() {
    return signal.system() + " " + signal.message().title() + " on " + signal.band();
  }
}
