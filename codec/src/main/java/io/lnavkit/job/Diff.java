package io.lnavkit.job;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.format.io.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares two inputs of any formats field by field, as {@code lnavkit diff} does. Subframes are
 * matched by satellite and time. If either input holds none, data sets are matched by satellite and
 * toe, or almanacs by satellite.
 *
 * <pre>{@code
 * DiffReport report = Diff.of(Path.of("log.ubx"), Path.of("brdc0010.22n")).common().run();
 * System.out.println(report);
 * }</pre>
 */
public final class Diff extends Job<Diff> {
  private static final int MOST_DIFFERENCES = 2_000_000;

  private boolean rinexFields;
  private boolean common;

  private Diff(InputSource a, InputSource b) {
    super(List.of(a, b));
  }

  public static Diff of(Path a, Path b) {
    return of(InputSource.of(a), InputSource.of(b));
  }

  public static Diff of(InputSource a, InputSource b) {
    return new Diff(a, b);
  }

  /** Ignores what a RINEX record cannot carry: TLM, flags, reserved bits, AODO and all pages. */
  public Diff rinexFields() {
    return with(() -> rinexFields = true);
  }

  /** What only one input has is counted, but is no difference. */
  public Diff common() {
    return with(() -> common = true);
  }

  /** The report holds every difference. */
  public DiffReport run() {
    List<Difference> kept = new ArrayList<>();
    return run(
        difference -> {
          kept.add(difference);
          Limits.check(kept.size(), MOST_DIFFERENCES, "differences to hold in memory");
        },
        kept);
  }

  /**
   * For inputs of any length: each difference goes to the consumer, and the report holds only the
   * counts.
   */
  public DiffReport run(Consumer<Difference> differences) {
    return run(differences, null);
  }

  private DiffReport run(Consumer<Difference> consumer, @Nullable List<Difference> kept) {
    try (Run run = new Run(this, Reach.ALL);
        Input a = run.open(inputs.get(0));
        Input b = run.open(inputs.get(1))) {
      Differences differences =
          new Differences(consumer, common, run, List.of(a.format(), b.format()));
      Window window = new Window(this);
      Format.Content content = compare(a, b, run, window, differences);
      if (rinexFields && content != Format.Content.SUBFRAMES) {
        run.warning("--rinex-fields has no effect on " + content + ".");
      }
      if (!window.isOpen() && content == Format.Content.ALMANACS) {
        run.warning("--start and --duration have no effect on a file of almanacs.");
      }
      window.report(run);
      run.finish();
      return new DiffReport(run, run.unchecked(), differences, content, kept);
    }
  }

  private Format.Content compare(
      Input a, Input b, Run run, Window window, Differences differences) {
    Set<Format.Content> contents = EnumSet.of(a.format().content(), b.format().content());
    if (contents.equals(Set.of(Format.Content.SUBFRAMES))) {
      return new SubframeDiff(run, differences, rinexFields).compare(a, b, window);
    }
    // A capture goes first, since the span starts with it unless a start is given.
    boolean turned = b.format().content() == Format.Content.SUBFRAMES;
    Collector first = contents(turned ? b : a, run, window);
    Collector second = contents(turned ? a : b, run, window);
    Collector ofA = turned ? second : first;
    Collector ofB = turned ? first : second;
    if (contents.contains(Format.Content.ALMANACS)) {
      RecordDiff.almanacs(ofA.systemData, ofB.systemData, differences);
      return Format.Content.ALMANACS;
    }
    RecordDiff.dataSets(ofA.dataSets, ofB.dataSets, differences);
    // A log has the values of its own minutes, and a navigation file may have those of another
    // hour.
    RecordDiff.pages(
        ofA,
        ofB,
        contents.contains(Format.Content.SUBFRAMES)
            ? (kind, sentences) ->
                run.families.leftOut(
                    kind
                        + ", which may be of different times: "
                        + sentences.values().iterator().next()
                        + ".")
            : (kind, sentences) -> differences.unequal(() -> kind, sentences),
        kind -> run.families.leftOut(kind + ", which one input has as zeros alone."));
    return Format.Content.DATA_SETS;
  }

  private Collector contents(Input input, Run run, Window window) {
    Collector collector = new Collector(false);
    if (input.format() == Format.SCENARIO) {
      Scenario scenario = run.scenario(input).withSignals(run.families::heardFrom);
      window
          .select(
              scenario.dataSets(scenario.window(), run).stream()
                  .filter(dataSet -> choice.wants(dataSet.satellite()))
                  .toList())
          .forEach(run.counted(collector)::dataSet);
      ExpectedPages.of(scenario).forEach(collector::systemData);
    } else {
      Damage damage = new Damage(run, run.counted(Collector.assembling(run, collector)));
      input.read(run.options.withUnasked(run.families::isCompared), window.before(damage));
      damage.report();
    }
    return collector;
  }
}
