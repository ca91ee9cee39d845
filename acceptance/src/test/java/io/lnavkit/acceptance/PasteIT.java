package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One real subframe in each form that people paste. Its words come from a u-blox receiver, and the
 * other forms are worked out here.
 */
class PasteIT {
  private static final String LOGGED =
      "22C0453B 24048C77 1689E12E A4008C35 BF4C000C 28433316 BCC18A7A 821FB297 143D9C70 084016C8";
  private static final int[] RAW =
      Stream.of(LOGGED.split(" ")).mapToInt(HexFormat::fromHexDigits).toArray();

  /** On the air, a word is the logged one XOR the last bit of the word before. */
  private static int[] sent() {
    int[] sent = new int[10];
    for (int i = 0; i < 10; i++) {
      sent[i] = (i > 0 && (sent[i - 1] & 1) == 1 ? ~RAW[i] : RAW[i]) & 0x3FFFFFFF;
    }
    return sent;
  }

  private static String join(int[] words, String format, String separator) {
    return Arrays.stream(words)
        .mapToObj(word -> String.format(format, word))
        .collect(Collectors.joining(separator));
  }

  private static String bits(String separator) {
    return Arrays.stream(sent())
        .mapToObj(word -> Integer.toBinaryString(word | 1 << 30).substring(1))
        .collect(Collectors.joining(separator));
  }

  private static String ubx() {
    ByteBuffer message =
        ByteBuffer.allocate(56)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(HexFormat.of().parseHex("B56202133000000500000A000200"));
    Arrays.stream(RAW).forEach(message::putInt);
    int a = 0;
    int b = 0;
    for (int i = 2; i < 54; i++) {
      a += message.get(i);
      b += a;
    }
    return HexFormat.ofDelimiter(" ").formatHex(message.put((byte) a).put((byte) b).array());
  }

  static Stream<Arguments> forms() {
    int[] data = Arrays.stream(RAW).map(word -> word >> 6 & 0xFFFFFF).toArray();
    String packed = new BigInteger(bits(""), 2).toString(16);
    String android =
        Arrays.stream(RAW)
            .mapToObj(
                word ->
                    (byte) (word >> 24)
                        + ","
                        + (byte) (word >> 16)
                        + ","
                        + (byte) (word >> 8)
                        + ","
                        + (byte) word)
            .collect(Collectors.joining(","));
    return Stream.of(
        arguments(LOGGED, "as a receiver logs them"),
        arguments(join(sent(), "%08X", " "), "hex words, as transmitted"),
        arguments("G05 - - " + join(sent(), "%08X", " "), "hex words, as transmitted"),
        arguments(join(data, "%06X", " "), "24 data bits"),
        arguments(join(data, "%06x", ""), "24 data bits"),
        arguments(bits(""), "bits, as transmitted"),
        arguments(bits("\n"), "bits, as transmitted"),
        arguments(packed, "packed bits"),
        arguments("0x" + packed + "0", "packed bits"),
        arguments(join(RAW, "%08X", ""), "32-bit words"),
        arguments(
            "static const uint32_t sf3[10] = { /* G05 */\n" + join(sent(), "0x%Xu", ", ") + ",\n};",
            "hex words"),
        arguments("[" + join(RAW, "%d", ", ") + "]", "decimal words"),
        arguments("Nav,5,257,1,-1,3," + android, "Android"),
        arguments(ubx(), "UBX"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("forms")
  void eachFormGivesTheSameSubframe(String text, String form) {
    Run pasted = lnavkit("explain {}", text).ok();
    assertThat(pasted.err()).contains("Read as ", form);
    for (Run run : List.of(pasted, Run.piped(text.getBytes(UTF_8), "explain -").ok())) {
      assertThat(run.out())
          .contains(Arrays.stream(sent()).mapToObj(word -> String.format("%08X", word)).toList())
          .doesNotContain("FAILS");
    }
  }

  @Test
  void aFlippedBitIsShownInTheFormOfTheOtherWords() {
    Run run = lnavkit("explain " + LOGGED.replace("1689E12E", "1688E12E")).ok();
    assertThat(run.err()).contains("as a receiver logs them");
    assertThat(run.out()).containsOnlyOnce("FAILS");
  }

  @Test
  void whenTwoFormsFitItAsks() {
    String noise =
        "A2C0453B A4048C77 9689E12E A4008C35 BF4C000C A8433316 BCC18A7A 821FB297 943D9C70 884016C8"
            .replace('4', '5')
            .replace('C', 'D');
    assertThat(lnavkit("explain " + noise).exits(2).err())
        .contains("Two forms fit", "--words-as logged", "--words-as upright");
    lnavkit("explain --words-as logged " + noise).ok();
  }
}
