package io.lnavkit.cli.command;

import io.lnavkit.cli.flags.OutputFlag;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A short way to read the commonest calls of {@code parse} and {@code verify}, since loading
 * picocli takes a quarter of a small job. It gives up on anything else, and picocli then reads the
 * call, and says what is wrong with it.
 */
public final class PlainArguments {
  private final List<String> inputs = new ArrayList<>();
  private final Map<String, String> flags = new HashMap<>();

  private PlainArguments() {}

  /** The command as picocli would have filled it in, or null. */
  public static @Nullable Action read(List<String> arguments) {
    boolean parse = !arguments.isEmpty() && arguments.get(0).equals("parse");
    if (!parse && (arguments.isEmpty() || !arguments.get(0).equals("verify"))) {
      return null;
    }
    PlainArguments plain = new PlainArguments();
    if (!plain.split(arguments.subList(1, arguments.size()), parse ? "--to" : "--against")) {
      return null;
    }
    try {
      return parse ? plain.parse() : plain.verify();
    } catch (BadInputException | InvalidPathException e) {
      return null;
    }
  }

  /** Whether the words are inputs, and then known flags that each come once with a value. */
  private boolean split(List<String> words, String ownFlag) {
    int at = 0;
    for (; at < words.size() && isValue(words.get(at)); at++) {
      inputs.add(words.get(at));
    }
    List<String> known = List.of("-o", "--near", "--family", "--sv", ownFlag);
    for (; at + 1 < words.size(); at += 2) {
      if (!known.contains(words.get(at))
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

  private ParseCommand parse() {
    ParseCommand command = new ParseCommand();
    command.inputs = inputs;
    command.to = flags.get("--to");
    command.output = output();
    command.span = new SpanFlags();
    command.read = readFlags();
    return command;
  }

  private VerifyCommand verify() {
    VerifyCommand command = new VerifyCommand();
    command.inputs = inputs;
    command.against = flags.get("--against");
    command.output = output();
    command.span = new SpanFlags();
    command.read = readFlags();
    return command;
  }

  private OutputFlag output() {
    OutputFlag output = new OutputFlag();
    output.file = flags.containsKey("-o") ? Path.of(flags.get("-o")) : null;
    return output;
  }

  private ReadFlags readFlags() {
    ReadFlags read = new ReadFlags();
    read.near = flags.containsKey("--near") ? GpsTime.parse(flags.get("--near")) : null;
    read.families = list("--family");
    read.satellites = list("--sv");
    return read;
  }

  private List<String> list(String flag) {
    String value = flags.get(flag);
    return value == null ? List.of() : List.of(value.split(",", -1));
  }
}
