package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.lnavkit.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished run of lnavkit or of another program. */
record Run(int status, byte[] bytes, String err) {
  /** Runs a command in this process. Each {} stands for the next value, which may hold spaces. */
  static Run lnavkit(String command, Object... values) {
    return piped(new byte[0], command, values);
  }

  static Run piped(byte[] input, String command, Object... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new io.lnavkit.cli.console.Console(
                new ByteArrayInputStream(input),
                out,
                new PrintStream(err, true, UTF_8),
                false,
                false),
            words(command, values).toArray(String[]::new));
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  private static List<String> words(String command, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Stream.of(command.split(" "))
        .map(word -> word.equals("{}") ? next.next().toString() : word)
        .toList();
  }

  /** Runs a program, with the checkout's launcher on its PATH. */
  static Run program(Path directory, String command, Object... values) {
    try {
      Path out = Files.createTempFile("out", null);
      Path err = Files.createTempFile("err", null);
      ProcessBuilder builder =
          new ProcessBuilder(words(command, values))
              .directory(directory.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder
          .environment()
          .merge("PATH", Places.ROOT + File.pathSeparator, (old, root) -> root + old);
      builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
      // These runs end before the optimising compiler has paid for itself.
      builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
      builder
          .environment()
          .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (old, quick) -> old + " " + quick);
      Process process = builder.start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
        return new Run(process.exitValue(), Files.readAllBytes(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  Run exits(int expected) {
    assertThat(status)
        .as(() -> err + out().substring(Math.max(0, out().length() - 3000)))
        .isEqualTo(expected);
    return this;
  }

  Run ok() {
    return exits(0);
  }

  /** Gives the output to another command. */
  Run then(String command, Object... values) {
    return piped(ok().bytes, command, values);
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  /** The lines that are no comment. */
  List<String> lines() {
    return out().lines().filter(line -> !line.startsWith("#")).toList();
  }

  JsonObject json() {
    return JsonParser.parseString(out()).getAsJsonObject();
  }

  /** The objects in a list of the JSON output. */
  List<JsonObject> list(String key) {
    return json().getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
