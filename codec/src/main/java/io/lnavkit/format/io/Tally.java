package io.lnavkit.format.io;

import io.lnavkit.text.Decimals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/** Counts what was passed over, by kind, and remembers which sorts of each kind there were. */
public final class Tally {
  private static final int MOST_KINDS = 48;
  private static final int MOST_NAMES = 60;

  private static final class Kind {
    long count;
    final Set<String> names = new HashSet<>();
  }

  private final Map<String, Kind> kinds = new HashMap<>();

  /** Counts one more; the kind is a noun in the singular. */
  public void add(String kind) {
    add(kind, "");
  }

  /** The same, with the name or number of its sort. */
  public void add(String kind, String name) {
    Kind known = kinds.get(kind);
    if (known == null) {
      known =
          kinds.computeIfAbsent(
              kinds.size() < MOST_KINDS ? kind : "other record", key -> new Kind());
    }
    known.count++;
    if (!name.isEmpty()) {
      known.names.add(
          known.names.size() < MOST_NAMES || known.names.contains(name) ? name : "others");
    }
  }

  public boolean isEmpty() {
    return kinds.isEmpty();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    new TreeMap<>(kinds)
        .forEach(
            (name, kind) -> {
              // The plural goes on the noun, not on what qualifies it.
              String[] parts = name.split("(?= of )", 2);
              text.add(
                  Decimals.count(kind.count, parts[0])
                      + (parts.length == 1 ? "" : parts[1])
                      + (kind.names.isEmpty()
                          ? ""
                          : " (" + String.join(" ", new TreeSet<>(kind.names)) + ")"));
            });
    return text.toString();
  }
}
