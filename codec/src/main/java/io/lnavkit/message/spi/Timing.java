package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For a family in which only some messages tell the time. The others are dated by their place in
 * its schedule.
 */
public interface Timing {
  /** The start that an intact message states, taken near this time; null if it states none. */
  @Nullable GpsTime stated(Subframe message, GpsTime near);

  /**
   * Whether the schedule has a message of this kind at this start, which lies on the family's grid.
   */
  boolean isDue(Subframe message, GpsTime start);

  /**
   * A time within half a day of the first of these intact messages that states its start; null if
   * they do not tell it yet.
   *
   * @param guess if no more messages will come, a date that may stand in for what they lack
   */
  @Nullable GpsTime day(List<Subframe> heard, @Nullable GpsTime guess);

  /** Reports what an intact message says against its known start. */
  default void inspect(Subframe message, GpsTime start, Findings report) {}
}
