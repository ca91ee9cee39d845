package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The one file in a zip archive, or a named one. */
public final class ZipMember extends InputStream {
  private static final int MOST_LISTED = 10;

  private final ZipInputStream zip;
  private final String name;
  private boolean mustBeAlone;

  /**
   * Without a name, a second file is an error, which a stream shows only at the end of the first.
   */
  public ZipMember(InputStream archive, @Nullable String wanted) throws IOException {
    zip = new ZipInputStream(archive, ISO_8859_1);
    mustBeAlone = wanted == null;
    String found = next();
    while (found != null && wanted != null && !found.equals(wanted)) {
      found = next();
    }
    if (found == null) {
      throw new BadInputException(
          wanted != null
              ? "The archive holds no file " + Decimals.excerpt(wanted) + "."
              : "This zip archive is empty or cut off. If it is a workbook, save the sheet as"
                  + " CSV.");
    }
    name = found;
    if (isOfAWorkbook(name)) {
      throw several(List.of(name));
    }
  }

  /** Directories and what a desktop adds to an archive do not count. */
  public static boolean counts(String entry) {
    return !entry.endsWith("/") && !entry.startsWith("__MACOSX/") && !entry.endsWith(".DS_Store");
  }

  private static boolean isOfAWorkbook(String entry) {
    return entry.matches("\\[Content_Types]\\.xml|mimetype|(_rels|docProps|xl)/.*");
  }

  /** The error for an archive with these files. */
  public static BadInputException several(List<String> names) {
    if (names.stream().anyMatch(ZipMember::isOfAWorkbook)) {
      return new BadInputException("This is a workbook. Save the sheet as CSV.");
    }
    return new BadInputException(
        "The archive holds several files: "
            + names.stream()
                .limit(MOST_LISTED)
                .map(Decimals::excerpt)
                .collect(Collectors.joining(", "))
            + (names.size() > MOST_LISTED ? " and more" : "")
            + ". Say which, as ARCHIVE.zip:MEMBER.");
  }

  private @Nullable String next() throws IOException {
    ZipEntry entry = zip.getNextEntry();
    while (entry != null && !counts(entry.getName())) {
      entry = zip.getNextEntry();
    }
    return entry == null ? null : entry.getName();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = zip.read(bytes, offset, length);
    if (count < 0 && mustBeAlone) {
      mustBeAlone = false;
      String second = next();
      if (second != null) {
        throw several(List.of(name, second));
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
