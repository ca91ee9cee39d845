package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * Each field at its edges. All other fields are zero, or as near to it as is legal, so that a
 * failure points at one field.
 *
 * @param prefix what the names start with
 * @param start when the subframes are sent, for a layout that only the time can tell
 */
record FieldCases(Group group, boolean encode, String prefix, GpsTime start) {
  /** These select the layout or the time, and have cases of their own. */
  static final Set<String> FIXED =
      Set.of(
          "preamble",
          "tlm",
          "towCount",
          "subframeId",
          "dataId",
          "svId",
          "messageId",
          "prn",
          "sow",
          "page",
          "wordType",
          "even",
          "odd",
          "pageType",
          "oddPageType",
          "evenTail",
          "oddTail",
          "time",
          "idle",
          "string",
          "tail",
          "toi",
          "itow");

  FieldCases(Group group, boolean encode) {
    this(group, encode, "", Samples.START);
  }

  static void addDataSet(Group group, boolean encode) {
    FieldCases cases = new FieldCases(group, encode);
    List<Subframe> parts = Samples.parts(Samples.dataSet(group.system, false));
    boolean gps = group.system == GnssSystem.GPS;
    Flag[] hunted =
        gps ? new Flag[] {Flag.TYPICAL} : new Flag[] {Flag.TYPICAL, Flag.REGIONAL_ORBIT};
    for (Subframe typical : parts) {
      cases.add(typical.layout() + "/typical", typical, hunted);
      cases.addEdges(typical, typical.layout());
    }
    if (!gps) {
      Samples.parts(Samples.dataSet(group.system, true))
          .forEach(part -> cases.add(part.layout() + "/geo", part, hunted));
    }
    Subframe clock = cases.zeroed(parts.get(0));
    cases.addIndices("ura", clock, clock.layout().field("uraIndex"));
    for (int last = 0; group.hasParity() && last < 8; last++) {
      cases.add(
          "solved-bits/" + last,
          clock.edit().raw("af0", last).raw("tlmMessage", last).build(),
          Flag.SOLVED_BITS,
          Flag.PARITY_CHAIN);
    }
    if (!encode && group.system == GnssSystem.QZSS) {
      for (String pair :
          List.of(
              "193 J01", "195 J03", "199 J07", "202 J10", "203 J04", "204 J05", "205 J08",
              "206 J09")) {
        group.add(
            "prn/" + pair.substring(0, 3),
            "prn",
            "RINEX 4.00 Table 6",
            Json.of("prn", Integer.parseInt(pair.substring(0, 3))),
            Json.of("sv", pair.substring(4)),
            Flag.PRN);
      }
    }
  }

  /** Adds each subframe of a data set as it is, and then with the chosen fields at their edges. */
  void addParts(DataSet dataSet, Predicate<Field> chosen) {
    for (Subframe typical : Samples.parts(dataSet)) {
      add(typical.layout() + "/typical", typical, Flag.TYPICAL);
      addEdges(typical, chosen);
    }
  }

  /** Adds every value of an index of accuracy. */
  void addIndices(String name, Subframe base, Field field) {
    for (long index = field.minRaw(); index <= field.maxRaw(); index++) {
      add(name + "/" + index, base.edit().raw(field, index).build(), Flag.URA_INDEX)
          .with("field", field.key());
    }
  }

  Group.Draft add(String name, Subframe subframe, Flag... hunted) {
    List<Field> body = subframe.layout().body();
    return add(name, subframe, body.get(body.size() - 1).clause(), hunted);
  }

  private Group.Draft add(String name, Subframe subframe, String clause, Flag... hunted) {
    List<Field> shown = subframe.layout().fields();
    JsonObject input = encode ? Views.toEncode(subframe, shown) : Views.received(subframe, true);
    JsonObject expected = encode ? encoded(subframe) : Views.decoded(subframe, shown);
    Group.Draft draft =
        group.add(prefix + name, encode ? "encode" : "decode", clause, input, expected, hunted);
    Legality.faults(subframe, group.system).stream()
        .findFirst()
        .ifPresent(fault -> draft.acceptable(fault.message()));
    if (encode) {
      allowPlusZero(draft, subframe);
    } else {
      addOtherReadings(draft, subframe);
    }
    return draft;
  }

