package io.lnavkit.job.io;

import io.lnavkit.files.Format;
import io.lnavkit.message.Notes;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of an output says of its format. A name that misleads gets a warning. */
public final class FileNames {
  private static final Set<String> ARCHIVES =
      Set.of("zip", "bz2", "xz", "zst", "z", "7z", "tar", "tgz");

  private FileNames() {}

  /** In lower case and without {@code .gz}; empty if there is none. */
  public static String extension(Path file) {
    String name =
        String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "").toLowerCase(Locale.ROOT);
    return name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  public static Optional<Format> format(Path file) {
    return Format.ofFileName("." + extension(file));
  }

  /** The chosen format, else that of the extension, else the fallback. */
  public static Format choose(Path file, @Nullable Format chosen, Format fallback, Notes notes) {
    Format named = format(file).orElse(null);
    Format format = chosen != null ? chosen : named != null ? named : fallback;
    if (named == null || !format.toString().startsWith(named.toString())) {
      boolean plain = extension(file).equals("txt") && !format.isBinary();
      if (!plain) {
        mismatch(file, format.toString(), chosen == null || named != null, notes);
      }
    }
    return format;
  }

  /**
   * Warns that the file holds something else than its extension says.
   *
   * @param always false if only the extension of an archive would mislead
   */
  public static void mismatch(Path file, String written, boolean always, Notes notes) {
    String extension = extension(file);
    if (ARCHIVES.contains(extension)) {
      notes.warning(
          file
              + ": The extension ."
              + extension
              + " has no effect, and the file holds plain "
              + written
              + ". Only a name that ends in .gz is compressed.");
    } else if (always && !extension.isEmpty()) {
      notes.warning(
          file
              + ": The extension ."
              + extension
              + " has no effect, and the file holds "
              + written
              + ".");
    }
  }
}
