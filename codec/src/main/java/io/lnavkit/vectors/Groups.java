package io.lnavkit.vectors;

import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.spi.SignalSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The groups of the suite, as they are being written. */
final class Groups {
  private final SortedMap<String, Group> byFile = new TreeMap<>();

  /** The layouts that have cases with each field at its edges. */
  final Set<Layout> atEdges = new HashSet<>();

  /**
   * Returns the system as a file names it. A further family has a key of its own, so that no
   * adapter takes it for the first.
   */
  static String key(SignalSpec signal) {
    return signal.system().key() + (signal.message().usual() ? "" : "-" + signal.familyName());
  }

  /**
   * Returns one signal for each system and family. Bands that send the same bits at the same times
   * count once.
   */
  static List<SignalSpec> signals() {
    return SignalList.all().stream()
        .filter(signal -> signal.equals(SignalList.find(signal.system(), signal.family())))
        .toList();
  }

  Group get(String title, GnssSystem system) {
    return get(title, SignalList.of(system));
  }

  Group get(String title, SignalSpec signal) {
    return byFile.computeIfAbsent(
        title + "_" + key(signal) + ".json",
        name -> new Group(title, signal, key(signal), atEdges));
  }

  /** Returns the text of each file that has cases, by its name. */
  SortedMap<String, String> texts() {
    SortedMap<String, String> texts = new TreeMap<>();
    byFile.forEach(
        (name, group) -> {
          if (!group.isEmpty()) {
            texts.put(name, group.text());
          }
        });
    return texts;
  }
}
