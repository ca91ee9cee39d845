package io.lnavkit.files;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.csv.NoiseFile;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.format.csv.StationFile;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.format.precise.Antex;
import io.lnavkit.format.precise.Sp3;
import io.lnavkit.format.proto.ScenarioFile;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.network.Noise;
import io.lnavkit.network.Station;
import io.lnavkit.orbit.AntennaOffset;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.ura.SigmaTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file to read once. Compression, text encoding and format are told from its content. Whatever
 * cannot be read is a {@link BadInputException}; damage inside a log is a finding.
 */
public final class Input implements AutoCloseable {
  private final InputStream stream;
  private final Source source;
  private final Format format;

  private Input(InputStream stream, Source source, Format format) {
    this.stream = stream;
    this.source = source;
    this.format = format;
  }

  public static Input open(Path file) {
    try {
      return open(file.toString(), Files.newInputStream(file), null);
    } catch (IOException e) {
      throw new BadInputException(
          file
              + (e instanceof NoSuchFileException
                  ? ": There is no such file."
                  : ": The file cannot be opened."),
          e);
    }
  }

  /**
   * Takes over the stream. The name is for messages; a format overrides what the content suggests.
   */
  public static Input open(String name, InputStream stream, @Nullable Format format) {
    try {
      Source source = new Source(name, stream, head -> format != null || Format.isTold(head));
      Format chosen =
          format != null
              ? format
              : Format.detect(source.head())
                  .orElseThrow(
                      () ->
                          source.explain(
                              new BadInputException(
                                  name
                                      + ": The format is not one that lnavkit knows, or the file is"
                                      + " cut off. If it is, name it with --from.")));
      if (!chosen.isReadable()) {
        throw new BadInputException(
            name + ": The format " + chosen + " is written, but not read. Use jsonl or rinex.");
      }
      return new Input(stream, source, chosen);
    } catch (BadInputException e) {
      close(stream);
      throw e;
    }
  }

  public String name() {
    return source.name();
  }

  public Format format() {
    return format;
  }

  /** Throws a {@link BadInputException} unless the file holds one of these. */
  public void require(Format.Content... wanted) {
    if (!List.of(wanted).contains(format.content())) {
      throw source.explain(
          new BadInputException(
              name()
                  + ": The format is "
                  + format
                  + ", which holds "
                  + format.content()
                  + ", not "
                  + Arrays.stream(wanted).map(Object::toString).collect(Collectors.joining(" or "))
                  + "."));
    }
  }

  /**
   * Passes on the subframes, data sets or almanacs that the file holds, then a boundary. Subframes
   * come as they were received, with week and second where these can be told. It does not end the
   * sink.
   */
  public void read(ReadOptions options, Sink sink) {
    BooleanSupplier step = steps(options, sink);
    boolean more = true;
    while (more) {
      more = step.getAsBoolean();
    }
  }

  /**
   * As {@link #read}, a few records with each call of the result, which is false after the last.
   */
  public BooleanSupplier steps(ReadOptions options, Sink sink) {
    require(Format.Content.SUBFRAMES, Format.Content.DATA_SETS, Format.Content.ALMANACS);
    Reading reading =
        new Reading(source, options, options.selects() ? new Selection(options, sink) : sink);
    Container.Decoder decoder = explained(() -> format.container.decoder(reading));
    return new BooleanSupplier() {
      private boolean more = true;

      @Override
      public boolean getAsBoolean() {
        if (more && !explained(decoder::step)) {
          more = false;
          reading.finish();
        }
        return more;
      }
    };
  }

  /** Runs on the reading thread whenever a live input keeps it waiting. Set it before reading. */
  public void whenIdle(Runnable action) {
    source.whenIdle(action);
  }

  public Scenario scenario() {
    return whole(Format.Content.SCENARIO, () -> ScenarioFile.read(source, start -> start));
  }

  /** Returns the scenario as if its {@code start} were the same time on this day. */
  public Scenario scenario(LocalDate day) {
    return whole(
        Format.Content.SCENARIO,
        () ->
            ScenarioFile.read(source, start -> GpsTime.of(day.atTime(start.date().toLocalTime()))));
  }

  public SigmaTable sigmas(Notes notes) {
    return whole(Format.Content.SIGMAS, () -> SigmaFile.read(source, notes));
  }

  /** The comments, which start with #, among the first lines. */
  public String comments() {
    return source.head().lines().stream()
        .filter(line -> line.contains("#"))
        .collect(Collectors.joining("\n"));
  }

  /** In the order of the file. */
  public List<Station> stations(Notes notes) {
    return whole(Format.Content.STATIONS, () -> StationFile.read(source, notes));
  }

  /**
   * Reads a table of noise, and returns the usual noise with the terms that it gives. No content
   * tells such a table, so open it as {@link Format#SIGMAS}.
   */
  public Noise noise(Noise usual, Notes notes) {
    return explained(() -> NoiseFile.read(source, usual, notes));
  }

  /** The positions and clocks of the wanted satellites. */
  public PreciseOrbits preciseOrbits(Predicate<Satellite> wanted) {
    return whole(Format.Content.PRECISE_ORBITS, () -> Sp3.read(source, wanted));
  }

  public List<AntennaOffset> antennaOffsets() {
    return whole(Format.Content.ANTENNAS, () -> Antex.read(source));
  }

  /** Reads a file of this content in one go. */
  private <T> T whole(Format.Content content, Supplier<T> read) {
    require(content);
    return explained(read);
  }

  private <T> T explained(Supplier<T> read) {
    try {
      return read.get();
    } catch (BadInputException e) {
      throw source.explain(e);
    }
  }

  @Override
  public void close() {
    close(stream);
  }

  private static void close(InputStream stream) {
    try {
      stream.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
