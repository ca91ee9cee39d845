package io.lnavkit.job;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Uploads;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.FileNames;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Sink;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.OrbitFit;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.orbit.spi.Trajectory;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Fits data sets to the positions and clocks of an SP3 file, as {@code lnavkit fit} does. The
 * satellites must be named. By default the arcs start at the file's first epoch, and there are as
 * many as it holds whole.
 *
 * <pre>{@code
 * Fitted fitted =
 *     Fit.from(Path.of("precise.sp3"))
 *         .satellites("G11")
 *         .ura(UraSettings.NONE.withOwnIndex(2))
 *         .writeTo(Path.of("fitted.rnx"));
 * System.out.println(fitted);
 * }</pre>
 */
public final class Fit extends Job<Fit> {
  private UraSettings ura = UraSettings.NONE;
  private @Nullable InputSource sigmas;
  private Consumer<List<Fitted.Arc>> residuals = arcs -> {};
  private DoubleConsumer progress = fraction -> {};

  private Fit(InputSource precise) {
    super(List.of(precise));
  }

  public static Fit from(Path precise) {
    return from(InputSource.of(precise));
  }

  public static Fit from(InputSource precise) {
    return new Fit(precise);
  }

  /**
   * Adds settings that choose the index, ahead of earlier ones. Their update period is the length
   * of an arc: by default 4 h for GPS and 2 h for the others. Without an index or sigmas, the data
   * sets predict no accuracy.
   */
  public Fit ura(UraSettings settings) {
    return with(() -> ura = settings.orElse(ura));
  }

  /** Computes the index from this table of predicted errors, and from the arc's residual. */
  public Fit sigmas(InputSource table) {
    return with(() -> sigmas = table);
  }

  /** The listener receives the arcs once all are fitted, and before anything is written. */
  public Fit residuals(Consumer<List<Fitted.Arc>> listener) {
    return with(() -> residuals = listener);
  }

  /** The listener receives the part of each satellite's arcs that is done, from 0 to 1. */
  public Fit progress(DoubleConsumer listener) {
    return with(() -> progress = listener);
  }

  /** Fits the arcs, and writes nothing. */
  public Fitted run() {
    return fit((run, arcs) -> {});
  }

  /**
   * Writes the format that the extension names, or else RINEX. The file appears whole or not at
   * all.
   */
  public Fitted writeTo(Path file) {
    return fit(
        (run, arcs) ->
            write(
                arcs, FileNames.choose(file, null, Format.RINEX, run), run.files.open(file), run));
  }

  /** Flushes the stream, and leaves it open. */
  public Fitted writeTo(OutputStream out, Format to) {
    return fit((run, arcs) -> write(arcs, to, out, run));
  }

  private Fitted fit(BiConsumer<Run, List<Fitted.Arc>> output) {
    if (choice.isAll()) {
      throw new BadInputException("Name the satellites to fit, with --sv.");
    }
    if (sigmas == null && !ura.hasSigmas() && ura.tunesSigmas()) {
      throw new BadInputException(
          "--model-error, --ura-over, --interpolate, --weight, --beam, --mask and --min-index apply"
              + " to a computed URA. Add --sigmas.");
    }
    if (choice.satellites().stream()
        .anyMatch(satellite -> SignalList.of(satellite).orbit() instanceof Trajectory.Source)) {
      throw new BadInputException(
          "fit makes Keplerian elements, and GLONASS sends a state vector. Leave its satellites out"
              + " of --sv.");
    }
    try (Run run = new Run(this)) {
      warnIfSet(run, "a fit", "--family");
      UraSettings settings = withSigmas(ura, sigmas, run::table);
      PreciseOrbits orbits;
      try (Input input = run.open(inputs.get(0))) {
        orbits = input.preciseOrbits(choice::wants);
      }
      run.found(orbits.states().keySet());
      // A satellite that was named and is missing stays in, for its arc to say so.
      List<Object> missing = choice.absent(orbits.states().keySet());
      List<Fitted.Arc> arcs =
          choice.satellites().stream()
              .filter(
                  satellite ->
                      orbits.states().containsKey(satellite) || missing.contains(satellite))
              .distinct()
              .sorted()
              .flatMap(satellite -> arcs(satellite, orbits, settings, run).stream())
              .toList();
      residuals.accept(arcs);
      if (!settings.choosesIndex()) {
        run.warning(
            "The URA index is 15 (no prediction)"
                + (choice.satellites().stream()
                        .anyMatch(satellite -> satellite.system() == GnssSystem.GALILEO)
                    ? " and SISA 255"
                    : "")
                + ", since a fit residual alone is no URA: it leaves out the error of the orbit and"
                + " clock that were fitted. Give --sigmas or --ura-index.");
      }
      output.accept(run, arcs);
      run.finish();
      return new Fitted(run, arcs);
    }
  }

