package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import java.util.function.ToIntFunction;

/** Which week a data set tells once it has stayed on air across the end of one. */
public final class WeekNumber {
  /** Each subframe tells the week in which it is sent. */
  public static final WeekNumber OF_SENDING = new WeekNumber("", part -> 0);

  private final String epoch;
  private final ToIntFunction<Subframe> fitSeconds;

  private WeekNumber(String epoch, ToIntFunction<Subframe> fitSeconds) {
    this.epoch = epoch;
    this.fitSeconds = fitSeconds;
  }

  /**
   * A data set keeps the week in which it first went on air. The subframe with the week has an
   * epoch under this key, and tells the longest fit that it may have.
   */
  public static WeekNumber ofCutover(String epochKey, ToIntFunction<Subframe> fitSeconds) {
    return new WeekNumber(epochKey, fitSeconds);
  }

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
