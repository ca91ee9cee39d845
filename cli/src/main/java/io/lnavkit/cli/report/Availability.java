package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Table;
import io.lnavkit.job.ProtectionLevels.GridPoint;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.service.Area;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each point of a grid, the share of the time in which the protection levels are within the
 * alert limits.
 */
public record Availability(Area area, double degrees, List<List<GridPoint>> rows) {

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

  private static double percent(GridPoint point, Method method) {
    return method == Method.ARAIM ? point.araimPercent() : point.faultFreePercent();
  }

  private static Shade shade(GridPoint point, Method method) {
    return SHADES.stream()
        .filter(shade -> percent(point, method) >= shade.percent)
        .findFirst()
        .orElseThrow();
  }

  public Table table() {
    Table table = Table.of("latitude_deg longitude_deg fault_free_percent araim_percent cause");
    for (GridPoint point : rows.stream().flatMap(List::stream).toList()) {
      table.add(
          Table.given(point.latitudeDegrees()),
          Table.given(east(point)),
          point.faultFreePercent(),
          point.araimPercent(),
          point.cause());
    }
    return table;
  }

  private static double east(GridPoint point) {
    return Math.rint(Math.IEEEremainder(point.longitudeDegrees(), 360) * 1e6) / 1e6;
  }

  /** A map of signs for each method. */
  public String text() {
    StringBuilder text = new StringBuilder();
    List<GridPoint> top = rows.get(0);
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
      for (List<GridPoint> row : rows) {
        text.append(Decimals.pad(Decimals.significant(row.get(0).latitudeDegrees(), 6), 7))
            .append(' ');
        row.forEach(point -> text.append(' ').append(shade(point, method).sign));
        text.append('\n');
      }
    }
    return text
        + SHADES.stream()
            .map(shade -> shade.sign + " " + shade.meaning())
            .collect(Collectors.joining("   ", "\n", "\n"));
  }

  /** It marks the user's place, if there is one. */
  void addTo(Page page, @Nullable Site user) {
    page.section(
        "Availability",
        "The share of the time in which both protection levels are within the alert limits."
            + " Coastlines are from Natural Earth.");
    List<WorldMap> maps = Stream.of(Method.values()).map(this::map).toList();
    if (user != null) {
      maps.forEach(map -> map.dot(user.latitudeDegrees(), user.longitudeDegrees(), "#000", "User"));
    }
    page.maps(maps);
  }

  private WorldMap map(Method method) {
    WorldMap map =
        new WorldMap(method.title + " availability", area.widened(degrees / 2, degrees / 2));
    rows.forEach(
        row ->
            row.forEach(
                point ->
                    map.cell(
                        point.latitudeDegrees(),
                        point.longitudeDegrees(),
                        degrees,
                        shade(point, method).colour,
                        Decimals.significant(point.latitudeDegrees(), 6)
                            + ", "
                            + Decimals.significant(east(point), 6)
                            + ": "
                            + Decimals.significant(percent(point, method), 6)
                            + " %")));
    SHADES.forEach(shade -> map.key(shade.colour, shade.meaning()));
    return map;
  }
}
