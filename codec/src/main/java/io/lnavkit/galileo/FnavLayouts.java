package io.lnavkit.galileo;

import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.message.spi.Fields;
import java.util.List;
import java.util.stream.Stream;

/**
 * The page types of F/NAV. A page of 244 bits is its type, 208 bits of data, the CRC and the tail
 * (4.2.2).
 */
final class FnavLayouts {
  static final int DATA_BITS = 214;
  static final int DUMMY = 63;

  static final Field TYPE =
      Field.unsigned("page", "Page type", Slice.bits(1, 6)).clause(Galileo.ICD + " 4.2.2.3");
  static final Field TAIL =
      Field.unsigned("tail", "Tail", Slice.bits(239, 244)).clause(Galileo.ICD + " 4.2.2.2");

  /**
   * The status stands before the week and the validity after the second. Together they are one
   * word, as in RTCM.
   */
  private static final Field HEALTH =
      Field.unsigned("health", "HS and DVS", Slice.bits(154, 155), Slice.bit(188));

  /** One satellite's almanac. Three of them run through pages 5 and 6. */
  static final List<Fields.Item> ALMANAC =
      Stream.concat(AlmanacFields.ORBIT.stream(), Stream.of(unsigned("hs", "HS", 2))).toList();

  /** The second almanac is cut inside this field. */
  static final int CUT = ALMANAC.indexOf(AlmanacFields.OMEGA0);

  static final Layout PAGE_1 =
      layout(
          "fnavPage1",
          "Clock, SISA, ionosphere, group delay and health",
          page()
              .add(Items.SVID, Items.IOD)
              .add(Items.CLOCK)
              .add(Items.SISA)
              .add(Items.IONOSPHERE)
              .add(Items.BGD_E5A)
              .add(HEALTH)
              .at(156)
              .add(Items.WEEK, Items.TOW)
              .at(189));

  static final Layout PAGE_2 =
      layout(
          "fnavPage2",
          "Ephemeris, part 1",
          page()
              .add(
                  Items.IOD,
                  Items.M0,
                  Items.OMEGA_DOT,
                  Items.E,
                  Items.SQRT_A,
                  Items.OMEGA0,
                  Items.IDOT,
                  Items.WEEK,
                  Items.TOW));

  static final Layout PAGE_3 =
      layout(
          "fnavPage3",
          "Ephemeris, part 2",
          page()
              .add(Items.IOD, Items.I0, Items.OMEGA)
              .add(Items.CORRECTIONS)
              .add(Items.TOE, Items.WEEK, Items.TOW));

  static final Layout PAGE_4 =
      layout(
          "fnavPage4",
          "Ephemeris, part 3, UTC and offset to GPS time",
          page()
              .add(Items.IOD)
              .add(Items.CIC_AND_CIS)
              .add(Items.UTC)
              .add(Items.T0G, Items.A0G, Items.A1G, Items.WN0G, Items.TOW));

  static final Layout PAGE_5 =
      layout(
          "fnavPage5",
          "Almanac 1, and almanac 2, part 1",
          page()
              .add(AlmanacFields.IODA, AlmanacFields.WNA, AlmanacFields.TOA)
              .add(AlmanacFields.in(1, ALMANAC))
              .add(AlmanacFields.in(2, ALMANAC.subList(0, CUT)))
              .add(AlmanacFields.in(2, List.of(AlmanacFields.OMEGA0.high(4)))));

  static final Layout PAGE_6 =
      layout(
          "fnavPage6",
          "Almanac 2, part 2, and almanac 3",
          page()
              .add(AlmanacFields.IODA)
              .add(AlmanacFields.in(2, List.of(AlmanacFields.OMEGA0.low(12))))
              .add(AlmanacFields.in(2, ALMANAC.subList(CUT + 1, ALMANAC.size())))
              .add(AlmanacFields.in(3, ALMANAC)));

  static final Layout OPAQUE = layout("fnavOpaque", "Page that is kept as bits", page());

  /** By type, from 1. */
  static final List<Layout> ALL = List.of(PAGE_1, PAGE_2, PAGE_3, PAGE_4, PAGE_5, PAGE_6, OPAQUE);

  static final List<Layout> PARTS = ALL.subList(0, 4);

  /** The whole of the field that is cut. */
  static final Field OMEGA0 = PAGE_5.field("sv1Omega0");

  private FnavLayouts() {}

  static Layout select(long type) {
    return type >= 1 && type < ALL.size() ? ALL.get((int) type - 1) : OPAQUE;
  }

  private static Fields page() {
    return new Fields(Galileo.ICD, List.of(TYPE), bit -> true, DATA_BITS);
  }

  private static Layout layout(String key, String title, Fields page) {
    return new Layout(key, title, "", List.of(TYPE, TAIL), page.layout(key, title, "4.2.4").body());
  }
}
