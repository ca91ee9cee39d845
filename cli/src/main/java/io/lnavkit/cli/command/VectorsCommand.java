package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.report.RunReport;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "vectors",
    description = "Write and check the test vectors, and run them against another implementation.")
final class VectorsCommand {
  static final List<String> SUBCOMMANDS = List.of("write", "check", "run");

  @Command(
      name = "write",
      customSynopsis = "lnavkit vectors write [SCENARIO] [-o] DIR",
      description =
          "Write the published suite; or, given a scenario, a bundle with each satellite's bits,"
              + " the truth, RINEX and an almanac.")
  static final class Write implements Action {
    @Parameters(
        arity = "0..2",
        paramLabel = "[SCENARIO] DIR",
        description = "A scenario, if any, and the directory.")
    List<String> arguments = new ArrayList<>();

    @Option(
        names = {"-o", "--output"},
        paramLabel = "DIR",
        description = "The directory, if it is not the last argument.")
    @Nullable Path output;

    @Option(names = "--geo", split = ",", paramLabel = "SV", description = "As for generate.")
    List<Satellite> geostationary = new ArrayList<>();

    @Override
    public int run(Console console) {
      int scenarios = arguments.size() - (output == null ? 1 : 0);
      Path directory =
          output != null ? output : scenarios < 0 ? null : Path.of(arguments.get(scenarios));
      if (directory == null || scenarios > 1 || Files.isRegularFile(directory)) {
        throw new BadInputException(
            "Name the directory to write to: lnavkit vectors write [SCENARIO] DIR.");
      }
      if (scenarios == 0) {
        if (!geostationary.isEmpty()) {
          console.warning("--geo has no effect without a scenario.");
        }
        Suite.write(directory, console::output);
      } else {
        Bundle.from(console.source(arguments.get(0)))
            .geo(geostationary.stream().map(Satellite::toString).toArray(String[]::new))
            .notes(console)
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
