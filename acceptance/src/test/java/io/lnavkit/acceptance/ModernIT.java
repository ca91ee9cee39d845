package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.cnav.Cnav2;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.job.InputSource;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.SignalSpec;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** F/NAV and CNAV-2 against real broadcasts, and against other programs' decodings of them. */
class ModernIT extends Shell {
  private static final String FNAV = "$D/modern/fnav_2025-08-21.sbf.gz";
  private static final String QZSS = "$D/modern/qzss_cnav2_2025-08-21.sbf.gz";
  private static final String SIMULATOR = "$D/modern/gps_cnav2_simulator_g01.bin";
  private static final String WAD =
      "generate $E/wad-rnss.json --family cnav2 --sv K01 --duration 3m";

  private Collected read(String name, String family) {
    return Convert.from(file(name)).families(family).collect();
  }

  /** The hex digits of each line of a publisher's text log. */
  private List<String> published(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file(name)))) {
      return new String(in.readAllBytes(), US_ASCII)
          .lines()
          .map(line -> line.substring(line.lastIndexOf('\t') + 1).strip())
          .toList();
    }
  }

  private static Subframe throughItsFields(Subframe subframe) {
    long[] raw = new long[subframe.layout().fields().size()];
    subframe.rawFields(raw);
    return subframe.family().encode(subframe.layout(), raw);
  }

  private static String hex(int[] words, int digits) {
    return Arrays.stream(words)
        .mapToObj(HexFormat.of()::toHexDigits)
        .collect(Collectors.joining())
        .substring(0, digits);
  }

  @Test
  void realPagesOfFnavGoThroughTheirFieldsToTheSameBits() throws IOException {
    List<String> ours =
        collected("parse " + FNAV + " --family fnav --to jsonl").subframes().stream()
            .map(timed -> hex(Fnav.FAMILY.toLogged(throughItsFields(timed.subframe())), 61))
            .toList();
    assertThat(ours)
        .hasSize(3514)
        .isEqualTo(
            published("$D/modern/fnav_2025-08-21.txt.gz").stream()
                .map(line -> line.substring(0, 61))
                .toList());
  }

  @Test
  void realFramesOfCnav2GoThroughTheirFieldsToTheSameSymbols() throws IOException {
    List<String> ours =
        collected("parse " + QZSS + " --family cnav2 --to pb").subframes().stream()
            .map(timed -> hex(Cnav2.FAMILY.toLogged(throughItsFields(timed.subframe())), 450))
            .toList();
    assertThat(ours)
        .hasSize(988)
        .isEqualTo(
            published("$D/modern/qzss_cnav2_2025-08-21.txt.gz").stream()
                .map(line -> line.substring(0, 450))
                .toList());
  }

  @Test
  void thePublishedPageOfFnavHasOurSymbols() throws IOException {
    List<String> rows =
        Files.readAllLines(file("$D/modern/fnav_page.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t")[2])
            .toList();
    Subframe page =
        Fnav.FAMILY.decodeLogged(
            IntStream.range(0, 8)
                .map(i -> HexFormat.fromHexDigits(rows.get(1) + "000", 8 * i, 8 * i + 8))
                .toArray());
    String symbols =
        Arrays.stream(page.words())
            .mapToObj(word -> Sheet.binary(word, 25))
            .collect(Collectors.joining());
    assertThat(page.isIntact()).isTrue();
    assertThat(new BigInteger(symbols, 2)).isEqualTo(new BigInteger("B70" + rows.get(0), 16));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSimulatorsStreamIsFoundFromAnyBitAndMadeAgain(boolean inverted) throws IOException {
    byte[] whole = Files.readAllBytes(file(SIMULATOR));
    byte[] cut = Arrays.copyOfRange(whole, 100, whole.length);
    for (int i = 0; inverted && i < cut.length; i++) {
      cut[i] ^= -1;
    }
    List<TimedSubframe> frames =
        Convert.from(InputSource.of("cut", cut)).satellites("G01").collect().subframes();
    assertThat(frames).hasSize(68).allMatch(timed -> timed.subframe().isInverted() == inverted);
    assertThat(frames.get(0).start()).isEqualTo(GpsTime.of(2106, 259_218));
    assertThat(
            run("parse " + SIMULATOR + " --sv G01 --to jsonl | generate - --to bin").ok().bytes())
        .isEqualTo(whole);
  }

  @Test
  void theRecordsOfFnavAreThoseOfCssrlib() {
    assertThat(
            run("diff " + FNAV + " $D/words/lnav_2025-08-21.cssrlib.nav --family fnav --common")
                .ok()
                .out())
        .contains("53 data sets compared, 0 different; 0 only in A");
  }

  /** CSSRlib has the right second of each epoch, in the week after. */
  @Test
  void theRecordsOfCnav2AreThoseOfCssrlib() throws IOException {
    Files.writeString(
        file("$T/theirs.rnx"),
        Files.readString(file("$D/modern/qzss_cnav2_2025-08-21.cssrlib.rnx"))
            .replace("2025 08 28", "2025 08 21"));
    assertThat(run("diff " + QZSS + " $T/theirs.rnx --family cnav2 --common").ok().out())
        .contains("5 data sets compared, 0 different", "0 only in B.");
  }

  @Test
  void aDataSetWhosePage1IsNotHeardLacksOnlyItsDelays() {
    run("generate " + QZSS + " --family cnav2 --each-record | verify - --strict").ok();
    DataSet first = read(QZSS, "cnav2").dataSets().get(0);
    assertThat(first.toe()).isEqualTo(GpsTime.parse("2025-08-21T07:00:00"));
    assertThat(Stream.of(Parameter.values()).filter(parameter -> !first.isKnown(parameter.key())))
        .containsExactly(Parameter.ISC_L2C, Parameter.ISC_L5I, Parameter.ISC_L5Q);
  }

  @ParameterizedTest
  @CsvSource({
    "''",
    "'     9.999000000000E+09 9.999000000000E+09 9.999000000000E+09 9.999000000000E+09'",
    "$0"
  })
  void delaysThatAreNotAvailableComeBackFromRinex(String edited) {
    String rinex =
        run("parse " + QZSS + " --family cnav2 --to rinex4")
            .ok()
            .out()
            .replaceAll("(?m)^ {5}0.0+E.00 {57}$", edited);
    List<DataSet> heard = read(QZSS, "cnav2").dataSets();
    assertThat(
            Convert.from(InputSource.of("rinex", rinex.getBytes(US_ASCII)))
                .families("cnav2")
                .collect()
                .dataSets())
        .hasSameSizeAs(heard)
        .map(record -> SignalSpec.of(record.signal()).control().asBroadcast(record))
        .allMatch(record -> heard.stream().anyMatch(record::hasSameParameters));
  }

  @ParameterizedTest
  @CsvSource({
    "fnav,rinex4,words",
    "fnav,rtcm,ubx",
    "fnav,rinex,sbf",
    "cnav2,rinex4,words",
    "cnav2,rinex4,sbf"
  })
  void aDayOfRecordsGoesThroughBitsAndBack(String family, String records, String bits) {
    String day = "$D/rinex/v400_dlr_2023.rnx.gz --family " + family;
    String chosen = " - --family " + family + " --near 2023-03-12";
    assertThat(
            run("generate "
                    + day
                    + " --each-record --to "
                    + bits
                    + " | parse"
                    + chosen
                    + " --to "
                    + records
                    + " | diff $D/rinex/v400_dlr_2023.rnx.gz"
                    + chosen)
                .ok()
                .out())
        .containsPattern("\\d{2} data sets compared, 0 different; 0 only in A, 0 only in B.");
  }

  @Test
  void pagesWithoutATimeAreDatedByTheSchedule() {
    List<TimedSubframe> real = read(FNAV, "fnav").subframes();
    List<TimedSubframe> bare =
        real.stream()
            .map(timed -> timed.withTime(TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN))
            .toList();
    assertThat(Convert.from(Subject.words(bare)).collect().subframes())
        .map(TimedSubframe::start)
        .isEqualTo(real.stream().map(TimedSubframe::start).toList());
  }

  @ParameterizedTest
  @CsvSource({"triband_galileo_2026.ubx.gz,42", "x20p_2026.ubx,6"})
  void aReceiversOwnLogOfFnavIsSound(String log, int pages) {
    assertThat(run("verify $D/ubx/" + log + " --family fnav").ok().out())
        .contains(pages + " subframes, 0 damaged; 0 errors");
  }

  @Test
  void thePagesOfFnavSayWhatThoseOfInavDo() {
    Set<SystemData> inav =
        new HashSet<>(read("$D/ubx/galileo_inav_2025-08-21.ubx.gz", "inav").systemData());
    List<Almanac> almanacs =
        read(FNAV, "fnav").systemData().stream()
            .filter(Almanac.class::isInstance)
            .map(Almanac.class::cast)
            .distinct()
            .toList();
    assertThat(almanacs.stream().filter(inav::contains).map(Almanac::satellite).distinct())
        .hasSizeGreaterThan(20);
  }

  @Test
  void anFnavRecordNeverReplacesOneOfInav() {
    List<DataSet> both =
        dataSets(
            "generate $D/rinex/v400_dlr_2023.rnx.gz --family inav,fnav --sv E11 --start"
                + " 2023-03-12T02:00:00 --duration 3m");
    assertThat(both).map(dataSet -> dataSet.signal().familyName()).contains("inav", "fnav");
    assertThat(
            both.stream()
                .collect(
                    Collectors.groupingBy(
                        DataSet::toe,
                        Collectors.mapping(
                            dataSet -> dataSet.raw(Parameter.AF0), Collectors.toSet())))
                .values())
        .anyMatch(clocks -> clocks.size() == 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parse $D/rinex/v400_dlr_2023.rnx.gz --to rinex4",
        "parse $D/rinex/v400_dlr_2023.rnx.gz --sv E,J --to rinex4"
      })
  void withoutTheirNamesTheyAreSkippedWithANote(String line) {
    Run run = run(line).ok();
    assertThat(run.out()).contains("INAV").doesNotContain("FNAV", "CNV2");
    assertThat(run.err())
        .contains("Galileo F/NAV records", "QZSS CNAV-2 records", "--family cnav2,fnav");
  }

  @Test
  void requireAllAsksForFnavOnlyOnceItIsNamedOrHeard() {
    run("generate $E/galileo-glonass.json --family inav,fnav -o $T/both.rnx").ok();
    run("generate $T/both.rnx --family inav --each-record | verify - --against $T/both.rnx"
            + " --require-all")
        .ok();
    run("generate $T/both.rnx --family inav --each-record | verify - --against $T/both.rnx"
            + " --require-all --family inav,fnav")
        .exits(1);
    run("generate $T/both.rnx --family inav,fnav --each-record | verify - --against $T/both.rnx"
            + " --require-all")
        .ok();
  }

  @Test
  void theDecoderCorrectsThreeSymbolsInAHundredAndInventsNothingFromMore() {
    Subframe sent = subframes(WAD, "cnav2Utc").get(0);
    Random random = new Random(1);
    for (int percent : new int[] {3, 10}) {
      List<Subframe> received =
          Stream.generate(
                  () ->
                      sent.flip(
                          random.ints(1, 1801).distinct().limit(18 * percent).boxed().toList()))
              .limit(100)
              .filter(Subframe::isIntact)
              .toList();
      assertThat(received).allMatch(frame -> frame.upright().equals(sent));
      assertThat(received.size())
          .as("%d %%", percent)
          .isBetween(percent == 3 ? 100 : 0, percent == 3 ? 100 : 20);
    }
  }

  /** IS-QZSS-PNT-005 Figure 4.2.2-3. */
  @ParameterizedTest
  @CsvSource({"604764,399,83", "604782,0,83", "0,1,0", "7182,0,0", "7200,1,1"})
  void toiCountsToTheNextFrameAndItowIsThatOfThisOne(int second, int toi, int itow) {
    Subframe frame =
        Cnav2.SIGNALS
            .get(1)
            .blank(Cnav2.FAMILY.dataSetLayouts().get(0))
            .startingAt(GpsTime.of(2380, second))
            .build();
    assertThat(List.of(frame.raw("toi"), frame.raw("itow"), (long) frame.startSecond()))
        .containsExactly((long) toi, (long) itow, (long) second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "cnav2 --sv G05 --fault default-data:at=+36s;DEFAULT_DATA;unusable",
        "cnav2 --sv J02 --fault default-data:at=+36s;DEFAULT_DATA;unusable",
        "cnav2 --sv J02 --fault set:field=page,raw=0,at=+36s;DEFAULT_DATA;unusable",
        "cnav2 --sv G05 --fault set:field=toi,raw=511,at=+36s;DEFAULT_DATA;healthy",
        "cnav2 --sv G05 --fault set:field=uraNed0,raw=15;NO_ACCURACY;marginal",
        "cnav2 --sv J02 --fault set:field=uraEd,raw=-16;NO_ACCURACY;unusable",
        "cnav2 --sv J02 --event at=+36s,health=1;UNHEALTHY;unusable",
        "cnav2 --sv J02 --fault set:field=prn,raw=2;UNEXPECTED_VALUE;healthy",
        "cnav2 --sv J02 --fault set:field=page,raw=60,subframe=2;PAGE_ORDER;healthy",
        "cnav2 --sv G05 --fault set:field=af0,raw=7,at=+126s;DATA_CHANGED;healthy",
        "cnav2 --sv G05 --fault set:field=toe,raw=1000,at=+126s;IOD_REUSED;healthy",
        "fnav --sv E11 --event at=+50s,health=1;MARGINAL;marginal",
        "fnav --sv E11 --event at=+50s,health=2;UNHEALTHY;unusable",
        "fnav --sv E11 --fault set:field=page,raw=63,at=+40s;UNHEALTHY;unusable",
        "fnav --sv E11 --fault set:field=page,raw=5,at=+60s;PAGE_ORDER;healthy",
        "fnav --sv E11 --fault set:field=af0,raw=7,at=+100s;DATA_CHANGED;healthy"
      })
  void verifyHasTheRulesOfEach(String flags, String code, String status) {
    Run run =
        run("generate $E/every-system.json --duration 6m --family " + flags + " | verify - --json");
    assertThat(run.list("findings"))
        .map(finding -> finding.get("code").getAsString())
        .contains(code);
    assertThat(run.list("satellites").get(0).get("status").getAsString()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"cnav2,J02,18", "fnav,E11,50"})
  void theHistoryShowsAChangeWithTheNextFrame(String family, String satellite, int seconds) {
    List<String> rows =
        run("generate $E/every-system.json --duration 6m --family "
                + family
                + " --sv "
                + satellite
                + " --event at=+1s,uraIndex=9 | ura history - --to csv")
            .ok()
            .lines();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(2)).startsWith(satellite + ",2025-08-21T07:00:" + seconds);
  }

  @Test
  void theTruthFileListsWhatAReferenceShows() throws IOException {
    run("generate $E/every-system.json --family cnav2 --sv J02 --fault set:field=af0,raw=5,at=+666s"
            + " -o $T/f.words")
        .ok();
    assertThat(Files.readString(file("$T/f.words.truth.json"))).contains("REFERENCE_MISMATCH");
  }

  @Test
  void diffReadsALogForWhatOurOwnFileHolds() {
    assertThat(run("parse " + FNAV + " --family fnav --to words | diff - " + FNAV).ok().out())
        .contains("3514 subframes compared, 0 different");
  }

  @Test
  void theFieldsOfRinexAreComparedInEveryFrameOfCnav2() {
    run(WAD + " -o $T/clean.words").ok();
    assertThat(
            run(WAD
                    + " --fault set:field=af0,raw=5,subframe=4 | diff - $T/clean.words"
                    + " --rinex-fields")
                .exits(1)
                .out())
        .contains("By field: af0 ", "10 subframes compared");
    run(WAD + " --fault set:field=page,raw=6,subframe=4 | diff - $T/clean.words --rinex-fields")
        .ok();
  }
}
