package io.lnavkit.broadcast.receive;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.ByChannel;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.message.spi.WithoutAlmanacs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The work of an {@link io.lnavkit.broadcast.Assembler}: it gives a sink the data sets and the
 * system data that subframes hold.
 */
public final class Assembly {
  private final ByChannel<Channel> channels = new ByChannel<>(Channel::new);
  private final Map<List<Object>, Function<Signal, Signal.PageReader>> readers = new HashMap<>();
  private final OrbitClasses classes;
  private final Sink next;
  private final Consumer<SystemData> found;

  /** One signal of one satellite. */
  public final class Channel {
    private final Satellite satellite;
    private final Parts parts;
    private final int band;

    private final SignalSpec first;
    private final Signal.PageReader pages;

    /** Stands in for the parts, in a family that it suits. */
    private final @Nullable WholePages whole;

    /** The last data set that came decoded. A log can hold one both so and as subframes. */
    private @Nullable DataSet decoded;

    /** The last one that any of the family's signals gave, in the channel of the first. */
    private @Nullable DataSet passed;

    /** What the satellite's pages last said of its own health, and when. */
    private Map.@Nullable Entry<String, Long> flag;

    private GpsTime flagged = new GpsTime(0);

    private Channel(Satellite satellite, SignalSpec signal) {
      this.satellite = satellite;
      first = SignalList.firstBand(signal);
      band = signal.message().bands().indexOf(signal.band());
      parts =
          signal.joining().acrossBands() && !signal.equals(first)
              ? channels.get(satellite, first).parts
              : new Parts(satellite, first);
      whole =
          signal.shapes().headerHoldsTheDataSet()
              ? new WholePages(satellite, signal, this::pass)
              : null;
      pages =
          readers
              .computeIfAbsent(
                  List.of(signal.system(), signal.familyName()),
                  key -> signal.pages().readers(classes, !(next instanceof WithoutAlmanacs)))
              .apply(signal);
    }

    /**
     * Takes an intact subframe whose week and second are known.
     *
     * @param repeat whether it is known to hold the same data as the last of its part
     */
    public void take(TimedSubframe timed, boolean repeat) {
      Subframe subframe = timed.subframe();
      int part = first.shapes().part(subframe);
      pages.read(subframe, new GpsTime(Times.second(timed)), found);
      if (whole != null) {
        whole.take(timed);
        return;
      }
      DataSet dataSet =
          part < 0 ? null : parts.add(part, band, subframe, Times.start(timed), repeat);
      if (dataSet != null) {
        channels.get(satellite, first).pass(dataSet);
      } else if (part < 0) {
        Map.Entry<String, Long> heard =
            first.health().further().heard(satellite, subframe).orElse(null);
        if (heard != null) {
          channels.get(satellite, first).flag(heard, new GpsTime(Times.second(timed)));
        }
      }
    }

    /** The data set is passed on again if the flag changes whether it may be used. */
    private void flag(Map.Entry<String, Long> heard, GpsTime time) {
      flag = heard;
      flagged = time;
      DataSet before = passed;
      if (before != null
          && !before.remark(heard.getKey()).equals(Optional.of(heard.getValue()))
          && parts.holds(before)
          && time.isBefore(before.validUntil())) {
        DataSet after = withFlag(before.transmittedAt(time));
        if (after.isHealthy() != before.isHealthy()) {
          passed = after;
          next.dataSet(after);
        }
      }
    }

    private DataSet withFlag(DataSet dataSet) {
      return flag == null
              || Math.abs(dataSet.transmitted().secondsSince(flagged)) > dataSet.fitSeconds()
          ? dataSet
          : dataSet.edit().remark(flag.getKey(), flag.getValue()).build();
    }

    private void pass(DataSet assembled) {
      DataSet dataSet = withFlag(assembled);
      if ((decoded == null || !decoded.hasSameParameters(dataSet))
          && (passed == null || !passed.hasSameParameters(dataSet))) {
        next.dataSet(dataSet);
      }
      passed = dataSet;
    }
  }

  public Assembly(OrbitClasses classes, Sink next) {
    this.classes = classes;
    this.next = next;
    this.found = next::systemData;
  }

  public Channel channel(Satellite satellite, TimedSubframe timed) {
    return channels.get(satellite, timed, Signals::of);
  }

  public Channel channel(Satellite satellite, Signal signal) {
    return channels.get(satellite, signal);
  }

  /** Takes a data set that came decoded, and passes it on unless the subframes have given it. */
  public void decoded(DataSet dataSet) {
    Channel channel = channels.get(dataSet.satellite(), dataSet.signal());
    if (!channel.parts.holds(dataSet)) {
      channel.decoded = dataSet;
      next.dataSet(dataSet);
    }
  }

  /** Passes on the data sets that wait for a page, as far as they are known. */
  public void flush() {
    for (Channel channel : channels.values()) {
      if (channel.whole != null) {
        channel.whole.flush();
      }
    }
  }

  /** Nothing that follows continues what came before. */
  public void boundary() {
    for (Channel channel : channels.values()) {
      channel.parts.clear();
      channel.decoded = null;
      channel.flag = null;
    }
  }
}
