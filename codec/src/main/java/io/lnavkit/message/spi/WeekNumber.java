package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import java.util.function.ToIntFunction;

/**
 * Which week a data set tells once it has stayed on air across the end of one.
 *
 * @param epoch where a data set keeps the week in which it first went on air, the key of an epoch
 *     in the subframe with the week; otherwise empty
 * @param fitSeconds gives the longest fit that a data set with that subframe may have
 */
public record WeekNumber(String epoch, ToIntFunction<Subframe> fitSeconds) {
  /** Each subframe tells the week in which it is sent. */
  public static final WeekNumber OF_SENDING = new WeekNumber("", part -> 0);

  public boolean keepsFirstWeek() {
    return !epoch.isEmpty();
  }

  /** Tells whether a subframe that is sent at this second of week may hold the week before. */
  public boolean mayHoldLastWeek(Subframe subframe, int secondOfWeek) {
    if (!keepsFirstWeek()) {
      return false;
    }
    int half = fitSeconds.applyAsInt(subframe) / 2;
    long middle = GpsTime.of(0, secondOfWeek).nearest((long) subframe.value(epoch)).seconds();
    return middle < half && secondOfWeek < middle + half;
  }
}
