package io.lnavkit.navic;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.spi.BlockCode;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.CodedSubframe;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A NavIC subframe. It holds the 292 bits and, if it came as symbols, the symbols as received. */
final class NavicSubframe extends CodedSubframe {
  static final int SYNC_WORD = 0xEB90;
  static final int SYNC_BITS = 16;

  /** Its 600 symbols are the sync word and an interleaver of 8 by 73. */
  private static final BlockCode CODE =
      new BlockCode(1, Navic.MESSAGE_BITS, SYNC_WORD, SYNC_BITS, Family.WORD_BITS, 0);

  private static final int CHECKED_BITS = 262;

  private final boolean crcPasses;

  NavicSubframe(long[] pairs, int @Nullable [] received, boolean inverted) {
    super(
        Navic.FAMILY,
        pairs,
        layoutOf(pairs),
        NavicLayouts.SUBFRAME_ID.read(pairs) + 1,
        received,
        inverted);
    this.crcPasses = crc24(pairs, CHECKED_BITS) == NavicLayouts.CRC.read(pairs);
  }

  static NavicSubframe ofSymbols(int[] words) {
    boolean inverted = CODE.syncErrors(words) > SYNC_BITS / 2;
    int[] upright = turned(Navic.FAMILY, words, inverted);
    long[] pairs = new long[PAIRS];
    CODE.decode(upright, false, pairs);
    return new NavicSubframe(pairs, upright, inverted);
  }

  static NavicSubframe ofData(long[] pairs) {
    NavicLayouts.CRC.write(pairs, crc24(pairs, CHECKED_BITS));
    NavicLayouts.TAIL.write(pairs, 0);
    return new NavicSubframe(pairs, null, false);
  }

  void writeMessage(ByteBuf buffer, long bitOffset) {
    for (int i = 0; i < PAIRS; i++) {
      int width = Math.min(60, Navic.MESSAGE_BITS - 60 * i);
      BitBuffers.set(buffer, bitOffset + 60L * i, width, pairs[i] >>> (60 - width));
    }
  }

  @Override
  public int startSecond() {
    int count = (int) raw(NavicLayouts.TOW_COUNT);
    return count < 1 || count > Navic.COUNTS_PER_WEEK ? -1 : (count - 1) * 12;
  }

  /**
   * The all-zero message has a zero CRC, but is what a dead channel decodes to; its sync word gives
   * it away.
   */
  @Override
  public boolean isIntact() {
    return crcPasses && hasSync() && raw(NavicLayouts.TAIL) == 0;
  }

  @Override
  protected int[] encode() {
    return CODE.encode(pairs);
  }

  @Override
  protected Subframe of(long[] bits, int @Nullable [] symbols) {
    return new NavicSubframe(bits, symbols, false);
  }

  @Override
  protected int syncErrors(int[] symbols) {
    return CODE.syncErrors(symbols);
  }

  private static Layout layoutOf(long[] pairs) {
    int index = (int) NavicLayouts.SUBFRAME_ID.read(pairs);
    return index < 2
        ? NavicLayouts.DATA_SET.get(index)
        : MessageLayouts.select((int) MessageLayouts.MESSAGE_ID.read(pairs));
  }

  /**
   * Whether the data is 0101... (ICD 5.10.3). With a good CRC, that is the null message in
   * subframes 3 and 4.
   */
  boolean isIdle() {
    return alternates(id() == 1 ? 41 : id() == 2 ? 31 : 37, 256) && crcPasses != isPage();
  }

  /**
   * A null message that was damaged differs from the idle pattern only in that its PRN ID is a real
   * one.
   */
  private boolean isIdleOnPurpose() {
    return isIdle() && alternates(257, 262);
  }

  private boolean alternates(int first, int last) {
    for (int bit = first; bit <= last; bit++) {
      if ((pairs[(bit - 1) / 60] >>> Math.floorMod(-bit, 60) & 1) == bit % 2) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isDamaged() {
    return !isIntact() && !(hasSync() && isIdleOnPurpose());
  }

  @Override
  public boolean passes() {
    return crcPasses;
  }

  @Override
  public boolean isRecognisable() {
    return hasSync() || (crcPasses && startSecond() >= 0);
  }

  @Override
  public List<Finding> defects() {
    List<Finding> defects = new ArrayList<>();
    if (!hasSync()) {
      defects.add(new Finding(Code.SYNC_WORD, "The sync word is not EB90.").in(0, "1-16", ""));
    }
    if (isIdle()) {
      defects.add(
          new Finding(Code.IDLE_PATTERN, "The subframe holds the idle pattern in place of data."));
    }
    if (!crcPasses && !isIdleOnPurpose()) {
      defects.add(
          new Finding(Code.CRC, "The subframe fails its CRC.").in(0, NavicLayouts.CRC.bits(), ""));
    } else if (crcPasses && raw(NavicLayouts.TAIL) != 0) {
      defects.add(
          new Finding(Code.TAIL_BITS, "The six tail bits are not zero.")
              .in(0, NavicLayouts.TAIL.bits(), ""));
    } else {
      corrections(Code.SYMBOLS_CORRECTED.clause()).ifPresent(defects::add);
    }
    return defects;
  }
}
