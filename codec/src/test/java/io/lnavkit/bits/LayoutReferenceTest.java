package io.lnavkit.bits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Family;
import io.lnavkit.text.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps spec/layouts.md equal to the declarations. Run it with -DwriteReference=true to write the
 * file anew.
 */
class LayoutReferenceTest {
  private static final String PREFACE =
      """
      # Bit layouts

      Generated from the field declarations; [docs/development.md](../docs/development.md) says how.
      [layouts.json](layouts.json) has the same as [data](../docs/vectors.md#the-layouts-as-data).

      Bits count from 1 within the subframe, check bits included. A signed field is in two's complement. "sc" is
      semicircles. A field without a valid range may hold anything that fits. In `jsonl` the unit follows the key, as in
      `m0Semicircles`. LNAV keeps the last six bits of each word for parity, and bits 53-54 and 293-294 to make words 2 and
      10 end in 00. NavIC has its CRC in bits 263-286 and its tail in 287-292. BeiDou's D1 and D2 keep the last four bits of word 1
      and the last eight of each other word for BCH; their bits are numbered before interleaving.
      I/NAV has its CRC in bits 203-226, and F/NAV in 215-238. CNAV has it in 277-300. A frame of CNAV-2 is counted through
      its three subframes, and has its CRCs in 586-609 and 860-883. GLONASS has its check bits in 78-85; its bit n here is bit 86 - n of its specification,
      and "sign bit" marks a field in sign and magnitude.
      """;

  @Test
  void theReferenceIsCurrent() throws IOException {
    StringBuilder text = new StringBuilder(PREFACE);
    Map<List<Layout>, Family> shown = new HashMap<>();
    for (Family family : Signals.families()) {
      Family twin = shown.putIfAbsent(family.layouts(), family);
      if (twin != null) {
        text.append("\n## " + family + "\n\nAs " + twin + ".\n");
        continue;
      }
      text.append("\n## " + family + "\n\n### Header\n")
          .append(table(family.layouts().get(0).header()));
      family
          .layouts()
          .forEach(
              layout ->
                  text.append("\n### `" + layout.key() + "`: " + layout.title() + "\n")
                      .append(table(layout.body())));
    }
    Path file = Path.of("../spec/layouts.md");
    if (Boolean.getBoolean("writeReference")) {
      Files.writeString(file, text);
    }
    assertThat(file).usingCharset(UTF_8).hasContent(text.toString());
  }

  private static String table(List<Field> fields) {
    return fields.stream()
        .map(
            field ->
                String.join(
                    " | ",
                    "`" + field.key() + "`",
                    field.name(),
                    field.bits(),
                    field.isSigned() ? "yes" : field.isSignMagnitude() ? "sign bit" : "",
                    step(field),
                    range(field),
                    field.clause()))
        .collect(
            Collectors.joining(
                " |\n| ",
                "\n"
                    + "| Key | Name | Bits | Signed | Step | Valid range | Clause |\n"
                    + "|---|---|---|---|---|---|---|\n"
                    + "| ",
                " |\n"));
  }

  private static String step(Field field) {
    int exponent = Math.getExponent(field.stepSize());
    return exponent < 0 && field.stepSize() == Math.scalb(1.0, exponent)
        ? ("2^" + exponent + " " + field.unit().symbol()).strip()
        : field.describe(field.stepSize());
  }

  private static String range(Field field) {
    String common = range(field, null);
    return Stream.concat(
            Stream.of(common),
            Stream.of(GnssSystem.values())
                .filter(system -> !range(field, system).equals(common))
                .map(system -> system + ": " + range(field, system)))
        .filter(range -> !range.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static String range(Field field, GnssSystem system) {
    long min = field.minValidRaw(system);
    long max = field.maxValidRaw(system);
    return min == field.minRaw() && max == field.maxRaw()
        ? ""
        : Decimals.significant(field.value(min), 6)
            + " to "
            + Decimals.significant(field.value(max), 6);
  }
}
