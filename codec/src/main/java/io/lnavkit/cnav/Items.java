package io.lnavkit.cnav;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.spi.Fields;
import io.lnavkit.message.spi.Fields.Item;
import java.util.stream.Stream;

/** The fields that both CNAV and CNAV-2 send, in runs that have the same order in both. */
final class Items {
  static final Item WEEK = unsigned("week", "Week", 13);
  static final Item TOP = epoch("top", "top");
  static final Item TOE = epoch("toe", "toe");
  static final Item URA_ED = signed("uraEd", "URA_ED index", 5);
  static final Item TGD = delay("tgd", "TGD");
  static final Item WNOP = unsigned("wnop", "WNop", 8);
  static final Item INTEGRITY = unsigned("integrityFlag", "Integrity flag", 1);
  static final Item DC_TYPE = unsigned("dcType", "DC data type ", 1);
  static final Item TEXT = unsigned("text", "Character ", 8);
  static final Item TEXT_PAGE = unsigned("textPage", "Text page", 4);
  static final Item GNSS_ID = unsigned("gnssId", "GNSS ID", 3);

  static final Item[] ORBIT_1 = {
    signed("deltaA", "Delta-A", 26).step(-9, Unit.METRES),
    signed("aDot", "A-dot", 25).step(-21, Unit.METRES_PER_SECOND),
    rate("deltaN", "Delta-n", 17),
    signed("deltaNDot", "Delta-n-dot", 23).step(-57, Unit.SEMICIRCLES_PER_SECOND_SQUARED),
    angle("m0", "M0", 33),
    unsigned("e", "e", 33).step(-34, Unit.NONE).valid(GnssSystem.GPS, 0, 0.03),
    angle("omega", "omega", 33)
  };

  static final Item[] ORBIT_2 = {
    angle("omega0", "Omega0", 33),
    angle("i0", "i0", 33),
    rate("deltaOmegaDot", "Delta-Omega-dot", 17),
    rate("idot", "IDOT", 15),
    harmonic("cis", "Cis", 16),
    harmonic("cic", "Cic", 16),
    signed("crs", "Crs", 24).step(-8, Unit.METRES),
    signed("crc", "Crc", 24).step(-8, Unit.METRES),
    harmonic("cus", "Cus", 21),
    harmonic("cuc", "Cuc", 21)
  };

  static final Item[] URA_NED = {
    signed("uraNed0", "URA_NED0 index", 5),
    unsigned("uraNed1", "URA_NED1 index", 3),
    unsigned("uraNed2", "URA_NED2 index", 3)
  };

  static final Item[] CLOCK = {
    signed("af0", "af0", 26).step(-35, Unit.SECONDS),
    signed("af1", "af1", 20).step(-48, Unit.SECONDS_PER_SECOND),
    signed("af2", "af2", 10).step(-60, Unit.SECONDS_PER_SECOND_SQUARED)
  };

  static final Item[] ISCS = {
    delay("iscL1ca", "ISC L1C/A"),
    delay("iscL2c", "ISC L2C"),
    delay("iscL5i", "ISC L5I5"),
    delay("iscL5q", "ISC L5Q5")
  };

  static final Item[] UTC = {
    signed("a0", "A0", 16).step(-35, Unit.SECONDS),
    signed("a1", "A1", 13).step(-51, Unit.SECONDS_PER_SECOND),
    signed("a2", "A2", 7).step(-68, Unit.SECONDS_PER_SECOND_SQUARED),
    signed("deltaTls", "Delta-tLS", 8).seconds(1),
    time("tot", "tot"),
    unsigned("wnt", "WNot", 13),
    unsigned("wnlsf", "WNLSF", 13),
    unsigned("dn", "DN", 4).valid(1, 7),
    signed("deltaTlsf", "Delta-tLSF", 8).seconds(1)
  };

  static final Item[] GGTO_EPOCH = {time("gnssTot", "tGGTO"), unsigned("gnssWnt", "WNGGTO", 13)};

  static final Item[] GGTO = {
    signed("gnssA0", "A0GGTO", 16).step(-35, Unit.SECONDS),
    signed("gnssA1", "A1GGTO", 13).step(-51, Unit.SECONDS_PER_SECOND),
    signed("gnssA2", "A2GGTO", 7).step(-68, Unit.SECONDS_PER_SECOND_SQUARED)
  };

  /**
   * GPS sends UT1 less GPS time in steps of 2^-23 s, and QZSS UT1 less UTC in steps of 2^-24 s. The
   * message does not say whose it is, so the field is the integer.
   */
  static final Item[] EARTH_ORIENTATION = {
    time("teop", "tEOP"),
    signed("pmX", "PM_X", 21).step(-20, Unit.ARC_SECONDS),
    signed("pmXDot", "PM_X-dot", 15).step(-21, Unit.ARC_SECONDS_PER_DAY),
    signed("pmY", "PM_Y", 21).step(-20, Unit.ARC_SECONDS),
    signed("pmYDot", "PM_Y-dot", 15).step(-21, Unit.ARC_SECONDS_PER_DAY),
    signed("deltaUtSteps", "Delta-UT", 31),
    signed("deltaUtDot", "Delta-UT-dot", 19).step(-25, Unit.SECONDS_PER_DAY)
  };

