package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.report.RunReport;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.ChildProcess;
import io.lnavkit.vectors.KnownFailures;
import io.lnavkit.vectors.Runner;
import io.lnavkit.vectors.Suite;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description =
        "Test another implementation, which speaks a line protocol on its standard input and"
            + " output.")
final class VectorsRunCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A suite. Default: that of this release.")
  @Nullable Path directory;

  @Option(
      names = "--exec",
      required = true,
      paramLabel = "COMMAND",
      description =
          "The program and its arguments. Spaces separate them and quotes group; no shell is"
              + " involved.")
  String command = "";

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "FLAG|PREFIX",
      description = "Only the cases with one of these flags, or whose name starts so.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "How long to wait for one reply. Default: 5s.")
  Duration timeout = Duration.ofSeconds(5);

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write the result as JUnit XML too.")
  @Nullable Path junit;

  @Option(names = "--all", description = "List every failure, not only one for each cause.")
  boolean all;

  @Option(
      names = "--known",
      paramLabel = "FILE",
      description = "Fail only on cases that this file does not name.")
  @Nullable Path known;

  @Option(
      names = "--write-known",
      paramLabel = "FILE",
      description = "Record the cases that fail today, for --known.")
  @Nullable Path writeKnown;

  @Override
  public int run(Console console) {
    List<Case> suite = directory == null ? Suite.builtIn() : Suite.read(directory);
    List<Case> cases =
        suite.stream()
            .filter(
                each -> only.isEmpty() || only.stream().anyMatch(wanted -> matches(each, wanted)))
            .toList();
    if (cases.isEmpty()) {
      throw new BadInputException("There is no case to run. Check the directory and --only.");
    }
    for (String wanted : only) {
      if (cases.stream().noneMatch(each -> matches(each, wanted))) {
        console.warning("--only " + Decimals.excerpt(wanted) + " matches no case.");
      }
    }
    Set<String> excused = known == null ? Set.of() : KnownFailures.read(known, suite, console);
    try (ChildProcess child = new ChildProcess(split(command), timeout)) {
      Runner runner = new Runner(child, console);
      runner.warnOfUnknown(suite, console);
      RunReport report = new RunReport(runner, cases, excused, console);
      child.requireAReply();
      console.print(report.text(all));
      if (junit != null) {
        console.write(junit, report.junit());
      }
      if (child.hasGivenUp()) {
        console.warning(
            "The program failed too often in a row, and was not sent the rest."
                + (writeKnown == null ? "" : " So " + writeKnown + " is not written."));
        return FAULT_FOUND;
      }
      if (writeKnown != null && report.hasRun()) {
        console.write(writeKnown, KnownFailures.text(report.failures()));
        return known == null || report.isSuccess() ? 0 : FAULT_FOUND;
      }
      if (!report.hasRun()) {
        console.warning(
            "Every case was skipped, so the run shows nothing. Check the answer to hello.");
      }
      return report.isSuccess() ? 0 : FAULT_FOUND;
    }
  }

  private static boolean matches(Case each, String wanted) {
    return each.name().startsWith(wanted) || each.flags().contains(wanted);
  }

  private static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i <= line.length(); i++) {
      char next = i < line.length() ? line.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(next)) {
        Optional.ofNullable(word).ifPresent(whole -> words.add(whole.toString()));
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
        quote = quote == 0 ? next : 0;
      } else {
        word.append(next);
      }
    }
    if (quote != 0 || words.isEmpty()) {
      throw new BadInputException("--exec is empty, or has a quotation mark that is not closed.");
    }
    return words;
  }
}
