package io.lnavkit.orbit;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;

/**
 * The content of an SP3 file.
 *
 * @param states by satellite and in the order of time, without the epochs that have no position
 * @param intervalSeconds the spacing of the epochs
 */
public record PreciseOrbits(SortedMap<Satellite, List<PreciseState>> states, int intervalSeconds) {
  public GpsTime first() {
    return states.values().stream()
        .map(list -> list.get(0).time())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  public GpsTime last() {
    return states.values().stream()
        .map(list -> list.get(list.size() - 1).time())
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * The states from one time to another, both included; a {@link BadInputException} if one is
   * missing, or a break lies between them.
   */
  public List<PreciseState> arc(Satellite satellite, GpsTime from, GpsTime to) {
    List<PreciseState> all = states.get(satellite);
    if (all == null) {
      throw new BadInputException(
          "There is no position of " + satellite + ". The file has " + states.keySet() + ".");
    }
    if (from.isBefore(first()) || last().isBefore(to)) {
      throw new BadInputException(
          "The file covers " + first() + " to " + last() + ", not " + from + " to " + to + ".");
    }
    List<PreciseState> arc =
        all.stream()
            .filter(state -> !state.time().isBefore(from) && !to.isBefore(state.time()))
            .toList();
    GpsTime expected = from.plus(Math.floorMod(first().secondsSince(from), intervalSeconds));
    for (int i = 0; !to.isBefore(expected); i++, expected = expected.plus(intervalSeconds)) {
      if (i == arc.size() || !arc.get(i).time().equals(expected)) {
        throw new BadInputException(
            "The arc has a gap: there is no position at "
                + expected
                + ". Choose a span without it.");
      }
      if (i > 0 && arc.get(i).followsBreak()) {
        throw new BadInputException(
            "The file flags a manoeuvre or a clock jump in the "
                + intervalSeconds
                + " s before "
                + expected
                + ". Choose a span without it.");
      }
    }
    return arc;
  }
}
