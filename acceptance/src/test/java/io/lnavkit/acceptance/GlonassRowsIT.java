package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.files.Format;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Convert;
import io.lnavkit.job.InputSource;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GLONASS by its specification, and the dating of what real receivers and casters send. */
class GlonassRowsIT extends Shell {
  private static final String GENERATE = "generate $C/eg-glonass.json";
  private static final String DAY = "$D/rinex/v400_dlr_2023.rnx.gz";

  private List<String> epochs(String parse) {
    return run(parse + " --family glonass --to rinex")
        .ok()
        .out()
        .lines()
        .filter(line -> line.matches("R\\d\\d .*"))
        .map(line -> line.substring(0, 20))
        .toList();
  }

  private List<TimedSubframe> strings(String line, int number) {
    return collected(line).subframes().stream()
        .filter(timed -> timed.subframe().id() == number)
        .toList();
  }

  private static List<DataSet> joined(List<TimedSubframe> strings) {
    return Convert.from(Subject.words(strings)).collect().dataSets();
  }

  @Test
  void theUsersDateGoesBeforeAWrongN4() {
    String parse = "parse $C/eg-n4.rtcm3 --near 2016-04-06";
    assertThat(epochs(parse)).hasSize(6).allMatch(epoch -> epoch.endsWith("2016 04 06 20 45"));
    assertThat(run(parse + " --family glonass --to rinex").err())
        .contains("R03 is of 2004", "R05 is of 2000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --near 2018-08-20", " --near 2016-01-01"})
  void theRestOfTheStreamGoesBeforeAWrongN4(String near) {
    String parse = "parse $C/f-stale-four-year-interval.rtcm3" + near;
    assertThat(epochs(parse)).hasSize(4).allMatch(epoch -> epoch.endsWith("2018 08 20 22 45"));
    assertThat(run(parse + " --family glonass --to rinex").err()).contains("R08 is of 2002");
  }

  @Test
  void theFirstFrameAfterALeapSecondIsReadAndSent() {
    assertThat(epochs("parse $C/f-after-leap-second.rtcm3"))
        .containsExactly("R05 2017 01 01 00 15");
    String generate = GENERATE + " --start 2016-12-31T23:59:47 --duration 40s";
    assertThat(strings(generate, 15)).extracting(TimedSubframe::secondOfWeek).containsExactly(15);
    assertThat(strings(generate, 1))
        .extracting(TimedSubframe::secondOfWeek)
        .containsExactly(604_787, 18);
  }

  @Test
  void recordsWithoutADayFollowEachOther() {
    assertThat(epochs("parse $C/f-no-day-number.rtcm3 --near 2024-07-13"))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .startsWith("R01 2024 07 13 00 15")
        .endsWith("R01 2024 07 14 20 15");
  }

  @Test
  void theUsersDateGoesBeforeALaterRecordAtTheEndOfAWeek() {
    Subject gps = Subject.all().get(0);
    List<DataSet> sent =
        Stream.of("2025-08-24T00:00:00", "2025-08-31T06:00:00")
            .map(start -> gps.send(GpsTime.parse(start), 1).collect().dataSets().get(0))
            .toList();
    InputSource rtcm =
        Subject.written(gps.send(RealSky.rinex(sent, List.of())).eachRecord(), Format.RTCM);
    assertThat(Convert.from(rtcm).near(LocalDate.of(2025, 8, 24)).collect().dataSets())
        .map(DataSet::toe)
        .isEqualTo(sent.stream().map(DataSet::toe).toList());
  }

  @Test
  void aStringOutOfTurnMovesNoOther() {
    assertThat(collected("parse $C/f-stray-string.ubx --family all --to words").subframes())
        .hasSize(135)
        .filteredOn(
            timed -> !timed.satellite().toString().equals("R02") || timed.subframe().id() != 3)
        .extracting(timed -> timed.satellite() + " " + timed.start())
        .doesNotHaveDuplicates();
    assertThat(run("verify $C/f-stray-string.ubx --family all").out())
        .contains("TIME_ORDER, 1 time, R02", "1 error, 0 warnings");
  }

  @Test
  void theLogsOwnWeekGoesBeforeItsCountOfFrames() {
    assertThat(epochs("parse $C/f-a-week-later.ubx"))
        .containsExactly("R01 2023 09 19 11 45", "R02 2023 09 26 12 45");
  }

  @Test
  void stringFourNamesASatelliteThatTheReceiverDoesNotKnow() {
    assertThat(epochs("parse $C/f-unknown-slot.ubx"))
        .containsExactly("R01 2023 09 19 11 45", "R02 2023 09 19 11 45", "R03 2023 09 19 11 45");
    assertThat(run("verify $C/f-unknown-slot.ubx --family all --strict").ok().out())
        .contains("135 subframes");
  }

  @Test
  void stringsWithoutNtAreDated() {
    assertThat(
            epochs(
                GENERATE
                    + " --fault set:field=type,raw=0,subframe=4 --to bits | parse - --sv R10 --near"
                    + " 2025-08-21"))
        .containsExactly("R10 2025 08 21 10 15");
    // Four strings have no N^A either.
    String four =
        GENERATE
            + " --duration 8s --fault set:field=type,raw=0,subframe=4 --to bits | parse - --sv R10";
    assertThat(epochs(four + " --near 2025-08-21")).containsExactly("R10 2025 08 21 10 15");
    assertThat(run(four + " --to rinex").err()).contains("only part of its date");
  }

  @Test
  void theBitsOfALostLockCountAsTime() {
    assertThat(
            run(GENERATE
                    + " --fault flip:bits=64,from=+107s,to=+155s --to bits | verify - --sv R10")
                .out())
        .contains("SYNC_LOST")
        .doesNotContain("PAGE_ORDER");
  }