  private void allowPlusZero(Group.Draft draft, Subframe subframe) {
    SubframeBuilder builder = subframe.edit();
    subframe.layout().fields().stream()
        .filter(
            field -> field.isSignMagnitude() && subframe.raw(field) == 1L << (field.width() - 1))
        .forEach(field -> builder.raw(field, 0));
    Subframe plus = builder.build();
    if (!plus.equals(subframe)) {
      draft.acceptable(
          "Minus zero and plus zero are the same value, and not every reader of JSON tells them"
              + " apart.",
          encoded(plus));
    }
  }

  private void addOtherReadings(Group.Draft draft, Subframe subframe) {
    Layout layout = subframe.layout();
    JsonObject context =
        Json.of("sv", Samples.sender(group.system, subframe), "logged", Views.logged(subframe));
    Alternatives.add(draft, layout.fields());
    Subframe untimed = subframe.family().decode(subframe.words());
    if (!untimed.layout().equals(layout)) {
      context.addProperty("week", start.week());
      context.addProperty("secondOfWeek", start.secondOfWeek());
      draft.with("alternative", Views.decoded(untimed, untimed.layout().fields()));
    }
    // An adapter of the first release answers with the keys that the layout had then.
    layout
        .former()
        .filter(former -> former.key().equals(layout.key()) && !draft.json().has("alternative"))
        .ifPresent(former -> draft.with("alternative", Views.decoded(subframe, former.fields())));
    draft.with("context", context);
  }

  private JsonObject encoded(Subframe subframe) {
    return Views.encoded(subframe, subframe.layout().fields());
  }

  private Subframe zeroed(Subframe typical) {
    SubframeBuilder builder = typical.edit();
    typical.layout().fields().stream()
        .filter(field -> !FIXED.contains(field.key()))
        .forEach(field -> builder.raw(field, Legality.plainest(field, group.system)));
    return builder.build();
  }

  /** Adds the subframe of zeros, and the edges of the fields into which a layout divides it. */
  void addEdges(Subframe typical, Layout layout) {
    add(layout + "/zero", zeroed(typical), Flag.ZERO_IS_VALUE);
    addEdges(typical, layout, field -> true);
  }

  void addEdges(Subframe typical, Predicate<Field> chosen) {
    addEdges(typical, typical.layout(), chosen);
  }

