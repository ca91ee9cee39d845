package io.lnavkit.cnav;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.spi.Fields;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The message types. */
final class CnavLayouts {
  static final String SPECIFICATION = "IS-GPS-200N";
  static final int DATA_BITS = 276;

  static final List<Field> HEADER =
      after(List.of())
          .add(
              unsigned("preamble", "Preamble", 8),
              unsigned("prn", "PRN", 6),
              unsigned("messageId", "Message type", 6),
              unsigned("towCount", "TOW count", 17).valid(0, 100_799),
              unsigned("alert", "Alert flag", 1))
          .header("30.3.3");
  static final Field TYPE = HEADER.get(2);
  static final Field COUNT = HEADER.get(3);

  private static final Fields.Item TOP = epoch("top", "top");
  private static final Fields.Item TOE = epoch("toe", "toe");
  private static final Fields.Item WNA = unsigned("wna", "WNa", 13);
  private static final Fields.Item TOA =
      unsigned("toa", "toa", 8).seconds(Almanac.TOA_STEP_SECONDS).valid(0, 602_112);
  private static final Fields.Item DC_TYPE = unsigned("dcType", "DC data type ", 1);
  private static final Fields.Item TEXT = unsigned("text", "Character ", 8);
  private static final Fields.Item TEXT_PAGE = unsigned("textPage", "Text page", 4);

  static final Layout EPHEMERIS_1 =
      body()
          .add(
              unsigned("week", "Week", 13),
              unsigned("health", "Health of L1, L2 and L5", 3),
              TOP,
              signed("uraEd", "URA_ED index", 5),
              TOE,
              signed("deltaA", "Delta-A", 26).step(-9, Unit.METRES),
              signed("aDot", "A-dot", 25).step(-21, Unit.METRES_PER_SECOND),
              rate("deltaN", "Delta-n", 17),
              signed("deltaNDot", "Delta-n-dot", 23).step(-57, Unit.SEMICIRCLES_PER_SECOND_SQUARED),
              angle("m0", "M0", 33),
              unsigned("e", "e", 33).step(-34, Unit.NONE).valid(GnssSystem.GPS, 0, 0.03),
              angle("omega", "omega", 33),
              unsigned("integrityFlag", "Integrity flag", 1),
              unsigned("phasing", "L2C phasing or ephemeris status", 1))
          .layout("cnavEphemeris1", "Ephemeris, part 1", "Figure 30-1, Table 30-I");

  static final Layout EPHEMERIS_2 =
      body()
          .add(
              TOE,
              angle("omega0", "Omega0", 33),
              angle("i0", "i0", 33),
              rate("deltaOmegaDot", "Delta-Omega-dot", 17),
              rate("idot", "IDOT", 15),
              harmonic("cis", "Cis", 16),
              harmonic("cic", "Cic", 16),
              signed("crs", "Crs", 24).step(-8, Unit.METRES),
              signed("crc", "Crc", 24).step(-8, Unit.METRES),
              harmonic("cus", "Cus", 21),
              harmonic("cuc", "Cuc", 21))
          .layout("cnavEphemeris2", "Ephemeris, part 2", "Figure 30-2, Table 30-I");

  static final Layout CLOCK =
      delays()
          .layout(
              "cnavClock",
              "Clock, ionosphere and group delays",
              "Figure 30-3, Tables 30-III and 30-IV");

  /** Of QZSS. It is type 30 with other ionosphere coefficients. */
  static final Layout REGIONAL =
      delays()
          .layout(
              "cnavRegional",
              "Clock and ionosphere of the Japan area",
              "as IS-QZSS-PNT-005 Figure 4.3.2-14");

  static final Layout UTC =
      clock()
          .add(
              signed("a0", "A0", 16).step(-35, Unit.SECONDS),
              signed("a1", "A1", 13).step(-51, Unit.SECONDS_PER_SECOND),
              signed("a2", "A2", 7).step(-68, Unit.SECONDS_PER_SECOND_SQUARED),
              signed("deltaTls", "Delta-tLS", 8).seconds(1),
              time("tot", "tot"),
              unsigned("wnt", "WNot", 13),
              unsigned("wnlsf", "WNLSF", 13),
              unsigned("dn", "DN", 4).valid(1, 7),
              signed("deltaTlsf", "Delta-tLSF", 8).seconds(1))
          .layout("cnavUtc", "Clock and UTC", "Figure 30-6, Table 30-IX");

