package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Times;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * I/NAV on E1-B and on E5b, which send the same words in different orders. A subframe is one page
 * of 2 s: 240 bits, sent as 500 symbols, which are held as twenty words of 25.
 */
public final class Inav extends Family {

  static final int FRAME_SECONDS = 30;

  /** The secondary sync patterns of E1-B in turn, and what E5b sends in their place. */
  private static final int[] SSP = {0x04, 0x2B, 0x2F};

  private static final int NO_SSP = 0xFD;

  /** Table 41. Types 7 and 8 take turns with 9 and 10, and 17 and 19 with 18 and 20. */
  public static final Inav E1B =
      new Inav("E1-B", 1, 2, 4, 6, 7, 8, 17, 19, 16, 0, 0, 1, 3, 5, 0, 16);

  public static final Inav E5B = new Inav("E5b", 0, 1, 3, 5, 7, 8, 0, 0, 0, 0, 0, 2, 4, 6, 0, 0);

  public static final List<Signal> SIGNALS = List.of(InavSignal.spec(E1B), InavSignal.spec(E5B));

  /** The second of each 30 at which its first page starts. */
  final int phase;

  final FamilySpec spec;
  private final int[] schedule;

  private Inav(String name, int phase, int... schedule) {
    super(name, 2000, 2 * InavPage.PART_SYMBOLS, InavPage.WORD_BITS, schedule.length, 24);
    this.phase = phase;
    this.schedule = schedule;
    spec = new InavModel(this).spec;
  }

  /** The first of the word types that a place of the schedule has. */
  int typeIn(int slot) {
    return schedule[slot];
  }

  /** The word type of the nominal schedule. */
  @Override
  public int idAt(int secondOfWeek) {
    int type = schedule[Math.floorMod(secondOfWeek - phase, FRAME_SECONDS) / 2];
    boolean second = secondOfWeek / FRAME_SECONDS % 2 == 1;
    return !second
        ? type
        : type == 7 || type == 8 ? type + 2 : type == 17 || type == 19 ? type + 1 : type;
  }

  /** TOW names the start of its own page. */
  @Override
  public int countAt(int secondOfWeek) {
    return secondOfWeek;
  }

  /** Older satellites send no pattern at all, and a dummy page may hold anything. */
  boolean hasWrongSsp(Subframe page, int secondOfWeek) {
    long sent = page.raw(InavLayouts.SSP);
    return phase == 1
        && page.id() != InavLayouts.DUMMY
        && sent != NO_SSP
        && sent != SSP[secondOfWeek % 6 / 2];
  }

  @Override
  public int messageBits() {
    return 240;
  }

  @Override
  public int syncPattern() {
    return InavPage.SYNC;
  }

  @Override
  public int syncBits() {
    return InavPage.SYNC_BITS;
  }

  @Override
  public List<Layout> layouts() {
    return InavLayouts.ALL;
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return InavLayouts.PARTS;
  }

  /** Word 5 has none. */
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
    return InavPage.ofSymbols(this, words);
  }

  /**
   * Decodes the bits that a receiver's Viterbi decoder gave: each part of 120 from the top of four
   * 32-bit words.
   */
  public Subframe decodeLogged(int... logged) {
    if (logged.length < 8) {
      throw new BadInputException("A logged page of I/NAV is 8 words, not " + logged.length + ".");
    }
    long[] pairs = new long[5];
    for (int part = 0; part < 2; part++) {
      long high = (long) logged[4 * part] << 32 | Integer.toUnsignedLong(logged[4 * part + 1]);
      long low = (long) logged[4 * part + 2] << 32 | Integer.toUnsignedLong(logged[4 * part + 3]);
      pairs[2 * part] = high >>> 4;
      pairs[2 * part + 1] = (high & 0xF) << 56 | low >>> 8;
    }
    return new InavPage(this, pairs, null, false, true);
  }

  /** The page so packed. */
  public int[] toLogged(Subframe page) {
    if (!(page instanceof InavPage own)) {
      throw new IllegalArgumentException("Not a page of I/NAV");
    }
    int[] logged = new int[8];
    for (int part = 0; part < 2; part++) {
      long high = own.pair(2 * part) << 4 | own.pair(2 * part + 1) >>> 56;
      long low = own.pair(2 * part + 1) << 8;
      logged[4 * part] = (int) (high >>> 32);
      logged[4 * part + 1] = (int) high;
      logged[4 * part + 2] = (int) (low >>> 32);
      logged[4 * part + 3] = (int) low;
    }
    return logged;
  }

  @Override
  protected Subframe seal(long[] pairs) {
    InavPage.CRC.write(pairs, InavPage.crc(pairs));
    return new InavPage(this, pairs, null, false);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    // A data set from a log may hold the tails as its receiver got them wrong.
    InavLayouts.TAILS.forEach(tail -> tail.write(pairs, 0));
    // The two spare bits are 01 on E1-B. E5b reserves them, and real logs have 10 or 01.
    InavLayouts.SPARE_BITS.write(pairs, phase == 0 ? 2 : 1);
    InavLayouts.SSP.write(pairs, phase == 0 ? NO_SSP : SSP[secondOfWeek % 6 / 2]);
  }

  @Override
  protected void stamp(long[] pairs, Layout layout, long startMillis) {
    GpsTime start = Times.at(startMillis);
    stamp(pairs, start.secondOfWeek());
    Galileo.stamp(pairs, layout, start);
  }
}
