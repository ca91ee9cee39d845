package io.lnavkit.vectors;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.FaultInjector;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.send.Timelines;
import io.lnavkit.files.Format;
import io.lnavkit.files.TruthFile;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Everything that a test of one scenario needs: the bits of each satellite, and what they should
 * decode to.
 */
public final class Bundle {
  /** Long enough for every page of every system. */
  private static final int CYCLE_SECONDS = 780;

  private Bundle() {}

  public static void write(
      Scenario scenario, OrbitClasses classes, Manifest manifest, Notes notes) {
    Schedule.Span window = scenario.window();
    Map<Satellite, Sink> streams = new TreeMap<>();
    scenario
        .satellites()
        .forEach(
            satellite ->
                streams.put(
                    satellite, Format.BITS.writer(manifest.open(satellite + ".bits"), notes)));
    TruthFile truth = new TruthFile(manifest.open("truth.json"), scenario.faults());
    Sink faulty =
        new FaultInjector(
            scenario.faults(),
            truth,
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
    send(scenario, window, classes, notes, faulty);
    truth.end(
        new Timelines(scenario.events(), window.from(), scenario.satellites())
            .list(Schedule.of(scenario.dataSets(window, notes), notes), window.until(), notes));
    send(
        scenario, window, classes, notes, Format.WORDS.writer(manifest.open("clean.words"), notes));
    Schedule.Span cycle =
        new Schedule.Span(
            window.from(),
            Collections.max(List.of(window.until(), window.from().plus(CYCLE_SECONDS))));
    send(
        scenario,
        cycle,
        classes,
        notes,
        new Assembler(classes, Format.RINEX.writer(manifest.open("ephemeris.rnx"), notes)));
    if (scenario.satellites().stream()
        .anyMatch(satellite -> Signals.of(satellite.system()).hasAlmanacs())) {
      send(
          scenario,
          cycle,
          classes,
          notes,
          new Assembler(classes, Format.YUMA.writer(manifest.open("almanac.alm"), notes)));
    }
  }

  private static void send(
      Scenario scenario, Schedule.Span span, OrbitClasses classes, Notes notes, Sink sink) {
    new Broadcast(
            Schedule.of(scenario.dataSets(span, notes), notes),
            scenario.systemData(),
            classes,
            notes)
        .send(
            scenario.satellites(),
            span,
            new Timelines(scenario.events(), span.from(), scenario.satellites()).withAlerts(sink));
    sink.end();
  }
}
