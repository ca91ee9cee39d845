package io.lnavkit.job;

import io.lnavkit.audit.Audit;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.orbit.PreciseState;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Joins the SP3 files of several days. */
final class PreciseFiles {
  private record Part(String name, PreciseOrbits orbits) {}

  private record Epoch(GnssSystem system, GpsTime time) {}

  /** The latest first. */
  private final List<Part> parts = new ArrayList<>();

  PreciseFiles(List<InputSource> sources, Run run) {
    for (InputSource source : sources) {
      parts.add(
          run.read(
              source,
              null,
              input -> new Part(input.name(), input.preciseOrbits(satellite -> true))));
    }
    parts.sort(Comparator.comparing((Part part) -> part.orbits.first()).reversed());
  }

  /**
   * Returns the states in a span. Each file has a time reference of its own, so a system's epoch
   * comes whole from one: that which starts last, since a day's closing epoch often lacks its
   * clocks.
   */
  PreciseOrbits joined(Window window, Notes notes) {
    GpsTime first = parts.get(parts.size() - 1).orbits.first();
    window.overlaps(first, first.plus(1));
    Map<Epoch, Integer> owners = new HashMap<>();
    Set<GpsTime> shared = new HashSet<>();
    Set<GpsTime> outside = new HashSet<>();
    SortedMap<Satellite, List<PreciseState>> states = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      int number = i;
      parts
          .get(i)
          .orbits
          .states()
          .forEach(
              (satellite, own) -> {
                for (PreciseState state : own) {
                  if (!window.overlaps(state.time(), state.time().plus(1))) {
                    outside.add(state.time());
                  } else if (owners.computeIfAbsent(
                          new Epoch(satellite.system(), state.time()), key -> number)
                      != number) {
                    shared.add(state.time());
                  } else {
                    states.computeIfAbsent(satellite, key -> new ArrayList<>()).add(state);
                  }
                }
              });
    }
    if (states.isEmpty()) {
      throw new BadInputException(
          "There is no precise epoch"
              + window
              + ". The precise orbits cover "
              + first
              + " to "
              + Collections.max(outside)
              + ".");
    }
    if (!outside.isEmpty()) {
      notes.note(
          "Left out "
              + Decimals.count(outside.size(), "precise epoch")
              + " outside the span of --start and --duration.");
    }
    if (!shared.isEmpty()) {
      notes.note(
          "Several SP3 files hold "
              + Decimals.count(shared.size(), "epoch")
              + " in common. Each counts once, from the file that starts last.");
    }
    states.values().forEach(own -> own.sort(Comparator.comparing(PreciseState::time)));
    return new PreciseOrbits(states, parts.get(0).orbits.intervalSeconds());
  }

  /** Warns of each of several files in whose time nothing was measured. */
  void reportIdle(Audit audit, Notes notes) {
    for (Part part : parts.size() == 1 ? List.<Part>of() : parts) {
      GpsTime first = part.orbits.first();
      GpsTime last = part.orbits.last();
      if (audit.samples().values().stream()
          .flatMap(List::stream)
          .noneMatch(sample -> !sample.time().isBefore(first) && !last.isBefore(sample.time()))) {
        notes.warning(
            part.name
                + " has no effect: no broadcast is audited from "
                + first
                + " to "
                + last
                + ".");
      }
    }
  }
}
