package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.PrefixFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.text.ReadableText;
import io.lnavkit.files.Format;
import io.lnavkit.job.Convert;
import io.lnavkit.job.io.FileNames;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parse",
    description = "Decode a capture or a navigation file, to text or to another format.")
final class ParseCommand implements Action {
  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, or - for standard input.")
  List<String> inputs;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "text, words, bits, bin, jsonl, pb, ubx, sbf, c, memh, csv, rinex (3.05), rinex2 (2.11),"
              + " rinex4 (4.00), rtcm, yuma or sem. Default: by the extension of -o, else text.")
  @Nullable String to;

  @Mixin OutputFlag output;

  @Mixin PrefixFlag prefix;

  @Mixin SpanFlags span;
  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    console.endLiveInputOnSignal();
    Convert job = read.applyTo(span.applyTo(Convert.from(console.sources(inputs))), console);
    prefix.name().ifPresent(job::cPrefix);
    Path file = output.path().orElse(null);
    Format format =
        to == null
            ? output.path().flatMap(FileNames::format).orElse(null)
            : to.equalsIgnoreCase("text") ? null : Format.parse(to);
    if (format == null) {
      output.style(to, false, console, "text");
      prefix
          .name()
          .ifPresent(
              name ->
                  console.warning("--c-prefix has no effect, since the output is no C header."));
      job.sendTo(new ReadableText(console.output(file), console));
    } else if (file == null) {
      job.writeTo(output.open(format, console), format);
    } else {
      job.writeTo(file, format);
    }
    return 0;
  }
}
