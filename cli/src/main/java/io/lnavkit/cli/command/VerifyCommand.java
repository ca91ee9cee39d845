package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.report.ReceptionPage;
import io.lnavkit.cli.text.Verdict;
import io.lnavkit.job.Report;
import io.lnavkit.job.Verify;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Check a capture against the specification, and optionally against what should have been"
            + " sent.")
final class VerifyCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files of subframes, or - for standard input.")
  List<String> inputs;

  @Option(
      names = "--against",
      paramLabel = "NAVFILE",
      description =
          "Compare every field of each data set with this RINEX file, RTCM file, capture or"
              + " scenario. Repeat it for several.")
  List<String> against = new ArrayList<>();

  @Option(
      names = "--require-all",
      description = "Fail if a record of --against never appears in the capture.")
  boolean requireAll;

  @Option(names = "--strict", description = "Exit with 1 on a warning too.")
  boolean strict;

  @Option(names = "--json", description = "Print every finding, in one JSON object.")
  boolean json;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write the result as JUnit XML too.")
  @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description =
          "Draw each satellite and signal over time too, with the findings and their messages.")
  @Nullable Path html;

  @Mixin OutputFlag output;
  @Mixin SpanFlags span;
  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    console.endLiveInputOnSignal();
    Verify job = read.applyTo(span.applyTo(Verify.capture(console.sources(inputs))), console);
    job.against(console.sources(against));
    if (requireAll) {
      job.requireAll();
    }
    OutputStream xml = junit == null ? null : console.output(junit);
    OutputStream page = html == null ? null : console.output(html);
    if (page != null) {
      job.recordReception();
    }
    Verdict verdict =
        new Verdict(
            console,
            output.path().orElse(null),
            output.style(null, json, console, "text", "json").equals("json"));
    Report report = (strict ? job.strict() : job).run(verdict);
    verdict.end(report);
    if (xml != null) {
      Console.writeTo(xml, verdict.junit(String.join(", ", inputs), report, strict));
    }
    if (page != null) {
      Console.writeTo(page, new ReceptionPage(report).html(inputs));
    }
    return report.passed() ? 0 : FAULT_FOUND;
  }
}
