package io.lnavkit.cli.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.lnavkit.network.Station;
import io.lnavkit.protection.service.Area;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A part of the Earth as SVG, with coastlines and no borders. Latitude and longitude have one
 * scale.
 */
final class WorldMap {
  /** Natural Earth's countries at 1:50 million, which are in the public domain. */
  private static final String LAND =
      "/META-INF/resources/webjars/echarts/4.1.0/map/json/world.json";

  private static final int SIZE = 800;
  private static final int MARGIN = 40;
  private static final int KEY_WIDTH = 112;

  private final String title;
  private final Area view;
  private final double scale;
  private final StringBuilder under = new StringBuilder();
  private final StringBuilder over = new StringBuilder();
  private final List<double[]> labels = new ArrayList<>();
  private final List<Dot> dots = new ArrayList<>();
  private final List<Map.Entry<String, String>> keys = new ArrayList<>();

  private record Dot(long x, long y, String name) {}

  WorldMap(String title, Area view) {
    this.title = title;
    this.view = view;
    scale = SIZE / Math.max(view.east() - view.west(), 1.3 * (view.north() - view.south()));
  }

  private long x(double longitude) {
    return Math.round((longitude - view.west()) * scale);
  }

  private long y(double latitude) {
    return Math.round((view.north() - latitude) * scale);
  }

  /** The same longitude, in the turn that is nearest to the middle of the view. */
  private double inView(double longitude) {
    double middle = (view.west() + view.east()) / 2;
    return middle + Math.IEEEremainder(longitude - middle, 360);
  }

  /** A square of so many degrees, under the coastlines. */
  void cell(double latitude, double longitude, double degrees, String colour, String text) {
    long left = x(longitude - degrees / 2);
    long top = y(latitude + degrees / 2);
    under.append(
        Page.markup(
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\""
                + " shape-rendering=\"crispEdges\"><title>%s</title></rect>",
            left,
            top,
            x(longitude + degrees / 2) - left,
            y(latitude - degrees / 2) - top,
            colour,
            text));
  }

  /** Each point is a longitude and a latitude. */
  void line(List<double[]> points, String colour) {
    over.append(Page.markup("<path fill=\"none\" stroke-width=\"1.5\" stroke=\"%s\" d=\"", colour));
    double last = Double.NaN;
    for (double[] point : points) {
      double longitude = inView(point[0]);
      over.append(Math.abs(longitude - last) < 90 ? "L" : "M")
          .append(x(longitude))
          .append(' ')
          .append(y(point[1]));
      last = longitude;
    }
    over.append("\"/>");
  }

  void dot(Station station, String colour) {
    dot(
        station.site().latitudeDegrees(),
        station.site().longitudeDegrees(),
        colour,
        station.name());
  }

  /** The name shows on hovering, and beside the dot if it covers nothing. */
  void dot(double latitude, double longitude, String colour, String name) {
    long x = x(inView(longitude));
    long y = y(latitude);
    over.append(
        Page.markup(
            "<circle cx=\"%d\" cy=\"%d\" r=\"4.5\" fill=\"%s\""
                + " stroke=\"#fff\"><title>%s</title></circle>",
            x, y, colour, name));
    labels.add(new double[] {x - 4.0, x + 4.0, (double) y});
    dots.add(new Dot(x, y, Decimals.excerpt(name)));
  }

  private String label(Dot dot) {
    double width = 7.0 * dot.name.length();
    for (double left : new double[] {dot.x + 8.0, dot.x - 8.0 - width}) {
      if (left >= 0
          && left + width <= x(view.east())
          && labels.stream()
              .noneMatch(
                  other ->
                      Math.abs(other[2] - (double) dot.y) < 11
                          && other[0] < left + width
                          && left < other[1])) {
        labels.add(new double[] {left, left + width, (double) dot.y});
        return text(
            left > dot.x ? dot.x + 8 : dot.x - 8,
            dot.y + 4,
            left > dot.x ? "start" : "end",
            dot.name);
      }
    }
    return "";
  }

  /** Adds to the legend, which stands under the map. */
  void key(String colour, String meaning) {
    keys.add(Map.entry(colour, meaning));
  }

