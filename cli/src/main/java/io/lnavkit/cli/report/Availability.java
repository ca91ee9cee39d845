package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Progress;
import io.lnavkit.cli.console.Table;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.protection.Protection;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * For each point of a grid, the share of the time in which the protection levels are within the
 * alert limits.
 */
public final class Availability {
  private static final long MOST_SOLUTIONS = 1_000_000;

  /** From the best class to the worst, in colours that stay apart for colour-blind readers. */
  private static final List<Shade> SHADES =
      List.of(
          new Shade(100, "#4393c3", '#'),
          new Shade(99, "#92c5de", '+'),
          new Shade(95, "#d1e5f0", '='),
          new Shade(75, "#fddbc7", '-'),
          new Shade(25, "#f4a582", ':'),
          new Shade(0, "#d6604d", '.'));

  private record Shade(int percent, String colour, char sign) {
    String meaning() {
      return percent == 100 ? "100 %" : percent == 0 ? "under 25 %" : "from " + percent + " %";
    }
  }

  private record Point(
      double latitude, double longitude, double faultFree, double araim, String cause) {
    double percent(Method method) {
      return method == Method.ARAIM ? araim : faultFree;
    }

    Shade shade(Method method) {
      return SHADES.stream()
          .filter(shade -> percent(method) >= shade.percent)
          .findFirst()
          .orElseThrow();
    }
  }

  private final Area area;
  private final double degrees;
  private final List<List<Point>> rows = new ArrayList<>();

  public Availability(
      Area area,
      double degrees,
      double heightMetres,
      List<Epoch> epochs,
      Protection protection,
      Levels.Bounds limits,
      Progress progress) {
    this.area = area;
    this.degrees = degrees;
    List<List<double[]>> grid = area.grid(degrees);
    if ((long) grid.size() * grid.get(0).size() * epochs.size() > MOST_SOLUTIONS) {
      throw new BadInputException(
          "Grid points times epochs are more than "
              + MOST_SOLUTIONS
              + ", which is the limit. Widen --grid or --step.");
    }
    for (List<double[]> row : grid) {
      rows.add(
          row.parallelStream()
              .map(
                  place -> {
                    Site user = new Site(place[0], Math.IEEEremainder(place[1], 360), heightMetres);
                    List<Levels> levels =
                        epochs.stream()
                            .map(epoch -> protection.levels(user, epoch.satellites()))
                            .toList();
                    return new Point(
                        place[0],
                        place[1],
                        Method.FAULT_FREE.percent(levels, limits),
                        Method.ARAIM.percent(levels, limits),
                        levels.stream().allMatch(each -> each.araim().isEmpty())
                            ? levels.get(0).cause()
                            : "");
                  })
              .toList());
      progress.show(rows.size(), grid.size());
    }
  }

  /** The cause is given where ARAIM never has a level. */
  public Table table() {
    Table table =
        new Table(
            "latitude_deg",
            "longitude_deg",
            Method.FAULT_FREE.column + "_percent",
            Method.ARAIM.column + "_percent",
            "cause");
    rows.forEach(
        row ->
            row.forEach(
                point ->
                    table.add(
                        Table.given(point.latitude),
                        Table.given(east(point)),
                        point.faultFree,
                        point.araim,
                        point.cause)));
    return table;
  }

  private static double east(Point point) {
    return Math.rint(Math.IEEEremainder(point.longitude, 360) * 1e6) / 1e6;
  }

  /** A map of signs for each method. */
  public String text() {
    StringBuilder text = new StringBuilder();
    List<Point> top = rows.get(0);
    for (Method method : Method.values()) {
      text.append(
          "\n"
              + method.title
              + " availability, from longitude "
              + Decimals.significant(east(top.get(0)), 6)
              + " to "
              + Decimals.significant(east(top.get(top.size() - 1)), 6)
              + " in steps of "
              + Decimals.significant(degrees, 6)
              + ":\n");
      for (List<Point> row : rows) {
        text.append(Decimals.pad(Decimals.significant(row.get(0).latitude, 6), 7)).append(' ');
        row.forEach(point -> text.append(' ').append(point.shade(method).sign));
        text.append('\n');
      }
    }
    return text
        + SHADES.stream()
            .map(shade -> shade.sign + " " + shade.meaning())
            .collect(Collectors.joining("   ", "\n", "\n"));
  }

  void addTo(Page page) {
    page.section(
        "Availability",
        "The share of the time in which both protection levels are within the alert limits."
            + " Coastlines are from Natural Earth.");
    page.maps(Stream.of(Method.values()).map(this::map).toList());
  }

  private WorldMap map(Method method) {
    WorldMap map =
        new WorldMap(method.title + " availability", area.widened(degrees / 2, degrees / 2));
    rows.forEach(
        row ->
            row.forEach(
                point ->
                    map.cell(
                        point.latitude,
                        point.longitude,
                        degrees,
                        point.shade(method).colour,
                        Decimals.significant(point.latitude, 6)
                            + ", "
                            + Decimals.significant(east(point), 6)
                            + ": "
                            + Decimals.significant(point.percent(method), 6)
                            + " %")));
    SHADES.forEach(shade -> map.key(shade.colour, shade.meaning()));
    return map;
  }
}
