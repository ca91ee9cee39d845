package io.lnavkit.cli.flags;

import io.lnavkit.cli.console.Console;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.io.FileNames;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that sends a result to a file. */
public final class OutputFlag {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output. A name that ends in .gz is compressed.")
  public @Nullable Path file;

  /** Empty for standard output. */
  public Optional<Path> path() {
    return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
  }

  /** The stream to write this format to. */
  public OutputStream open(Format format, Console console) {
    if (format.isBinary() && path().isEmpty() && console.isTerminal()) {
      throw new BadInputException(
          "The format "
              + format
              + " is binary, and is not written to a terminal. Use -o FILE or a pipe.");
    }
    return console.output(file);
  }

  /**
   * JSON if asked for, else the choice of {@code --to}, else that of the extension, else the first
   * of the styles.
   */
  public String style(@Nullable String to, boolean json, Notes notes, String... styles) {
    List<String> known = List.of(styles);
    String extension = path().map(FileNames::extension).orElse("");
    String named =
        switch (extension) {
          case "txt", "log" -> "text";
          case "htm" -> "html";
          default -> extension;
        };
    String style =
        json
            ? "json"
            : to != null ? to.toLowerCase(Locale.ROOT) : known.contains(named) ? named : styles[0];
    if (!known.contains(style)) {
      throw new BadInputException(
          "--to is '" + Decimals.excerpt(style) + "'; use " + String.join(", ", styles) + ".");
    }
    if (json && to != null && !to.equalsIgnoreCase("json")) {
      notes.warning("--to " + Decimals.excerpt(to) + " has no effect beside --json.");
    }
    if (!style.equals(named)) {
      path()
          .ifPresent(
              path ->
                  FileNames.mismatch(
                      path,
                      style,
                      (to == null && !json)
                          || known.contains(named)
                          || FileNames.format(path).isPresent(),
                      notes));
    }
    return style;
  }
}
