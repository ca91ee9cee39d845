package io.lnavkit.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {
  private final DataSet sent = Made.dataSet(Made.G05);

  private TimedSubframe part(DataSet dataSet, int id, int secondsLater) {
    return dataSet.transmittedAt(Made.START.plus(secondsLater)).subframes().get(id - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"123", "132", "213", "231", "312", "321"})
  void assemblesInAnyOrder(String order) {
    List<TimedSubframe> parts =
        IntStream.range(0, 3).mapToObj(i -> part(sent, order.charAt(i) - '0', 30 * i)).toList();
    assertThat(Made.assemble(parts).dataSets).singleElement().matches(sent::hasSameParameters);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void needsTheSameIssueInAllThree(int odd) {
    DataSet other = sent.edit().issue(77).build();
    assertThat(
            Made.assemble(
                    IntStream.rangeClosed(1, 3)
                        .mapToObj(id -> part(id == odd ? other : sent, id, 0))
                        .toList())
                .dataSets)
        .isEmpty();
  }

  @Test
  void comparesTheIodesWithTheLowByteOfTheIodc() {
    assertThat(Made.assemble(sent.edit().issue(0x301).build().subframes()).dataSets).hasSize(1);
  }

  @Test
  void doesNotMixPassesOrInputs() {
    assertThat(
            Made.assemble(List.of(part(sent, 3, 0), part(sent, 1, 36_000), part(sent, 2, 36_000)))
                .dataSets)
        .isEmpty();
    Recorder found = new Recorder();
    Assembler assembler = new Assembler(OrbitClasses.DEFAULT, found);
    assembler.subframe(part(sent, 1, 0));
    assembler.boundary();
    List.of(part(sent, 2, 0), part(sent, 3, 0)).forEach(assembler::subframe);
    assertThat(found.dataSets).isEmpty();
  }

  @Test
  void deliversAnUnhealthyUpdateButNoRepeat() {
    DataSet unhealthy = sent.edit().raw(Parameter.HEALTH, 63).build();
    List<TimedSubframe> stream =
        IntStream.range(0, 12)
            .mapToObj(i -> part(i < 6 ? sent : unhealthy, i % 3 + 1, i / 3 * 30))
            .toList();
    assertThat(Made.assemble(stream).dataSets)
        .extracting(DataSet::isHealthy)
        .containsExactly(true, false);
  }

  @Test
  void oneFalseWeekDatesNothingWrongly() {
    List<TimedSubframe> stream = Made.broadcast(150, Made.G05);
    for (int wrong = 0; wrong < stream.size(); wrong += 5) {
      Recorder dated = new Recorder();
      Dater dater = new Dater(Era.notAfter(LocalDate.of(2030, 1, 1)), dated, dated);
      for (int i = 0; i < stream.size(); i++) {
        Subframe subframe = stream.get(i).subframe();
        dater.subframe(
            new TimedSubframe(
                null, -1, -1, i == wrong ? subframe.edit().raw("week", 7).build() : subframe));
      }
      dater.end();
      assertThat(dated.subframes)
          .as("false week in subframe %s", wrong)
          .extracting(TimedSubframe::start)
          .isEqualTo(stream.stream().map(TimedSubframe::start).toList());
      assertThat(dated.notes).singleElement().asString().contains("Week 332 is taken as week 2380");
    }
  }

  @Test
  void pagesOfUtcThatTakeTurnsEachComeWithTheirOwnTime() {
    TimedSubframe page =
        Made.broadcast(750, Made.G05).stream()
            .filter(timed -> timed.subframe().layout().key().equals("ionosphereUtc"))
            .findFirst()
            .orElseThrow();
    List<TimedSubframe> turns =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    page.with(
                            page.subframe().edit().raw("a0", i % 2).raw("alpha[0]", i % 2).build())
                        .withTime(page.week(), page.secondOfWeek() + 750 * i))
            .toList();
    Recorder found = Made.assemble(turns);
    List<GpsTime> starts = turns.stream().map(TimedSubframe::start).toList();
    assertThat(found.items(UtcOffset.class))
        .extracting(UtcOffset::a0Seconds)
        .containsExactly(0.0, 0x1p-30, 0.0, 0x1p-30);
    assertThat(found.items(Ionosphere.class))
        .extracting(model -> model.alpha().get(0))
        .containsExactly(0.0, 0x1p-30, 0.0, 0x1p-30);
    assertThat(found.items(UtcOffset.class)).extracting(UtcOffset::transmitted).isEqualTo(starts);
    assertThat(found.items(Ionosphere.class)).extracting(Ionosphere::transmitted).isEqualTo(starts);
  }
}
