package io.lnavkit.glonass;

import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.CodedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One string. It holds the 85 bits and, if it came as symbols, the symbols as received. */
final class GlonassString extends CodedSubframe {

  private final int syndrome;

  /** The symbols are upright. */
  GlonassString(long[] pairs, int @Nullable [] received, boolean inverted) {
    this(pairs, Strings.select(pairs), received, inverted);
  }

  private GlonassString(long[] pairs, Layout layout, int @Nullable [] received, boolean inverted) {
    super(Glonass.FAMILY, pairs, layout, Strings.NUMBER.read(pairs), received, inverted);
    syndrome = StringCode.syndrome(pairs);
  }

  static GlonassString ofSymbols(int[] words) {
    boolean inverted = StringCode.markErrors(words) > StringCode.MARK_BITS / 2;
    int[] upright = turned(Glonass.FAMILY, words, inverted);
    long[] pairs = new long[PAIRS];
    // Each bit is in both of its symbols.
    StringCode.decode(upright, 1, pairs);
    if (StringCode.syndrome(pairs) != 0) {
      StringCode.decode(upright, 0, pairs);
    }
    return new GlonassString(pairs, upright, inverted);
  }

  @Override
  protected Subframe sentAt(int week, int second) {
    if (id() < 14) {
      return this;
    }
    GpsTime start = GpsTime.of(week, second);
    return GlonassTime.string(start) == id() ? readAs(Strings.pageAt(start)) : this;
  }

  @Override
  protected Subframe readAs(Layout layout) {
    boolean open =
        id() >= 14
            && (Strings.number(layout) == id()
                || layout.equals(id() == 14 ? Strings.ALMANAC_1 : Strings.ALMANAC_2));
    return open && !layout.equals(layout())
        ? new GlonassString(pairs, layout, received, isInverted())
        : this;
  }

  /** By 4.7 (a), one wrong bit among the first seven check bits leaves the string correct. */
  @Override
  public boolean passes() {
    return syndrome == 0 || (syndrome > StringCode.OVERALL && Integer.bitCount(syndrome) == 2);
  }

  @Override
  protected int[] encode() {
    return StringCode.encode(pairs);
  }

  @Override
  protected Subframe of(long[] bits, int @Nullable [] symbols) {
    return new GlonassString(bits, symbols, false);
  }

  @Override
  protected int syncErrors(int[] symbols) {
    return StringCode.markErrors(symbols);
  }

  @Override
  public String idName() {
    return "string";
  }

  @Override
  public boolean isPage() {
    return id() == 0 || id() > Strings.PARTS.size();
  }

  /** Never known: string 1 tells only the time of day. */
  @Override
  public int startSecond() {
    return -1;
  }

  @Override
  public boolean isRecognisable() {
    return received == null || StringCode.markErrors(received) <= 3;
  }

  @Override
  public Subframe upright() {
    if (received == null && (syndrome == 0 || !isIntact())) {
      return this;
    }
    return isIntact() ? edit().build() : new GlonassString(pairs, received, false);
  }

  /** A bit of the 85, and no symbol: under the relative code, it turns all symbols after it. */
  @Override
  public List<Integer> suspectBits() {
    int bit =
        passes() || !hasSync() || syndrome == StringCode.OVERALL ? 0 : StringCode.locate(syndrome);
    return bit == 0 ? List.of() : List.of(bit);
  }

  @Override
  public List<Finding> defects() {
    if (syndrome == 0 && received == null) {
      return List.of();
    }
    List<Finding> defects = new ArrayList<>();
    if (!hasSync()) {
      defects.add(defect(Code.SYNC_WORD, "The time mark is wrong.", "3.3.2.2"));
    }
    if (!passes()) {
      defects.add(defect(Code.PARITY, "The string fails its Hamming check.", "4.7"));
    } else if (syndrome != 0) {
      defects.add(
          defect(
              Code.SYMBOLS_CORRECTED,
              "One check bit is wrong, and the data counts as correct.",
              "4.7"));
    } else if (received != null && StringCode.meanderErrors(received) > 0) {
      defects.add(
          defect(
              Code.SYMBOLS_CORRECTED,
              "The meander is broken in "
                  + Decimals.count(StringCode.meanderErrors(received), "bit")
                  + ", and the other symbol of each is taken.",
              "3.3.2.2"));
    }
    return defects;
  }

  private static Finding defect(Code code, String message, String clause) {
    return new Finding(code, message).under(Strings.ICD + " " + clause, code.severity());
  }
}
