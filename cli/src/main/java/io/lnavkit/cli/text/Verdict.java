package io.lnavkit.cli.text;

import com.google.gson.JsonObject;
import io.lnavkit.cli.console.Console;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Report;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reports findings without holding them all. */
public interface Verdict extends Consumer<Finding> {
  void end(Report report);

  private static Report.Status status(Report report, Map.Entry<Satellite, Set<Code>> reasons) {
    return report.status(reasons.getKey()).orElseThrow();
  }

  /** Every finding as it comes, then the counts. */
  final class AsJson implements Verdict {
    private final Console console;
    private boolean any;

    public AsJson(Console console) {
      this.console = console;
    }

    @Override
    public void accept(Finding finding) {
      JsonObject json = Json.place(finding);
      json.addProperty("message", finding.message());
      json.addProperty("clause", finding.clause());
      console.print((any ? ",\n" : "{\"findings\":[\n") + json);
      any = true;
    }

    @Override
    public void end(Report report) {
      List<JsonObject> satellites =
          report.reasons().entrySet().stream()
              .map(
                  entry ->
                      Json.of(
                          "sv",
                          entry.getKey(),
                          "usable",
                          entry.getValue().isEmpty(),
                          "status",
                          status(report, entry).name().toLowerCase(Locale.ROOT),
                          "reasons",
                          entry.getValue()))
              .toList();
      JsonObject rest =
          Json.of(
              "subframes",
              report.subframeCount(),
              "damagedSubframes",
              report.damagedCount(),
              "errors",
              report.errorCount(),
              "warnings",
              report.warningCount(),
              "satellites",
              satellites);
      console.print((any ? "\n],\n" : "{\"findings\":[],") + rest.toString().substring(1) + "\n");
    }
  }

  /** A paragraph for each code, so that a long log gives a page. */
  final class AsText implements Verdict {
    private static final int EXAMPLES = 3;

    private static final class Kind {
      final List<Finding> examples = new ArrayList<>();
      final Set<Satellite> satellites = new TreeSet<>();
      final Set<String> fields = new TreeSet<>();
      long count;
    }

    private final Console console;
    private final Map<Finding, Kind> kinds =
        new TreeMap<>(
            Comparator.comparing(Finding::severity)
                .thenComparing(Finding::code)
                .thenComparing(Finding::clause));

    public AsText(Console console) {
      this.console = console;
    }

    @Override
    public void accept(Finding finding) {
      Kind kind = kinds.computeIfAbsent(finding, first -> new Kind());
      kind.count++;
      finding.satellite().ifPresent(kind.satellites::add);
      boolean newField = !finding.field().isEmpty() && kind.fields.add(finding.field());
      if (kind.examples.size()
          < (newField ? 4 * EXAMPLES : finding.severity() == Severity.NOTICE ? 1 : EXAMPLES)) {
        kind.examples.add(finding);
      }
    }

    @Override
    public void end(Report report) {
      StringBuilder text = new StringBuilder();
      kinds.forEach(
          (first, kind) -> {
            text.append(
                first.severity().name().toLowerCase(Locale.ROOT)
                    + " "
                    + first.code()
                    + ", "
                    + Decimals.count(kind.count, "time")
                    + (kind.satellites.isEmpty() ? "" : ", " + list(kind.satellites))
                    + (first.clause().isEmpty() ? "" : " (" + first.clause() + ")")
                    + "\n");
            kind.examples.forEach(
                finding ->
                    text.append(
                        "  "
                            + (finding.place().isEmpty() ? "" : finding.place() + ": ")
                            + finding.message()
                            + "\n"));
            if (kind.count > kind.examples.size()) {
              text.append(
                  "  and "
                      + (kind.count - kind.examples.size())
                      + " more"
                      + (kind.fields.size() > 1 ? ", in " + list(kind.fields) : "")
                      + "; --json lists all\n");
            }
          });
      report.reasons().entrySet().stream()
          .collect(
              Collectors.groupingBy(
                  entry ->
                      entry.getValue().isEmpty()
                          ? ""
                          : (status(report, entry) == Report.Status.MARGINAL
                                  ? "Marginal"
                                  : "Not usable")
                              + " at times ("
                              + list(entry.getValue())
                              + ")",
                  TreeMap::new,
                  Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
          .forEach(
              (status, satellites) ->
                  text.append(
                      (status.isEmpty() ? "Usable" : status) + ": " + list(satellites) + "\n"));
      console.print(
          text
              + Decimals.count(report.subframeCount(), "subframe")
              + ", "
              + report.damagedCount()
              + " damaged; "
              + Decimals.count(report.errorCount(), "error")
              + ", "
              + Decimals.count(report.warningCount(), "warning")
              + ".\n");
    }

    private static String list(Collection<?> items) {
      return items.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
  }
}
