package io.lnavkit.lnav;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Parity;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.FamilySpec;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The LNAV family: five subframes of ten 30-bit words. */
public final class Lnav extends Family {
  public static final Lnav FAMILY = new Lnav();
  static final FamilySpec SPEC = LnavModel.spec(FAMILY);

  static final Carrier CARRIER = new Carrier("L1", "");
  public static final Signal GPS = GpsSignal.spec();
  public static final Signal QZSS = QzssSignal.spec(GnssSystem.QZSS);
  public static final Signal WAD_RNSS = QzssSignal.spec(GnssSystem.WAD_RNSS);

  static final int PREAMBLE = 0x8B;
  static final int WORDS = 10;
  static final int COUNTS_PER_WEEK = 100_800;

  private Lnav() {
    super("LNAV", 6, 5);
  }

  /** The week's last subframe has 0 (IS-GPS-200N 20.3.3.2). */
  @Override
  public int countAt(int secondOfWeek) {
    return (secondOfWeek / 6 + 1) % COUNTS_PER_WEEK;
  }

  /** With constants, since a division by a field would cost a long log a twentieth of its time. */
  @Override
  public int idAt(int secondOfWeek) {
    return secondOfWeek / 6 % 5 + 1;
  }

  @Override
  public int syncPattern() {
    return PREAMBLE;
  }

  @Override
  public int syncBits() {
    return 8;
  }

  @Override
  public List<Layout> layouts() {
    return Stream.concat(DataSetLayouts.ALL.stream(), PageLayouts.ALL.stream()).toList();
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return DataSetLayouts.ALL;
  }

  @Override
  public @Nullable Field issueField(Layout layout) {
    int part = DataSetLayouts.ALL.indexOf(layout);
    return part < 0 ? null : DataSetLayouts.ISSUES.get(part);
  }

  /**
   * An IODE returns after six hours at the soonest; this is far below that, and above a common
   * outage.
   */
  @Override
  public int assemblySeconds() {
    return 600;
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    long[] pairs = new long[WORDS / 2];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = (long) words[2 * i] << WORD_BITS | words[2 * i + 1];
    }
    return LnavSubframe.ofTransmitted(pairs);
  }

  @Override
  public Subframe decode(ByteBuf buffer, long bitOffset) {
    return LnavSubframe.ofTransmitted(BitBuffers.get300(buffer, bitOffset));
  }

  /**
   * Decodes words as u-blox, Septentrio and Android log them: all 30 bits XOR D30*. The top two
   * bits are ignored.
   */
  public Subframe decodeLogged(int... logged) {
    checkCount(logged);
    return LnavSubframe.ofLogged(logged);
  }

  private static void checkCount(int[] words) {
    if (words.length != WORDS) {
      throw new BadInputException("A subframe of LNAV is 10 words, not " + words.length + ".");
    }
  }

  /** The words as receivers log them: all 30 bits XOR D30*. */
  public int[] toLogged(Subframe subframe) {
    int[] words = subframe.words();
    checkWords(words);
    for (int i = words.length - 1; i > 0; i--) {
      words[i] ^= -(words[i - 1] & 1) & WORD_MASK;
    }
    return words;
  }

  /**
   * Encodes ten words of 24 data bits. The last two bits of words 2 and 10 are solved; higher bits
   * are ignored.
   */
  public Subframe encodeData(int... data) {
    checkCount(data);
    long[] pairs = new long[WORDS / 2];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = (data[2 * i] & 0xFFFFFFL) << 36 | (data[2 * i + 1] & 0xFFFFFFL) << 6;
    }
    return seal(pairs);
  }

  /** The code is linear, so the errors alone say which words fail, whatever was sent. */
  @Override
  public List<Finding> predictDefects(int[] errors, Subframe received) {
    if (received.isInverted()) {
      return received.defects();
    }
    List<Finding> defects = new ArrayList<>();
    if (errors[0] >>> 22 != 0) {
      defects.add(new Finding(Code.PREAMBLE, "The preamble is wrong.").in(1, "", ""));
    }
    for (int i = 0; i < WORDS; i++) {
      if (Parity.syndrome(errors[i], i == 0 ? 0 : errors[i - 1]) != 0) {
        defects.add(new Finding(Code.PARITY, "The word fails parity.").in(i + 1, "", ""));
      } else if ((i == 1 || i == WORDS - 1) && (errors[i] & 3) != 0) {
        defects.add(
            new Finding(Code.TRAILING_BITS, "The word does not end in 00.").in(i + 1, "", ""));
      }
    }
    return defects;
  }

  @Override
  protected Subframe seal(long[] pairs) {
    return LnavSubframe.ofData(pairs);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    DataSetLayouts.TOW_COUNT.write(pairs, countAt(secondOfWeek));
    DataSetLayouts.SUBFRAME_ID.write(pairs, idAt(secondOfWeek));
  }
}
