package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNull;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.GenerateFlags;
import io.lnavkit.cli.report.RunReport;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.Bundle;
import io.lnavkit.job.io.Manifest;
import io.lnavkit.text.Decimals;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.OwnCodec;
import io.lnavkit.vectors.Runner;
import io.lnavkit.vectors.Suite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "vectors",
    description = "Write and check the test vectors, and run them against another implementation.")
final class VectorsCommand {
  static final List<String> SUBCOMMANDS = List.of("write", "check", "run");

  @Command(
      name = "write",
      customSynopsis = "lnavkit vectors write [INPUT...] [-o] DIR [OPTIONS]",
      description =
          "Write the published suite; or, given a scenario, a navigation file or a log, a bundle"
              + " with a stream for each satellite and signal, their index, the truth, RINEX and an"
              + " almanac. A bundle takes the flags of generate.")
  static final class Write implements Action {
    @Parameters(
        arity = "0..*",
        paramLabel = "[INPUT...] DIR",
        description = "The inputs, if any, and the directory.")
    List<String> arguments = new ArrayList<>();

    @Option(
        names = {"-o", "--output"},
        paramLabel = "DIR",
        description = "The directory, if it is not the last argument.")
    @Nullable Path output;

    @Option(
        names = "--to",
        paramLabel = "FORMAT",
        description = "The streams of a bundle: bits, bin or memh. Default: bits.")
    Format streams = Format.BITS;

    @Mixin GenerateFlags flags;

    @Spec @Nullable CommandSpec spec;

    @Override
    public int run(Console console) {
      int inputs = arguments.size() - (output == null ? 1 : 0);
      Path directory = output != null ? output : inputs < 0 ? null : Path.of(arguments.get(inputs));
      if (directory == null || Files.isRegularFile(directory)) {
        throw new BadInputException(
            "Name the directory to write to: lnavkit vectors write [INPUT] DIR.");
      }
      if (inputs == 0) {
        requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
            .map(option -> option.longestName())
            .filter(name -> !name.equals("--output"))
            .forEach(
                name ->
                    console.warning(name + " has no effect without a scenario or another input."));
        Suite.write(directory, console::output);
      } else {
        Bundle.of(flags.job(arguments.subList(0, inputs), console))
            .streams(streams)
            .writeTo(directory);
      }
      return 0;
    }
  }

  @Command(
      name = "check",
      description = "Hold a suite against its manifest and against lnavkit's own codec.")
  static final class Check implements Action {
    @Parameters(paramLabel = "DIR", description = "The directory of a suite or a bundle.")
    Path directory;

    @Override
    public int run(Console console) {
      List<String> faults = Manifest.check(directory);
      faults.forEach(fault -> console.print(fault + "\n"));
      List<Case> cases = Suite.read(directory);
      if (cases.isEmpty()) {
        console.print(
            "There are no cases here, so only the manifest was checked; "
                + Decimals.count(faults.size(), "fault")
                + ".\n");
        return faults.isEmpty() ? 0 : FAULT_FOUND;
      }
      RunReport report =
          new RunReport(new Runner(new OwnCodec(), console), cases, Set.of(), console);
      console.print(report.text(false));
      return faults.isEmpty() && report.isSuccess() ? 0 : FAULT_FOUND;
    }
  }
}
