package io.lnavkit.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.cli.command.Action;
import io.lnavkit.cli.command.Commands;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Interrupts;
import io.lnavkit.cli.text.Help;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.ClosedPipeException;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * The entry point: it picks the command, and turns whatever goes wrong into a sentence and an exit
 * status.
 */
@Command(
    name = "lnavkit",
    description = "Encodes, decodes and verifies GNSS navigation messages bit for bit.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:verify, diff or vectors found a fault",
      "2:the call or the input is wrong"
    })
public final class Main {

  static final int WRONG = 2;

  private Main() {}

  /** Before any library is loaded. */
  static void configure() {
    // Heap buffers need no Unsafe, and looking for it costs time. picocli's converters are not
    // needed either.
    System.setProperty("io.netty.noUnsafe", "true");
    System.setProperty("picocli.disable.closures", "true");
    // Java 17 makes a class for a method after its fifteenth call by reflection.
    System.setProperty("sun.reflect.inflationThreshold", "1000");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  public static void main(String[] arguments) {
    configure();

    Interrupts interrupts = new Interrupts();
    interrupts.exit(run(Console.ofProcess(interrupts), arguments));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(Console console, String... arguments) {

    try (console) {
      return execute(console, arguments);
    } catch (ParameterException e) {
      String cause =
          String.valueOf(
              e.getCause() instanceof BadInputException
                  ? e.getCause().getMessage()
                  : e.getMessage());
      String option =
          e.getCause() instanceof BadInputException
                  && e.getArgSpec() instanceof CommandLine.Model.OptionSpec spec
              ? spec.longestName() + ": "
              : "";
      console.tell(
          "lnavkit: "
              + option
              + cause
              + (cause.endsWith(".") ? "" : ".")
              + suggestion(e)
              + " See `"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help`.");
    } catch (BadInputException | InvalidPathException e) {
      console.tell("lnavkit: " + e.getMessage());
    } catch (UncheckedIOException e) {
      console.tell(
          "lnavkit: The output cannot be written: "
              + requireNonNull(e.getCause()).getMessage()
              + ".");
    } catch (OutOfMemoryError e) {
      console.tell(
          "lnavkit: Java has run out of memory. Split the input, or give it more with"
              + " JAVA_OPTS=-Xmx1g.");
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      console.tell(
          "lnavkit: internal error, please report it: "
              + e
              + (trace.length == 0 ? "" : " in " + trace[0]));
    }
    return WRONG;
  }

  /** For the first argument that fits nothing: the nearest flag or command. */
  private static String suggestion(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    List<String> unmatched =
        e instanceof CommandLine.UnmatchedArgumentException wrong
            ? wrong.getUnmatched()
            : e.getCommandLine().getUnmatchedArguments();
    return unmatched.isEmpty()
        ? ""
        : Spelling.suggest(
            unmatched.get(0).replaceFirst("=.*", ""),
            unmatched.get(0).startsWith("-")
                ? Help.options(command).stream()
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .toList()
                : command.subcommands().keySet());
  }

  /**
   * Turns {@code help generate} and {@code ura help table} into the command with {@code --help}.
   */
  private static String[] withHelpFlag(String[] arguments) {
    int at = List.of(arguments).indexOf("help");
    if (at != 0 && (at != 1 || !Commands.isGroup(arguments[0]))) {
      return arguments;
    }
    List<String> rest = new ArrayList<>(List.of(arguments));
    rest.set(at, "");
    return Stream.concat(rest.stream().filter(word -> !word.isEmpty()), Stream.of("--help"))
        .toArray(String[]::new);
  }

  private static int execute(Console console, String[] given) {
    String[] arguments = withHelpFlag(given);
    List<CommandLine> chain =
        commandLine(List.of(arguments)).parseArgs(arguments).asCommandLineList();

    CommandLine last = chain.get(chain.size() - 1);
    if (chain.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      console.print(new Version().getVersion()[0] + "\n");
    } else if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      if (!last.getSubcommands().isEmpty() && !last.getUnmatchedArguments().isEmpty()) {
        throw new CommandLine.UnmatchedArgumentException(last, last.getUnmatchedArguments());
      }
      console.print(Help.text(last, console.isTerminal() ? Ansi.AUTO : Ansi.OFF));
    } else if (last.getCommand() instanceof Action job) {
      return perform(job, console);
    } else {
      console.tell(Help.text(last, Ansi.OFF).stripTrailing());
      return WRONG;
    }
    console.commit();
    return 0;
  }

  private static int perform(Action job, Console console) {
    int status;
    try {
      status = job.run(console);
    } catch (UncheckedIOException e) {
      // The run is incomplete, so a file that goes with the output must not appear.
      if (!(e.getCause() instanceof ClosedPipeException)) {
        throw e;
      }
      return 0;
    }
    console.commit();
    return status;
  }

  /**
   * With only the command that the arguments name, since picocli takes time to read each; with all
   * if they name none.
   */
  private static CommandLine commandLine(List<String> arguments) {
    CommandLine root = new CommandLine(new Main());
    if (!arguments.equals(List.of("--version"))) {
      Commands.addTo(root, arguments);
    }
    root.registerConverter(Satellite.class, Satellite::parse)
        .registerConverter(GnssSystem.class, GnssSystem::parse)
        .registerConverter(GpsTime.class, GpsTime::parse)
        .registerConverter(Duration.class, Durations::parse)
        .registerConverter(Format.class, Format::parse)
        .registerConverter(Fault.class, Fault::parse)
        .registerConverter(LeapSecond.class, LeapSecond::parse)
        .registerConverter(Double.class, text -> Decimals.parse(text, "The value"))
        .registerConverter(double.class, text -> Decimals.parse(text, "The value"));
    return root.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  /** Every command, for the tools that write the completion script and the man pages. */
  public static CommandLine commandLine() {
    return commandLine(List.of());
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "lnavkit "
            + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
