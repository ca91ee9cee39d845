package io.lnavkit.cli;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cli.console.Console;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.text.Decimals;
import io.lnavkit.verify.Verifier;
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
interface Verdict extends Consumer<Finding> {
  void end(Verifier verifier);

  private static boolean isMarginal(Map.Entry<Satellite, Set<Code>> reasons) {
    return reasons.getValue().stream()
        .allMatch(SignalModel.of(Signals.of(reasons.getKey().system()))::isMarginal);
  }

  /** Every finding as it comes, then the counts. */
  final class AsJson implements Verdict {
    private final Console console;
    private boolean any;

    AsJson(Console console) {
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
    public void end(Verifier verifier) {
      List<JsonObject> satellites =
          verifier.usability().entrySet().stream()
              .map(
                  entry ->
                      Json.of(
                          "sv",
                          entry.getKey(),
                          "usable",
                          entry.getValue().isEmpty(),
                          "status",
                          entry.getValue().isEmpty()
                              ? "healthy"
                              : isMarginal(entry) ? "marginal" : "unusable",
                          "reasons",
                          entry.getValue()))
              .toList();
      JsonObject rest =
          Json.of(
              "subframes",
              verifier.subframes(),
              "damagedSubframes",
              verifier.damagedSubframes(),
              "errors",
              verifier.errors(),
              "warnings",
              verifier.warnings(),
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

    AsText(Console console) {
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
    public void end(Verifier verifier) {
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
      verifier.usability().entrySet().stream()
          .collect(
              Collectors.groupingBy(
                  entry ->
                      entry.getValue().isEmpty()
                          ? ""
                          : (isMarginal(entry) ? "Marginal" : "Not usable")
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
              + Decimals.count(verifier.subframes(), "subframe")
              + ", "
              + verifier.damagedSubframes()
              + " damaged; "
              + Decimals.count(verifier.errors(), "error")
              + ", "
              + Decimals.count(verifier.warnings(), "warning")
              + ".\n");
    }

    private static String list(Collection<?> items) {
      return items.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
  }
}
