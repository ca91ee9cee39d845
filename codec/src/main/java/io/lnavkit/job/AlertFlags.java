package io.lnavkit.job;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Follows the alert flag of each satellite and family, which may change within a data set. */
final class AlertFlags {
  /** A flag is noted again after so long, since a later input may hold the time in between. */
  private static final int RENEWAL_SECONDS = 600;

  private record Sender(Satellite satellite, Family family) {}

  private final Map<Sender, NavigableMap<GpsTime, Boolean>> heard = new HashMap<>();
  private final Map<DataSet, Boolean> own = new HashMap<>();

  Sink before(Sink sink) {
    return new ForwardingSink(sink) {
      @Override
      public void subframe(TimedSubframe timed) {
        take(timed);
        next.subframe(timed);
      }
    };
  }

  private void take(TimedSubframe timed) {
    GpsTime time = timed.start();
    Satellite satellite = timed.satellite();
    if (time == null
        || satellite == null
        || !timed.subframe().isIntact()
        || timed.has(TimedSubframe.Mark.STORED)) {
      return;
    }
    NavigableMap<GpsTime, Boolean> flags = flags(satellite, timed.subframe().family());
    Map.Entry<GpsTime, Boolean> last = flags.floorEntry(time);
    boolean raised = isRaised(timed);
    if (last == null
        || last.getValue() != raised
        || time.secondsSince(last.getKey()) > RENEWAL_SECONDS) {
      flags.put(time, raised);
    }
  }

  private NavigableMap<GpsTime, Boolean> flags(Satellite satellite, Family family) {
    return heard.computeIfAbsent(new Sender(satellite, family), key -> new TreeMap<>());
  }

  private static boolean isRaised(TimedSubframe timed) {
    Field flag = SignalList.of(timed).shapes().of(timed.subframe()).alert();
    return flag != null && timed.subframe().raw(flag) == 1;
  }

  /** Returns the flag that was last heard by this time, or else that of the data set itself. */
  boolean isRaised(DataSet onAir, GpsTime time) {
    Map.Entry<GpsTime, Boolean> last =
        flags(onAir.satellite(), onAir.signal().family()).floorEntry(time);
    return last != null
        ? last.getValue()
        : own.computeIfAbsent(
            onAir, key -> key.subframes().stream().anyMatch(AlertFlags::isRaised));
  }
}
