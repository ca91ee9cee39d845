package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.FamilyChoice;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads two streams side by side, and holds only the subframes that wait for their match. */
final class SubframeDiff {
  /** Beyond this, the subframes that have waited longest count as having no match. */
  private static final int MOST_WAITING = 100_000;

  private static final Set<String> TIMING =
      Set.of(
          "towCount",
          "sow",
          "subframeId",
          "week",
          "tow",
          "wordType",
          "string",
          "tkHour",
          "tkMinute",
          "tkHalf",
          "nt",
          "toi",
          "itow");

  private final Run run;
  private final Differences differences;
  private final boolean rinexFields;
  private final List<Side> sides;
  private final Map<Layout, List<Field>> carried = new HashMap<>();

  SubframeDiff(Run run, Differences differences, boolean rinexFields) {
    this.run = run;
    sides = List.of(new Side(0), new Side(1));
    this.differences = differences;
    this.rinexFields = rinexFields;
  }

  /** Returns what was compared: data sets, if a log holds only decoded ones. */
  Format.Content compare(Input a, Input b, Window window) {
    // A file of our own may hold any family, and then the other input is read for it too.
    ReadOptions options =
        Stream.of(a, b).anyMatch(input -> FamilyChoice.isOwn(input.format().toString()))
            ? run.options.withUnasked(any -> true)
            : run.options;
    BooleanSupplier stepA = a.steps(options, window.before(run.counted(sides.get(0))));
    BooleanSupplier stepB = b.steps(options, window.before(run.counted(sides.get(1))));
    boolean moreA = true;
    boolean moreB = true;
    while (moreA || moreB) {
      if (moreA && (!moreB || sides.get(0).reached <= sides.get(1).reached)) {
        moreA = stepA.getAsBoolean();
      } else {
        moreB = stepB.getAsBoolean();
      }
    }
    if (sides.stream().anyMatch(Side::isDecodedOnly)) {
      RecordDiff.dataSets(
          sides.get(0).records.dataSets, sides.get(1).records.dataSets, differences);
      return Format.Content.DATA_SETS;
    }
    sides.forEach(side -> side.giveUp(0));
    differences.reportBands();
    run.decodedLeftOut(run.dataSets, "which a comparison of subframes leaves out");
    return Format.Content.SUBFRAMES;
  }

  private void compare(TimedSubframe a, TimedSubframe b) {
    Subframe one = a.subframe();
    Subframe other = b.subframe();
    Map<String, String> sentences = new LinkedHashMap<>();
    boolean sameLayout = one.layout().equals(other.layout());
    // Where the header holds the data set, RINEX does not say which page goes with it.
    boolean anyPage =
        !sameLayout && rinexFields && SignalList.of(a).shapes().headerHoldsTheDataSet();
    List<Field> fields =
        anyPage
            ? carried(one.layout()).stream().filter(one.layout().header()::contains).toList()
            : !sameLayout
                ? one.layout().header()
                : rinexFields ? carried(one.layout()) : one.layout().fields();
    one.differences(other, fields)
        .forEach(
            field ->
                sentences.put(
                    field.key(), Differences.describe(field, one.raw(field), other.raw(field))));
    Differences.channels(Signals.of(a), Signals.of(b), sentences);
    if (!sameLayout && !anyPage) {
      sentences.put(
          "layout", "the layout is " + one.layout() + " in A and " + other.layout() + " in B");
    }
    if (one.isIntact() != other.isIntact()) {
      sentences.put(
          "damage",
          "damaged in "
              + (one.isIntact() ? "B: " : "A: ")
              + (one.isIntact() ? other : one).defects().get(0).message());
    } else if (sentences.isEmpty() && !one.isIntact() && !one.upright().equals(other.upright())) {
      sentences.put("damage", "damaged in both, in other check bits");
    }
    differences.pair(() -> Times.heading(a.satellite() == null ? b : a), sentences);
  }

  private List<Field> carried(Layout layout) {
    return carried.computeIfAbsent(
        layout,
        key ->
            Stream.concat(
                    Parameter.fieldsOf(layout).stream(),
                    layout.fields().stream().filter(field -> TIMING.contains(field.key())))
                .toList());
  }

  /** An unknown satellite or week matches any. */
  private static boolean match(TimedSubframe one, TimedSubframe other) {
    return one.subframe().family().equals(other.subframe().family())
        && one.millisecond() == other.millisecond()
        && Signals.of(one).band().equals(Signals.of(other).band())
        && (one.satellite() == null
            || other.satellite() == null
            || Objects.equals(one.satellite(), other.satellite()))
        && (one.week() == other.week()
            || one.week() == TimedSubframe.UNKNOWN
            || other.week() == TimedSubframe.UNKNOWN);
  }

  private final class Side implements Sink {
    private final int number;
    private final Map<Integer, List<TimedSubframe>> bySecond = new LinkedHashMap<>();
    private final Collector records = new Collector(false);
    private final Sink assembler = new Assembler(run.classes, records);
    private boolean heard;
    private int waiting;
    private long reached;

    Side(int number) {
      this.number = number;
    }

    @Override
    public void subframe(TimedSubframe timed) {
      Subframe subframe = timed.subframe();
      reached = (long) timed.week() * GpsTime.SECONDS_PER_WEEK + timed.secondOfWeek();
      heard = true;
      differences.holds(number, Signals.of(timed));
      Side other = sides.get(1 - number);
      if (!other.heard) {
        assembler.subframe(timed);
      }
      if (rinexFields
          && subframe.isPage()
          && SignalList.of(timed).shapes().of(subframe).parameters().isEmpty()) {
        return;
      }
      TimedSubframe partner = other.take(timed);
      if (partner != null) {
        compare(number == 0 ? timed : partner, number == 0 ? partner : timed);
      } else {
        bySecond.computeIfAbsent(timed.secondOfWeek(), second -> new ArrayList<>(4)).add(timed);
        waiting++;
        giveUp(MOST_WAITING);
      }
    }

    @Override
    public void dataSet(DataSet dataSet) {
      if (!heard || !sides.get(1 - number).heard) {
        assembler.dataSet(dataSet);
      }
    }

    boolean isDecodedOnly() {
      return !heard && !records.dataSets.isEmpty();
    }

    /** A record that cannot be read has no match. */
    @Override
    public void finding(Finding finding) {
      if (finding.code() == Code.RECORD_DAMAGED) {
        differences.only(number, finding.message());
      } else if (finding.severity() != Severity.NOTICE) {
        run.warning((number == 0 ? "A: " : "B: ") + finding);
      }
    }

    private @Nullable TimedSubframe take(TimedSubframe wanted) {
      List<TimedSubframe> candidates = bySecond.getOrDefault(wanted.secondOfWeek(), List.of());
      for (int i = 0; i < candidates.size(); i++) {
        if (match(candidates.get(i), wanted)) {
          waiting--;
          if (candidates.size() == 1) {
            bySecond.remove(wanted.secondOfWeek());
          }
          return candidates.remove(i);
        }
      }
      return null;
    }

    private void giveUp(int most) {
      while (waiting > most) {
        List<TimedSubframe> oldest =
            requireNonNull(bySecond.remove(bySecond.keySet().iterator().next()));
        if (!sides.get(1 - number).isDecodedOnly()) {
          oldest.forEach(
              timed -> differences.only(number, Signals.of(timed), () -> Times.heading(timed)));
        }
        waiting -= oldest.size();
      }
    }
  }
}
