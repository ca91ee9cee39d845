package io.lnavkit.cli.report;

import io.lnavkit.audit.Sample;
import io.lnavkit.cli.console.Table;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.UraSpan;
import io.lnavkit.job.UraSpans;
import io.lnavkit.ura.Ura;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The spans of a URA history, as a table and as a timeline with a row for each satellite. */
public final class HistoryReport {
  private static final int WIDTH = 1200;
  private static final int LEFT = 50;
  private static final int RIGHT = 50;
  private static final int TOP = 40;
  private static final int ROW = 24;
  private static final int DAY = 86_400;
  private static final long[] TICKS = {
    6, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY
  };

  /** From blue for index 0 through yellow to dark red for 15. */
  static final List<String> COLOURS =
      List.of(
          "#74add1", "#abd9e9", "#dff1e3", "#ffffbf", "#fee090", "#fdc171", "#fda55d", "#f88950",
          "#f46d43", "#e65036", "#d73027", "#c01a27", "#a50026", "#870021", "#67001a", "#3d0010");

  private final List<UraSpan> spans;
  private final UraSpans history;
  private final boolean measured;
  private final GpsTime from;
  private final long seconds;

  /** A history that was measured against precise orbits gets columns for the real errors. */
  public HistoryReport(UraSpans history, boolean measured) {
    this.history = history;
    this.measured = measured;
    spans = history.spans();
    from = spans.stream().map(UraSpan::from).min(Comparator.naturalOrder()).orElseThrow();
    seconds =
        Math.max(
            1,
            spans.stream()
                .map(UraSpan::until)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .secondsSince(from));
  }

  public Table table() {
    boolean further = spans.stream().anyMatch(span -> !span.furtherIndices().isEmpty());
    Table table =
        Table.of(
            "sv from until index nominal_m upper_bound_m first_iodc last_iodc health"
                + (further ? " family ned0 ned1 ned2" : "")
                + (measured ? " error_rms_m error_max_m" : "")
                + " alert health_text");
    for (UraSpan span : spans) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  span.satellite(),
                  span.from(),
                  span.until(),
                  span.index(),
                  metres(span.nominalMetres().orElse(Double.NaN)),
                  metres(span.upperBoundMetres()),
                  span.firstIssue() < 0 ? "" : span.firstIssue(),
                  span.lastIssue() < 0 ? "" : span.lastIssue(),
                  span.health()));
      if (further) {
        cells.add(span.family());
        cells.addAll(span.furtherIndices().isEmpty() ? List.of("", "", "") : span.furtherIndices());
      }
      if (measured) {
        List<Sample> own = history.samples(span);
        cells.addAll(
            List.of(
                Systems.rms(own),
                own.stream().mapToDouble(Sample::worstMetres).max().orElse(Double.NaN)));
      }
      cells.add(span.alert().isPresent() ? span.alert().get() : "");
      cells.add(span.healthText());
      table.add(cells.toArray());
    }
    return table;
  }

  private Systems systems() {
    return measured
        ? Systems.ofSamples(spans.stream().flatMap(span -> history.samples(span).stream()).toList())
        : Systems.ofSpans(spans);
  }

  public String text() {
    Systems systems = systems();
    return table().text() + (systems.isMixed() || measured ? "\n" + systems.text() : "");
  }

  private static Object metres(double value) {
    return Double.isFinite(value) ? Table.given(Math.rint(1000 * value) / 1000) : "";
  }

  public String html(String title) {
    Page page = new Page("URA history: " + title);
    page.section(
        "Timeline",
        "In GPS time. Each bar has its family's own index as a number, and its metres as a colour:"
            + " from blue (up to 2.4 m) to dark red (no prediction). A hatched bar is not healthy"
            + " or has the alert flag, and a blank is a time without data. Point at a bar for its"
            + " values.");
    page.drawing("<div class=\"wide\" tabindex=\"0\">" + timeline() + "</div>\n");
    systems().addTo(page);
    page.table("Spans", table());
    return page.html();
  }

  private double x(GpsTime time) {
    return LEFT
        + (double) (WIDTH - LEFT - RIGHT) * (double) time.secondsSince(from) / (double) seconds;
  }

  private static String row(UraSpan span) {
    return span.satellite() + (span.furtherIndices().isEmpty() ? "" : " ED");
  }

  private String timeline() {
    List<String> satellites = spans.stream().map(HistoryReport::row).distinct().toList();
    int bottom = TOP + ROW * satellites.size();
    StringBuilder svg =
        new StringBuilder(
            Page.markup(
                "<svg role=\"img\" aria-label=\"Timeline of the URA index\" viewBox=\"0 0 %d %d\""
                    + " font-size=\"12\" text-anchor=\"middle\">\n",
                WIDTH, bottom + 6));
    svg.append(
        "<pattern id=\"hatch\" width=\"7\" height=\"7\" patternUnits=\"userSpaceOnUse\""
            + " patternTransform=\"rotate(45)\"><rect width=\"2\" height=\"7\""
            + " fill=\"#888\"/></pattern>\n");
    long step =
        Arrays.stream(TICKS)
            .filter(tick -> seconds / tick <= 12)
            .findFirst()
            .orElse((seconds / DAY / 12 + 1) * DAY);
    String day = "";
    for (long tick = -Math.floorDiv(-from.seconds(), step) * step;
        tick <= from.seconds() + seconds;
        tick += step) {
      String[] label = new GpsTime(tick).toString().split("T", 2);
      double x = x(new GpsTime(tick));
      svg.append(
          Page.markup(
              "<path d=\"M%.1f %dV%d\" stroke=\"#d5dae1\"/><text x=\"%.1f\" y=\"14\">%s</text><text"
                  + " x=\"%.1f\" y=\"30\">%s</text>\n",
              x, TOP - 4, bottom, x, label[0].equals(day) ? "" : label[0], x, label[1]));
      day = label[0];
    }
    satellites.forEach(
        satellite ->
            svg.append(
                Page.markup(
                    "<text x=\"24\" y=\"%d\">%s</text>\n",
                    TOP + ROW * satellites.indexOf(satellite) + 16, satellite)));
    spans.forEach(span -> svg.append(bar(span, TOP + ROW * satellites.indexOf(row(span)) + 2)));
    return svg + "</svg>\n";
  }

  /** Returns the index among the colours of this bound. */
  static int shade(double metres) {
    return Double.isInfinite(metres) ? 15 : new Ura(metres).index().value();
  }

  private String bar(UraSpan span, int y) {
    double x = x(span.from());
    double width = Math.max(1, x(span.until()) - x);
    int shade = shade(span.upperBoundMetres());
    String box =
        Page.markup(
            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=", x, y, width, ROW - 4);
    return Page.markup("<g><title>%s</title>", span.toString())
        + box
        + "\""
        + COLOURS.get(shade)
        + "\"/>"
        + (span.isHealthy() && !span.alert().orElse(false) ? "" : box + "\"url(#hatch)\"/>")
        + (width < 16
            ? ""
            : Page.markup(
                "<text x=\"%.1f\" y=\"%d\" fill=\"%s\">%d</text>",
                x + width / 2, y + 14, shade > 8 ? "#fff" : "#000", span.index()))
        + "</g>\n";
  }
}
