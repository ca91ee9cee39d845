package io.lnavkit.galileo;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Fields;
import io.lnavkit.message.spi.OffsetFields;
import java.util.List;
import java.util.stream.Stream;

/**
 * The word types, each in a page of 240 bits: the even part in bits 1 to 120, and the odd part in
 * 121 to 240.
 */
final class InavLayouts {
  static final String ICD = "Galileo OS SIS ICD";

  static final Field PAGE_TYPE = bits("pageType", "Page type", 2, 2);
  static final Field ODD_PAGE_TYPE = bits("oddPageType", "Page type", 122, 122);
  static final Field TYPE = bits("wordType", "Word type", 3, 8);
  static final Field EVEN_TAIL = bits("evenTail", "Tail", 115, 120);
  static final Field SSP = bits("ssp", "SSP", 227, 234);
  static final Field ODD_TAIL = bits("oddTail", "Tail", 235, 240);
  static final List<Field> TAILS = List.of(EVEN_TAIL, ODD_TAIL);

  /** On E5b, the bits of OSNMA, SAR, spare and SSP are reserved. */
  static final List<Field> HEADER =
      List.of(
          bits("even", "Even", 1, 1).valid(null, 0, 0),
          PAGE_TYPE,
          TYPE,
          EVEN_TAIL,
          bits("odd", "Odd", 121, 121).valid(null, 1, 1),
          ODD_PAGE_TYPE,
          bits("osnma[0]", "OSNMA", 139, 158),
          bits("osnma[1]", "OSNMA", 159, 178),
          bits("sar", "SAR", 179, 200),
          bits("spare", "Spare", 201, 202),
          SSP,
          ODD_TAIL);

  /** The value of word 0's first field which says that it holds the time. */
  static final int WITH_TIME = 2;

  static final int DUMMY = 63;

  private static final int LAST_EPOCH = 604_740;
  private static final Fields.Item IOD = unsigned("iodc", "IODnav", 10);
  private static final Fields.Item WEEK = unsigned("week", "WN", 12);
  private static final Fields.Item TOW =
      unsigned("tow", "TOW", 20).valid(0, GpsTime.SECONDS_PER_WEEK - 1);
  private static final Fields.Item TIME = unsigned("time", "Time", 2);

  static final Layout SPARE = layout("inavSpare", "Spare word without a time", word().add(TIME));
  static final Layout WORD_0 =
      layout(
          "inavWord0", "Spare word, with the time", word().add(TIME).reserved(88).add(WEEK, TOW));

  static final Layout WORD_1 =
      layout(
          "inavWord1",
          "Ephemeris, part 1",
          word()
              .add(
                  IOD,
                  unsigned("toe", "toe", 14).seconds(60).valid(0, LAST_EPOCH),
                  angle("m0", "M0", 32),
                  unsigned("e", "e", 32).step(-33, Unit.NONE),
                  unsigned("sqrtA", "sqrtA", 32).step(-19, Unit.ROOT_METRES)));

  static final Layout WORD_2 =
      layout(
          "inavWord2",
          "Ephemeris, part 2",
          word()
              .add(
                  IOD,
                  angle("omega0", "Omega0", 32),
                  angle("i0", "i0", 32),
                  angle("omega", "omega", 32),
                  rate("idot", "IDOT", 14)));

  static final Layout WORD_3 =
      layout(
          "inavWord3",
          "Ephemeris, part 3, and SISA",
          word()
              .add(
                  IOD,
                  rate("omegaDot", "Omega-dot", 24),
                  rate("deltaN", "Delta-n", 16),
                  harmonic("cuc", "Cuc"),
                  harmonic("cus", "Cus"),
                  signed("crc", "Crc", 16).step(-5, Unit.METRES),
                  signed("crs", "Crs", 16).step(-5, Unit.METRES),
                  unsigned("sisa", "SISA", 8)));

  static final Layout WORD_4 =
      layout(
          "inavWord4",
          "Ephemeris, part 4, and clock",
          word()
              .add(
                  IOD,
                  unsigned("prn", "SVID", 6),
                  harmonic("cic", "Cic"),
                  harmonic("cis", "Cis"),
                  unsigned("toc", "toc", 14).seconds(60).valid(0, LAST_EPOCH),
                  signed("af0", "af0", 31).step(-34, Unit.SECONDS),
                  signed("af1", "af1", 21).step(-46, Unit.SECONDS_PER_SECOND),
                  signed("af2", "af2", 6).step(-59, Unit.SECONDS_PER_SECOND_SQUARED)));

