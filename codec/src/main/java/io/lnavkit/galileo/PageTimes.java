package io.lnavkit.galileo;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Dating;
import io.lnavkit.message.spi.PlainDating;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Timing;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Dates the pages that tell no time by those that do, and by their places in the schedule. */
record PageTimes(Shapes shapes, BiPredicate<Subframe, GpsTime> schedule) implements Timing {
  Dating dating() {
    return new PlainDating(shapes, Galileo.TIME, Galileo.WEEK_BITS, this);
  }

  @Override
  public @Nullable GpsTime stated(Subframe page, GpsTime near) {
    int second = page.startSecond();
    if (second < 0) {
      return null;
    }
    GpsTime nearest = near.nearest(second);
    int week = dating().sentWeek(page);
    // A log may jump by weeks. A week that alone disagrees, while the seconds run on, is a fault.
    return week < 0 || Math.abs(nearest.secondsSince(near)) <= page.family().frameSeconds()
        ? nearest
        : GpsTime.of(near.nearestWeek(week, Galileo.WEEK_BITS), second);
  }

  @Override
  public boolean isDue(Subframe page, GpsTime start) {
    return schedule.test(page, start);
  }

  @Override
  public @Nullable GpsTime day(List<Subframe> heard, @Nullable GpsTime guess) {
    Dating dating = dating();
    return heard.stream()
        .filter(page -> page.startSecond() >= 0 && dating.sentWeek(page) >= 0)
        .findFirst()
        .map(page -> GpsTime.of(dating.sentWeek(page), page.startSecond()))
        .orElse(null);
  }
}
