package io.lnavkit.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {
  static Stream<Arguments> layouts() {
    return Signals.families().stream()
        .flatMap(family -> family.layouts().stream().map(layout -> arguments(family, layout)));
  }

  @Provide
  Arbitrary<Field> measurements() {
    return Arbitraries.of(
        layouts()
            .flatMap(pair -> ((Layout) pair.get()[1]).fields().stream())
            .filter(field -> field.stepSize() < 1 && !field.isSignMagnitude())
            .toList());
  }

  @Provide
  Arbitrary<Arguments> anyLayout() {
    return Arbitraries.of(layouts().toList());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theFieldsTileAllButTheCheckBits(Family family, Layout layout) {
    IntPredicate isData =
        switch (Signals.first(family).familyName()) {
          case "inav" -> bit -> bit < 203 || bit > 226;
          case "fnav" -> bit -> bit < 215 || bit > 238;
          case "glonass" -> bit -> bit <= 77;
          case "navic" -> bit -> bit <= 262;
          case "cnav" -> bit -> bit <= 276;
          case "cnav2" -> bit -> bit <= 9 + 576 || (bit > 9 + 600 && bit <= 9 + 600 + 250);
          case "beidou" -> bit -> bit <= 26 || (bit > 30 && (bit - 1) % 30 < 22);
          default -> bit -> (bit - 1) % 30 < 24 && bit != 53 && bit != 54 && bit < 293;
        };
    List<Integer> expected =
        IntStream.rangeClosed(1, family.messageBits()).filter(isData).boxed().toList();
    assertThat(
            layout.fields().stream()
                .flatMap(field -> field.slices().stream())
                .flatMap(run -> IntStream.rangeClosed(run.first(), run.last()).boxed()))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Property(seed = "1", tries = 3000)
  void everyIntegerSurvivesTheAir(@ForAll("anyLayout") Arguments pair, @ForAll long seed) {
    Family family = (Family) pair.get()[0];
    Layout layout = (Layout) pair.get()[1];
    Random random = new Random(seed);
    long[] raw =
        layout.fields().stream()
            .mapToLong(
                field ->
                    field.key().equals("preamble")
                        ? family.syncPattern()
                        : switch (random.nextInt(6)) {
                          case 0 -> field.minRaw();
                          case 1 -> field.maxRaw();
                          case 2 -> field.extend(-1);
                          default -> field.extend(random.nextLong());
                        })
            .toArray();
    Subframe received = family.decode(family.encode(layout, raw).words());
    assertThat(received.defects()).isEmpty();
    assertThat(layout.fields().stream().mapToLong(received::raw).toArray()).isEqualTo(raw);
    long[] atOnce = new long[received.layout().fields().size()];
    received.rawFields(atOnce);
    assertThat(atOnce)
        .isEqualTo(received.layout().fields().stream().mapToLong(received::raw).toArray());
  }

  @Test
  void aLayoutOfAnotherLengthIsReadAtOnceToo() {
    long[] raw = new long[1];
    new Layout("short", "", "", List.of(), List.of(Field.signed("x", "x", new Slice(57, 60))))
        .read(new long[] {0xE}, raw);
    assertThat(raw).containsExactly(-2);
    new Layout("long", "", "", List.of(), List.of(Field.signed("x", "x", new Slice(357, 360))))
        .read(new long[] {1, 2, 3, 4, 5, 6}, raw);
    assertThat(raw).containsExactly(6);
  }

  @Property(seed = "1", tries = 3000)
  void quantisesWithinHalfAStep(@ForAll("measurements") Field field, @ForAll long seed) {
    double value =
        field.stepSize()
            * (field.minRaw() + new Random(seed).nextDouble() * (field.maxRaw() - field.minRaw()));
    assertThat(field.value(field.quantise(value))).isCloseTo(value, within(field.stepSize() / 2));
  }

  @Property(seed = "1")
  void onlyAWholeTurnWraps(@ForAll("measurements") Field field) {
    double above = field.value(field.maxRaw() + 1);
    if (field
        .key()
        .matches(
            "(?i)(almanac|reduced)?(sv\\d)?(m0|omega0|omega|i0|phi0|lambda0)(Red)?(\\[\\d])?")) {
      assertThat(field.quantise(above)).isEqualTo(field.minRaw());
    } else {
      assertThatThrownBy(() -> field.quantise(above))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(field.name(), "outside");
      assertThatThrownBy(() -> field.quantise(field.value(field.minRaw() - 1)))
          .isInstanceOf(BadInputException.class);
    }
    assertThatThrownBy(() -> field.quantise(Double.NaN)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> field.write(new long[5], field.maxRaw() + 1))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void anEpochOffItsGridIsRefusedAndNotRounded() {
    Field toe = Lnav.FAMILY.dataSetLayouts().get(1).field("toe");
    assertThatThrownBy(() -> toe.quantise(3608))
        .hasMessage("toe is 3608 s, not a multiple of 16 s.");
  }
}
