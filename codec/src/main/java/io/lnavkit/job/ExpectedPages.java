package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Holds the ionosphere, the offset to UTC and the leap second of a capture against those of its
 * reference.
 *
 * <p>A scenario or a file of our own says all that was to be sent. Any other file holds one or a
 * few of the sets that real satellites send side by side, so it is enough that the capture has one
 * of them.
 */
final class ExpectedPages {
  /** How much of what was sent the reference holds. */
  enum Cover {
    ALL,
    /** Some sets of the capture's own time. */
    SOME,
    /** Some sets of a whole day, in which they change. A mismatch is then only a warning. */
    SOME_OF_A_DAY
  }

  private final List<SystemData> reference;
  private final Cover cover;
  private final Run run;
  private final Set<String> confirmed = new HashSet<>();
  private final Set<String> absent = new TreeSet<>();
  private final Map<String, List<Finding>> mismatches = new TreeMap<>();

  /** The kinds that were sent with a value other than zero. */
  private final Set<String> filled = new HashSet<>();

  /** Whether the capture has more than the messages of single records. */
  private boolean broadcast;

  ExpectedPages(List<SystemData> reference, Cover cover, Run run) {
    this.reference = reference.stream().filter(item -> !(item instanceof Almanac)).toList();
    this.cover = cover;
    this.run = run;
  }

  /**
   * Returns what a scenario's satellites send, with the zeros and the real leap second that stand
   * for what it leaves out.
   */
  static List<SystemData> of(Scenario scenario) {
    GpsTime start = scenario.window().from();
    List<Double> zeros = List.of(0.0, 0.0, 0.0, 0.0);
    Map<String, SystemData> byKind = new LinkedHashMap<>();
    Stream<SystemData> defaults =
        scenario.satellites().stream()
            .map(Satellite::system)
            .distinct()
            .flatMap(
                system ->
                    Stream.of(
                        new Ionosphere(system, false, start, zeros, zeros),
                        new NeQuick(system, start, 0, 0, 0, 0),
                        new UtcOffset(system, start, start, 0, 0, 0),
                        new LeapNotice(
                            system, LeapSecond.announcedOn(start.date().toLocalDate()))));
    // The wide-area model stands in for a regional one.
    Stream.concat(
            scenario.systemData().stream(),
            Stream.concat(scenario.systemData().stream(), defaults)
                .flatMap(
                    item ->
                        item instanceof Ionosphere model
                            ? Stream.of(
                                item,
                                new Ionosphere(
                                    item.system(), true, start, model.alpha(), model.beta()))
                            : Stream.of(item)))
        .forEach(
            item ->
                PageValues.of(item, start)
                    .ifPresent(values -> byKind.putIfAbsent(values.kind(), item)));
    return List.copyOf(byKind.values());
  }

  /**
   * Takes each subframe. The only pages that go with a record are I/NAV's UTC and one in subframe 1
   * of D2.
   */
  void sent(Subframe subframe) {
    broadcast =
        broadcast
            || (subframe.isPage() && subframe.id() != 1 && subframe.layout().find("a0").isEmpty());
  }

  /** Takes what a dated subframe of the capture has been found to hold. */
  void heard(SystemData item, TimedSubframe page) {
    GpsTime time = requireNonNull(page.start());
    PageValues sent = PageValues.of(item, time).orElse(null);
    if (sent == null) {
      return;
    }
    if (!sent.isBlank()) {
      filled.add(sent.kind());
    }
    Layout layout = page.subframe().layout();
    // GLONASS has tau-c in the place of a0, and no rate.
    ToDoubleFunction<String> step =
        key ->
            layout
                .find(key)
                .or(() -> layout.find("tauC").filter(field -> key.equals("a0")))
                .map(field -> cover == Cover.ALL ? field.stepSize() : PageValues.coarsestStep(key))
                .orElse(1.0);
    PageValues closest =
        reference.stream()
            .flatMap(other -> PageValues.of(other, time).stream())
            .filter(
                other ->
                    other.kind().equals(sent.kind())
                        && (cover == Cover.ALL
                            || !sent.isAnotherEstimate(other)
                            || sent.differences(other, step).isEmpty()))
            .min(Comparator.comparingInt(other -> sent.differences(other, step).size()))
            .orElse(null);
    if (closest == null) {
      absent.add(sent.kind());
    } else if (sent.differences(closest, step).isEmpty()) {
      confirmed.add(sent.kind());
    } else {
      List<Finding> own = mismatches.computeIfAbsent(sent.kind(), kind -> new ArrayList<>());
      sent.differences(closest, step).forEach(key -> own.add(mismatch(page, key, sent, closest)));
    }
  }

  private Finding mismatch(TimedSubframe page, String key, PageValues sent, PageValues expected) {
    String message =
        "In "
            + sent.kind()
            + ", "
            + key
            + " is "
            + sent.text(key)
            + ", but the reference has "
            + expected.text(key)
            + (cover == Cover.SOME_OF_A_DAY ? ". It may be of another time of day." : ".");
    Finding finding =
        page.place(
            new Finding(Code.REFERENCE_MISMATCH, message)
                .in(0, page.subframe().layout().find(key).map(Field::bits).orElse(""), key));
    return cover == Cover.SOME_OF_A_DAY
        ? finding.under(finding.clause(), Severity.WARNING)
        : finding;
  }

  /** Reports the mismatches, and says what was not compared. */
  void end(Consumer<Finding> findings) {
    mismatches.forEach(
        (kind, own) -> {
          if (!broadcast && !filled.contains(kind)) {
            run.families.leftOut(
                kind + ", which single records do not carry and so is sent as zero.");
          } else if (cover == Cover.ALL || !confirmed.contains(kind)) {
            own.forEach(findings);
          } else {
            run.families.leftOut(
                "further values of " + kind + ", beside those that the reference has.");
          }
        });
    absent.removeAll(confirmed);
    run.note(
        "--against compares the data sets, the ionosphere, the offset to UTC and the leap second"
            + (absent.isEmpty()
                ? ""
                : ", but for " + String.join(", ", absent) + ", which the reference lacks")
            + ". `lnavkit diff` compares almanacs and all other bits too.");
  }
}
