package io.lnavkit.cnav;

import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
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

  static final Layout EPHEMERIS_1 =
      body()
          .add(
              Items.WEEK,
              unsigned("health", "Health of L1, L2 and L5", 3),
              Items.TOP,
              Items.URA_ED,
              Items.TOE)
          .add(Items.ORBIT_1)
          .add(Items.INTEGRITY, unsigned("phasing", "L2C phasing or ephemeris status", 1))
          .layout("cnavEphemeris1", "Ephemeris, part 1", "Figure 30-1, Table 30-I");

  static final Layout EPHEMERIS_2 =
      body()
          .add(Items.TOE)
          .add(Items.ORBIT_2)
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
      clock().add(Items.UTC).layout("cnavUtc", "Clock and UTC", "Figure 30-6, Table 30-IX");

  static final Layout GGTO =
      clock()
          .add(Items.GGTO_EPOCH)
          .add(Items.GNSS_ID)
          .add(Items.GGTO)
          .layout(
              "cnavGgto", "Clock and offset to another system's time", "Figure 30-8, Table 30-XI");

  static final Layout MIDI =
      Items.midi(clock(), 6)
          .layout("cnavMidi", "Clock and midi almanac", "Figure 30-10, Table 30-V");

  static final Layout EOP =
      clock()
          .add(Items.EARTH_ORIENTATION)
          .layout("cnavEop", "Clock and Earth orientation", "Figure 30-5, Table 30-VII");

  static final Layout TEXT_ONLY =
      body()
          .repeat(29, 1, Items.TEXT)
          .add(Items.TEXT_PAGE)
          .layout("cnavText", "Text", "Figure 30-14");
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
                      Items.reduced(body(), 7, 6)
                          .layout("cnavReduced", "Reduced almanacs", "Figure 30-11, Table 30-VI")),
                  Map.entry(
                      13,
                      body()
                          .add(Items.CORRECTION_EPOCHS)
                          .repeat(6, 1, Items.typed(Items.CLOCK_CORRECTION))
                          .layout(
                              "cnavClockCorrections",
                              "Clock corrections",
                              "Figure 30-12, Table 30-X")),
                  Map.entry(
                      14,
                      body()
                          .add(Items.CORRECTION_EPOCHS)
                          .repeat(2, 1, Items.typed(Items.ORBIT_CORRECTION))
                          .layout(
                              "cnavOrbitCorrections",
                              "Ephemeris corrections",
                              "Figure 30-13, Table 30-X")),
                  Map.entry(15, TEXT_ONLY),
                  Map.entry(30, CLOCK),
                  Map.entry(
                      31,
                      Items.reduced(clock(), 4, 6)
                          .layout(
                              "cnavClockReduced",
                              "Clock and reduced almanacs",
                              "Figure 30-4, Table 30-VI")),
                  Map.entry(32, EOP),
                  Map.entry(33, UTC),
                  Map.entry(
                      34,
                      clock()
                          .add(Items.CORRECTION_EPOCHS)
                          .repeat(1, 1, Items.typed(Items.CLOCK_CORRECTION))
                          .repeat(1, 1, Items.ORBIT_CORRECTION)
                          .layout(
                              "cnavCorrections",
                              "Clock and corrections",
                              "Figure 30-7, Table 30-X")),
                  Map.entry(35, GGTO),
                  Map.entry(
                      36,
                      clock()
                          .repeat(18, 1, Items.TEXT)
                          .add(Items.TEXT_PAGE)
                          .layout("cnavClockText", "Clock and text", "Figure 30-9")),
                  Map.entry(37, MIDI),
                  Map.entry(
                      40,
                      Items.integrity(body(), 93)
                          .layout(
                              "cnavIsm",
                              "Integrity support message",
                              "Figure 30-14a, Table 30-XIa")),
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

  /** Table 30-III. */
  private static Fields clock() {
    return body().add(Items.TOP).add(Items.URA_NED).add(Items.epoch("toc", "toc")).add(Items.CLOCK);
  }

  private static Fields delays() {
    return clock().add(Items.TGD).add(Items.ISCS).klobuchar().add(Items.WNOP);
  }
}