  static final Layout WORD_5 =
      layout(
          "inavWord5",
          "Ionosphere, group delays, health and time",
          word()
              .add(
                  unsigned("ai0", "ai0", 11).step(-2, Unit.NONE),
                  signed("ai1", "ai1", 11).step(-8, Unit.NONE),
                  signed("ai2", "ai2", 14).step(-15, Unit.NONE),
                  unsigned("stormFlags", "Storm flags", 5),
                  signed("bgdE5a", "BGD(E1,E5a)", 10).step(-32, Unit.SECONDS),
                  signed("tgd", "BGD(E1,E5b)", 10).step(-32, Unit.SECONDS),
                  unsigned("health", "HS and DVS", 6),
                  WEEK,
                  TOW));

  static final Layout WORD_6 =
      layout(
          "inavWord6",
          "UTC",
          word()
              .add(
                  signed("a0", "A0", 32).step(-30, Unit.SECONDS),
                  signed("a1", "A1", 24).step(-50, Unit.SECONDS_PER_SECOND),
                  signed("deltaTls", "Delta-tLS", 8).seconds(1),
                  unsigned("tot", "tot", 8).seconds(3600).valid(0, 601_200),
                  unsigned("wnt", "WNot", 8),
                  unsigned("wnlsf", "WNLSF", 8),
                  unsigned("dn", "DN", 3).valid(1, 7),
                  signed("deltaTlsf", "Delta-tLSF", 8).seconds(1),
                  TOW));

  /**
   * One satellite's almanac. Three of them run through words 7 to 10, under these keys and the
   * numbers 1 to 3.
   */
  static final List<Fields.Item> ALMANAC =
      List.of(
          unsigned("svid", "SVID", 6),
          signed("deltaSqrtA", "Delta-sqrtA", 13).step(-9, Unit.ROOT_METRES),
          unsigned("e", "e", 11).step(-16, Unit.NONE),
          angle("omega", "omega", 16),
          signed("deltaI", "Delta-i", 11).step(-14, Unit.SEMICIRCLES),
          angle("omega0", "Omega0", 16),
          signed("omegaDot", "Omega-dot", 11).step(-33, Unit.SEMICIRCLES_PER_SECOND),
          angle("m0", "M0", 16),
          signed("af0", "af0", 16).step(-19, Unit.SECONDS),
          signed("af1", "af1", 13).step(-38, Unit.SECONDS_PER_SECOND),
          unsigned("hs", "HS", 4));

  private static final Fields.Item IODA = unsigned("ioda", "IODa", 4);
  private static final Fields.Item WNA = unsigned("wna", "WNa", 2);
  private static final Fields.Item TOA = unsigned("toa", "toa", 10).seconds(600).valid(0, 604_200);

  static final Layout WORD_7 =
      layout("inavWord7", "Almanac 1, part 1", word().add(IODA, WNA, TOA).add(almanac(1, 0, 8)));
  static final Layout WORD_8 =
      layout(
          "inavWord8",
          "Almanac 1, part 2, and almanac 2, part 1",
          word().add(IODA).add(almanac(1, 8, 11)).add(almanac(2, 0, 7)));
  static final Layout WORD_9 =
      layout(
          "inavWord9",
          "Almanac 2, part 2, and almanac 3, part 1",
          word().add(IODA, WNA, TOA).add(almanac(2, 7, 11)).add(almanac(3, 0, 5)));
  static final Layout WORD_10 =
      layout(
          "inavWord10",
          "Almanac 3, part 2, and offset to GPS time",
          word()
              .add(IODA)
              .add(almanac(3, 5, 11))
              .add(
                  signed("a0g", "A0G", 16).step(-35, Unit.SECONDS),
                      signed("a1g", "A1G", 12).step(-51, Unit.SECONDS_PER_SECOND),
                  unsigned("t0g", "t0G", 8).seconds(3600).valid(0, 601_200),
                      unsigned("wn0g", "WN0G", 6)));

