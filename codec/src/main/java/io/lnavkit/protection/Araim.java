package io.lnavkit.protection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * Baseline ARAIM, in the form of Blanch et al., "Advanced RAIM User Algorithm Description" (2012).
 */
final class Araim {
  private static final double FALSE_ALERT_UP = 3.9e-6;
  private static final double FALSE_ALERT_LEVEL = 9e-8;
  private static final double RISK_UP = 9.8e-8;
  private static final double RISK_LEVEL = 1e-9;
  private static final double MONITORED_PRIOR = 1e-5;
  private static final double TOLERANCE_METRES = 1e-4;

  record Result(Levels.Bounds bounds, OptionalDouble monitorThreshold) {}

  private record Subset(Solution solution, double prior) {}

  private final Solution all;
  private final double bias;
  private final int count;
  private final List<Subset> subsets = new ArrayList<>();
  private double unmonitored;
  private String cause = "the faults that are not monitored use up the integrity budget";

  Araim(List<Sight> sights, Solution all, FaultModes faults, double biasMetres) {
    this.all = all;
    bias = biasMetres;
    count = Math.max(1, faults.modes().size());
    unmonitored = faults.unmonitored();
    double likeliest = 0;
    for (FaultModes.Mode mode : faults.modes()) {
      Optional<Solution> rest = Solution.without(mode.satellites(), sights);
      if (rest.isPresent()) {
        subsets.add(new Subset(rest.get(), mode.prior()));
        continue;
      }
      unmonitored += mode.prior();
      if (mode.prior() > likeliest) {
        likeliest = mode.prior();
        cause = "too few satellites for ARAIM: without " + mode.name() + " there is no position";
      }
    }
  }

  /** Why there is no result, if there is none. */
  String cause() {
    return cause;
  }

  Optional<Result> result() {
    if (unmonitored >= FaultModes.BUDGET) {
      return Optional.empty();
    }
    double level = inverseTail(FALSE_ALERT_LEVEL / (4 * count));
    double up = inverseTail(FALSE_ALERT_UP / (2 * count));
    return Optional.of(
        new Result(
            new Levels.Bounds(
                Math.hypot(level(0, level, RISK_LEVEL), level(1, level, RISK_LEVEL)),
                level(Solution.UP, up, RISK_UP)),
            subsets.stream()
                .filter(subset -> subset.prior >= MONITORED_PRIOR)
                .mapToDouble(
                    subset ->
                        up * subset.solution.separation(Solution.UP, all)
                            + subset.solution.accuracy(Solution.UP)
                                * inverseTail(MONITORED_PRIOR / (2 * subset.prior)))
                .max()));
  }

  /**
   * The error on one axis that is exceeded, with no alert, at no more than this risk. Bisection
   * ends on the safe side.
   */
  private double level(int axis, double thresholdFactor, double risk) {
    List<Subset> terms = new ArrayList<>(subsets);
    terms.add(new Subset(all, 2));
    double[] offsets = new double[terms.size()];
    double[] sigmas = new double[terms.size()];
    double allowed = risk * (1 - unmonitored / FaultModes.BUDGET);
    double farthest = inverseTail(allowed / (2 * terms.size()));
    double high = 0;
    for (int i = 0; i < offsets.length; i++) {
      Solution solution = terms.get(i).solution;
      offsets[i] =
          thresholdFactor * solution.separation(axis, all) + bias * solution.biasFactor(axis);
      sigmas[i] = solution.sigma(axis);
      high = Math.max(high, offsets[i] + farthest * sigmas[i]);
    }
    double low = 0;
    while (high - low > TOLERANCE_METRES) {
      double middle = (low + high) / 2;
      double sum = 0;
      for (int i = 0; i < offsets.length; i++) {
        sum += terms.get(i).prior * tail((middle - offsets[i]) / sigmas[i]);
      }
      if (sum > allowed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /**
   * The upper tail of the normal distribution. Beyond 12 sigmas it is under 1e-32, far below any
   * budget.
   */
  private static double tail(double sigmas) {
    return sigmas > 12 ? 0 : Erfc.value(sigmas / Math.sqrt(2)) / 2;
  }

  private static double inverseTail(double chance) {
    return Math.sqrt(2) * InverseErfc.value(2 * chance);
  }
}
