package io.lnavkit.bits;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a field: its bits, sign, step, unit, valid range and clause. A field is
 * immutable; the declaring methods return a copy.
 */
public final class Field {

  private record Range(@Nullable GnssSystem system, double min, double max) {}

  private final String key;
  private final String name;
  private final boolean signed;
  private final List<Slice> slices;
  private final int width;
  private final long signBit;
  private final Place place;
  private double step = 1;
  private Unit unit = Unit.NONE;
  private boolean counted = true;
  private boolean signMagnitude;
  private List<Range> ranges = List.of();
  private String clause = "";

  private Field(String key, String name, boolean signed, List<Slice> slices) {
    this.key = key;
    this.name = name;
    this.signed = signed;
    this.slices = slices;
    place = Place.of(name, signed, slices);
    width = place.width();
    signBit = place.signBit();
  }

  Place place() {
    return place;
  }

  /** A whole number. An element of a list has a key such as {@code health[3]}. */
  public static Field unsigned(String key, String name, Slice... slices) {
    return new Field(key, name, false, List.of(slices));
  }

  /** A whole number in two's complement. */
  public static Field signed(String key, String name, Slice... slices) {
    return new Field(key, name, true, List.of(slices));
  }

  /**
   * A field whose first bit is the sign and whose others are the magnitude. Its integer is the
   * pattern of its bits, so that plus and minus zero stay apart; its value has the sign.
   */
  public Field signMagnitude() {
    Field copy = copy();
    copy.signMagnitude = true;
    return copy;
  }

  public boolean isSignMagnitude() {
    return signMagnitude;
  }

  /** A measurement in steps of a power of two, which rounds to the nearest step. */
  public Field step(int exponent, Unit stepUnit) {
    return decimalStep(Math.scalb(1.0, exponent), stepUnit);
  }

  /** A measurement in any other step. */
  public Field decimalStep(double size, Unit stepUnit) {
    Field copy = copy();
    copy.step = size;
    copy.unit = stepUnit;
    copy.counted = false;
    return copy;
  }

  /**
   * A time counted in steps of so many seconds. It is never rounded, since other fields refer to
   * it.
   */
  public Field seconds(int size) {
    Field copy = decimalStep(size, Unit.SECONDS);
    copy.counted = true;
    return copy;
  }

  /** Narrows the valid values, for one system or, with null, for all. */
  public Field valid(@Nullable GnssSystem system, double min, double max) {
    Field copy = copy();
    copy.ranges = new ArrayList<>(ranges);
    copy.ranges.add(new Range(system, min, max));
    return copy;
  }

  /** Names the clause of the specification. */
  public Field clause(String text) {
    Field copy = copy();
    copy.clause = text;
    return copy;
  }

  public String clause() {
    return clause;
  }

  private Field copy() {
    Field copy = new Field(key, name, signed, slices);
    copy.step = step;
    copy.unit = unit;
    copy.counted = counted;
    copy.signMagnitude = signMagnitude;
    copy.ranges = ranges;
    copy.clause = clause;
    return copy;
  }

  /** The name that programs use. */
  public String key() {
    return key;
  }

  /** The name that people read. */
  public String name() {
    return name;
  }

  public List<Slice> slices() {
    return slices;
  }

  /** The slices as text, such as {@code 83-84,211-218}. */
  public String bits() {
    return slices.stream().map(Slice::toString).collect(Collectors.joining(","));
  }

  public int width() {
    return width;
  }

  /** Whether it is in two's complement. */
  public boolean isSigned() {
    return signed;
  }

  /** The value of the least significant bit, in the field's unit. */
  public double stepSize() {
    return step;
  }

  public Unit unit() {
    return unit;
  }

  /** The smallest integer that the bits can hold. */
  public long minRaw() {
    return -signBit;
  }

  /** The largest integer that the bits can hold. */
  public long maxRaw() {
    return (1L << width) - 1 - signBit;
  }

  /** The smallest integer that the system may send; with null, that any system may. */
  public long minValidRaw(@Nullable GnssSystem system) {
    return signMagnitude ? 0 : leastSteps(system);
  }

  /** The largest integer that the system may send; with null, that any system may. */
  public long maxValidRaw(@Nullable GnssSystem system) {
    return signMagnitude ? withSign((double) leastSteps(system)) : mostSteps(system);
  }