  static final Layout GGTO =
      clock()
          .add(
              time("gnssTot", "tGGTO"),
              unsigned("gnssWnt", "WNGGTO", 13),
              unsigned("gnssId", "GNSS ID", 3),
              signed("gnssA0", "A0GGTO", 16).step(-35, Unit.SECONDS),
              signed("gnssA1", "A1GGTO", 13).step(-51, Unit.SECONDS_PER_SECOND),
              signed("gnssA2", "A2GGTO", 7).step(-68, Unit.SECONDS_PER_SECOND_SQUARED))
          .layout(
              "cnavGgto", "Clock and offset to another system's time", "Figure 30-8, Table 30-XI");

  static final Layout MIDI =
      clock()
          .add(
              WNA,
              TOA,
              unsigned("almanacPrn", "PRNa", 6),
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
              signed("almanacAf1", "af1", 10).step(-37, Unit.SECONDS_PER_SECOND))
          .layout("cnavMidi", "Clock and midi almanac", "Figure 30-10, Table 30-V");

  static final Layout EOP = earthOrientation();

  static final Layout TEXT_ONLY =
      body().repeat(29, 1, TEXT).add(TEXT_PAGE).layout("cnavText", "Text", "Figure 30-14");
  static final Layout DEFAULT = body().layout("cnavDefault", "Default message", "30.3.2");
  static final Layout OPAQUE =
      body().layout("cnavOpaque", "Message without a published layout", "30.3.2");