  static final Item[] CORRECTION_EPOCHS = {epoch("topD", "top-D"), epoch("tod", "tOD")};

  static final Item[] CLOCK_CORRECTION = {
    unsigned("clockPrn", "PRN ID ", 8),
    signed("deltaAf0", "Correction of af0 ", 13).step(-35, Unit.SECONDS),
    signed("deltaAf1", "Correction of af1 ", 8).step(-51, Unit.SECONDS_PER_SECOND),
    signed("udraIndex", "UDRA index ", 5)
  };

  static final Item[] ORBIT_CORRECTION = {
    unsigned("orbitPrn", "PRN ID ", 8),
    signed("deltaAlpha", "Correction alpha ", 14).step(-34, Unit.NONE),
    signed("deltaBeta", "Correction beta ", 14).step(-34, Unit.NONE),
    signed("deltaGamma", "Correction gamma ", 15).step(-32, Unit.SEMICIRCLES),
    signed("deltaInclination", "Correction of i ", 12).step(-32, Unit.SEMICIRCLES),
    signed("deltaNode", "Correction of Omega ", 12).step(-32, Unit.SEMICIRCLES),
    signed("deltaAxis", "Correction of A ", 12).step(-9, Unit.METRES),
    signed("udraRateIndex", "UDRA rate index ", 5)
  };

  private static final Item WNA = unsigned("wna", "WNa", 13);
  private static final Item TOA =
      unsigned("toa", "toa", 8).seconds(Almanac.TOA_STEP_SECONDS).valid(0, 602_112);

  private Items() {}

  /** Adds so many reduced almanacs. The two messages differ in the width of a PRN. */
  static Fields reduced(Fields list, int count, int prnBits) {
    return list.add(WNA, TOA)
        .repeat(
            count,
            1,
            unsigned("reducedPrn", "PRNa ", prnBits),
            signed("reducedDeltaA", "Delta-A ", 8).step(9, Unit.METRES),
            angle("reducedOmega0", "Omega0 ", 7),
            angle("reducedPhi0", "Phi0 ", 7),
            unsigned("reducedHealth", "Health ", 3));
  }

  static Fields midi(Fields list, int prnBits) {
    return list.add(
        WNA,
        TOA,
        unsigned("almanacPrn", "PRNa", prnBits),
        unsigned("almanacHealth", "Health of L1, L2 and L5", 3),
        unsigned("almanacE", "e", 11).step(-16, Unit.NONE).valid(GnssSystem.GPS, 0, 0.03),
        signed("deltaI", "Delta-i", 11).step(-14, Unit.SEMICIRCLES),
        signed("almanacOmegaDot", "Omega-dot", 11)
            .step(-33, Unit.SEMICIRCLES_PER_SECOND)
            .valid(GnssSystem.GPS, -1.19e-7, 0),
        unsigned("almanacSqrtA", "sqrtA", 17)
            .step(-4, Unit.ROOT_METRES)
            .valid(GnssSystem.GPS, 2530, 8192),
        angle("almanacOmega0", "Omega0", 16),
        angle("almanacOmega", "omega", 16),
        angle("almanacM0", "M0", 16),
        signed("almanacAf0", "af0", 11).step(-20, Unit.SECONDS),
        signed("almanacAf1", "af1", 10).step(-37, Unit.SECONDS_PER_SECOND));
  }

  /** Adds the integrity support message, with so many bits of filler before its own CRC. */
  static Fields integrity(Fields list, int filler) {
    list.add(
        unsigned("gnssId", "GNSS ID", 4),
        unsigned("ismWeek", "WN_ISM", 13),
        unsigned("ismTime", "TOW_ISM", 6).seconds(4 * 3600).valid(0, 164 * 3600));
    Stream.of("tCorrel", "bNom", "gammaNom", "rSat", "pConst", "mfd")
        .forEach(key -> list.add(unsigned(key, key + " index", 4)));
    return list.add(unsigned("serviceLevel", "Service level", 3))
        .repeat(3, 1, unsigned("mask", "Satellite mask ", 21))
        .reserved(filler)
        .add(unsigned("ismCrc", "ISM CRC", 32));
  }

  /** Returns a packet of corrections with its type in front. */
  static Item[] typed(Item[] packet) {
    return Stream.concat(Stream.of(DC_TYPE), Stream.of(packet)).toArray(Item[]::new);
  }

  static Item epoch(String key, String name) {
    return unsigned(key, name, 11).seconds(300).valid(0, 604_500);
  }

  static Item delay(String key, String name) {
    return signed(key, name, 13).step(-35, Unit.SECONDS);
  }

  private static Item time(String key, String name) {
    return unsigned(key, name, 16).seconds(16).valid(0, 604_784);
  }

  private static Item rate(String key, String name, int width) {
    return signed(key, name, width).step(-44, Unit.SEMICIRCLES_PER_SECOND);
  }

  private static Item harmonic(String key, String name, int width) {
    return signed(key, name, width).step(-30, Unit.RADIANS);
  }
}
