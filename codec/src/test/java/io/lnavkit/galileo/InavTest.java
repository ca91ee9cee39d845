package io.lnavkit.galileo;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InavTest {
  private static String symbols(Subframe page) {
    return Arrays.stream(page.words())
        .mapToObj(word -> Sheet.binary(word, 25))
        .collect(Collectors.joining());
  }

  /**
   * Issue 2 of the specification gives the last 16 symbols of each pattern, before interleaving.
   */
  @ParameterizedTest
  @CsvSource({"1, 1110100100100101", "3, 0110110001001110", "5, 1101000000111110"})
  void eachSecondarySyncPatternEndsInTheSpecifiedSymbols(int second, String expected) {
    String sent =
        symbols(
            Inav.SIGNALS
                .get(0)
                .blank(InavLayouts.WORD_2)
                .startingAt(GpsTime.of(2380, second))
                .build());
    assertThat(List.of(sent.substring(0, 10), sent.substring(250, 260))).containsOnly("0101100000");
    // The last two columns of eight rows of thirty.
    assertThat(
            IntStream.range(0, 16)
                .mapToObj(i -> "" + sent.charAt(260 + 30 * (i % 8) + 28 + i / 8))
                .collect(Collectors.joining()))
        .isEqualTo(expected);
  }

  @Property(seed = "1", tries = 300)
  void anyFourWrongSymbolsAreCorrected(@ForAll long seed) {
    Random random = new Random(seed);
    Subframe page =
        Inav.SIGNALS
            .get(0)
            .blank(InavLayouts.WORD_1)
            .raw("m0", random.nextInt())
            .raw("sqrtA", random.nextInt(1 << 30))
            .build();
    Subframe received = page.flip(random.ints(11, 251).distinct().limit(4).boxed().toList());
    assertThat(received.isIntact()).isTrue();
    assertThat(received.differences(page, page.layout().body())).isEmpty();
  }

  @Test
  void theCrcCoversAllButTheTailsAndTheSyncPattern() {
    Subframe page = Inav.SIGNALS.get(0).blank(InavLayouts.WORD_1).raw("m0", 12_345).build();
    assertThat(
            IntStream.rangeClosed(1, 240)
                .filter(bit -> page.flipMessage(List.of(bit)).isIntact())
                .boxed())
        .containsExactlyElementsOf(
            IntStream.concat(IntStream.rangeClosed(115, 120), IntStream.rangeClosed(227, 240))
                .boxed()
                .toList());
    assertThat(Inav.E1B.decodeLogged(new int[8]).isIntact()).isFalse();
  }
}
