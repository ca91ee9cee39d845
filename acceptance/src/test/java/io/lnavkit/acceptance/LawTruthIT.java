package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.lnavkit.bits.Field;
import io.lnavkit.files.Format;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Generate;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Verify;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * For each fault and format, the call is refused, or {@code verify} finds just what the truth file
 * says.
 */
class LawTruthIT {
  /** The formats that have the time of each subframe beside it. */
  private static final List<Format> TAGGED = List.of(Format.WORDS, Format.JSONL, Format.PB);

  private static final List<Format> FORMATS =
      Stream.of(Format.values())
          .filter(
              format ->
                  format.isWritable()
                      && format.isReadable()
                      && format.content() == Format.Content.SUBFRAMES)
          .toList();

  @Property(seed = "1")
  void forEachFaultAndFormat(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          int bit = 1 + random.nextInt(subject.signal().family().messageBits());
          Field field =
              Subject.any(
                  random, Subject.any(random, subject.signal().family().dataSetLayouts()).body());
          List<String> broken = new ArrayList<>();
          for (String kind :
              List.of(
                  "flip:bits=" + bit + ",",
                  "force:bits=" + bit + ",value=1,",
                  "set:field=" + field.key() + ",raw=1,",
                  "ura:index=" + subject.signal().accuracy().scale().last() + ",",
                  "health:value=1,",
                  "alert:",
                  "iode:",
                  "preamble:",
                  "tow:",
                  "default-data:",
                  "symbols:bits=" + bit + ",",
                  "noise:rate=0.003,",
                  "invert:",
                  "drop:",
                  "insert:")) {
            int from = 90 + random.nextInt(30);
            String fault =
                kind
                    + (kind.matches("drop:|insert:")
                        ? "at=+" + from + "s"
                        : "from=+" + from + "s,to=+" + (from + 48) + "s");
            Format format = Subject.any(random, FORMATS);
            check(subject, fault, format, why -> broken.add(fault + " in " + format + ": " + why));
          }
          assertThat(broken).isEmpty();
        });
  }

  /**
   * The first data set of this broadcast has its toe in the next week, which is 333 modulo 1024.
   */
  @Test
  void theWeekOfToeInThePlaceOfThatOfSending() {
    ByteArrayOutputStream truth = new ByteArrayOutputStream();
    Generate job =
        Subject.GPS
            .send(GpsTime.of(2380, 604_200), 2)
            .fault("set:field=week,raw=333")
            .truthTo(truth);
    assertThat(Verify.capture(Subject.written(job, Format.WORDS)).run().findings())
        .anyMatch(finding -> finding.code() == Code.WEEK_OF_TOE);
    assertThat(truth.toString(UTF_8)).contains("WEEK_OF_TOE");
  }

  private static void check(Subject subject, String fault, Format format, Consumer<String> broken) {
    ByteArrayOutputStream truth = new ByteArrayOutputStream();
    InputSource output;
    try {
      output =
          Subject.written(subject.send(Subject.SOME_DAY, 4).fault(fault).truthTo(truth), format);
    } catch (BadInputException refused) {
      return;
    }
    List<Finding> found =
        Verify.capture(output)
            .satellites(subject.satellite().toString())
            .families("all")
            .near(Subject.SOME_DAY.date().toLocalDate())
            .run()
            .findings();
    boolean tagged = TAGGED.contains(format);
    Set<String> listed = new HashSet<>();
    Set<String> missed = new TreeSet<>();
    for (JsonElement injection :
        JsonParser.parseString(truth.toString(UTF_8))
            .getAsJsonObject()
            .getAsJsonArray("injections")) {
      for (JsonElement item : injection.getAsJsonObject().getAsJsonArray("findings")) {
        JsonObject expected = item.getAsJsonObject();
        String code = expected.get("code").getAsString();
        String needs = expected.get("needs").getAsString();
        listed.add(code);
        // Without time tags, a subframe whose own count is struck has no sure time.
        if ((needs.equals("nothing") || (tagged && needs.equals("time-tags")))
            && found.stream()
                .noneMatch(
                    finding ->
                        finding.code().name().equals(code)
                            && (!tagged
                                || finding.secondOfWeek().orElse(-1)
                                    == expected.get("secondOfWeek").getAsInt()))) {
          missed.add(code);
        }
      }
    }
    Set<String> unlisted =
        found.stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(finding -> finding.code().name())
            .filter(code -> !listed.contains(code) && !followsFrom(code, listed, format))
            .collect(Collectors.toCollection(TreeSet::new));
    if (!missed.isEmpty() || !unlisted.isEmpty()) {
      broken.accept("not found " + missed + ", not listed " + unlisted);
    }
  }

  /**
   * The truth file speaks of subframes. These findings are about the stream that holds them, or
   * about a subframe that a slip has torn.
   */
  private static boolean followsFrom(String code, Set<String> listed, Format format) {
    boolean stream = format == Format.BITS || format == Format.BIN;
    return (stream && !listed.isEmpty() && code.equals("SYNC_LOST"))
        || (listed.contains("BIT_SLIP")
            && code.matches(
                "RECORD_DAMAGED|PARITY|CRC|PREAMBLE|TRAILING_BITS|SYNC_WORD|TAIL_BITS|DATA_CHANGED"
                    + "|IOD_MISMATCH"))
        || (!TAGGED.contains(format)
            && (listed.contains("TIME_TAG") || listed.contains("WEEK_MISMATCH"))
            && code.matches("TIME_ORDER|PAGE_ORDER"));
  }
}
