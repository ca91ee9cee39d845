package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.message.Subframe;
import java.util.List;

/**
 * How a receiver joins subframes into a data set.
 *
 * @param acrossBands whether the parts of one data set may come from different bands
 * @param taggedAtEnd whether RINEX gives the end of the first part as the time of transmission, and
 *     not its start
 */
public record Joining(Test test, boolean acrossBands, boolean taggedAtEnd) {
  /**
   * The remark in which a data set that is joined across bands has a bit for each that gave a part,
   * in the order of {@link Message#bands}.
   */
  public static final String BANDS = "bands";

  /**
   * Tells whether subframes, one of each part and with these starts in milliseconds, are one data
   * set.
   */
  @FunctionalInterface
  public interface Test {
    boolean belongTogether(List<Subframe> parts, long[] startMillis);

    /**
     * Tells whether parts of different frames with these starts are joined by their times alone.
     */
    default boolean areTiedByTime(long oneMillis, long otherMillis) {
      return false;
    }
  }

  /**
   * The test for parts that have the same {@link Shape#tie} if they have one, and lie within {@link
   * Family#assemblySeconds}.
   */
  public static Test byIssue(Shapes shapes) {
    return (parts, startMillis) -> {
      long earliest = Long.MAX_VALUE;
      long latest = Long.MIN_VALUE;
      for (int i = 0; i < parts.size(); i++) {
        if (shapes.of(parts.get(i)).tie() != null
            && tie(shapes, parts.get(i)) != tie(shapes, parts.get(0))) {
          return false;
        }
        earliest = Math.min(earliest, startMillis[i]);
        latest = Math.max(latest, startMillis[i]);
      }
      return latest - earliest <= 1000L * parts.get(0).family().assemblySeconds();
    };
  }

  private static long tie(Shapes shapes, Subframe part) {
    Field tie = shapes.of(part).tie();
    return tie == null ? 0 : part.raw(tie);
  }
}
