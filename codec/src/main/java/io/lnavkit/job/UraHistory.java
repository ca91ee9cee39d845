package io.lnavkit.job;

import io.lnavkit.audit.Sample;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which URA index and health each satellite sent, and when, as {@code lnavkit ura history} tells
 * it. In a capture, a span lasts while the satellite is heard. A record lasts until the next is
 * sent or its fit ends.
 *
 * <pre>{@code
 * for (UraSpan span : UraHistory.of(Path.of("log.ubx")).run().spans()) {
 *   System.out.println(span.satellite() + " sent index " + span.index() + " from " + span.from());
 * }
 * }</pre>
 */
public final class UraHistory extends Job<UraHistory> {
  private @Nullable InputSource precise;
  private @Nullable InputSource antex;

  private UraHistory(List<? extends InputSource> inputs) {
    super(inputs);
  }

  public static UraHistory of(Path... files) {
    return of(files(files));
  }

  public static UraHistory of(InputSource input) {
    return of(List.of(input));
  }

  public static UraHistory of(List<? extends InputSource> inputs) {
    return new UraHistory(inputs);
  }

  /**
   * Measures the real errors too, against this SP3 file of the same day, as {@link UraAudit} does.
   * The inputs are then read twice, so they cannot be streams.
   */
  public UraHistory precise(InputSource orbits) {
    return with(() -> precise = orbits);
  }

  /** Applies the antenna offsets of this ANTEX file to the precise orbits. */
  public UraHistory antex(InputSource offsets) {
    return with(() -> antex = offsets);
  }

  public UraSpans run() {
    return run(span -> {});
  }

  /**
   * As {@link #run()}, and tells the listener of each change as soon as it is read: a satellite's
   * first state, and each other accuracy, health or alert flag. The span that it gets has only
   * begun, so its end says nothing. A {@link InputSource#live live} input flushes a listener that
   * is {@link java.io.Flushable}. A scenario gives no changes.
   */
  public UraSpans run(Consumer<UraSpan> changes) {
    if (antex != null && precise == null) {
      throw new BadInputException("--antex needs --precise.");
    }
    try (Run run = new Run(this, Reach.ALL)) {
      SpanFinder finder = new SpanFinder(run, new Changes(changes, new Window(this)));
      run.flushWhenIdle(changes);
      Damage damage = new Damage(run, run.counted(finder));
      for (InputSource source : inputs) {
        try (Input input = run.open(source)) {
          input.require(
              Format.Content.SUBFRAMES, Format.Content.DATA_SETS, Format.Content.SCENARIO);
          if (input.format() == Format.SCENARIO) {
            Scenario scenario = run.scenario(input);
            run.found(scenario.satellites());
            Sky.noteFaults(scenario, run);
            finder.scenario(
                scenario,
                scenario.dataSets(scenario.window(), run).stream()
                    .filter(dataSet -> choice.wants(dataSet.satellite()))
                    .toList());
          } else {
            input.read(run.options, damage);
          }
        }
      }
      damage.report();
      List<UraSpan> spans = inSpan(finder.spans());
      if (spans.isEmpty()) {
        throw new BadInputException(
            run.names()
                + ": There is no dated URA of "
                + run.chosen()
                + new Window(this)
                + "."
                + (damage.isUnnamed() ? " Name the satellite with --sv." : ""));
      }
      run.finish();
      Map<Satellite, List<Sample>> samples =
          precise == null
              ? Map.of()
              : UraAudit.measure(
                      this,
                      run.read(precise, null, input -> input.preciseOrbits(satellite -> true)),
                      antex,
                      run)
                  .samples();
      return new UraSpans(run, spans, samples);
    }
  }

  private List<UraSpan> inSpan(List<UraSpan> all) {
    GpsTime from =
        start != null
            ? start
            : all.stream().map(UraSpan::from).min(Comparator.naturalOrder()).orElse(new GpsTime(0));
    GpsTime until = from.plus(duration == null ? Integer.MAX_VALUE : duration.toSeconds());
    return all.stream()
        .filter(span -> from.isBefore(span.until()) && span.from().isBefore(until))
        .map(
            span ->
                span.during(
                    Collections.max(List.of(from, span.from())),
                    Collections.min(List.of(until, span.until())),
                    span.lastIssue()))
        .toList();
  }
}
