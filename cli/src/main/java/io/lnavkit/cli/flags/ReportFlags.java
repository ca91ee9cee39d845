package io.lnavkit.cli.flags;

import io.lnavkit.message.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the style and the file of a report. */
public final class ReportFlags {
  @Option(
      names = "--to",
      paramLabel = "text|csv|json|html",
      description = "Default: by the extension of -o, else text.")
  @Nullable String to;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  @Mixin public OutputFlag output;

  /** Returns text, csv, json or html. */
  public String style(Notes notes) {
    return output.style(to, json, notes, "text", "csv", "json", "html");
  }
}
