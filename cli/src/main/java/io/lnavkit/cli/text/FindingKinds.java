package io.lnavkit.cli.text;

import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Findings by code, each with a count and a few examples, so that a long log gives a page. */
final class FindingKinds {
  private static final int EXAMPLES = 3;

  private static final class Kind {
    final List<Finding> examples = new ArrayList<>();
    final Set<Satellite> satellites = new TreeSet<>();
    final Set<String> fields = new TreeSet<>();
    long count;
  }

  private final Map<Finding, Kind> kinds = new TreeMap<>(FindingKinds::compare);

  /** Written out, since Java makes the classes of a chained comparator anew at each start. */
  private static int compare(Finding one, Finding other) {
    if (one.severity() != other.severity()) {
      return one.severity().compareTo(other.severity());
    }
    return one.code() != other.code()
        ? one.code().compareTo(other.code())
        : one.clause().compareTo(other.clause());
  }

  void add(Finding finding) {
    Kind kind = kinds.computeIfAbsent(finding, first -> new Kind());
    kind.count++;
    finding.satellite().ifPresent(kind.satellites::add);
    boolean newField = !finding.field().isEmpty() && kind.fields.add(finding.field());
    if (kind.examples.size()
        < (newField ? 4 * EXAMPLES : finding.severity() == Severity.NOTICE ? 1 : EXAMPLES)) {
      kind.examples.add(finding);
    }
  }

  /** A paragraph for each kind whose first finding passes the filter, the gravest first. */
  String text(Predicate<Finding> wanted) {
    StringBuilder text = new StringBuilder();
    kinds.forEach((first, kind) -> text.append(wanted.test(first) ? paragraph(first, kind) : ""));
    return text.toString();
  }

  private static String paragraph(Finding first, Kind kind) {
    StringBuilder text =
        new StringBuilder(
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
    return text.toString();
  }

  static String list(Collection<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
