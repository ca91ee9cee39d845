package io.lnavkit.broadcast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.verify.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BroadcastTest {
  private static final String[] ALL = {Made.G05, Made.J02, Made.J07, Made.K01, Made.K04, Made.I02};

  private static Schedule.Span span(GpsTime from, int seconds) {
    return new Schedule.Span(from, from.plus(seconds));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2380:360000", "2380:604440", "2047:604440", "2451:431640"})
  void passesEveryRuleAcrossRolloverCutoverAndLeapSecond(String start) {
    String leap = start.startsWith("2451") ? "\"leapSecond\": \"2026-12-31\", " : "";
    Scenario scenario =
        Made.scenario(
            Made.json(GpsTime.parse(start), 1500, ALL)
                .replace("\"updatePeriod\": \"1h\"", leap + "\"updatePeriod\": \"8m\""));
    List<TimedSubframe> sent = Made.broadcast(scenario);
    assertThat(sent).hasSize(5 * 250 + 125);
    assertThat(
            Made.verify(sent, Reference.of(scenario.dataSets(scenario.window(), new Recorder()))))
        .isEmpty();
    // GPS starts a further data set with the week.
    assertThat(Made.assemble(sent).dataSets).hasSize(6 * 4 + (start.endsWith(":604440") ? 1 : 0));
  }

  @Test
  void subframe1HoldsTheWeekOfTransmission() {
    List<TimedSubframe> sent =
        Made.broadcast(Made.scenario(Made.json(GpsTime.of(2380, 604_770), 60, Made.G05)));
    assertThat(sent)
        .extracting(timed -> timed.subframe().raw("towCount"))
        .containsExactly(100_796L, 100_797L, 100_798L, 100_799L, 0L, 1L, 2L, 3L, 4L, 5L);
    assertThat(List.of(sent.get(0).subframe().raw("week"), sent.get(5).subframe().raw("week")))
        .containsExactly(332L, 333L);
    assertThat(Made.assemble(sent).dataSets)
        .extracting(dataSet -> dataSet.toe().week(), dataSet -> dataSet.raw(Parameter.IODC))
        .containsExactly(tuple(2381, 1L), tuple(2381, 2L));
  }

  @Test
  void aGpsRecordThatOutlastsItsWeekKeepsIt() {
    GpsTime start = GpsTime.of(2380, 604_770);
    for (String satellite : List.of(Made.G05, Made.J02)) {
      Scenario scenario = Made.scenario(Made.json(start, 30, satellite));
      List<TimedSubframe> sent =
          Made.send(
                  scenario.dataSets(scenario.window(), new Recorder()), List.of(), span(start, 60))
              .subframes;
      assertThat(sent.get(5).subframe().raw("week"))
          .isEqualTo(satellite.equals(Made.G05) ? 332 : 333);
      assertThat(Made.verify(sent, null)).isEmpty();
      assertThat(
              Made.read(
                      Made.bits(sent).getBytes(UTF_8),
                      options -> options.withSatellites(List.of(sent.get(0).satellite())))
                  .subframes)
          .extracting(TimedSubframe::start)
          .isEqualTo(sent.stream().map(TimedSubframe::start).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "G05, 2h, 0, 2, 1 2 3",
    "G05, 4h, 1, 3, 1 2 3",
    "G05, 6h, 1, 4, 240 241 242 243 244 245 246 247 240",
    "G05, 12h, 1, 7, 248 249 250 251 252 253 254 255 496 248",
    "G05, 24h, 1, 13, 497 498 499 500 501 502 503 1021 1022 1023 497",
    "J02, 1h, 0, 1, 769 770 771",
    "K01, 1h, 0, 1, 1 2 3",
    "I02, 2h, 0, 0, 0 1 2 3 4 5 6 7 8 9 10 11 0",
    "I02, 4h, 0, 2, 24 25 26 27 28 29 24",
    "I02, 16m, 0, 0, 160 161 162"
  })
  void eachPeriodHasTheFlagToeAndIssuesOfItsSpecification(
      String sv, String period, int flag, int hoursToToe, String issues) {
    Uploads uploads =
        new Uploads(Satellite.parse(sv), GpsTime.of(2380, 0), Durations.parse(period));
    List<DataSet> made =
        IntStream.range(0, issues.split(" ").length).mapToObj(uploads::template).toList();
    assertThat(
            made.stream()
                .map(dataSet -> "" + dataSet.raw(Parameter.IODC))
                .collect(Collectors.joining(" ")))
        .isEqualTo(issues);
    assertThat(made)
        .allSatisfy(
            dataSet -> {
              assertThat(dataSet.toe().secondsSince(dataSet.transmitted()))
                  .isEqualTo(3600L * hoursToToe);
              assertThat(sv.startsWith("I") ? 0 : dataSet.raw(Parameter.FIT_FLAG)).isEqualTo(flag);
            });
  }

  @Test
  void theUtcValuesOfQzssNeverExpire() {
    GpsTime late = Made.START.plus(5 * 86_400);
    Scenario scenario = Made.scenario(Made.json(Made.START, 60, Made.J02));
    Schedule.Span span = span(late, 120);
    UtcOffset sent =
        Made.assemble(
                Made.send(scenario.dataSets(span, new Recorder()), scenario.systemData(), span)
                    .subframes)
            .items(UtcOffset.class)
            .get(0);
    assertThat(late.secondsSince(sent.tot())).isBetween(0L, 72 * 3600L);
    assertThat(sent.a0Seconds())
        .isCloseTo(-2.8e-9 + 5.3e-15 * sent.tot().secondsSince(Made.START), within(0x1p-31));
  }

  @Test
  void eachPeriodHasANewIssueAndTheOrbitGoesOnWithoutAJump() {
    for (String satellite : ALL) {
      List<DataSet> dataSets = Made.dataSets(4 * 86_400, satellite);
      assertThat(dataSets)
          .hasSize(96)
          .extracting(dataSet -> dataSet.raw(Parameter.IODC) % 256)
          .doesNotHaveDuplicates();
      for (int i = 1; i < dataSets.size(); i++) {
        GpsTime cutover = dataSets.get(i).transmitted();
        // Three angles, each rounded to 2^-31 semicircles, are up to 0.03 m each on either side.
        assertThat(
                Ephemeris.of(dataSets.get(i))
                    .position(cutover)
                    .minus(Ephemeris.of(dataSets.get(i - 1)).position(cutover))
                    .length())
            .isLessThan(0.2);
      }
    }
  }

  @Test
  void aDataSetGoesOnAirWithTheFrameOfItsTransmissionTime() {
    List<DataSet> dataSets = new ArrayList<>(Made.dataSets(7200, Made.G05));
    dataSets.set(1, dataSets.get(1).transmittedAt(Made.START.plus(3618)));
    assertThat(Made.send(dataSets, List.of(), span(Made.START.plus(3570), 60)).subframes)
        .filteredOn(timed -> timed.subframe().id() == 2)
        .extracting(timed -> timed.subframe().raw("iode"))
        .containsExactly(1L, 2L);
  }

  @Test
  void aSpanWithoutARecordIsReportedAndNotFilled() {
    List<DataSet> one = Made.dataSets(30, Made.J02);
    Recorder sent = Made.send(one, List.of(), span(Made.START.plus(7170), 60));
    assertThat(sent.subframes).hasSize(5);
    assertThat(sent.warnings)
        .singleElement()
        .asString()
        .contains("J02: no record covers 2025-08-21T06:00:00 to 2025-08-21T06:00:30");
    assertThatThrownBy(() -> Made.send(one, List.of(), span(Made.START.plus(-60), 60)))
        .hasMessageContaining("No record covers");
  }

  @Test
  void gpsSendsThePagesOfTable20V() {
    List<TimedSubframe> sent = Made.broadcast(750, Made.G05, Made.G05.replace("G05", "G29"));
    Function<Integer, String> ids =
        id ->
            sent.stream()
                .filter(timed -> timed.satellite().number() == 5 && timed.subframe().id() == id)
                .map(timed -> "" + timed.subframe().raw("svId"))
                .collect(Collectors.joining(" "));
    assertThat(ids.apply(4))
        .isEqualTo("57 0 0 0 0 57 29 0 0 0 57 62 52 53 54 57 55 56 58 59 57 60 61 62 63");
    assertThat(ids.apply(5)).isEqualTo("0 0 0 0 5" + " 0".repeat(19) + " 51");
  }

  @Test
  void aDummyPageAlternatesOnesAndZeros() {
    int[] logged = Lnav.FAMILY.toLogged(Made.broadcast(30, Made.G05).get(4).subframe());
    assertThat(logged[2] >> 6).isEqualTo(0x40AAAA);
    assertThat(Arrays.stream(logged, 3, 10).map(word -> word >> 8)).containsOnly(0x2AAAAA);
  }

  @Test
  void theDerivedAlmanacsStayNearTheEphemerides() {
    Recorder found = Made.assemble(Made.broadcast(750, ALL));
    Map<Satellite, Almanac> almanacs =
        found.items(Almanac.class).stream()
            .collect(
                Collectors.toMap(Almanac::satellite, almanac -> almanac, (old, latest) -> latest));
    assertThat(almanacs).hasSize(6);
    for (DataSet dataSet :
        found.dataSets.stream().filter(dataSet -> dataSet.signal().hasAlmanacs()).toList()) {
      Vector position = Almanacs.ephemeris(almanacs.get(dataSet.satellite())).position(Made.START);
      assertThat(position.minus(Ephemeris.of(dataSet).position(Made.START)).length())
          .isLessThan(2000);
    }
  }

  @Test
  void anOrbitThatFitsNoAlmanacGetsADummyPageAndAWarning() {
    Recorder sent =
        Made.send(
            Made.dataSets(750, Made.I02.replace("I02", "J02")), List.of(), span(Made.START, 750));
    assertThat(sent.warnings).singleElement().asString().contains("J02 has no almanac");
    assertThat(Made.assemble(sent.subframes).items(Almanac.class)).isEmpty();
  }

  @Test
  void aScheduledLeapSecondIsAnnouncedUntilSixHoursAfterIt() {
    Function<GpsTime, List<Long>> announced =
        start -> {
          Scenario scenario =
              Made.scenario(
                  Made.json(start, 750, Made.G05)
                      .replace("\"utc\"", "\"leapSecond\": \"2026-12-31\", \"utc\""));
          Subframe page =
              Made.broadcast(scenario).stream()
                  .map(TimedSubframe::subframe)
                  .filter(sent -> sent.layout().find("dn").isPresent())
                  .findFirst()
                  .orElseThrow();
          return Stream.of("deltaTls", "deltaTlsf", "wnlsf", "dn").map(page::raw).toList();
        };
    assertThat(announced.apply(GpsTime.parse("2026-12-20")))
        .containsExactly(18L, 19L, 2451L % 256, 5L);
    assertThat(announced.apply(GpsTime.parse("2027-01-01T05:00:00")))
        .containsExactly(18L, 19L, 2451L % 256, 5L);
    assertThat(announced.apply(GpsTime.parse("2027-01-01T07:00:00")))
        .containsExactly(19L, 19L, 2451L % 256, 5L);
  }

  @Test
  void aPastLeapSecondIsNotTakenForAFutureOne() {
    assertThat(Made.assemble(Made.broadcast(750, Made.G05)).items(LeapNotice.class))
        .singleElement()
        .extracting(notice -> notice.leapSecond().week())
        .isEqualTo(1929);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1h", "2h", "15m"})
  void elementsWithoutAToePutASatelliteInOnePlaceInAllItsFamilies(String period) {
    Scenario scenario =
        Made.scenario(Made.json(Made.START, 60, Made.G05).replace("1h", period))
            .withSignals(Signals::ofEachFamily);
    List<DataSet> all = scenario.dataSets(Satellite.parse("G05"), Made.START, new Recorder());
    assertThat(all)
        .extracting(dataSet -> dataSet.signal().family().toString())
        .containsExactly("LNAV", "L2C", "L1C");
    Trajectory lnav = Trajectory.of(all.get(0));
    for (DataSet other : all.subList(1, all.size())) {
      Trajectory cnav = Trajectory.of(other);
      // What the steps of the fields leave.
      assertThat(lnav.position(Made.START).minus(cnav.position(Made.START)).length()).isLessThan(1);
      assertThat(Math.abs(lnav.clockSeconds(Made.START) - cnav.clockSeconds(Made.START)))
          .isLessThan(1e-9);
    }
  }
}
