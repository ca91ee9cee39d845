package io.lnavkit.message;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the source of a data set said of it, apart from its bits.
 *
 * @param unknown the keys of the fields for which it gave no value
 * @param remarks the values that it gave beside the fields, by key
 */
record Provenance(boolean transmissionKnown, Set<String> unknown, Map<String, Long> remarks) {
  /** That of subframes which were heard. */
  static final Provenance HEARD = new Provenance(true, Set.of(), Map.of());

  Provenance withTransmission(boolean known) {
    return known == transmissionKnown ? this : new Provenance(known, unknown, remarks);
  }

  Provenance withField(String key, boolean known) {
    if (known != unknown.contains(key)) {
      return this;
    }
    Set<String> keys = new HashSet<>(unknown);
    if (!keys.remove(key)) {
      keys.add(key);
    }
    return new Provenance(transmissionKnown, Set.copyOf(keys), remarks);
  }

  Provenance withRemark(String key, long value) {
    Map<String, Long> all = new HashMap<>(remarks);
    all.put(key, value);
    return new Provenance(transmissionKnown, unknown, Map.copyOf(all));
  }
}
