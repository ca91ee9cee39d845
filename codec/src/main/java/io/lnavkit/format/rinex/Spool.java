package io.lnavkit.format.rinex;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Text that waits for its header: in memory while it is short, then in a file that goes when it is
 * closed.
 */
final class Spool {
  private static final int MEMORY_BYTES = 1 << 22;
  private static final int BLOCK_BYTES = 1 << 16;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable FileChannel file;

  void add(byte[] text, int length) {
    memory.write(text, 0, length);
    if (memory.size() < (file == null ? MEMORY_BYTES : BLOCK_BYTES)) {
      return;
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("lnavkit", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      memory.writeTo(Channels.newOutputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    memory.reset();
  }

  /** Passes on all the text, in arrays with the number of their bytes that count. */
  void drainTo(ObjIntConsumer<byte[]> out) {
    if (file != null) {
      try (InputStream in = Channels.newInputStream(file.position(0))) {
        byte[] block = new byte[BLOCK_BYTES];
        for (int count = in.read(block); count > 0; count = in.read(block)) {
          out.accept(block, count);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    out.accept(memory.toByteArray(), memory.size());
  }
}
