package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The start of a file, from which its format is told. */
public final class Head {
  private static final int TEXT_BYTES = 16_384;

  private final byte[] bytes;
  private @Nullable List<String> lines;

  Head(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The bytes themselves, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** The first lines that are not blank. */
  public List<String> lines() {
    if (lines == null) {
      lines =
          new String(bytes, 0, Math.min(bytes.length, TEXT_BYTES), UTF_8)
              .lines()
              .map(Source::withoutEndMark)
              .map(Source::withPlainSpaces)
              .filter(line -> !line.isBlank())
              .toList();
    }
    return lines;
  }

  public boolean hasWholeLine() {
    return content().count() > 1 || (bytes.length > 0 && bytes[bytes.length - 1] == '\n');
  }

  public String firstLine() {
    return lines().isEmpty() ? "" : lines().get(0);
  }

  /**
   * The first line of what may be JSON, below a comment or a fence that its reader will refuse by
   * name.
   */
  public String firstOfJson() {
    return content()
        .filter(line -> !line.startsWith("//") && !line.startsWith("```"))
        .findFirst()
        .orElse("");
  }

  /** The first lines that are neither blank nor a comment that starts with #. */
  public Stream<String> content() {
    return lines().stream().map(String::strip).filter(line -> !line.startsWith("#"));
  }
}
