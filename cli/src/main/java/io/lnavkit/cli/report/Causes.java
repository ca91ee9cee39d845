package io.lnavkit.cli.report;

import io.lnavkit.text.Decimals;
import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Difference;
import io.lnavkit.vectors.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Sorts failures by what is wrong: one entry for a family and a key of the reply. */
final class Causes {
  private static final int EXAMPLES = 3;
  private static final int LONGEST_INPUT = 400;

  private record Failure(Case testCase, Difference difference) {}

  private record Cause(String family, String key) {}

  private Causes() {}

  /** The cause with the most cases comes first. */
  static String text(List<Outcome> failed, boolean all) {
    Map<Cause, List<Failure>> causes = new LinkedHashMap<>();
    for (Outcome outcome : failed) {
      // In a wrong layout every field is wrong, and a value is wrong with its integer.
      boolean layout = outcome.wrong().stream().anyMatch(each -> each.path().equals("layout"));
      Map<String, Difference> byKey = new LinkedHashMap<>();
      outcome.wrong().stream()
          .filter(each -> !layout || each.path().equals("layout"))
          .sorted(Comparator.comparing(each -> each.path().startsWith("raw.")))
          .forEach(each -> byKey.putIfAbsent(each.key(), each));
      byKey.forEach(
          (key, each) ->
              causes
                  .computeIfAbsent(
                      new Cause(outcome.testCase().family(), key), any -> new ArrayList<>())
                  .add(new Failure(outcome.testCase(), each)));
    }
    return causes.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .map(entry -> entry(entry.getKey(), entry.getValue(), all))
        .collect(Collectors.joining());
  }

  private static String entry(Cause cause, List<Failure> failures, boolean all) {
    // A case about this very field has its clause, and the simplest input.
    Failure shown =
        failures.stream()
            .min(
                Comparator.comparing(
                        (Failure each) ->
                            !each.testCase.text("field").replaceAll("\\[.*", "").equals(cause.key))
                    .thenComparing(each -> !each.testCase.result().equals("valid")))
            .orElseThrow();
    String count = Decimals.count(failures.size(), "case");
    StringBuilder text =
        new StringBuilder(
            cause.family
                + (cause.key.isEmpty() ? ": no reply in " : " `" + cause.key + "` is wrong in ")
                + count);
    text.append(
            Patterns.of(failures.stream().map(Failure::difference).toList())
                .map(pattern -> ": " + pattern)
                .orElse(""))
        .append(".\n");
    String input = String.valueOf(shown.testCase.json().get("input"));
    text.append(line(shown))
        .append("    input: ")
        .append(
            input.length() > LONGEST_INPUT && !all
                ? input.substring(0, LONGEST_INPUT) + "..."
                : input)
        .append('\n');
    for (String key : List.of("clause", "comment")) {
      text.append(
          shown.testCase.text(key).isEmpty()
              ? ""
              : "    " + key + ": " + shown.testCase.text(key) + "\n");
    }
    List<Failure> others = failures.stream().filter(each -> !each.equals(shown)).toList();
    // Cases without a reply have few reasons, and each should be seen.
    Set<String> reasons = new HashSet<>(Set.of(shown.difference.toString()));
    List<Failure> listed =
        all
            ? others
            : others.stream()
                .filter(each -> cause.key.isEmpty() && reasons.add(each.difference.toString()))
                .limit(EXAMPLES)
                .toList();
    listed.forEach(each -> text.append(line(each)));
    return text.append('\n').toString();
  }

  private static String line(Failure failure) {
    return "  " + failure.testCase.name() + "\n    " + failure.difference + "\n";
  }

  /** Names, for each family, the keys that no reply was held against in the operations that ran. */
  static String neverCompared(List<Outcome> outcomes) {
    StringBuilder text = new StringBuilder();
    outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.testCase().family(), TreeMap::new, Collectors.toList()))
        .forEach(
            (family, own) -> {
              Set<String> ran =
                  own.stream()
                      .filter(outcome -> !outcome.skipped())
                      .map(outcome -> outcome.testCase().operation())
                      .collect(Collectors.toSet());
              Set<String> keys =
                  own.stream()
                      .filter(
                          outcome ->
                              ran.contains(outcome.testCase().operation())
                                  && outcome.testCase().result().equals("valid"))
                      .flatMap(outcome -> outcome.uncompared().stream())
                      .collect(Collectors.toCollection(TreeSet::new));
              own.forEach(outcome -> keys.removeAll(outcome.compared()));
              text.append(
                  keys.isEmpty()
                      ? ""
                      : "Never compared in " + family + ": " + String.join(", ", keys) + ".\n");
            });
    return text.toString();
  }
}
