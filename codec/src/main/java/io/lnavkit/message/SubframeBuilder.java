package io.lnavkit.message;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;

/**
 * Sets fields, then computes the check bits. A value that does not fit its bits is a {@link
 * BadInputException}.
 */
public final class SubframeBuilder {
  private final Family family;
  private final Layout layout;
  private final long[] pairs;

  SubframeBuilder(Family family, Layout layout, long[] pairs) {
    this.family = family;
    this.layout = layout;
    this.pairs = pairs;
  }

  public SubframeBuilder raw(Field field, long raw) {
    field.write(pairs, raw);
    return this;
  }

  public SubframeBuilder raw(String key, long raw) {
    return raw(layout.field(key), raw);
  }

  /** Sets a value in the unit that the field declares, rounded to the nearest step. */
  public SubframeBuilder value(String key, double value) {
    Field field = layout.field(key);
    return raw(field, field.quantise(value));
  }

  /**
   * Sets the time count and the ID for a subframe that starts at this time, and the week if the
   * layout has one.
   */
  public SubframeBuilder startingAt(GpsTime start) {
    return startingAt(start, 0);
  }

  /** The same, for a subframe that starts so many milliseconds after a whole second. */
  public SubframeBuilder startingAt(GpsTime start, int millisecond) {
    family.stamp(pairs, layout, 1000 * start.seconds() + millisecond);
    return this;
  }

  public Subframe build() {
    return family.seal(pairs.clone()).readAs(layout);
  }
}
