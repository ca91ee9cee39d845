package io.lnavkit.beidou;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import io.lnavkit.message.spi.Fields;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The basic navigation information: subframes 1 to 3 of D1, and the ten pages of subframe 1 of D2.
 */
final class BasicLayouts {
  private static final double TENTH_OF_A_NANOSECOND = 1e-10;
  private static final int LAST_EPOCH = 604_792;

  // Tables 5-7 and 5-10.
  private static final Fields.Item TOC = unsigned("toc", "toc", 17).seconds(8).valid(0, LAST_EPOCH);
  private static final Fields.Item AF0 = signed("af0", "a0", 24).step(-33, Unit.SECONDS);
  private static final Fields.Item AF1 = signed("af1", "a1", 22).step(-50, Unit.SECONDS_PER_SECOND);
  private static final Fields.Item AF2 =
      signed("af2", "a2", 11).step(-66, Unit.SECONDS_PER_SECOND_SQUARED);
  private static final Fields.Item AODE = unsigned("aode", "AODE", 5);
  private static final Fields.Item TOE = unsigned("toe", "toe", 17).seconds(8).valid(0, LAST_EPOCH);
  private static final Fields.Item SQRT_A =
      unsigned("sqrtA", "sqrtA", 32).step(-19, Unit.ROOT_METRES);
  private static final Fields.Item E = unsigned("e", "e", 32).step(-33, Unit.NONE);
  private static final Fields.Item OMEGA = angle("omega", "omega", 32);
  private static final Fields.Item M0 = angle("m0", "M0", 32);
  private static final Fields.Item OMEGA0 = angle("omega0", "Omega0", 32);
  private static final Fields.Item I0 = angle("i0", "i0", 32);
  private static final Fields.Item DELTA_N = rate("deltaN", "Delta-n", 16);
  private static final Fields.Item OMEGA_DOT = rate("omegaDot", "Omega-dot", 24);
  private static final Fields.Item IDOT = rate("idot", "IDOT", 14);
  private static final Fields.Item CUC = harmonic("cuc", "Cuc");
  private static final Fields.Item CUS = harmonic("cus", "Cus");
  private static final Fields.Item CIC = harmonic("cic", "Cic");
  private static final Fields.Item CIS = harmonic("cis", "Cis");
  private static final Fields.Item CRC = signed("crc", "Crc", 18).step(-6, Unit.METRES);
  private static final Fields.Item CRS = signed("crs", "Crs", 18).step(-6, Unit.METRES);

  static final List<Layout> D1 =
      List.of(
          status(Icd.body())
              .klobuchar()
              .add(AF2, AF0, AF1, AODE)
              .layout("d1Clock", "Clock, health, accuracy and ionosphere", "Figure 5-8"),
          Icd.body()
              .add(DELTA_N, CUC, M0, E, CUS, CRC, CRS, SQRT_A, TOE.high(2).valid(0, 2))
              .layout("d1Ephemeris1", "Ephemeris, part 1", "Figure 5-9"),
          Icd.body()
              .add(TOE.low(15), I0, CIC, OMEGA_DOT, CIS, IDOT, OMEGA0, OMEGA)
              .layout("d1Ephemeris2", "Ephemeris, part 2", "Figure 5-10"));

  /** Page 2 is no part of the data set. */
  static final List<Layout> D2 =
      List.of(
          page(1, "Health, accuracy and delays", BasicLayouts::status),
          page(2, "Ionosphere", Fields::klobuchar),
          page(3, "Clock", list -> list.reserved(38).add(AF0, AF1.high(4))),
          page(
              4,
              "Clock and ephemeris",
              list -> list.add(AF1.low(18), AF2, AODE, DELTA_N, CUC.high(14))),
          page(5, "Ephemeris", list -> list.add(CUC.low(4), M0, CUS, E.high(10))),
          page(6, "Ephemeris", list -> list.add(E.low(22), SQRT_A, CIC.high(10))),
          page(7, "Ephemeris", list -> list.add(CIC.low(8), CIS, TOE, I0.high(21))),
          page(8, "Ephemeris", list -> list.add(I0.low(11), CRC, CRS, OMEGA_DOT.high(19))),
          page(9, "Ephemeris", list -> list.add(OMEGA_DOT.low(5), OMEGA0, OMEGA.high(27))),
          page(10, "Ephemeris", list -> list.add(OMEGA.low(5), IDOT)));

  /**
   * The parameters that are sent in two subframes, each declared as if it stood at the start of
   * one.
   */
  static final Map<String, Field> D1_SPLIT = wholes(TOE);

  static final Map<String, Field> D2_SPLIT = wholes(AF1, CUC, E, CIC, I0, OMEGA_DOT, OMEGA);

  private BasicLayouts() {}

  private static Fields.Item rate(String key, String name, int width) {
    return signed(key, name, width).step(-43, Unit.SEMICIRCLES_PER_SECOND);
  }

  private static Fields.Item harmonic(String key, String name) {
    return signed(key, name, 18).step(-31, Unit.RADIANS);
  }

  private static Fields status(Fields list) {
    return list.add(
        unsigned("health", "SatH1", 1),
        unsigned("aodc", "AODC", 5),
        unsigned("uraIndex", "URA index", 4),
        unsigned("week", "Week", 13),
        TOC,
        signed("tgd", "TGD1", 10).decimalStep(TENTH_OF_A_NANOSECOND, Unit.SECONDS),
        signed("tgd2", "TGD2", 10).decimalStep(TENTH_OF_A_NANOSECOND, Unit.SECONDS));
  }

  private static Layout page(int number, String title, UnaryOperator<Fields> fields) {
    return fields
        .apply(Icd.body().add(unsigned("page", "Page", 4)))
        .layout("d2Page" + number, title, "Figure 5-14-" + number);
  }

  private static Map<String, Field> wholes(Fields.Item... items) {
    return Stream.of(items)
        .collect(
            Collectors.toUnmodifiableMap(
                Fields.Item::key, item -> item.place(Slice.bits(1, item.width()))));
  }
}
