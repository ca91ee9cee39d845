package io.lnavkit.navic;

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
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.spi.Fields;
import java.util.List;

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

  /** The last bit before the PRN ID. */
  private static final int END = 256;

  private static final int LONGEST_RUN = 32;

  static final Field MESSAGE_ID =
      Field.unsigned("messageId", "Message ID", bits(31, 36)).clause(NavicLayouts.ICD + "5.9.1.7");
  static final Field PRN =
      Field.unsigned("prn", "PRN ID", bits(257, 262)).clause(NavicLayouts.ICD + "5.9.1.8");

  static final Layout OPAQUE =
      payload(body(), "Reserved").layout("navicOpaque", "Reserved message", "6.1.3");

  /** Its key calls it idle, which the idle pattern of 5.10.3 is not. */
  static final Layout NULL =
      payload(body(), "Filler").layout("navicIdle", "Null message", "6.1.3.8");

  static final Layout GRID =
      body()
          .add(
              unsigned("regionsMasked", "Regions masked", 10),
              unsigned("regionId", "Region ID", 4).valid(0, REGIONS - 1))
          .repeat(
              GRID_POINTS,
              0,
              unsigned("givei", "GIVEI of point ", 4),
              unsigned("givd", "GIVD of point ", 9).step(-3, METRES))
          .add(unsigned("iodi", "IODI", 3))
          .layout("navicGrid", "Ionosphere grid", "6.1.3.1, 6.2.2")
          .formerly(OPAQUE);

  static final Layout ALMANAC =
      body()
          .add(
              unsigned("wna", "WNa", 10),
              unsigned("e", "e", 16).step(-21, NONE),
              epoch("toa", "toa"),
              signed("i0", "i0", 24).step(-23, SEMICIRCLES),
              signed("omegaDot", "Omega-dot", 16).step(-38, SEMICIRCLES_PER_SECOND),
              unsigned("sqrtA", "sqrtA", 24).step(-11, ROOT_METRES),
              signed("omega0", "Omega0", 24).step(-23, SEMICIRCLES),
              signed("omega", "omega", 24).step(-23, SEMICIRCLES),
              signed("m0", "M0", 24).step(-23, SEMICIRCLES),
              signed("af0", "af0", 11).step(-20, SECONDS),
              signed("af1", "af1", 11).step(-38, SECONDS_PER_SECOND),
              unsigned("almanacPrn", "PRN ID of the almanac", 6),
              signed("isc", "Inter-signal correction", 8).step(-31, SECONDS))
          .layout("navicAlmanac", "Almanac", "6.1.3.2, 6.2.3")
          .formerly(OPAQUE);

  /** Types 9 and 26, which differ only in the time scales that they may name. */
  static final Layout UTC =
      toUtc()
          .add(
              signed("gnssA0", "A0 to the other scale", 16).step(-35, SECONDS),
              signed("gnssA1", "A1 to the other scale", 13).step(-51, SECONDS_PER_SECOND),
              signed("gnssA2", "A2 to the other scale", 7).step(-68, SECONDS_PER_SECOND_SQUARED),
              epoch("gnssTot", "tot of the other scale"),
              unsigned("gnssWnt", "WNot of the other scale", 10),
              unsigned("gnssId", "Time scale ID", 3))
          .layout("navicUtc", "Offsets to UTC and another time scale", "6.1.3.3, 6.1.3.7")
          .formerly(payload(toUtc(), "Not decoded").layout("navicUtc", "UTC", "6.1.3.3, 6.1.3.7"));

  static final Layout IONOSPHERE =
      body()
          .add(
              epoch("teop", "tEOP"),
              signed("pmX", "Polar motion x", 21).step(-20, ARC_SECONDS),
              signed("pmXDot", "Rate of polar motion x", 15).step(-21, ARC_SECONDS_PER_DAY),
              signed("pmY", "Polar motion y", 21).step(-20, ARC_SECONDS),
              signed("pmYDot", "Rate of polar motion y", 15).step(-21, ARC_SECONDS_PER_DAY),
              signed("deltaUt1", "UT1 minus UTC", 31).step(-24, SECONDS),
              signed("deltaUt1Dot", "Rate of UT1 minus UTC", 19).step(-25, SECONDS_PER_DAY))
          .klobuchar()
          .layout("navicIonosphere", "Earth orientation and ionosphere", "6.1.3.4, 6.2.5")
          .formerly(formerIonosphere());

  static final Layout CORRECTIONS =
      body()
          .at(38)
          .add(
              unsigned("correctedPrn", "PRN ID of the corrected satellite", 6),
              signed("deltaAf0", "Correction of af0", 13).step(-35, SECONDS),
              signed("deltaAf1", "Correction of af1", 8).step(-51, SECONDS_PER_SECOND),
              signed("udraIndex", "UDRA index", 5),
              signed("deltaAlpha", "Correction alpha", 14).step(-34, NONE),
              signed("deltaBeta", "Correction beta", 14).step(-34, NONE),
              signed("deltaGamma", "Correction gamma", 15).step(-32, SEMICIRCLES),
              signed("deltaInclination", "Correction of i", 12).step(-32, SEMICIRCLES),
              signed("deltaOmega", "Correction of Omega", 12).step(-32, SEMICIRCLES),
              signed("deltaA", "Correction of A", 12).step(-9, METRES),
              signed("udraRateIndex", "Index of the UDRA's rate", 5),
              unsigned("iodec", "IODEC of the corrected data set", 8))
          .add(epoch("tod", "tod").place(bits(172, 187)))
          .at(37)
          .runs("reserved", "Spare", 1, LONGEST_RUN)
          .at(162)
          .runs("reserved", "Spare", 10, LONGEST_RUN)
          .at(188)
          .layout("navicCorrections", "Differential corrections", "6.1.3.5, 6.2.6")
          .formerly(OPAQUE);

  static final Layout TEXT =
      body()
          .add(
              unsigned("textId", "Text ID", 4),
              unsigned("blockCount", "Block count", 8),
              unsigned("blockId", "Block ID", 8))
          .repeat(CHARACTERS, 1, unsigned("text", "Character ", 8))
          .layout("navicText", "Text", "6.1.3.6, 6.2.7")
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

  private static Fields.Item epoch(String key, String name) {
    return unsigned(key, name, 16).seconds(16).valid(0, NavicLayouts.LAST_EPOCH);
  }

  /** Starts a message. Whatever it leaves before the PRN ID is spare. */
  private static Fields body() {
    return new Fields(NavicLayouts.ICD.strip(), NavicLayouts.HEADER, bit -> true, END)
        .add(MESSAGE_ID)
        .endingWith(list -> list.runs("reserved", "Spare", END, LONGEST_RUN).add(PRN));
  }

  private static Fields toUtc() {
    return body()
        .add(
            signed("a0", "A0", 16).step(-35, SECONDS),
            signed("a1", "A1", 13).step(-51, SECONDS_PER_SECOND),
            signed("a2", "A2", 7).step(-68, SECONDS_PER_SECOND_SQUARED),
            signed("deltaTls", "Delta-tLS", 8).seconds(1),
            epoch("tot", "tot"),
            unsigned("wnt", "WNt", 10),
            unsigned("wnlsf", "WNLSF", 10),
            unsigned("dn", "DN", 4).valid(1, 7),
            signed("deltaTlsf", "Delta-tLSF", 8).seconds(1));
  }

  private static Fields payload(Fields list, String name) {
    return list.runs("payload", name, END, LONGEST_RUN);
  }

  private static Layout formerIonosphere() {
    Fields list =
        body().at(175).klobuchar().at(37).runs("payload", "Not decoded", 138, LONGEST_RUN);
    return payload(list.at(239), "Not decoded").layout("navicIonosphere", "Ionosphere", "6.1.3.4");
  }
}
