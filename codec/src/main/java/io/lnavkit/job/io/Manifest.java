package io.lnavkit.job.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.format.io.Hashes;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The SHA-256 of each file of a suite or a bundle, in the form that {@code sha256sum -c} checks.
 */
public final class Manifest {
  public static final String NAME = "SHA256SUMS";
  private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *]([\\w][\\w.-]*)");

  private final Path directory;
  private final Function<Path, OutputStream> files;
  private final SortedMap<String, MessageDigest> digests = new TreeMap<>();

  /** The function opens a file in the directory; the caller closes it. */
  public Manifest(Path directory, Function<Path, OutputStream> files) {
    this.directory = directory;
    this.files = files;
  }

  /** A file that the manifest will list. */
  public OutputStream open(String name) {
    return new DigestOutputStream(
        openUnlisted(name), digests.computeIfAbsent(name, key -> Hashes.sha256()));
  }

  /** A file that is made from the listed ones, and that a copy of the suite may leave out. */
  public OutputStream openUnlisted(String name) {
    try {
      return files.apply(Files.createDirectories(directory).resolve(name));
    } catch (IOException e) {
      throw new BadInputException(directory + ": The directory cannot be made.", e);
    }
  }

  public static void write(OutputStream out, String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the manifest itself, and returns its text. */
  public String end() {
    String text =
        digests.entrySet().stream()
            .map(
                file ->
                    HexFormat.of().formatHex(file.getValue().digest())
                        + "  "
                        + file.getKey()
                        + "\n")
            .collect(Collectors.joining());
    write(openUnlisted(NAME), text);
    return text;
  }

  /**
   * Returns the files in the directory that it should list by their names, but that were not
   * written now.
   */
  public List<Path> strangers() {
    return ours(directory).stream()
        .filter(file -> !digests.containsKey(String.valueOf(file.getFileName())))
        .toList();
  }

  /** Returns the files of cases, and those that a bundle has. */
  private static Set<Path> ours(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(
              file ->
                  String.valueOf(file.getFileName())
                      .matches(
                          "\\w+_[\\w-]+\\.json|[A-Z]\\d\\d[\\w+-]*\\.(bits|bin|memh)|almanac\\.alm|ephemeris\\.rnx|clean\\.words"))
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException e) {
      throw new BadInputException(directory + ": This is no directory that can be read.", e);
    }
  }

  /**
   * A sentence for each file that is missing, is changed, or is of a kind that it should list and
   * the manifest does not list.
   */
  public static List<String> check(Path directory) {
    List<String> faults = new ArrayList<>();
    Set<Path> unlisted = ours(directory);
    Path manifest = directory.resolve(NAME);
    if (!Files.isRegularFile(manifest)) {
      throw new BadInputException(
          directory
              + ": There is no "
              + NAME
              + ", so this is no suite. Make one with `lnavkit vectors write`.");
    }
    try (InputStream in = Files.newInputStream(manifest)) {
      Source source = new Source(manifest.toString(), in);
      for (String line = source.filledLine(); line != null; line = source.filledLine()) {
        Matcher entry = LINE.matcher(line.strip());
        if (!entry.matches()) {
          throw new BadInputException(
              source.place() + ": The line is no SHA-256 with a file name.");
        }
        Path file = directory.resolve(entry.group(2));
        unlisted.remove(file);
        if (!Files.isRegularFile(file)) {
          faults.add(file + " is missing.");
        } else if (!Hashes.of(file).equalsIgnoreCase(entry.group(1))) {
          faults.add(
              file + " differs from the manifest. It was edited, or its line ends were converted.");
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          directory + ": A file cannot be read: " + e.getMessage() + ".", e);
    }
    unlisted.forEach(file -> faults.add(file + " is not in the manifest."));
    return faults;
  }
}
