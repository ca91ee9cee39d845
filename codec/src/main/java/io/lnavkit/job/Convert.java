package io.lnavkit.job;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.format.source.CHeader;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.io.FileNames;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a capture or a navigation file, as {@code lnavkit parse} does.
 *
 * <pre>{@code
 * Convert.from(Path.of("log.ubx")).writeTo(Path.of("log.rnx"));
 *
 * for (DataSet dataSet : Convert.from(Path.of("log.ubx")).collect().dataSets()) {
 *   System.out.println(dataSet.satellite() + " has URA " + dataSet.uraIndex());
 * }
 * }</pre>
 */
public final class Convert extends Job<Convert> {
  private Convert(List<? extends InputSource> inputs) {
    super(inputs);
  }

  public static Convert from(Path... files) {
    return from(files(files));
  }

  public static Convert from(InputSource input) {
    return from(List.of(input));
  }

  public static Convert from(List<? extends InputSource> inputs) {
    return new Convert(inputs);
  }

  /** Starts the names in a C header with this one, so that a program can include several. */
  public Convert cPrefix(String name) {
    return with(() -> cPrefix = CHeader.checked(name));
  }

  /**
   * In the format that the extension names, and compressed if {@code .gz} follows. The file appears
   * whole or not at all.
   */
  public Outcome writeTo(Path file) {
    return writeTo(
        file,
        FileNames.format(file)
            .orElseThrow(
                () -> new BadInputException(file + ": The extension names no format. Give one.")));
  }

  public Outcome writeTo(Path file, Format to) {
    try (Run run = new Run(this, heldBy(to))) {
      return write(run, run.files.open(file), FileNames.choose(file, to, to, run));
    }
  }

  /** Flushes the stream, and leaves it open. */
  public Outcome writeTo(OutputStream out, Format to) {
    try (Run run = new Run(this, heldBy(to))) {
      return write(run, out, to);
    }
  }

  /** Passes on each subframe, data set, page and finding as it is read, and ends the sink. */
  public Outcome sendTo(Sink sink) {
    try (Run run = new Run(this, Reach.ALL)) {
      run.flushWhenIdle(sink);
      read(run, null, Collector.assembling(run, sink));
      return new Outcome(run);
    }
  }

  public Collected collect() {
    try (Run run = new Run(this, Reach.ALL)) {
      Collector collector = new Collector(true);
      read(run, null, Collector.assembling(run, collector));
      return new Collected(run, collector);
    }
  }

  /**
   * Other programs expect these formats to hold any system, so they get each family that they can
   * hold unasked.
   */
  private static Reach heldBy(Format to) {
    return to == Format.RINEX4
        ? Reach.ALL
        : to == Format.RINEX || to == Format.RTCM ? Reach.USUAL : Reach.FIRST;
  }

  private Outcome write(Run run, OutputStream out, Format to) {
    Sink writer = run.writer(to, out, List.of());
    run.flushWhenIdle(writer);
    read(
        run,
        to,
        to.content() != Format.Content.SUBFRAMES
            ? new Assembler(run.classes, writer)
            : new ForwardingSink(writer) {
              @Override
              public void subframe(TimedSubframe timed) {
                next.subframe(timed.with(timed.subframe().upright()));
              }
            });
    return new Outcome(run);
  }

  private void read(Run run, @Nullable Format to, Sink sink) {
    read(run, inputs, new Window(this), to, sink);
  }

  /** Reads the inputs for an output in this format, if there is one, and finishes the run. */
  static void read(
      Run run, List<InputSource> inputs, Window window, @Nullable Format to, Sink sink) {
    Damage damage = new Damage(run, run.counted(sink));

    for (InputSource source : inputs) {
      try (Input input = run.open(source)) {
        check(input, to);
        input.read(run.options, window.before(damage));
      }
    }
    boolean subframes = to != null && to.content() == Format.Content.SUBFRAMES;
    if (to != null && !subframes && damage.isUnnamed()) {
      throw new BadInputException(
          "The input does not name its satellite, which " + to + " needs. Name it with --sv.");
    }
    if (subframes && run.subframes == 0 && run.dataSets > 0) {
      throw new BadInputException(
          run.names()
              + ": The log holds decoded data sets, but no subframes. Use `lnavkit generate`.");
    }
    if (subframes) {
      run.decodedLeftOut(run.dataSets, "for which " + to + " has no place");
    }
    if (damage.isEmpty()) {
      run.warning("The input has nothing of " + run.chosen() + window + ".");
    }
    damage.end();
    damage.report();
    window.report(run);
    run.finish();
  }

  private static void check(Input input, @Nullable Format output) {
    Format.Content content = input.format().content();
    try {
      if (output == null) {
        input.require(Format.Content.SUBFRAMES, Format.Content.DATA_SETS, Format.Content.ALMANACS);
      } else if (content != output.content()) {
        input.require(
            Stream.of(Format.Content.SUBFRAMES, output.content())
                .distinct()
                .toArray(Format.Content[]::new));
      }
    } catch (BadInputException e) {
      throw e.remedy(Remedies.of(content));
    }
  }
}
