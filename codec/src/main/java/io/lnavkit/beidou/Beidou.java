package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.DecodedSubframe;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two formats of BeiDou's legacy message: D1, at 50 bit/s from MEO and IGSO satellites, and D2,
 * at 500 bit/s from GEO satellites. A subframe of either is ten words of 30 bits.
 */
public final class Beidou extends Family {
  static final int WORDS = 10;
  static final int PREAMBLE = 0b11100010010;
  static final int PREAMBLE_BITS = 11;

  /** BeiDou time minus GPS time, and the GPS week in which it began. */
  static final int OFFSET_SECONDS = -14;

  static final int FIRST_WEEK = 1356;
  static final TimeScale TIME = new TimeScale(FIRST_WEEK, any -> OFFSET_SECONDS);
  static final Field ID = Icd.HEADER.get(2);
  static final Field SOW = Icd.HEADER.get(3);

  private static final int FRAME_SECONDS = 30;
  private static final int D2_FRAME_SECONDS = 3;
  private static final Field PAGE = Icd.PAGE.place(Slice.bits(44, 50));
  private static final Field BASIC_PAGE = Field.unsigned("page", "Page", Slice.bits(43, 46));

  public static final Beidou D1 = new Beidou(false);
  public static final Beidou D2 = new Beidou(true);

  /** D1 and D2 on B1I, then on B2I, then on B3I. */
  public static final List<Signal> SIGNALS =
      BeidouSignal.BANDS.stream()
          .flatMap(band -> Stream.of(D1, D2).<Signal>map(format -> BeidouSignal.spec(format, band)))
          .toList();

  final boolean geo;

  final FamilySpec spec;

  private Beidou(boolean geo) {
    super(
        geo ? "D2" : "D1",
        geo ? 600 : 6000,
        WORDS * WORD_BITS,
        WORD_BITS,
        geo ? 50 : 5,
        geo ? 12 : 24);
    this.geo = geo;
    spec = new BeidouModel(this).spec;
  }

  /** Returns its layouts. A run of other families never asks, and so does not wait for them. */
  Pages pages() {
    return geo ? Pages.D2 : Pages.D1;
  }

  /** C01 to C05 and C59 to C63 send D2. */
  public static boolean isGeostationary(Satellite satellite) {
    return satellite.number() <= 5 || satellite.number() >= 59;
  }

  /** The second of BeiDou's week at this second of the GPS week. */
  static int ownSecond(int gpsSecond) {
    return Math.floorMod(gpsSecond + OFFSET_SECONDS, GpsTime.SECONDS_PER_WEEK);
  }

  /** The five subframes of D2 take three seconds, and repeat the count of the first. */
  int countStep() {
    return geo ? D2_FRAME_SECONDS : subframeSeconds();
  }

  /**
   * The SOW of the subframe that is on air at this second of the GPS week. It names a start, and
   * not an end.
   */
  @Override
  public int countAt(int secondOfWeek) {
    return ownSecond(secondOfWeek) / countStep() * countStep();
  }

  @Override
  public int idAt(int secondOfWeek) {
    return idAt(secondOfWeek, 0);
  }

  int idAt(int secondOfWeek, int millisecond) {
    return (1000 * (ownSecond(secondOfWeek) % FRAME_SECONDS) + millisecond) / subframeMillis() % 5
        + 1;
  }

  /** The page of subframe 5. */
  @Override
  protected int pageAt(int secondOfWeek) {
    return ownSecond(secondOfWeek) / (geo ? D2_FRAME_SECONDS : FRAME_SECONDS) % (geo ? 120 : 24)
        + 1;
  }

  /** The page that a subframe of this ID has at this second; 0 for none. */
  int pageAt(int id, int secondOfWeek) {
    int frame = ownSecond(secondOfWeek) / D2_FRAME_SECONDS;
    if (geo && id <= 2) {
      return frame % (id == 1 ? 10 : 6) + 1;
    }
    return id == 5 || (id == 4 && !geo) ? pageAt(secondOfWeek) : 0;
  }

  Layout layoutOf(long[] pairs) {
    int id = (int) ID.read(pairs);
    return pages().select(id, (int) (id == 1 ? BASIC_PAGE : PAGE).read(pairs));
  }

  @Override
  public int syncPattern() {
    return PREAMBLE;
  }

  @Override
  public int syncBits() {
    return PREAMBLE_BITS;
  }

  @Override
  public List<Layout> layouts() {
    return pages().all;
  }

  @Override
  public List<Layout> dataSetLayouts() {
    return pages().parts;
  }

  /** None: AODC and AODE are ages, so only the time ties the parts. */
  @Override
  public @Nullable Field issueField(Layout layout) {
    return null;
  }

  @Override
  public int assemblySeconds() {
    return FRAME_SECONDS;
  }

  @Override
  public Subframe decode(int... words) {
    checkWords(words);
    boolean inverted =
        Integer.bitCount(words[0] >>> (WORD_BITS - PREAMBLE_BITS) ^ PREAMBLE) > PREAMBLE_BITS / 2;
    long[] pairs =
        DecodedSubframe.pairsOf(
            index -> Bch.deinterleave(index, inverted ? words[index] ^ WORD_MASK : words[index]));
    return new BeidouSubframe(this, pairs, inverted);
  }

  /** Decodes words as receivers log them: not interleaved, in the low 30 bits. */
  public Subframe decodeLogged(int... logged) {
    if (logged.length == WORDS
        && (logged[0] & WORD_MASK) >>> (WORD_BITS - PREAMBLE_BITS) == PREAMBLE) {
      // Upright, so that the words are as the layouts number them.
      long[] pairs = new long[WORDS / 2];
      for (int i = 0; i < pairs.length; i++) {
        pairs[i] =
            (long) (logged[2 * i] & WORD_MASK) << WORD_BITS | (logged[2 * i + 1] & WORD_MASK);
      }
      return new BeidouSubframe(this, pairs, false);
    }
    return decode(
        IntStream.range(0, logged.length)
            .map(index -> Bch.interleave(index, logged[index] & WORD_MASK))
            .toArray());
  }

  /** The words as receivers log them. */
  public int[] toLogged(Subframe subframe) {
    int[] words = subframe.words();
    return IntStream.range(0, WORDS).map(index -> Bch.deinterleave(index, words[index])).toArray();
  }

  @Override
  protected Subframe seal(long[] pairs) {
    long[] sealed =
        DecodedSubframe.pairsOf(index -> Bch.seal(index, DecodedSubframe.word(pairs, index)));
    return new BeidouSubframe(this, sealed, false);
  }

  @Override
  protected void stamp(long[] pairs, int secondOfWeek) {
    SOW.write(pairs, countAt(secondOfWeek));
    ID.write(pairs, idAt(secondOfWeek));
  }

  @Override
  protected void stamp(long[] pairs, Layout layout, long startMillis) {
    GpsTime start = Times.at(startMillis);
    int id = idAt(start.secondOfWeek(), Math.floorMod(startMillis, 1000));
    stamp(pairs, start.secondOfWeek());
    ID.write(pairs, id);
    layout.find("page").ifPresent(page -> page.write(pairs, pageAt(id, start.secondOfWeek())));
    layout
        .find("week")
        .ifPresent(
            week ->
                week.write(
                    pairs, week.extend((long) start.plus(OFFSET_SECONDS).week() - FIRST_WEEK)));
  }
}
