package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;
import java.util.stream.IntStream;

/**
 * How a control segment makes data sets for one update period.
 *
 * @param leadSeconds from the first transmission to toe
 */
public record Cadence(int fitFlag, long leadSeconds, Issues issues) {
  /** The issue of data of each data set in turn. */
  public interface Issues {
    int of(long ordinal, GpsTime toe);
  }

  /** Counts through these ranges, each given by its first and last value, and starts again. */
  public static Issues cycle(int... ends) {
    int[] values =
        IntStream.range(0, ends.length / 2)
            .flatMap(i -> IntStream.rangeClosed(ends[2 * i], ends[2 * i + 1]))
            .toArray();
    return (ordinal, toe) -> values[Math.floorMod(ordinal, values.length)];
  }
}
