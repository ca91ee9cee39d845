package io.lnavkit.cli.text;

import io.lnavkit.cli.report.Junit;
import io.lnavkit.job.DiffReport;
import io.lnavkit.job.Difference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Gathers differences for JUnit's XML. The tests are the same from run to run, and one fails if the
 * exit status does.
 */
public final class DiffTests implements Consumer<Difference> {
  private static final int MOST_LINES = 50;
  private static final String GROUP = "lnavkit.diff";
  private final Map<Difference.Kind, List<String>> lines = new EnumMap<>(Difference.Kind.class);
  private final Map<Difference.Kind, Long> counts = new EnumMap<>(Difference.Kind.class);

  @Override
  public void accept(Difference difference) {
    if (counts.merge(difference.kind(), 1L, Long::sum) <= MOST_LINES) {
      lines
          .computeIfAbsent(difference.kind(), kind -> new ArrayList<>())
          .add(difference.toString());
    }
  }

  public String junit(String suite, DiffReport report) {
    Junit xml = new Junit(suite);
    if (report.compared() == 0) {
      xml.failed(GROUP, "COMPARED", "COMPARED", List.of("The inputs have nothing in common."));
    } else {
      xml.passed(GROUP, "COMPARED", report.toString());
    }
    add(xml, "DIFFERENT", Difference.Kind.IN_BOTH, 0);
    add(xml, "ONLY_IN_A", Difference.Kind.ONLY_IN_A, report.onlyInA());
    add(xml, "ONLY_IN_B", Difference.Kind.ONLY_IN_B, report.onlyInB());
    report.unchecked().forEach(what -> xml.skipped(GROUP, what));
    return xml.text();
  }

  private void add(Junit xml, String name, Difference.Kind kind, long alone) {
    List<String> shown = new ArrayList<>(lines.getOrDefault(kind, List.of()));
    long more = counts.getOrDefault(kind, 0L) - shown.size();
    if (more > 0) {
      shown.add("... and " + more + " more; --all lists them on standard output.");
    }
    if (shown.isEmpty()) {
      xml.passed(GROUP, name, alone == 0 ? "" : alone + " ignored by --common.");
    } else {
      xml.failed(GROUP, name, name, shown);
    }
  }
}
