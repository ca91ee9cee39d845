package io.lnavkit.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.io.Manifest;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files of a {@link Bundle}, as they are being written. */
final class BundleFiles {
  /** Long enough for every page of every system. */
  static final int CYCLE_SECONDS = 780;

  final StreamIndex index;
  private final Format format;
  private final Run run;
  private final Manifest manifest;
  private final Map<String, Sink> streams = new TreeMap<>();
  private Collector decoded = new Collector(false);

  BundleFiles(Path directory, Format format, Run run) {
    this.format = format;
    this.run = run;
    manifest = new Manifest(directory, run.files::open);
    index =
        new StreamIndex(
            format != Format.MEMH,
            new Sink() {
              @Override
              public void subframe(TimedSubframe timed) {
                stream(timed).subframe(timed);
              }

              @Override
              public void slipped(TimedSubframe timed, int bit, int count) {
                stream(timed).slipped(timed, bit, count);
              }

              @Override
              public void end() {
                streams.values().forEach(Sink::end);
              }
            });
  }

  private Sink stream(TimedSubframe timed) {
    return streams.computeIfAbsent(
        StreamIndex.name(timed),
        name ->
            format.writer(
                manifest.open(name + "." + format),
                message -> run.warning(name + "." + format + ": " + message)));
  }

  OutputStream truth() {
    return manifest.open("truth.json");
  }

  /** Returns the sink, with a copy of what it gets going to the files that have no faults. */
  Sink withClean(Sink faulty) {
    Sink clean =
        new Assembler(
            run.classes,
            new ForwardingSink(decoded) {
              private final Sink words = Format.WORDS.writer(manifest.open("clean.words"), run);

              @Override
              public void subframe(TimedSubframe timed) {
                words.subframe(timed);
              }

              @Override
              public void end() {
                words.end();
              }
            });
    return new ForwardingSink(faulty) {
      @Override
      public void subframe(TimedSubframe timed) {
        clean.subframe(timed);
        next.subframe(timed);
      }

      @Override
      public void end() {
        clean.end();
        next.end();
      }
    };
  }

  /**
   * Returns where to send a whole cycle of pages, from which the records and almanacs are then
   * taken.
   */
  Sink cycle() {
    decoded = new Collector(false);
    return new Assembler(run.classes, decoded);
  }

  /** The origin, if there is one, takes the manifest as the output. */
  void end(@Nullable Origin origin) {
    Manifest.write(manifest.open("index.csv"), index.csv("." + format));
    boolean usual =
        decoded.dataSets.stream()
            .allMatch(dataSet -> SignalSpec.of(dataSet.signal()).message().usual());
    write("ephemeris.rnx", usual ? Format.RINEX : Format.RINEX4, !decoded.dataSets.isEmpty());
    write(
        "almanac.alm",
        Format.YUMA,
        decoded.systemData.stream().anyMatch(Almanac.class::isInstance));
    String list = manifest.end();
    if (origin != null) {
      Manifest.write(origin.watch(OutputStream.nullOutputStream()), list);
    }
    manifest
        .strangers()
        .forEach(
            file ->
                run.warning(
                    file + " is left from another bundle, and is not in the manifest. Remove it."));
  }

  /** The streams have all that such a file has no place for, so that is only worth a note. */
  private void write(String name, Format to, boolean any) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      if (!any) {
        throw new BadInputException("The streams are too short to hold one.");
      }
      Sink writer =
          to.writer(
              text, message -> run.note(name + ": " + message.replaceFirst(" Use --to .*", "")));
      decoded.systemData.forEach(writer::systemData);
      decoded.dataSets.forEach(writer::dataSet);
      writer.end();
      Manifest.write(manifest.open(name), text.toString(UTF_8));
    } catch (BadInputException e) {
      run.note(
          "The bundle has no "
              + name
              + ". "
              + String.valueOf(e.getMessage()).replaceFirst(" Choose another .*", ""));
    }
  }
}
