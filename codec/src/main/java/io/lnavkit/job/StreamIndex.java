package io.lnavkit.job;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.csv.Csv;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Notes when each stream of symbols starts and how long it is, which the stream itself cannot tell.
 */
final class StreamIndex extends ForwardingSink {
  private static final class Entry {
    final TimedSubframe first;
    long symbols;

    Entry(TimedSubframe first) {
      this.first = first;
    }
  }

  private final Map<Satellite, Entry> streams = new TreeMap<>();

  StreamIndex(Sink next) {
    super(next);
  }

  @Override
  public void subframe(TimedSubframe timed) {
    count(timed, 0);
    next.subframe(timed);
  }

  @Override
  public void slipped(TimedSubframe timed, int bit, int count) {
    count(timed, count);
    next.slipped(timed, bit, count);
  }

  private void count(TimedSubframe timed, int inserted) {
    if (timed.satellite() != null && timed.start() != null) {
      streams.computeIfAbsent(timed.satellite(), key -> new Entry(timed)).symbols +=
          symbols(timed, inserted);
    }
  }

  private static int symbols(TimedSubframe timed, int inserted) {
    return (timed.subframe().family().transmittedBits() + inserted)
        * (SignalList.of(timed).coding().convolved() ? 2 : 1);
  }

  private static String firstTime(TimedSubframe first) {
    return first.start() + (first.millisecond() == 0 ? "" : "." + first.millisecond() / 100);
  }

  /** Names each stream that starts after this time, since it starts with a whole subframe. */
  void noteLate(GpsTime asked, Notes notes) {
    streams.forEach(
        (satellite, stream) -> {
          long late = Times.start(stream.first) - 1000 * asked.seconds();
          if (late > 0) {
            notes.note(
                "The stream of "
                    + satellite
                    + " starts with its first whole subframe at "
                    + firstTime(stream.first)
                    + ", "
                    + Decimals.significant(late / 1000.0, 9)
                    + " s after "
                    + asked
                    + ".");
          }
        });
  }

  /** Returns a table of the streams, each of which is in a file with this ending. */
  String csv(String ending) {
    StringBuilder table =
        new StringBuilder("file,sv,signal,first_time,symbols_per_second,symbols\n");
    streams.forEach(
        (satellite, stream) ->
            table.append(
                Csv.row(
                    List.of(
                        satellite + ending,
                        satellite.toString(),
                        Signals.of(stream.first).band(),
                        firstTime(stream.first),
                        Integer.toString(
                            1000
                                * symbols(stream.first, 0)
                                / stream.first.subframe().family().subframeMillis()),
                        Long.toString(stream.symbols)))));
    return table.toString();
  }
}
