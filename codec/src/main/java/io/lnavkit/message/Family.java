package io.lnavkit.message;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.spi.Times;
import io.netty.buffer.ByteBuf;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A message family: the framing and the layouts that several systems may share. Its instances are
 * lnavkit's own; do not extend it.
 *
 * <p>A subframe is one message of the family. On the wire it is a run of symbols, which are held in
 * words of {@link #wordBits} each.
 */
public abstract class Family {
  /** The number of bits in a transmitted word of the families that have words. */
  public static final int WORD_BITS = 30;

  /** The word with all its bits set. */
  public static final int WORD_MASK = (1 << WORD_BITS) - 1;

  private final String name;
  private final int subframeMillis;
  private final int transmittedBits;
  private final int wordBits;
  private final int subframesPerFrame;
  private final int framesPerCycle;
  private final int frameSeconds;

  /** A family of 30-bit words at 50 bit/s, whose pages take 25 frames. */
  protected Family(String name, int subframeSeconds, int subframesPerFrame) {
    this(name, 1000 * subframeSeconds, 50 * subframeSeconds, WORD_BITS, subframesPerFrame, 25);
  }

  /**
   * A frame is the time in which a whole data set is sent, and a cycle that in which all pages are.
   */
  protected Family(
      String name,
      int subframeMillis,
      int transmittedBits,
      int wordBits,
      int subframesPerFrame,
      int framesPerCycle) {
    this.name = name;
    this.subframeMillis = subframeMillis;
    this.transmittedBits = transmittedBits;
    this.wordBits = wordBits;
    this.subframesPerFrame = subframesPerFrame;
    this.framesPerCycle = framesPerCycle;
    frameSeconds = subframeMillis * subframesPerFrame / 1000;
  }

  /** The whole seconds of {@link #subframeMillis}. */
  public final int subframeSeconds() {
    return subframeMillis / 1000;
  }

  public final int subframeMillis() {
    return subframeMillis;
  }

  public final int frameSeconds() {
    return frameSeconds;
  }

  /** The number of bits or symbols that one subframe takes on the air. */
  public final int transmittedBits() {
    return transmittedBits;
  }

  /** How many of those each element of {@link Subframe#words} holds. */
  public final int wordBits() {
    return wordBits;
  }

  /**
   * The place, counted from 1, of the frame that holds this second of week in the cycle of pages.
   */
  protected int pageAt(int secondOfWeek) {
    return secondOfWeek / frameSeconds() % framesPerCycle + 1;
  }

  /** The ID, counted from 1, of the subframe that starts at this second of week. */
  public int idAt(int secondOfWeek) {
    return 1000 * secondOfWeek / subframeMillis % subframesPerFrame + 1;
  }

  /**
   * The time count of the subframe that starts at this second of week. It names the start of the
   * next one.
   */
  public abstract int countAt(int secondOfWeek);

  /** The number of bits that the layouts describe, check bits included. */
  public int messageBits() {
    return transmittedBits();
  }

  /**
   * What a receiver must find in a subframe that was sent intact and arrived with these bits of
   * each word flipped.
   */
  public List<Finding> predictDefects(int[] errors, Subframe received) {
    return received.defects();
  }

  /** The bits that start every subframe on the air. */
  public abstract int syncPattern();

  /** The length of {@link #syncPattern}. */
  public abstract int syncBits();

  /** Every layout of the family. */
  public abstract List<Layout> layouts();

  /** The layouts of the subframes that make a data set, in the order of their IDs. */
  public abstract List<Layout> dataSetLayouts();

  /**
   * The field that ties a subframe to the others of its data set, or null if the layout is not part
   * of one.
   */
  public abstract @Nullable Field issueField(Layout layout);

  /** How far apart the subframes of one data set may be and still be known to belong together. */
  public abstract int assemblySeconds();

  /**
   * Decodes words as transmitted, in either polarity. Damage is recorded in the result, and is no
   * exception.
   */
  public abstract Subframe decode(int... words);

  /** Decodes the subframe that starts at a bit offset of the buffer. */
  public Subframe decode(ByteBuf buffer, long bitOffset) {
    int[] words = new int[transmittedBits / wordBits];
    for (int i = 0; i < words.length; i++) {
      words[i] = (int) BitBuffers.get(buffer, bitOffset + (long) i * wordBits, wordBits);
    }
    return decode(words);
  }

  /**
   * Encodes the raw integer of each field, in the order of {@link Layout#fields}, and adds the
   * check bits.
   */
  public final Subframe encode(Layout layout, long[] raw) {
    long[] pairs = new long[pairs()];
    layout.write(pairs, raw);
    return seal(pairs);
  }

  /** Starts a subframe of that layout with all fields zero. */
  public final SubframeBuilder builder(Layout layout) {
    return new SubframeBuilder(this, layout, new long[pairs()]);
  }

  /** Computes the check bits in place, and takes the array over. */
  protected abstract Subframe seal(long[] pairs);

  /** Writes the time count and the ID of the subframe that starts at this second of week. */
  protected abstract void stamp(long[] pairs, int secondOfWeek);

  /**
   * Writes all that a subframe of this layout says of its time, given its start in milliseconds of
   * GPS time.
   */
  protected void stamp(long[] pairs, Layout layout, long startMillis) {
    GpsTime start = Times.at(startMillis);
    stamp(pairs, start.secondOfWeek());
    layout.find("week").ifPresent(week -> week.write(pairs, week.extend(start.week())));
  }

  /** Refuses anything but one subframe's worth of words. */
  protected final void checkWords(int[] words) {
    int all = 0;
    for (int word : words) {
      all |= word;
    }
    if (words.length * wordBits != transmittedBits || all >>> wordBits != 0) {
      throw new BadInputException(
          "A subframe of "
              + name
              + " is "
              + transmittedBits / wordBits
              + " words of "
              + wordBits
              + " bits, none above "
              + Integer.toHexString((1 << wordBits) - 1).toUpperCase(Locale.ROOT)
              + ".");
    }
  }

  @Override
  public final String toString() {
    return name;
  }

  /** The length of the array that holds one of its subframes. */
  final int pairs() {
    return Math.max(Subframe.PAIRS, (messageBits() + 59) / 60);
  }
}
