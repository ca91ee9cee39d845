package io.lnavkit.galileo;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.spi.Fields.Item;

/** The fields that both I/NAV and F/NAV send (5.1). */
final class Items {
  private static final int LAST_EPOCH = 604_740;

  static final Item IOD = unsigned("iodc", "IODnav", 10);
  static final Item SVID = unsigned("prn", "SVID", 6);
  static final Item WEEK = unsigned("week", "WN", Galileo.WEEK_BITS);
  static final Item TOW = unsigned("tow", "TOW", 20).valid(0, GpsTime.SECONDS_PER_WEEK - 1);
  static final Item TOE = unsigned("toe", "toe", 14).seconds(60).valid(0, LAST_EPOCH);
  static final Item M0 = angle("m0", "M0", 32);
  static final Item E = unsigned("e", "e", 32).step(-33, Unit.NONE);
  static final Item SQRT_A = unsigned("sqrtA", "sqrtA", 32).step(-19, Unit.ROOT_METRES);
  static final Item OMEGA0 = angle("omega0", "Omega0", 32);
  static final Item I0 = angle("i0", "i0", 32);
  static final Item OMEGA = angle("omega", "omega", 32);
  static final Item IDOT = rate("idot", "IDOT", 14);
  static final Item OMEGA_DOT = rate("omegaDot", "Omega-dot", 24);
  static final Item SISA = unsigned("sisa", "SISA", 8);
  static final Item BGD_E5A = signed("bgdE5a", "BGD(E1,E5a)", 10).step(-32, Unit.SECONDS);
  static final Item A0G = signed("a0g", "A0G", 16).step(-35, Unit.SECONDS);
  static final Item A1G = signed("a1g", "A1G", 12).step(-51, Unit.SECONDS_PER_SECOND);
  static final Item T0G = unsigned("t0g", "t0G", 8).seconds(3600).valid(0, 601_200);
  static final Item WN0G = unsigned("wn0g", "WN0G", 6);

  /** Delta-n, and the harmonics of the latitude and the radius. */
  static final Item[] CORRECTIONS = {
    rate("deltaN", "Delta-n", 16),
    harmonic("cuc", "Cuc"),
    harmonic("cus", "Cus"),
    signed("crc", "Crc", 16).step(-5, Unit.METRES),
    signed("crs", "Crs", 16).step(-5, Unit.METRES)
  };

  static final Item[] CIC_AND_CIS = {harmonic("cic", "Cic"), harmonic("cis", "Cis")};

  static final Item[] CLOCK = {
    unsigned("toc", "toc", 14).seconds(60).valid(0, LAST_EPOCH),
    signed("af0", "af0", 31).step(-34, Unit.SECONDS),
    signed("af1", "af1", 21).step(-46, Unit.SECONDS_PER_SECOND),
    signed("af2", "af2", 6).step(-59, Unit.SECONDS_PER_SECOND_SQUARED)
  };

  static final Item[] IONOSPHERE = {
    unsigned("ai0", "ai0", 11).step(-2, Unit.NONE),
    signed("ai1", "ai1", 11).step(-8, Unit.NONE),
    signed("ai2", "ai2", 14).step(-15, Unit.NONE),
    unsigned("stormFlags", "Storm flags", 5)
  };

  static final Item[] UTC = {
    signed("a0", "A0", 32).step(-30, Unit.SECONDS),
    signed("a1", "A1", 24).step(-50, Unit.SECONDS_PER_SECOND),
    signed("deltaTls", "Delta-tLS", 8).seconds(1),
    unsigned("tot", "tot", 8).seconds(3600).valid(0, 601_200),
    unsigned("wnt", "WNot", 8),
    unsigned("wnlsf", "WNLSF", 8),
    unsigned("dn", "DN", 3).valid(1, 7),
    signed("deltaTlsf", "Delta-tLSF", 8).seconds(1)
  };

  private Items() {}

  private static Item rate(String key, String name, int width) {
    return signed(key, name, width).step(-43, Unit.SEMICIRCLES_PER_SECOND);
  }

  private static Item harmonic(String key, String name) {
    return signed(key, name, 16).step(-29, Unit.RADIANS);
  }
}
