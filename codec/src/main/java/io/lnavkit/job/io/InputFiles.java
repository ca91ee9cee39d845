package io.lnavkit.job.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lnavkit.format.io.LiveStream;
import io.lnavkit.format.io.ZipMember;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Opens files to read, and says why one cannot be opened. A path may end in {@code
 * ARCHIVE.zip:MEMBER}.
 */
public final class InputFiles {
  private static final Pattern MEMBER = Pattern.compile("(?is)(.*?\\.zip):(.+)");

  private InputFiles() {}

  /** The file that holds the content: the archive, if the path names a member. */
  public static Path holder(Path path) {
    Matcher member = MEMBER.matcher(path.toString());
    return member.matches() && !Files.exists(path)
        ? path.getFileSystem().getPath(member.group(1))
        : path;
  }

  /** A pipe or a device gives a {@link LiveStream}. */
  public static InputStream open(Path path) {
    Path file = holder(path);
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": This is a directory, not a file.");
    }
    if (!Files.exists(file)) {
      // Without a locale, Java has replaced the characters outside ASCII.
      throw new BadInputException(
          file
              + ": There is no such file."
              + (file.toString().matches(".*[?\uFFFD].*")
                  ? " If its name is not ASCII, set LC_ALL=C.UTF-8."
                  : ""));
    }
    try {
      if (!file.getFileSystem().equals(FileSystems.getDefault())) {
        return Files.newInputStream(path);
      }
      if (!Files.isRegularFile(file)) {
        return new LiveStream(new FileInputStream(file.toFile()));
      }
      String member =
          file.equals(path) ? null : path.toString().substring(file.toString().length() + 1);
      if (member == null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
        return new FileInputStream(file.toFile());
      }
      return fromArchive(file, member);
    } catch (IOException e) {
      throw new BadInputException(file + ": The file cannot be opened. Check its permissions.", e);
    }
  }

  /**
   * The archive's directory tells at once whether the choice is clear. Without one, the reader
   * names the damage.
   */
  private static InputStream fromArchive(Path file, @Nullable String member) throws IOException {
    List<String> names;
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      names = zip.stream().map(ZipEntry::getName).filter(ZipMember::counts).toList();
    } catch (ZipException e) {
      if (member != null) {
        throw new BadInputException(file + ": This is no zip archive, or it is cut off.", e);
      }
      return new FileInputStream(file.toFile());
    }
    if (member == null && names.size() > 1) {
      throw ZipMember.several(names).at(file);
    }
    if (member != null && !names.contains(member)) {
      throw new BadInputException(
          file
              + ": The archive holds no file "
              + Decimals.excerpt(member)
              + "."
              + Spelling.suggest(member, names));
    }
    InputStream stream = new FileInputStream(file.toFile());
    return member == null ? stream : new ZipMember(new BufferedInputStream(stream), member);
  }
}