  private List<Fitted.Arc> arcs(
      Satellite satellite, PreciseOrbits orbits, UraSettings settings, Run run) {
    GpsTime from = requireNonNullElse(start, orbits.first());
    Duration asked =
        settings
            .updatePeriod()
            .orElse(Duration.ofHours(satellite.system() == GnssSystem.GPS ? 4 : 2));
    Uploads uploads = new Uploads(satellite, from, asked);
    ControlSegment control = SignalList.of(satellite).control();
    long seconds = control.period(asked.toSeconds());
    Duration period = Duration.ofSeconds(seconds);
    if (!period.equals(asked)) {
      run.warning(
          satellite.system()
              + " does not keep a data set on air for "
              + asked.toSeconds()
              + " s, so each arc lasts "
              + seconds
              + " s.");
    }
    // The arc takes in the time by which a system with fixed cutovers sends it early.
    long early = control.cutoverSeconds() == 0 ? 0 : from.secondsSince(uploads.start(0));
    long count =
        Math.max(
            1,
            duration != null
                ? uploads.numberAt(from.plus(duration.toSeconds() - 1 - early)) + 1
                : uploads.numberAt(orbits.last().plus(orbits.intervalSeconds() - early)));
    List<Fitted.Arc> arcs = new ArrayList<>();
    for (long number = 0; number < count; number++) {
      Schedule.Span span =
          new Schedule.Span(
              from.plus(Math.max(0, number * seconds - early)), from.plus((number + 1) * seconds));
      OrbitFit fit = fit(orbits, span, uploads.template(number, seconds / 2), run);
      DataSet dataSet = withIndex(fit, settings.withUpdatePeriod(period), run);
      arcs.add(
          new Fitted.Arc(
              span,
              new OrbitFit(
                  dataSet, fit.orbitRmsMetres(), fit.orbitMaxMetres(), fit.clockRmsMetres())));
      progress.accept((number + 1.0) / (double) count);
    }
    return arcs;
  }

  private static OrbitFit fit(PreciseOrbits orbits, Schedule.Span span, DataSet template, Run run) {
    // A day's file usually ends one epoch before midnight.
    long beyond = span.until().secondsSince(orbits.last());
    boolean clipped = beyond > 0 && beyond <= orbits.intervalSeconds();
    if (clipped) {
      run.warning(
          "The file ends "
              + beyond
              + " s before the last arc, whose end is extrapolated and not in the residuals.");
    }
    try {
      return OrbitFit.of(
          orbits.arc(template.satellite(), span.from(), clipped ? orbits.last() : span.until()),
          template);
    } catch (BadInputException e) {
      throw e.at(run.names() + ": " + template.satellite() + " " + span);
    }
  }

  /** The residual counts as a modelling error. */
  private static DataSet withIndex(OrbitFit fit, UraSettings settings, Run run) {
    if (!settings.choosesIndex()) {
      AccuracyRole accuracy = accuracy(fit.dataSet());
      return accuracy.with(fit.dataSet(), accuracy.scale().last());
    }
    DataSet dataSet =
        settings
            .withModelError(Math.hypot(settings.modelErrorMetres(), fit.residualMetres()))
            .apply(fit.dataSet(), run);
    if (fit.residualMetres()
        > dataSet.accuracy().boundMetres(dataSet.toe(), 0).orElse(Double.POSITIVE_INFINITY)) {
      run.warning(dataSet + ": the residual alone is above the bound of the given index.");
    }
    return dataSet;
  }

  private static AccuracyRole accuracy(DataSet dataSet) {
    return SignalSpec.of(dataSet.signal()).accuracy();
  }

  private void write(List<Fitted.Arc> arcs, Format format, OutputStream out, Run run) {
    List<DataSet> dataSets = arcs.stream().map(arc -> arc.fit().dataSet()).toList();
    Sink writer = format.writer(out, run);
    Sink sink =
        run.counted(
            format.content() == Format.Content.ALMANACS
                ? new Assembler(run.classes, writer)
                : writer);
    if (format.content() == Format.Content.DATA_SETS) {
      dataSets.forEach(sink::dataSet);
    } else {
      GpsTime from = arcs.get(0).span().from();
      GpsTime until =
          duration != null
              ? from.plus(duration.toSeconds())
              : arcs.stream()
                  .map(arc -> arc.span().until())
                  .max(Comparator.naturalOrder())
                  .orElseThrow();
      Schedule schedule = Schedule.of(dataSets, run);
      new Broadcast(schedule, List.of(), run.classes, run)
          .send(schedule.satellites(), new Schedule.Span(from, until), sink);
    }
    sink.end();
  }
}