  /**
   * Why the system may not send this integer, if it may not. In sign and magnitude, that goes by
   * its value.
   */
  public Optional<String> whyInvalid(long raw, @Nullable GnssSystem system) {
    long min = leastSteps(system);
    long max = mostSteps(system);
    long steps = signMagnitude && raw > maxRaw() >>> 1 ? -(raw & maxRaw() >>> 1) : raw;
    return steps >= min && steps <= max
        ? Optional.empty()
        : Optional.of(
            signMagnitude
                ? outside(value(raw), withSign((double) min), max)
                : outside(value(raw), min, max));
  }

  private long leastSteps(@Nullable GnssSystem system) {
    long min = signMagnitude ? -(maxRaw() >>> 1) : minRaw();
    for (Range range : ranges) {
      if (range.system == null || range.system == system) {
        min = Math.max(min, (long) Math.ceil(range.min / step));
      }
    }
    return min;
  }

  private long mostSteps(@Nullable GnssSystem system) {
    long max = signMagnitude ? maxRaw() >>> 1 : maxRaw();
    for (Range range : ranges) {
      if (range.system == null || range.system == system) {
        max = Math.min(max, (long) Math.floor(range.max / step));
      }
    }
    return max;
  }

  /** The value in the field's unit. */
  public double value(long raw) {
    if (!signMagnitude) {
      return raw * step;
    }
    double magnitude = (raw & (maxRaw() >>> 1)) * step;
    return raw >>> (width - 1) == 0 ? magnitude : -magnitude;
  }

  /**
   * The nearest integer, with ties away from zero. An angle wraps by one turn at most.
   *
   * @throws BadInputException if the value does not fit the bits
   */
  public long quantise(double value) {
    double steps = value / step;
    double nearest = Math.rint(steps);
    if (Math.abs(steps - nearest) == 0.5) {
      nearest = steps + Math.copySign(0.5, steps);
    }
    if (counted && Math.abs(steps - nearest) > 1e-6) {
      throw new BadInputException(
          name + " is " + describe(value) + ", not a multiple of " + describe(step) + ".");
    }
    boolean wholeTurn = unit == Unit.SEMICIRCLES && step * (1L << width) == 2;
    if (wholeTurn && Math.abs(nearest) <= (double) (1L << width)) {
      return signMagnitude
          ? withSign(Math.IEEEremainder(nearest, (double) (1L << width)))
          : extend((long) nearest);
    }
    if (wholeTurn && Double.isFinite(value)) {
      throw beyondATurn(name, value);
    }
    if (signMagnitude) {
      if (!(Math.abs(nearest) <= (double) (maxRaw() >>> 1))) {
        throw new BadInputException(outside(value, maxRaw(), maxRaw() >>> 1));
      }
      return withSign(nearest);
    }
    if (!(nearest >= (double) minRaw() && nearest <= (double) maxRaw())) {
      throw new BadInputException(outside(value, minRaw(), maxRaw()));
    }
    return (long) nearest;
  }

  /** Half a turn has no pattern of its own, and its two neighbours are equally near. */
  private long withSign(double steps) {
    return (Math.copySign(1, steps) < 0 ? 1L << (width - 1) : 0)
        | Math.min((long) Math.abs(steps), maxRaw() >>> 1);
  }

  private static BadInputException beyondATurn(String name, double semicircles) {
    return new BadInputException(
        name
            + " is "
            + Decimals.significant(semicircles, 9)
            + " semicircles, which is more than a whole turn of 2. Were degrees or radians meant?");
  }

  /** The integer that the low {@link #width} bits stand for. */
  public long extend(long pattern) {
    return ((pattern & ((1L << width) - 1)) ^ signBit) - signBit;
  }

  /** The value with its unit, for a message. */
  public String describe(double value) {
    return (Decimals.significant(value, 12) + " " + unit.symbol()).strip();
  }

  private String outside(double value, long min, long max) {
    return name
        + " is "
        + describe(value)
        + ", outside "
        + Decimals.significant(value(min), 12)
        + " to "
        + describe(value(max))
        + ".";
  }

  /** Reads the integer from a subframe held as 60 bits to a {@code long}. */
  public long read(long[] pairs) {
    return place.read(pairs);
  }

  /**
   * Writes the integer into a subframe held as 60 bits to a {@code long}.
   *
   * @throws BadInputException if it does not fit the bits
   */
  public void write(long[] pairs, long raw) {
    place.write(pairs, raw);
  }

  @Override
  public String toString() {
    return key;
  }
}
