package io.lnavkit.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.Fault;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.files.TruthFile;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Generate}: it reads the inputs, and puts faults and the truth file before the
 * output.
 */
final class Generation {
  private final Generate job;
  private final Run run;
  private final @Nullable Format to;
  private final @Nullable Path file;
  private final UraSettings settings;
  private final List<Event> events;
  private final Sender sender;
  private @Nullable TruthFile truth;
  private @Nullable Origin origin;
  private @Nullable FormatWriter writer;
  private @Nullable StreamIndex streams;
  private @Nullable BundleFiles bundle;
  private List<Satellite> planned = List.of();

  /** The format and the file are those of the output, as far as it has them. */
  Generation(Generate job, Run run, @Nullable Format to, @Nullable Path file) {
    this.job = job;
    this.run = run;
    this.to = to;
    this.file = file;
    settings = Job.withSigmas(job.ura, job.sigmas, run::sigmas);
    events = job.events.stream().map(event -> event.apply(run)).toList();
    sender = new Sender(job, run, settings, events);
  }

  /** The stream is opened once the first input has proved readable. */
  void writeTo(Supplier<OutputStream> out) {
    Format format = requireNonNull(to);
    origin = job.originFile == null ? null : new Origin();
    sendTo(
        () -> {
          Sink sink =
              run.writer(format, origin == null ? out.get() : origin.watch(out.get()), planned);
          if (format.content() != Format.Content.SUBFRAMES) {
            return Collector.assembling(run, sink);
          }
          writer = sink instanceof FormatWriter own ? own : null;
          streams =
              format == Format.BITS || format == Format.BIN ? new StreamIndex(true, sink) : null;
          return streams == null ? sink : streams;
        });
  }

  /** The files are made once the first input has proved readable. */
  void writeTo(BundleFiles files) {
    bundle = files;
    origin = job.originFile == null ? null : new Origin();
    streams = files.index;
    sendTo(() -> files.index);
  }

  void sendTo(Supplier<Sink> output) {
    if (job.originFile != null && origin == null) {
      throw new BadInputException(
          "An origin needs an output that is written, to a file or a stream.");
    }
    Sink sink;
    try (Input first = run.open(job.inputs.get(0))) {
      first.require(
          Format.Content.DATA_SETS,
          Format.Content.SCENARIO,
          Format.Content.SUBFRAMES,
          Format.Content.ALMANACS);
      if (first.format() == Format.SCENARIO) {
        if (job.inputs.size() > 1) {
          throw new BadInputException("A scenario must be the only input.");
        }

        Scenario scenario =
            run.families
                .sending(
                    job.moveTo == null ? first.scenario() : first.scenario(job.moveTo),
                    first.name())
                .with(settings, job.choice::wants);
        planned = scenario.satellites().stream().filter(job.choice::wants).toList();
        sink =
            open(
                output,
                Stream.concat(scenario.faults().stream(), job.faults.stream()).toList(),
                scenario.events());
        sender.scenario(scenario, 0, sink);
        if (bundle != null) {
          new Sender(job, run, settings, events)
              .scenario(scenario, BundleFiles.CYCLE_SECONDS, bundle.cycle());
        }
      } else {
        requireSigmasIfTuned();
        sink = open(output, job.faults, List.of());
        boolean regenerate =
            job.eachRecord
                || job.start != null
                || job.duration != null
                || sender.hasOwnPages()
                || !events.isEmpty()
                || job.moveTo != null;
        if (first.format().content() == Format.Content.SUBFRAMES && !regenerate) {
          replay(first, sink);
        } else {
          fromRecords(first, sink);
        }
      }
    }
    sink.end();
    if (truth != null) {
      truth.end(sender.happened());
    }
    if (streams != null) {
      sender.start().ifPresent(asked -> requireNonNull(streams).noteLate(asked, run));
    }
    if (bundle != null) {
      bundle.end(origin);
    }
    if (origin != null) {
      origin.write(run.files.open(requireNonNull(job.originFile)), job.command, run.opened);
    }
    reportIdlePages();
    run.finish();
  }

  private void requireSigmasIfTuned() {
    boolean computed =
        Stream.concat(Stream.of(settings), events.stream().map(Event::ura))
            .anyMatch(UraSettings::hasSigmas);
    if (!computed && (settings.tunesSigmas() || settings.updatePeriod().isPresent())) {
      throw new BadInputException(
          "--model-error, --update-period, --ura-over, --interpolate, --weight, --beam, --mask and"
              + " --min-index apply to a computed URA. Add --sigmas.");
    }
  }

