package io.lnavkit.cli.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.format.io.Json;
import io.lnavkit.job.Reception;
import io.lnavkit.job.Report;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The page of {@code verify}: a row for each satellite and signal over time, and the findings with
 * their messages.
 */
public final class ReceptionPage {
  /**
   * The rows come first, then the findings, and messages for as long as the data stays below this.
   */
  private static final int MOST_BYTES = 4_500_000;

  private static final List<Severity> SEVERITIES =
      List.of(Severity.NOTICE, Severity.WARNING, Severity.ERROR);

  private final Map<Integer, JsonPrimitive> numbers = new HashMap<>();
  private final Report report;
  private final Reception reception;
  private final Pictures pictures = new Pictures();
  private final Map<Reception.State, Integer> stateNumbers = new HashMap<>();
  private final JsonArray states = new JsonArray();
  private final JsonArray rows = new JsonArray();
  private final JsonArray findings = new JsonArray();
  private final JsonArray messages = new JsonArray();
  private int undrawn;

  public ReceptionPage(Report report) {
    this.report = report;
    reception = report.reception().orElseThrow();
    reception
        .rows()
        .forEach(
            row -> pictures.append(rows, Json.of("name", row.name(), "runs", runs(row.cells()))));
    for (Reception.Mark mark : reception.marks()) {
      Finding finding = mark.finding();
      pictures.append(
          findings,
          Json.of(
              "severity",
              finding.severity().name().toLowerCase(Locale.ROOT),
              "code",
              finding.code().name(),
              "text",
              finding.toString(),
              "clause",
              pictures.text(finding.clause()),
              "row",
              mark.row(),
              "cell",
              mark.cell()));
    }
    addMessages();
  }

  /** Returns four numbers for each run of equal cells, as reception.js reads them. */
  private JsonArray runs(List<Reception.Cell> cells) {
    JsonArray runs = new JsonArray();
    int start = 0;
    for (int end = 1; end <= cells.size(); end++) {
      Reception.Cell cell = cells.get(start);
      if (end == cells.size() || !cells.get(end).equals(cell)) {
        runs.add(small(end - start));
        runs.add(
            small((cell.intact() ? 1 : 0) | (cell.damaged() ? 2 : 0) | (cell.cutover() ? 4 : 0)));
        runs.add(small(cell.finding() == null ? 0 : SEVERITIES.indexOf(cell.finding()) + 1));
        runs.add(small(cell.state() == null ? -1 : state(cell.state())));
        start = end;
      }
    }
    return runs;
  }

  /** A noisy day has a million of these numbers, so each is made once. */
  private JsonPrimitive small(int number) {
    return numbers.computeIfAbsent(number, JsonPrimitive::new);
  }

  private int state(Reception.State state) {
    return stateNumbers.computeIfAbsent(
        state,
        key ->
            pictures.append(
                states,
                Json.of(
                    "colour",
                    HistoryReport.COLOURS.get(HistoryReport.shade(key.upperBoundMetres())),
                    "status",
                    key.status().name(),
                    "text",
                    key.text())));
  }

  /** Errors get their messages first. Findings of one message share its picture. */
  private void addMessages() {
    List<Reception.Mark> marks = reception.marks();
    Map<TimedSubframe, List<Integer>> byMessage = new LinkedHashMap<>();
    for (int index :
        IntStream.range(0, marks.size())
            .boxed()
            .sorted(Comparator.comparing(i -> marks.get(i).finding().severity()))
            .toList()) {
      TimedSubframe message = marks.get(index).message();
      if (message != null) {
        byMessage.computeIfAbsent(message, key -> new ArrayList<>()).add(index);
      }
    }
    byMessage.forEach(
        (message, own) -> {
          if (pictures.bytes() > MOST_BYTES) {
            undrawn += own.size();
            return;
          }
          int number =
              pictures.append(
                  messages,
                  pictures.message(
                      message, own.stream().map(index -> marks.get(index).finding()).toList()));
          own.forEach(
              index -> findings.get(index).getAsJsonObject().addProperty("message", number));
        });
  }

  private List<String> leftOut() {
    List<String> texts = new ArrayList<>();
    List<Reception.Mark> marks = reception.marks();
    if (marks.size() < reception.findingCount()) {
      texts.add(
          "The page lists "
              + marks.size()
              + " of "
              + reception.findingCount()
              + " findings: the first of each code in each row. The others are only marked. --json"
              + " lists all, and --sv, --start and --duration give a page of fewer.");
    }
    if (undrawn > 0) {
      texts.add(
          "To keep the page small, it leaves out the messages of "
              + Decimals.count(undrawn, "listed finding")
              + ".");
    }
    long unplaced = marks.stream().filter(mark -> mark.row() < 0).count();
    if (unplaced > 0) {
      texts.add(
          "No row marks "
              + Decimals.count(unplaced, "listed finding")
              + " without a time, or outside the time of the capture.");
    }
    if (reception.undatedCount() > 0) {
      texts.add(
          "No row shows "
              + Decimals.count(reception.undatedCount(), "message")
              + " without a week or a time, or from the receiver's memory.");
    }
    return texts;
  }

  public String html(List<String> inputs) {
    Page page = new Page("Verification: " + Page.names(inputs));
    page.paragraph(
        (report.passed() ? "Passed. " : "Failed. ")
            + report
            + (rows.isEmpty()
                ? ""
                : " Each cell of a row is "
                    + reception.cellSeconds()
                    + " s long, and shows the worst of its time."));
    leftOut().forEach(page::warning);
    report.warnings().forEach(page::warning);
    JsonObject data =
        Json.of(
            "from",
            reception.from().seconds(),
            "cellSeconds",
            reception.cellSeconds(),
            "cells",
            rows.isEmpty() ? 0 : reception.rows().get(0).cells().size(),
            "scale",
            HistoryReport.COLOURS,
            "states",
            states,
            "rows",
            rows,
            "findings",
            findings,
            "messages",
            messages);
    return page.html(pictures.addTo(data), "message", "reception");
  }
}
