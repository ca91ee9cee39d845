package io.lnavkit.job;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.csv.Csv;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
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

  private final Map<String, Entry> streams = new TreeMap<>();
  private final boolean onAir;

  /**
   * The flag tells whether the streams are as on air, with the code that runs on between messages.
   */
  StreamIndex(boolean onAir, Sink next) {
    super(next);
    this.onAir = onAir;
  }

  /**
   * Returns the name of a subframe's stream: its satellite, and its band unless that is the usual
   * one.
   */
  static String name(TimedSubframe timed) {
    Satellite satellite = timed.satellite();
    if (satellite == null) {
      throw new BadInputException(
          "The input does not name its satellite, which a stream needs. Name it with --sv.");
    }
    Signal signal = Signals.of(timed);
    return satellite
        + (signal.band().equals(Signals.of(satellite).band())
                && SignalSpec.of(signal).message().usual()
            ? ""
            : "-" + signal.band());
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
      streams.computeIfAbsent(name(timed), key -> new Entry(timed)).symbols +=
          symbols(timed, inserted);
    }
  }

  private int symbols(TimedSubframe timed, int inserted) {
    return (timed.subframe().family().transmittedBits() + inserted)
        * (onAir && SignalList.of(timed).coding().convolved() ? 2 : 1);
  }

  private static String firstTime(TimedSubframe first) {
    return first.start() + (first.millisecond() == 0 ? "" : "." + first.millisecond() / 100);
  }

  /** Names each stream that starts after this time, since it starts with a whole subframe. */
  void noteLate(GpsTime asked, Notes notes) {
    streams.forEach(
        (name, stream) -> {
          long late = Times.start(stream.first) - 1000 * asked.seconds();
          if (late > 0) {
            notes.note(
                "The stream of "
                    + name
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
        (name, stream) ->
            table.append(
                Csv.row(
                    List.of(
                        name + ending,
                        String.valueOf(stream.first.satellite()),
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