  @Test
  void stringsJoinWithinASuperframeAndNoFurther() {
    List<TimedSubframe> all = collected(GENERATE).subframes();
    assertThat(joined(Stream.of(0, 1, 62, 63).map(all::get).toList()))
        .singleElement()
        .matches(dataSets(GENERATE).get(0)::hasSameParameters);
    assertThat(joined(Stream.of(60, 61, 77, 78).map(all::get).toList())).isEmpty();
  }

  @Test
  void joinedStringsHaveTheLatestHealth() {
    List<TimedSubframe> all = collected(GENERATE + " --event at=+60s,health=1").subframes();
    assertThat(joined(Stream.of(0, 1, 2, 31, 32, 33).map(all::get).toList()))
        .singleElement()
        .matches(each -> each.raw(Parameter.HEALTH) == 1 && each.raw(Parameter.LN) == 1);
  }

  @Test
  void aChangeInsideASuperframeMixesNothing() {
    List<TimedSubframe> old = collected(GENERATE).subframes();
    List<TimedSubframe> mixed = new ArrayList<>(old.subList(0, 15));
    for (TimedSubframe timed : old.subList(15, 19)) {
      String key = List.of("x", "y", "z", "tau").get(timed.subframe().id() - 1);
      mixed.add(timed.with(timed.subframe().edit().raw(key, 5).build()));
    }
    assertThat(joined(mixed)).hasSize(2);
  }

  @Test
  void aRecordOfALogHasItsOwnAlmanacsHealth() {
    String log = GENERATE + " --duration 35m";
    for (String through : List.of("rinex4", "rtcm")) {
      assertThat(dataSets(log + " | parse - --to " + through))
          .extracting(each -> each.remark("cn").orElse(-1L))
          .containsExactly(-1L, 1L);
    }
    assertThat(dataSets(log + " --fault set:field=cn,raw=0 | parse - --to rinex4"))
        .extracting(DataSet::isHealthy)
        .containsExactly(true, false, false);
  }

  @Test
  void noGapIsFilledFromAnotherHalfHour() {
    run(GENERATE + " --start 2025-08-21T10:28:18 --duration 2m -o $T/log.words").ok();
    assertThat(strings("generate $T/log.words --duration 4m", 2)).hasSize(4);
    assertThat(run("generate $T/log.words --duration 4m").err()).contains("16 lost subframes");
  }

  @Test
  void theTimeChoosesTheLayoutOfTheLastTwoStrings() {
    String line = GENERATE + " --fault set:field=b1,raw=82 | parse - --to jsonl";
    assertThat(subframes(line, "glonassUt1")).hasSize(2).allMatch(string -> string.raw("b1") == 82);
    assertThat(subframes(line, "glonassSpare")).hasSize(2);
    assertThat(run(line).out()).contains("glonassUt1", "glonassSpare");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$C/eg-glonass-late.json",
        "$E/galileo-glonass.json --family glonass --sv R10",
        DAY + " --sv R01 --start 2023-03-12T10:00:18 --duration 65m"
      })
  void tbIsTheMiddleOfItsHalfHourAndP1MarksItsFirstFrame(String input) {
    List<TimedSubframe> seconds = strings("generate " + input, 2);
    List<TimedSubframe> firsts = strings("generate " + input, 1);
    assertThat(firsts).isNotEmpty().hasSameSizeAs(seconds);
    for (int i = 0; i < firsts.size(); i++) {
      Subframe first = firsts.get(i).subframe();
      long tk = 3600 * first.raw("tkHour") + 60 * first.raw("tkMinute") + 30 * first.raw("tkHalf");
      assertThat(900 * seconds.get(i).subframe().raw("tb")).isEqualTo(tk / 1800 * 1800 + 900);
      assertThat(first.raw("p1")).as("tk %d", tk).isEqualTo(tk % 1800 == 0 ? 1 : 0);
    }
  }

  @Test
  void aClockStepWaitsForTheNextTb() {
    String line = GENERATE + " --duration 35m";
    List<DataSet> plain = dataSets(line);
    List<DataSet> stepped = dataSets(line + " --event at=+60s,clockStepSeconds=1e-8");
    assertThat(stepped).hasSize(2).first().matches(plain.get(0)::hasSameParameters);
    assertThat(plain.get(1).value(Parameter.TAU) - stepped.get(1).value(Parameter.TAU))
        .isBetween(0.9e-8, 1.1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tau,raw=2165880,from=+60s; error DATA_CHANGED",
        "xDotDot,raw=3,from=+60s; error DATA_CHANGED",
        "gamma,raw=3,from=+60s; error DATA_CHANGED",
        "xDotDot,raw=15; error FIELD_RANGE",
        "na,raw=2000; error FIELD_RANGE",
        "b1,raw=1023; error FIELD_RANGE",
        "slot,raw=30; error FIELD_RANGE",
        "tLambda,raw=2000000; error FIELD_RANGE",
        "slot,raw=7,subframe=6; error PAGE_ORDER",
        "p3,raw=0; warning UNEXPECTED_VALUE"
      })
  void aFieldAgainstTheSpecificationIsFound(String fault, String finding) {
    assertThat(run(GENERATE + " --fault set:field=" + fault + " | verify -").out())
        .contains(finding);
  }

  @Test
  void aPositionOutsideItsRangeIsRefused() {
    assertThat(run("generate $C/eg-glonass-high.json").err()).contains("R", "27000");
    assertThat(run("generate $C/eg-glonass-high.json").out()).isEmpty();
  }
}
