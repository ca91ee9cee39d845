package io.lnavkit.cli;

import io.lnavkit.cli.text.Help;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Writes the shell completion and a man page for each command, from the commands' own declarations.
 * The build runs it.
 */
public final class Manuals {
  private Manuals() {}

  /** Takes the directory to write to. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    CommandLine root = Main.commandLine();
    Files.writeString(
        Files.createDirectories(share.resolve("bash-completion/completions")).resolve("lnavkit"),
        picocli.AutoComplete.bash("lnavkit", root));
    write(root.getCommandSpec(), Files.createDirectories(share.resolve("man/man1")));
  }

  private static void write(CommandSpec command, Path directory) throws IOException {
    String name = command.qualifiedName("-");
    String[] description = command.usageMessage().description();
    StringBuilder page =
        new StringBuilder(
            ".TH "
                + name.toUpperCase(Locale.ROOT)
                + " 1\n.SH NAME\n"
                + text(name + " - " + description[0]));
    page.append(".SH SYNOPSIS\n").append(text(Help.synopsis(command)));
    page.append(".SH DESCRIPTION\n")
        .append(text(String.join(" ", description)))
        .append(
            ".SH EXAMPLES\n.nf\n"
                + Help.examples(command).stream().map(Manuals::text).collect(Collectors.joining())
                + ".fi\n.SH OPTIONS\n");
    command
        .positionalParameters()
        .forEach(parameter -> page.append(item(parameter.paramLabel(), parameter.description())));
    Help.options(command)
        .forEach(
            option ->
                page.append(
                    item(
                        String.join(", ", option.names())
                            + (option.arity().max() == 0 ? "" : " " + option.paramLabel()),
                        option.description())));
    page.append(command.subcommands().isEmpty() ? "" : ".SH COMMANDS\n");
    for (CommandLine subcommand : command.subcommands().values()) {
      page.append(
          item(
              subcommand.getCommandSpec().qualifiedName("-") + "(1)",
              subcommand.getCommandSpec().usageMessage().description()[0]));
      write(subcommand.getCommandSpec(), directory);
    }
    page.append(".SH EXIT STATUS\n");
    Help.exitStatus(command).forEach((status, meaning) -> page.append(item(status, meaning)));
    Files.writeString(directory.resolve(name + ".1"), page);
  }

  private static String item(String term, String... description) {
    return ".TP\n.B " + text(term) + text(String.join(" ", description));
  }

  private static String text(String words) {
    return "\\&" + words.replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
