package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import java.util.function.IntUnaryOperator;

/**
 * When a family sends what. A frame is the time in which a whole data set is sent, and has a slot
 * for each subframe.
 *
 * @param phaseSeconds how long after the start of a frame its first slot starts
 * @param parts gives for each slot, counted from 0, the index of the part of a data set that it
 *     holds, or -1 for a page
 */
public record Frames(Family family, TimeScale time, int phaseSeconds, IntUnaryOperator parts) {
  /** Frames that start with the parts of the data set, in their order. */
  public static Frames partsFirst(Family family, TimeScale time) {
    return new Frames(family, time, 0, slot -> slot < family.dataSetLayouts().size() ? slot : -1);
  }

  /** Returns the start of the frame that holds this time. */
  public GpsTime start(GpsTime when) {
    return time.floor(when, family.frameSeconds());
  }

  /** Returns the start of the first frame that does not start before this time. */
  public GpsTime nextStart(GpsTime when) {
    return start(when.plus(family.frameSeconds() - 1L));
  }

  /** Returns the first start of a slot that is not before this millisecond of GPS time. */
  public long nextSlot(long millis) {
    long into = intoFrame(millis);
    int wait = Math.floorMod(-into, family.subframeMillis());
    long frame = 1000L * family.frameSeconds();
    // A leap second lengthens a frame, and no slot starts in it.
    return millis + wait + (into + wait == frame && intoFrame(millis + wait) == frame ? 1000 : 0);
  }

  /**
   * Returns the index of the part whose slot starts at this millisecond, or -1 if there is none.
   */
  public int partAt(long millis) {
    long into = intoFrame(millis);
    return into < 0 || into % family.subframeMillis() != 0
        ? -1
        : parts.applyAsInt((int) into / family.subframeMillis());
  }

  /** Returns the millisecond at which each part is first sent in the frame that holds this time. */
  public long[] partStarts(GpsTime when) {
    long first = 1000 * (start(when).seconds() + phaseSeconds);
    long[] starts = new long[family.dataSetLayouts().size()];
    for (int slot = 1000 * family.frameSeconds() / family.subframeMillis() - 1; slot >= 0; slot--) {
      int part = parts.applyAsInt(slot);
      if (part >= 0) {
        starts[part] = first + (long) slot * family.subframeMillis();
      }
    }
    return starts;
  }

  private long intoFrame(long millis) {
    return millis - 1000 * (start(Times.at(millis)).seconds() + phaseSeconds);
  }
}
