package io.lnavkit.job;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets through what lies in a job's span of time, and counts the rest. */
final class Window {
  private final @Nullable Duration duration;
  private @Nullable GpsTime from;
  private final boolean open;
  private long subframes;
  private long records;
  private long undated;

  Window(Job<?> job) {
    this(job.start, job.duration);
  }

  Window(@Nullable GpsTime start, @Nullable Duration duration) {
    from = start;
    this.duration = duration;
    open = from == null && duration == null;
  }

  /** Without a start, the first time that is asked for becomes the start. */
  boolean overlaps(GpsTime first, GpsTime until) {
    from = from == null ? first : from;
    return from.isBefore(until)
        && (duration == null || first.isBefore(from.plus(duration.toSeconds())));
  }

  /** The data sets that have been sent and are still valid at some time of the span. */
  List<DataSet> select(List<DataSet> dataSets) {
    if (open) {
      return dataSets;
    }
    if (from == null) {
      from =
          dataSets.stream().map(DataSet::transmitted).min(Comparator.naturalOrder()).orElse(null);
    }
    List<DataSet> chosen =
        dataSets.stream()
            .filter(dataSet -> overlaps(dataSet.transmitted(), dataSet.validUntil()))
            .toList();
    records += dataSets.size() - chosen.size();
    return chosen;
  }

  /** Subframes pass if they start in the span, and data sets as {@link #select} says. */
  Sink before(Sink sink) {
    return open
        ? sink
        : new ForwardingSink(sink) {
          private final Collector held = new Collector(false);

          @Override
          public void subframe(TimedSubframe timed) {
            GpsTime start = timed.start();
            if (start == null) {
              undated++;
            } else if (overlaps(start, start.plus(1))) {
              next.subframe(timed);
            } else {
              subframes++;
            }
          }

          @Override
          public void dataSet(DataSet dataSet) {
            held.dataSet(dataSet);
            if (from != null) {
              release();
            }
          }

          @Override
          public void finding(Finding finding) {
            if (finding.time().map(time -> overlaps(time, time.plus(1))).orElse(true)) {
              next.finding(finding);
            }
          }

          @Override
          public void boundary() {
            release();
            next.boundary();
          }

          private void release() {
            select(held.dataSets).forEach(next::dataSet);
            held.dataSets.clear();
          }
        };
  }

  /** Empty if the job has no span, or nothing has given it a start. */
  Optional<Schedule.Span> span() {
    return Optional.ofNullable(from)
        .map(
            first ->
                new Schedule.Span(
                    first,
                    first.plus(duration == null ? Integer.MAX_VALUE : duration.toSeconds())));
  }

  boolean isOpen() {
    return open;
  }

  /** For a message. */
  @Override
  public String toString() {
    return open ? "" : from == null ? " in the span" : " in the span from " + from;
  }

  void report(Notes notes) {
    if (subframes + records > 0) {
      notes.note(
          "Left out "
              + Stream.of(Decimals.count(subframes, "subframe"), Decimals.count(records, "record"))
                  .filter(text -> !text.startsWith("0 "))
                  .collect(Collectors.joining(" and "))
              + " outside the span of --start and --duration.");
    }
    if (undated > 0) {
      notes.warning(
          "Left out "
              + Decimals.count(undated, "subframe")
              + " without a week or a time, which --start and --duration cannot place.");
    }
  }
}
