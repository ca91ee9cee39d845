package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.io.Source;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.spec.SubframeRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Our coding of records against protobuf's own parsers and printers, for every layout of every
 * signal.
 */
class RecordsTest {
  private static final JsonFormat.Printer PRINTER =
      JsonFormat.printer().omittingInsignificantWhitespace();
  private final Records records = new Records();
  private final JsonParser parser = new JsonParser();

  private static String describe(TimedSubframe timed) {
    return List.of(
            WordsLine.of(timed),
            timed.subframe().family(),
            timed.subframe().defects(),
            timed.repairedBits(),
            timed.has(TimedSubframe.Mark.STORED),
            timed.has(TimedSubframe.Mark.PARITY_UNCHECKED))
        .toString();
  }

  /** Random fields in each layout of a signal, a damaged subframe, and random tags. */
  private static List<TimedSubframe> subframes(Signal signal, Random random) {
    Satellite satellite =
        IntStream.rangeClosed(1, 6)
            .mapToObj(number -> new Satellite(signal.system(), number))
            .filter(SignalSpec.of(signal)::isSentBy)
            .findFirst()
            .orElseThrow();
    List<Subframe> subframes = new ArrayList<>();
    Set<Layout> seen = new HashSet<>();
    List<Layout> layouts = signal.family().layouts();
    for (int tries = 0; tries < 40 * layouts.size() && seen.size() < layouts.size(); tries++) {
      Layout layout = layouts.get(tries % layouts.size());
      SubframeBuilder builder = signal.blank(layout);
      for (Field field : layout.fields()) {
        if (!field.key().matches("preamble|tail.*")) {
          builder.raw(field, field.extend(random.nextLong() >> random.nextInt(64)));
        }
      }
      Subframe subframe = builder.build();
      if (subframe.isIntact() && seen.add(subframe.layout())) {
        subframes.add(subframe);
      }
    }
    subframes.add(subframes.get(0).flip(List.of(40, 41, 42, 43, 44, 45, 46)));
    List<TimedSubframe> all = new ArrayList<>();
    for (Subframe subframe : subframes) {
      TimedSubframe timed =
          new TimedSubframe(
                  satellite, random.nextInt(3) * 1190 - 1, random.nextInt(3) - 1, subframe)
              .withMillisecond(random.nextInt(2) * 600)
              .withRepairedBits(random.nextInt(4) == 0 ? List.of(3, 77) : List.of());
      for (TimedSubframe.Mark mark : TimedSubframe.Mark.values()) {
        timed = random.nextInt(4) == 0 ? timed.with(mark) : timed;
      }
      all.add(Signals.on(signal, timed));
    }
    return all;
  }

  /** Every signal, but only one of the channels of GLONASS. */
  private static List<TimedSubframe> subframes(Random random) {
    return Signals.all().stream()
        .filter(each -> !SignalSpec.of(each).label().matches("L[12]OF.*[1-9]"))
        .flatMap(signal -> subframes(signal, random).stream())
        .toList();
  }

  private static byte[] write(Container format, List<TimedSubframe> subframes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink writer = format.writer(out, Assertions::fail);
    subframes.forEach(writer::subframe);
    writer.end();
    return out.toByteArray();
  }

