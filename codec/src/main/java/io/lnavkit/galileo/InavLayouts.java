package io.lnavkit.galileo;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import io.lnavkit.message.spi.Fields;
import java.util.List;
import java.util.stream.Stream;

/**
 * The word types, each in a page of 240 bits: the even part in bits 1 to 120, and the odd part in
 * 121 to 240.
 */
final class InavLayouts {

  static final Field PAGE_TYPE = bits("pageType", "Page type", 2, 2);
  static final Field ODD_PAGE_TYPE = bits("oddPageType", "Page type", 122, 122);
  static final Field TYPE = bits("wordType", "Word type", 3, 8);
  static final Field EVEN_TAIL = bits("evenTail", "Tail", 115, 120);
  static final Field SPARE_BITS = bits("spare", "Spare", 201, 202);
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
          SPARE_BITS,
          SSP,
          ODD_TAIL);

  /** The value of word 0's first field which says that it holds the time. */
  static final int WITH_TIME = 2;

  static final int DUMMY = 63;

  private static final Fields.Item TIME = unsigned("time", "Time", 2);

  static final Layout SPARE = layout("inavSpare", "Spare word without a time", word().add(TIME));
  static final Layout WORD_0 =
      layout(
          "inavWord0",
          "Spare word, with the time",
          word().add(TIME).reserved(88).add(Items.WEEK, Items.TOW));

  static final Layout WORD_1 =
      layout(
          "inavWord1",
          "Ephemeris, part 1",
          word().add(Items.IOD, Items.TOE, Items.M0, Items.E, Items.SQRT_A));

  static final Layout WORD_2 =
      layout(
          "inavWord2",
          "Ephemeris, part 2",
          word().add(Items.IOD, Items.OMEGA0, Items.I0, Items.OMEGA, Items.IDOT));

  static final Layout WORD_3 =
      layout(
          "inavWord3",
          "Ephemeris, part 3, and SISA",
          word().add(Items.IOD, Items.OMEGA_DOT).add(Items.CORRECTIONS).add(Items.SISA));

  static final Layout WORD_4 =
      layout(
          "inavWord4",
          "Ephemeris, part 4, and clock",
          word().add(Items.IOD, Items.SVID).add(Items.CIC_AND_CIS).add(Items.CLOCK));

  static final Layout WORD_5 =
      layout(
          "inavWord5",
          "Ionosphere, group delays, health and time",
          word()
              .add(Items.IONOSPHERE)
              .add(
                  Items.BGD_E5A,
                  signed("tgd", "BGD(E1,E5b)", 10).step(-32, Unit.SECONDS),
                  unsigned("health", "HS and DVS", 6),
                  Items.WEEK,
                  Items.TOW));

  static final Layout WORD_6 = layout("inavWord6", "UTC", word().add(Items.UTC).add(Items.TOW));

  /** One satellite's almanac. Three of them run through words 7 to 10. */
  static final List<Fields.Item> ALMANAC =
      Stream.concat(AlmanacFields.ORBIT.stream(), Stream.of(unsigned("hs", "HS", 4))).toList();

  static final Layout WORD_7 =
      layout(
          "inavWord7",
          "Almanac 1, part 1",
          word()
              .add(AlmanacFields.IODA, AlmanacFields.WNA, AlmanacFields.TOA)
              .add(almanac(1, 0, 8)));

  static final Layout WORD_8 =
      layout(
          "inavWord8",
          "Almanac 1, part 2, and almanac 2, part 1",
          word().add(AlmanacFields.IODA).add(almanac(1, 8, 11)).add(almanac(2, 0, 7)));

  static final Layout WORD_9 =
      layout(
          "inavWord9",
          "Almanac 2, part 2, and almanac 3, part 1",
          word()
              .add(AlmanacFields.IODA, AlmanacFields.WNA, AlmanacFields.TOA)
              .add(almanac(2, 7, 11))
              .add(almanac(3, 0, 5)));

  static final Layout WORD_10 =
      layout(
          "inavWord10",
          "Almanac 3, part 2, and offset to GPS time",
          word()
              .add(AlmanacFields.IODA)
              .add(almanac(3, 5, 11))
              .add(Items.A0G, Items.A1G, Items.T0G, Items.WN0G));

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

  private static Fields.Item[] almanac(int place, int from, int until) {
    return AlmanacFields.in(place, ALMANAC.subList(from, until));
  }

  private static Field bits(String key, String name, int first, int last) {
    return Field.unsigned(key, name, Slice.bits(first, last)).clause(Galileo.ICD + " 4.3.2");
  }

  private static Fields word() {
    return new Fields(Galileo.ICD, List.of(TYPE), bit -> bit <= 114 || bit >= 123, 138);
  }

  private static Layout layout(String key, String title, Fields word) {
    return new Layout(key, title, "", HEADER, word.layout(key, title, "4.3.5").body());
  }

  static Layout almanacLayout() {
    return new Fields(Galileo.ICD, List.of(), bit -> true, 150)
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
