package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.FamilyChoice;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.WithoutAlmanacs;
import io.lnavkit.verify.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a capture should hold, and which of it has been seen. */
final class Expected {
  private final Run run;
  private final Choice choice;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final List<DataSet> records = new ArrayList<>();

  /** The families of the references in our own formats, which hold just what was to be sent. */
  private final Set<String> ownFamilies = new HashSet<>();

  private final Set<String> allFamilies = new HashSet<>();
  private final ExpectedPages pages;
  private final Set<String> seen = new HashSet<>();
  private boolean foreign;
  private @Nullable TimedSubframe current;

  Expected(List<InputSource> sources, Choice choice, Run run) {
    this.run = run;
    this.choice = choice;
    List<SystemData> items = new ArrayList<>();
    ExpectedPages.Cover cover = ExpectedPages.Cover.ALL;
    for (InputSource source : sources) {
      try (Input input = run.open(source, null)) {
        cover = Collections.max(List.of(cover, read(input, items)));
      }
    }
    pages = new ExpectedPages(items, cover, run);
  }

  /** Adds one reference, and returns how much of the pages it holds. */
  private ExpectedPages.Cover read(Input input, List<SystemData> items) {
    input.require(Format.Content.DATA_SETS, Format.Content.SCENARIO, Format.Content.SUBFRAMES);
    boolean own = FamilyChoice.isOwn(input.format().toString());
    if (input.format() == Format.SCENARIO) {
      Scenario scenario = run.scenario(input).withSignals(run.families::heardFrom);
      scenarios.add(scenario);
      items.addAll(ExpectedPages.of(scenario));
      noteFamilies(
          scenario.satellites().stream()
              .flatMap(satellite -> Signals.ofEachFamily(satellite).stream())
              .filter(signal -> Reach.ALL.test(signal.familyName())),
          own);
      return ExpectedPages.Cover.ALL;
    }
    Contents contents = Contents.of(input, run.options.withUnasked(any -> true), run.classes);
    List<DataSet> read = contents.dataSets();
    records.addAll(read);
    items.addAll(contents.systemData());
    noteFamilies(read.stream().map(DataSet::signal), own);
    LongSummaryStatistics toes =
        read.stream().mapToLong(record -> record.toe().seconds()).summaryStatistics();
    return own
        ? ExpectedPages.Cover.ALL
        : toes.getMax() - toes.getMin() < 6 * 3600
            ? ExpectedPages.Cover.SOME
            : ExpectedPages.Cover.SOME_OF_A_DAY;
  }

  private void noteFamilies(Stream<Signal> signals, boolean own) {
    List<String> names = signals.map(Signal::familyName).distinct().toList();
    names.stream().filter(name -> own || Reach.ALL.test(name)).forEach(allFamilies::add);
    if (own) {
      ownFamilies.addAll(names);
    } else {
      foreign = true;
    }
  }

  /**
   * Returns the families that a capture is read in unasked. A navigation file has the whole sky, so
   * it says what a capture should hold only if all of it is required.
   */
  Predicate<String> families(boolean requireAll) {
    return requireAll || !foreign ? allFamilies::contains : Reach.FIRST.or(ownFamilies::contains);
  }

  Reference reference() {
    Reference all = Reference.of(records);
    Set<Signal> held = records.stream().map(DataSet::signal).collect(Collectors.toSet());
    return new Reference() {
      @Override
      public List<DataSet> around(Satellite satellite, GpsTime time) {
        if (scenarios.isEmpty()) {
          return all.around(satellite, time);
        }
        List<DataSet> found = new ArrayList<>(all.around(satellite, time));
        scenariosAt(satellite, time)
            .forEach(scenario -> found.addAll(scenario.dataSets(satellite, time, run)));
        return found;
      }

      /**
       * A file may have no place for a satellite's second message, as RINEX 3 has none for CNAV.
       */
      @Override
      public boolean covers(Signal signal) {
        SignalSpec spec = SignalSpec.of(signal);
        if (spec.message().usual()
            || !scenarios.isEmpty()
            || held.stream().anyMatch(spec::hasDataSetsOf)) {
          return true;
        }
        run.families.leftOut(
            signal,
            "against the reference, which has no record of it. RINEX before version 4 cannot hold"
                + " one.");
        return false;
      }
    };
  }

