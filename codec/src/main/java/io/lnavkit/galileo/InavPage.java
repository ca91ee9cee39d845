package io.lnavkit.galileo;

import io.lnavkit.bits.Crc24q;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page. It holds the 240 bits and, if it came as symbols, the symbols as received. */
final class InavPage extends Subframe {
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

  private final Inav family;
  private final int type;
  private final Layout layout;
  private final int @Nullable [] received;
  private final boolean inverted;
  private final boolean passes;

  /** The symbols are upright. */
  InavPage(Inav family, long[] pairs, int @Nullable [] received, boolean inverted) {
    super(pairs);
    this.family = family;
    this.received = received;
    this.inverted = inverted;
    layout = InavLayouts.select(pairs);
    type = (int) InavLayouts.TYPE.read(pairs);
    // Zeros alone have a CRC of zero, and are what a dead channel gives.
    passes = crc(pairs) == CRC.read(pairs) && (pairs[0] | pairs[1] | pairs[2]) != 0;
  }

  static InavPage ofSymbols(Inav family, int[] words) {
    boolean inverted = PageCode.syncErrors(words) > PageCode.SYNC_BITS;
    int[] upright = inverted ? invert(words) : words.clone();
    long[] pairs = new long[PAIRS];
    PageCode.decode(upright, pairs);
    return new InavPage(family, pairs, upright, inverted);
  }

  private static int[] invert(int[] words) {
    return Arrays.stream(words).map(word -> word ^ PageCode.WORD_MASK).toArray();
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

  long pair(int index) {
    return pairs[index];
  }

  boolean passesCrc() {
    return passes;
  }

  private boolean hasSync() {
    return received == null || PageCode.syncErrors(received) == 0;
  }

  @Override
  public Family family() {
    return family;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  /** The word type, which may be 0. */
  @Override
  public int id() {
    return type;
  }

  @Override
  public boolean isPage() {
    return type < 1 || type > 5 || layout.equals(InavLayouts.OPAQUE);
  }

  @Override
  public int startSecond() {
    Field tow =
        type == 0 || type == 5 || type == 6 ? family.spec.shapes().of(layout).count() : null;
    return tow == null || raw(tow) >= GpsTime.SECONDS_PER_WEEK ? -1 : (int) raw(tow);
  }

  @Override
  public int[] words() {
    return received == null
        ? PageCode.encode(pairs)
        : inverted ? invert(received) : received.clone();
  }

  @Override
  public boolean isIntact() {
    return passes && hasSync();
  }

  @Override
  public boolean isHeaderIntact() {
    return isIntact();
  }

  @Override
  public boolean isInverted() {
    return inverted;
  }

  @Override
  public boolean isRecognisable() {
    return passes || hasSync();
  }

  @Override
  public Subframe upright() {
    return received == null
        ? this
        : new InavPage(family, pairs, isIntact() ? null : received, false);
  }

  @Override
  public Subframe flipMessage(Collection<Integer> bits) {
    long[] flipped = pairs.clone();
    bits.forEach(bit -> flipped[(bit - 1) / 60] ^= 1L << Math.floorMod(-bit, 60));
    return new InavPage(family, flipped, null, false);
  }

  @Override
  public List<Finding> defects() {
    if (passes && received == null) {
      return List.of();
    }
    List<Finding> defects = new ArrayList<>();
    if (!hasSync()) {
      defects.add(defect(Code.SYNC_WORD, "A sync pattern is not 0101100000.", "4.3.2.1"));
    }
    if (!passes) {
      defects.add(
          defect(
                  Code.CRC,
                  "The page fails its CRC."
                      + (raw(InavLayouts.PAGE_TYPE) == 1
                          ? " It is marked as an alert page, whose CRC spans both signals and is"
                              + " not checked."
                          : ""),
                  "5.1.9.4")
              .in(0, CRC.bits(), ""));
    } else if (received != null) {
      int[] sent = PageCode.encode(pairs);
      int corrected = -PageCode.syncErrors(received);
      for (int i = 0; i < sent.length; i++) {
        corrected += Integer.bitCount(sent[i] ^ received[i]);
      }
      if (corrected > 0) {
        defects.add(
            defect(
                Code.SYMBOLS_CORRECTED,
                "The decoder corrected " + Decimals.count(corrected, "symbol") + ".",
                "4.1.4"));
      }
    }
    return defects;
  }

  private static Finding defect(Code code, String message, String clause) {
    return new Finding(code, message).under(InavLayouts.ICD + " " + clause, code.severity());
  }
}