  /** Galileo time minus GPS time. All ones say that it is not available (5.1.8). */
  static final OffsetFields GGTO = new OffsetFields("a0g", "a1g", "a2g", "t0g", "wn0g");

  static final List<Field> GGTO_FIELDS =
      Stream.of("a0g", "a1g", "t0g", "wn0g").map(WORD_10::field).toList();

  /** Issue 2 added this word. */
  static final Layout WORD_16 =
      layout(
          "inavWord16",
          "Reduced clock and ephemeris",
          word()
              .add(
                  signed("deltaAred", "Delta-A", 5).step(8, Unit.METRES),
                  signed("exRed", "ex", 13).step(-22, Unit.NONE),
                  signed("eyRed", "ey", 13).step(-22, Unit.NONE),
                  signed("deltaIRed", "Delta-i0", 17).step(-22, Unit.SEMICIRCLES),
                  angle("omega0Red", "Omega0", 23),
                  angle("lambda0Red", "lambda0", 23),
                  signed("af0Red", "af0", 22).step(-26, Unit.SECONDS),
                  signed("af1Red", "af1", 6).step(-35, Unit.SECONDS_PER_SECOND)));

  static final Layout OPAQUE = layout("inavOpaque", "Word that is kept as bits", word());

  static final List<Layout> BY_TYPE =
      List.of(
          WORD_0, WORD_1, WORD_2, WORD_3, WORD_4, WORD_5, WORD_6, WORD_7, WORD_8, WORD_9, WORD_10);
  static final List<Layout> PARTS = BY_TYPE.subList(1, 6);
  static final List<Layout> ALL =
      Stream.concat(BY_TYPE.stream(), Stream.of(WORD_16, SPARE, OPAQUE)).toList();

  private static final Field TIME_FLAG = WORD_0.field("time");

  private InavLayouts() {}

  static Layout select(long[] pairs) {
    int type = (int) TYPE.read(pairs);
    if (PAGE_TYPE.read(pairs) == 1) {
      return OPAQUE;
    }
    if (type == 0 && TIME_FLAG.read(pairs) != WITH_TIME) {
      return SPARE;
    }
    return type < BY_TYPE.size() ? BY_TYPE.get(type) : type == 16 ? WORD_16 : OPAQUE;
  }

  static boolean hasGgto(Subframe word10) {
    return GGTO_FIELDS.stream().anyMatch(field -> word10.raw(field) != field.extend(-1));
  }

  static String key(String item, int almanac) {
    return "sv" + almanac + Character.toUpperCase(item.charAt(0)) + item.substring(1);
  }

  private static Fields.Item[] almanac(int number, int from, int until) {
    return ALMANAC.subList(from, until).stream()
        .map(
            item ->
                new Fields.Item(
                    key(item.key(), number),
                    item.name() + " of " + number,
                    item.width(),
                    item.signed(),
                    item.scale()))
        .toArray(Fields.Item[]::new);
  }

  private static Field bits(String key, String name, int first, int last) {
    return Field.unsigned(key, name, Slice.bits(first, last)).clause(ICD + " 4.3.2");
  }

  private static Fields.Item rate(String key, String name, int width) {
    return signed(key, name, width).step(-43, Unit.SEMICIRCLES_PER_SECOND);
  }

  private static Fields.Item harmonic(String key, String name) {
    return signed(key, name, 16).step(-29, Unit.RADIANS);
  }

  private static Fields word() {
    return new Fields(ICD, List.of(TYPE), bit -> bit <= 114 || bit >= 123, 138);
  }

  private static Layout layout(String key, String title, Fields word) {
    return new Layout(key, title, "", HEADER, word.layout(key, title, "4.3.5").body());
  }

  static Layout almanacLayout() {
    return new Fields(ICD, List.of(), bit -> true, 150)
        .add(
            ALMANAC.stream()
                .map(
                    item ->
                        item.key().equals("deltaSqrtA")
                            ? new Fields.Item("sqrtA", "sqrtA", item.width(), true, item.scale())
                            : item)
                .toArray(Fields.Item[]::new))
        .layout("inavAlmanac", "Almanac", "5.1.10");
  }
}
