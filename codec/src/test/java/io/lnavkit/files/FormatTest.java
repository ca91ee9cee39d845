package io.lnavkit.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.finding.Code;
import io.lnavkit.format.csv.Csv;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.navic.Navic;
import io.lnavkit.orbit.Almanacs;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  private static final String[] REAL = {Made.G05, Made.J02, Made.J07, Made.I02};

  @ParameterizedTest
  @CsvSource({
    "WORDS, GJKI",
    "JSONL, GJKI",
    "PB, GJKI",
    "UBX, GJK",
    "SBF, GJI",
    "BITS, G",
    "BIN, K",
    "BITS, I",
    "BIN, I"
  })
  void subframesComeBackWithTheirBitsAndTimesAcrossTheEndOfAWeek(Format format, String systems) {
    String[] satellites =
        Stream.of(Made.G05, Made.J02, Made.K01, Made.I02)
            .filter(json -> systems.indexOf(json.charAt(8)) >= 0)
            .toArray(String[]::new);
    List<TimedSubframe> sent =
        Made.broadcast(Made.scenario(Made.json(GpsTime.of(2380, 604_320), 780, satellites)));
    byte[] file = Made.write(format, sent);
    assertThat(Made.input(file).format()).isEqualTo(format);
    Recorder read =
        Made.read(
            file,
            options ->
                options.withSatellites(sent.stream().map(TimedSubframe::satellite).toList()));
    assertThat(Made.lines(read.subframes)).isEqualTo(Made.lines(sent));
    assertThat(read.findings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"WORDS", "JSONL", "PB"})
  void ourOwnFormatsKeepDamageMarksAndWhatIsUnknown(Format format) {
    Subframe clock = Made.broadcast(6, Made.G05).get(0).subframe();
    List<TimedSubframe> sent =
        List.of(
            new TimedSubframe(Satellite.parse("G05"), Made.START, clock)
                .with(TimedSubframe.Mark.STORED)
                .with(TimedSubframe.Mark.PARITY_UNCHECKED)
                .withRepairedBits(List.of(7, 300)),
            new TimedSubframe(null, -1, -1, clock.flip(List.of(40))),
            new TimedSubframe(null, 2380, 360_000, clock.invert()));
    assertThat(Made.text(Format.WORDS, Made.read(Made.write(format, sent)).subframes))
        .isEqualTo(Made.text(Format.WORDS, sent))
        .contains("# marks: parity-unchecked stored repaired-bit-7 repaired-bit-300");
  }

  @Property(seed = "1", tries = 400)
  void anyContentSurvivesJsonAndProtobuf(
      @ForAll long seed, @ForAll boolean navic, @ForAll boolean json) {
    Random random = new Random(seed);
    Family family = navic ? Navic.FAMILY : Lnav.FAMILY;
    Layout layout = family.layouts().get(0);
    Subframe subframe =
        family.encode(
            layout,
            layout.fields().stream()
                .mapToLong(
                    field ->
                        field.key().equals("preamble") ? 0x8B : field.extend(random.nextLong()))
                .toArray());
    assertThat(
            Made.read(
                    Made.write(
                        json ? Format.JSONL : Format.PB,
                        List.of(new TimedSubframe(null, 2380, 0, subframe))))
                .subframes
                .get(0)
                .subframe())
        .isEqualTo(subframe);
  }

  @Test
  void anEditedValueInJsonIsEncodedWithNewParity() {
    String line = Made.text(Format.JSONL, Made.broadcast(6, Made.G05));
    Subframe edited =
        Made.read(line.replace("\"uraIndex\":2", "\"uraIndex\":9")).subframes.get(0).subframe();
    assertThat(edited.isIntact()).isTrue();
    assertThat(edited.words()[2] >> 14 & 15).isEqualTo(9);
    assertThatThrownBy(() -> Made.read(line.replace("\"uraIndex\":2", "\"uraIndex\":16")))
        .hasMessageContainingAll("made:1", "G05", "URA index is 16, outside 0 to 15");
    assertThatThrownBy(() -> Made.read(line.replace("\"uraIndex\":2,", "")))
        .hasMessageContaining("uraIndex is missing");
  }

  @ParameterizedTest
  @CsvSource({"RINEX, 8", "RINEX4, 8", "RINEX2, 2", "RTCM, 8"})
  void dataSetsComeBackAsTheSameIntegers(Format format, int count) {
    List<TimedSubframe> sent = Made.broadcast(3700, REAL);
    List<DataSet> expected = Made.assemble(sent).dataSets;
    assertThat(Made.read(Made.write(format, sent)).dataSets)
        .hasSize(count)
        .allMatch(read -> expected.stream().anyMatch(read::hasSameParameters));
  }

  @ParameterizedTest
  @CsvSource({"RINEX, GJ", "RINEX4, GJ", "RINEX2, G", "YUMA, GJK", "SEM, GJ", "SEM, K"})
  void pagesComeBackAsTheSameBits(Format format, String systems) {
    String[] satellites =
        Stream.of(Made.G05, Made.J02, Made.J07, Made.K01, Made.K04)
            .filter(json -> systems.indexOf(json.charAt(8)) >= 0)
            .toArray(String[]::new);
    List<TimedSubframe> sent = Made.broadcast(750, satellites);
    List<SystemData> items = Made.read(Made.write(format, sent)).items;
    String layout = format.content() == Format.Content.ALMANACS ? "almanac" : "ionosphereUtc";
    assertThat(items).anyMatch(item -> item instanceof Almanac || item instanceof Ionosphere);
    List<TimedSubframe> again =
        Made.send(
                Made.dataSets(750, satellites),
                items,
                new Schedule.Span(Made.START, Made.START.plus(750)))
            .subframes;
    Predicate<TimedSubframe> pages = timed -> timed.subframe().layout().key().equals(layout);
    assertThat(Made.lines(again.stream().filter(pages).toList()))
        .isNotEmpty()
        .isEqualTo(Made.lines(sent.stream().filter(pages).toList()));
  }

  @ParameterizedTest
  @EnumSource(names = {"UBX", "SBF", "WORDS"})
  void damageInALogCostsOnlyItsSubframe(Format format) {
    List<TimedSubframe> sent = Made.broadcast(60, Made.G05);
    byte[] file = Made.write(format, sent);
    file[Made.write(format, sent.subList(0, 5)).length - 10] = 'z';
    Recorder read = Made.read(file);
    sent.remove(4);
    assertThat(Made.lines(read.subframes)).isEqualTo(Made.lines(sent));
    assertThat(read.codes()).containsExactly(Code.RECORD_DAMAGED);
  }

  @ParameterizedTest
  @EnumSource(names = {"UBX", "SBF", "RTCM", "WORDS", "JSONL", "PB"})
  void aLogThatIsCutOffSaysSo(Format format) {
    byte[] file = Made.write(format, Made.broadcast(60, Made.G05, Made.J02));
    assertThat(Made.read(Arrays.copyOf(file, file.length - 9)).findings)
        .singleElement()
        .asString()
        .contains("CONTAINER_DAMAGED", "cut off");
  }

  @ParameterizedTest
  @EnumSource(names = {"RINEX", "RINEX2", "RINEX4", "YUMA", "SEM"})
  void aFileThatIsCutOffIsAnError(Format format) {
    byte[] file = Made.write(format, Made.broadcast(180, Made.G05));
    assertThatThrownBy(() -> Made.read(Arrays.copyOf(file, file.length - 12)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("made", "cut off");
  }

  @Test
  void aLogsWeekIsInTheEraOfTheLogUnlessTheUserStatesOne() {
    byte[] log = Made.write(Format.UBX, Made.broadcast(30, Made.G05));
    assertThat(
            Made.read(log, options -> options.withEra(Era.notAfter(LocalDate.of(2070, 1, 1))))
                .subframes)
        .extracting(TimedSubframe::week)
        .containsOnly(2380);
    assertThat(
            Made.read(log, options -> options.withEra(Era.near(LocalDate.of(2006, 1, 1))))
                .subframes)
        .extracting(TimedSubframe::week)
        .containsOnly(1356);
  }

  @Test
  void anOldAlmanacIsWrittenWithTheWeekThatWnaGives() {
    Almanac old = Almanacs.derive(Made.dataSet(Made.G05), GpsTime.of(2370, 405_504));
    List<TimedSubframe> sent =
        Made.send(
                Made.dataSets(750, Made.G05),
                List.of(old),
                new Schedule.Span(Made.START, Made.START.plus(750)))
            .subframes;
    assertThat(Made.read(Made.write(Format.YUMA, sent)).items(Almanac.class))
        .extracting(Almanac::toa)
        .containsExactly(old.toa());
  }

  @Test
  void aBitStreamHoldsOneSatellite() {
    assertThatThrownBy(() -> Made.write(Format.BIN, Made.broadcast(6, Made.G05, Made.J02)))
        .hasMessageContaining("Choose one with --sv");
  }

  @Test
  void packedBitsHaveNoPaddingBetweenSubframes() {
    List<TimedSubframe> sent = Made.broadcast(18, Made.G05);
    assertThat(new BigInteger(1, Made.write(Format.BIN, sent)).toString(2))
        .isEqualTo(Made.bits(sent) + "0000");
  }

  @Test
  void textThatASpreadsheetWouldRunStaysText() {
    assertThat(Csv.row(List.of("=1+1", "@a", "-2+3", "-1.5e-07", "a,b")))
        .isEqualTo("'=1+1,'@a,'-2+3,-1.5e-07,\"a,b\"\n");
  }
}
