package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.gnss.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Takes compression and text encodings off a file, whatever its name. */
final class Unpacking {
  private static final int PEEK_BYTES = 64;
  private static final int LZW_MEMORY_KB = 1024;

  private Unpacking() {}

  /** The content: decompressed, and as UTF-8 without a byte-order mark if it is marked as text. */
  static InputStream unpack(InputStream file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(file, PEEK_BYTES);
    byte[] start = peek(in);
    if (startsWith(start, 0x1F, 0x8B, 8)) {
      // The JDK's gzip stream drops later members when a pipe is momentarily empty.
      return decoded(new GzipMembers(in));
    }
    if (startsWith(start, 0x1F, 0x9D)
        && start.length > 2
        && (start[2] & 0x7F) >= 9
        && (start[2] & 0x7F) <= 16) {
      return decoded(new ZCompressorInputStream(new BufferedInputStream(in), LZW_MEMORY_KB));
    }
    return decoded(in);
  }

  private static InputStream decoded(InputStream content) throws IOException {
    PushbackInputStream in = new PushbackInputStream(content, PEEK_BYTES);
    byte[] start = peek(in);
    if (startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          "This is a zip archive or a workbook. Unpack it, or save the sheet as CSV.");
    }
    if (startsWith(start, 'B', 'Z', 'h', '9')
        || startsWith(start, 0xFD, '7', 'z', 'X')
        || startsWith(start, 0x28, 0xB5, 0x2F, 0xFD)
        || startsWith(start, 0x1F, 0x8B, 8, 0)) {
      throw new BadInputException(
          "Only one layer of gzip or Unix compress is read. Decompress the file first.");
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
