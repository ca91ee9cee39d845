package io.lnavkit.glonass;

import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Times;
import java.util.Arrays;
import java.util.List;

/**
 * Strings 1 to 4 are the same throughout a superframe (4.3.2), so any of its frames may give each.
 */
final class OneSuperframe implements Joining.Test {
  static final int SECONDS = 150;

  @Override
  public boolean belongTogether(List<Subframe> parts, long[] startMillis) {
    return Arrays.stream(startMillis).allMatch(start -> areTiedByTime(startMillis[0], start));
  }

  @Override
  public boolean areTiedByTime(long oneMillis, long otherMillis) {
    return GlonassTime.SCALE
        .floor(Times.at(oneMillis), SECONDS)
        .equals(GlonassTime.SCALE.floor(Times.at(otherMillis), SECONDS));
  }
}
