package io.lnavkit.job;

import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.Fault;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.files.Format;
import io.lnavkit.format.proto.Events;
import io.lnavkit.format.source.CHeader;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.job.io.FileNames;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.text.Decimals;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the subframes that satellites send, as {@code lnavkit generate} does. From RINEX, RTCM or a
 * scenario it makes a timed broadcast. A capture is replayed bit for bit; given a start or a
 * duration, what it lacks in that span is made from its data sets.
 *
 * <pre>{@code
 * Generate.from(Path.of("brdc0010.22n"))
 *     .satellites("G05")
 *     .uraIndex(7)
 *     .duration(Duration.ofMinutes(13))
 *     .writeTo(Path.of("g05.ubx"));
 * }</pre>
 */
public final class Generate extends Job<Generate> {
  boolean eachRecord;
  List<String> bands = List.of();
  UraSettings ura = UraSettings.NONE;
  @Nullable InputSource sigmas;
  final List<InputSource> almanacs = new ArrayList<>();
  @Nullable LeapSecond leapSecond;
  @Nullable LocalDate moveTo;
  @Nullable Path originFile;
  List<String> command = List.of();
  final List<Fault> faults = new ArrayList<>();
  final List<Function<Run, Event>> events = new ArrayList<>();
  @Nullable Function<Run, OutputStream> truth;
  DoubleConsumer progress = fraction -> {};

  private Generate(List<? extends InputSource> inputs) {
    super(inputs);
  }

  public static Generate from(Path... files) {
    return from(files(files));
  }

  public static Generate from(InputSource input) {
    return from(List.of(input));
  }

  public static Generate from(List<? extends InputSource> inputs) {
    return new Generate(inputs);
  }

  /** The subframes of each data set once, in place of a timed broadcast. */
  public Generate eachRecord() {
    return with(() -> eachRecord = true);
  }

  /**
   * Sends each message that has this band on it, such as {@code L5}, {@code E5b}, {@code B3I} or
   * {@code L2OF}. The default is each message's first band, or those of a capture.
   */
  public Generate signal(String band) {
    return signals(band);
  }

