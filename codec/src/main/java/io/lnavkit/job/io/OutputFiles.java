package io.lnavkit.job.io;

import io.lnavkit.gnss.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Files that appear whole or not at all. Each is written beside its place, and moved there when all
 * are complete.
 */
public final class OutputFiles {
  /** A device or a named pipe has no temporary file. */
  private record Pending(Path target, @Nullable Path temporary, OutputStream stream) {}

  private final List<Pending> pending = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();

  /** Names a file that no output may replace. */
  public void protect(Path input) {
    inputs.add(input);
  }

  public OutputStream open(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + ": This is a directory; name a file to write.");
      }
      boolean special =
          Files.exists(file)
              && (!Files.isRegularFile(file)
                  || file.startsWith("/dev/fd")
                  || file.equals(Path.of("/dev/stdout")));
      Path target =
          special || !Files.exists(file) ? file.toAbsolutePath().normalize() : file.toRealPath();
      if (!special && pending.stream().anyMatch(other -> other.target.equals(target))) {
        throw new BadInputException(file + ": Two outputs have this name.");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      Path temporary =
          special
              ? null
              : target.resolveSibling(".lnavkit-" + Long.toHexString(System.nanoTime()) + ".part");
      OutputStream stream =
          ClosedPipeException.watch(
              file.toString(),
              file,
              temporary == null
                  ? Files.newOutputStream(target, StandardOpenOption.APPEND)
                  : Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
      if (temporary != null) {
        temporary.toFile().deleteOnExit();
      }
      stream =
          file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
              ? new GZIPOutputStream(stream, 1 << 16)
              : stream;
      pending.add(new Pending(target, temporary, stream));
      return stream;
    } catch (IOException e) {
      throw new BadInputException(
          file
              + ": The file cannot be written: "
              + (e instanceof NoSuchFileException
                  ? "its directory does not exist"
                  : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage())
              + ".",
          e);
    }
  }

  public void commit() {
    try {
      for (Pending file : pending) {
        file.stream.close();
        for (Path input : inputs) {
          if (file.temporary != null
              && Files.exists(file.target)
              && Files.isSameFile(input, file.target)) {
            throw new BadInputException(
                input + ": The output would replace an input. Choose another name.");
          }
        }
      }
      for (Pending file : pending) {
        if (file.temporary != null) {
          replace(file.target, file.temporary);
        }
      }
      pending.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void replace(Path target, Path temporary) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  public void discard() {
    for (Pending file : pending) {
      IOUtils.closeQuietly(file.stream);
      if (file.temporary != null) {
        FileUtils.deleteQuietly(file.temporary.toFile());
      }
    }
    pending.clear();
  }
}
