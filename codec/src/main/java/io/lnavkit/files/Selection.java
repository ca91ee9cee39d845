package io.lnavkit.files;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lets through what concerns some satellites. If there is only one, what has no satellite is taken
 * to be its.
 */
final class Selection extends ForwardingSink {
  private final ReadOptions options;
  private final Set<GnssSystem> systems;
  private final @Nullable Satellite only;

  private final boolean sending;

  Selection(ReadOptions options, Sink next) {
    super(next);
    sending = options.sending();
    this.options = options;
    Set<Satellite> satellites = options.satellites();
    this.systems =
        satellites.isEmpty()
            ? EnumSet.allOf(GnssSystem.class)
            : satellites.stream().map(Satellite::system).collect(Collectors.toSet());
    this.only = satellites.size() == 1 ? satellites.iterator().next() : null;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Satellite satellite = timed.satellite();
    if (satellite == null) {
      if (only == null) {
        throw new BadInputException(
            "The input does not name its satellite, so --sv must name exactly one, and --except"
                + " cannot tell it.");
      }
      Signals.checkSender(only, timed.subframe());
      next.subframe(timed.with(only));
    } else if (options.wants(satellite)) {
      next.subframe(timed);
    }
  }

  @Override
  public void dataSet(DataSet dataSet) {
    if (sending || options.wants(dataSet.satellite())) {
      next.dataSet(dataSet);
    }
  }

  @Override
  public void systemData(SystemData item) {
    if ((item instanceof Almanac almanac && !sending)
        ? options.wants(almanac.satellite())
        : systems.contains(item.system())) {
      next.systemData(item);
    }
  }

  @Override
  public void finding(Finding finding) {
    boolean inStream =
        only != null && finding.satellite().isEmpty() && finding.secondOfWeek().isPresent();
    next.finding(
        inStream
            ? finding.at(
                only,
                finding.time().map(GpsTime::week).orElse(TimedSubframe.UNKNOWN),
                finding.secondOfWeek().getAsInt())
            : finding);
  }
}
