package io.lnavkit.cli.command;

import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GpsTime;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A short way to read the commonest calls of {@code generate}, {@code parse} and {@code verify},
 * since loading picocli takes a quarter of a small job. It gives up on anything else, and picocli
 * then reads the call, and says what is wrong with it.
 */
public final class PlainArguments {
  private static final List<String> SHARED_FLAGS = List.of("-o", "--near", "--family", "--sv");
  private static final Map<String, List<String>> OWN_FLAGS =
      Map.of(
          "generate",
          List.of("--to", "--start", "--duration"),
          "parse",
          List.of("--to"),
          "verify",
          List.of("--against"));

  private final List<String> inputs = new ArrayList<>();
  private final Map<String, String> flags = new HashMap<>();

  private PlainArguments() {}

  /** The command as picocli would have filled it in, or null. */
  public static @Nullable Action read(List<String> arguments) {
    List<String> own = arguments.isEmpty() ? null : OWN_FLAGS.get(arguments.get(0));
    PlainArguments plain = new PlainArguments();
    if (own == null || !plain.split(arguments.subList(1, arguments.size()), own)) {
      return null;
    }
    try {
      return switch (arguments.get(0)) {
        case "generate" -> plain.generate();
        case "parse" -> plain.parse();
        default -> plain.verify();
      };
    } catch (BadInputException | InvalidPathException e) {
      return null;
    }
  }

  /** Whether the words are inputs, and then known flags that each come once with a value. */
  private boolean split(List<String> words, List<String> own) {
    int at = 0;
    for (; at < words.size() && isValue(words.get(at)); at++) {
      inputs.add(words.get(at));
    }
    for (; at + 1 < words.size(); at += 2) {
      if (!(SHARED_FLAGS.contains(words.get(at)) || own.contains(words.get(at)))
          || !isValue(words.get(at + 1))
          || flags.put(words.get(at), words.get(at + 1)) != null) {
        return false;
      }
    }
    return at == words.size() && !inputs.isEmpty();
  }

  /** Quotes and empty members of a list are picocli's to judge. */
  private static boolean isValue(String word) {
    return !word.isBlank()
        && !word.startsWith("-")
        && !word.contains("\"")
        && !("," + word + ",").contains(",,");
  }

  private GenerateCommand generate() {
    GenerateCommand command = new GenerateCommand();
    command.inputs = inputs;
    command.to = value("--to", Format::parse);
    command.start = value("--start", GpsTime::parse);
    command.duration = value("--duration", Durations::parse);
    fill(command.output, command.read);
    return command;
  }

  private ParseCommand parse() {
    ParseCommand command = new ParseCommand();
    command.inputs = inputs;
    command.to = flags.get("--to");
    fill(command.output, command.read);
    return command;
  }

  private VerifyCommand verify() {
    VerifyCommand command = new VerifyCommand();
    command.inputs = inputs;
    command.against = flags.get("--against");
    fill(command.output, command.read);
    return command;
  }

  private void fill(OutputFlag output, ReadFlags read) {
    output.file = value("-o", Path::of);
    read.near = value("--near", GpsTime::parse);
    read.families = list("--family");
    read.satellites = list("--sv");
  }

  private <T> @Nullable T value(String flag, Function<String, T> reader) {
    String text = flags.get(flag);
    return text == null ? null : reader.apply(text);
  }

  private List<String> list(String flag) {
    String value = flags.get(flag);
    return value == null ? List.of() : List.of(value.split(",", -1));
  }
}
