package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.UraFlags;
import io.lnavkit.files.Format;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = {
      "Make the subframes that satellites send.",
      "",
      "From RINEX, RTCM or a scenario it makes a timed broadcast. A capture is replayed bit for"
          + " bit; with --start or --duration, what it lacks in that span is made from its data"
          + " sets."
    })
final class GenerateCommand implements Action {

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, or - for standard input.")
  List<String> inputs;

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
      paramLabel = "BAND",
      description =
          "The band to send on: L2C or L5 for CNAV; E1-B or E5b; B1I, B2I or B3I; L1OF or L2OF."
              + " Default: the first of each, or those of a log.")
  @Nullable String signal;

  @Option(
      names = "--each-record",
      description = "Write the subframes of each data set once, in place of a timed broadcast.")
  boolean eachRecord;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "words, bits, bin, jsonl, pb, ubx, sbf, c, memh, rinex, rinex2, rinex4, rtcm, csv, yuma"
              + " or sem. Default: by the extension of -o, else words.")
  @Nullable Format to;

  @Mixin OutputFlag output;

  @Mixin UraFlags ura;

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
              + " uraIndex, sigmas=FILE, health, alert or clockStepSeconds, or be an upload.")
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

  @Mixin ReadFlags read;

  @Spec @Nullable CommandSpec spec;

  @Override
  public int run(Console console) {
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
    Optional.ofNullable(signal).ifPresent(job::signal);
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
    Path file = output.path().orElse(null);
    Format format = requireNonNullElse(to, Format.WORDS);
    if (file == null) {
      job.writeTo(output.open(format, console), format);
    } else if (to == null) {
      job.writeTo(file);
    } else {
      job.writeTo(file, to);
    }
    return 0;
  }
}
