package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.DecodedSubframe;
import io.lnavkit.message.spi.FamilySpec;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * CNAV, on L2C with a message each 12 s and on L5 with one each 6 s. A subframe is one message of
 * 300 bits, held as ten words of 30 and before the convolutional code, which runs on from message
 * to message and so belongs to the bit stream.
 */
public final class Cnav extends Family {
  static final int PREAMBLE = 0x8B;

  static final int COUNT_SECONDS = 6;

  private static final int WORDS = 10;

  public static final Cnav L2C = new Cnav("L2C", 12_000);
  public static final Cnav L5 = new Cnav("L5", 6000);

  /** L2C and L5 of GPS, QZSS and WAD-RNSS. */
  public static final List<Signal> SIGNALS =
      Stream.of(GnssSystem.GPS, GnssSystem.QZSS, GnssSystem.WAD_RNSS)
          .flatMap(system -> Stream.of(L2C, L5).<Signal>map(band -> CnavSignal.spec(system, band)))
          .toList();

  final FamilySpec spec;

  /**
   * What we call a frame is types 10, 11 and 30 and one more message. The order on the air is free.
   */
  private Cnav(String name, int millis) {
    super(name, millis, WORDS * WORD_BITS, WORD_BITS, 4, CnavPages.CYCLE);
    spec = CnavModel.spec(this);
  }

  @Override
  public int countAt(int secondOfWeek) {
    return (secondOfWeek + subframeSeconds()) % GpsTime.SECONDS_PER_WEEK / COUNT_SECONDS;
  }

  @Override
  public int syncPattern() {
    return PREAMBLE;
  }

  @Override
  public int syncBits() {
    return Byte.SIZE;
  }

  @Override
  public List<Layout> layouts() {
    return CnavLayouts.ALL;
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return CnavLayouts.PARTS;
  }

  /** None: toe, toc and top tie the parts. */
  @Override
  public @Nullable Field issueField(Layout layout) {
    return null;
  }

  @Override
  public int assemblySeconds() {
    return 600;
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    boolean inverted =
        Integer.bitCount(words[0] >>> (WORD_BITS - Byte.SIZE) ^ PREAMBLE) > Byte.SIZE / 2;
    long[] pairs = DecodedSubframe.pairsOf(index -> words[index] ^ (inverted ? WORD_MASK : 0));
    return new CnavMessage(this, pairs, inverted);
  }

  /** Decodes the 300 bits as receivers log them, packed from the top of ten 32-bit words. */
  public Subframe decodeLogged(int... logged) {
    if (logged.length < WORDS) {
      throw new BadInputException(
          "A logged message of CNAV is 10 words, not " + logged.length + ".");
    }
    int[] words = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      long two =
          (i == 0 ? 0 : (long) logged[i - 1] << Integer.SIZE) | Integer.toUnsignedLong(logged[i]);
      words[i] = (int) (two >>> (2 * i + 2)) & WORD_MASK;
    }
    return decode(words);
  }

  /** The message so packed, with zeros after it. */
  public int[] toLogged(Subframe message) {
    ByteBuf bits = Unpooled.wrappedBuffer(new byte[Integer.BYTES * WORDS]);
    message.write(bits, 0);
    return IntStream.range(0, WORDS).map(i -> bits.getInt(Integer.BYTES * i)).toArray();
  }

  @Override
  protected Subframe seal(long[] pairs) {
    CnavMessage.CRC.write(pairs, DecodedSubframe.crc24(pairs, CnavLayouts.DATA_BITS));
    return new CnavMessage(this, pairs, false);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    CnavLayouts.COUNT.write(pairs, countAt(secondOfWeek));
  }
}