  private void addEdges(Subframe typical, Layout layout, Predicate<Field> chosen) {
    Subframe base = zeroed(typical);
    group.atEdges.add(base.layout());
    // The header is the same in every layout, and the elements of a list of like fields move
    // together.
    Map<String, List<Field>> lists =
        (base.id() == 1 ? layout.fields() : layout.body())
            .stream()
                .filter(field -> !FIXED.contains(field.key()) && chosen.test(field))
                .collect(
                    Collectors.groupingBy(
                        field ->
                            field.unit() == Unit.IONOSPHERE
                                ? field.key()
                                : field.key().replaceAll("\\[.*", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
    lists.forEach(
        (key, fields) -> {
          String name = layout + "/" + key.replaceAll("[\\[\\]]", "");
          addPatterns(name, base, fields);
          if (encode && fields.get(0).stepSize() < 1) {
            addRounding(name, base, fields.get(0));
          }
        });
  }

  private void addPatterns(String name, Subframe base, List<Field> fields) {
    Field first = fields.get(0);
    Map<String, ToLongFunction<Field>> patterns = new LinkedHashMap<>();
    patterns.put("max", Field::maxRaw);
    patterns.put(
        first.isSigned() ? "min" : "top-bit", field -> field.extend(1L << (field.width() - 1)));
    patterns.put("minus-one", field -> field.extend(-1));
    patterns.put("zero", field -> 0);
    patterns.put("one", field -> 1);
    patterns.put(
        "mixed",
        field ->
            field.extend(
                ((0x5A3C96E1L + 0x1D000000L * fields.indexOf(field)) * 2)
                    >>> (33 - field.width())));
    Set<Subframe> seen = new HashSet<>(base.raw(first) == 0 ? Set.of(base) : Set.of());
    patterns.forEach(
        (pattern, raw) -> {
          SubframeBuilder builder = base.edit();
          fields.forEach(field -> builder.raw(field, raw.applyAsLong(field)));
          Subframe subframe = builder.build();
          if (seen.add(subframe)) {
            boolean top =
                fields.stream()
                    .anyMatch(field -> (subframe.raw(field) >>> (field.width() - 1) & 1) == 1);
            Flag topBit =
                first.isSigned()
                    ? Flag.SIGN_EXTENSION
                    : first.isSignMagnitude() ? Flag.SIGN_MAGNITUDE : Flag.UNSIGNED_TOP_BIT;
            List<Flag> flags = new ArrayList<>(List.of(top ? topBit : Flag.FIELD_PLACE));
            if (pattern.equals("mixed")
                && fields.stream().anyMatch(field -> field.slices().size() > 1)) {
              flags.add(Flag.SPLIT_FIELD);
            }
            add(name + "/" + pattern, subframe, first.clause(), flags.toArray(Flag[]::new))
                .with("field", first.key());
          }
        });
  }

  private void addRounding(String name, Subframe base, Field field) {
    long near = base.raw(field) + 5;
    if (field.maxValidRaw(group.system) > 0) {
      offGrid(name + "/round-up", base, field, near + 0.6, near + 1, Flag.ROUNDING);
      offGrid(name + "/round-down", base, field, near + 0.4, near, Flag.ROUNDING);
    }
    if (field.isSigned()) {
      offGrid(name + "/round-negative", base, field, -5.6, -6, Flag.ROUNDING);
    }
    if (field.isSignMagnitude()) {
      offGrid(
          name + "/round-negative",
          base,
          field,
          -5.6,
          (field.maxRaw() >>> 1) + 7,
          Flag.SIGN_MAGNITUDE);
    }
    if (field.key().equals("af0")) {
      offGrid(name + "/tie", base, field, 6.5, 7, Flag.ROUNDING)
          .acceptable(
              "The specification does not say which way a tie goes.",
              encoded(base.edit().raw(field, 6).build()));
    }
    if (field.unit() == Unit.SEMICIRCLES
        && (group.hasParity() || field.minRaw() * field.stepSize() == -1)) {
      offGrid(
              name + "/half-turn",
              base,
              field,
              field.maxRaw() + 1.0,
              field.minRaw(),
              Flag.ANGLE_WRAP)
          .acceptable("An encoder may wrap the angle, or refuse it.");
      return;
    }
    long beyond = (field.isSignMagnitude() ? field.maxRaw() >>> 1 : field.maxRaw()) + 1;
    for (long raw : new long[] {beyond, field.isSignMagnitude() ? -beyond : field.minRaw() - 1}) {
      group
          .addInvalid(
              name + (raw > 0 ? "/above-max" : "/below-min"),
              "encode",
              field.clause(),
              input(base, field, (double) raw),
              Json.of("code", Code.FIELD_RANGE, "field", field.key()),
              Flag.OVERFLOW)
          .with("field", field.key());
    }
  }

  private Group.Draft offGrid(
      String name, Subframe base, Field field, double steps, long raw, Flag flag) {
    return group
        .add(
            name,
            "encode",
            field.clause(),
            input(base, field, steps),
            encoded(base.edit().raw(field, raw).build()),
            flag)
        .with("field", field.key());
  }

  private JsonObject input(Subframe base, Field field, double steps) {
    JsonObject input = Views.toEncode(base, base.layout().fields());
    input.getAsJsonObject("values").add(field.key(), Json.element(steps * field.stepSize()));
    return input;
  }
}
