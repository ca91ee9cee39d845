package io.lnavkit.galileo;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.AlmanacRemark;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one satellite's pages of F/NAV, and passes on each item when it changes. */
final class FnavReader implements Signal.PageReader {
  private final Notices notices =
      new Notices(FnavLayouts.PAGE_1, FnavLayouts.PAGE_4, FnavLayouts.PAGE_4);
  private final Map<Satellite, Almanac> said = new HashMap<>();
  private final boolean withAlmanacs;

  /** The last page 5, and its start. */
  private @Nullable Subframe fifth;

  private long fifthStart;

  FnavReader(boolean withAlmanacs) {
    this.withAlmanacs = withAlmanacs;
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    notices.read(page, start, found);
    Subframe before = fifth;
    if (withAlmanacs && page.id() == 5) {
      fifth = page;
      fifthStart = start.seconds();
      almanac(1, page, page, start, found);
    } else if (page.id() == 6
        && before != null
        && start.seconds() - fifthStart == Fnav.FRAME_SECONDS
        && before.raw("ioda") == page.raw("ioda")) {
      almanac(2, before, page, start, found);
      almanac(3, before, page, start, found);
    }
  }

  /** Page 5 has the toa of all three. */
  private void almanac(
      int place, Subframe timed, Subframe last, GpsTime start, Consumer<SystemData> found) {
    double[] values = new double[FnavLayouts.ALMANAC.size()];
    for (int i = 0; i < values.length; i++) {
      String key = AlmanacFields.key(FnavLayouts.ALMANAC.get(i).key(), place);
      values[i] =
          place == 2 && i == FnavLayouts.CUT
              ? FnavLayouts.OMEGA0.value(
                  FnavLayouts.OMEGA0.extend(timed.raw(key + "High") << 12 | last.raw(key + "Low")))
              : (place == 2 && i < FnavLayouts.CUT ? timed : last).value(key);
    }
    int status = (int) values[values.length - 1];
    AlmanacFields.read(values, status << 2 | status, timed, start)
        .filter(almanac -> !almanac.equals(said.put(almanac.satellite(), almanac)))
        .ifPresent(
            almanac -> {
              found.accept(almanac);
              found.accept(new AlmanacRemark(almanac.satellite(), FnavWriter.HEALTH, status << 1));
            });
  }
}
