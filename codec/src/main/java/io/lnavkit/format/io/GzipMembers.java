package io.lnavkit.format.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a gzip file, one after the other. Zeros after them are ignored, as {@code gzip}
 * does; tapes and some archives pad so.
 */
final class GzipMembers extends InputStream {
  private final BufferedInputStream file;
  private @Nullable InputStream member;

  GzipMembers(InputStream in) throws IOException {
    file = new BufferedInputStream(in);
    member = new GzipCompressorInputStream(file);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (member != null) {
      int count = member.read(bytes, offset, length);
      if (count >= 0) {
        return count;
      }
      member = next();
    }
    return -1;
  }

  private @Nullable InputStream next() throws IOException {
    int first;
    do {
      file.mark(1);
      first = file.read();
    } while (first == 0);
    if (first < 0) {
      return null;
    }
    if (first != 0x1F) {
      throw new IOException("other bytes follow the compressed data");
    }
    file.reset();
    return new GzipCompressorInputStream(file);
  }
}
