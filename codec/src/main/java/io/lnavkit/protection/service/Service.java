package io.lnavkit.protection.service;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.protection.Protection;
import io.lnavkit.protection.Ranging;
import io.lnavkit.text.Decimals;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The protection levels of one user over time. */
public record Service(Site user, SortedMap<GpsTime, Levels> levels) {

  /** Computes the levels from the satellites that may be used at each time. */
  public static Service of(
      Site user,
      SortedMap<GpsTime, List<Ranging>> sky,
      Protection protection,
      DoubleConsumer progress) {
    SortedMap<GpsTime, Levels> levels = new TreeMap<>();
    sky.forEach(
        (time, satellites) -> {
          levels.put(time, protection.levels(user, satellites));
          progress.accept((double) levels.size() / sky.size());
        });
    return new Service(user, Collections.unmodifiableSortedMap(levels));
  }

  /**
   * Returns the share of the time in which a method's levels are within the limits. It is rounded
   * down, so that only a service without a gap shows 100.
   */
  public double percent(Function<Levels, Optional<Levels.Bounds>> method, Levels.Bounds limits) {
    long available =
        levels.values().stream()
            .flatMap(each -> method.apply(each).stream())
            .filter(bounds -> bounds.isWithin(limits))
            .count();
    long thousandths = 100_000 * available / levels.size();
    return (double) thousandths / 1000;
  }

  /** A sentence for each cause of a missing level, the most frequent first. */
  public List<String> causes() {
    Map<String, Long> counts = new TreeMap<>();
    levels.values().forEach(each -> counts.merge(each.cause(), 1L, Long::sum));
    counts.remove("");
    String epochs = Decimals.count(levels.size(), "epoch");
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(entry -> "At " + entry.getValue() + " of " + epochs + ", " + entry.getKey() + ".")
        .toList();
  }

  public String place() {
    return "latitude "
        + Decimals.significant(user.latitudeDegrees(), 8)
        + ", longitude "
        + Decimals.significant(user.longitudeDegrees(), 8)
        + ", height "
        + Decimals.significant(user.heightMetres(), 8)
        + " m";
  }
}
