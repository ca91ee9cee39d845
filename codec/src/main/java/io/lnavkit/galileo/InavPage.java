package io.lnavkit.galileo;

import io.lnavkit.bits.Crc24q;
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

/** One page. It holds the 240 bits and, if it came as symbols, the symbols as received. */
final class InavPage extends CodedSubframe {
  static final int SYNC = 0b0101100000;
  static final int SYNC_BITS = 10;
  static final int PART_SYMBOLS = 250;
  static final int WORD_BITS = 25;

  /** Two parts of 120 bits, with the second symbol of each bit inverted (4.1.4, 4.3.2). */
  private static final BlockCode CODE = new BlockCode(2, 120, SYNC, SYNC_BITS, WORD_BITS, 1);

  static final Field CRC = Field.unsigned("crc24", "CRC", Slice.bits(203, 226));

  /**
   * By how many bytes follow, and by the byte. The code is linear, so no byte waits for the one
   * before.
   */
  private static final int[] REMAINDERS = new int[25 << 8];

  static {
    for (int i = 0; i < REMAINDERS.length; i++) {
      REMAINDERS[i] = i < 256 ? Crc24q.update(0, i) : Crc24q.update(REMAINDERS[i - 256], 0);
    }
  }

  /** Whether a receiver has decoded it. */
  final boolean logged;

  private final Inav family;

  private final boolean passes;

  /** The symbols are upright. */
  InavPage(Inav family, long[] pairs, int @Nullable [] received, boolean inverted) {
    this(family, pairs, received, inverted, false);
  }

  InavPage(Inav family, long[] pairs, int @Nullable [] received, boolean inverted, boolean logged) {
    super(
        family, pairs, InavLayouts.select(pairs), InavLayouts.TYPE.read(pairs), received, inverted);
    this.family = family;
    this.logged = logged;
    // Zeros alone have a CRC of zero, and are what a dead channel gives.
    passes = crc(pairs) == CRC.read(pairs) && (pairs[0] | pairs[1] | pairs[2]) != 0;
  }

  static InavPage ofSymbols(Inav family, int[] words) {
    boolean inverted = CODE.syncErrors(words) > SYNC_BITS;
    int[] upright = turned(family, words, inverted);
    long[] pairs = new long[PAIRS];
    // The CRC does not cover the tail, so a page that a receiver logged with a wrong one keeps it.
    CODE.decode(upright, true, pairs);
    return new InavPage(family, pairs, upright, inverted);
  }

  /**
   * Over 114 bits of the even part and 82 of the odd one (5.1.9.4), with four zeros in front to
   * make whole bytes.
   */
  static int crc(long[] pairs) {
    return remainder(pairs[0], 8, 17)
        ^ remainder(pairs[1] >>> 6 << 2 | pairs[2] >>> 58, 7, 10)
        ^ remainder(pairs[2] >>> 2, 7, 3)
        ^ remainder(pairs[2] << 22 | pairs[3] >>> 38, 3, 0);
  }

  /** What so many low bytes add to the CRC, with more bytes to follow. */
  private static int remainder(long bits, int bytes, int following) {
    int crc = 0;
    for (int i = 0; i < bytes; i++) {
      crc ^= REMAINDERS[(following + i) << 8 | ((int) (bits >>> (8 * i)) & 0xFF)];
    }
    return crc;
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
    return new InavPage(family, bits, symbols, false);
  }

  @Override
  protected int syncErrors(int[] symbols) {
    return CODE.syncErrors(symbols);
  }

  @Override
  public String idName() {
    return family + " type";
  }

  @Override
  public boolean isPage() {
    return id() < 1 || id() > 5 || layout().equals(InavLayouts.OPAQUE);
  }

  @Override
  public int startSecond() {
    Field tow =
        id() == 0 || id() == 5 || id() == 6 ? family.spec.shapes().of(layout()).count() : null;
    return tow == null || raw(tow) >= GpsTime.SECONDS_PER_WEEK ? -1 : (int) raw(tow);
  }

  @Override
  public boolean isRecognisable() {
    return passes || hasSync();
  }

  @Override
  public List<Finding> defects() {
    if (passes && received == null) {
      return List.of();
    }
    List<Finding> defects = new ArrayList<>();
    if (!hasSync()) {
      defects.add(Galileo.defect(Code.SYNC_WORD, "A sync pattern is not 0101100000.", "4.3.2.1"));
    }
    if (!passes) {
      defects.add(
          Galileo.defect(
                  Code.CRC,
                  "The page fails its CRC."
                      + (raw(InavLayouts.PAGE_TYPE) == 1
                          ? " It is marked as an alert page, whose CRC spans both signals and is"
                              + " not checked."
                          : ""),
                  "5.1.9.4")
              .in(0, CRC.bits(), ""));
    } else {
      corrections(Galileo.ICD + " 4.1.4").ifPresent(defects::add);
    }
    return defects;
  }
}
