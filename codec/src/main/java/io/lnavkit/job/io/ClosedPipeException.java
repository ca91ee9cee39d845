package io.lnavkit.job.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The reader of a pipe has had enough, which is no error. */
public final class ClosedPipeException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The bits of a file's mode that give its type, and their value for a pipe. */
  private static final int TYPE = 0170000;

  private static final int PIPE = 0010000;

  private ClosedPipeException(IOException cause) {
    super(cause);
  }

  /**
   * The stream, with a failure to write turned into this exception for a pipe, and given the name
   * otherwise.
   */
  public static OutputStream watch(String name, Path file, OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          out.write(bytes, offset, length);
        } catch (IOException e) {
          throw isPipe(file, e)
              ? new ClosedPipeException(e)
              : new IOException(name + ": " + e.getMessage(), e);
        }
      }
    };
  }

  /**
   * The system's message may be in any language, so the type of the file counts too: a pipe cannot
   * be full.
   */
  private static boolean isPipe(Path file, IOException failure) {
    try {
      return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
          || (Files.getAttribute(file, "unix:mode") instanceof Integer mode
              && (mode & TYPE) == PIPE);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
