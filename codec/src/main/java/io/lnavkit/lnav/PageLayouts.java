package io.lnavkit.lnav;

import static io.lnavkit.bits.Field.signed;
import static io.lnavkit.bits.Field.unsigned;
import static io.lnavkit.bits.Slice.bits;
import static io.lnavkit.bits.Unit.IONOSPHERE;
import static io.lnavkit.bits.Unit.METRES;
import static io.lnavkit.bits.Unit.NONE;
import static io.lnavkit.bits.Unit.ROOT_METRES;
import static io.lnavkit.bits.Unit.SECONDS;
import static io.lnavkit.bits.Unit.SECONDS_PER_SECOND;
import static io.lnavkit.bits.Unit.SEMICIRCLES;
import static io.lnavkit.bits.Unit.SEMICIRCLES_PER_SECOND;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.gnss.GnssSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The pages of subframes 4 and 5: IS-GPS-200N Figure 20-1 sheets 4 to 11. */
final class PageLayouts {
  static final int RELAYED_DATA_ID = 0;
  static final int GPS_DATA_ID = 1;
  static final int QZSS_DATA_ID = 3;
  static final int HEALTH_ID = 51;
  static final int NMCT_ID = 52;
  static final int MESSAGE_ID = 55;
  static final int IONOSPHERE_ID = 56;
  static final int REGIONAL_IONOSPHERE_ID = 61;
  static final int CONFIGURATION_ID = 63;

  /** The last bit of word 10 that carries information. */
  private static final int END = 292;

  private static final int LAST_EPOCH = 602_112;
  private static final String IDS = "IS-GPS-200N 20.3.3.5.1.1";

  static final Field DATA_ID = unsigned("dataId", "Data ID", bits(61, 62)).clause(IDS);
  static final Field SV_ID = unsigned("svId", "SV ID", bits(63, 68)).clause(IDS);

  static final Layout ALMANAC =
      page(
          "almanac",
          "Almanac",
          "20.3.3.5.1.2, Table 20-VI",
          List.of(
              unsigned("e", "e", bits(69, 84)).step(-21, NONE).valid(GnssSystem.GPS, 0, 0.03),
              unsigned("toa", "toa", bits(91, 98)).seconds(4096).valid(null, 0, LAST_EPOCH),
              signed("deltaI", "Delta-i", bits(99, 114)).step(-19, SEMICIRCLES),
              signed("omegaDot", "Omega-dot", bits(121, 136))
                  .step(-38, SEMICIRCLES_PER_SECOND)
                  .valid(GnssSystem.GPS, -1.19e-7, 0),
              unsigned("health", "Health", bits(137, 144)),
              unsigned("sqrtA", "sqrtA", bits(151, 174))
                  .step(-11, ROOT_METRES)
                  .valid(GnssSystem.GPS, 2530, 8192),
              signed("omega0", "Omega0", bits(181, 204)).step(-23, SEMICIRCLES),
              signed("omega", "omega", bits(211, 234)).step(-23, SEMICIRCLES),
              signed("m0", "M0", bits(241, 264)).step(-23, SEMICIRCLES),
              signed("af0", "af0", bits(271, 278), bits(290, 292)).step(-20, SECONDS),
              signed("af1", "af1", bits(279, 289)).step(-38, SECONDS_PER_SECOND)));

  static final Layout IONOSPHERE_UTC =
      page(
          "ionosphereUtc",
          "Ionosphere and UTC",
          "20.3.3.5.1.6, Tables 20-IX and 20-X",
          List.of(
              signed("alpha[0]", "alpha0", bits(69, 76)).step(-30, IONOSPHERE),
              signed("alpha[1]", "alpha1", bits(77, 84)).step(-27, IONOSPHERE),
              signed("alpha[2]", "alpha2", bits(91, 98)).step(-24, IONOSPHERE),
              signed("alpha[3]", "alpha3", bits(99, 106)).step(-24, IONOSPHERE),
              signed("beta[0]", "beta0", bits(107, 114)).step(11, IONOSPHERE),
              signed("beta[1]", "beta1", bits(121, 128)).step(14, IONOSPHERE),
              signed("beta[2]", "beta2", bits(129, 136)).step(16, IONOSPHERE),
              signed("beta[3]", "beta3", bits(137, 144)).step(16, IONOSPHERE),
              signed("a1", "A1", bits(151, 174)).step(-50, SECONDS_PER_SECOND),
              signed("a0", "A0", bits(181, 204), bits(211, 218)).step(-30, SECONDS),
              unsigned("tot", "tot", bits(219, 226)).seconds(4096).valid(null, 0, LAST_EPOCH),
              unsigned("wnt", "WNt", bits(227, 234)),
              signed("deltaTls", "Delta-tLS", bits(241, 248)).seconds(1),
              unsigned("wnlsf", "WNLSF", bits(249, 256)),
              unsigned("dn", "DN", bits(257, 264)).valid(null, 1, 7),
              signed("deltaTlsf", "Delta-tLSF", bits(271, 278)).seconds(1),
              unsigned("reserved[0]", "Reserved", bits(279, END))));

  static final Layout DUMMY =
      page("dummyPage", "Dummy page", "20.3.3.5.1.2", rest("payload", "Filler", 69));
  static final Layout RESERVED =
      page("reservedPage", "Reserved page", "20.3.3.5.1", rest("payload", "Reserved", 69));

