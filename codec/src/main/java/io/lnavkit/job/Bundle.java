package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.send.Timelines;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.files.TruthFile;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.Manifest;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes everything that a test of one scenario needs, as {@code lnavkit vectors write SCENARIO
 * DIR} does: the bits of each satellite, what they should decode to, and a manifest.
 *
 * <pre>{@code
 * Bundle.from(Path.of("scenario.json")).writeTo(Path.of("bundle"));
 * }</pre>
 */
public final class Bundle extends Job<Bundle> {
  /** Long enough for every page of every system. */
  private static final int CYCLE_SECONDS = 780;

  private Bundle(InputSource scenario) {
    super(List.of(scenario));
  }

  public static Bundle from(Path scenario) {
    return from(InputSource.of(scenario));
  }

  public static Bundle from(InputSource scenario) {
    return new Bundle(scenario);
  }

  /** Makes the directory if it is missing. The files appear together, once all are whole. */
  public Outcome writeTo(Path directory) {
    try (Run run = new Run(this);
        Input input = run.open(inputs.get(0))) {
      Scenario scenario = input.scenario();
      warnIfSet(run, "a bundle", "--sv", "--family", "--start", "--duration");
      run.found(scenario.satellites());
      run.reportIdle();
      Manifest manifest = new Manifest(directory, run.files::open);
      write(scenario, manifest, run);
      manifest.end();
      manifest
          .strangers()
          .forEach(
              file ->
                  run.warning(
                      file
                          + " is left from another bundle, and is not in the manifest. Remove"
                          + " it."));
      run.files.commit();
      return new Outcome(run);
    }
  }

  private static void write(Scenario scenario, Manifest manifest, Run run) {
    Schedule.Span window = scenario.window();
    Map<Satellite, Sink> streams = new TreeMap<>();
    scenario
        .satellites()
        .forEach(
            satellite ->
                streams.put(
                    satellite, Format.BITS.writer(manifest.open(satellite + ".bits"), run)));
    TruthFile truth = new TruthFile(manifest.open("truth.json"), scenario.faults());
    StreamIndex index =
        new StreamIndex(
            new Sink() {
              @Override
              public void subframe(TimedSubframe timed) {
                requireNonNull(streams.get(timed.satellite())).subframe(timed);
              }

              @Override
              public void slipped(TimedSubframe timed, int bit, int count) {
                requireNonNull(streams.get(timed.satellite())).slipped(timed, bit, count);
              }

              @Override
              public void end() {
                streams.values().forEach(Sink::end);
              }
            });
    send(
        scenario,
        window,
        run,
        run.counted(new Injecting(scenario.faults(), truth, null, run, index)));
    index.noteLate(window.from(), run);
    Manifest.write(manifest.open("index.csv"), index.csv(".bits"));
    truth.end(
        new Timelines(scenario.events(), window.from(), scenario.satellites())
            .list(Schedule.of(scenario.dataSets(window, run), run), window.until(), run));
    send(scenario, window, run, Format.WORDS.writer(manifest.open("clean.words"), run));
    Schedule.Span cycle =
        new Schedule.Span(
            window.from(),
            Collections.max(List.of(window.until(), window.from().plus(CYCLE_SECONDS))));
    send(
        scenario,
        cycle,
        run,
        new Assembler(run.classes, Format.RINEX.writer(manifest.open("ephemeris.rnx"), run)));
    if (scenario.satellites().stream()
        .anyMatch(satellite -> Signals.of(satellite.system()).hasAlmanacs())) {
      send(
          scenario,
          cycle,
          run,
          new Assembler(run.classes, Format.YUMA.writer(manifest.open("almanac.alm"), run)));
    }
  }

  private static void send(Scenario scenario, Schedule.Span span, Run run, Sink sink) {
    new Broadcast(
            Schedule.of(scenario.dataSets(span, run), run), scenario.systemData(), run.classes, run)
        .send(
            scenario.satellites(),
            span,
            new Timelines(scenario.events(), span.from(), scenario.satellites()).withAlerts(sink));
    sink.end();
  }
}
