package io.lnavkit.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RinexTest {
  private static final String HEADER =
      """
           3.04           N: GNSS NAV DATA    M: MIXED            RINEX VERSION / TYPE
                                                                  END OF HEADER
      """;

  /**
   * Typed from Table A6 of RINEX 3.04. Most values are a small whole number of steps, or a quarter
   * turn.
   */
  private static final String RECORD =
      """
      G07 2025 08 24 00 00 00-4.656612873077E-10 2.273736754432E-13 0.000000000000E+00
           9.000000000000E+01-7.156250000000E+01 3.571577341961E-10 1.570796326795E+00
          -1.862645149231E-09 7.812500000000E-03 5.587935447693E-09 5.153500000000E+03
           0.000000000000E+00 0.000000000000E+00-1.570796326795E+00 0.000000000000E+00
           7.853981633974E-01 2.173125000000E+02 0.000000000000E+00-7.143154683922E-09
           0.000000000000E+00 1.000000000000E+00 2.381000000000E+03 0.000000000000E+00
           2.800000000000E+00 0.000000000000E+00-1.071020960808E-08 6.020000000000E+02
          -7.182000000000E+03 4.000000000000E+00
      """;

  private static String record(String sv, String accuracy, String fit) {
    return RECORD
        .replace("G07", sv)
        .replace(" 2.800000000000E+00", Decimals.pad(accuracy, 19))
        .replace(" 4.000000000000E+00", Decimals.pad(fit, 19));
  }

  private static DataSet only(String records) {
    List<DataSet> dataSets = Made.read(HEADER + records).dataSets;
    assertThat(dataSets).hasSize(1);
    return dataSets.get(0);
  }

  private static String written(DataSet dataSet) {
    return Made.text(Format.RINEX, dataSet.subframes()).replaceFirst("(?s).*END OF HEADER *\n", "");
  }

  @Test
  void readsRadiansAndMetresToTheIntegersOnTheAir() {
    DataSet dataSet = only(RECORD);
    assertThat(
            Stream.of(
                    "AF0 AF1 IODE CRS DELTA_N M0 CUC E CUS SQRT_A OMEGA0 I0 CRC OMEGA_DOT URA_INDEX TGD IODC FIT_FLAG"
                        .split(" "))
                .map(Parameter::valueOf)
                .map(dataSet::raw))
        .containsExactly(
            -1L,
            2L,
            90L,
            -2290L,
            1000L,
            1L << 30,
            -1L,
            1L << 26,
            3L,
            10_307L << 18,
            -1L << 30,
            1L << 29,
            6954L,
            -20_000L,
            1L,
            -23L,
            602L,
            0L);
  }

  @Test
  void aToeOfZeroIsSentWithTheWeekBefore() {
    DataSet dataSet = only(RECORD);
    assertThat(dataSet.toe()).isEqualTo(GpsTime.of(2381, 0));
    assertThat(dataSet.subframes().get(0).subframe().raw("week")).isEqualTo(2380 % 1024);
    assertThat(written(dataSet)).contains(" 2.381000000000E+03", "-7.194000000000E+03");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
          E|D
          E|d
          E|e
           7.812500000000E-03|  .781250000000D-02
          -7.156250000000E+01| -.715625000000D+02
           7.812500000000E-03| 7.812500000000-003
           2.173125000000E+02|           217.3125
          G07|G 7
           4.000000000000E+00| 4.000000000000E+00 1.234500000000-317 not a number at all
           4.000000000000E+00|' '
           2.381000000000E+03| 3.330000000000E+02
          """)
  void readsNumbersAsWritersHaveThem(String clean, String other) {
    assertThat(only(RECORD.replace(clean, other)).hasSameParameters(only(RECORD))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -7.1562500000O0E+01 | Crs is '-7.1562500000O0E+01', which is not a number
          ******************* | which is not a number
          NaN                 | which is not a number
          ' '                 | Crs is missing
          1.203500000000E+03  | Crs is 1203.5 m, outside -1024 to 1023.96875 m
          """)
  void aNumberThatCannotBeUsedIsNeverZero(String crs, String message) {
    byte[] file =
        (HEADER
                + RECORD.replace("G07", "G06")
                + RECORD.replace("-7.156250000000E+01", Decimals.pad(crs, 19)))
            .getBytes(UTF_8);
    assertThatThrownBy(() -> Made.read(file))
        .hasMessageContainingAll("made:11: G07 2025-08-24T00:00:00", message, "--skip-bad");
    Recorder skipped = Made.read(file, options -> options.withSkipBad(true));
    assertThat(skipped.dataSets).hasSize(1);
    assertThat(skipped.warnings).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 2.8 5.7 8192          | AUTO   | 0 1 3 15 | taken as metres
          2.4 3.4 4.85 2.4000001  | AUTO   | 0 1 2 0  | taken as metres
          2.82842707634 32767     | AUTO   | 1 15     | taken as metres
          0 1 2                   | AUTO   | 0 1 2    | taken as the URA index
          0 1 2 2.8               | AUTO   | 0 1 0 1  | mixes indices and metres
          2 3                     | AUTO   | 0 1      | ambiguous
          2 3                     | INDEX  | 2 3      |
          0 1 2                   | METRES | 0 0 0    |
          """)
  void decidesByFileWhatTheAccuracyMeans(
      String values, ReadOptions.UraAs as, String indices, String said) {
    String records =
        Stream.of(values.split(" "))
            .map(value -> record("G07", value, "4"))
            .collect(Collectors.joining());
    Recorder read = Made.read((HEADER + records).getBytes(UTF_8), options -> options.withUraAs(as));
    assertThat(read.dataSets.stream().map(dataSet -> "" + dataSet.uraIndex().value()))
        .containsExactly(indices.split(" "));
    assertThat(read.notes + " " + read.warnings).contains(said == null ? "[] []" : said);
  }

  @Test
  void decidesForEachSystemApart() {
    assertThat(
            Made.read(
                    HEADER
                        + record("G07", "2", "4")
                        + record("J02", "1", "0")
                        + record("J03", "2", "0"))
                .dataSets)
        .extracting(dataSet -> dataSet.uraIndex().value())
        .containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "G07, '', 0, 4",
    "G07, 0, 0, 4",
    "G07, 4, 0, 4",
    "G07, 1, 1, 6",
    "G07, 6, 1, 6",
    "J02, '', 0, 0",
    "J02, 0, 0, 0",
    "J02, 2, 0, 0",
    "J02, 1, 1, 1"
  })
  void keepsTheFitAsAFlagAndWritesHoursForGpsAlone(String sv, String fit, int flag, int written) {
    DataSet dataSet = only(record(sv, "2.8", fit));
    assertThat(dataSet.raw(Parameter.FIT_FLAG)).isEqualTo(flag);
    assertThat(written(dataSet)).endsWith(" " + written + ".000000000000E+00\n");
  }

  @ParameterizedTest
  @CsvSource({"0, 2.000000000000E+00", "3, 5.700000000000E+00", "15, 8.192000000000E+03"})
  void writesTheNominalAccuracy(int index, String metres) {
    assertThat(
            written(only(RECORD).edit().uraIndex(new UraIndex(index)).build())
                .lines()
                .toList()
                .get(6))
        .startsWith("     " + metres);
  }

  @Test
  void aBlankTgdOfQzssIsItsDoNotUseValue() {
    String blank = record("J02", "2.8", "0").replace("-1.071020960808E-08", " ".repeat(19));
    assertThat(only(blank).raw(Parameter.TGD)).isEqualTo(-128);
    assertThat(written(only(blank))).contains(" ".repeat(19) + " 6.020000000000E+02");
  }

  @Test
  void skipsAndCountsOtherSystemsAndMessages() {
    Recorder read =
        Made.read(
            HEADER.replace("3.04", "4.00")
                + "> EPH G07 CNAV\n"
                + RECORD
                + "     1.0\n> EPH E07 INAV\n"
                + RECORD.replace("G07", "E07")
                + "> EPH G07 LNAV\n"
                + RECORD);
    assertThat(read.dataSets).hasSize(1);
    assertThat(read.notes)
        .contains(
            "made: Skipped 1 GPS CNAV record, 1 Galileo record. --family cnav,inav or --family all"
                + " takes more of them.");
  }

  @Test
  void aCommentMayBeInALegacyCodePage() {
    String comment = Decimals.pad("Caf\u00E9 \u00B0", 60) + "COMMENT\n";
    assertThat(
            Made.read((HEADER.replaceFirst("\n", "\n" + comment) + RECORD).getBytes(ISO_8859_1))
                .dataSets)
        .singleElement()
        .matches(only(RECORD)::hasSameParameters);
  }

  @Test
  void anEpochOffTheGridIsMovedWithItsOrbit() {
    String offGrid =
        RECORD
            .replace("00 00 00-", "00 00 05-")
            .replaceFirst("\n     0.000000000000E\\+00", "\n     5.000000000000E+00");
    Recorder read = Made.read(HEADER + offGrid);
    Ephemeris meant = Ephemeris.of(only(RECORD));
    GpsTime toe = meant.toe();
    // The same elements five seconds later, in an Earth that has turned meanwhile.
    Vector expected = meant.position(toe.plus(95)).turn(-5 * Ephemeris.EARTH_RATE);
    assertThat(Ephemeris.of(read.dataSets.get(0)).position(toe.plus(100)).minus(expected).length())
        .isLessThan(0.1);
    assertThat(read.warnings).singleElement().asString().contains("no multiple of 16 s");
  }

  @Test
  void validRangesDifferBySystem() {
    Function<String, Recorder> send =
        sv ->
            Made.read(
                (HEADER
                        + record(sv, "2.8", "0")
                            .replace("7.812500000000E-03", "7.500000000000E-02"))
                    .getBytes(UTF_8),
                options -> options.withSending(true));
    assertThat(send.apply("J02").dataSets).hasSize(1);
    assertThatThrownBy(() -> send.apply("G07")).hasMessageContaining("outside 0 to 0.0299");
  }

  @Test
  void aNumberWithAThreeDigitExponentKeepsToItsColumn() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink writer = Format.RINEX4.writer(out, new Recorder());
    List<Double> alpha = List.of(1e-8, -1.5e-120, 3e-8, -2.5e120);
    writer.systemData(new Ionosphere(GnssSystem.GPS, false, Made.START, alpha, alpha));
    writer.dataSet(Made.dataSet(Made.G05));
    writer.end();
    assertThat(out.toString(UTF_8))
        .contains(
            " 1.000000000000E-08-1.50000000000E-120 3.000000000000E-08\n"
                + "    -2.50000000000E+120 1.0");
  }
}