  static final Layout NMCT =
      page(
          "nmct",
          "Navigation message correction table",
          "20.3.3.5.1.9",
          join(
              List.of(unsigned("availability", "Availability", bits(69, 70))),
              row(
                  30,
                  71,
                  6,
                  (n, slices) ->
                      signed("erd[" + n + "]", "ERD " + (n + 1), slices)
                          .decimalStep(0.3, METRES))));

  static final Layout MESSAGE =
      page(
          "specialMessage",
          "Special message",
          "20.3.3.5.1.8",
          join(
              row(
                  22,
                  69,
                  8,
                  (n, slices) -> unsigned("text[" + n + "]", "Character " + (n + 1), slices)),
              rest("reserved", "Reserved", 287)));

  static final Layout GPS_HEALTH = health("gpsHealth", "20.3.3.5.1.3, 20.3.3.5.1.5", 24, 271);
  static final Layout QZSS_HEALTH = health("qzssHealth", "IS-QZSS-PNT-005 4.1.2.6.3", 10, 163);

  static final Layout CONFIGURATION =
      page(
          "gpsConfiguration",
          "Configuration and health",
          "20.3.3.5.1.3, 20.3.3.5.1.4",
          join(
              join(
                  row(
                      32,
                      69,
                      4,
                      (n, slices) ->
                          unsigned(
                              "configuration[" + n + "]",
                              "Configuration of SV " + (n + 1),
                              slices)),
                  row(
                      8,
                      229,
                      6,
                      (n, slices) ->
                          unsigned("health[" + n + "]", "Health of SV " + (n + 25), slices))),
              List.of(
                  unsigned("reserved[0]", "Reserved", bits(227, 228)),
                  unsigned("reserved[1]", "Reserved", bits(289, END)))));

  static final Layout UNKNOWN_SUBFRAME =
      new Layout(
          "unknownSubframe",
          "Subframe with an illegal ID",
          "IS-GPS-200N 20.3.3.2",
          DataSetLayouts.HEADER,
          rest("payload", "Data", 61));

  static final List<Layout> ALL =
      List.of(
          ALMANAC,
          IONOSPHERE_UTC,
          GPS_HEALTH,
          CONFIGURATION,
          QZSS_HEALTH,
          NMCT,
          MESSAGE,
          DUMMY,
          RESERVED,
          UNKNOWN_SUBFRAME);

  private PageLayouts() {}

  /** A page names its own layout, whichever subframe and frame it comes in. */
  static Layout select(int dataId, int svId) {
    boolean qzss = dataId == QZSS_DATA_ID;
    return switch (svId) {
      case 0 -> DUMMY;
      case HEALTH_ID -> qzss ? QZSS_HEALTH : GPS_HEALTH;
      case NMCT_ID -> qzss ? RESERVED : NMCT;
      case MESSAGE_ID -> MESSAGE;
      case IONOSPHERE_ID -> IONOSPHERE_UTC;
      case REGIONAL_IONOSPHERE_ID -> qzss ? IONOSPHERE_UTC : RESERVED;
      case CONFIGURATION_ID -> qzss ? RESERVED : CONFIGURATION;
      default -> svId <= (qzss ? 10 : 32) ? ALMANAC : RESERVED;
    };
  }

  private static Layout health(String key, String clause, int satellites, int reservedFrom) {
    return page(
        key,
        "Almanac week and health",
        clause,
        join(
            join(
                List.of(
                    unsigned("toa", "toa", bits(69, 76)).seconds(4096).valid(null, 0, LAST_EPOCH),
                    unsigned("wna", "WNa", bits(77, 84))),
                row(
                    satellites,
                    91,
                    6,
                    (n, slices) ->
                        unsigned("health[" + n + "]", "Health of SV " + (n + 1), slices))),
            rest("reserved", "Reserved", reservedFrom)));
  }

  private static Layout page(String key, String title, String clause, List<Field> fields) {
    return new Layout(
        key,
        title,
        clause.startsWith("IS-") ? clause : "IS-GPS-200N " + clause,
        DataSetLayouts.HEADER,
        join(List.of(DATA_ID, SV_ID), fields));
  }

  private static List<Field> join(List<Field> first, List<Field> second) {
    List<Field> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  /** Fields of one width, one after the other, stepping over the parity bits. */
  private static List<Field> row(
      int count, int firstBit, int width, BiFunction<Integer, Slice[], Field> declare) {
    List<Field> fields = new ArrayList<>();
    int first = firstBit;
    for (int n = 0; n < count; n++) {
      int end = lastDataBit(first);
      int last = first + width - 1;
      Slice[] slices =
          last <= end
              ? new Slice[] {bits(first, last)}
              : new Slice[] {bits(first, end), bits(end + 7, last + 6)};
      fields.add(declare.apply(n, slices));
      first = last < end ? last + 1 : last + 7;
    }
    return fields;
  }

  /** All data bits from here to the end, one field a word. */
  private static List<Field> rest(String key, String name, int firstBit) {
    List<Field> fields = new ArrayList<>();
    for (int first = firstBit; first <= END; first = lastDataBit(first) + 7) {
      fields.add(
          unsigned(
              key + "[" + fields.size() + "]",
              name,
              bits(first, Math.min(END, lastDataBit(first)))));
    }
    return fields;
  }

  private static int lastDataBit(int bit) {
    return (bit - 1) / 30 * 30 + 24;
  }
}
