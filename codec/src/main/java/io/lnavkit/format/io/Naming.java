package io.lnavkit.format.io;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names the sender of subframes for which a receiver knew only the frequency channel. They wait for
 * one on that channel that holds its sender's number.
 */
final class Naming extends ForwardingSink {
  /** After so long a silence, another satellite may have the channel. */
  private static final int LONGEST_GAP_SECONDS = 600;

  private static final int MOST_HELD = 1024;

  private static final class Channel {
    final List<TimedSubframe> held = new ArrayList<>();
    @Nullable Satellite sender;
    @Nullable GpsTime last;
  }

  private final Map<Signal, Channel> channels = new LinkedHashMap<>();
  private final Runnable skip;

  /** The first argument is run for each subframe whose sender stays unknown. */
  Naming(Runnable skip, Sink next) {
    super(next);
    this.skip = skip;
  }

  /** Says that subframes of this signal may come without their sender. */
  void expect(Signal signal) {
    channels.computeIfAbsent(signal, key -> new Channel());
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Channel channel =
        timed.satellite() != null || channels.isEmpty() ? null : channels.get(Signals.of(timed));
    if (channel == null) {
      next.subframe(timed);
      return;
    }
    GpsTime start = timed.start();
    if (channel.held.size() >= MOST_HELD
        || (start != null
            && channel.last != null
            && Math.abs(start.secondsSince(channel.last)) > LONGEST_GAP_SECONDS)) {
      forget(channel);
    }
    channel.last = start;
    channel.held.add(timed);
    Subframe subframe = timed.subframe();
    Satellite sender =
        subframe
            .layout()
            .find("prn")
            .filter(field -> subframe.isIntact())
            .flatMap(field -> Satellite.find(Signals.of(timed).system(), (int) subframe.raw(field)))
            .orElse(channel.sender);
    channel.sender = sender;
    if (sender != null) {
      channel.held.forEach(each -> next.subframe(each.with(sender)));
      channel.held.clear();
    }
  }

  private void forget(Channel channel) {
    channel.held.forEach(each -> skip.run());
    channel.held.clear();
    channel.sender = null;
  }

  @Override
  public void boundary() {
    channels.values().forEach(this::forget);
    next.boundary();
  }
}
