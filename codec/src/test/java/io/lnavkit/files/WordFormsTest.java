package io.lnavkit.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.message.TimedSubframe;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms are written out here bit by bit, from their definitions. */
class WordFormsTest {
  /**
   * A TLM word that ends in 1, as many real ones do, so that the HOW differs between the forms too.
   */
  private static final List<TimedSubframe> SENT =
      Made.broadcast(60, Made.G05).stream()
          .map(
              timed ->
                  timed.with(
                      IntStream.range(0, 9)
                          .mapToObj(tlm -> timed.subframe().edit().raw("tlmMessage", tlm).build())
                          .filter(subframe -> subframe.words()[0] % 2 == 1)
                          .findFirst()
                          .orElseThrow()))
          .toList();

  private static String held(List<TimedSubframe> subframes, int invertedBits) {
    String air = Made.bits(subframes);
    StringBuilder held = new StringBuilder();
    for (int i = 0; i < air.length(); i++) {
      held.append(
          (char)
              (air.charAt(i)
                  ^ (i >= 30 && i % 30 < invertedBits ? air.charAt(i / 30 * 30 - 1) & 1 : 0)));
    }
    return held.toString();
  }

  private static String words(String bits) {
    return IntStream.range(0, bits.length() / 30)
        .mapToObj(
            i ->
                "%08X".formatted(Integer.parseInt(bits.substring(30 * i, 30 * i + 30), 2))
                    + (i % 10 == 9 ? "\n" : " "))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"24, upright", "30, logged"})
  void aFileInOneFormIsReadSoAndItsDamageIsStillFound(int invertedBits, String name) {
    List<TimedSubframe> received = new ArrayList<>(SENT);
    received.set(3, SENT.get(3).with(SENT.get(3).subframe().flip(List.of(100))));
    String bits = held(received, invertedBits);
    byte[] packed = Arrays.copyOfRange(new BigInteger("1" + bits, 2).toByteArray(), 1, 376);
    for (byte[] file : List.of(bits.getBytes(UTF_8), words(bits).getBytes(UTF_8), packed)) {
      Recorder found = Made.read(file);
      assertThat(Made.bits(found.subframes)).isEqualTo(Made.bits(received));
      assertThat(found.notes).anyMatch(note -> note.contains("--words-as " + name));
    }
    assertThat(
            Made.read(
                    words(bits).getBytes(UTF_8),
                    options -> options.withWordsAs(ReadOptions.WordsAs.TRANSMITTED))
                .subframes)
        .noneMatch(timed -> timed.subframe().isIntact());
  }

  @Test
  void aFileThatMixesFormsIsTakenAsTransmitted() {
    assertThat(
            Made.read(words(held(SENT.subList(0, 9), 30) + Made.bits(SENT.subList(9, 10))))
                .subframes)
        .filteredOn(timed -> timed.subframe().isIntact())
        .hasSize(1);
  }
}
