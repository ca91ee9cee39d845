package io.lnavkit.cli.flags;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.cli.console.Console;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.job.Generate;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say what to send. */
public final class GenerateFlags {
  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "GPS time as 2025-08-21T07:00:00 or 2380:370800; a trailing Z means UTC.")
  @Nullable GpsTime start;

  @Option(
      names = "--duration",
      paramLabel = "DURATION",
      description =
          "Such as 13m. Default: the scenario's; 12.5m after --start; else all that the records"
              + " cover.")
  @Nullable Duration duration;

  @Option(
      names = "--move-to",
      paramLabel = "DATE",
      description =
          "Move the records by whole days, so that the day which holds most of them becomes this"
              + " one. A scenario gets its start on this day.")
  @Nullable GpsTime moveTo;

  @Option(
      names = "--signal",
      split = ",",
      paramLabel = "BAND",
      description =
          "The bands to send on: L2C or L5 for CNAV; E1-B or E5b; B1I, B2I or B3I; L1OF or L2OF."
              + " Default: the first of each, or those of a log.")
  List<String> bands = new ArrayList<>();

  @Option(
      names = "--each-record",
      description = "Write the subframes of each data set once, in place of a timed broadcast.")
  boolean eachRecord;

  @Option(
      names = "--almanac",
      paramLabel = "FILE",
      description = "Almanacs from YUMA, SEM or a capture. Default: derived from the ephemerides.")
  List<String> almanacs = new ArrayList<>();

  @Option(
      names = "--leap-second",
      paramLabel = "DATE[,-1]",
      description = "Announce a leap second at the end of this UTC day.")
  @Nullable LeapSecond leapSecond;

  @Option(
      names = "--event",
      paramLabel = "SPEC",
      description =
          "A legal change from the next frame on, such as at=+250s,sv=G05,uraIndex=9. It may set"
              + " uraIndex, uraMetres, sigmas=FILE, health, alert or clockStepSeconds, or be an"
              + " upload.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--fault",
      paramLabel = "SPEC",
      description =
          "Inject a fault, such as flip:bits=75,sv=G05,at=+30s. The kinds are flip, force, set,"
              + " ura, health, alert, iode, preamble, tow, symbols, noise, default-data, invert,"
              + " drop and insert.")
  List<Fault> faults = new ArrayList<>();

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description =
          "Where to list the events and the injected faults. Default: the name of the output with"
              + " .truth.json added.")
  @Nullable Path truthFile;

  @Option(
      names = "--origin",
      paramLabel = "FILE",
      description =
          "Write the version, the command and the SHA-256 of inputs and output to this file, as"
              + " JSON.")
  @Nullable Path origin;

  @Mixin UraFlags ura;

  @Mixin ReadFlags read;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  public Generate job(List<String> inputs, Console console) {
    Generate job =
        read.applyTo(Generate.from(console.sources(inputs)), console)
            .ura(ura.settings())
            .progress(console.progress()::show);
    Optional.ofNullable(start).ifPresent(job::start);
    Optional.ofNullable(duration).ifPresent(job::duration);
    Optional.ofNullable(ura.sigmas).map(console::source).ifPresent(job::sigmas);
    Optional.ofNullable(leapSecond).ifPresent(job::leapSecond);
    console.sources(almanacs).forEach(job::almanac);
    Optional.ofNullable(moveTo).map(time -> time.date().toLocalDate()).ifPresent(job::moveTo);
    if (moveTo != null && moveTo.secondOfWeek() % 86_400 != 0) {
      console.warning("The time of day in --move-to has no effect. Use --start for it.");
    }
    if (origin != null) {
      job.originTo(
          origin,
          Stream.concat(
                  Stream.of("lnavkit"),
                  requireNonNull(spec)
                      .root()
                      .commandLine()
                      .getParseResult()
                      .originalArgs()
                      .stream())
              .toList());
    }
    job.signals(bands.toArray(String[]::new));
    events.forEach(job::event);
    faults.forEach(job::fault);
    if (eachRecord) {
      job.eachRecord();
    }
    if (truthFile != null && truthFile.toString().equals("-")) {
      job.truthTo(console.output(null));
    } else if (truthFile != null) {
      job.truthTo(truthFile);
    }
    return job;
  }
}
