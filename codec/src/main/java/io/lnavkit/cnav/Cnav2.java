package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.FamilySpec;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * CNAV-2 on L1C. A subframe of lnavkit is one whole frame of 18 s: 883 bits, sent as 1800 symbols,
 * which are held as sixty words of 30.
 */
public final class Cnav2 extends Family {
  public static final Cnav2 FAMILY = new Cnav2();

  /** L1C of GPS, QZSS and WAD-RNSS. */
  public static final List<Signal> SIGNALS =
      Stream.of(GnssSystem.GPS, GnssSystem.QZSS, GnssSystem.WAD_RNSS)
          .<Signal>map(Cnav2Signal::spec)
          .toList();

  /** The number of 32-bit words in which receivers log a frame. */
  public static final int LOGGED_WORDS = 57;

  static final int SECONDS = 18;

  /** What ITOW counts. */
  static final int INTERVAL_SECONDS = 7200;

  final FamilySpec spec;

  private Cnav2() {
    super("L1C", 1000 * SECONDS, FrameCode.SYMBOLS, WORD_BITS, 1, Cnav2Pages.CYCLE);
    spec = Cnav2Model.spec(this);
  }

  /** TOI counts to the start of the next frame, and so is 0 in the last of two hours. */
  @Override
  public int countAt(int secondOfWeek) {
    return (secondOfWeek + SECONDS) % INTERVAL_SECONDS / SECONDS;
  }

  @Override
  public int messageBits() {
    return FrameCode.BITS;
  }

  /** A frame has no preamble. */
  @Override
  public int syncPattern() {
    return 0;
  }

  @Override
  public int syncBits() {
    return 0;
  }

  @Override
  public List<Layout> layouts() {
    return Cnav2Layouts.ALL;
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return Cnav2Layouts.PARTS;
  }

  /** None: toe names the data set. */
  @Override
  public @Nullable Field issueField(Layout layout) {
    return null;
  }

  /** No toe stands for two data sets within six hours (3.5.5.2). */
  @Override
  public int assemblySeconds() {
    return 6 * 3600;
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    return Cnav2Frame.ofSymbols(words);
  }

  /**
   * Decodes the 1800 symbols as receivers log them: de-interleaved, and packed from the top of
   * 32-bit words.
   */
  public Subframe decodeLogged(int... logged) {
    if (logged.length < LOGGED_WORDS) {
      throw new BadInputException(
          "A logged frame of CNAV-2 is 57 words, not " + logged.length + ".");
    }
    byte[] symbols = new byte[FrameCode.SYMBOLS];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = (byte) (logged[i / Integer.SIZE] >>> ~i & 1);
    }
    return decode(FrameCode.interleave(symbols));
  }

  /** Returns the frame so packed. */
  public int[] toLogged(Subframe frame) {
    byte[] symbols = FrameCode.deinterleave(frame.words());
    int[] logged = new int[LOGGED_WORDS];
    for (int i = 0; i < symbols.length; i++) {
      logged[i / Integer.SIZE] |= symbols[i] << ~i;
    }
    return logged;
  }

  @Override
  protected Subframe seal(long[] pairs) {
    for (FrameCode.Block block : FrameCode.Block.values()) {
      block.crc().write(pairs, block.sum(pairs));
    }
    return new Cnav2Frame(pairs, null, false);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    Cnav2Layouts.TOI.write(pairs, countAt(secondOfWeek));
    Cnav2Layouts.ITOW.write(pairs, secondOfWeek / INTERVAL_SECONDS);
  }
}
