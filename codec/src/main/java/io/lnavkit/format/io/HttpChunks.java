package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out the size lines with which an NTRIP caster cuts its stream into chunks (RFC 9112, 7.1).
 * It knows them by their form, and not by counting, so a capture may start or break off anywhere.
 */
final class HttpChunks extends InputStream {
  private static final Pattern SIZE = Pattern.compile("\r\n(\\p{XDigit}{1,8})(;[ -~]{0,64})?\r\n");
  private static final Pattern RTCM_FRAME = Pattern.compile("\\xD3[\\x00-\\x03]");

  private final InputStream in;
  private final byte[] block = new byte[8192];

  /** What may yet become a size line, a character a byte. */
  private String held = "";

  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  HttpChunks(InputStream in) {
    this.in = in;
  }

  /** Tells whether RTCM starts so, with a size that leads to the next size line. */
  static boolean cut(byte[] bytes, int length) {
    String start = "\r\n" + new String(bytes, 0, length, ISO_8859_1);
    if (!start.contains("\u00D3") || start.indexOf("\r\n", 2) < 0) {
      return false;
    }
    Matcher size = SIZE.matcher(start);
    while (size.find()) {
      long next = size.end() + Long.parseLong(size.group(1), 16);
      if (next < start.length()
          && SIZE.matcher(start).region((int) next, start.length()).lookingAt()) {
        return RTCM_FRAME.matcher(start).find();
      }
    }
    return false;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (ready.available() == 0) {
      int count = in.read(block);
      if (count < 0 && held.isEmpty()) {
        return -1;
      }
      String text =
          SIZE.matcher(held + new String(block, 0, Math.max(0, count), ISO_8859_1)).replaceAll("");
      int sure = count < 0 ? text.length() : sureLength(text);
      held = text.substring(sure);
      ready = new ByteArrayInputStream(text.substring(0, sure).getBytes(ISO_8859_1));
    }
    return ready.read(target, offset, length);
  }

  private static int sureLength(String text) {
    Matcher size = SIZE.matcher(text);
    for (int at = text.indexOf('\r', text.length() - 80);
        at >= 0;
        at = text.indexOf('\r', at + 1)) {
      if (!size.region(at, text.length()).lookingAt() && size.hitEnd()) {
        return at;
      }
    }
    return text.length();
  }
}
