package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.PlainParity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Subframes 1 to 3 as strings of bits, with a table typed from IS-GPS-200N Figure 20-1. It shares
 * no code with the product.
 */
final class PlainFrames {
  /** Key; u or s; the step, as an exponent of two unless it is 900; then the runs of bits. */
  private static final String HEADER =
      "preamble u 0 1 8, tlmMessage u 0 9 22, integrityFlag u 0 23 23, tlmReserved u 0 24 24,"
          + " towCount u 0 31 47, alert u 0 48 48, antiSpoof u 0 49 49, subframeId u 0 50 52, ";

  private static final List<String> BODIES =
      List.of(
          "week u 0 61 70, l2Codes u 0 71 72, uraIndex u 0 73 76, health u 0 77 82, iodc u 0 83 84"
              + " 211 218, l2PFlag u 0 91 91, reserved[0] u 0 92 114, reserved[1] u 0 121 144,"
              + " reserved[2] u 0 151 174, reserved[3] u 0 181 196, tgd s -31 197 204, toc u 4 219"
              + " 234, af2 s -55 241 248, af1 s -43 249 264, af0 s -31 271 292",
          "iode u 0 61 68, crs s -5 69 84, deltaN s -43 91 106, m0 s -31 107 114 121 144, cuc s -29"
              + " 151 166, e u -33 167 174 181 204, cus s -29 211 226, sqrtA u -19 227 234 241 264,"
              + " toe u 4 271 286, fitFlag u 0 287 287, aodo u 900 288 292",
          "cic s -29 61 76, omega0 s -31 77 84 91 114, cis s -29 121 136, i0 s -31 137 144 151 174,"
              + " crc s -5 181 196, omega s -31 197 204 211 234, omegaDot s -43 241 264, iode u 0"
              + " 271 278, idot s -43 279 292");
  static final List<String> LAYOUTS = List.of("clock", "ephemeris1", "ephemeris2");

  private record Row(String key, boolean signed, double step, int[] bits) {}

  private final Bug bug;

  PlainFrames(Bug bug) {
    this.bug = bug;
  }

  private List<Row> rows(int id) {
    String table =
        (HEADER + BODIES.get(id - 1))
            .replace("211 218", bug == Bug.IODC_FROM_TGD ? "197 204" : "211 218");
    return Stream.of(table.split(", "))
        .map(row -> row.split(" "))
        .map(
            cells ->
                new Row(
                    cells[0],
                    cells[1].equals("s"),
                    (cells[2].equals("900") ? 900 : Math.pow(2, Integer.parseInt(cells[2])))
                        * (bug == Bug.RADIANS_ON_THE_WIRE && cells[0].equals("m0") ? Math.PI : 1),
                    IntStream.iterate(3, i -> i < cells.length, i -> i + 2)
                        .flatMap(
                            i ->
                                IntStream.rangeClosed(
                                    Integer.parseInt(cells[i]), Integer.parseInt(cells[i + 1])))
                        .toArray()))
        .toList();
  }

  int word(int data, int previous) {
    int word = PlainParity.encode(data, bug == Bug.NO_D29_IN_PARITY ? previous & 1 : previous);
    return bug == Bug.NO_D30_INVERSION ? data << 6 | word & 63 : word;
  }

  int data(int word, int previous) {
    return word >> 6 ^ (previous % 2 == 1 && bug != Bug.NO_D30_INVERSION ? 0xFFFFFF : 0);
  }

  /** The values; null if the subframe is damaged, and none if it is a page. */
  Map<String, Double> decode(String text) {
    StringBuilder bits = new StringBuilder(" ");
    int previous = 0;
    for (String hex : text.split(" ")) {
      int word = Integer.parseInt(hex, 16);
      boolean checked = bug != Bug.HEADER_UNCHECKED || bits.length() > 60;
      if (checked && word(data(word, previous), previous) != word) {
        return null;
      }
      bits.append(Integer.toBinaryString(data(word, previous) << 6 | 1 << 30).substring(1));
      previous = word & 3;
    }
    if (previous != 0
        || (!bits.substring(1, 9).equals("10001011") && bug != Bug.PREAMBLE_UNCHECKED)) {
      return null;
    }
    int id = Integer.parseInt(bits.substring(50, 53), 2);
    Map<String, Double> values = new HashMap<>();
    for (Row row : id > 3 ? List.<Row>of() : rows(id)) {
      long raw =
          Arrays.stream(row.bits)
              .mapToLong(bit -> bits.charAt(bit) - '0')
              .reduce(0, (high, low) -> 2 * high + low);
      boolean signed =
          row.signed
              ? bug != Bug.NO_SIGN_EXTENSION
              : bug == Bug.EXTENDS_UNSIGNED && row.bits.length == 32;
      values.put(
          row.key,
          row.step
              * (signed && raw >> (row.bits.length - 1) == 1
                  ? raw - (1L << row.bits.length)
                  : raw));
    }
    return values;
  }

  /** The words; null if a value does not fit. */
  String encode(int id, JsonObject values) {
    int[] data = new int[10];
    for (Row row : rows(id)) {
      double steps =
          bug == Bug.URA_ALWAYS_ZERO && row.key.equals("uraIndex")
              ? 0
              : values.get(row.key).getAsDouble() / row.step;
      long raw =
          bug == Bug.TRUNCATES
              ? (long) steps
              : bug == Bug.ROUNDS_DOWN ? (long) Math.floor(steps) : Math.round(steps);
      long min = row.signed ? -1L << (row.bits.length - 1) : 0;
      long clamped = Math.max(min, Math.min(min + (1L << row.bits.length) - 1, raw));
      if (clamped != raw && bug != Bug.WRAPS_ON_OVERFLOW && bug != Bug.CLAMPS_ON_OVERFLOW) {
        return null;
      }
      raw = bug == Bug.CLAMPS_ON_OVERFLOW ? clamped : raw;
      for (int i = 0; i < row.bits.length; i++) {
        data[(row.bits[i] - 1) / 30] |=
            (int) (raw >> (row.bits.length - 1 - i) & 1) << (23 - (row.bits[i] - 1) % 30);
      }
    }
    int[] words = PlainParity.seal(data);
    words[9] = bug == Bug.LAST_BITS_NOT_SOLVED ? word(data[9], words[8] & 3) : words[9];
    return Arrays.stream(words).mapToObj("%08X"::formatted).collect(Collectors.joining(" "));
  }
}