  private void reportIdlePages() {
    run.reportIdle(settings);
    for (String band : sender.idleBands()) {
      run.warning(
          "--signal has no effect"
              + (job.bands.size() > 1 ? " for " + band : "")
              + ", since no family that has this band is made from data sets. Add --family cnav or"
              + " inav.");
    }
    if (!job.almanacs.isEmpty()
        && (job.eachRecord || (to != null && to.content() == Format.Content.DATA_SETS))) {
      run.warning(
          "--almanac has no effect, since "
              + (job.eachRecord ? "--each-record sends no pages." : to + " holds no almanacs."));
    }
    boolean holdsLeap =
        to == null || to.content() == Format.Content.SUBFRAMES || to.toString().startsWith("rinex");
    if (job.leapSecond != null && (job.eachRecord || !holdsLeap)) {
      run.warning(
          "--leap-second has no effect, since "
              + (job.eachRecord ? "--each-record sends no pages." : to + " has no place for it."));
    }
    if (settings.choosesIndex() && to != null && to.content() == Format.Content.ALMANACS) {
      run.warning(
          "--ura-index, --ura-metres and --sigmas have no effect, since "
              + to
              + " is made of the almanac pages alone.");
    }
  }

  private Sink open(Supplier<Sink> output, List<Fault> faults, List<Event> more) {
    Sink sink = output.get();
    boolean quiet = faults.isEmpty() && events.isEmpty() && more.isEmpty();
    Path beside = file == null ? null : file.resolveSibling(file.getFileName() + ".truth.json");
    OutputStream listing =
        bundle != null
            ? bundle.truth()
            : job.truth != null
                ? job.truth.apply(run)
                : quiet || beside == null ? null : run.files.open(beside);
    if (listing == null && beside != null && Files.exists(beside)) {
      run.warning(
          beside + " is left from an earlier output, and does not describe this one. Remove it.");
    }
    truth = listing == null ? null : new TruthFile(listing, faults);
    UnaryOperator<Sink> withClean = bundle == null ? UnaryOperator.identity() : bundle::withClean;
    if (faults.isEmpty()) {
      return run.counted(withClean.apply(sink));
    }
    if (listing == null) {
      run.note("No truth file is written. Use -o or --truth for one.");
    } else if (to != null && to.content() != Format.Content.SUBFRAMES) {
      run.warning(
          "The truth file lists subframes, but "
              + to
              + " holds only what a receiver decodes from them.");
    }
    return run.counted(
        withClean.apply(
            new Injecting(faults, truth == null ? injection -> {} : truth, writer, run, sink)));
  }

  private void forEachInput(Input first, Consumer<Input> action) {
    action.accept(first);
    for (InputSource source : job.inputs.subList(1, job.inputs.size())) {
      try (Input input = run.open(source)) {
        action.accept(input);
      }
    }
  }

  /** A log that holds only decoded data sets has nothing to replay, so they are broadcast. */
  private void replay(Input first, Sink sink) {
    Collector decoded = new Collector(false);
    Damage damage =
        new Damage(
            run,
            new ForwardingSink(Replay.withUra(settings, null, run, sink)) {
              @Override
              public void dataSet(DataSet dataSet) {
                decoded.dataSet(dataSet);
              }

              @Override
              public void systemData(SystemData item) {
                decoded.systemData(item);
              }
            });
    forEachInput(
        first,
        input -> {
          input.require(Format.Content.SUBFRAMES);
          input.read(run.options, damage);
        });
    damage.report();
    if (run.subframes == 0 && decoded.dataSets.isEmpty()) {
      throw new BadInputException(
          "The input has no subframe of "
              + (job.choice.isAll() ? "" : "a chosen satellite of ")
              + run.sought()
              + ".");
    }
    if (run.subframes == 0) {
      sender.records(decoded, new Replay(null, null, true, decoded), sink);
    } else if (to == null || to.content() == Format.Content.SUBFRAMES) {
      run.decodedLeftOut(decoded.dataSets.size(), "which a replay leaves out");
    } else {
      decoded.dataSets.forEach(dataSet -> sink.dataSet(settings.apply(dataSet, run)));
      decoded.systemData.forEach(sink::systemData);
    }
  }

  private void fromRecords(Input first, Sink sink) {
    Collector records = new Collector(false);
    Replay captured =
        new Replay(
            job.start,
            job.duration == null && job.start == null
                ? null
                : requireNonNullElse(job.duration, Sender.WHOLE_MESSAGE),
            !sender.hasOwnPages(),
            records);
    Damage damage =
        new Damage(run, new Assembler(run.classes, job.eachRecord ? records : captured));
    forEachInput(first, input -> input.read(run.options.withSending(true), damage));
    damage.report();
    if (records.dataSets.isEmpty()) {
      throw new BadInputException(
          first.name()
              + ": There is no whole data set of "
              + run.sought()
              + " to send."
              + (damage.isUnnamed() ? " Name the satellite with --sv." : ""));
    }
    sender.records(records, captured, sink);
  }
}
