package io.lnavkit.navic;

import static io.lnavkit.bits.Field.signed;
import static io.lnavkit.bits.Field.unsigned;
import static io.lnavkit.bits.Slice.bit;
import static io.lnavkit.bits.Slice.bits;
import static io.lnavkit.bits.Unit.ARC_SECONDS;
import static io.lnavkit.bits.Unit.ARC_SECONDS_PER_DAY;
import static io.lnavkit.bits.Unit.METRES;
import static io.lnavkit.bits.Unit.NONE;
import static io.lnavkit.bits.Unit.ROOT_METRES;
import static io.lnavkit.bits.Unit.SECONDS;
import static io.lnavkit.bits.Unit.SECONDS_PER_DAY;
import static io.lnavkit.bits.Unit.SECONDS_PER_SECOND;
import static io.lnavkit.bits.Unit.SECONDS_PER_SECOND_SQUARED;
import static io.lnavkit.bits.Unit.SEMICIRCLES;
import static io.lnavkit.bits.Unit.SEMICIRCLES_PER_SECOND;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.bits.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The messages of subframes 3 and 4: IRNSS SPS ICD 6.1.3. */
final class MessageLayouts {
  static final int NULL_ID = 0;
  static final int GRID_ID = 5;
  static final int ALMANAC_ID = 7;
  static final int UTC_ID = 9;
  static final int IONOSPHERE_ID = 11;
  static final int CORRECTIONS_ID = 14;
  static final int TEXT_ID = 18;
  static final int TIME_SCALES_ID = 26;
  static final int REGIONS = 6;
  static final int GRID_POINTS = 15;
  static final int CHARACTERS = 25;

  static final Field MESSAGE_ID =
      unsigned("messageId", "Message ID", bits(31, 36)).clause(NavicLayouts.ICD + "5.9.1.7");
  static final Field PRN =
      unsigned("prn", "PRN ID", bits(257, 262)).clause(NavicLayouts.ICD + "5.9.1.8");

  static final Layout OPAQUE =
      message(
          "navicOpaque", "Reserved message", "6.1.3", runs("payload", "Reserved", bits(37, 256)));

  /** Its key calls it idle, which the idle pattern of 5.10.3 is not. */
  static final Layout NULL =
      message("navicIdle", "Null message", "6.1.3.8", runs("payload", "Filler", bits(37, 256)));

  static final Layout GRID =
      message(
              "navicGrid",
              "Ionosphere grid",
              "6.1.3.1, 6.2.2",
              List.of(
                  unsigned("regionsMasked", "Regions masked", bits(37, 46)),
                  unsigned("regionId", "Region ID", bits(47, 50)).valid(null, 0, REGIONS - 1)),
              IntStream.range(0, GRID_POINTS)
                  .boxed()
                  .flatMap(
                      n ->
                          Stream.of(
                              unsigned(
                                  "givei[" + n + "]",
                                  "GIVEI of point " + n,
                                  bits(51 + 13 * n, 54 + 13 * n)),
                              unsigned(
                                      "givd[" + n + "]",
                                      "GIVD of point " + n,
                                      bits(55 + 13 * n, 63 + 13 * n))
                                  .step(-3, METRES)))
                  .toList(),
              List.of(unsigned("iodi", "IODI", bits(246, 248))),
              spare(bits(249, 256)))
          .formerly(OPAQUE);

  static final Layout ALMANAC =
      message(
              "navicAlmanac",
              "Almanac",
              "6.1.3.2, 6.2.3",
              List.of(
                  unsigned("wna", "WNa", bits(37, 46)),
                  unsigned("e", "e", bits(47, 62)).step(-21, NONE),
                  epoch("toa", "toa", bits(63, 78)),
                  signed("i0", "i0", bits(79, 102)).step(-23, SEMICIRCLES),
                  signed("omegaDot", "Omega-dot", bits(103, 118)).step(-38, SEMICIRCLES_PER_SECOND),
                  unsigned("sqrtA", "sqrtA", bits(119, 142)).step(-11, ROOT_METRES),
                  signed("omega0", "Omega0", bits(143, 166)).step(-23, SEMICIRCLES),
                  signed("omega", "omega", bits(167, 190)).step(-23, SEMICIRCLES),
                  signed("m0", "M0", bits(191, 214)).step(-23, SEMICIRCLES),
                  signed("af0", "af0", bits(215, 225)).step(-20, SECONDS),
                  signed("af1", "af1", bits(226, 236)).step(-38, SECONDS_PER_SECOND),
                  unsigned("almanacPrn", "PRN ID of the almanac", bits(237, 242)),
                  signed("isc", "Inter-signal correction", bits(243, 250)).step(-31, SECONDS)),
              spare(bits(251, 256)))
          .formerly(OPAQUE);

