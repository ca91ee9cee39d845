package io.lnavkit.cli.console;

import com.google.gson.JsonObject;
import io.lnavkit.format.csv.Csv;
import io.lnavkit.format.io.Json;
import io.lnavkit.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows under named columns, to be shown as text, CSV or JSON. A cell is a text, a number, or empty
 * text for no value.
 */
public final class Table {
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  /** Column names are in snake case; JSON gets them in camel case. */
  public Table(String... columns) {
    this.columns = List.of(columns);
  }

  /** Returns a table with the columns that this text names, with spaces between them. */
  public static Table of(String header) {
    return new Table(header.split(" ", -1));
  }

  public void add(Object... cells) {
    rows.add(List.of(cells));
  }

  public List<String> columns() {
    return columns;
  }

  /** The cells as text, with measurements to three decimals. */
  public List<List<String>> cells() {
    return rows.stream().map(row -> row.stream().map(Table::text).toList()).toList();
  }

  /** A number that the user gave, which is shown as it was given and not to three decimals. */
  public static BigDecimal given(double value) {
    return new BigDecimal(Decimals.exact(value));
  }

  private static String text(Object cell) {
    if (cell instanceof Double value) {
      return Double.isFinite(value) ? Decimals.fixed(value, 3) : "";
    }
    return cell instanceof BigDecimal value ? value.toPlainString() : cell.toString();
  }

  public String text() {
    List<List<String>> lines =
        Stream.concat(Stream.of(columns), cells().stream())
            .map(
                line ->
                    line.stream()
                        .map(cell -> cell.isEmpty() ? "-" : cell.replaceAll("\\p{Cc}", "?"))
                        .toList())
            .toList();
    int[] widths =
        IntStream.range(0, columns.size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0))
            .toArray();
    return lines.stream()
        .map(
            line ->
                IntStream.range(0, widths.length)
                    .mapToObj(i -> Decimals.pad(line.get(i), widths[i]))
                    .collect(Collectors.joining("  ", "", "\n")))
        .collect(Collectors.joining());
  }

  /** Lines of our own text, as comments above a CSV table. */
  public static String comments(String text) {
    return text.lines().map(line -> "# " + line + "\n").collect(Collectors.joining());
  }

  public String csv() {
    return Csv.row(columns) + cells().stream().map(Csv::row).collect(Collectors.joining());
  }

  /** An object for each row. */
  public List<JsonObject> json() {
    List<String> keys =
        columns.stream()
            .map(
                column ->
                    Pattern.compile("_(.)")
                        .matcher(
                            column.replaceAll("_m$", "_metres").replaceAll("_min$", "_minutes"))
                        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)))
            .toList();
    List<JsonObject> objects = new ArrayList<>();
    for (List<Object> row : rows) {
      JsonObject object = new JsonObject();
      IntStream.range(0, keys.size())
          .forEach(
              i ->
                  object.add(keys.get(i), Json.element(row.get(i).equals("") ? null : row.get(i))));
      objects.add(object);
    }
    return objects;
  }
}
