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

/**
 * The frames of CNAV-2, one for each page of subframe 3. A frame's bits are counted through:
 * subframe 1 is bits 1 to 9, subframe 2 is 10 to 609, and subframe 3 is 610 to 883. The header is
 * all that comes before the page's own data.
 */
final class Cnav2Layouts {
  static final String SPECIFICATION = "IS-GPS-800J";

  /** Subframe 3 starts after this bit. */
  static final int BEFORE_THIRD = 609;

  private static final int LAST_OF_SECOND = 585;
  private static final int LAST_OF_THIRD = 859;

  static final List<Field> HEADER =
      Stream.of(
              after(List.of()).add(unsigned("toi", "TOI", Toi.BITS).valid(0, 399)).header("3.5.2"),
              after(List.of())
                  .at(Toi.BITS + 1)
                  .add(
                      Items.WEEK,
                      unsigned("itow", "ITOW", 8).valid(0, 83),
                      Items.TOP,
                      unsigned("health", "Health of L1C", 1),
                      Items.URA_ED,
                      Items.TOE)
                  .add(Items.ORBIT_1)
                  .add(Items.ORBIT_2)
                  .add(Items.URA_NED)
                  .add(Items.CLOCK)
                  .add(
                      Items.TGD,
                      Items.delay("iscL1cp", "ISC L1CP"),
                      Items.delay("iscL1cd", "ISC L1CD"),
                      Items.INTEGRITY,
                      Items.WNOP,
                      unsigned("ephemerisStatus", "Ephemeris status", 1),
                      unsigned("spare", "Reserved", 1))
                  .header("Figure 3.5-1, Table 3.5-1"),
              after(List.of())
                  .at(BEFORE_THIRD + 1)
                  .add(unsigned("prn", "PRN", 8), unsigned("page", "Page", 6))
                  .header("3.5.4"))
          .flatMap(List::stream)
          .toList();

  static final Field TOI = HEADER.get(0);
  static final Field ITOW = HEADER.get(2);
  static final Field PAGE = HEADER.get(HEADER.size() - 1);

  static final Layout UTC =
      utc().layout("cnav2Utc", "UTC, ionosphere and group delays", "Figure 3.5-2, Table 3.5-3");

  /** Of QZSS. It is page 1 with other ionosphere coefficients. */
  static final Layout REGIONAL =
      utc()
          .layout(
              "cnav2Regional",
              "UTC, ionosphere of the Japan area and group delays",
              "as IS-QZSS-PNT-005 4.2.2.4");

  static final Layout GGTO =
      body()
          .add(Items.GNSS_ID)
          .add(Items.GGTO_EPOCH)
          .add(Items.GGTO)
          .add(Items.EARTH_ORIENTATION)
          .layout(
              "cnav2Ggto",
              "Offset to another system's time, and Earth orientation",
              "Figure 3.5-3, Tables 3.5-4 and 3.5-5");

  static final Layout MIDI =
      Items.midi(body(), 8).layout("cnav2Midi", "Midi almanac", "Figure 3.5-5, Table 3.5-7");

  static final Layout TEXT =
      body()
          .add(Items.TEXT_PAGE)
          .repeat(29, 1, Items.TEXT)
          .layout("cnav2Text", "Text", "Figure 3.5-7");

  static final Layout DEFAULT =
      body().layout("cnav2Default", "Default or test page", "as IS-QZSS-PNT-005 Table 4.2.1-3");

  static final Layout OPAQUE =
      body().layout("cnav2Opaque", "Page without a published layout", "3.5.1");

  /** By page. */
  static final SortedMap<Integer, Layout> PAGES =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.of(
                  0,
                  DEFAULT,
                  1,
                  UTC,
                  2,
                  GGTO,
                  3,
                  Items.reduced(body(), 6, 8)
                      .layout("cnav2Reduced", "Reduced almanacs", "Figure 3.5-4, Table 3.5-6"),
                  4,
                  MIDI,
                  5,
                  body()
                      .add(Items.CORRECTION_EPOCHS)
                      .repeat(1, 1, Items.typed(Items.CLOCK_CORRECTION))
                      .repeat(1, 1, Items.ORBIT_CORRECTION)
                      .layout(
                          "cnav2Corrections",
                          "Differential corrections",
                          "Figure 3.5-6, Table 3.5-8"),
                  6,
                  TEXT,
                  7,
                  body()
                      .repeat(63, 1, unsigned("configuration", "Configuration of PRN ", 3))
                      .layout(
                          "cnav2Configuration", "Configuration of the satellites", "Figure 3.5-8"),
                  8,
                  Items.integrity(body(), 91)
                      .layout(
                          "cnav2Ism", "Integrity support message", "Figure 3.5-8a, Table 3.5-9"),
                  61,
                  REGIONAL)));

  static final List<Layout> ALL =
      Stream.concat(PAGES.values().stream(), Stream.of(OPAQUE)).toList();

  /** Subframe 2 is a whole data set but for four group delays, which page 1 adds. */
  static final List<Layout> PARTS = List.of(UTC);

  private Cnav2Layouts() {}

  private static Fields after(List<Field> header) {
    return new Fields(
        SPECIFICATION, header, bit -> bit <= LAST_OF_SECOND || bit > BEFORE_THIRD, LAST_OF_THIRD);
  }

  private static Fields body() {
    return after(HEADER);
  }

  private static Fields utc() {
    return body().add(Items.UTC).klobuchar().add(Items.ISCS);
  }
}
