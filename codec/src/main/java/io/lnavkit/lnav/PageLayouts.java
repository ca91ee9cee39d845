package io.lnavkit.lnav;

import static io.lnavkit.bits.Slice.bits;
import static io.lnavkit.bits.Unit.METRES;
import static io.lnavkit.bits.Unit.NONE;
import static io.lnavkit.bits.Unit.ROOT_METRES;
import static io.lnavkit.bits.Unit.SECONDS;
import static io.lnavkit.bits.Unit.SECONDS_PER_SECOND;
import static io.lnavkit.bits.Unit.SEMICIRCLES;
import static io.lnavkit.bits.Unit.SEMICIRCLES_PER_SECOND;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.spi.Fields;
import java.util.List;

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

  private static final int WORD_DATA_BITS = 24;
  private static final String GPS = "IS-GPS-200N";
  private static final Fields.Item TOA = unsigned("toa", "toa", 8).seconds(4096).valid(0, 602_112);
  private static final Fields.Item HEALTH = unsigned("health", "Health of SV ", 6);
  private static final String IDS = "IS-GPS-200N 20.3.3.5.1.1";

  static final Field DATA_ID = Field.unsigned("dataId", "Data ID", bits(61, 62)).clause(IDS);
  static final Field SV_ID = Field.unsigned("svId", "SV ID", bits(63, 68)).clause(IDS);

  static final Layout ALMANAC =
      page(GPS)
          .add(
              unsigned("e", "e", 16).step(-21, NONE).valid(GnssSystem.GPS, 0, 0.03),
              TOA,
              signed("deltaI", "Delta-i", 16).step(-19, SEMICIRCLES),
              signed("omegaDot", "Omega-dot", 16)
                  .step(-38, SEMICIRCLES_PER_SECOND)
                  .valid(GnssSystem.GPS, -1.19e-7, 0),
              unsigned("health", "Health", 8),
              unsigned("sqrtA", "sqrtA", 24)
                  .step(-11, ROOT_METRES)
                  .valid(GnssSystem.GPS, 2530, 8192),
              signed("omega0", "Omega0", 24).step(-23, SEMICIRCLES),
              signed("omega", "omega", 24).step(-23, SEMICIRCLES),
              signed("m0", "M0", 24).step(-23, SEMICIRCLES))
          .add(signed("af0", "af0", 11).step(-20, SECONDS).place(bits(271, 278), bits(290, 292)))
          .add(signed("af1", "af1", 11).step(-38, SECONDS_PER_SECOND).place(bits(279, 289)))
          .layout("almanac", "Almanac", "20.3.3.5.1.2, Table 20-VI");

  static final Layout IONOSPHERE_UTC =
      page(GPS)
          .klobuchar()
          .add(
              signed("a1", "A1", 24).step(-50, SECONDS_PER_SECOND),
              signed("a0", "A0", 32).step(-30, SECONDS),
              unsigned("tot", "tot", 8).seconds(4096).valid(0, 602_112),
              unsigned("wnt", "WNt", 8),
              signed("deltaTls", "Delta-tLS", 8).seconds(1),
              unsigned("wnlsf", "WNLSF", 8),
              unsigned("dn", "DN", 8).valid(1, 7),
              signed("deltaTlsf", "Delta-tLSF", 8).seconds(1))
          .layout("ionosphereUtc", "Ionosphere and UTC", "20.3.3.5.1.6, Tables 20-IX and 20-X");

  static final Layout DUMMY =
      payload(page(GPS), "Filler").layout("dummyPage", "Dummy page", "20.3.3.5.1.2");
  static final Layout RESERVED =
      payload(page(GPS), "Reserved").layout("reservedPage", "Reserved page", "20.3.3.5.1");

  static final Layout NMCT =
      page(GPS)
          .add(unsigned("availability", "Availability", 2))
          .repeat(30, 1, signed("erd", "ERD ", 6).decimalStep(0.3, METRES))
          .layout("nmct", "Navigation message correction table", "20.3.3.5.1.9");

  static final Layout MESSAGE =
      page(GPS)
          .repeat(22, 1, unsigned("text", "Character ", 8))
          .layout("specialMessage", "Special message", "20.3.3.5.1.8");

  static final Layout GPS_HEALTH = health("gpsHealth", 24, GPS, "20.3.3.5.1.3, 20.3.3.5.1.5");
  static final Layout QZSS_HEALTH = health("qzssHealth", 10, "IS-QZSS-PNT-005", "4.1.2.6.3");

  static final Layout CONFIGURATION =
      page(GPS)
          .repeat(32, 1, unsigned("configuration", "Configuration of SV ", 4))
          .at(229)
          .repeat(8, 25, HEALTH)
          .at(227)
          .reserved(2)
          .at(289)
          .layout("gpsConfiguration", "Configuration and health", "20.3.3.5.1.3, 20.3.3.5.1.4");

  static final Layout UNKNOWN_SUBFRAME =
      payload(body(GPS).at(61), "Data")
          .layout("unknownSubframe", "Subframe with an illegal ID", "20.3.3.2");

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

  private static Layout health(String key, int satellites, String document, String clause) {
    return page(document)
        .add(TOA, unsigned("wna", "WNa", 8))
        .repeat(satellites, 1, HEALTH)
        .layout(key, "Almanac week and health", clause);
  }

  private static Fields body(String document) {
    return new Fields(document, DataSetLayouts.HEADER, bit -> (bit - 1) % 30 < WORD_DATA_BITS, END);
  }

  private static Fields page(String document) {
    return body(document).add(DATA_ID).add(SV_ID);
  }

  /** Adds all data bits from here to the end, one field a word. */
  private static Fields payload(Fields list, String name) {
    return list.runs("payload", name, END, WORD_DATA_BITS);
  }
}
