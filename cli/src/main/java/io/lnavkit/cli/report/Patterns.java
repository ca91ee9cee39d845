package io.lnavkit.cli.report;

import com.google.gson.JsonPrimitive;
import io.lnavkit.text.Decimals;
import io.lnavkit.vectors.Difference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells what wrong answers have in common. */
final class Patterns {
  private static final double NEAR = 1e-6;

  private record Pair(double expected, double actual) {}

  private Patterns() {}

  static Optional<String> of(List<Difference> differences) {
    if (differences.get(0).path().isEmpty()) {
      return Optional.empty();
    }
    if (differences.stream().allMatch(each -> each.actual() == null)) {
      return Optional.of("missing from the reply");
    }
    if (differences.stream()
        .allMatch(
            each ->
                each.path().equals("valid")
                    && each.expected().equals(differences.get(0).expected()))) {
      return Optional.of(
          differences.get(0).expected().getAsBoolean()
              ? "a right input is refused"
              : "a wrong input is accepted");
    }
    List<Pair> pairs = new ArrayList<>();
    for (Difference each : differences) {
      if (!(each.expected() instanceof JsonPrimitive expected
          && expected.isNumber()
          && each.actual() instanceof JsonPrimitive actual
          && actual.isNumber())) {
        return Optional.empty();
      }
      pairs.add(new Pair(expected.getAsDouble(), actual.getAsDouble()));
    }
    return Optional.ofNullable(ofNumbers(pairs));
  }

  private static @Nullable String ofNumbers(List<Pair> pairs) {
    Pair first = pairs.get(0);
    if (pairs.stream().allMatch(pair -> pair.actual == 0)) {
      return "always zero";
    }
    if (pairs.stream().allMatch(pair -> pair.expected < 0 && pair.actual > 0)) {
      return "sign lost";
    }
    if (pairs.stream().allMatch(pair -> pair.expected > 0 && pair.actual < 0)) {
      return "turns negative, as if it had a sign";
    }
    // Any one wrong value has a ratio and an offset.
    if (pairs.stream().map(Pair::expected).distinct().count() < 2) {
      return null;
    }
    double ratio = first.actual / first.expected;
    if (pairs.stream().allMatch(pair -> isNear(pair.actual / pair.expected, ratio))) {
      return isNear(ratio, -1)
          ? "sign reversed"
          : Math.abs(ratio) > 1 ? "times " + name(ratio) : "divided by " + name(1 / ratio);
    }
    double offset = first.actual - first.expected;
    if (pairs.stream().allMatch(pair -> isNear(pair.actual - pair.expected, offset))) {
      return "always "
          + Decimals.significant(Math.abs(offset), 6)
          + (offset > 0 ? " too large" : " too small");
    }
    return pairs.stream().allMatch(pair -> pair.actual == first.actual)
        ? "always " + Decimals.significant(first.actual, 6)
        : null;
  }

  private static boolean isNear(double value, double other) {
    return Math.abs(value / other - 1) < NEAR;
  }

  private static String name(double ratio) {
    return isNear(ratio, 10)
        ? "ten"
        : isNear(ratio, Math.PI) ? "pi" : Decimals.significant(ratio, 6);
  }
}