  /** A scenario runs on beyond its span, but yields to one whose span holds the time. */
  private List<Scenario> scenariosAt(Satellite satellite, GpsTime time) {
    if (scenarios.size() == 1) {
      return scenarios;
    }
    List<Scenario> due =
        scenarios.stream()
            .filter(
                scenario ->
                    !time.isBefore(scenario.window().from())
                        && time.isBefore(scenario.window().until())
                        && scenario.satellites().contains(satellite))
            .toList();
    return due.isEmpty() ? scenarios : due;
  }

  /**
   * A record counts as seen by its toe and issue; whether its values agree is the verifier's to
   * say.
   */
  private static String key(DataSet dataSet) {
    return dataSet + issue(dataSet);
  }

  private static String issue(DataSet dataSet) {
    return dataSet.field(Parameter.IODC).isPresent()
        ? " and IODC " + dataSet.raw(Parameter.IODC)
        : "";
  }

  /**
   * Passes the stream on, ticks off each data set that its subframes hold, and compares its pages.
   */
  Sink ticking(Sink sink) {
    Sink assembler = new Assembler(run.classes, new Heard());
    return new ForwardingSink(sink) {
      @Override
      public void subframe(TimedSubframe timed) {
        current = timed;
        pages.sent(timed.subframe());
        assembler.subframe(timed);
        next.subframe(timed);
      }

      @Override
      public void boundary() {
        assembler.boundary();
        next.boundary();
      }
    };
  }

  private final class Heard implements Sink, WithoutAlmanacs {
    @Override
    public void dataSet(DataSet dataSet) {
      seen.add(key(dataSet));
    }

    @Override
    public void systemData(SystemData item) {
      pages.heard(item, requireNonNull(current));
    }
  }

  void reportPages(Consumer<Finding> findings) {
    pages.end(findings);
  }

  List<Finding> missing(Window window) {
    Optional<Schedule.Span> span = window.span();
    List<DataSet> due = new ArrayList<>(span.map(given -> onAir(records, given)).orElse(records));
    for (Scenario scenario : scenarios) {
      Schedule.Span whole = scenario.window();
      Schedule.Span both =
          span.map(
                  given ->
                      new Schedule.Span(
                          Collections.max(List.of(given.from(), whole.from())),
                          Collections.min(List.of(given.until(), whole.until()))))
              .orElse(whole);
      due.addAll(onAir(scenario.dataSets(whole, run), both));
    }
    return due.stream()
        .filter(
            record ->
                ownFamilies.contains(record.signal().familyName())
                    || run.families.isCompared(record.signal().familyName()))
        .filter(record -> choice.wants(record.satellite()) && seen.add(key(record)))
        .map(
            record ->
                new Finding(
                        Code.REFERENCE_NOT_SENT,
                        "The reference's record with toe "
                            + record.toe()
                            + issue(record)
                            + " never appears whole.")
                    .at(
                        record.satellite(),
                        record.transmitted().week(),
                        record.transmitted().secondOfWeek()))
        .toList();
  }

  private static List<DataSet> onAir(List<DataSet> dataSets, Schedule.Span span) {
    return Schedule.of(dataSets, message -> {}).layers().stream()
        .flatMap(
            layer ->
                layer.satellites().stream()
                    .flatMap(satellite -> layer.dataSets(satellite).stream())
                    .filter(record -> hasAFrame(record, layer, span)))
        .toList();
  }

  private static boolean hasAFrame(DataSet record, Schedule schedule, Schedule.Span span) {
    GpsTime frame =
        Collections.max(
            List.of(
                record.firstFrame(),
                SignalSpec.of(record.signal()).frames().nextStart(span.from())));
    return !span.until().isBefore(frame.plus(record.signal().family().frameSeconds()))
        && schedule.onAir(record.satellite(), frame).filter(record::equals).isPresent();
  }
}