  private static final List<Field> TO_UTC =
      List.of(
          signed("a0", "A0", bits(37, 52)).step(-35, SECONDS),
          signed("a1", "A1", bits(53, 65)).step(-51, SECONDS_PER_SECOND),
          signed("a2", "A2", bits(66, 72)).step(-68, SECONDS_PER_SECOND_SQUARED),
          signed("deltaTls", "Delta-tLS", bits(73, 80)).seconds(1),
          epoch("tot", "tot", bits(81, 96)),
          unsigned("wnt", "WNt", bits(97, 106)),
          unsigned("wnlsf", "WNLSF", bits(107, 116)),
          unsigned("dn", "DN", bits(117, 120)).valid(null, 1, 7),
          signed("deltaTlsf", "Delta-tLSF", bits(121, 128)).seconds(1));

  /** Types 9 and 26, which differ only in the time scales that they may name. */
  static final Layout UTC =
      message(
              "navicUtc",
              "Offsets to UTC and another time scale",
              "6.1.3.3, 6.1.3.7",
              TO_UTC,
              List.of(
                  signed("gnssA0", "A0 to the other scale", bits(129, 144)).step(-35, SECONDS),
                  signed("gnssA1", "A1 to the other scale", bits(145, 157))
                      .step(-51, SECONDS_PER_SECOND),
                  signed("gnssA2", "A2 to the other scale", bits(158, 164))
                      .step(-68, SECONDS_PER_SECOND_SQUARED),
                  epoch("gnssTot", "tot of the other scale", bits(165, 180)),
                  unsigned("gnssWnt", "WNot of the other scale", bits(181, 190)),
                  unsigned("gnssId", "Time scale ID", bits(191, 193))),
              spare(bits(194, 256)))
          .formerly(
              message(
                  "navicUtc",
                  "UTC",
                  "6.1.3.3, 6.1.3.7",
                  TO_UTC,
                  runs("payload", "Not decoded", bits(129, 256))));

  private static final List<Field> COEFFICIENTS =
      List.of(
          signed("alpha[0]", "alpha0", bits(175, 182)).step(-30, Unit.IONOSPHERE),
          signed("alpha[1]", "alpha1", bits(183, 190)).step(-27, Unit.IONOSPHERE),
          signed("alpha[2]", "alpha2", bits(191, 198)).step(-24, Unit.IONOSPHERE),
          signed("alpha[3]", "alpha3", bits(199, 206)).step(-24, Unit.IONOSPHERE),
          signed("beta[0]", "beta0", bits(207, 214)).step(11, Unit.IONOSPHERE),
          signed("beta[1]", "beta1", bits(215, 222)).step(14, Unit.IONOSPHERE),
          signed("beta[2]", "beta2", bits(223, 230)).step(16, Unit.IONOSPHERE),
          signed("beta[3]", "beta3", bits(231, 238)).step(16, Unit.IONOSPHERE));

  static final Layout IONOSPHERE =
      message(
              "navicIonosphere",
              "Earth orientation and ionosphere",
              "6.1.3.4, 6.2.5",
              List.of(
                  epoch("teop", "tEOP", bits(37, 52)),
                  signed("pmX", "Polar motion x", bits(53, 73)).step(-20, ARC_SECONDS),
                  signed("pmXDot", "Rate of polar motion x", bits(74, 88))
                      .step(-21, ARC_SECONDS_PER_DAY),
                  signed("pmY", "Polar motion y", bits(89, 109)).step(-20, ARC_SECONDS),
                  signed("pmYDot", "Rate of polar motion y", bits(110, 124))
                      .step(-21, ARC_SECONDS_PER_DAY),
                  signed("deltaUt1", "UT1 minus UTC", bits(125, 155)).step(-24, SECONDS),
                  signed("deltaUt1Dot", "Rate of UT1 minus UTC", bits(156, 174))
                      .step(-25, SECONDS_PER_DAY)),
              COEFFICIENTS,
              spare(bits(239, 256)))
          .formerly(
              message(
                  "navicIonosphere",
                  "Ionosphere",
                  "6.1.3.4",
                  COEFFICIENTS,
                  runs("payload", "Not decoded", bits(37, 174), bits(239, 256))));

