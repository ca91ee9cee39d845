package io.lnavkit.cli.text;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.report.Junit;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Report;
import io.lnavkit.message.Health;
import io.lnavkit.verify.SignalVerdict;
import java.io.Flushable;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reports findings without holding them all: as JSON, each as it comes; as text, summed up at the
 * end, and each at once too while a live input is idle.
 */
public final class Verdict implements Consumer<Finding>, Flushable {
  private static final int MOST_WAITING = 1000;

  private final Console console;
  private final Consumer<String> out;
  private final boolean json;
  private final FindingKinds kinds = new FindingKinds();
  private final List<Finding> waiting = new ArrayList<>();
  private boolean any;

  /** Without a file, it goes to standard output. */
  public Verdict(Console console, @Nullable Path file, boolean json) {
    this.console = console;
    this.json = json;
    OutputStream stream = file == null ? null : console.output(file);
    out = stream == null ? console::print : text -> Console.writeTo(stream, text);
  }

  @Override
  public void accept(Finding finding) {
    kinds.add(finding);
    if (json) {
      JsonObject object = Json.place(finding);
      object.addProperty("message", finding.message());
      object.addProperty("clause", finding.clause());
      out.accept((any ? ",\n" : "{\"findings\":[\n") + object);
      any = true;
    } else if (waiting.size() < MOST_WAITING) {
      waiting.add(finding);
    }
  }

  @Override
  public void flush() {
    waiting.forEach(
        finding ->
            console.print(
                finding.severity().name().toLowerCase(Locale.ROOT) + " " + finding + "\n"));
    waiting.clear();
    console.flush();
  }

  public void end(Report report) {
    out.accept(
        json
            ? (any ? "\n],\n" : "{\"findings\":[],") + sums(report).toString().substring(1) + "\n"
            : kinds.text(finding -> true) + summary(report));
  }

  private static JsonObject sums(Report report) {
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
                        report.status(entry.getKey()).orElseThrow().name().toLowerCase(Locale.ROOT),
                        "reasons",
                        entry.getValue(),
                        "signals",
                        report.signals(entry.getKey()).stream()
                            .map(
                                own ->
                                    Json.of(
                                        "signal",
                                        own.band(),
                                        "status",
                                        own.status().name().toLowerCase(Locale.ROOT),
                                        "reasons",
                                        own.reasons()))
                            .toList()))
            .toList();
    return Json.of(
        "subframes",
        report.subframeCount(),
        "damagedSubframes",
        report.damagedCount(),
        "errors",
        report.errorCount(),
        "warnings",
        report.warningCount(),
        "satellites",
        satellites,
        "unchecked",
        report.unchecked());
  }

  private static String summary(Report report) {
    Map<String, List<Satellite>> byStatus = new TreeMap<>();
    for (Satellite satellite : report.reasons().keySet()) {
      Map<String, List<SignalVerdict>> alike =
          report.signals(satellite).stream()
              .collect(Collectors.groupingBy(own -> own.status() + " " + own.reasons()));
      alike
          .values()
          .forEach(
              own ->
                  byStatus
                      .computeIfAbsent(
                          status(satellite, own, alike.size() == 1), status -> new ArrayList<>())
                      .add(satellite));
    }
    StringBuilder text = new StringBuilder();
    byStatus.forEach(
        (status, satellites) ->
            text.append(
                (status.contains("at times") ? status : "Usable" + status)
                    + ": "
                    + FindingKinds.list(satellites)
                    + "\n"));
    report.unchecked().forEach(what -> text.append("Not checked: " + what + "\n"));
    return text.toString() + report + "\n";
  }

  /**
   * It names the signals unless it holds for all that were heard, and one of them is the
   * satellite's usual signal.
   */
  private static String status(Satellite satellite, List<SignalVerdict> alike, boolean all) {
    SignalVerdict first = alike.get(0);
    List<String> bands = alike.stream().map(SignalVerdict::band).toList();
    String on =
        all && (first.reasons().isEmpty() || bands.contains(Signals.of(satellite).band()))
            ? ""
            : " on " + String.join(", ", bands);
    return first.reasons().isEmpty()
        ? on
        : (first.status() == Health.Status.MARGINAL ? "Marginal" : "Not usable")
            + " at times"
            + on
            + " ("
            + FindingKinds.list(first.reasons())
            + ")";
  }

  /**
   * A test for each code, so that the list is the same from run to run. It fails as the exit status
   * does.
   */
  public String junit(String suite, Report report, boolean strict) {
    Junit xml = new Junit(suite);
    for (Code code : Code.values()) {
      String failing =
          kinds.text(
              finding ->
                  finding.code() == code
                      && (finding.severity() == Severity.ERROR
                          || (strict && finding.severity() == Severity.WARNING)));
      if (failing.isEmpty()) {
        xml.passed("lnavkit.verify", code.name(), kinds.text(finding -> finding.code() == code));
      } else {
        xml.failed("lnavkit.verify", code.name(), code.name(), failing.lines().toList());
      }
    }
    report.unchecked().forEach(what -> xml.skipped("lnavkit.verify", what));
    return xml.text();
  }
}