  /** By message type. */
  static final SortedMap<Integer, Layout> TYPES =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.ofEntries(
                  Map.entry(0, DEFAULT),
                  Map.entry(10, EPHEMERIS_1),
                  Map.entry(11, EPHEMERIS_2),
                  Map.entry(
                      12,
                      reduced(body(), 7)
                          .layout("cnavReduced", "Reduced almanacs", "Figure 30-11, Table 30-VI")),
                  Map.entry(
                      13,
                      corrections(body())
                          .repeat(6, 1, with(DC_TYPE, clockCorrection()))
                          .layout(
                              "cnavClockCorrections",
                              "Clock corrections",
                              "Figure 30-12, Table 30-X")),
                  Map.entry(
                      14,
                      corrections(body())
                          .repeat(2, 1, with(DC_TYPE, orbitCorrection()))
                          .layout(
                              "cnavOrbitCorrections",
                              "Ephemeris corrections",
                              "Figure 30-13, Table 30-X")),
                  Map.entry(15, TEXT_ONLY),
                  Map.entry(30, CLOCK),
                  Map.entry(
                      31,
                      reduced(clock(), 4)
                          .layout(
                              "cnavClockReduced",
                              "Clock and reduced almanacs",
                              "Figure 30-4, Table 30-VI")),
                  Map.entry(32, EOP),
                  Map.entry(33, UTC),
                  Map.entry(
                      34,
                      corrections(clock())
                          .repeat(1, 1, with(DC_TYPE, clockCorrection()))
                          .repeat(1, 1, orbitCorrection())
                          .layout(
                              "cnavCorrections",
                              "Clock and corrections",
                              "Figure 30-7, Table 30-X")),
                  Map.entry(35, GGTO),
                  Map.entry(
                      36,
                      clock()
                          .repeat(18, 1, TEXT)
                          .add(TEXT_PAGE)
                          .layout("cnavClockText", "Clock and text", "Figure 30-9")),
                  Map.entry(37, MIDI),
                  Map.entry(40, integrity()),
                  Map.entry(61, REGIONAL))));

  static final List<Layout> PARTS = List.of(EPHEMERIS_1, EPHEMERIS_2, CLOCK);
  static final List<Layout> ALL =
      Stream.concat(TYPES.values().stream(), Stream.of(OPAQUE)).toList();

  private CnavLayouts() {}

  private static Fields after(List<Field> header) {
    return new Fields(SPECIFICATION, header, bit -> true, DATA_BITS);
  }

  private static Fields body() {
    return after(HEADER);
  }

  private static Fields.Item epoch(String key, String name) {
    return unsigned(key, name, 11).seconds(300).valid(0, 604_500);
  }

  private static Fields.Item time(String key, String name) {
    return unsigned(key, name, 16).seconds(16).valid(0, 604_784);
  }

  private static Fields.Item rate(String key, String name, int width) {
    return signed(key, name, width).step(-44, Unit.SEMICIRCLES_PER_SECOND);
  }

  private static Fields.Item harmonic(String key, String name, int width) {
    return signed(key, name, width).step(-30, Unit.RADIANS);
  }

  private static Fields.Item delay(String key, String name) {
    return signed(key, name, 13).step(-35, Unit.SECONDS);
  }

  private static Fields.Item[] with(Fields.Item first, Fields.Item... rest) {
    return Stream.concat(Stream.of(first), Stream.of(rest)).toArray(Fields.Item[]::new);
  }

  /** Table 30-III. */
  private static Fields clock() {
    return body()
        .add(
            TOP,
            signed("uraNed0", "URA_NED0 index", 5),
            unsigned("uraNed1", "URA_NED1 index", 3),
            unsigned("uraNed2", "URA_NED2 index", 3),
            epoch("toc", "toc"),
            signed("af0", "af0", 26).step(-35, Unit.SECONDS),
            signed("af1", "af1", 20).step(-48, Unit.SECONDS_PER_SECOND),
            signed("af2", "af2", 10).step(-60, Unit.SECONDS_PER_SECOND_SQUARED));
  }

  private static Fields delays() {
    return clock()
        .add(
            delay("tgd", "TGD"),
            delay("iscL1ca", "ISC L1C/A"),
            delay("iscL2c", "ISC L2C"),
            delay("iscL5i", "ISC L5I5"),
            delay("iscL5q", "ISC L5Q5"))
        .klobuchar()
        .add(unsigned("wnop", "WNop", 8));
  }

  private static Fields reduced(Fields list, int count) {
    return list.add(WNA, TOA)
        .repeat(
            count,
            1,
            unsigned("reducedPrn", "PRNa ", 6),
            signed("reducedDeltaA", "Delta-A ", 8).step(9, Unit.METRES),
            angle("reducedOmega0", "Omega0 ", 7),
            angle("reducedPhi0", "Phi0 ", 7),
            unsigned("reducedHealth", "Health ", 3));
  }

  private static Fields corrections(Fields list) {
    return list.add(epoch("topD", "top-D"), epoch("tod", "tOD"));
  }

  private static Fields.Item[] clockCorrection() {
    return with(
        unsigned("clockPrn", "PRN ID ", 8),
        signed("deltaAf0", "Correction of af0 ", 13).step(-35, Unit.SECONDS),
        signed("deltaAf1", "Correction of af1 ", 8).step(-51, Unit.SECONDS_PER_SECOND),
        signed("udraIndex", "UDRA index ", 5));
  }

  private static Fields.Item[] orbitCorrection() {
    return with(
        unsigned("orbitPrn", "PRN ID ", 8),
        signed("deltaAlpha", "Correction alpha ", 14).step(-34, Unit.NONE),
        signed("deltaBeta", "Correction beta ", 14).step(-34, Unit.NONE),
        signed("deltaGamma", "Correction gamma ", 15).step(-32, Unit.SEMICIRCLES),
        signed("deltaInclination", "Correction of i ", 12).step(-32, Unit.SEMICIRCLES),
        signed("deltaNode", "Correction of Omega ", 12).step(-32, Unit.SEMICIRCLES),
        signed("deltaAxis", "Correction of A ", 12).step(-9, Unit.METRES),
        signed("udraRateIndex", "UDRA rate index ", 5));
  }

  /**
   * GPS sends UT1 less GPS time in steps of 2^-23 s, and QZSS UT1 less UTC in steps of 2^-24 s. The
   * message does not say whose it is, so the field is the integer.
   */
  private static Layout earthOrientation() {
    return clock()
        .add(
            time("teop", "tEOP"),
            signed("pmX", "PM_X", 21).step(-20, Unit.ARC_SECONDS),
            signed("pmXDot", "PM_X-dot", 15).step(-21, Unit.ARC_SECONDS_PER_DAY),
            signed("pmY", "PM_Y", 21).step(-20, Unit.ARC_SECONDS),
            signed("pmYDot", "PM_Y-dot", 15).step(-21, Unit.ARC_SECONDS_PER_DAY),
            signed("deltaUtSteps", "Delta-UT", 31),
            signed("deltaUtDot", "Delta-UT-dot", 19).step(-25, Unit.SECONDS_PER_DAY))
        .layout("cnavEop", "Clock and Earth orientation", "Figure 30-5, Table 30-VII");
  }

  private static Layout integrity() {
    Fields list =
        body()
            .add(
                unsigned("gnssId", "GNSS ID", 4),
                unsigned("ismWeek", "WN_ISM", 13),
                unsigned("ismTime", "TOW_ISM", 6).seconds(4 * 3600));
    Stream.of("tCorrel", "bNom", "gammaNom", "rSat", "pConst", "mfd")
        .forEach(key -> list.add(unsigned(key, key + " index", 4)));
    return list.add(unsigned("serviceLevel", "Service level", 3))
        .repeat(3, 1, unsigned("mask", "Satellite mask ", 21))
        .reserved(93)
        .add(unsigned("ismCrc", "ISM CRC", 32))
        .layout("cnavIsm", "Integrity support message", "Figure 30-14a, Table 30-XIa");
  }
}
