package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.text.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The ionosphere, the offset to UTC or the leap second of one system, as numbers that two sources
 * can be compared by.
 *
 * @param kind what it is and whose, such as "the ionosphere of GPS"
 * @param values by the key of the field that holds each
 */
record PageValues(String kind, SystemData item, Map<String, Double> values) {
  /** The coarsest step that any family has for a value, as a power of two. */
  private static final Map<String, Integer> STEPS =
      Map.ofEntries(
          Map.entry("alpha[0]", -30),
          Map.entry("alpha[1]", -27),
          Map.entry("alpha[2]", -24),
          Map.entry("alpha[3]", -24),
          Map.entry("beta[0]", 11),
          Map.entry("beta[1]", 14),
          Map.entry("beta[2]", 16),
          Map.entry("beta[3]", 16),
          Map.entry("ai0", -2),
          Map.entry("ai1", -8),
          Map.entry("ai2", -15),
          Map.entry("a0", -30),
          Map.entry("a1", -50));

  /** Returns nothing for other kinds of data. The leap seconds are those at this time. */
  static Optional<PageValues> of(SystemData item, GpsTime time) {
    Map<String, Double> values = new LinkedHashMap<>();
    String name;
    if (item instanceof Ionosphere model) {
      name = model.regional() ? "regional ionosphere" : "ionosphere";
      for (int n = 0; n < 4; n++) {
        values.put("alpha[" + n + "]", model.alpha().get(n));
        values.put("beta[" + n + "]", model.beta().get(n));
      }
    } else if (item instanceof NeQuick model) {
      name = "NeQuick model";
      values.put("ai0", model.ai0());
      values.put("ai1", model.ai1());
      values.put("ai2", model.ai2());
    } else if (item instanceof UtcOffset offset) {
      name = "offset to UTC";
      values.put("a0", offset.a0Seconds());
      values.put("a1", offset.a1SecondsPerSecond());
    } else if (item instanceof LeapNotice notice) {
      LeapSecond leap = notice.leapSecond();
      name = "leap second";
      values.put(
          "deltaTls",
          (double) (hasImpossibleStep(leap, time) ? leap.before() : leap.offsetAt(time)));
    } else {
      return Optional.empty();
    }
    return Optional.of(new PageValues("the " + name + " of " + item.system(), item, values));
  }

  /**
   * No step is larger than a second, and none that has happened went down. Such a page is wrong
   * whenever its step is due.
   */
  private static boolean hasImpossibleStep(LeapSecond leap, GpsTime time) {
    LeapSecond real = LeapSecond.lastBefore(time.date().toLocalDate());
    return leap.before() != real.after()
        && (Math.abs(leap.after() - leap.before()) > 1
            || (leap.day().equals(real.day()) && leap.before() > leap.after()));
  }

  static double coarsestStep(String key) {
    return Math.scalb(1.0, STEPS.getOrDefault(key, 0));
  }

  /**
   * Tells whether the two are estimates of the offset to UTC for different times, and so need not
   * be equal.
   */
  boolean isAnotherEstimate(PageValues other) {
    return item instanceof UtcOffset own
        && other.item instanceof UtcOffset theirs
        && Math.abs(own.tot().secondsSince(theirs.tot())) >= 4096
        && Math.abs(own.a0Seconds() - theirs.a0Seconds()) < 1e-7;
  }

  /** Returns the keys at which the other's value, rounded to the step, is not this one's. */
  List<String> differences(PageValues other, ToDoubleFunction<String> step) {
    return values.keySet().stream()
        .filter(
            key ->
                Math.min(
                        Math.abs(value(key) - other.value(key)),
                        Math.abs(value(key) - other.carried(key, item)))
                    > 0.51 * step.applyAsDouble(key))
        .toList();
  }

  double value(String key) {
    return requireNonNull(values.get(key));
  }

  /** A page has the offset to UTC at a reference time of its own. */
  private double carried(String key, SystemData to) {
    return key.equals("a0") && item instanceof UtcOffset own && to instanceof UtcOffset theirs
        ? own.a0Seconds() + own.a1SecondsPerSecond() * theirs.tot().secondsSince(own.tot())
        : value(key);
  }

  String text(String key) {
    return Decimals.significant(value(key), 6);
  }

  /** Tells whether all values are zero, as they are in a message that nothing has filled. */
  boolean isBlank() {
    return values.values().stream().allMatch(value -> value == 0);
  }
}
