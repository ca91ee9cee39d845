package io.lnavkit.cli.report;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import io.lnavkit.cli.text.Meanings;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns messages into the data that message.js draws. It knows only their layouts, and holds each
 * layout and each text once.
 */
final class Pictures {
  private final Map<String, Integer> textNumbers = new HashMap<>();
  private final JsonArray texts = new JsonArray();
  private final Map<Layout, Integer> layoutNumbers = new HashMap<>();
  private final JsonArray layouts = new JsonArray();
  private final List<Field> singleBits = new ArrayList<>();
  private long bytes;

  /** Returns how much all that it has made takes in a page. */
  long bytes() {
    return bytes;
  }

  /** Adds the texts and layouts to which the messages refer. */
  JsonObject addTo(JsonObject data) {
    data.add("texts", texts);
    data.add("layouts", layouts);
    return data;
  }

  /** Returns the index of the text among those of the page. */
  int text(String text) {
    return textNumbers.computeIfAbsent(text, key -> append(texts, new JsonPrimitive(key)));
  }

  /** Counts the element's bytes, and returns its index in the array. */
  int append(JsonArray array, JsonElement element) {
    bytes += Page.size(element);
    array.add(element);
    return array.size() - 1;
  }

  /** Tells whether the bits go on air as they are, in words, and not as symbols of a code. */
  private static boolean hasWords(Family family) {
    return family.messageBits() == family.transmittedBits();
  }

  private int layout(Subframe subframe) {
    Family family = subframe.family();
    return layoutNumbers.computeIfAbsent(
        subframe.layout(),
        layout ->
            append(
                layouts,
                Json.of(
                    "bits",
                    family.messageBits(),
                    "wordBits",
                    hasWords(family) ? family.wordBits() : family.messageBits(),
                    "fields",
                    layout.fields().stream()
                        .map(
                            field ->
                                Json.of(
                                    "name",
                                    field.name(),
                                    "key",
                                    field.key(),
                                    "bits",
                                    field.bits(),
                                    "clause",
                                    text(field.clause()),
                                    "slices",
                                    pairs(field.slices())))
                        .toList())));
  }

  private static List<List<Integer>> pairs(List<Slice> slices) {
    return slices.stream().map(slice -> List.of(slice.first(), slice.last())).toList();
  }

  /**
   * Returns the message, in which the bits of its defects and of these further findings stand out.
   */
  JsonObject message(TimedSubframe timed, List<Finding> findings) {
    Subframe subframe = timed.subframe();
    String bits = bits(subframe);
    boolean repaired = !timed.repairedBits().isEmpty();
    List<Integer> flips =
        repaired ? timed.repairedBits() : subframe.isIntact() ? List.of() : subframe.suspectBits();
    // A family may code or interleave its bits, so the transmitted ones are flipped to see which of
    // the layout's they are.
    String other = flips.isEmpty() ? bits : bits(subframe.flip(flips));
    List<String> remarks = new ArrayList<>();
    if (subframe.isInverted()) {
      remarks.add("Received in inverted polarity; shown upright.");
    }
    if (!flips.isEmpty()) {
      String which = flips.stream().map(Object::toString).collect(Collectors.joining(" and "));
      remarks.add(
          repaired
              ? "Transmitted bit " + which + " was repaired."
              : "Flipping transmitted bit " + which + " would mend it.");
    }
    return Json.of(
        "title",
        Times.heading(timed) + ": " + subframe.family() + ", " + subframe.layout().title(),
        "layout",
        layout(subframe),
        "bits",
        bits,
        "values",
        subframe.layout().fields().stream().map(field -> text(value(timed, field))).toList(),
        "defects",
        subframe.defects().stream()
            .map(defect -> text(defect.code() + ": " + defect.message()))
            .toList(),
        "remarks",
        remarks.stream().map(this::text).toList(),
        "failed",
        pairs(failed(timed, findings)),
        "suspicion",
        repaired ? "Repaired" : "Suspect",
        "suspects",
        IntStream.range(0, bits.length())
            .filter(i -> bits.charAt(i) != other.charAt(i))
            .mapToObj(i -> i + 1)
            .toList());
  }

  /** Returns the bits as the layouts number them, with those that belong to no field. */
  private String bits(Subframe subframe) {
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < subframe.family().messageBits(); i++) {
      if (i == singleBits.size()) {
        singleBits.add(Field.unsigned("bit", "bit", Slice.bit(i + 1)));
      }
      bits.append(subframe.raw(singleBits.get(i)));
    }
    return bits.toString();
  }

  private static String value(TimedSubframe timed, Field field) {
    long raw = timed.subframe().raw(field);
    String meaning = Meanings.of(timed, field).replaceFirst("^, ", "");
    return raw
        + (field.stepSize() == 1 && field.unit() == Unit.NONE
            ? ""
            : " = " + field.describe(field.value(raw)))
        + (meaning.isEmpty() ? "" : ": " + meaning)
        + whyInvalid(timed, field).map(why -> "\n" + why).orElse("");
  }

  private static Optional<String> whyInvalid(TimedSubframe timed, Field field) {
    Satellite satellite = timed.satellite();
    return field.whyInvalid(
        timed.subframe().raw(field), satellite == null ? null : satellite.system());
  }

  private static List<Slice> failed(TimedSubframe timed, List<Finding> findings) {
    Subframe subframe = timed.subframe();
    Layout layout = subframe.layout();
    Set<Slice> failed = new LinkedHashSet<>();
    subframe.defects().forEach(defect -> failed.addAll(place(subframe, defect)));
    if (failed.isEmpty() && !subframe.isIntact()) {
      // Its one check covers all of it.
      failed.add(Slice.bits(1, subframe.family().messageBits()));
    }
    findings.forEach(finding -> failed.addAll(place(subframe, finding)));
    layout.fields().stream()
        .filter(field -> whyInvalid(timed, field).isPresent())
        .forEach(field -> failed.addAll(field.slices()));
    return List.copyOf(failed);
  }

  /**
   * Returns the bits that a finding names. Under a channel code its numbers may be those of
   * symbols, so only its field counts.
   */
  private static List<Slice> place(Subframe subframe, Finding finding) {
    Optional<Field> field = subframe.layout().find(finding.field());
    if (field.isPresent() || !hasWords(subframe.family())) {
      return field.map(Field::slices).orElse(List.of());
    }
    return Pattern.compile("(\\d+)(?:-(\\d+))?")
        .matcher(finding.bits())
        .results()
        .map(
            range ->
                Slice.bits(
                    Integer.parseInt(range.group(1)),
                    Integer.parseInt(requireNonNullElse(range.group(2), range.group(1)))))
        .toList();
  }
}
