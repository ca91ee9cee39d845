package io.lnavkit.beidou;

import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.spi.Fields;
import java.util.ArrayList;
import java.util.List;

/**
 * The layouts of one format that are not basic navigation information. D1 and D2 share most, under
 * other page numbers.
 */
final class Pages {
  static final int FIRST_HEALTHS = 19;
  static final int ALMANACS = 30;
  static final int EXTRA_ALMANACS = 13;
  static final int GRID_POINTS = 13;

  static final int LAST_TOA = 602_112;
  private static final Fields.Item HEALTH = unsigned("hea", "Hea", 9);
  private static final Fields.Item TOA =
      unsigned("toa", "toa", 8).seconds(Almanac.TOA_STEP_SECONDS);
  private static final Fields.Item AM_ID = unsigned("amId", "AmID", 2);
  private static final Fields.Item UDREI = unsigned("udrei", "UDREI", 4);
  private static final Fields.Item RURAI = unsigned("rurai", "RURAI", 4);
  private static final Fields.Item DELTA_T =
      signed("deltaT", "Delta-t", 13).decimalStep(0.1, Unit.METRES);
  private static final Fields.Item BDID = unsigned("bdid", "BDID", 1);

  // The layouts of D2's wide-area service.
  private static final List<Layout> INTEGRITY =
      List.of(
          Icd.body()
              .reserved(1)
              .add(unsigned("page", "Page", 4), unsigned("satH2", "SatH2", 2))
              .repeat(30, 1, BDID)
              .reserved(60)
              .repeat(18, 1, UDREI)
              .repeat(1, 1, RURAI, DELTA_T)
              .layout("d2Integrity1", "Integrity and corrections, part 1", "Figure 5-15"),
          Icd.body()
              .reserved(1)
              .repeat(2, 2, RURAI, DELTA_T)
              .layout("d2Integrity2", "Integrity and corrections, part 2", "Figure 5-16"),
          Icd.body()
              .reserved(94)
              .add(unsigned("bdEpId", "BDEpID", 2))
              .repeat(33, 31, BDID)
              .repeat(6, 19, UDREI)
              .repeat(1, 4, RURAI, DELTA_T)
              .layout("d2Integrity3", "Integrity and corrections, part 3", "Figure 5-17"));
  private static final Layout GRID =
      grid(GRID_POINTS).layout("d2Grid", "Ionosphere grid", "Figure 5-18-1");
  private static final Layout GRID_END =
      grid(4).layout("d2GridEnd", "Ionosphere grid, last points", "Figure 5-18-25");

  static final Pages D1 = new Pages(false);
  static final Pages D2 = new Pages(true);

  final Layout almanac =
      almanac()
          .add(unsigned("amEpId", "AmEpID", 2))
          .layout("beidouAlmanac", "Almanac", "Figure 5-11-1, Table 5-14");

  final Layout extraAlmanac =
      almanac()
          .add(AM_ID)
          .layout(
              "beidouExtraAlmanac", "Almanac of satellites 31 to 63", "Figure 5-11-6, Table 5-14");

  final Layout health =
      paged()
          .repeat(FIRST_HEALTHS, 1, HEALTH)
          .layout("beidouHealth", "Health of satellites 1 to 19", "Figure 5-11-2");
  final Layout healthAndWeek =
      paged()
          .repeat(ALMANACS - FIRST_HEALTHS, FIRST_HEALTHS + 1, HEALTH)
          .add(unsigned("wna", "WNa", 8), TOA.valid(0, LAST_TOA))
          .layout(
              "beidouHealthWeek",
              "Health of satellites 20 to 30, and almanac week",
              "Figure 5-11-3");
  final Layout extraHealth =
      paged()
          .repeat(EXTRA_ALMANACS, ALMANACS + 1, HEALTH)
          .add(AM_ID)
          .layout("beidouExtraHealth", "Health of satellites 31 to 63", "Figure 5-11-7");
  final Layout offsets = offsets();
  final Layout utc =
      paged()
          .add(
              signed("deltaTls", "Delta-tLS", 8).seconds(1),
              signed("deltaTlsf", "Delta-tLSF", 8).seconds(1),
              unsigned("wnlsf", "WNLSF", 8),
              signed("a0", "A0", 32).step(-30, Unit.SECONDS),
              signed("a1", "A1", 24).step(-50, Unit.SECONDS_PER_SECOND),
              unsigned("dn", "DN", 8).valid(0, 6))
          .layout("beidouUtc", "UTC", "Figure 5-11-5, Table 5-18");
  final Layout reserved = paged().layout("beidouReserved", "Reserved page", "Figure 5-18-34");
  final Layout unknown =
      Icd.body().layout("beidouUnknown", "Subframe or page of no known number", "5.2.4.2");

