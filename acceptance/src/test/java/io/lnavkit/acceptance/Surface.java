package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.cli.Main;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.spec.ScenarioSchema;
import io.lnavkit.spec.SubframeSchema;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Suite;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Lists what a jar promises beyond its Java API, an item a line. .ci/compat runs this source on two
 * jars, so it uses only what every release has. What follows a tab in a line is a verdict or a
 * digest of bits, which a listed correction may change.
 */
public final class Surface {
  private Surface() {}

  /** Takes the scenarios whose bits are promised. */
  public static void main(String[] arguments) throws NoSuchAlgorithmException {
    Stream.of(SubframeSchema.getDescriptor(), ScenarioSchema.getDescriptor())
        .flatMap(file -> file.getMessageTypes().stream())
        .forEach(Surface::message);
    command(Main.commandLine());
    for (Code code : Code.values()) {
      System.out.println("code " + code + "\t" + code.severity());
    }
    for (Case each : Suite.builtIn()) {
      System.out.println("case " + each.name() + " " + each.operation());
      System.out.println("verdict " + each.name() + "\t" + each.result());
      System.out.println(
          "bits "
              + each.name()
              + "\t"
              + digest("" + each.json().get("input") + each.json().get("expected")));
    }
    for (String scenario : arguments) {
      sent(Path.of(scenario));
    }
  }

  private static String digest(String text) throws NoSuchAlgorithmException {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 8);
  }

  /** A line for each satellite and field of each layout, over all its subframes and their times. */
  private static void sent(Path file) throws NoSuchAlgorithmException {
    Map<String, StringBuilder> values = new TreeMap<>();
    try (Input input = Input.open(file)) {
      io.lnavkit.broadcast.Scenario scenario = input.scenario();
      Notes quiet = message -> {};
      new Broadcast(
              Schedule.of(scenario.dataSets(scenario.window(), quiet), quiet),
              scenario.systemData(),
              OrbitClasses.DEFAULT,
              quiet)
          .send(
              scenario.satellites(),
              scenario.window(),
              new Sink() {
                @Override
                public void subframe(TimedSubframe timed) {
                  Subframe subframe = timed.subframe();
                  String name =
                      file.getFileName() + "/" + timed.satellite() + "/" + subframe.layout();
                  if (subframe.isPage()) {
                    values.computeIfAbsent(name, key -> new StringBuilder()).append(timed);
                  } else {
                    subframe
                        .layout()
                        .fields()
                        .forEach(
                            field ->
                                values
                                    .computeIfAbsent(name + "/" + field, key -> new StringBuilder())
                                    .append(timed.start() + "=" + subframe.raw(field)));
                  }
                }
              });
    }
    for (Map.Entry<String, StringBuilder> entry : values.entrySet()) {
      System.out.println("sent " + entry.getKey() + "\t" + digest(entry.getValue().toString()));
    }
  }

  private static void message(Descriptor type) {
    for (FieldDescriptor field : type.getFields()) {
      System.out.println(
          "field "
              + field.getFullName()
              + " "
              + field.getJsonName()
              + " = "
              + field.getNumber()
              + (field.isRepeated() ? " repeated " : " ")
              + (field.getType() == FieldDescriptor.Type.MESSAGE
                  ? field.getMessageType().getFullName()
                  : field.getType()));
    }
    type.getNestedTypes().forEach(Surface::message);
  }

  private static void command(CommandLine command) {
    command
        .getCommandSpec()
        .options()
        .forEach(
            option ->
                Stream.of(option.names())
                    .forEach(
                        name ->
                            System.out.println(
                                "flag "
                                    + command.getCommandSpec().qualifiedName()
                                    + " "
                                    + name
                                    + " takes "
                                    + option.arity())));
    command.getSubcommands().values().forEach(Surface::command);
  }
}
