package io.lnavkit.beidou;

import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.spi.Fields;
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
  private static final Fields.Item HEALTH = Fields.unsigned("hea", "Hea", 9);
  private static final Fields.Item TOA =
      Fields.unsigned("toa", "toa", 8).seconds(Almanac.TOA_STEP_SECONDS);
  private static final Fields.Item AM_ID = Fields.unsigned("amId", "AmID", 2);
  private static final Fields.Item UDREI = Fields.unsigned("udrei", "UDREI", 4);
  private static final Fields.Item RURAI = Fields.unsigned("rurai", "RURAI", 4);
  private static final Fields.Item DELTA_T =
      Fields.signed("deltaT", "Delta-t", 13).decimalStep(0.1, Unit.METRES);
  private static final Fields.Item BDID = Fields.unsigned("bdid", "BDID", 1);

  final Layout almanac =
      almanac()
          .add(Fields.unsigned("amEpId", "AmEpID", 2))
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
          .add(Fields.unsigned("wna", "WNa", 8), TOA.valid(0, LAST_TOA))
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
              Fields.signed("deltaTls", "Delta-tLS", 8).seconds(1),
              Fields.signed("deltaTlsf", "Delta-tLSF", 8).seconds(1),
              Fields.unsigned("wnlsf", "WNLSF", 8),
              Fields.signed("a0", "A0", 32).step(-30, Unit.SECONDS),
              Fields.signed("a1", "A1", 24).step(-50, Unit.SECONDS_PER_SECOND),
              Fields.unsigned("dn", "DN", 8).valid(0, 6))
          .layout("beidouUtc", "UTC", "Figure 5-11-5, Table 5-18");
  final Layout reserved = paged().layout("beidouReserved", "Reserved page", "Figure 5-18-34");
  final Layout unknown =
      Icd.body().layout("beidouUnknown", "Subframe or page of no known number", "5.2.4.2");

  /** The layouts of D2's wide-area service. */
  static final class WideArea {
    static final List<Layout> INTEGRITY =
        List.of(
            Icd.body()
                .reserved(1)
                .add(Fields.unsigned("page", "Page", 4), Fields.unsigned("satH2", "SatH2", 2))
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
                .add(Fields.unsigned("bdEpId", "BDEpID", 2))
                .repeat(33, 31, BDID)
                .repeat(6, 19, UDREI)
                .repeat(1, 4, RURAI, DELTA_T)
                .layout("d2Integrity3", "Integrity and corrections, part 3", "Figure 5-17"));
    static final Layout GRID =
        grid(GRID_POINTS).layout("d2Grid", "Ionosphere grid", "Figure 5-18-1");
    static final Layout GRID_END =
        grid(4).layout("d2GridEnd", "Ionosphere grid, last points", "Figure 5-18-25");

    private WideArea() {}

    private static Fields grid(int points) {
      return paged()
          .repeat(
              points,
              1,
              Fields.unsigned("delay", "Delay ", 9).step(-3, Unit.METRES),
              Fields.unsigned("givei", "GIVEI", 4));
    }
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
            Fields.unsigned("sqrtA", "sqrtA", 24).step(-11, Unit.ROOT_METRES),
            Fields.signed("af1", "a1", 11).step(-38, Unit.SECONDS_PER_SECOND),
            Fields.signed("af0", "a0", 11).step(-20, Unit.SECONDS),
            Fields.signed("omega0", "Omega0", 24).step(-23, Unit.SEMICIRCLES),
            Fields.unsigned("e", "e", 17).step(-21, Unit.NONE),
            Fields.signed("deltaI", "Delta-i", 16).step(-19, Unit.SEMICIRCLES),
            TOA,
            Fields.signed("omegaDot", "Omega-dot", 17).step(-38, Unit.SEMICIRCLES_PER_SECOND),
            Fields.signed("omega", "omega", 24).step(-23, Unit.SEMICIRCLES),
            Fields.signed("m0", "M0", 24).step(-23, Unit.SEMICIRCLES));
  }

  private static Layout offsets() {
    Fields list = paged().reserved(30);
    for (String system : List.of("Gps", "Gal", "Glo")) {
      list.add(
          Fields.signed("a0" + system, "A0" + system, 14).decimalStep(1e-10, Unit.SECONDS),
          Fields.signed("a1" + system, "A1" + system, 16)
              .decimalStep(1e-10, Unit.SECONDS_PER_SECOND));
    }
    return list.layout(
        "beidouOffsets", "Offsets to other systems' times", "Figure 5-11-4, Tables 5-19 to 5-21");
  }

  List<Layout> all() {
    return List.of(
        almanac, extraAlmanac, health, healthAndWeek, extraHealth, offsets, utc, reserved, unknown);
  }

  /** Subframe 5 of D1 (Figure 5-7). */
  Layout ofD1(int page) {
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
  Layout ofD2(int page) {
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
    return place == GRID_POINTS
        ? WideArea.GRID_END
        : place >= 1 && place < GRID_POINTS ? WideArea.GRID : reserved;
  }
}
