package io.lnavkit.job.io;

import io.lnavkit.gnss.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens files to read, and says why one cannot be opened. */
public final class InputFiles {
  private InputFiles() {}

  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": This is a directory, not a file.");
    }
    if (!Files.exists(file)) {
      throw new BadInputException(file + ": There is no such file.");
    }
    try {
      // Only the old stream can read a pipe on every Java 17.
      return file.getFileSystem().equals(FileSystems.getDefault())
          ? new FileInputStream(file.toFile())
          : Files.newInputStream(file);
    } catch (IOException e) {
      throw new BadInputException(file + ": The file cannot be opened. Check its permissions.", e);
    }
  }
}
