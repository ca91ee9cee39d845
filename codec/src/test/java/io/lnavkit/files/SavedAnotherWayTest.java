package io.lnavkit.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.broadcast.Era;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedAnotherWayTest {
  private static final List<TimedSubframe> SENT = Made.broadcast(180, Made.G05);

  private static byte[] gzip(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String content(byte[] file) {
    Recorder read = Made.read(file);
    return Made.lines(read.subframes)
        + " "
        + read.dataSets.stream().map(DataSet::subframes).toList()
        + read.items
        + read.findings;
  }

  static Stream<Arguments> savings() {
    Map<String, Function<String, byte[]>> ways =
        Map.of(
            "CRLF",
            text -> text.replace("\n", "\r\n").getBytes(UTF_8),
            "CR",
            text -> text.replace('\n', '\r').getBytes(UTF_8),
            "a byte-order mark",
            text -> ("\uFEFF" + text).getBytes(UTF_8),
            "UTF-16LE",
            text -> ("\uFEFF" + text).getBytes(UTF_16LE),
            "UTF-16BE",
            text -> text.getBytes(UTF_16),
            "UTF-16 without a mark",
            text -> text.getBytes(UTF_16LE),
            "trimmed lines and no last line end",
            text -> text.replaceAll(" +\n", "\n").stripTrailing().getBytes(UTF_8),
            "blank lines around it",
            text -> ("\n" + text + "\n \n").getBytes(UTF_8),
            "no-break spaces",
            text -> text.replace(' ', '\u00A0').getBytes(UTF_8),
            "gzip",
            text -> gzip(text.getBytes(UTF_8)));
    return Stream.of(
            Format.WORDS,
            Format.BITS,
            Format.JSONL,
            Format.RINEX,
            Format.RINEX2,
            Format.RINEX4,
            Format.YUMA,
            Format.SEM)
        .flatMap(
            format ->
                new TreeMap<>(ways)
                    .entrySet().stream()
                        .map(way -> arguments(format, way.getKey(), way.getValue())));
  }

  @ParameterizedTest(name = "{0} with {1}")
  @MethodSource("savings")
  void givesTheSameResult(Format format, String name, Function<String, byte[]> save) {
    String clean = Made.text(format, SENT);
    assertThat(content(save.apply(clean)))
        .isEqualTo(content(clean.getBytes(UTF_8)))
        .hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {" $1", " 0x$1", ",$1", ", 0X$1", "\t$1", ";$1"})
  void hexWordsMayBeInEitherCaseWithPrefixesOrCommas(String form) {
    String text =
        Made.text(Format.WORDS, SENT)
            .toLowerCase(Locale.ROOT)
            .replaceAll(" (\\p{XDigit}{8})", form);
    assertThat(Made.lines(Made.read(text).subframes)).isEqualTo(Made.lines(SENT));
  }

  @Test
  void wordsAloneAreDatedByTheirOwnBits() {
    Recorder read =
        Made.read(
            Made.text(Format.WORDS, SENT).replaceAll("G05 \\d+ \\d+ ", "").getBytes(UTF_8),
            options -> options.withSatellites(List.of(Satellite.parse("G05"))));
    assertThat(Made.lines(read.subframes)).isEqualTo(Made.lines(SENT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void aLineEndMayStraddleTwoReads(String ending) {
    byte[] file =
        Made.text(Format.WORDS, Made.broadcast(18_000, Made.G05))
            .replace("\n", ending)
            .getBytes(UTF_8);
    InputStream trickle =
        new ByteArrayInputStream(file) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, 1));
          }
        };
    Recorder read = new Recorder();
    Input.open("made", trickle, null)
        .read(new ReadOptions(Era.near(LocalDate.of(2025, 1, 1)), read), read);
    assertThat(read.subframes).hasSize(3000);
    assertThat(read.findings).isEmpty();
  }

  static Stream<Arguments> unreadable() {
    byte[] packed = gzip(Made.write(Format.WORDS, SENT));
    String scenario = Made.json(Made.START, 30, Made.G05);
    return Stream.of(
        arguments("is empty", new byte[0]),
        arguments(
            "one JSON array",
            ("[" + String.join(",", Made.text(Format.JSONL, SENT).lines().toList()) + "]")
                .getBytes(UTF_8)),
        arguments(
            "`jq -c '.[]'`",
            ("[\n  "
                    + Made.text(Format.JSONL, SENT).strip().replace("\n", ",").replace("{", "{\n  ")
                    + "\n]\n")
                .getBytes(UTF_8)),
        arguments("no comments", ("// Mine\n" + scenario).getBytes(UTF_8)),
        arguments(
            "not UTF-8",
            scenario.replace("HELLO", "\u8868").getBytes(Charset.forName("windows-31j"))),
        arguments(
            "not one that lnavkit knows", "Dear reader,\nthis is a letter.\n".getBytes(UTF_8)),
        arguments("compressed file is cut off", Arrays.copyOf(packed, packed.length - 20)),
        arguments("save the sheet as CSV", "PK\3\4 a workbook".getBytes(UTF_8)),
        arguments(
            "longer than 65536 bytes",
            gzip((Made.text(Format.WORDS, SENT) + "#".repeat(1 << 24)).getBytes(UTF_8))),
        arguments("larger than 8 MiB", gzip((scenario + " ".repeat(1 << 24)).getBytes(UTF_8))),
        arguments(
            "levels of nesting", scenario.replace("\"1h\"", "[".repeat(100_000)).getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unreadable")
  void whatCannotBeReadNamesTheCause(String cause, byte[] file) {
    assertThatThrownBy(
            () -> {
              if (Made.input(file).format() == Format.SCENARIO) {
                Made.input(file).scenario();
              }
              Made.read(file);
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("made")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @EnumSource(names = {"WORDS", "BITS", "JSONL", "RINEX", "RINEX2", "YUMA", "SEM"})
  void aTerminalsColourCodesAreNamed(Format format) {
    String text = Made.text(format, Made.broadcast(780, Made.G05));
    assertThatThrownBy(() -> Made.read(text.replaceAll("(?m)^.+$", "\u001B[32m$0\u001B[0m")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("colour codes");
    assertThatThrownBy(() -> Made.read(text.replaceAll("(?m)^.+$", "[32m$0[0m")))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("colour codes");
  }
}
