package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.SignalSpec;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The cases of one file, as they are being written. */
final class Group {
  final GnssSystem system;
  final Signal signal;
  final Family family;
  private final String title;

  /** The system as a file names it. */
  private final String key;

  private final Map<String, JsonObject> cases = new LinkedHashMap<>();
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  Group(String title, GnssSystem system) {
    this(title, Signals.of(system), system.key());
  }

  /**
   * A second family of a system has a key of its own, so that no adapter takes it for the first.
   */
  Group(String title, Signal signal, String key) {
    this.title = title;
    this.key = key;
    this.system = signal.system();
    this.signal = signal;
    this.family = signal.family();
  }

  /** Whether the family protects words by parity, and has no symbol code. */
  boolean hasParity() {
    return family.equals(Lnav.FAMILY);
  }

  /** Where the system's own specification has the rule. */
  String clause(Code code) {
    return SignalSpec.of(signal).clauses().judge(new Finding(code, "")).clause();
  }

  /** Adds a valid case. Its name is permanent. */
  Draft add(
      String name,
      String operation,
      String clause,
      JsonObject input,
      JsonObject expected,
      Flag... hunted) {
    flags.addAll(List.of(hunted));
    String full = title + "/" + key + "/" + name;
    JsonObject json =
        Json.of(
            "name",
            full,
            "operation",
            operation,
            "flags",
            Arrays.stream(hunted).map(Flag::key).toList(),
            "clause",
            clause,
            "result",
            "valid",
            "input",
            input,
            "expected",
            expected);
    if (cases.put(full, json) != null) {
      throw new IllegalStateException("Two cases are named " + full);
    }
    return new Draft(json);
  }

  /** Adds a case whose input must be refused, with a finding of this code and place. */
  Draft addInvalid(
      String name,
      String operation,
      String clause,
      JsonObject input,
      JsonObject finding,
      Flag... hunted) {
    return add(
            name,
            operation,
            clause,
            input,
            Json.of("valid", false, "findings", List.of(finding)),
            hunted)
        .with("result", "invalid");
  }

  /** A case to which more can be said. */
  record Draft(JsonObject json) {
    Draft with(String key, Object value) {
      json.add(key, Json.element(value));
      return this;
    }

    /** An implementation may refuse the input, or give the alternative if there is one. */
    Draft acceptable(String comment) {
      return with("result", "acceptable").with("comment", comment);
    }
  }

  String fileName() {
    return title + "_" + key + ".json";
  }

  boolean isEmpty() {
    return cases.isEmpty();
  }

  /** A case a line, so that a change to the suite reads well as a diff. */
  String text() {
    return "{\"formatVersion\":"
        + Suite.FORMAT_VERSION
        + ",\"group\":\""
        + title
        + "\",\"system\":\""
        + key
        + "\",\n\"flags\":{\n"
        + flags.stream()
            .map(flag -> Json.element(flag.key()) + ":" + Json.element(flag.description))
            .collect(Collectors.joining(",\n"))
        + "},\n\"cases\":[\n"
        + cases.values().stream().map(JsonObject::toString).collect(Collectors.joining(",\n"))
        + "\n]}\n";
  }
}
