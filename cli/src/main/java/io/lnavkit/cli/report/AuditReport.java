package io.lnavkit.cli.report;

import com.google.gson.JsonObject;
import io.lnavkit.audit.Sample;
import io.lnavkit.audit.Statistics;
import io.lnavkit.cli.console.Table;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Audited;
import io.lnavkit.message.DataSet;
import io.lnavkit.ura.Sigmas;
import io.lnavkit.ura.UraModel;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An audit as text, JSON or HTML. */
public final class AuditReport {
  private static final int MOST_DOTS = 300;

  private final Audited audit;
  private final Map<Satellite, List<Sample>> samples;
  private final Systems comparison;
  private final Table satellites = statisticsTable("sv");
  private final Table systems = statisticsTable("system");
  private final Table breaches = Table.of("sv toe time index tolerance_m worst_m distance_m");

  public AuditReport(Audited audit) {
    this.audit = audit;
    samples = audit.samples();
    List<Sample> all = samples.values().stream().flatMap(List::stream).toList();
    comparison = Systems.ofSamples(all);
    samples.forEach((satellite, own) -> add(satellites, satellite.toString(), own));
    Systems.bySystem(all, sample -> sample.dataSet().satellite())
        .forEach((system, own) -> add(systems, system.key(), own));
    for (Sample sample : audit.breaches()) {
      DataSet dataSet = sample.dataSet();
      breaches.add(
          dataSet.satellite(),
          dataSet.toe(),
          sample.time(),
          dataSet.accuracy().indices().get(0),
          sample.toleranceMetres(),
          sample.worstMetres(),
          sample.distanceMetres());
    }
  }

  private static Table statisticsTable(String subject) {
    return Table.of(
        subject
            + " samples max_index radial_rms_m along_rms_m cross_rms_m clock_rms_m"
            + " median_distance_m worst_m within_ura breaches");
  }

  private static void add(Table table, String subject, List<Sample> own) {
    Statistics statistics = Statistics.of(own);
    Sigmas rms = statistics.rms();
    table.add(
        subject,
        statistics.samples(),
        own.stream()
            .mapToInt(sample -> sample.dataSet().accuracy().indices().get(0))
            .max()
            .orElseThrow(),
        rms.radialMetres(),
        rms.alongMetres(),
        rms.crossMetres(),
        own.stream().anyMatch(Sample::hasClock) ? rms.clockMetres() : Double.NaN,
        statistics.medianDistanceMetres(),
        statistics.largestWorstMetres(),
        isUra(own) || own.stream().mapToDouble(Systems::boundMetres).anyMatch(Double::isFinite)
            ? statistics.withinUra()
            : Double.NaN,
        statistics.breaches());
  }

  public Table satellites() {
    return satellites;
  }

  private String verdict() {
    return breaches.cells().isEmpty()
        ? audit.toString()
        : "Data sets that are marked healthy, and whose error exceeds the tolerance of"
            + " their index:";
  }

  public String text() {
    return satellites.text()
        + "\n"
        + systems.text()
        + "\n"
        + (comparison.isMixed() ? comparison.text() + "\n" : "")
        + verdict()
        + "\n"
        + (breaches.cells().isEmpty() ? "" : breaches.text());
  }

  public JsonObject json() {
    return Json.of(
        "satellites",
        satellites.json(),
        "systems",
        systems.json(),
        "comparison",
        comparison.table().json(),
        "promises",
        comparison.promises(),
        "breaches",
        breaches.json(),
        "notes",
        audit.caveats());
  }

  public String html(String subject) {
    Page page = new Page("URA audit");
    page.paragraph(
        subject + ". Broadcast minus precise, with each system's common clock offset removed.");
    audit.caveats().forEach(page::paragraph);
    page.section("Tolerance", verdict());
    page.tables(
        breaches.cells().isEmpty()
            ? List.of(Map.entry("By system", systems))
            : List.of(
                Map.entry("The worst epoch of each", breaches), Map.entry("By system", systems)));
    comparison.addTo(page);
    page.section(
        "Measured error against the broadcast URA",
        "The error at the worst user location, the upper bound of the index that was on air, and"
            + " its tolerance: 4.42 times that bound, or 5.73 times for QZSS under the integrity"
            + " flag. The other systems state no tolerance, so lnavkit takes 4.42 for them too.");
    page.charts(
        samples.entrySet().stream()
            .map(entry -> timeline(entry.getKey(), entry.getValue()))
            .toList());
    page.section(
        "URA from the measured errors, by age of data",
        "The equation of each system applied to the RMS errors, without the data sets that break"
            + " their tolerance.");
    Chart byAge =
        new Chart("By age of data", "Age (min)", "URA (m)")
            .withIndexBands(samples.values().stream().allMatch(AuditReport::isUra));
    audit
        .sigmasByAge()
        .forEach(
            (satellite, rows) ->
                byAge.add(
                    satellite.toString(),
                    List.copyOf(samples.keySet()).indexOf(satellite),
                    Chart.Style.LINE,
                    rows.entrySet(),
                    Map.Entry::getKey,
                    row -> UraModel.of(satellite.system()).ura(row.getValue(), 0).metres()));
    page.charts(List.of(byAge));
    page.table("By satellite", satellites);
    return page.html();
  }

  private static Chart timeline(Satellite satellite, List<Sample> all) {
    // A long product is thinned to the worst sample of each stretch.
    int stretch = (all.size() + MOST_DOTS - 1) / MOST_DOTS;
    List<Sample> shown =
        IntStream.iterate(0, i -> i < all.size(), i -> i + stretch)
            .mapToObj(
                i ->
                    Collections.max(
                        all.subList(i, Math.min(all.size(), i + stretch)),
                        Comparator.comparingDouble(Sample::worstMetres)))
            .toList();
    GpsTime origin = all.get(0).time().floor(86_400);
    ToDoubleFunction<Sample> hours = sample -> sample.time().secondsSince(origin) / 3600.0;
    return new Chart(satellite.toString(), "Hours from " + origin, "Metres")
        .with("logarithmic", true)
        .add("Worst-location error", 0, Chart.Style.DOTS, shown, hours, Sample::worstMetres)
        .add("URA bound", 2, Chart.Style.STEPS, shown, hours, Systems::boundMetres)
        .add("Tolerance", 1, Chart.Style.STEPS, shown, hours, Sample::toleranceMetres);
  }

  /** Tells whether the figure of one system's samples is a URA, and not SISA or F_T. */
  private static boolean isUra(List<Sample> own) {
    return own.get(0).dataSet().accuracy().name().startsWith("URA");
  }
}
