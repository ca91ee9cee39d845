package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.report.MessagePage;
import io.lnavkit.cli.text.Explanation;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.job.io.Paste;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Show a subframe word by word: each field's bits, integer, value and meaning.")
final class ExplainCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT|WORD",
      description =
          "A file or -, of which the first matching subframe is shown. Or a subframe as you have"
              + " it: words of 24, 30 or 32 bits, 300 bits, a hex string, a C array, an Android Nav"
              + " line or a UBX message in hex.")
  List<String> arguments;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "The subframe that is on air at this time.")
  @Nullable GpsTime at;

  @Option(
      names = "--subframe",
      paramLabel = "N",
      description = "A subframe with this ID, message type, word type or string number.")
  @Nullable Integer id;

  @Option(
      names = "--page",
      paramLabel = "N",
      description = "A subframe of this frame of the page cycle, counted from 1.")
  int page;

  @Option(names = "--damaged", description = "A subframe that is damaged.")
  boolean damaged;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many subframes to show. Default: 1.")
  int count = 1;

  @Option(
      names = "--color",
      paramLabel = "auto|on|off",
      description = "Default: on a terminal, unless NO_COLOR is set.")
  Ansi colour = Ansi.AUTO;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Draw each message as its bits too, coloured by field.")
  @Nullable Path html;

  @Mixin ReadFlags read;

  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private int shown;

  @Override
  public int run(Console console) {
    boolean coloured =
        colour == Ansi.ON
            || (colour == Ansi.AUTO
                && console.isTerminal()
                && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty());
    OutputStream file = html == null ? null : console.output(html);
    MessagePage page = new MessagePage();
    Sink sink =
        new Sink() {
          @Override
          public void subframe(TimedSubframe timed) {
            if (shown < count && matches(timed)) {
              String text = (shown++ == 0 ? "" : "\n") + new Explanation(timed, coloured).text();
              if (file == null) {
                console.write(null, text);
              } else {
                page.add(timed);
                // A closed pipe must not cost the page.
                console.print(text);
              }
            }
          }

          @Override
          public void finding(Finding finding) {
            if (finding.code() == Code.RECORD_DAMAGED || finding.code() == Code.CONTAINER_DAMAGED) {
              console.warning(finding.toString());
            }
          }
        };

    ReadOptions options = read.options(console);
    String text = String.join(" ", arguments);
    boolean pasted = !new File(arguments.get(0)).exists() && Paste.looksLikeOne(text);
    if (pasted) {
      paste(text, options, sink);
    } else {
      arguments.forEach(name -> file(name, console, options, sink));
      IdleOptions.report(options, formats);
    }
    if (!read.geostationary.isEmpty()) {
      console.warning("--geo has no effect on explain, which shows the fields as they are sent.");
    }
    if (shown == 0) {
      throw new BadInputException(
          "No subframe of the input matches. Check --sv, --at, --subframe, --page and --count.");
    }
    if (file != null) {
      Console.writeTo(file, page.html(pasted ? List.of("pasted text") : arguments, console));
    }
    return 0;
  }

  private void paste(String text, ReadOptions options, Sink sink) {
    if (read.from != null) {
      options.notes().warning("--from has no effect on pasted text.");
    }
    formats.add(Format.WORDS);
    try (Input input = Paste.open(text, options)) {
      show(
          input, options.withWordsAs(ReadOptions.WordsAs.TRANSMITTED).withUnasked(Reach.ALL), sink);
    }
  }

  /** A short file that no reader takes may hold a paste. */
  private void file(String name, Console console, ReadOptions options, Sink sink) {
    Optional<String> text =
        read.from == null ? console.shortText(name).filter(Paste::looksLikeOne) : Optional.empty();
    int before = shown;
    try (Input input = console.open(name, read.from)) {
      input.require(Format.Content.SUBFRAMES);
      formats.add(input.format());
      show(input, options, sink);
    } catch (BadInputException e) {
      if (text.isEmpty() || shown > before) {
        throw e;
      }
      paste(text.get(), options, sink);
    }
  }

  private void show(Input input, ReadOptions options, Sink sink) {
    BooleanSupplier step = input.steps(options, sink);
    boolean more = true;
    while (more && shown < count) {
      more = step.getAsBoolean();
    }
  }

  private boolean matches(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    return (id == null || subframe.id() == id)
        && (!damaged || !subframe.isIntact())
        && (page == 0 || timed.pageNumber() == page)
        && (at == null || Times.holds(timed, at));
  }
}
