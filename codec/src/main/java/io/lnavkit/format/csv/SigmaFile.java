package io.lnavkit.format.csv;

import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Covariance;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.SigmaTable;
import io.lnavkit.ura.Sigmas;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and writes a table of sigmas by satellite and minutes of prediction. */
public final class SigmaFile implements Container {
  private static final List<String> AXES = List.of("radial", "along", "cross", "clock");
  private static final List<int[]> PAIRS =
      List.of(new int[][] {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}});
  private static final String HORIZONTAL = "horizontal";
  private static final Pattern COLUMNS =
      Pattern.compile("sv|minutes|(radial|along|cross|clock|horizontal)m?|corr.*");

  @Override
  public int score(Head head) {
    return head.lines().stream()
            .limit(20)
            .map(Sheet::key)
            .anyMatch(line -> line.contains("minutes") && line.contains("radial"))
        ? CERTAIN - 2
        : 0;
  }

  public static SigmaTable read(Source source, Notes notes) {
    byte[] bytes = source.document();
    Charset charset = Sheet.charset(bytes);
    try {
      Sheet sheet = new Sheet(new String(bytes, charset), "minutes", COLUMNS.asMatchPredicate());
      sheet.noteUnused(source, COLUMNS.asMatchPredicate(), notes);
      for (String axis : List.of("radial", "along", "cross", "clock", HORIZONTAL)) {
        if (sheet.keys().contains(axis) && sheet.keys().contains(axis + "m")) {
          throw new BadInputException(
              "The columns " + axis + " and " + axis + "_m are the same. Keep one.");
        }
      }
      Map<String, SigmaSeries> series = series(sheet);
      Sheet.checkNames(source, charset, series.keySet().stream(), notes);
      return new SigmaTable(source.name(), series);
    } catch (BadInputException e) {
      throw e.at(source.name());
    }
  }

  private static Map<String, SigmaSeries> series(Sheet sheet) {
    boolean split = has(sheet, "along") && has(sheet, "cross");
    if (!sheet.keys().contains("sv")
        || !has(sheet, "radial")
        || !has(sheet, "clock")
        || !(split || has(sheet, HORIZONTAL))
        || sheet.rows().isEmpty()) {
      throw new BadInputException(
          "A sigma table needs rows under the columns sv, minutes, radial_m, clock_m, and"
              + " horizontal_m or along_m and cross_m.");
    }
    List<String> correlations =
        sheet.keys().stream().filter(key -> key.startsWith("corr")).toList();
    if (!correlations.stream()
            .allMatch(
                key -> key.matches("corr(radial(along|cross|clock)|along(cross|clock)|crossclock)"))
        || (!correlations.isEmpty() && !split)) {
      throw new BadInputException(
          "Correlations need along_m and cross_m, and are named corr_radial_along,"
              + " corr_radial_cross, corr_radial_clock, corr_along_cross, corr_along_clock and"
              + " corr_cross_clock.");
    }
    Map<String, Map<Double, Sigmas>> sigmas = new LinkedHashMap<>();
    Map<String, Map<Double, Covariance>> covariances = new HashMap<>();
    for (Sheet.Row row : sheet.rows()) {
      try {
        String name = SigmaTable.canonical(row.text("sv"));
        if (name.isEmpty()) {
          throw new BadInputException("sv is missing.");
        }
        // Adding zero turns -0 into 0.
        double minutes = sheet.number(row, "minutes", "minutes") + 0.0;
        Sigmas own = sigmas(sheet, row);
        if (sigmas.computeIfAbsent(name, key -> new HashMap<>()).put(minutes, own) != null) {
          throw new BadInputException(
              Decimals.excerpt(name)
                  + " has a second row for "
                  + Decimals.significant(minutes, 9)
                  + " minutes.");
        }
        if (!correlations.isEmpty()) {
          covariances
              .computeIfAbsent(name, key -> new HashMap<>())
              .put(minutes, covariance(sheet, row, own));
        }
      } catch (BadInputException e) {
        throw e.at("line " + row.line());
      }
    }
    Map<String, SigmaSeries> series = new LinkedHashMap<>();
    sigmas.forEach(
        (name, own) -> {
          try {
            series.put(
                name,
                covariances.containsKey(name)
                    ? SigmaSeries.ofCovariances(covariances.get(name))
                    : SigmaSeries.of(own));
          } catch (BadInputException e) {
            throw e.at(Decimals.excerpt(name));
          }
        });
    return series;
  }

  private static String key(Sheet sheet, String axis) {
    return sheet.keys().contains(axis + "m") ? axis + "m" : axis;
  }

  private static boolean has(Sheet sheet, String axis) {
    return sheet.keys().contains(key(sheet, axis));
  }

  private static Sigmas sigmas(Sheet sheet, Sheet.Row row) {
    ToDoubleFunction<String> metres = axis -> sheet.number(row, key(sheet, axis), axis + "_m");
    boolean horizontal = !row.text(key(sheet, HORIZONTAL)).isEmpty();
    if (row.text(key(sheet, "along")).isEmpty()
        && row.text(key(sheet, "cross")).isEmpty()
        && has(sheet, HORIZONTAL)) {
      return Sigmas.ofHorizontal(
          metres.applyAsDouble("radial"),
          metres.applyAsDouble(HORIZONTAL),
          metres.applyAsDouble("clock"));
    }
    double[] values = AXES.stream().mapToDouble(metres).toArray();
    Sigmas sigmas = new Sigmas(values[0], values[1], values[2], values[3]);
    if (horizontal
        && Math.abs(metres.applyAsDouble(HORIZONTAL) - sigmas.horizontalMetres())
            > 0.02 + 0.01 * sigmas.horizontalMetres()) {
      throw new BadInputException(
          "horizontal_m is not the root sum of squares of along_m and cross_m. Give one or the"
              + " other.");
    }
    return sigmas;
  }

  private static Covariance covariance(Sheet sheet, Sheet.Row row, Sigmas sigmas) {
    double[] sigma = metres(sigmas);
    double[] values = new double[16];
    Arrays.setAll(
        values,
        cell -> {
          int low = Math.min(cell / 4, cell % 4);
          int high = Math.max(cell / 4, cell % 4);
          String name = correlation(low, high);
          double correlation =
              low == high
                  ? 1
                  : sheet.keys().contains(Sheet.key(name))
                      ? sheet.number(row, Sheet.key(name), name)
                      : 0;
          return correlation * sigma[low] * sigma[high];
        });
    return Covariance.of(values);
  }

  /** Returns the names of the columns that are written. */
  public static List<String> columns(boolean correlations) {
    List<String> columns = new ArrayList<>(List.of("sv", "minutes"));
    AXES.forEach(axis -> columns.add(axis + "_m"));
    if (correlations) {
      PAIRS.forEach(pair -> columns.add(correlation(pair[0], pair[1])));
    }
    return columns;
  }

  private static String correlation(int low, int high) {
    return "corr_" + AXES.get(low) + "_" + AXES.get(high);
  }

  /** Returns the sigmas in the order of the columns, rounded up to the millimetre. */
  public static Stream<Double> cells(Sigmas sigmas) {
    return Arrays.stream(metres(sigmas)).mapToObj(metres -> Math.ceil(metres * 1000) / 1000);
  }

  /**
   * Returns the correlations in the order of the columns, with so many digits that they still make
   * a covariance.
   */
  public static Stream<BigDecimal> cells(Covariance covariance) {
    return PAIRS.stream()
        .map(pair -> new BigDecimal(Decimals.fixed(covariance.correlation(pair[0], pair[1]), 10)));
  }

  private static double[] metres(Sigmas sigmas) {
    return new double[] {
      sigmas.radialMetres(), sigmas.alongMetres(), sigmas.crossMetres(), sigmas.clockMetres()
    };
  }

  /** Returns the text of a table without correlations. */
  public static String text(Map<Satellite, ? extends Map<Double, Sigmas>> table) {
    StringBuilder text = new StringBuilder(Csv.row(columns(false)));
    table.forEach(
        (satellite, rows) ->
            rows.forEach(
                (minutes, sigmas) -> {
                  text.append(satellite).append(',').append(Decimals.significant(minutes, 9));
                  cells(sigmas)
                      .forEach(metres -> text.append(',').append(Decimals.fixed(metres, 3)));
                  text.append('\n');
                }));
    return text.toString();
  }
}
