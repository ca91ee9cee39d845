package io.lnavkit.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import io.lnavkit.cli.console.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A self-contained HTML page. Every text is escaped, and charts travel as JSON. */
final class Page {
  private static final String CHART_JS =
      "/META-INF/resources/webjars/chart.js/4.4.9/dist/chart.umd.js";

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final JsonArray charts = new JsonArray();

  Page(String title) {
    this.title = title;
  }

  /** As the text of an element or an attribute, in HTML or XML. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", "?");
  }

  void section(String heading, String text) {
    body.append("<h2>").append(escape(heading)).append("</h2>\n");
    paragraph(text);
  }

  void paragraph(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
  }

  /** What a reader must not miss. */
  void warning(String text) {
    body.append("<p class=\"warning\">").append(escape(text)).append("</p>\n");
  }

  void maps(List<WorldMap> row) {
    body.append("<div class=\"row\">\n");
    row.forEach(map -> body.append(map.svg()));
    body.append("</div>\n");
  }

  /** Takes SVG whose texts are escaped. */
  void drawing(String svg) {
    body.append(svg);
  }

  /** Side by side, as far as the window allows, and on one scale. */
  void charts(List<Chart> row) {
    int first = charts.size();
    body.append("<div class=\"row\">\n");
    for (Chart chart : row) {
      body.append("<figure><canvas role=\"img\" aria-label=\"")
          .append(escape(chart.json().get("title").getAsString()))
          .append("\"></canvas></figure>\n");
      charts.add(chart.with("row", first).json());
    }
    body.append("</div>\n");
  }

  void tables(List<Map.Entry<String, Table>> captioned) {
    body.append("<div class=\"row\">\n");
    for (Map.Entry<String, Table> entry : captioned) {
      body.append("<div class=\"table\"><table><caption>")
          .append(escape(entry.getKey()))
          .append("</caption>\n")
          .append(
              row(
                  "th",
                  entry.getValue().columns().stream()
                      .map(column -> column.replaceAll("_(m|min)$", " ($1)").replace('_', ' '))
                      .toList()));
      entry.getValue().cells().forEach(cells -> body.append(row("td", cells)));
      body.append("</table></div>\n");
    }
    body.append("</div>\n");
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  String html() {
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + resource("report.css")
        + "</style>\n</head>\n<body>\n<h1>"
        + escape(title)
        + "</h1>\n"
        + (charts.isEmpty()
            ? body
            : "<noscript>The charts need JavaScript; the tables do not.</noscript>\n"
                + body
                + scripts())
        + "</body>\n</html>\n";
  }

  private String scripts() {
    return "<script id=\"charts\" type=\"application/json\">"
        + charts.toString().replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026")
        + "</script>\n<script>\n"
        + resource(CHART_JS).replaceAll("//# sourceMappingURL=.*", "")
        + "</script>\n<script>\n"
        + resource("report.js")
        + "</script>\n";
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
