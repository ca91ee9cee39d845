package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Orbits;
import io.lnavkit.orbit.Vector;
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
  final Set<Layout> atEdges;
  private final String title;

  /** The system as a file names it. */
  private final String key;

  private final Map<String, JsonObject> cases = new LinkedHashMap<>();
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  /** The set is shared by all groups. */
  Group(String title, Signal signal, String key, Set<Layout> atEdges) {
    this.title = title;
    this.key = key;
    this.system = signal.system();
    this.signal = signal;
    this.family = signal.family();
    this.atEdges = atEdges;
  }

  /** Whether the family protects words by parity, and has no symbol code. */
  boolean hasParity() {
    return family.equals(Lnav.FAMILY);
  }

  /** Where the system's own specification has the rule. */
  String clause(Code code) {
    return SignalSpec.of(signal).clauses().judge(new Finding(code, "")).clause();
  }

  /**
   * Returns the clause of a rule that LNAV has from IS-GPS-200N, and another family from its own
   * specification.
   */
  String clause(String ofLnav, Code rule) {
    return hasParity() ? ofLnav : clause(rule);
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

  /** Adds a case whose subframes must give these data sets. */
  Draft addAssembly(
      String name,
      String clause,
      List<TimedSubframe> sent,
      GpsTime near,
      List<JsonObject> dataSets,
      Flag... hunted) {
    return add(
            "assemble/" + name,
            "assemble",
            clause,
            Views.toAssemble(sent, near),
            Json.of("dataSets", dataSets),
            hunted)
        .with("context", Views.heard(sent));
  }

  /** Adds a case that asks where a data set puts its satellite. */
  Draft addPosition(String name, String clause, DataSet dataSet, GpsTime time, Flag... hunted) {
    List<TimedSubframe> sent = Samples.record(dataSet);
    JsonObject input = Views.toAssemble(sent, dataSet.toe());
    input.addProperty("week", time.week());
    input.addProperty("secondOfWeek", time.secondOfWeek());
    // LNAV and NavIC were published to a tenth of a millimetre, and the later families to a whole
    // one.
    boolean fine = hasParity() || system == GnssSystem.NAVIC;
    double steps = fine ? 1e4 : 1e3;
    Vector place = Orbits.position(dataSet, time);
    JsonObject expected =
        Json.of(
            "xMetres",
            Math.rint(place.x() * steps) / steps,
            "yMetres",
            Math.rint(place.y() * steps) / steps,
            "zMetres",
            Math.rint(place.z() * steps) / steps);
    return add("position/" + name, "position", clause, input, expected, hunted)
        .with("tolerance", fine ? 0.001 : 0.002)
        .with("context", Views.heard(sent));
  }

  /** Adds a case whose subframe must be refused, with a finding of this code. */
  Draft addDamaged(String name, String clause, JsonObject received, Code code, Flag hunted) {
    return addInvalid(name, "decode", clause, received, Json.of("code", code), hunted);
  }

  /** Adds a case whose damaged subframe must be decoded as the one that was sent. */
  Draft addCorrected(String name, String clause, Subframe sent, List<Integer> flips, Flag hunted) {
    return add(
            name,
            "decode",
            clause,
            Views.received(sent.flip(flips), false),
            Views.decoded(sent, sent.layout().fields()),
            hunted)
        .with("context", Json.of("sv", Samples.sender(system, sent)));
  }

  /** Adds a stream that has no error, and whose satellite may or may not be used. */
  Draft addStream(String name, Code rule, List<TimedSubframe> stream, boolean usable, Flag hunted) {
    return add(
        name, "verify", clause(rule), Json.of("lines", stream), Json.of("usable", usable), hunted);
  }

  /** A case to which more can be said. */
  record Draft(JsonObject json) {
    Draft with(String key, Object value) {
      json.add(key, Json.element(value));
      return this;
    }

    /** An implementation may refuse the input. */
    Draft acceptable(String comment) {
      return with("result", "acceptable").with("comment", comment);
    }

    /** An implementation may refuse the input, or give the alternative. */
    Draft acceptable(String comment, JsonObject alternative) {
      return acceptable(comment).with("alternative", alternative);
    }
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
