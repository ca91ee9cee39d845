package io.lnavkit.protection;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The sets of satellites that may be at fault together, and the chance of the faults that are in no
 * set.
 */
final class FaultModes {
  /** The whole integrity budget. */
  static final double BUDGET = 1e-7;

  private static final double SATELLITES_UNMONITORED = 4e-8;
  private static final int MOST = 20_000;

  /** The name is for a message. */
  record Mode(BitSet satellites, double prior, String name) {}

  private final List<Mode> modes = new ArrayList<>();
  private double unmonitored;

  FaultModes(List<Sight> sights, double satellitePrior, double constellationPrior) {
    double sum = satellitePrior * sights.size();
    int atOnce = 0;
    unmonitored = sum;
    while (unmonitored > SATELLITES_UNMONITORED) {
      atOnce++;
      unmonitored *= sum / (atOnce + 1);
    }
    addSets(new BitSet(), sights.size(), atOnce, 1, satellitePrior);
    if (constellationPrior > 0) {
      addConstellations(sights, constellationPrior);
    }
  }

  private void addSets(BitSet taken, int satellites, int more, double prior, double each) {
    for (int i = taken.length(); more > 0 && i < satellites; i++) {
      BitSet set = (BitSet) taken.clone();
      set.set(i);
      modes.add(
          new Mode(
              set, prior * each, set.cardinality() == 1 ? "one satellite" : "several satellites"));
      if (modes.size() > MOST) {
        throw new BadInputException(
            "With "
                + satellites
                + " satellites in view there are more than "
                + MOST
                + " fault modes, which is the limit. Lower --p-sat, or choose fewer with --sv.");
      }
      addSets(set, satellites, more - 1, prior * each, each);
    }
  }

  /** Two at once are monitored only where leaving them out would use up the budget. */
  private void addConstellations(List<Sight> sights, double prior) {
    Map<GnssSystem, BitSet> members = new EnumMap<>(GnssSystem.class);
    for (int i = 0; i < sights.size(); i++) {
      members.computeIfAbsent(sights.get(i).system(), system -> new BitSet()).set(i);
    }
    List<Mode> singles =
        members.entrySet().stream()
            .map(entry -> new Mode(entry.getValue(), prior, entry.getKey().toString()))
            .toList();
    modes.addAll(singles);
    int count = singles.size();
    double two = count * (count - 1) / 2.0 * prior * prior;
    if (unmonitored + two < 0.99 * BUDGET) {
      unmonitored += two;
      return;
    }
    for (int i = 0; i < count; i++) {
      for (Mode other : singles.subList(0, i)) {
        BitSet both = (BitSet) other.satellites.clone();
        both.or(singles.get(i).satellites);
        modes.add(new Mode(both, prior * prior, other.name + " and " + singles.get(i).name));
      }
    }
    unmonitored += two * (count - 2) / 3 * prior;
  }

  List<Mode> modes() {
    return modes;
  }

  double unmonitored() {
    return unmonitored;
  }
}