  static final Layout CORRECTIONS =
      message(
              "navicCorrections",
              "Differential corrections",
              "6.1.3.5, 6.2.6",
              List.of(
                  unsigned("correctedPrn", "PRN ID of the corrected satellite", bits(38, 43)),
                  signed("deltaAf0", "Correction of af0", bits(44, 56)).step(-35, SECONDS),
                  signed("deltaAf1", "Correction of af1", bits(57, 64))
                      .step(-51, SECONDS_PER_SECOND),
                  signed("udraIndex", "UDRA index", bits(65, 69)),
                  signed("deltaAlpha", "Correction alpha", bits(70, 83)).step(-34, NONE),
                  signed("deltaBeta", "Correction beta", bits(84, 97)).step(-34, NONE),
                  signed("deltaGamma", "Correction gamma", bits(98, 112)).step(-32, SEMICIRCLES),
                  signed("deltaInclination", "Correction of i", bits(113, 124))
                      .step(-32, SEMICIRCLES),
                  signed("deltaOmega", "Correction of Omega", bits(125, 136))
                      .step(-32, SEMICIRCLES),
                  signed("deltaA", "Correction of A", bits(137, 148)).step(-9, METRES),
                  signed("udraRateIndex", "Index of the UDRA's rate", bits(149, 153)),
                  unsigned("iodec", "IODEC of the corrected data set", bits(154, 161)),
                  epoch("tod", "tod", bits(172, 187))),
              spare(bit(37), bits(162, 171), bits(188, 256)))
          .formerly(OPAQUE);

  static final Layout TEXT =
      message(
              "navicText",
              "Text",
              "6.1.3.6, 6.2.7",
              List.of(
                  unsigned("textId", "Text ID", bits(37, 40)),
                  unsigned("blockCount", "Block count", bits(41, 48)),
                  unsigned("blockId", "Block ID", bits(49, 56))),
              IntStream.range(0, CHARACTERS)
                  .mapToObj(
                      n ->
                          unsigned(
                              "text[" + n + "]",
                              "Character " + (n + 1),
                              bits(57 + 8 * n, 64 + 8 * n)))
                  .toList())
          .formerly(OPAQUE);

  static final List<Layout> ALL =
      List.of(UTC, IONOSPHERE, NULL, OPAQUE, GRID, ALMANAC, CORRECTIONS, TEXT);

  private MessageLayouts() {}

  static Layout select(int messageId) {
    return switch (messageId) {
      case NULL_ID -> NULL;
      case GRID_ID -> GRID;
      case ALMANAC_ID -> ALMANAC;
      case UTC_ID, TIME_SCALES_ID -> UTC;
      case IONOSPHERE_ID -> IONOSPHERE;
      case CORRECTIONS_ID -> CORRECTIONS;
      case TEXT_ID -> TEXT;
      default -> OPAQUE;
    };
  }

  private static Field epoch(String key, String name, Slice slice) {
    return unsigned(key, name, slice).seconds(16).valid(null, 0, NavicLayouts.LAST_EPOCH);
  }

  private static List<Field> spare(Slice... slices) {
    return runs("reserved", "Spare", slices);
  }

  /** Runs of bits without a meaning, as fields of up to 32 bits. */
  private static List<Field> runs(String key, String name, Slice... slices) {
    List<Field> fields = new ArrayList<>();
    for (Slice run : slices) {
      for (int first = run.first(); first <= run.last(); first += 32) {
        fields.add(
            unsigned(
                key + "[" + fields.size() + "]",
                name,
                bits(first, Math.min(run.last(), first + 31))));
      }
    }
    return fields;
  }

  @SafeVarargs
  private static Layout message(String key, String title, String clause, List<Field>... parts) {
    List<Field> body = new ArrayList<>(List.of(MESSAGE_ID));
    for (List<Field> part : parts) {
      body.addAll(part);
    }
    body.add(PRN);
    return new Layout(key, title, NavicLayouts.ICD + clause, NavicLayouts.HEADER, body);
  }
}
