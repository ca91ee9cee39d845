package io.lnavkit.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The help of a command: two examples, then its flags in groups, without those that do nothing for
 * it.
 */
public final class Help {

  private static final String OWN = "Options";

  private static final List<Map.Entry<String, String>> GROUPS =
      List.of(
          Map.entry(
              "Satellites and time",
              "--sv --except --family --signal --start --duration --move-to"),
          Map.entry(
              "Output",
              "--to --output --c-prefix --json --junit --truth --origin --residuals --write-sigmas"
                  + " --age-step --color --all"),
          Map.entry(
              "URA",
              "--ura-index --ura-metres --sigmas --model-error --update-period --ura-over"
                  + " --interpolate --system --weight --beam --mask --min-index --eccentricity"
                  + " --semi-major-axis"),
          Map.entry(
              "Noise",
              "--range-noise --acceleration-noise --clock-rate-noise --clock-noise"
                  + " --station-clock-noise --zenith-noise --first-sigmas --solar-pressure"
                  + " --solar-pressure-noise"),
          Map.entry(
              "Reading", "--from --near --repair --skip-bad --ura-as --fit-as --words-as --geo"),
          Map.entry("Help", "--help --version"));

  /** These still parse, and get a warning. */
  private static final Map<String, String> IDLE =
      Map.of(
          "explain",
          "--geo --ura-as --fit-as",
          "ura audit",
          "--geo",
          "ura history",
          "--geo",
          "ura predict",
          "--geo",
          "ura protect",
          "--geo");

  private static final Set<String> CHECKS =
      Set.of("", "verify", "diff", "vectors", "vectors check", "vectors run");

  private Help() {}

  private static String name(CommandSpec command) {
    return command.qualifiedName(" ").replaceFirst("^lnavkit ?", "");
  }

  private static boolean lists(String flags, OptionSpec option) {
    return (" " + flags + " ").contains(" " + option.longestName() + " ");
  }

  /** Two command lines. For a group of commands, they are the first of its first two members. */
  public static List<String> examples(CommandSpec command) {
    try (InputStream in = requireNonNull(Help.class.getResourceAsStream("examples.txt"))) {
      List<String> all =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.startsWith(command.qualifiedName(" ") + " "))
              .toList();
      return List.of(all.get(0), all.get(all.size() > 2 ? 2 : 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream()
        .filter(
            option ->
                !lists(
                    IDLE.getOrDefault(name(command), "")
                        + (command.parent() == null ? "" : " --version"),
                    option))
        .toList();
  }

  /** The meaning of each exit status that the command has. */
  public static Map<String, String> exitStatus(CommandSpec command) {
    Map<String, String> meanings = new TreeMap<>(command.root().usageMessage().exitCodeList());
    meanings.keySet().removeIf(status -> status.equals("1") && !CHECKS.contains(name(command)));
    return meanings;
  }

  /** One line, with only what is required spelt out. */
  public static String synopsis(CommandSpec command) {
    String[] custom = command.usageMessage().customSynopsis();
    return custom.length > 0
        ? custom[0]
        : command.qualifiedName(" ")
            + (command.subcommands().isEmpty() ? " [OPTIONS]" : " COMMAND")
            + command.options().stream()
                .filter(OptionSpec::required)
                .map(option -> " " + option.longestName() + " " + option.paramLabel())
                .collect(Collectors.joining())
            + command.positionalParameters().stream()
                .map(
                    parameter ->
                        parameter.arity().min() == 0
                            ? " [" + parameter.paramLabel() + "]"
                            : " "
                                + parameter.paramLabel()
                                + (parameter.arity().max() > 1 ? "..." : ""))
                .collect(Collectors.joining());
  }

  public static String text(CommandLine line, Ansi ansi) {
    CommandSpec command = line.getCommandSpec();
    CommandLine.Help help =
        new CommandLine.Help(command, CommandLine.Help.defaultColorScheme(ansi));
    StringBuilder text = new StringBuilder("Examples:\n");
    examples(command).forEach(example -> text.append("  " + example + "\n"));
    text.append("\nUsage: " + synopsis(command) + "\n" + help.description() + help.parameterList());
    Map<String, List<OptionSpec>> grouped =
        options(command).stream()
            .collect(
                Collectors.groupingBy(
                    option ->
                        GROUPS.stream()
                            .filter(group -> lists(group.getValue(), option))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse(OWN)));
    Stream.concat(Stream.of(OWN), GROUPS.stream().map(Map.Entry::getKey))
        .filter(grouped::containsKey)
        .forEach(
            title ->
                text.append(
                    "\n" + title + ":\n" + help.optionListExcludingGroups(grouped.get(title))));
    if (!command.subcommands().isEmpty()) {
      text.append("\nCommands (`lnavkit help COMMAND` explains one):\n" + help.commandList());
    }
    text.append("\nExit status:\n");
    exitStatus(command)
        .forEach((status, meaning) -> text.append("  " + status + "   " + meaning + "\n"));
    return text.toString().replace("\r", "");
  }
}
