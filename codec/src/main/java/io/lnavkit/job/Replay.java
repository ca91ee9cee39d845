package io.lnavkit.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.UraRewriter;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the captured subframes of a span, so that they go out in place of generated ones, with
 * every bit as it was.
 */
final class Replay extends ForwardingSink {
  private static final int MOST_SUBFRAMES = 250_000;

  private static final GpsTime ANY_TIME = GpsTime.of(2000, 0);

  private final NavigableSet<TimedSubframe> kept =
      new TreeSet<>(
          Comparator.comparingInt(TimedSubframe::week)
              .thenComparingInt(TimedSubframe::secondOfWeek)
              .thenComparingInt(TimedSubframe::millisecond)
              .thenComparing(timed -> requireNonNull(timed.satellite()))
              .thenComparing(timed -> Signals.of(timed).band()));
  private final Map<Satellite, Set<SignalSpec>> heard = new HashMap<>();
  private final @Nullable Duration duration;
  private final boolean withPages;
  private @Nullable GpsTime from;
  private @Nullable GpsTime last;

  /** Without a start or a duration, the span starts or ends with the capture. */
  Replay(@Nullable GpsTime start, @Nullable Duration duration, boolean withPages, Sink next) {
    super(next);
    this.from = start;
    this.duration = duration;
    this.withPages = withPages;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    GpsTime start = timed.start();
    Subframe subframe = timed.subframe();
    if (start == null
        || timed.satellite() == null
        || !subframe.isIntact()
        || timed.has(TimedSubframe.Mark.STORED)) {
      return;
    }
    heard.computeIfAbsent(timed.satellite(), key -> new HashSet<>()).add(SignalList.of(timed));
    from = from == null ? start : from;
    last = last == null || last.isBefore(start) ? start : last;
    if (window().orElseThrow().contains(start) && (withPages || !subframe.isPage())) {
      kept.add(timed.with(SignalList.of(timed).pages().asSent(timed)));
      Limits.check(kept.size(), MOST_SUBFRAMES, "captured subframes in the span");
    }
  }

  /**
   * Whether the family has its accuracy and clock in other messages than those of the data set too.
   */
  static boolean repeatsItsDataSet(TimedSubframe timed) {
    return SignalList.of(timed).shapes().pagesRepeatTheDataSet();
  }

  /** Returns the signals on which the capture has this data set's message, or else its own. */
  List<Signal> bands(DataSet dataSet) {
    Set<SignalSpec> own = heard.getOrDefault(dataSet.satellite(), Set.of());
    List<Signal> bands =
        SignalList.all().stream()
            .filter(signal -> own.contains(signal) && signal.hasDataSetsOf(dataSet.signal()))
            .<Signal>map(
                signal -> signal.band().equals(dataSet.signal().band()) ? dataSet.signal() : signal)
            .distinct()
            .toList();
    return bands.isEmpty() ? List.of(dataSet.signal()) : bands;
  }

  /** Leaves out the subframes that a change of the data has outdated. */
  void drop(Predicate<TimedSubframe> outdated) {
    kept.removeIf(outdated);
  }

  /** The span, if there was a capture. */
  Optional<Schedule.Span> window() {
    return from == null || last == null
        ? Optional.empty()
        : Optional.of(
            new Schedule.Span(
                from, duration == null ? last.plus(1) : from.plus(duration.toSeconds())));
  }

  /**
   * Lets the source send, and merges the two streams in the order of time. Returns how many gaps
   * stay open because what the source has does not go with the capture around them.
   */
  long overlay(Schedule schedule, Sink generated, Sink captured, Consumer<Sink> source) {
    Gaps gaps = new Gaps(schedule, new TreeSet<>(kept), source);
    long[] open = {0};
    boolean alone = kept.isEmpty();
    source.accept(
        new Sink() {
          @Override
          public void subframe(TimedSubframe timed) {
            boolean replaced = kept.contains(timed);
            while (!kept.isEmpty() && kept.floor(timed) != null) {
              captured.subframe(requireNonNull(kept.pollFirst()));
            }
            if (alone || (!replaced && gaps.admits(timed))) {
              generated.subframe(timed);
            } else if (!replaced) {
              open[0]++;
            }
          }
        });
    kept.forEach(captured::subframe);
    return open[0];
  }

  /** Gives captured subframes the chosen index. The schedule, if there is one, has it already. */
  static Sink withUra(UraSettings settings, @Nullable Schedule schedule, Notes notes, Sink next) {
    Map<List<Object>, DataSet> known = new HashMap<>();
    Sink rewriter =
        UraRewriter.onOwnScale(
            timed -> {
              SignalSpec signal = SignalList.of(timed);
              Satellite satellite = timed.satellite();
              GpsTime start = timed.start();
              if (settings.hasSigmas() && (repeatsItsDataSet(timed) || satellite == null)) {
                throw new BadInputException(
                    satellite != null
                        ? "The accuracy of CNAV is computed for whole data sets. Add --each-record,"
                            + " --start or --duration."
                        : "The input does not name its satellite, which the sigmas need. Name it"
                            + " with --sv.");
              }
              if (satellite == null && !settings.missingFrom(List.of()).isEmpty()) {
                throw new BadInputException(
                    "The input does not name its satellite, which --ura-index needs. Name it with"
                        + " --sv.");
              }
              if (satellite != null && !settings.of(satellite).choosesIndex()) {
                return (int)
                    timed
                        .subframe()
                        .raw(requireNonNull(signal.shapes().of(timed.subframe()).accuracy()));
              }
              Satellite sender = requireNonNullElse(satellite, new Satellite(signal.system(), 1));
              DataSet onAir =
                  schedule == null || start == null || !settings.hasSigmas()
                      ? null
                      : schedule
                          .onAir(sender, start)
                          .filter(own -> signal.hasDataSetsOf(own.signal()))
                          .orElse(null);
              DataSet chosen =
                  onAir != null
                      ? onAir
                      : known.computeIfAbsent(
                          List.of(sender, signal),
                          key ->
                              settings.apply(
                                  DataSet.builder(signal, sender, ANY_TIME).build(), null, notes));
              return chosen.accuracy().indices().get(0);
            },
            next);
    return !settings.choosesIndex()
        ? next
        : new ForwardingSink(rewriter) {
          @Override
          public void subframe(TimedSubframe timed) {
            Optional<Subframe> other =
                timed.subframe().isIntact()
                        && (timed.satellite() == null
                            || settings.of(timed.satellite()).choosesIndex())
                    ? SignalList.of(timed).pages().standIn(timed, true)
                    : Optional.empty();
            other.ifPresent(
                any ->
                    notes.note(
                        "The pages that are computed from the changed data sets are sent as spare"
                            + " ones."));
            this.next.subframe(other.map(timed::with).orElse(timed));
          }
        };
  }
}
