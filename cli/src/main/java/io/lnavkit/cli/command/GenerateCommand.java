package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.GenerateFlags;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.PrefixFlag;
import io.lnavkit.files.Format;
import io.lnavkit.job.Generate;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = {
      "Make the subframes that satellites send.",
      "",
      "From RINEX, RTCM or a scenario it makes a timed broadcast. A capture is replayed bit for"
          + " bit; with --start or --duration, what it lacks in that span is made from its data"
          + " sets."
    })
final class GenerateCommand implements Action {

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, or - for standard input.")
  List<String> inputs;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "words, bits, bin, jsonl, pb, ubx, sbf, c, memh, rinex, rinex2, rinex4, rtcm, csv, yuma"
              + " or sem. Default: by the extension of -o, else words.")
  @Nullable Format to;

  @Mixin OutputFlag output;

  @Mixin GenerateFlags flags;

  @Mixin PrefixFlag prefix;

  @Override
  public int run(Console console) {
    Generate job = flags.job(inputs, console);
    prefix.name().ifPresent(job::cPrefix);
    Path file = output.path().orElse(null);
    Format format = requireNonNullElse(to, Format.WORDS);
    if (file == null) {
      job.writeTo(output.open(format, console), format);
    } else if (to == null) {
      job.writeTo(file);
    } else {
      job.writeTo(file, to);
    }
    return 0;
  }
}
