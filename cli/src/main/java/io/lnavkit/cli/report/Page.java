package io.lnavkit.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import io.lnavkit.cli.console.Table;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A self-contained HTML page. Every text is escaped, and charts travel as JSON. */
final class Page {
  private static final String CHART_JS =
      "/META-INF/resources/webjars/chart.js/4.4.9/dist/chart.umd.js";

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final JsonArray charts = new JsonArray();

  Page(String title) {
    this.title = title;
  }

  /** As the text of an element or an attribute, in HTML or XML. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", "?");
  }

  /** Fills a template of HTML or XML. Each value that is a {@code String} is escaped. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
  static String markup(String template, Object... values) {
    Stream<Object> safe =
        Stream.of(values).map(value -> value instanceof String text ? escape(text) : value);
    return String.format(Locale.ROOT, template, safe.toArray());
  }

  void section(String heading, String text) {
    body.append(markup("<h2>%s</h2>\n", heading));
    paragraph(text);
  }

  void paragraph(String text) {
    body.append(markup("<p>%s</p>\n", text));
  }

  /** What a reader must not miss. */
  void warning(String text) {
    body.append(markup("<p class=\"warning\">%s</p>\n", text));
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
      String name = chart.json().get("title").getAsString();
      body.append(
          markup("<figure><canvas role=\"img\" aria-label=\"%s\"></canvas></figure>\n", name));
      charts.add(chart.with("row", first).json());
    }
    body.append("</div>\n");
  }

  void table(String caption, Table table) {
    tables(List.of(Map.entry(caption, table)));
  }

  void tables(List<Map.Entry<String, Table>> captioned) {
    body.append("<div class=\"row\">\n");
    for (Map.Entry<String, Table> entry : captioned) {
      Stream<String> heads =
          entry.getValue().columns().stream()
              .map(column -> column.replaceAll("_(m|min)$", " ($1)").replace('_', ' '));
      body.append(markup("<div class=\"table\"><table><caption>%s</caption>\n", entry.getKey()));
      body.append(row("th", heads.toList()));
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
    return markup(HEAD, title)
        + resource("report.css")
        + markup("</style>\n</head>\n<body>\n<h1>%s</h1>\n", title)
        + (charts.isEmpty()
            ? body
            : "<noscript>The charts need JavaScript; the tables do not.</noscript>\n"
                + body
                + scripts())
        + "</body>\n</html>\n";
  }

  /** Returns the names of files without their directories, for a title. */
  static String names(List<String> files) {
    return files.stream()
        .map(name -> name.equals("-") ? "standard input" : new File(name).getName())
        .collect(Collectors.joining(", "));
  }

  /**
   * Returns the page with a view that scripts draw from the data. Each part names a style sheet and
   * a script.
   */
  String html(JsonElement data, String... parts) {
    return markup(HEAD, title)
        + resource("report.css")
        + Stream.of(parts).map(part -> resource(part + ".css")).collect(Collectors.joining())
        + markup("</style>\n</head>\n<body>\n<h1>%s</h1>\n", title)
        + body
        + "<noscript>The pictures need JavaScript.</noscript>\n"
        + "<main id=\"view\"></main>\n"
        + "<script id=\"data\" type=\"application/json\">"
        + inScript(data)
        + "</script>\n"
        + Stream.of(parts)
            .map(part -> "<script>\n" + resource(part + ".js") + "</script>\n")
            .collect(Collectors.joining())
        + "</body>\n</html>\n";
  }

  private static String inScript(JsonElement data) {
    return data.toString().replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
  }

  /** Returns how many bytes the data takes in a page. */
  static int size(JsonElement data) {
    return inScript(data).getBytes(UTF_8).length + 1;
  }

  private String scripts() {
    return "<script id=\"charts\" type=\"application/json\">"
        + inScript(charts)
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
