package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Table;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.protection.service.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The protection levels of one user over time. */
public final class UserLevels {
  /** What every output says. */
  public static final String CAVEAT = "An analysis tool, not certified for flight.";

  private final Service service;
  private final List<GpsTime> times;
  private final List<Levels> levels;
  private final Levels.@Nullable Bounds limits;

  public UserLevels(Service service, Levels.@Nullable Bounds limits) {
    this.service = service;
    this.limits = limits;
    times = List.copyOf(service.levels().keySet());
    levels = List.copyOf(service.levels().values());
  }

  Site site() {
    return service.user();
  }

  String place() {
    return service.place();
  }

  /** A row for each epoch. */
  public Table table() {
    Table table =
        Table.of(
            "time satellites fault_free_vpl_m fault_free_hpl_m araim_vpl_m araim_hpl_m emt_m"
                + " accuracy_m "
                + (limits == null ? "" : "fault_free_available araim_available ")
                + "cause");
    for (int i = 0; i < levels.size(); i++) {
      Levels own = levels.get(i);
      List<Object> row = new ArrayList<>(List.of(times.get(i), own.satelliteCount()));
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
        Table.of(
            "method epochs with_level median_vpl_m largest_vpl_m median_hpl_m largest_hpl_m"
                + (limits == null ? "" : " availability_percent"));
    for (Method method : Method.values()) {
      List<Levels.Bounds> found =
          levels.stream().flatMap(each -> method.of(each).stream()).toList();
      List<Object> row =
          new ArrayList<>(
              List.of(method.title.toLowerCase(Locale.ROOT), levels.size(), found.size()));
      addSpread(found.stream().mapToDouble(Levels.Bounds::verticalMetres), row);
      addSpread(found.stream().mapToDouble(Levels.Bounds::horizontalMetres), row);
      if (limits != null) {
        row.add(service.percent(method::of, limits));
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
    service.causes().forEach(page::paragraph);
    page.charts(
        List.of(
            chart("Vertical protection level (VPL)", Levels.Bounds::verticalMetres),
            chart("Horizontal protection level (HPL)", Levels.Bounds::horizontalMetres)));
    page.table("At " + place(), summary());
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
    return (double) times.get(epoch).secondsSince(times.get(0)) / 3600;
  }
}