  /** The same for several bands. A message that has more than one of them is sent on each. */
  public Generate signals(String... names) {
    List<String> known = Signals.all().stream().map(Signal::band).distinct().toList();
    List<String> chosen =
        Stream.of(names)
            .map(
                name ->
                    known.stream()
                        .filter(name.strip()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    "'"
                                        + Decimals.excerpt(name)
                                        + "' is not a band. The bands are "
                                        + String.join(", ", known)
                                        + ".")))
            .toList();
    return with(() -> bands = chosen);
  }

  /**
   * Sends this index in place of each record's own. It is on each family's scale: URA, SISA or F_T.
   */
  public Generate uraIndex(int index) {
    return with(() -> ura = ura.withOwnIndex(index));
  }

  /** Adds an index for one satellite, such as {@code "G05"}, or one system, such as {@code "E"}. */
  public Generate uraIndex(String satelliteOrSystem, int index) {
    return with(() -> ura = ura.withOwnIndex(satelliteOrSystem, index));
  }

  /** Gives each family its own least index that covers this one-sigma error. */
  public Generate uraMetres(double metres) {
    return with(() -> ura = ura.withMetres(metres));
  }

  /** Computes the index from this table of predicted errors. */
  public Generate sigmas(Path table) {
    return sigmas(InputSource.of(table));
  }

  public Generate sigmas(InputSource table) {
    return with(() -> sigmas = table);
  }

  /** How long a data set stays on air. A computed URA is the largest over this time. */
  public Generate updatePeriod(Duration period) {
    return with(() -> ura = ura.withUpdatePeriod(period));
  }

  /**
   * Adds whatever else decides the index, such as the modelling error and the weight. It goes ahead
   * of earlier settings and of a scenario's.
   */
  public Generate ura(UraSettings settings) {
    return with(() -> ura = settings.orElse(ura));
  }

  /**
   * Adds the almanacs of a YUMA or SEM file or a capture. By default they are derived from the
   * ephemerides.
   */
  public Generate almanac(Path file) {
    return almanac(InputSource.of(file));
  }

  public Generate almanac(InputSource source) {
    return with(() -> almanacs.add(source));
  }

  /**
   * Moves records by whole days, so that the day which holds most of them becomes this one. A
   * scenario gets its start on this day. {@link #start} counts in the new dates.
   */
  public Generate moveTo(LocalDate date) {
    return with(() -> moveTo = date);
  }

  /**
   * Writes the origin of the output too: lnavkit's version, this command, and the SHA-256 of each
   * input and of the output.
   */
  public Generate originTo(Path file, List<String> commandLine) {
    originFile = file;
    return with(() -> command = List.copyOf(commandLine));
  }

  /** Announces this leap second. */
  public Generate leapSecond(LeapSecond leap) {
    return with(() -> leapSecond = leap);
  }

  /**
   * Adds a legal change, such as {@code "at=+250s,sv=G05,uraIndex=9"}. The keys are those of a
   * scenario's event, and {@code sigmas=FILE} names a table.
   */
  public Generate event(String specification) {
    return with(
        () ->
            events.add(
                run ->
                    Events.parse(
                        specification, name -> run.sigmas(InputSource.of(Path.of(name))))));
  }

  public Generate event(Event event) {
    return with(() -> events.add(run -> event));
  }

  /** Adds a fault, such as {@code "flip:bits=75,sv=G05,at=+30s"}. */
  public Generate fault(String specification) {
    return fault(Fault.parse(specification));
  }

  public Generate fault(Fault fault) {
    return with(() -> faults.add(fault));
  }

  /**
   * Where to list the events and the injected faults. By default that is beside an output file,
   * with {@code .truth.json} added to its name.
   */
  public Generate truthTo(Path file) {
    return with(() -> truth = run -> run.files.open(file));
  }

  /** The stream is flushed, and left open. */
  public Generate truthTo(OutputStream out) {
    return with(() -> truth = run -> out);
  }

  /** Starts the names in a C header with this one, so that a program can include several. */
  public Generate cPrefix(String name) {
    return with(() -> cPrefix = CHeader.checked(name));
  }

  /** Receives the part of a timed broadcast that is done, from 0 to 1. */
  public Generate progress(DoubleConsumer listener) {
    return with(() -> progress = listener);
  }

  /**
   * In the format that the extension names, else as words; compressed if {@code .gz} follows. The
   * file appears whole or not at all.
   */
  public Outcome writeTo(Path file) {
    return write(file, null);
  }

  public Outcome writeTo(Path file, Format to) {
    return write(file, to);
  }

  /** Flushes the stream, and leaves it open. */
  public Outcome writeTo(OutputStream out, Format to) {
    try (Run run = new Run(this)) {
      new Generation(this, run, to, null).writeTo(() -> out);
      return new Outcome(run);
    }
  }

  /** Passes on each subframe, and ends the sink. */
  public Outcome sendTo(Sink sink) {
    try (Run run = new Run(this)) {
      new Generation(this, run, null, null).sendTo(() -> sink);
      return new Outcome(run);
    }
  }

  /** The subframes, and what a receiver assembles from them. */
  public Collected collect() {
    try (Run run = new Run(this)) {
      Collector collector = new Collector(true);
      new Generation(this, run, null, null).sendTo(() -> Collector.assembling(run, collector));
      return new Collected(run, collector);
    }
  }

  private Outcome write(Path file, @Nullable Format chosen) {
    try (Run run = new Run(this)) {
      Format to = FileNames.choose(file, chosen, Format.WORDS, run);
      new Generation(this, run, to, file).writeTo(() -> run.files.open(file));
      return new Outcome(run);
    }
  }
}