  private static String text(long x, long y, String anchor, String text) {
    return Page.markup("<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
  }

  String svg() {
    long width = x(view.east());
    long height = y(view.south());
    int columns = (int) Math.max(1, (width + MARGIN) / KEY_WIDTH);
    int rows = (keys.size() + columns - 1) / columns;
    // The fill covers the inner half of each outline, and so every border between countries.
    String land =
        "<path class=\"coast\" fill=\"#f4f1e8\" stroke=\"#5b6675\" stroke-width=\"1.6\""
            + " stroke-linejoin=\"round\" paint-order=\"stroke\" d=\""
            + land()
            + "\""
            + (under.isEmpty()
                ? ""
                : " style=\"fill:#fff;mix-blend-mode:multiply;pointer-events:none\"")
            + "/>";
    String outer = "<svg class=\"map\" role=\"img\" aria-label=\"%s\" viewBox=\"%d -28 %d %d\">";
    String inner =
        "<svg width=\"%d\" height=\"%d\"><rect width=\"100%%\" height=\"100%%\" fill=\"#e3eef7\"/>";
    StringBuilder svg =
        new StringBuilder(
            Page.markup(outer, title, -MARGIN, width + 2 * MARGIN, height + 52 + 22L * rows));
    svg.append(text(width / 2, -10, "middle", title)).append(Page.markup(inner, width, height));
    svg.append(under).append(land).append(over);
    dots.forEach(dot -> svg.append(label(dot)));
    svg.append("</svg>").append(axes(height));
    for (int i = 0; i < keys.size(); i++) {
      long left = (long) KEY_WIDTH * (i % columns);
      long top = height + 28 + 22L * (i / columns);
      svg.append(
          Page.markup(
              "<rect x=\"%d\" y=\"%d\" width=\"12\" height=\"12\" fill=\"%s\"/>",
              left, top, keys.get(i).getKey()));
      svg.append(text(left + 17, top + 11, "start", keys.get(i).getValue()));
    }
    return svg + "</svg>\n";
  }

  private String axes(long height) {
    double span = Math.max(view.east() - view.west(), view.north() - view.south());
    double step =
        DoubleStream.of(0.1, 0.5, 1, 2, 5, 10, 20, 30)
            .filter(degrees -> span / degrees <= 10)
            .findFirst()
            .orElse(60);
    StringBuilder axes = new StringBuilder();
    for (long i = (long) Math.ceil(view.west() / step); (double) i * step <= view.east(); i++) {
      axes.append(
          text(
              x((double) i * step),
              height + 16,
              "middle",
              degrees(Math.IEEEremainder((double) i * step, 360), "E", "W")));
    }
    for (long i = (long) Math.ceil(view.south() / step); (double) i * step <= view.north(); i++) {
      axes.append(text(-4, y((double) i * step) + 4, "end", degrees((double) i * step, "N", "S")));
    }
    return axes.toString();
  }

  private static String degrees(double value, String positive, String negative) {
    return Decimals.significant(Math.abs(value), 5)
        + "\u00B0"
        + (value % 180 == 0 ? "" : value > 0 ? positive : negative);
  }

  private String land() {
    StringBuilder path = new StringBuilder();
    for (JsonElement feature :
        JsonParser.parseString(Page.resource(LAND)).getAsJsonObject().getAsJsonArray("features")) {
      addRings(
          feature.getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates"),
          path);
    }
    return path.toString();
  }

  private void addRings(JsonArray nested, StringBuilder path) {
    if (nested.asList().stream()
        .limit(1)
        .map(JsonElement::getAsJsonArray)
        .allMatch(first -> first.isEmpty() || first.get(0).isJsonArray())) {
      nested.forEach(inner -> addRings(inner.getAsJsonArray(), path));
      return;
    }
    for (int turn = -360; turn <= 720; turn += 360) {
      path.append(ring(nested, turn));
    }
  }

  /**
   * In whole pixels, with what lies outside the view drawn to its edge; empty if nothing is left.
   */
  private String ring(JsonArray points, int turn) {
    List<long[]> kept = new ArrayList<>();
    for (JsonElement point : points) {
      long[] next = {
        Math.max(
            -5,
            Math.min(x(view.east()) + 5, x(point.getAsJsonArray().get(0).getAsDouble() + turn))),
        Math.max(-5, Math.min(y(view.south()) + 5, y(point.getAsJsonArray().get(1).getAsDouble())))
      };
      int last = kept.size() - 1;
      if (last > 0
          && IntStream.of(0, 1)
              .anyMatch(
                  axis ->
                      next[axis] == kept.get(last)[axis]
                          && next[axis] == kept.get(last - 1)[axis])) {
        kept.set(last, next);
      } else if (last < 0 || !Arrays.equals(next, kept.get(last))) {
        kept.add(next);
      }
    }
    return kept.size() < 5
        ? ""
        : kept.stream()
            .map(point -> point[0] + " " + point[1])
            .collect(Collectors.joining(" ", "M", "Z"));
  }
}
