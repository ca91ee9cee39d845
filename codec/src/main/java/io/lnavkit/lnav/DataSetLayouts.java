package io.lnavkit.lnav;

import static io.lnavkit.bits.Field.signed;
import static io.lnavkit.bits.Field.unsigned;
import static io.lnavkit.bits.Slice.bit;
import static io.lnavkit.bits.Slice.bits;
import static io.lnavkit.bits.Unit.METRES;
import static io.lnavkit.bits.Unit.NONE;
import static io.lnavkit.bits.Unit.RADIANS;
import static io.lnavkit.bits.Unit.ROOT_METRES;
import static io.lnavkit.bits.Unit.SECONDS;
import static io.lnavkit.bits.Unit.SECONDS_PER_SECOND;
import static io.lnavkit.bits.Unit.SECONDS_PER_SECOND_SQUARED;
import static io.lnavkit.bits.Unit.SEMICIRCLES;
import static io.lnavkit.bits.Unit.SEMICIRCLES_PER_SECOND;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import java.util.List;

/** The header and subframes 1 to 3: IS-GPS-200N Figure 20-1 sheets 1 to 3 and Figure 20-2. */
final class DataSetLayouts {
  private static final String TLM = "IS-GPS-200N 20.3.3.1";
  private static final String HOW = "IS-GPS-200N 20.3.3.2";
  private static final int LAST_EPOCH = 604_784;

  static final Field PREAMBLE = unsigned("preamble", "Preamble", bits(1, 8)).clause(TLM);
  static final Field TOW_COUNT =
      unsigned("towCount", "TOW count", bits(31, 47)).valid(null, 0, 100_799).clause(HOW);
  static final Field SUBFRAME_ID = unsigned("subframeId", "Subframe ID", bits(50, 52)).clause(HOW);

  static final List<Field> HEADER =
      List.of(
          PREAMBLE,
          unsigned("tlmMessage", "TLM message", bits(9, 22)).clause(TLM),
          unsigned("integrityFlag", "Integrity flag", bit(23)).clause(TLM),
          unsigned("tlmReserved", "Reserved", bit(24)).clause(TLM),
          TOW_COUNT,
          unsigned("alert", "Alert flag", bit(48)).clause(HOW),
          unsigned("antiSpoof", "Anti-spoof flag", bit(49)).clause(HOW),
          SUBFRAME_ID);

  static final Layout CLOCK =
      new Layout(
          "clock",
          "Clock, health and accuracy",
          "IS-GPS-200N 20.3.3.3, Table 20-I",
          HEADER,
          List.of(
              unsigned("week", "Week", bits(61, 70)),
              unsigned("l2Codes", "Codes on L2", bits(71, 72)),
              unsigned("uraIndex", "URA index", bits(73, 76)).clause("IS-GPS-200N 20.3.3.3.1.3"),
              unsigned("health", "Health", bits(77, 82)),
              unsigned("iodc", "IODC", bits(83, 84), bits(211, 218)),
              unsigned("l2PFlag", "L2 P data flag", bit(91)),
              unsigned("reserved[0]", "Reserved", bits(92, 114)),
              unsigned("reserved[1]", "Reserved", bits(121, 144)),
              unsigned("reserved[2]", "Reserved", bits(151, 174)),
              unsigned("reserved[3]", "Reserved", bits(181, 196)),
              signed("tgd", "TGD", bits(197, 204)).step(-31, SECONDS),
              unsigned("toc", "toc", bits(219, 234)).seconds(16).valid(null, 0, LAST_EPOCH),
              signed("af2", "af2", bits(241, 248)).step(-55, SECONDS_PER_SECOND_SQUARED),
              signed("af1", "af1", bits(249, 264)).step(-43, SECONDS_PER_SECOND),
              signed("af0", "af0", bits(271, 292)).step(-31, SECONDS)));

  // QZSS puts no limit on e, sqrtA or Omega-dot (IS-QZSS-PNT-005 Tables 4.1.2-7 and 4.1.2-8).
  static final Layout EPHEMERIS_1 =
      new Layout(
          "ephemeris1",
          "Ephemeris, part 1",
          "IS-GPS-200N 20.3.3.4, Table 20-III",
          HEADER,
          List.of(
              unsigned("iode", "IODE", bits(61, 68)),
              signed("crs", "Crs", bits(69, 84)).step(-5, METRES),
              signed("deltaN", "Delta-n", bits(91, 106)).step(-43, SEMICIRCLES_PER_SECOND),
              signed("m0", "M0", bits(107, 114), bits(121, 144)).step(-31, SEMICIRCLES),
              signed("cuc", "Cuc", bits(151, 166)).step(-29, RADIANS),
              unsigned("e", "e", bits(167, 174), bits(181, 204))
                  .step(-33, NONE)
                  .valid(GnssSystem.GPS, 0, 0.03),
              signed("cus", "Cus", bits(211, 226)).step(-29, RADIANS),
              unsigned("sqrtA", "sqrtA", bits(227, 234), bits(241, 264))
                  .step(-19, ROOT_METRES)
                  .valid(GnssSystem.GPS, 2530, 8192),
              unsigned("toe", "toe", bits(271, 286)).seconds(16).valid(null, 0, LAST_EPOCH),
              unsigned("fitFlag", "Fit interval flag", bit(287)),
              unsigned("aodo", "AODO", bits(288, 292)).seconds(900)));

  static final Layout EPHEMERIS_2 =
      new Layout(
          "ephemeris2",
          "Ephemeris, part 2",
          "IS-GPS-200N 20.3.3.4, Table 20-III",
          HEADER,
          List.of(
              signed("cic", "Cic", bits(61, 76)).step(-29, RADIANS),
              signed("omega0", "Omega0", bits(77, 84), bits(91, 114)).step(-31, SEMICIRCLES),
              signed("cis", "Cis", bits(121, 136)).step(-29, RADIANS),
              signed("i0", "i0", bits(137, 144), bits(151, 174)).step(-31, SEMICIRCLES),
              signed("crc", "Crc", bits(181, 196)).step(-5, METRES),
              signed("omega", "omega", bits(197, 204), bits(211, 234)).step(-31, SEMICIRCLES),
              signed("omegaDot", "Omega-dot", bits(241, 264))
                  .step(-43, SEMICIRCLES_PER_SECOND)
                  .valid(GnssSystem.GPS, -6.33e-7, 0),
              unsigned("iode", "IODE", bits(271, 278)),
              signed("idot", "IDOT", bits(279, 292)).step(-43, SEMICIRCLES_PER_SECOND)));

  static final Field L2_CODES = CLOCK.field("l2Codes");

  static final List<Layout> ALL = List.of(CLOCK, EPHEMERIS_1, EPHEMERIS_2);

  static final Field WEEK = CLOCK.field("week");
  static final Field IODC = CLOCK.field("iodc");
  static final Field TOC = CLOCK.field("toc");

  /** Both IODEs equal the low eight bits of the IODC. */
  static final List<Field> ISSUES =
      List.of(
          unsigned("iodc", "the low byte of IODC", CLOCK.field("iodc").slices().get(1)),
          EPHEMERIS_1.field("iode"),
          EPHEMERIS_2.field("iode"));

  private DataSetLayouts() {}
}
