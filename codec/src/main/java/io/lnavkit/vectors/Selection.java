package io.lnavkit.vectors;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the values of its ID fields that select a layout, by decoding each combination of them. */
final class Selection {
  private static final List<String> KEYS =
      List.of(
          "subframeId",
          "pageType",
          "wordType",
          "time",
          "string",
          "slot",
          "messageId",
          "dataId",
          "svId",
          "page");

  private Selection() {}

  /**
   * Returns the conditions, of which one must hold. Each lists the values that some fields may
   * have.
   */
  static List<Map<String, List<Long>>> of(Signal signal, Layout layout) {
    return of(
        signal.blank(layout),
        layout,
        KEYS.stream().flatMap(key -> layout.find(key).stream()).toList());
  }

  private static List<Map<String, List<Long>>> of(
      SubframeBuilder builder, Layout layout, List<Field> fields) {
    if (fields.isEmpty()) {
      Subframe built = builder.build();
      return built.family().decode(built.words()).layout().equals(layout)
          ? List.of(Map.of())
          : List.of();
    }
    Field field = fields.get(0);
    Map<List<Map<String, List<Long>>>, List<Long>> alike = new LinkedHashMap<>();
    for (long raw = 0; raw <= field.maxRaw(); raw++) {
      alike
          .computeIfAbsent(
              of(builder.raw(field, raw), layout, fields.subList(1, fields.size())),
              key -> new ArrayList<>())
          .add(raw);
    }
    List<Map<String, List<Long>>> conditions = new ArrayList<>();
    alike.forEach(
        (rests, values) ->
            rests.forEach(
                rest -> {
                  Map<String, List<Long>> condition =
                      new LinkedHashMap<>(
                          alike.size() == 1 ? Map.of() : Map.of(field.key(), values));
                  condition.putAll(rest);
                  conditions.add(condition);
                }));
    return conditions;
  }
}
