package io.lnavkit.lnav;

import io.lnavkit.message.Family;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Repeats;
import io.lnavkit.message.spi.Times;
import java.util.Arrays;

/** Subframes 1 to 3 come in every frame, and each page in one of 25 (IS-GPS-200N 20.3.2). */
final class LnavRepeats implements Repeats {
  private static final int PLACES = 3 + 2 * 25;
  private static final int PAIRS = Lnav.WORDS / 2;

  /** Word 1, and bits 48 to 52 of word 2: all but its count and what makes its parity. */
  private static final long STILL = (long) Family.WORD_MASK << 30 | 0x1FL << (60 - 52);

  /**
   * The pairs of the sound subframe of each place. A first pair of 0 has no preamble, and stands
   * for none.
   */
  private final long[] sound = new long[PLACES * PAIRS];

  private boolean empty = true;

  /**
   * Where its place starts in the array; negative unless it has a time, and the count and ID of
   * that time.
   */
  private static int index(TimedSubframe timed, LnavSubframe subframe) {
    int second = timed.secondOfWeek();
    int id = subframe.id();
    if (!Times.isDated(timed)
        || second != subframe.startSecond()
        || timed.millisecond() != 0
        || id != Lnav.FAMILY.idAt(second)) {
      return -1;
    }
    return PAIRS * (id - 1 + (subframe.isPage() ? 2 * (second / 30 % 25) : 0));
  }

  @Override
  public boolean isSoundRepeat(TimedSubframe timed) {
    LnavSubframe subframe = (LnavSubframe) timed.subframe();
    int at = index(timed, subframe);
    return at >= 0
        && sound[at] == (subframe.pair(0) & STILL)
        && sound[at + 1] == subframe.pair(1)
        && sound[at + 2] == subframe.pair(2)
        && sound[at + 3] == subframe.pair(3)
        && sound[at + 4] == subframe.pair(4);
  }

  @Override
  public void remember(TimedSubframe timed, boolean isSound) {
    LnavSubframe subframe = (LnavSubframe) timed.subframe();
    int at = index(timed, subframe);
    if (at >= 0) {
      sound[at] = isSound ? subframe.pair(0) & STILL : 0;
      for (int i = 1; i < PAIRS; i++) {
        sound[at + i] = subframe.pair(i);
      }
      empty = false;
    } else if (!empty) {
      // Out of its place, it is still the last of its part.
      Arrays.fill(sound, 0);
      empty = true;
    }
  }
}
