package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import io.lnavkit.gnss.BadInputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Takes compression and text encodings off a file, whatever its name. */
final class Unpacking {
  private static final int PEEK_BYTES = 64;
  private static final int LZW_MEMORY_KB = 1024;

  /** Enough for {@code xz -9}. */
  private static final int XZ_MEMORY_KB = 80 << 10;

  private Unpacking() {}

  /** Whether a file that starts so needs no unpacking. */
  static boolean isPlain(byte[] start) {
    return !isCompressed(start)
        && !startsWith(start, 0xEF, 0xBB)
        && !startsWith(start, 0xFF, 0xFE)
        && wideCharset(start) == null;
  }

  private static boolean isCompressed(byte[] start) {
    return startsWith(start, 0x1F, 0x8B, 8)
        || isLzw(start)
        || isZip(start)
        || isBzip2(start)
        || isXz(start)
        || isZstandard(start);
  }

  private static boolean isLzw(byte[] start) {
    return startsWith(start, 0x1F, 0x9D)
        && start.length > 2
        && (start[2] & 0x7F) >= 9
        && (start[2] & 0x7F) <= 16;
  }

  private static boolean isZip(byte[] start) {
    return startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 'P', 'K', 5, 6);
  }

  private static boolean isBzip2(byte[] start) {
    return startsWith(start, 'B', 'Z', 'h')
        && start.length > 3
        && start[3] >= '1'
        && start[3] <= '9';
  }

  private static boolean isXz(byte[] start) {
    return startsWith(start, 0xFD, '7', 'z', 'X');
  }

  private static boolean isZstandard(byte[] start) {
    return startsWith(start, 0x28, 0xB5, 0x2F, 0xFD);
  }

  /** The content: decompressed, and as UTF-8 without a byte-order mark if it is marked as text. */
  static InputStream unpack(InputStream file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(file, PEEK_BYTES);
    byte[] start = peek(in);
    if (startsWith(start, 0x1F, 0x8B, 8)) {
      // The JDK's gzip stream drops later members when a pipe is momentarily empty.
      return decoded(new GzipMembers(in));
    }
    return decoded(isCompressed(start) ? Codecs.open(start, new BufferedInputStream(in)) : in);
  }

  /** A class of its own, so that a plain file does not load the libraries. */
  private static final class Codecs {
    static InputStream open(byte[] start, InputStream in) throws IOException {
      if (isLzw(start)) {
        return new ZCompressorInputStream(in, LZW_MEMORY_KB);
      } else if (isZip(start)) {
        return new ZipMember(in, null);
      } else if (isBzip2(start)) {
        return new BZip2CompressorInputStream(in, true);
      } else if (isXz(start)) {
        return new XZInputStream(in, XZ_MEMORY_KB);
      }
      return new FilterInputStream(new ZstdInputStream(in)) {
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          try {
            return super.read(bytes, offset, length);
          } catch (MalformedInputException | IllegalStateException e) {
            throw new IOException(
                "the Zstandard data is damaged, or was packed with a window of over 8 MiB", e);
          }
        }
      };
    }
  }

  private static InputStream decoded(InputStream content) throws IOException {
    PushbackInputStream in = new PushbackInputStream(content, PEEK_BYTES);
    byte[] start = peek(in);
    if (startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException("This is a workbook. Save the sheet as CSV.");
    }
    if (isCompressed(start) && !isLzw(start)) {
      throw new BadInputException(
          "Only one layer of compression is read. Decompress the file first.");
    }
    if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
      throw new BadInputException("The text is in UTF-32. Save it as UTF-8.");
    }
    if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
      in.skipNBytes(3);
      return in;
    }
    Charset wide = wideCharset(start);
    return wide == null
        ? in
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(in, wide))
            .setCharset(UTF_8)
            .get();
  }

  /**
   * Packed bits can start like a byte-order mark, so text must show a few ASCII characters or
   * Hangul too.
   */
  private static @Nullable Charset wideCharset(byte[] start) {
    boolean marked = startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF);
    for (Charset charset :
        marked ? List.of(StandardCharsets.UTF_16) : List.of(UTF_16LE, UTF_16BE)) {
      String text = new String(start, charset);
      long plain =
          text.chars()
              .filter(
                  code ->
                      (code >= ' ' && code < 0x7F)
                          || (code >= '\t' && code <= '\r')
                          || (marked && code >= 0xAC00 && code <= 0xD7A3))
              .count();
      if (marked ? 2 * plain >= text.length() : plain == text.length() && plain >= 4) {
        return charset;
      }
    }
    return null;
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(PEEK_BYTES);
    in.unread(start);
    return start;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
