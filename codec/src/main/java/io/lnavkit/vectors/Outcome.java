package io.lnavkit.vectors;

import java.util.List;
import java.util.Set;

/**
 * How an implementation did on one case.
 *
 * @param wrong what is wrong with its reply; nothing if the case passed or was skipped
 * @param compared the keys of the reply that were held against the case
 */
public record Outcome(
    Case testCase, boolean skipped, List<Difference> wrong, Set<String> compared) {
  /** Returns a sentence for each thing that is wrong. */
  public List<String> differences() {
    return wrong.stream().map(Difference::toString).toList();
  }

  public boolean failed() {
    return !wrong.isEmpty();
  }

  public boolean passed() {
    return !skipped && !failed();
  }

  /** Returns the keys that the case expects and that were not compared. */
  public Set<String> uncompared() {
    Set<String> keys =
        new Comparison(key -> false, path -> 0)
            .of("", testCase.json().get("expected"), testCase.json().get("expected"))
            .keys();
    keys.removeAll(compared);
    return keys;
  }
}
