package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Progress;
import io.lnavkit.cli.console.Table;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.protection.Protection;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The protection levels of one user over time. */
public final class UserLevels {
  /** What every output says. */
  public static final String CAVEAT = "An analysis tool, not certified for flight.";

  private final Site user;
  private final List<Epoch> epochs;
  private final List<Levels> levels = new ArrayList<>();
  private final Levels.@Nullable Bounds limits;

  public UserLevels(
      Site user,
      List<Epoch> epochs,
      Protection protection,
      Levels.@Nullable Bounds limits,
      Progress progress) {
    this.user = user;
    this.epochs = epochs;
    this.limits = limits;
    for (Epoch epoch : epochs) {
      levels.add(protection.levels(user, epoch.satellites()));
      progress.show(levels.size(), epochs.size());
    }
  }

  public boolean hasAnyLevel() {
    return levels.stream().anyMatch(each -> each.faultFree().isPresent());
  }

  /** A sentence for each cause of a missing level, the most frequent first. */
  public List<String> causes() {
    return levels.stream()
        .map(Levels::cause)
        .filter(cause -> !cause.isEmpty())
        .collect(Collectors.groupingBy(cause -> cause, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(
            entry ->
                "At "
                    + entry.getValue()
                    + " of "
                    + Decimals.count(levels.size(), "epoch")
                    + ", "
                    + entry.getKey()
                    + ".")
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

  /** A row for each epoch. */
  public Table table() {
    Table table =
        new Table(
            ("time satellites fault_free_vpl_m fault_free_hpl_m araim_vpl_m araim_hpl_m emt_m"
                    + " accuracy_m "
                    + (limits == null ? "" : "fault_free_available araim_available ")
                    + "cause")
                .split(" ", -1));
    for (int i = 0; i < levels.size(); i++) {
      Levels own = levels.get(i);
      List<Object> row = new ArrayList<>(List.of(epochs.get(i).time(), own.satelliteCount()));
      for (Method method : Method.values()) {
        row.add(method.of(own).map(Levels.Bounds::verticalMetres).orElse(Double.NaN));
        row.add(method.of(own).map(Levels.Bounds::horizontalMetres).orElse(Double.NaN));
      }
      row.add(own.monitorThresholdMetres().orElse(Double.NaN));
      row.add(own.accuracyMetres().orElse(Double.NaN));
      if (limits != null) {
        row.addAll(
            List.of(
                Method.FAULT_FREE.isAvailable(own, limits), Method.ARAIM.isAvailable(own, limits)));
      }
      row.add(own.cause());
      table.add(row.toArray());
    }
    return table;
  }

  /** A row for each method. An epoch without a level counts against the availability. */
  public Table summary() {
    Table table =
        new Table(
            ("method epochs with_level median_vpl_m largest_vpl_m median_hpl_m largest_hpl_m"
                    + (limits == null ? "" : " availability_percent"))
                .split(" ", -1));
    for (Method method : Method.values()) {
      List<Levels.Bounds> found =
          levels.stream().flatMap(each -> method.of(each).stream()).toList();
      List<Object> row =
          new ArrayList<>(
              List.of(method.title.toLowerCase(Locale.ROOT), levels.size(), found.size()));
      addSpread(found.stream().mapToDouble(Levels.Bounds::verticalMetres), row);
      addSpread(found.stream().mapToDouble(Levels.Bounds::horizontalMetres), row);
      if (limits != null) {
        row.add(method.percent(levels, limits));
      }
      table.add(row.toArray());
    }
    return table;
  }

  private static void addSpread(DoubleStream values, List<Object> row) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    row.add(count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
    row.add(count == 0 ? Double.NaN : sorted[count - 1]);
  }

  void addTo(Page page) {
    causes().forEach(page::paragraph);
    page.charts(
        List.of(
            chart("Vertical protection level (VPL)", Levels.Bounds::verticalMetres),
            chart("Horizontal protection level (HPL)", Levels.Bounds::horizontalMetres)));
    page.tables(List.of(Map.entry("At " + place(), summary())));
  }

  private Chart chart(String title, ToDoubleFunction<Levels.Bounds> metres) {
    Chart chart = new Chart(title, "Hours from the start", "Metres");
    for (Method method : Method.values()) {
      // A line ends where there is no level.
      List<double[]> points = new ArrayList<>();
      String label = method.title;
      for (int i = 0; i <= levels.size(); i++) {
        Optional<Levels.Bounds> bounds =
            i < levels.size() ? method.of(levels.get(i)) : Optional.empty();
        if (bounds.isPresent()) {
          points.add(new double[] {hours(i), metres.applyAsDouble(bounds.get())});
        } else if (!points.isEmpty()) {
          chart.add(
              label,
              method == Method.ARAIM ? 1 : 0,
              points.size() == 1 ? Chart.Style.DOTS : Chart.Style.LINE,
              points);
          points.clear();
          label = "";
        }
      }
    }
    if (limits != null) {
      double limit = metres.applyAsDouble(limits);
      chart.add(
          "Alert limit",
          -1,
          Chart.Style.DASHED,
          List.of(new double[] {0, limit}, new double[] {hours(levels.size() - 1), limit}));
    }
    return chart;
  }

  private double hours(int epoch) {
    return (double) epochs.get(epoch).time().secondsSince(epochs.get(0).time()) / 3600;
  }
}
