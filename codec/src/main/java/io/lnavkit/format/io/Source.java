package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.gnss.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A window on a file's content, which moves forward by bytes or by lines. */
public final class Source {
  private static final int HEAD_BYTES = 1 << 17;

  private static final char END_OF_FILE = 0x1A;
  private static final Pattern END_MARKS =
      Pattern.compile("\\A\\x1A[\\x1A\\x00]*+|(?<![\\x1A\\x00])\\x1A[\\x1A\\x00\\r\\n]*+\\z");

  private static final int OPENING_BYTES = 256;

  /** Two chunks of any caster lie within so many bytes. */
  private static final int CHUNK_BYTES = 40_000;

  private final String name;
  private InputStream in;
  private final @Nullable LiveStream live;
  private final boolean early;

  /** The first bytes of the content, which the window leaves behind. */
  private final String opening;

  private final byte[] buffer = new byte[2 * HEAD_BYTES];
  private int position;
  private int limit;
  private long dropped;
  private boolean ended;
  private long lineNumber;
  private boolean terminated = true;

  /** A {@link BadInputException} if the file is empty. The caller closes the stream. */
  public Source(String name, InputStream file) {
    this(name, file, head -> false);
  }

  /**
   * The same. A live stream is read from as soon as it is idle and its start is enough to go by.
   */
  public Source(String name, InputStream file, Predicate<Head> enough) {
    this.name = name;
    live = file instanceof LiveStream stream ? stream : null;
    try {
      early =
          live != null
              && live.settlesEarly(
                  HEAD_BYTES, start -> Unpacking.isPlain(start) && enough.test(new Head(start)));
      in = early ? file : Unpacking.unpack(file);
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (BadInputException e) {
      throw e.at(name);
    }
    if (!has(1)) {
      throw new BadInputException(name + ": The file is empty.");
    }
    has(early ? 1 : HEAD_BYTES);
    if (HttpChunks.cut(buffer, Math.min(limit, CHUNK_BYTES))) {
      in =
          new HttpChunks(
              new SequenceInputStream(new ByteArrayInputStream(Arrays.copyOf(buffer, limit)), in));
      limit = 0;
      ended = false;
    }
    opening = new String(buffer, 0, Math.min(limit, OPENING_BYTES), ISO_8859_1);
  }

  private static BadInputException unreadable(String name, IOException e) {
    return new BadInputException(
        name
            + (e instanceof EOFException
                ? ": The compressed file is cut off."
                : ": The file cannot be read: " + e.getMessage() + "."),
        e);
  }

  /** The same error, with a likely cause if the start of the file shows one. */
  public BadInputException explain(BadInputException error) {
    return Pattern.compile("\\e\\[[0-9;]*m").matcher(opening).find()
        ? error.remedy("The file seems to hold a terminal's colour codes; save it without them.")
        : error;
  }

  public String name() {
    return name;
  }

  /**
   * Runs whenever a live stream keeps the reader waiting, ahead of the actions that were added
   * earlier.
   */
  public void whenIdle(Runnable action) {
    if (live != null) {
      live.whenIdle(action);
    }
  }

  public Head head() {
    has(early ? 1 : HEAD_BYTES);
    return new Head(Arrays.copyOfRange(buffer, position, Math.min(limit, position + HEAD_BYTES)));
  }

  /** Whether that many bytes, at most 128 KiB, lie ahead. It may move them within the buffer. */
  public boolean has(int count) {
    return limit - position >= count || fill(count);
  }

  private boolean fill(int count) {
    if (position + count > buffer.length || position == limit) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      dropped += position;
      limit -= position;
      position = 0;
    }
    try {
      while (!ended && limit - position < count) {
        int read = in.read(buffer, limit, buffer.length - limit);
        ended = read < 0;
        limit += Math.max(0, read);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (BadInputException e) {
      throw e.at(name);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new BadInputException(name + ": The compressed data is damaged.", e);
    }
    return limit - position >= count;
  }

  /** The array that holds the window; it is the same one throughout. */
  public byte[] buffer() {
    return buffer;
  }

  /** The index of the next byte in {@link #buffer}. */
  public int position() {
    return position;
  }

  public int available() {
    return limit - position;
  }

  /** The offset of the next byte in the content. */
  public long offset() {
    return dropped + position;
  }

  public void skip(int count) {
    position += count;
  }

  /**
   * As {@link #exactLine}, for a format of numbers and columns, in which a no-break space is a
   * space.
   */
  public @Nullable String line() {
    String line = exactLine();
    return line == null ? null : withPlainSpaces(line);
  }

  /**
   * The next line, ended by LF, CR or both; null after the last. Bytes that are not UTF-8 become
   * U+FFFD.
   */
  public @Nullable String exactLine() {
    int length = 0;
    do {
      length = lineEnd(position + length) - position;
    } while (length == available() && length <= Limits.LINE_BYTES && has(length + 1));
    if (length > Limits.LINE_BYTES) {
      throw new BadInputException(
          name
              + ":"
              + (lineNumber + 1)
              + ": The line is longer than "
              + Limits.LINE_BYTES
              + " bytes, which is the limit.");
    }
    if (available() == 0) {
      return null;
    }
    String line = new String(buffer, position, length, UTF_8);
    lineNumber++;
    position += length;
    terminated = has(1);
    if (terminated && buffer[position++] == '\r') {
      // A file that was converted twice has CR CR LF.
      if (has(1) && buffer[position] == '\r' && has(2) && buffer[position + 1] == '\n') {
        position += 2;
      } else if (has(1) && buffer[position] == '\n') {
        position++;
      }
    }
    if (line.indexOf(END_OF_FILE) >= 0) {
      line = withoutEndMark(line);
      terminated = true;
    }
    // Files that were joined keep their byte-order marks.
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** Text that was copied from a web page or a mail keeps its columns with no-break spaces. */
  static String withPlainSpaces(String line) {
    return line.replace('\u00A0', ' ');
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
  }

  /**
   * DOS ends a text with Ctrl-Z, often padded with more of them or with zeros. In files that were
   * joined, it starts a line.
   */
  static String withoutEndMark(String text) {
    return text.indexOf(END_OF_FILE) < 0 ? text : END_MARKS.matcher(text).replaceAll("");
  }

  /** The next line that is not blank; null after the last. */
  public @Nullable String filledLine() {
    String line = line();
    while (line != null && line.isBlank()) {
      line = line();
    }
    return line;
  }

  /** Whether the last line had a line end. One without may be cut off. */
  public boolean isLineTerminated() {
    return terminated;
  }

  /** The file and the number of the last line. */
  public String place() {
    return name + ":" + lineNumber;
  }

  /** All that is left of a text, without a DOS end mark. */
  public byte[] document() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (has(1)) {
      all.write(buffer, position, available());
      position = limit;
      if (all.size() > Limits.DOCUMENT_BYTES) {
        throw new BadInputException(
            name
                + ": The content is larger than "
                + (Limits.DOCUMENT_BYTES >> 20)
                + " MiB, which is the limit for this kind of file.");
      }
    }
    return withoutEndMark(all.toString(ISO_8859_1)).getBytes(ISO_8859_1);
  }
}
