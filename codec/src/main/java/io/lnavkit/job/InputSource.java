package io.lnavkit.job;

import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.LiveStream;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.io.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Where a job reads from. A file and an array can be read any number of times, a stream once. */
@FunctionalInterface
public interface InputSource {
  /** Opens it in this format or, given null, in the one that its content shows. */
  Input open(@Nullable Format format);

  /** The file behind it, which no output of the job may replace. */
  default Optional<Path> file() {
    return Optional.empty();
  }

  /** A file; {@code ARCHIVE.zip:MEMBER}; or a pipe or a device, which is {@link #live}. */
  static InputSource of(Path file) {
    return new InputSource() {
      @Override
      public Input open(@Nullable Format format) {
        return Input.open(file.toString(), InputFiles.open(file), format);
      }

      @Override
      public Optional<Path> file() {
        return Optional.of(InputFiles.holder(file));
      }
    };
  }

  /** The job closes the stream. The name is for messages. */
  static InputSource of(String name, InputStream stream) {
    return once(name, format -> Input.open(name, stream, format));
  }

  /**
   * A stream whose bytes come in real time. Whenever it keeps the job waiting, the job passes on
   * what it has held back, and flushes its output, or its sink or consumer if that is {@link
   * java.io.Flushable}.
   */
  static InputSource live(String name, InputStream stream) {
    return once(name, format -> Input.open(name, new LiveStream(stream), format));
  }

  /** The name is for messages. */
  static InputSource of(String name, byte[] content) {
    return format -> Input.open(name, new ByteArrayInputStream(content), format);
  }

  private static InputSource once(String name, InputSource stream) {
    AtomicBoolean taken = new AtomicBoolean();
    return format -> {
      if (taken.getAndSet(true)) {
        throw new BadInputException(
            name + ": A stream can be read once. Give a file or an array to read it again.");
      }
      return stream.open(format);
    };
  }
}
