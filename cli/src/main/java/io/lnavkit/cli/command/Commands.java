package io.lnavkit.cli.command;

import java.util.List;
import picocli.CommandLine;

/** The list of the commands. */
public final class Commands {
  private static final List<String> NAMES =
      List.of("generate", "parse", "verify", "explain", "diff", "ura", "fit", "vectors");

  private Commands() {}

  /**
   * Adds only the command that the arguments name, since picocli takes time to read each; all if
   * they name none.
   */
  public static void addTo(CommandLine root, List<String> arguments) {
    for (String name : chosen(NAMES, arguments, 0)) {
      CommandLine command = new CommandLine(command(name));
      List<String> subcommands =
          name.equals("ura")
              ? UraCommand.SUBCOMMANDS
              : name.equals("vectors") ? VectorsCommand.SUBCOMMANDS : List.of();
      root.addSubcommand(name, command);
      for (String subcommand : chosen(subcommands, arguments, 1)) {
        command.addSubcommand(subcommand, command(name + " " + subcommand));
      }
    }
  }

  /** Whether the command has commands of its own. */
  public static boolean isGroup(String name) {
    return name.equals("ura") || name.equals("vectors");
  }

  private static List<String> chosen(List<String> names, List<String> arguments, int index) {
    return arguments.size() > index && names.contains(arguments.get(index))
        ? List.of(arguments.get(index))
        : names;
  }

  private static Object command(String name) {
    return switch (name) {
      case "generate" -> new GenerateCommand();
      case "parse" -> new ParseCommand();
      case "verify" -> new VerifyCommand();
      case "explain" -> new ExplainCommand();
      case "diff" -> new DiffCommand();
      case "fit" -> new FitCommand();
      case "ura" -> new UraCommand();
      case "ura index" -> new UraIndexCommand();
      case "ura compute" -> new UraComputeCommand();
      case "ura table" -> new UraTableCommand();
      case "ura worst" -> new UraWorstCommand();
      case "ura report" -> new UraReportCommand();
      case "ura history" -> new UraHistoryCommand();
      case "ura predict" -> new UraPredictCommand();
      case "ura protect" -> new UraProtectCommand();
      case "ura audit" -> new UraAuditCommand();
      case "vectors" -> new VectorsCommand();
      case "vectors write" -> new VectorsCommand.Write();
      case "vectors check" -> new VectorsCommand.Check();
      case "vectors run" -> new VectorsRunCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
