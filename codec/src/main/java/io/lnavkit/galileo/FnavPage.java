package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.spi.BlockCode;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.CodedSubframe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of F/NAV. It holds the 244 bits and, if it came as symbols, the symbols as received. */
final class FnavPage extends CodedSubframe {
  static final int BITS = 244;
  static final int SYNC = 0b101101110000;
  static final int SYNC_BITS = 12;
  static final Field CRC = Field.unsigned("crc24", "CRC", Slice.bits(215, 238));

  /** The second symbol of each bit is inverted (4.1.4, 4.2.2). */
  private static final BlockCode CODE = new BlockCode(1, BITS, SYNC, SYNC_BITS, 25, 1);

  /** Whether a receiver has decoded it. */
  final boolean logged;

  private final boolean passes;

  /** The symbols are upright. */
  FnavPage(long[] pairs, int @Nullable [] received, boolean inverted, boolean logged) {
    super(
        Fnav.FAMILY,
        pairs,
        FnavLayouts.select(FnavLayouts.TYPE.read(pairs)),
        FnavLayouts.TYPE.read(pairs),
        received,
        inverted);
    this.logged = logged;
    // Zeros alone have a CRC of zero, and are what a dead channel gives.
    passes =
        crc24(pairs, FnavLayouts.DATA_BITS) == CRC.read(pairs)
            && (pairs[0] | pairs[1] | pairs[2] | pairs[3]) != 0;
  }

  static FnavPage ofSymbols(int[] words) {
    boolean inverted = CODE.syncErrors(words) > SYNC_BITS / 2;
    int[] upright = turned(Fnav.FAMILY, words, inverted);
    long[] pairs = new long[PAIRS];
    CODE.decode(upright, true, pairs);
    return new FnavPage(pairs, upright, inverted, false);
  }

  @Override
  public boolean passes() {
    return passes;
  }

  @Override
  protected int[] encode() {
    return CODE.encode(pairs);
  }

  @Override
  protected Subframe of(long[] bits, int @Nullable [] symbols) {
    return new FnavPage(bits, symbols, false, false);
  }

  @Override
  protected int syncErrors(int[] symbols) {
    return CODE.syncErrors(symbols);
  }

  @Override
  public String idName() {
    return "F/NAV page";
  }

  @Override
  public boolean isPage() {
    return id() < 1 || id() > 4;
  }

  @Override
  public int startSecond() {
    return isPage() || raw("tow") >= GpsTime.SECONDS_PER_WEEK ? -1 : (int) raw("tow");
  }

  @Override
  public boolean isRecognisable() {
    return passes || hasSync();
  }

  @Override
  public List<Finding> defects() {
    List<Finding> defects = new ArrayList<>();
    if (!hasSync()) {
      defects.add(
          Galileo.defect(Code.SYNC_WORD, "The sync pattern is not 101101110000.", "4.2.2.1"));
    }
    if (passes) {
      corrections(Galileo.ICD + " 4.1.4").ifPresent(defects::add);
    } else {
      defects.add(
          Galileo.defect(Code.CRC, "The page fails its CRC.", "5.1.9.4").in(0, CRC.bits(), ""));
    }
    return defects;
  }
}
