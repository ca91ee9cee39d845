package io.lnavkit.glonass;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The message of L1OF and L2OF. A subframe is one string of 2 s: 85 bits, sent as 200 symbols,
 * which are held as ten words of 20. The strings of a data set do not name its frequency channel,
 * so that is part of the signal, as in {@code L1OF-7}.
 */
public final class Glonass extends Family {
  public static final Glonass FAMILY = new Glonass();

  static final FamilySpec SPEC = GlonassModel.spec(FAMILY);

  private static final int FIRST_CHANNEL = -7;

  /** Channels 7 to 13 were in use until 2005. */
  private static final int LAST_CHANNEL = 13;

  /** L1OF with an unknown channel and then with each, and the same for L2OF. */
  public static final List<Signal> SIGNALS = signals();

  private Glonass() {
    super(
        "GLONASS",
        2000,
        StringCode.DATA_SYMBOLS + StringCode.MARK_BITS,
        StringCode.WORD_BITS,
        15,
        5);
  }

  private static List<Signal> signals() {
    List<Signal> all = new ArrayList<>();
    for (String band : GlonassSignal.BANDS) {
      all.add(GlonassSignal.spec(band, OptionalInt.empty()));
      for (int channel = FIRST_CHANNEL; channel <= LAST_CHANNEL; channel++) {
        all.add(GlonassSignal.spec(band, OptionalInt.of(channel)));
      }
    }
    return List.copyOf(all);
  }

  /** The signal of band 1 or 2 on this channel; on an unknown one if there is no such channel. */
  public static Signal signal(int band, int channel) {
    return SIGNALS.get(
        Objects.checkIndex(band - 1, 2) * (SIGNALS.size() / 2)
            + (channel < FIRST_CHANNEL || channel > LAST_CHANNEL
                ? 0
                : 1 + channel - FIRST_CHANNEL));
  }

  /** The channel of a signal of GLONASS, if it is known. */
  public static OptionalInt channel(Signal signal) {
    return SignalSpec.of(signal).carrier().channel();
  }

  /** The channel that the slot had in 2023; 0 for a slot that had none. */
  public static int usualChannel(Satellite satellite) {
    int[] channels = {
      1, -4, 5, 6, 1, -4, 5, 6, -2, -7, 0, -1, -2, -7, 0, -1, 4, -3, 3, 2, 4, -3, 3, 2, -5, -5
    };
    return satellite.number() <= channels.length ? channels[satellite.number() - 1] : 0;
  }

  /** The start of day N_T of the four-year cycle N4. */
  public static GpsTime startOfDay(int n4, int nt) {
    return GlonassTime.start(n4, nt);
  }

  /**
   * The second of GLONASS's day. Without a date, the leap seconds are taken to be all that are
   * known.
   */
  private static int secondOfDay(int secondOfWeek) {
    return GlonassTime.secondOfDay(GpsTime.of(0xFFFF, secondOfWeek));
  }

  /** For times since the last leap second, like {@link #countAt}. */
  @Override
  public int idAt(int secondOfWeek) {
    return secondOfDay(secondOfWeek) % 30 / 2 + 1;
  }

  /** The start of the frame within its day, which tk names. */
  @Override
  public int countAt(int secondOfWeek) {
    return secondOfDay(secondOfWeek) / 30 * 30;
  }

  @Override
  protected int pageAt(int secondOfWeek) {
    return secondOfDay(secondOfWeek) / 30 % 5 + 1;
  }

  @Override
  public int messageBits() {
    return StringCode.BITS;
  }

  /** The time mark, which ends a string. */
  @Override
  public int syncPattern() {
    return StringCode.MARK;
  }

  @Override
  public int syncBits() {
    return StringCode.MARK_BITS;
  }

  @Override
  public List<Layout> layouts() {
    return Strings.ALL;
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return Strings.PARTS;
  }

  /** None: only the frame ties the strings. */
  @Override
  public @Nullable Field issueField(Layout layout) {
    return null;
  }

  @Override
  public int assemblySeconds() {
    return OneSuperframe.SECONDS;
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    return GlonassString.ofSymbols(words);
  }

  /** Decodes the 85 bits as receivers log them, packed from the top of three 32-bit words. */
  public Subframe decodeLogged(int... logged) {
    if (logged.length < 3) {
      throw new BadInputException(
          "A logged string of GLONASS is 3 words, not " + logged.length + ".");
    }
    long high = (long) logged[0] << 32 | Integer.toUnsignedLong(logged[1]);
    return new GlonassString(
        new long[] {high >>> 4, (high & 0xF) << 56 | (long) (logged[2] >>> 11) << 35, 0, 0, 0},
        null,
        false);
  }

  /** The string so packed. */
  public int[] toLogged(Subframe string) {
    if (!(string instanceof GlonassString own)) {
      throw new IllegalArgumentException("Not a string of GLONASS");
    }
    long high = own.pair(0) << 4 | own.pair(1) >>> 56;
    return new int[] {(int) (high >>> 32), (int) high, (int) (own.pair(1) >>> 24)};
  }

  @Override
  protected Subframe seal(long[] pairs) {
    StringCode.seal(pairs);
    return new GlonassString(pairs, null, false);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    Strings.NUMBER.write(pairs, idAt(secondOfWeek));
  }

  @Override
  protected void stamp(long[] pairs, Layout layout, long startMillis) {
    GpsTime start = Times.at(startMillis);
    int second = GlonassTime.secondOfDay(start);
    Strings.NUMBER.write(pairs, second % 30 / 2 + 1);
    ObjLongConsumer<String> set =
        (key, raw) -> layout.find(key).ifPresent(field -> field.write(pairs, raw));
    set.accept("tkHour", second / 3600);
    set.accept("tkMinute", second / 60 % 60);
    set.accept("tkHalf", second / 30 % 2);
    // Frame 5 has four almanacs, and the others five.
    set.accept("p3", GlonassTime.frame(start) == 4 ? 0 : 1);
    set.accept("nt", GlonassTime.day(start));
    set.accept("n4", GlonassTime.cycle(start) & 31);
  }
}
