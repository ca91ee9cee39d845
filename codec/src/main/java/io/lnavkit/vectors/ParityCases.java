package io.lnavkit.vectors;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lnavkit.bits.Crc24q;
import io.lnavkit.bits.Parity;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The check bits: LNAV's parity, which is written once for GPS, and NavIC's CRC. */
final class ParityCases {
  private static final String CLAUSE = "IS-GPS-200N 20.3.5, Table 20-XIV";

  private ParityCases() {}

  static void add(Group group) {
    if (!group.hasParity()) {
      for (String text : List.of("123456789", "lnavkit", "\0\0\0\1")) {
        byte[] bytes = text.getBytes(US_ASCII);
        String hex = HexFormat.of().withUpperCase().formatHex(bytes);
        group.add(
            "crc/" + hex,
            "crc",
            Code.CRC.clause(),
            Json.of("bytes", hex),
            Json.of("crc", Crc24q.of(bytes, 0, bytes.length)),
            Flag.CRC);
      }
    }
    for (int previous = 0; group.system == GnssSystem.GPS && previous < 4; previous++) {
      String state = "d29-" + (previous >> 1) + "-d30-" + (previous & 1);
      Map<String, Integer> patterns = new LinkedHashMap<>();
      patterns.put("zeros", 0);
      patterns.put("ones", 0xFFFFFF);
      patterns.put("mixed", 0x8B3A5C);
      for (int bit = 1; bit <= 24; bit++) {
        patterns.put("bit-" + bit, 1 << (24 - bit));
      }
      for (Map.Entry<String, Integer> pattern : patterns.entrySet()) {
        int data = pattern.getValue();
        int word = Parity.encode(data, previous);
        group.add(
            "encode/" + state + "/" + pattern.getKey(),
            "parity-encode",
            CLAUSE,
            Json.of("data", data, "previous", previous),
            Json.of("word", word),
            Flag.PARITY_CHAIN);
        group.add(
            "check/" + state + "/" + pattern.getKey(),
            "parity-check",
            CLAUSE,
            Json.of("word", word, "previous", previous),
            Json.of("data", data),
            Flag.PARITY_CHAIN);
      }
      for (int bit = 1; bit <= 30; bit++) {
        group.addInvalid(
            "flipped/" + state + "/bit-" + bit,
            "parity-check",
            CLAUSE,
            Json.of(
                "word", Parity.encode(0x8B3A5C, previous) ^ 1 << (30 - bit), "previous", previous),
            Json.of("code", Code.PARITY),
            Flag.PARITY_ERROR);
      }
    }
  }
}
