package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.spi.Packing;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.DecodedSubframe;
import io.lnavkit.message.spi.Times;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * F/NAV on E5a. A subframe is one page of 10 s: 244 bits, sent as 500 symbols, which are held as
 * twenty words of 25.
 */
public final class Fnav extends Family {
  public static final Fnav FAMILY = new Fnav();
  public static final Signal SIGNAL = FnavSignal.spec();

  /** The number of 32-bit words in which receivers log a page. */
  public static final int LOGGED_WORDS = 8;

  static final int PAGE_SECONDS = 10;
  static final int FRAME_SECONDS = 50;

  private Fnav() {
    super("E5a", 1000 * PAGE_SECONDS, 500, 25, FRAME_SECONDS / PAGE_SECONDS, 24);
  }

  /**
   * The page type of the nominal schedule. On some satellites, types 5 and 6 have each other's
   * places.
   */
  @Override
  public int idAt(int secondOfWeek) {
    int type = super.idAt(secondOfWeek);
    return type < 5 ? type : 5 + secondOfWeek / FRAME_SECONDS % 2;
  }

  /** TOW names the start of its own page. */
  @Override
  public int countAt(int secondOfWeek) {
    return secondOfWeek;
  }

  @Override
  public int messageBits() {
    return FnavPage.BITS;
  }

  @Override
  public int syncPattern() {
    return FnavPage.SYNC;
  }

  @Override
  public int syncBits() {
    return FnavPage.SYNC_BITS;
  }

  @Override
  public List<Layout> layouts() {
    return FnavLayouts.ALL;
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return FnavLayouts.PARTS;
  }

  @Override
  public @Nullable Field issueField(Layout layout) {
    return layout.find("iodc").orElse(null);
  }

  @Override
  public int assemblySeconds() {
    return Galileo.ASSEMBLY_SECONDS;
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    return FnavPage.ofSymbols(words);
  }

  /**
   * Decodes the 244 bits that a receiver's Viterbi decoder gave, packed from the top of eight
   * 32-bit words.
   */
  public Subframe decodeLogged(int... logged) {
    if (logged.length < LOGGED_WORDS) {
      throw new BadInputException("A logged page of F/NAV is 8 words, not " + logged.length + ".");
    }
    return new FnavPage(Packing.pairs(logged, FnavPage.BITS), null, false, true);
  }

  /** Returns the page so packed. */
  public int[] toLogged(Subframe page) {
    if (!(page instanceof FnavPage own)) {
      throw new IllegalArgumentException("Not a page of F/NAV");
    }
    return Packing.logged(own::pair, FnavPage.BITS);
  }

  @Override
  protected Subframe seal(long[] pairs) {
    FnavPage.CRC.write(pairs, DecodedSubframe.crc24(pairs, FnavLayouts.DATA_BITS));
    return new FnavPage(pairs, null, false, false);
  }

  /**
   * Only some layouts tell the time. A data set from a log may hold the tail as its receiver got it
   * wrong.
   */
  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    FnavLayouts.TAIL.write(pairs, 0);
  }

  @Override
  protected void stamp(long[] pairs, Layout layout, long startMillis) {
    GpsTime start = Times.at(startMillis);
    stamp(pairs, start.secondOfWeek());
    Galileo.stamp(pairs, layout, start);
  }
}
