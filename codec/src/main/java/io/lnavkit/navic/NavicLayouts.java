package io.lnavkit.navic;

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
import java.util.List;

/** The header and subframes 1 and 2: IRNSS SPS ICD 5.9.1, 6.1.1 and 6.1.2. */
final class NavicLayouts {
  static final int LAST_EPOCH = 604_784;
  static final String ICD = "IRNSS SPS ICD ";
  private static final String STRUCTURE = ICD + "5.9.1";

  static final Field TOW_COUNT =
      unsigned("towCount", "TOW count", bits(9, 25))
          .valid(null, 1, 50_400)
          .clause("IRNSS SPS ICD 5.7");
  static final Field SUBFRAME_ID =
      unsigned("subframeId", "Subframe ID", bits(28, 29)).clause(STRUCTURE);

  static final Field CRC = unsigned("crc24", "CRC", bits(263, 286));
  static final Field TAIL = unsigned("tail", "Tail", bits(287, 292));

  static final List<Field> HEADER =
      List.of(
          unsigned("tlm", "TLM", bits(1, 8)).clause(STRUCTURE),
          TOW_COUNT,
          unsigned("alert", "Alert flag", bit(26)).clause(STRUCTURE),
          unsigned("autonav", "Autonav flag", bit(27)).clause(STRUCTURE),
          SUBFRAME_ID,
          unsigned("spare", "Spare", bit(30)).clause(STRUCTURE));

  static final Layout CLOCK =
      new Layout(
          "navicClock",
          "Clock, health and accuracy",
          ICD + "6.1.1",
          HEADER,
          List.of(
              unsigned("week", "Week", bits(31, 40)),
              signed("af0", "af0", bits(41, 62)).step(-31, SECONDS),
              signed("af1", "af1", bits(63, 78)).step(-43, SECONDS_PER_SECOND),
              signed("af2", "af2", bits(79, 86)).step(-55, SECONDS_PER_SECOND_SQUARED),
              unsigned("uraIndex", "URA index", bits(87, 90)).clause(ICD + "6.2.1.4"),
              unsigned("toc", "toc", bits(91, 106)).seconds(16).valid(null, 0, LAST_EPOCH),
              signed("tgd", "TGD", bits(107, 114)).step(-31, SECONDS),
              signed("deltaN", "Delta-n", bits(115, 136)).step(-41, SEMICIRCLES_PER_SECOND),
              unsigned("iodc", "IODEC", bits(137, 144)).clause(ICD + "6.2.1.3"),
              unsigned("reserved[0]", "Reserved", bits(145, 154)),
              unsigned("health", "Health (L5, S)", bits(155, 156)).clause(ICD + "6.2.1.6"),
              signed("cuc", "Cuc", bits(157, 171)).step(-28, RADIANS),
              signed("cus", "Cus", bits(172, 186)).step(-28, RADIANS),
              signed("cic", "Cic", bits(187, 201)).step(-28, RADIANS),
              signed("cis", "Cis", bits(202, 216)).step(-28, RADIANS),
              signed("crc", "Crc", bits(217, 231)).step(-4, METRES),
              signed("crs", "Crs", bits(232, 246)).step(-4, METRES),
              signed("idot", "IDOT", bits(247, 260)).step(-43, SEMICIRCLES_PER_SECOND),
              unsigned("reserved[1]", "Spare", bits(261, 262))));

  static final Layout EPHEMERIS =
      new Layout(
          "navicEphemeris",
          "Ephemeris",
          ICD + "6.1.2",
          HEADER,
          List.of(
              signed("m0", "M0", bits(31, 62)).step(-31, SEMICIRCLES),
              unsigned("toe", "toe", bits(63, 78)).seconds(16).valid(null, 0, LAST_EPOCH),
              unsigned("e", "e", bits(79, 110)).step(-33, NONE),
              unsigned("sqrtA", "sqrtA", bits(111, 142)).step(-19, ROOT_METRES),
              signed("omega0", "Omega0", bits(143, 174)).step(-31, SEMICIRCLES),
              signed("omega", "omega", bits(175, 206)).step(-31, SEMICIRCLES),
              signed("omegaDot", "Omega-dot", bits(207, 228)).step(-41, SEMICIRCLES_PER_SECOND),
              signed("i0", "i0", bits(229, 260)).step(-31, SEMICIRCLES),
              unsigned("reserved[0]", "Spare", bits(261, 262))));

  static final List<Layout> DATA_SET = List.of(CLOCK, EPHEMERIS);

  private NavicLayouts() {}
}
