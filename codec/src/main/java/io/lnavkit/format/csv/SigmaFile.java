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
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads and writes a table of sigmas by satellite and minutes of prediction. */
public final class SigmaFile implements Container {
  private static final List<String> AXES = List.of("radial", "along", "cross", "clock");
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
    double[] sigma = {
      sigmas.radialMetres(), sigmas.alongMetres(), sigmas.crossMetres(), sigmas.clockMetres()
    };
    double[] values = new double[16];
    Arrays.setAll(
        values,
        cell -> {
          int low = Math.min(cell / 4, cell % 4);
          int high = Math.max(cell / 4, cell % 4);
          String name = "corr_" + AXES.get(low) + "_" + AXES.get(high);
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

  /** The text of a table, with the sigmas rounded up to the millimetre. */
  public static String text(Map<Satellite, ? extends Map<Double, Sigmas>> table) {
    StringBuilder text = new StringBuilder("sv,minutes,radial_m,along_m,cross_m,clock_m\n");
    table.forEach(
        (satellite, rows) ->
            rows.forEach(
                (minutes, sigmas) -> {
                  text.append(satellite).append(',').append(Decimals.significant(minutes, 9));
                  DoubleStream.of(
                          sigmas.radialMetres(),
                          sigmas.alongMetres(),
                          sigmas.crossMetres(),
                          sigmas.clockMetres())
                      .forEach(
                          metres ->
                              text.append(',')
                                  .append(Decimals.fixed(Math.ceil(metres * 1000) / 1000, 3)));
                  text.append('\n');
                }));
    return text.toString();
  }
}
