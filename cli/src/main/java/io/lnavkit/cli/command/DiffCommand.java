package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.text.DiffTests;
import io.lnavkit.cli.text.DiffText;
import io.lnavkit.job.Diff;
import io.lnavkit.job.DiffReport;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = {
      "Compare two inputs of any formats, field by field.",
      "",
      "Subframes are matched by satellite and time. If either input holds no subframes, data sets"
          + " are matched by satellite and toe, or almanacs by satellite."
    })
final class DiffCommand implements Action {
  @Parameters(index = "0", paramLabel = "A", description = "A file, or - for standard input.")
  String first;

  @Parameters(index = "1", paramLabel = "B", description = "Another.")
  String second;

  @Option(
      names = "--rinex-fields",
      description =
          "Ignore what a RINEX record cannot carry: TLM, flags, reserved bits, AODO and all pages.")
  boolean rinexFields;

  @Option(names = "--common", description = "Ignore what only one input has.")
  boolean common;

  @Option(names = "--all", description = "List every difference, not only the first 50.")
  boolean all;

  @Option(names = "--json", description = "Print every difference, in one JSON object.")
  boolean json;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write the result as JUnit XML too.")
  @Nullable Path junit;

  @Mixin SpanFlags span;
  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    console.endLiveInputOnSignal();
    Diff job =
        read.applyTo(span.applyTo(Diff.of(console.source(first), console.source(second))), console);
    if (rinexFields) {
      job.rinexFields();
    }
    if (common) {
      job.common();
    }
    DiffText text = new DiffText(console, all, json);
    OutputStream xml = junit == null ? null : console.output(junit);
    DiffTests tests = new DiffTests();
    DiffReport report = job.run(text.andThen(tests));
    text.end(report);
    if (xml != null) {
      Console.writeTo(xml, tests.junit(first + " against " + second, report));
    }
    return report.isSame() ? 0 : FAULT_FOUND;
  }
}
