package io.lnavkit.message.spi;

import io.lnavkit.message.TimedSubframe;

/**
 * Knows one satellite's intact subframes again. A repeat differs from an earlier subframe only in
 * its time count, has the same place in the schedule, and has the count and ID that its time calls
 * for. The rules that look at one subframe alone then say the same of both. A page with a week or
 * an issue of data is never a repeat.
 */
public interface Repeats {
  /** For a family that does not offer this short way. */
  Repeats NONE =
      new Repeats() {
        @Override
        public boolean isSoundRepeat(TimedSubframe timed) {
          return false;
        }

        @Override
        public void remember(TimedSubframe timed, boolean sound) {}
      };

  /** Whether it repeats the last subframe of its part or page, and that was sound. */
  boolean isSoundRepeat(TimedSubframe timed);

  /** Takes every other subframe. It is sound if no rule found anything in it. */
  void remember(TimedSubframe timed, boolean sound);
}
