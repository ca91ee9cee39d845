package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.files.Format;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The quick reader against protobuf's. */
class PlainLineTest {
  private static final PlainLine PLAIN = new PlainLine();

  private static String describe(TimedSubframe timed) {
    return WordsLine.of(timed)
        + " "
        + timed.signal()
        + " "
        + timed.subframe().family()
        + " "
        + timed.subframe().defects();
  }

  /** Every layout of every signal, with random fields where they leave the layout as it is. */
  private static List<String> lines() {
    Random random = new Random(1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink writer = Format.JSONL.writer(out, Assertions::fail);
    for (Signal signal :
        Signals.all().stream()
            .filter(each -> !SignalSpec.of(each).label().matches("L[12]OF.*[1-9]"))
            .toList()) {
      Satellite satellite =
          new Satellite(
              signal.system(),
              SignalSpec.of(signal).isSentBy(new Satellite(signal.system(), 1)) ? 1 : 6);
      Set<Layout> seen = new HashSet<>();
      for (int tries = 0; tries < 4000; tries++) {
        Layout layout = signal.family().layouts().get(tries % signal.family().layouts().size());
        SubframeBuilder builder = signal.blank(layout);
        layout.fields().stream()
            .filter(field -> !field.key().matches("preamble|tail.*"))
            .forEach(
                field ->
                    builder.raw(
                        field,
                        field.key().startsWith("text[")
                            ? 'A' + random.nextInt(26)
                            : field.extend(random.nextLong() >> random.nextInt(64))));
        Subframe subframe = builder.build();
        if (subframe.isIntact() && seen.add(subframe.layout())) {
          writer.subframe(
              Signals.on(
                  signal,
                  new TimedSubframe(satellite, 2380, tries, subframe)
                      .withMillisecond(tries % 2 * 600)));
        }
      }
    }
    writer.end();
    return out.toString(UTF_8).lines().toList();
  }

  @Test
  void itReadsWhatLnavkitWritesToTheSameBits() {
    List<String> lines = lines();
    List<String> left = new ArrayList<>();
    for (String line : lines) {
      for (String form : List.of(line, line.replace(",\"", ", \"").replace("\":", "\": "))) {
        TimedSubframe quick = PLAIN.read(form);
        if (quick == null) {
          left.add(form);
        } else {
          assertThat(describe(quick)).isEqualTo(describe(JsonLines.read(form)));
        }
      }
    }
    assertThat(lines).hasSizeGreaterThan(200);
    // Text that needs escapes is left to protobuf.
    assertThat(left)
        .filteredOn(line -> !line.contains("\"text\""))
        .map(line -> line.replaceAll(".*\"(\\w+)\": ?\\{.*", "$1"))
        .isEmpty();
  }

  @Test
  void itTakesNoChangedLineThatProtobufRefusesOrReadsOtherwise() {
    Random random = new Random(2);
    String signs = "0123456789-+.eE,:\"{}[] ";
    int taken = 0;
    for (String line : lines()) {
      for (int i = 0; i < 60; i++) {
        int at = random.nextInt(line.length());
        String changed =
            line.substring(0, at)
                + (i % 3 == 0 ? "" : signs.charAt(random.nextInt(signs.length())))
                + line.substring(at + (i % 3 == 1 ? 0 : 1));
        TimedSubframe quick = PLAIN.read(changed);
        if (quick != null) {
          taken++;
          assertThat(describe(quick)).as(changed).isEqualTo(describe(JsonLines.read(changed)));
        }
      }
    }
    assertThat(taken).isGreaterThan(500);
  }
}