  final List<Layout> parts;
  final List<Layout> all;
  private final boolean geo;

  private Pages(boolean geo) {
    this.geo = geo;
    List<Layout> basic = geo ? BasicLayouts.D2 : BasicLayouts.D1;
    parts = basic.stream().filter(page -> !page.equals(BasicLayouts.D2.get(1))).toList();
    List<Layout> list = new ArrayList<>(basic);
    if (geo) {
      list.addAll(INTEGRITY);
      list.addAll(List.of(GRID, GRID_END));
    }
    list.addAll(
        List.of(
            almanac,
            extraAlmanac,
            health,
            healthAndWeek,
            extraHealth,
            offsets,
            utc,
            reserved,
            unknown));
    all = List.copyOf(list);
  }

  private static Fields grid(int points) {
    return paged()
        .repeat(
            points,
            1,
            unsigned("delay", "Delay ", 9).step(-3, Unit.METRES),
            unsigned("givei", "GIVEI", 4));
  }

  private static Fields paged() {
    return Icd.body().reserved(1).add(Icd.PAGE);
  }

  /**
   * No field has a valid range, since real satellites fill the page of an absent one with any bits.
   */
  private static Fields almanac() {
    return paged()
        .add(
            unsigned("sqrtA", "sqrtA", 24).step(-11, Unit.ROOT_METRES),
            signed("af1", "a1", 11).step(-38, Unit.SECONDS_PER_SECOND),
            signed("af0", "a0", 11).step(-20, Unit.SECONDS),
            signed("omega0", "Omega0", 24).step(-23, Unit.SEMICIRCLES),
            unsigned("e", "e", 17).step(-21, Unit.NONE),
            signed("deltaI", "Delta-i", 16).step(-19, Unit.SEMICIRCLES),
            TOA,
            signed("omegaDot", "Omega-dot", 17).step(-38, Unit.SEMICIRCLES_PER_SECOND),
            signed("omega", "omega", 24).step(-23, Unit.SEMICIRCLES),
            signed("m0", "M0", 24).step(-23, Unit.SEMICIRCLES));
  }

  private static Layout offsets() {
    Fields list = paged().reserved(30);
    for (String system : List.of("Gps", "Gal", "Glo")) {
      list.add(
          signed("a0" + system, "A0" + system, 14).decimalStep(1e-10, Unit.SECONDS),
          signed("a1" + system, "A1" + system, 16).decimalStep(1e-10, Unit.SECONDS_PER_SECOND));
    }
    return list.layout(
        "beidouOffsets", "Offsets to other systems' times", "Figure 5-11-4, Tables 5-19 to 5-21");
  }

  /** Returns the layout of a subframe by its ID and its page number. */
  Layout select(int id, int page) {
    if (id < 1 || id > 5) {
      return unknown;
    } else if (id == 5) {
      return geo ? ofD2(page) : ofD1(page);
    } else if (!geo) {
      return id < 4 ? BasicLayouts.D1.get(id - 1) : page >= 1 && page <= 24 ? almanac : reserved;
    } else if (id > 1) {
      return INTEGRITY.get(id - 2);
    }
    return page >= 1 && page <= 10 ? BasicLayouts.D2.get(page - 1) : unknown;
  }

  /** Subframe 5 of D1 (Figure 5-7). */
  private Layout ofD1(int page) {
    return switch (page) {
      case 1, 2, 3, 4, 5, 6 -> almanac;
      case 7 -> health;
      case 8 -> healthAndWeek;
      case 9 -> offsets;
      case 10 -> utc;
      case 24 -> extraHealth;
      default -> page > 10 && page < 24 ? extraAlmanac : reserved;
    };
  }

  /** Subframe 5 of D2 (Figure 5-18). */
  private Layout ofD2(int page) {
    if (page >= 95 && page <= 100) {
      return almanac;
    } else if (page >= 101 && page <= 116) {
      return ofD1(page - 92);
    } else if (page == 35 || page == 36) {
      return ofD1(page - 28);
    } else if (page >= 37 && page <= 60) {
      return almanac;
    }
    int place = page > 60 ? page - 60 : page;
    return place == GRID_POINTS ? GRID_END : place >= 1 && place < GRID_POINTS ? GRID : reserved;
  }
}
