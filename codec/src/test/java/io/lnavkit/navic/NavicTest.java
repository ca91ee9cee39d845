package io.lnavkit.navic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.Made;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.ura.UraIndex;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavicTest {
  @Provide
  Arbitrary<Subframe> sent() {
    Layout layout = Navic.FAMILY.dataSetLayouts().get(0);
    return Arbitraries.longs()
        .map(Random::new)
        .map(
            random ->
                Navic.FAMILY.encode(
                    layout,
                    layout.fields().stream()
                        .mapToLong(field -> field.extend(random.nextLong()))
                        .toArray()));
  }

  private static String message(Subframe subframe) {
    ByteBuf bytes = Unpooled.wrappedBuffer(new byte[37]);
    Navic.FAMILY.writeMessage(subframe, bytes, 0);
    return new BigInteger(1, bytes.array()).setBit(296).toString(2).substring(1, 293);
  }

  @Property(seed = "1", tries = 100)
  void theFirst286BitsDivideByTheCrcPolynomial(@ForAll("sent") Subframe sent) {
    int remainder = 0;
    for (char bit : message(sent).substring(0, 286).toCharArray()) {
      remainder = remainder << 1 | bit - '0';
      remainder ^= remainder >> 24 == 1 ? 0x1864CFB : 0;
    }
    assertThat(remainder).isZero();
    assertThat(message(sent)).endsWith("000000");
  }

  /**
   * The code and the interleaver written out as they are specified: taps 171 and 133 octal, 73
   * columns of 8.
   */
  @Property(seed = "1", tries = 100)
  void sendsSyncWordThenInterleavedSymbols(@ForAll("sent") Subframe sent) {
    String bits = "000000" + message(sent);
    StringBuilder[] rows =
        Stream.generate(StringBuilder::new).limit(8).toArray(StringBuilder[]::new);
    for (int symbol = 0; symbol < 584; symbol++) {
      String taps = symbol % 2 == 0 ? "1111001" : "1011011";
      int sum = 0;
      for (int delay = 0; delay < 7; delay++) {
        sum += (taps.charAt(delay) - '0') * (bits.charAt(6 + symbol / 2 - delay) - '0');
      }
      rows[symbol % 8].append(sum % 2);
    }
    assertThat(Made.bits(List.of(new TimedSubframe(null, -1, -1, sent))))
        .isEqualTo("1110101110010000" + String.join("", rows));
  }

  @Property(seed = "1")
  void correctsAnyFourSymbolErrors(
      @ForAll("sent") Subframe sent,
      @ForAll @Size(4) Set<@IntRange(min = 17, max = 600) Integer> errors,
      @ForAll boolean inverted) {
    Subframe received = (inverted ? sent.invert() : sent).flip(errors);
    assertThat(received.isIntact()).isTrue();
    assertThat(received.upright()).isEqualTo(sent);
    assertThat(received.defects())
        .extracting(Finding::message)
        .containsExactly("The decoder corrected 4 symbols.");
  }

  /** The hardest four are those that the interleaver brings together again. */
  @Property(seed = "1", tries = 2000)
  void correctsFourErrorsThatAreNeighboursInTheCode(
      @ForAll("sent") Subframe sent,
      @ForAll @IntRange(max = 570) int first,
      @ForAll @Size(4) Set<@IntRange(max = 13) Integer> offsets) {
    List<Integer> errors =
        offsets.stream()
            .map(offset -> 17 + (first + offset) % 8 * 73 + (first + offset) / 8)
            .toList();
    assertThat(sent.flip(errors).upright()).isEqualTo(sent);
  }

  @Property(seed = "1", tries = 500)
  void whatCannotBeCorrectedFailsTheCrc(
      @ForAll("sent") Subframe sent,
      @ForAll @Size(min = 30, max = 200) Set<@IntRange(min = 17, max = 600) Integer> errors) {
    Subframe received = sent.flip(errors);
    assertThat(received.isIntact()).isEqualTo(message(received).equals(message(sent)));
    assertThat(received.defects())
        .extracting(Finding::code)
        .containsExactly(received.isIntact() ? Code.SYMBOLS_CORRECTED : Code.CRC);
  }

  @Test
  void aDamagedSubframeMakesNoDataSet() {
    List<TimedSubframe> frame = Made.broadcast(48, Made.I02);
    assertThat(Made.assemble(frame).dataSets).hasSize(1);
    frame.set(1, frame.get(1).with(frame.get(1).subframe().flipMessage(List.of(100))));
    assertThat(Made.assemble(frame).dataSets).isEmpty();
  }

  @Test
  void aDeadChannelIsNoSubframe() {
    assertThat(Navic.FAMILY.decode(new int[20]).isIntact()).isFalse();
  }

  @Test
  void theUraIndexIsBits87To90() {
    Subframe clock =
        Made.dataSet(Made.I02)
            .edit()
            .uraIndex(new UraIndex(11))
            .build()
            .subframes()
            .get(0)
            .subframe();
    assertThat(message(clock).substring(86, 90)).isEqualTo("1011");
  }

  /** A message with this text of bits from bit 37 on, and zeros after it. */
  private static Subframe withBits(int type, String bits) {
    Layout opaque =
        Navic.FAMILY.layouts().stream()
            .filter(layout -> layout.key().equals("navicOpaque"))
            .findAny()
            .orElseThrow();
    SubframeBuilder builder =
        Navic.FAMILY.builder(opaque).raw("subframeId", 2).raw("messageId", type);
    for (int i = 0; i < bits.length(); i++) {
      builder.raw(Field.unsigned("bit", "bit", Slice.bit(37 + i)), bits.charAt(i) - '0');
    }
    return builder.build();
  }

  /**
   * The ICD's Tables 15 to 21, as key:width with * for two's complement and the step's exponent.
   * The places follow from the order.
   */
  @ParameterizedTest
  @CsvSource({
    "5, regionsMasked:10 regionId:4 givei[0]:4 givd[0]:9:-3 -:169 givei[14]:4 givd[14]:9:-3 iodi:3"
        + " -:8",
    "7, wna:10 e:16:-21 toa:16:4 i0:24*:-23 omegaDot:16*:-38 sqrtA:24:-11 omega0:24*:-23"
        + " omega:24*:-23 m0:24*:-23 af0:11*:-20 af1:11*:-38 almanacPrn:6 isc:8*:-31 -:6",
    "9, a0:16*:-35 a1:13*:-51 a2:7*:-68 deltaTls:8* tot:16:4 wnt:10 wnlsf:10 dn:4 deltaTlsf:8*"
        + " gnssA0:16*:-35 gnssA1:13*:-51 gnssA2:7*:-68 gnssTot:16:4 gnssWnt:10 gnssId:3 -:63",
    "11, teop:16:4 pmX:21*:-20 pmXDot:15*:-21 pmY:21*:-20 pmYDot:15*:-21 deltaUt1:31*:-24"
        + " deltaUt1Dot:19*:-25 alpha[0]:8*:-30 alpha[1]:8*:-27 alpha[2]:8*:-24 alpha[3]:8*:-24"
        + " beta[0]:8*:11 beta[1]:8*:14 beta[2]:8*:16 beta[3]:8*:16 -:18",
    "14, -:1 correctedPrn:6 deltaAf0:13*:-35 deltaAf1:8*:-51 udraIndex:5* deltaAlpha:14*:-34"
        + " deltaBeta:14*:-34 deltaGamma:15*:-32 deltaInclination:12*:-32 deltaOmega:12*:-32"
        + " deltaA:12*:-9 udraRateIndex:5* iodec:8 -:10 tod:16:4 -:69",
    "18, textId:4 blockCount:8 blockId:8 text[0]:8 -:184 text[24]:8",
    "26, -:92 gnssA0:16*:-35 -:46 gnssId:3 -:63"
  })
  void eachMessageHasTheFieldsOfItsTable(int type, String table) {
    int before = 0;
    for (String row : table.split(" +")) {
      String[] cells = row.split(":");
      int width = Integer.parseInt(cells[1].replace("*", ""));
      if (!cells[0].equals("-")) {
        Subframe ends = withBits(type, "0".repeat(before) + "1" + "0".repeat(width - 2) + "1");
        double integer = (cells[1].endsWith("*") ? -1 : 1) * Math.pow(2, width - 1) + 1;
        assertThat(ends.value(cells[0]))
            .as(row)
            .isEqualTo(Math.scalb(integer, cells.length > 2 ? Integer.parseInt(cells[2]) : 0));
      }
      before += width;
    }
    assertThat(before).isEqualTo(220);
  }

  @Test
  void theKeysOfRelease1StillNameTheirBits() {
    assertThat(withBits(7, "1").raw("payload[0]")).isEqualTo(1L << 31);
    assertThat(withBits(9, "0".repeat(92) + "1").raw("payload[0]")).isEqualTo(1L << 31);
  }

  @Test
  void eachMessageComesWithinTheIntervalOfTable32AcrossTheEndOfAWeek() {
    String[] all =
        IntStream.rangeClosed(1, 14)
            .mapToObj(n -> Made.I02.replace("I02", "I" + n))
            .toArray(String[]::new);
    GpsTime start = GpsTime.of(2380, 604_800 - 7200);
    List<TimedSubframe> sent =
        Made.broadcast(Made.scenario(Made.json(start, 14_400, all))).stream()
            .filter(timed -> timed.satellite().number() == 3 && timed.subframe().isPage())
            .toList();
    Map<String, Long> limits =
        new HashMap<>(Map.of("5", 300L, "9", 1200L, "11", 600L, "26", 1200L));
    IntStream.rangeClosed(1, 14).forEach(n -> limits.put("7/" + n, 3600L));
    limits.forEach(
        (kind, limit) -> {
          GpsTime last = start;
          for (TimedSubframe timed : sent) {
            long type = timed.subframe().raw("messageId");
            if (kind.equals(type == 7 ? "7/" + timed.subframe().raw("almanacPrn") : "" + type)) {
              last = timed.start();
            }
            assertThat(timed.start().secondsSince(last)).as(kind).isLessThanOrEqualTo(limit);
          }
        });
  }

  @Test
  void aLongTextTravelsInBlocks() {
    String text = "A text that is longer than one block of NavIC";
    Scenario scenario =
        Made.scenario(Made.json(Made.START, 900, Made.I02).replace("HELLO 12.5", text));
    assertThat(Made.assemble(Made.broadcast(scenario)).items(SpecialMessage.class))
        .extracting(message -> message.text().strip())
        .containsExactly(text);
  }
}
