package io.lnavkit.cli.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.lnavkit.format.io.Json;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A chart as data, which report.js hands to Chart.js. */
final class Chart {
  /** How a series is drawn. */
  enum Style {
    LINE,
    DASHED,
    STEPS,
    DOTS,
    BAR
  }

  private final JsonObject json;
  private final JsonArray series = new JsonArray();

  Chart(String title, String xLabel, String yLabel) {
    json = Json.of("title", title, "x", xLabel, "y", yLabel, "series", series);
  }

  /**
   * Series of the same colour number belong together, and a negative number is a grey, for what is
   * no satellite; one without a label is left out of the legend.
   */
  <T> Chart add(
      String label,
      int colour,
      Style style,
      Collection<T> points,
      ToDoubleFunction<T> x,
      ToDoubleFunction<T> y) {
    List<List<Double>> pairs = new ArrayList<>();
    for (T point : points) {
      pairs.add(List.of(rounded(x.applyAsDouble(point)), rounded(y.applyAsDouble(point))));
    }
    series.add(Json.of("label", label, "colour", colour, "style", style, "points", pairs));
    return this;
  }

  /** Adds a series whose points are each an x and a y. */
  Chart add(String label, int colour, Style style, List<double[]> points) {
    return add(label, colour, style, points, point -> point[0], point -> point[1]);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  /** Shades the bins of the URA index behind the series, if that is the scale of them all. */
  Chart withIndexBands(boolean uraScale) {
    return !uraScale
        ? this
        : with(
            "bands",
            IntStream.range(0, 15)
                .mapToObj(index -> new UraIndex(index).upperBoundMetres())
                .toList());
  }

  /**
   * Sets {@code categories} for bars, {@code logarithmic} for the y axis, or {@code map} for equal
   * axes.
   */
  Chart with(String key, Object value) {
    json.add(key, Json.element(value));
    return this;
  }

  JsonObject json() {
    return json;
  }
}
