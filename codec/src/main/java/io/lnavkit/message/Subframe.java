package io.lnavkit.message;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.netty.buffer.ByteBuf;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One subframe with every bit that it was sent or received with, damage included. It is immutable.
 */
public abstract class Subframe {
  /** The least length of the array that holds a subframe. */
  protected static final int PAIRS = 5;

  /** The bits as the specification numbers them, 60 to a {@code long}, with the data upright. */
  protected final long[] pairs;

  protected Subframe(long[] pairs) {
    this.pairs = pairs;
  }

  public abstract Family family();

  /**
   * The layout that the subframe's own IDs select. Where they leave it open, that of a {@link
   * TimedSubframe} goes by its time.
   */
  public abstract Layout layout();

  /** The same bits, in the layout that they have at this time. */
  protected Subframe sentAt(int week, int second) {
    return this;
  }

  /** The same bits in this layout, if their IDs leave room for it. */
  protected Subframe readAs(Layout layout) {
    return this;
  }

  /** The subframe ID, counted from 1 in every family. */
  public abstract int id();

  /** Whether its ID lies beyond those of a data set, as in subframes 4 and 5 of LNAV. */
  public boolean isPage() {
    return id() > family().dataSetLayouts().size();
  }

  /**
   * The second of week at the start of the subframe, by its time count; -1 if the count is illegal.
   */
  public abstract int startSecond();

  /** The words exactly as transmitted or received. */
  public abstract int[] words();

  /** Whether it passes every check of its framing, so that its fields can be trusted. */
  public abstract boolean isIntact();

  /**
   * Whether it fails a check that its sender meant it to pass. NavIC spoils the CRC of an idle
   * subframe on purpose.
   */
  public boolean isDamaged() {
    return !isIntact();
  }

  /** Whether at least the time count and the ID can be trusted. */
  public abstract boolean isHeaderIntact();

  /** Whether it was received with every bit inverted. The fields are read upright all the same. */
  public abstract boolean isInverted();

  /**
   * The subframe as it was sent: upright, and without the symbol errors that its error-correcting
   * code removed.
   */
  public abstract Subframe upright();

  /** What the checks of its framing found. */
  public abstract List<Finding> defects();

  /**
   * The transmitted bits, counted from 1, whose flips would make it intact, at most one a word;
   * else empty.
   */
  public List<Integer> suspectBits() {
    return List.of();
  }

  /**
   * The subframe with these transmitted bits, counted from 1, flipped and no check bits recomputed.
   */
  public final Subframe flip(Collection<Integer> bits) {
    int[] words = words();
    for (int bit : bits) {
      words[(bit - 1) / family().wordBits()] ^= 1 << Math.floorMod(-bit, family().wordBits());
    }
    return family().decode(words);
  }

  /**
   * As {@link #flip}, but on the bits that the layouts number, before any error-correcting code is
   * applied.
   */
  public Subframe flipMessage(Collection<Integer> bits) {
    return flip(bits);
  }

  /** The subframe in the other polarity. */
  public final Subframe invert() {
    return family()
        .decode(
            Arrays.stream(words()).map(word -> word ^ ((1 << family().wordBits()) - 1)).toArray());
  }

  /** Whether enough of it passes its checks to tell it from noise. */
  public abstract boolean isRecognisable();

  public final long raw(Field field) {
    return field.read(pairs);
  }

  /** The integer in the field of that key; a {@link BadInputException} if the layout has none. */
  public final long raw(String key) {
    return raw(layout().field(key));
  }

  /** The value, in the unit that the field declares. */
  public final double value(String key) {
    Field field = layout().field(key);
    return field.value(raw(field));
  }

  /** Fills the array with the integer of each field, in the order of {@link Layout#fields}. */
  public final void rawFields(long[] raw) {
    layout().read(pairs, raw);
  }

  /** Whether the two have the same bits in a set of fields. */
  public final boolean agrees(Subframe other, FieldSet fields) {
    return fields.agree(pairs, other.pairs);
  }

  /** Those of the fields in which the two differ. */
  public final List<Field> differences(Subframe other, List<Field> fields) {
    return fields.stream().filter(field -> raw(field) != other.raw(field)).toList();
  }

  /**
   * Writes the subframe as transmitted at a bit offset. The buffer must have the capacity; its
   * indices stay.
   */
  public void write(ByteBuf buffer, long bitOffset) {
    int[] words = words();
    for (int i = 0; i < words.length; i++) {
      BitBuffers.set(
          buffer, bitOffset + (long) i * family().wordBits(), family().wordBits(), words[i]);
    }
  }

  /** Starts a changed copy. */
  public final SubframeBuilder edit() {
    return new SubframeBuilder(family(), layout(), pairs.clone());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Subframe that && Arrays.equals(words(), that.words()));
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(words());
  }

  /** The words, each as eight hex digits. */
  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(" ");
    HexFormat hex = HexFormat.of().withUpperCase();
    for (int word : words()) {
      text.add(hex.toHexDigits(word));
    }
    return text.toString();
  }
}
