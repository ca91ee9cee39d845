package io.lnavkit.job;

import io.lnavkit.message.spi.Flaw;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a health field into few words, for a table or a timeline. */
final class HealthWords {
  private HealthWords() {}

  /**
   * Returns "healthy", or each cause once with its signals. The flags are those beside the field.
   */
  static String of(SignalSpec signal, long word, List<String> flags) {
    Map<String, Set<String>> bands = new LinkedHashMap<>();
    for (Flaw flaw : signal.health().field().flaws(word)) {
      bands
          .computeIfAbsent(flaw.verdict() + " (" + flaw.cause() + ")", key -> new LinkedHashSet<>())
          .add(flaw.band());
    }
    List<String> parts = new ArrayList<>();
    bands.forEach((verdict, own) -> parts.add(String.join("+", own) + " " + verdict));
    flags.forEach(flag -> parts.add("unhealthy (" + flag + ")"));
    return parts.isEmpty() ? "healthy" : String.join("; ", parts);
  }
}