  private static List<SubframeRecord> parse(byte[] pb) throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(pb);
    List<SubframeRecord> records = new ArrayList<>();
    while (in.available() > 0) {
      records.add(SubframeRecord.parseDelimitedFrom(in));
    }
    return records;
  }

  private String fromWire(byte[] bytes) throws IOException {
    Wire.read(CodedInputStream.newInstance(bytes), records.blank());
    return describe(records.toSubframe());
  }

  private String fromJson(String line) {
    parser.read(line, records.blank());
    return describe(records.toSubframe());
  }

  /** The subframe, or nothing if the record is refused. */
  private static String outcome(Callable<String> reader) throws Exception {
    try {
      return reader.call();
    } catch (BadInputException | IOException e) {
      return "";
    }
  }

  private String throughProtobuf(String line) throws IOException {
    SubframeRecord.Builder record = SubframeRecord.newBuilder();
    ProtoJson.merge(line, record);
    return fromWire(record.build().toByteArray());
  }

  @Property(seed = "1", tries = 3, shrinking = ShrinkingMode.OFF)
  void theBytesAreThoseOfProtobufAndReadBack(@ForAll long seed) throws IOException {
    List<TimedSubframe> sent = subframes(new Random(seed));
    byte[] pb = write(new Delimited(), sent);
    List<SubframeRecord> parsed = parse(pb);
    List<String> lines = new String(write(new JsonLines(), sent), UTF_8).lines().toList();
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    for (int i = 0; i < sent.size(); i++) {
      parsed.get(i).writeDelimitedTo(again);
      assertThat(lines.get(i)).isEqualTo(PRINTER.print(parsed.get(i)));
      assertThat(fromWire(parsed.get(i).toByteArray())).isEqualTo(describe(sent.get(i)));
      assertThat(fromJson(lines.get(i))).isEqualTo(describe(sent.get(i)));
    }
    assertThat(again.toByteArray()).isEqualTo(pb);
    assertThat(sent).hasSizeGreaterThan(200);
  }

  @Property(seed = "1", tries = 2, shrinking = ShrinkingMode.OFF)
  void keysMayComeInAnyOrderAndListsUnpacked(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (SubframeRecord record : parse(write(new Delimited(), subframes(random)))) {
      String expected = fromWire(record.toByteArray());
      assertThat(fromWire(shuffled(record, random))).isEqualTo(expected);
      String line =
          JsonFormat.printer().preservingProtoFieldNames().print(record).replace('\n', '\t');
      assertThat(fromJson(line)).isEqualTo(expected);
      assertThat(fromJson(shuffled(Json.object(line), random).toString())).isEqualTo(expected);
    }
  }

  private static byte[] shuffled(Message message, Random random) throws IOException {
    List<FieldDescriptor> fields = new ArrayList<>(message.getAllFields().keySet());
    Collections.shuffle(fields, random);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    for (FieldDescriptor field : fields) {
      for (Object value :
          message.getField(field) instanceof List<?> list
              ? list
              : List.of(message.getField(field))) {
        if (value instanceof Message inner) {
          out.writeByteArray(field.getNumber(), shuffled(inner, random));
        } else if (value instanceof Double real) {
          out.writeDouble(field.getNumber(), real);
        } else if (value instanceof Integer whole) {
          out.writeUInt32(field.getNumber(), whole);
        } else if (value instanceof Boolean flag) {
          out.writeBool(field.getNumber(), flag);
        } else {
          out.writeString(field.getNumber(), (String) value);
        }
      }
    }
    out.flush();
    return bytes.toByteArray();
  }

  /** Some values also get quotes. */
  private static JsonObject shuffled(JsonObject json, Random random) {
    List<String> keys = new ArrayList<>(json.keySet());
    Collections.shuffle(keys, random);
    JsonObject other = new JsonObject();
    for (String key : keys) {
      JsonElement value = json.get(key);
      other.add(
          key,
          value instanceof JsonObject inner
              ? shuffled(inner, random)
              : value.isJsonPrimitive() && random.nextInt(4) == 0
                  ? new JsonPrimitive(value.getAsString())
                  : value);
    }
    return other;
  }

  @Property(seed = "1", tries = 2, shrinking = ShrinkingMode.OFF)
  void aChangedRecordIsReadOrRefusedAsByProtobuf(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    String signs = "0123456789-+.eE,:\"{}[]\\ ";
    int taken = 0;
    for (SubframeRecord record : parse(write(new Delimited(), subframes(random)))) {
      String line = PRINTER.print(record);
      for (int i = 0; i < 6; i++) {
        int at = random.nextInt(line.length());
        String changed =
            line.substring(0, at)
                + (i % 3 == 0 ? "" : signs.charAt(random.nextInt(signs.length())))
                + line.substring(at + (i % 3 == 1 ? 0 : 1));
        String read = outcome(() -> fromJson(changed));
        assertThat(read).as(changed).isEqualTo(outcome(() -> throughProtobuf(changed)));
        taken += read.isEmpty() ? 0 : 1;
        byte[] bytes = record.toByteArray();
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        assertThat(outcome(() -> fromWire(bytes)))
            .as(HexFormat.of().formatHex(bytes))
            .isEqualTo(outcome(() -> fromWire(SubframeRecord.parseFrom(bytes).toByteArray())));
      }
    }
    assertThat(taken).isGreaterThan(30);
  }

  @Test
  void everyCharacterIsEscapedAsByProtobuf() throws IOException {
    String text =
        IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
    Key key = Shape.RECORD.key("signal");
    Contents record = new Contents(Shape.RECORD);
    record.add(key, text);
    JsonPrinter printer = new JsonPrinter();
    String line = new String(printer.line(), 0, printer.print(record) - 1, UTF_8);
    assertThat(line).isEqualTo(PRINTER.print(SubframeRecord.newBuilder().setSignal(text)));
    parser.read(line, record.clear());
    assertThat(record.text(key)).isEqualTo(text);
  }

  @Test
  void everyHeaderIsDetectedWithoutSatelliteOrTime() {
    for (Family family : Signals.families()) {
      for (TimedSubframe timed : subframes(Signals.first(family), new Random(1)).subList(0, 2)) {
        List<TimedSubframe> bare =
            List.of(
                new TimedSubframe(
                    null, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, timed.subframe()));
        for (Container format : List.of(new Delimited(), new JsonLines())) {
          Source source = new Source("made", new ByteArrayInputStream(write(format, bare)));
          assertThat(format.score(source.head()))
              .as(family + " " + format)
              .isEqualTo(Container.CERTAIN);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"clock":{"uraIndx":1}}           | 'clock.uraIndx' is unknown
          {"clock":{"uraIndex":1.5}}        | clock.uraIndex is 1.5; it must be a whole number
          {"clock":{"af0Seconds":1e999}}    | clock.af0Seconds is '1e999', which is not a number
          {"clock":{"reserved":[1,"x"]}}    | clock.reserved[1] is 'x', which is not a number
          {"clock":{"reserved":1}}          | clock.reserved must be a list
          {"week":[1]}                      | week must not be a list
          {"week":{}}                       | week must be a single value
          {"week":null}                     | week is null
          {"week":1,"week":1}               | 'week' stands twice
          {"stored":1}                      | stored is '1'; it must be true or false
          {"lnav":1}                        | lnav must be an object
          {"lnav":{},"d1":{}}               | d1 and lnav exclude each other
          {"d1":{},"clock":{}}              | The body clock needs the header lnav
          {"lnav":{},"clock":{}}            | preamble is missing
          {"week":1,}                       | malformed or cut off at column 11
          {"sv":"G0                         | The JSON is cut off
          """)
  void anErrorNamesItsKey(String line, String error) {
    assertThatThrownBy(() -> fromJson(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(error);
  }
}
