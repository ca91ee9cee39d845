package io.lnavkit.navic;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.FamilySpec;
import io.netty.buffer.ByteBuf;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The NavIC L5 family: four subframes of 292 bits, each sent as 600 symbols, which make twenty
 * 30-bit words.
 */
public final class Navic extends Family {
  public static final Navic FAMILY = new Navic();
  static final FamilySpec SPEC = NavicModel.spec(FAMILY);

  public static final Signal SIGNAL = NavicSignal.spec();

  /** The length of a subframe before it is coded. */
  public static final int MESSAGE_BITS = 292;

  static final int COUNTS_PER_WEEK = 50_400;

  private Navic() {
    super("NavIC", 12, 4);
  }

  /** The count runs from 1 to 50400 and, unlike that of LNAV, is never 0 (IRNSS SPS ICD 5.7). */
  @Override
  public int countAt(int secondOfWeek) {
    return secondOfWeek / 12 + 1;
  }

  @Override
  public int messageBits() {
    return MESSAGE_BITS;
  }

  @Override
  public int syncPattern() {
    return NavicSubframe.SYNC_WORD;
  }

  @Override
  public int syncBits() {
    return NavicSubframe.SYNC_BITS;
  }

  @Override
  public List<Layout> layouts() {
    return Stream.concat(NavicLayouts.DATA_SET.stream(), MessageLayouts.ALL.stream()).toList();
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return NavicLayouts.DATA_SET;
  }

  /** Subframe 2 has no issue of data, so toe and toc stand in for it. */
  @Override
  public @Nullable Field issueField(Layout layout) {
    return layout.equals(NavicLayouts.CLOCK)
        ? layout.field("toc")
        : layout.equals(NavicLayouts.EPHEMERIS) ? layout.field("toe") : null;
  }

  /** Two data sets can share a toe, so only subframes of one frame belong together for sure. */
  @Override
  public int assemblySeconds() {
    return subframeSeconds();
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    return NavicSubframe.ofSymbols(words);
  }

  /**
   * Decodes the 292 bits that a receiver's Viterbi decoder gave, from a bit offset of the buffer.
   */
  public Subframe decodeMessage(ByteBuf buffer, long bitOffset) {
    long[] pairs = new long[5];
    for (int i = 0; i < pairs.length; i++) {
      int width = Math.min(60, MESSAGE_BITS - 60 * i);
      pairs[i] = BitBuffers.get(buffer, bitOffset + 60L * i, width) << (60 - width);
    }
    return new NavicSubframe(pairs, null, false);
  }

  /** Writes the 292 bits of a NavIC subframe at a bit offset of the buffer. */
  public void writeMessage(Subframe subframe, ByteBuf buffer, long bitOffset) {
    if (!(subframe instanceof NavicSubframe navic)) {
      throw new IllegalArgumentException("Not a subframe of NavIC");
    }
    navic.writeMessage(buffer, bitOffset);
  }

  @Override
  protected Subframe seal(long[] pairs) {
    return NavicSubframe.ofData(pairs);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    NavicLayouts.TOW_COUNT.write(pairs, countAt(secondOfWeek));
    NavicLayouts.SUBFRAME_ID.write(pairs, idAt(secondOfWeek) - 1);
  }
}
