package io.lnavkit.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.job.io.Manifest;
import io.lnavkit.message.spi.SignalSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The published suite: a file for each group of operations and each system. */
public final class Suite {
  static final int FORMAT_VERSION = 1;

  private Suite() {}

  private static SortedMap<String, String> texts() {
    Map<String, Consumer<Group>> first =
        Map.of(
            "parity",
            ParityCases::add,
            "ura",
            UraCases::add,
            "encode",
            group -> FieldCases.addDataSet(group, true),
            "decode",
            group -> FieldCases.addDataSet(group, false),
            "pages",
            PageCases::add,
            "time",
            TimeCases::add,
            "sync",
            SyncCases::add,
            "invalid",
            InvalidCases::add);
    Groups groups = new Groups();
    first.forEach(
        (title, cases) ->
            EnumSet.range(GnssSystem.GPS, GnssSystem.NAVIC)
                .forEach(system -> cases.accept(groups.get(title, system))));
    BeidouCases.add(groups);
    CnavCases.add(groups);
    UntimedCases.add(groups);
    ChannelCases.add(groups);
    for (SignalSpec signal : Groups.signals()) {
      LayoutCases.add(groups, signal);
      JoinedCases.add(groups, signal);
    }
    return groups.texts();
  }

  public static void write(Path directory, Function<Path, OutputStream> files) {
    Manifest manifest = new Manifest(directory, files);
    SortedMap<String, String> texts = texts();
    texts.forEach((name, text) -> Manifest.write(manifest.open(name), text));
    List<Case> cases = texts.values().stream().flatMap(text -> parse(text).stream()).toList();
    Manifest.write(manifest.openUnlisted("suite.csv"), FlatSuite.csv(cases));
    Manifest.write(manifest.openUnlisted("suite.h"), FlatSuite.header(cases));
    manifest.end();
  }

  /** The cases of this release. */
  public static List<Case> builtIn() {
    return texts().values().stream().flatMap(text -> parse(text).stream()).toList();
  }

  static List<Path> files(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> file.getFileName().toString().matches("\\w+_[\\w-]+\\.json"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new BadInputException(directory + ": This is no directory that can be read.", e);
    }
  }

  /** The cases of the files in a directory that are named {@code group_system.json}. */
  public static List<Case> read(Path directory) {
    List<Case> cases = new ArrayList<>();
    for (Path file : files(directory)) {
      byte[] bytes;
      try (InputStream in = Files.newInputStream(file)) {
        bytes = new Source(file.toString(), in).document();
      } catch (IOException e) {
        throw new BadInputException(file + ": The file cannot be read.", e);
      }
      try {
        cases.addAll(parse(new String(bytes, UTF_8)));
        Limits.check(cases.size(), Limits.TABLE_ROWS, "cases");
      } catch (BadInputException e) {
        throw e.at(file);
      }
    }
    return cases;
  }

  private static List<Case> parse(String text) {
    JsonObject file = Json.object(text);
    if (!Json.element(FORMAT_VERSION).equals(file.get("formatVersion"))
        || !(file.get("cases") instanceof JsonArray entries)
        || !isText(file.get("system"))) {
      throw new BadInputException(
          "This is no file of vectors with formatVersion "
              + FORMAT_VERSION
              + ", a system and cases.");
    }
    List<Case> cases = new ArrayList<>();
    for (JsonElement entry : entries) {
      if (!(entry instanceof JsonObject json) || !isWhole(json)) {
        throw new BadInputException(
            "Case " + (cases.size() + 1) + " does not follow spec/vectors.schema.json.");
      }
      cases.add(new Case(file.get("system").getAsString(), json));
    }
    return cases;
  }

  private static boolean isWhole(JsonObject json) {
    return Stream.of("name", "operation", "result").map(json::get).allMatch(Suite::isText)
        && json.get("result").getAsString().matches("valid|invalid|acceptable")
        && json.get("input") instanceof JsonObject
        && json.get("expected") instanceof JsonObject expected
        && !expected.isEmpty()
        && json.get("flags") instanceof JsonArray flags
        && !flags.isEmpty()
        && flags.asList().stream().allMatch(Suite::isText)
        && Stream.of("context", "alternative")
            .allMatch(key -> !json.has(key) || json.get(key).isJsonObject())
        && (!json.has("field") || isText(json.get("field")))
        && (!json.has("optionalOffsets") || json.get("optionalOffsets").isJsonArray())
        && (!json.has("tolerance")
            || (json.get("tolerance") instanceof JsonPrimitive tolerance && tolerance.isNumber()));
  }

  private static boolean isText(@Nullable JsonElement element) {
    return element instanceof JsonPrimitive primitive && primitive.isString();
  }
}
