package io.lnavkit.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.bits.Field;
import io.lnavkit.files.Format;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.verify.Reference;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest {
  private final List<Injection> truth = new ArrayList<>();

  private byte[] inject(List<TimedSubframe> clean, Format format, String... faults) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink sink =
        new FaultInjector(
            Stream.of(faults).map(Fault::parse).toList(),
            truth::add,
            format.writer(out, new Recorder()));
    clean.forEach(sink::subframe);
    sink.end();
    return out.toByteArray();
  }

  private List<Finding> verifyAgainstTruth(String satellite, Format format, String... faults) {
    List<TimedSubframe> clean = Made.broadcast(240, satellite);
    Recorder read =
        Made.read(
            inject(clean, format, faults),
            options -> options.withSatellites(List.of(clean.get(0).satellite())));
    List<Finding> found = new ArrayList<>(read.findings);
    found.addAll(Made.verify(read.subframes, Reference.of(Made.dataSets(240, satellite))));
    List<Finding> expected =
        truth.stream()
            .flatMap(injection -> injection.expected().stream())
            .filter(item -> format == Format.WORDS || item.needs() != Injection.Needs.TIME_TAGS)
            .map(Injection.Expected::finding)
            .toList();
    for (Finding wanted : expected) {
      assertThat(found)
          .as("%s from %s", wanted, List.of(faults))
          .anyMatch(
              finding ->
                  finding.code() == wanted.code()
                      && finding.satellite().equals(wanted.satellite())
                      && finding.time().equals(wanted.time())
                      && (wanted.word().isEmpty() || wanted.word().equals(finding.word())));
    }
    return expected;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G | words | flip:bits=75,at=+60s                          | PARITY             | REJECT
          G | words | flip:bits=90,at=+60s                          | PARITY             | REJECT
          G | words | flip:bits=130,parity=fixed,at=+66s            | DATA_CHANGED       | REJECT
          G | words | force:bits=73-76,value=15,parity=fixed,at=+60s| NO_ACCURACY        | DO_NOT_USE
          G | words | set:field=m0,raw=5,subframe=2                 | REFERENCE_MISMATCH | ACCEPT
          G | words | set:field=toe,raw=0xFFFF                      | FIELD_RANGE        | REJECT
          G | words | set:field=week,raw=9,at=+60s                  | WEEK_MISMATCH      | ACCEPT
          G | words | set:field=svId,raw=55,subframe=4,page=2       | PAGE_ORDER         | REJECT
          G | words | set:field=subframeId,raw=7,at=+60s            | SUBFRAME_ID        | REJECT
          G | words | ura:index=9,from=+60s                         | STATUS_CHANGED     | REJECT
          G | words | health:value=63,from=+60s                     | UNHEALTHY          | DO_NOT_USE
          G | words | alert:from=+60s,to=+90s                       | ALERT              | DO_NOT_USE
          G | words | iode:from=+60s,to=+90s                        | IOD_MISMATCH       | REJECT
          G | words | preamble:at=+60s                              | PREAMBLE           | REJECT
          G | words | tow:offset=5,at=+60s                          | TIME_TAG           | ACCEPT
          G | words | default-data:at=+60s                          | DEFAULT_DATA       | REJECT
          G | words | invert:from=+60s                              | INVERTED           | ACCEPT
          G | words | noise:rate=0.01,seed=3,from=+6s               | PARITY             | REJECT
          G | bits  | drop:count=3,at=+60s                          | BIT_SLIP           | REJECT
          G | bin   | insert:bit=1,at=+60s                          | BIT_SLIP           | REJECT
          G | bits  | preamble:at=+60s                              | PREAMBLE           | REJECT
          G | bin   | default-data:at=+60s                          | DEFAULT_DATA       | REJECT
          I | words | flip:bits=87,at=+48s                          | CRC                | REJECT
          I | words | symbols:bits=100-103,at=+48s                  | SYMBOLS_CORRECTED  | ACCEPT
          I | words | preamble:at=+48s                              | SYNC_WORD          | REJECT
          I | words | iode:from=+48s,to=+96s                        | IOD_MISMATCH       | REJECT
          I | words | health:value=2                                | UNHEALTHY          | DO_NOT_USE
          I | bits  | drop:at=+96s                                  | BIT_SLIP           | REJECT
          """)
  void verifyFindsWhatTheTruthSays(
      char system, String format, String fault, Code code, Injection.Conclusion conclusion) {
    assertThat(verifyAgainstTruth(system == 'G' ? Made.G05 : Made.I02, Format.parse(format), fault))
        .extracting(Finding::code)
        .contains(code);
    assertThat(truth.get(0).conclusion()).isEqualTo(conclusion);
  }

  @Property(seed = "1", tries = 600)
  void verifyFindsWhatTheTruthSaysOfAnyFieldOrBit(@ForAll long seed) {
    truth.clear();
    Random random = new Random(seed);
    String satellite = List.of(Made.G05, Made.J02, Made.I02).get(random.nextInt(3));
    List<TimedSubframe> clean = Made.broadcast(240, satellite);
    TimedSubframe target = clean.get(random.nextInt(clean.size()));
    List<Field> fields = target.subframe().layout().fields();
    Field field = fields.get(random.nextInt(fields.size()));
    String fault =
        switch (random.nextInt(3)) {
          case 0 ->
              "set:field="
                  + field.key()
                  + ",raw="
                  + field.extend(
                      target.subframe().raw(field) ^ 1L << random.nextInt(field.width()));
          case 1 ->
              "flip:bits="
                  + random
                      .ints(1 + random.nextInt(4), 1, 287)
                      .mapToObj(Integer::toString)
                      .collect(Collectors.joining("+"));
          default -> "noise:rate=0.04,seed=" + random.nextInt(1000);
        };
    verifyAgainstTruth(satellite, Format.WORDS, fault + ",at=" + target.start());
    assertThat(truth.get(0).changedBits()).isNotEmpty();
  }

  @Test
  void strikesOnlyTheChosenBitsOfTheChosenSubframe() {
    List<TimedSubframe> clean = Made.broadcast(120, Made.G05, Made.J02);
    String before = Made.bits(clean);
    String after =
        Made.bits(
            Made.read(inject(clean, Format.WORDS, "flip:bits=75+200,sv=J02,subframe=5,page=3"))
                .subframes);
    // Page 3 starts at 60 s, so its subframe 5 is the 15th of J02, which follows G05.
    assertThat(IntStream.range(0, before.length()).filter(i -> before.charAt(i) != after.charAt(i)))
        .containsExactly(29 * 300 + 74, 29 * 300 + 199);
    assertThat(truth)
        .singleElement()
        .extracting(Injection::changedBits)
        .isEqualTo(List.of(75, 200));
  }

  @Test
  void noiseHasItsRateAndFollowsItsSeed() {
    List<TimedSubframe> clean = Made.broadcast(1200, Made.G05);
    byte[] first = inject(clean, Format.BIN, "noise:rate=0.01,seed=1");
    // 60,000 bits give 600 errors, with a sigma of 24.
    assertThat(truth.stream().mapToInt(injection -> injection.changedBits().size()).sum())
        .isBetween(500, 700);
    assertThat(first)
        .isEqualTo(inject(clean, Format.BIN, "noise:rate=0.01,seed=1"))
        .isNotEqualTo(inject(clean, Format.BIN, "noise:rate=0.01,seed=2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flop:bits=1                 | The kinds are
          flip                        | needs bits=
          flip:bits=301               | beyond the subframe
          flip:bits=30,parity=fixed   | check bit
          flip:bits=1,colour=red      | takes no colour
          flip:bits=1,sv=G06          | strikes no subframe
          set:field=ura,raw=1         | No subframe has a field
          set:field=uraIndex,raw=16   | outside 0 to 15
          noise:rate=2                | rate must be
          drop                        | Only a bit stream
          """)
  void refusesAFaultThatWouldNotDoWhatItSays(String fault, String message) {
    assertThatThrownBy(() -> inject(Made.broadcast(30, Made.G05), Format.WORDS, fault))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
