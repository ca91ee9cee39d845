package io.lnavkit.glonass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlonassTest {
  /** Table 4.13, by the specification's numbers of the bits. */
  private static final List<String> CHECKS =
      List.of(
          "1 9 10 12 13 15 17 19 20 22 24 26 28 30 32 34 35 37 39 41 43 45 47 49 51 53 55 57 59 61"
              + " 63 65 66 68 70 72 74 76 78 80 82 84",
          "2 9 11 12 14 15 18 19 21 22 25 26 29 30 33 34 36 37 40 41 44 45 48 49 52 53 56 57 60 61"
              + " 64 65 67 68 71 72 75 76 79 80 83 84",
          "3 10-12 16-19 23-26 31-34 38-41 46-49 54-57 62-65 69-72 77-80 85",
          "4 13-19 27-34 42-49 58-65 73-80",
          "5 20-34 50-65 81-85",
          "6 35-65",
          "7 66-85",
          "1-85");

  private static Subframe any(long seed) {
    Random random = new Random(seed);
    SubframeBuilder string = Glonass.FAMILY.builder(Strings.FIRST);
    Strings.FIRST.body().forEach(field -> string.raw(field, field.extend(random.nextLong())));
    return string.raw("string", 1).build();
  }

  @Property(seed = "1", tries = 200)
  void everyChecksumOfTheSpecificationIsZero(@ForAll long seed) {
    int[] logged = Glonass.FAMILY.toLogged(any(seed));
    for (String check : CHECKS) {
      assertThat(
              Stream.of(check.split(" "))
                  .map(run -> run.split("-"))
                  .flatMapToInt(
                      ends ->
                          IntStream.rangeClosed(
                              Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
                  .map(bit -> logged[(85 - bit) / 32] >>> (31 - (85 - bit) % 32) & 1)
                  .sum())
          .isEven();
    }
  }

  @Property(seed = "1", tries = 500)
  void oneFlipIsLocatedAndTwoAreRefused(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 77) int bit,
      @ForAll @IntRange(min = 1, max = 8) int apart) {
    assertThat(any(seed).flipMessage(List.of(bit)).suspectBits()).containsExactly(bit);
    Subframe twice = any(seed).flipMessage(List.of(bit, bit + apart));
    assertThat(twice.isIntact()).isFalse();
    assertThat(twice.suspectBits()).isEmpty();
  }

  @Test
  void aSignedFieldKeepsMinusZeroAndRefusesWhatDoesNotFit() {
    Field field = Strings.FIRST.field("xDotDot");
    assertThat(
            DoubleStream.of(0.0, -0.0, -0.4, 3, -3, -15)
                .mapToLong(steps -> field.quantise(steps * 0x1p-30)))
        .containsExactly(0b00000L, 0b10000L, 0b10000L, 0b00011L, 0b10011L, 0b11111L);
    assertThat(List.of(field.value(0b10000), field.value(0b10011)))
        .containsExactly(-0.0, -3 * 0x1p-30);
    assertThatThrownBy(() -> field.quantise(-16 * 0x1p-30))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("outside");
    assertThat(Strings.ALMANAC_2.field("omega").quantise(1.5)).isEqualTo(0xC000);
  }

  /** The first is the example of A.3.1.3: day 839 of cycle 2 lies in 2002. */
  @ParameterizedTest
  @CsvSource({
    "2, 839, 2002-04-17T21:00:00Z",
    "1, 1, 1995-12-31T21:00:00Z",
    "7, 1461, 2023-12-30T21:00:00Z",
    "8, 1, 2023-12-31T21:00:00Z"
  })
  void aDayStartsAt21Utc(int cycle, int day, String utc) {
    GpsTime start = GpsTime.parse(utc);
    assertThat(Glonass.startOfDay(cycle, day)).isEqualTo(start);
    assertThat(
            List.of(
                GlonassTime.cycle(start),
                GlonassTime.day(start),
                GlonassTime.secondOfDay(start.plus(-1))))
        .containsExactly(cycle, day, 86_399);
  }
}
