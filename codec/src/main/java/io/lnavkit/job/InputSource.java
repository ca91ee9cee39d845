package io.lnavkit.job;

import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.job.io.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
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

  static InputSource of(Path file) {
    return new InputSource() {
      @Override
      public Input open(@Nullable Format format) {
        return Input.open(file.toString(), InputFiles.open(file), format);
      }

      @Override
      public Optional<Path> file() {
        return Optional.of(file);
      }
    };
  }

  /** The job closes the stream. The name is for messages. */
  static InputSource of(String name, InputStream stream) {
    return format -> Input.open(name, stream, format);
  }

  /** The name is for messages. */
  static InputSource of(String name, byte[] content) {
    return format -> Input.open(name, new ByteArrayInputStream(content), format);
  }
}
