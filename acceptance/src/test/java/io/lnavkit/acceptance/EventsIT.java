package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Legal changes during a broadcast. */
class EventsIT {
  @TempDir Path directory;

  /** For each subframe 1: its second of the hour, and the value of a field. */
  private static List<String> changes(Run sent, String satellite, String key) {
    List<String> changes = new ArrayList<>();
    String last = "";
    for (String line : sent.then("parse - --sv {}", satellite).ok().lines()) {
      Matcher value =
          Pattern.compile("T\\d\\d:(\\d\\d:\\d\\d) subframe 1: .*" + key + " (\\d+)").matcher(line);
      if (value.find() && !value.group(2).equals(last)) {
        last = value.group(2);
        changes.add(value.group(1) + " " + last);
      }
    }
    return changes;
  }

  @Test
  void anEventTakesEffectWithTheNextFrameUnderANewIssue() throws IOException {
    Path truth = directory.resolve("truth.json");
    Run sent =
        lnavkit(
                "generate {} --event at=+250s,sv=K05,uraIndex=9 --event at=+300s,sv=K05,upload"
                    + " --event {} --truth {}",
                Places.WAD_RNSS,
                "{\"at\": \"+600s\", \"health\": 63}",
                truth)
            .ok();
    assertThat(changes(sent, "K05", "URA index")).endsWith("04:30 9").hasSize(2);
    assertThat(changes(sent, "K05", "IODC"))
        .containsExactly("00:00 1", "04:30 2", "05:00 3", "10:00 4");
    assertThat(changes(sent, "K01", "health")).containsExactly("00:00 0", "10:00 63");
    sent.then("verify - --strict").ok();
    JsonArray events =
        JsonParser.parseString(Files.readString(truth)).getAsJsonObject().getAsJsonArray("events");
    assertThat(events).hasSize(2 + 7);
    assertThat(events.get(0).toString())
        .isEqualTo(
            "{\"sv\":\"K05\",\"at\":\"2025-08-21T07:04:10\",\"effective\":\"2025-08-21T07:04:30\",\"week\":2380,\"secondOfWeek\":371070,\"uraIndex\":9,\"iodc\":2}");
  }

  @Test
  void theAlertFlagIsInEverySubframeAndNeedsNoNewIssue() {
    Run sent =
        lnavkit(
                "generate {} --sv K01 --event at=+1s,alert --event at=+90s,alert=false",
                Places.WAD_RNSS)
            .ok();
    assertThat(sent.then("parse -").lines())
        .filteredOn(line -> line.contains("ALERT"))
        .hasSize(10)
        .first()
        .asString()
        .contains("07:00:30");
    assertThat(changes(sent, "K01", "IODC")).containsExactly("00:00 1");
    sent.then("verify - --strict").ok();
  }

  @ParameterizedTest
  @CsvSource({
    "v2_igs_2016.16n, G05, 2016-06-30T03:00:00",
    "v302_gsi_qzss_2021.21q, J07, 2021-01-01T03:10:00"
  })
  void realRecordsTakeEventsAndKeepThemAcrossCutovers(String name, String satellite, String start) {
    Path file = Places.data("rinex/" + name);
    String from = satellite.startsWith("G") ? " --start " + start : "";
    Run sent =
        lnavkit(
                "generate {} --sv {}"
                    + from
                    + " --duration 5h --event at=+100s,uraIndex=9 --event"
                    + " at=+200s,clockStepSeconds=1e-7 --event at=+400s,upload",
                file,
                satellite)
            .ok();
    assertThat(changes(sent, satellite, "URA index")).hasSize(2).last().asString().endsWith(" 9");
    int own =
        changes(
                lnavkit("generate {} --sv {}" + from + " --duration 5h", file, satellite),
                satellite,
                "IODC")
            .size();
    assertThat(changes(sent, satellite, "IODC")).hasSize(own + 3);
    sent.then("verify - --strict").ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at=+1m | It changes nothing",
        "uraIndex=3 | at is missing",
        "at=+1m,uraIndx=3 | Did you mean uraIndex?",
        "at=+1m,sv=G05,upload | does not have",
        "at=+1m,health=64 | 64",
        "at=+1m,clockStepSeconds=1e-6 | is not legal"
      })
  void aWrongEventIsRefused(String event, String message) {
    assertThat(lnavkit("generate {} --event {}", Places.WAD_RNSS, event).exits(2).err())
        .contains(message);
  }

  @Test
  void anEventAfterTheEndGetsAWarning() {
    assertThat(lnavkit("generate {} --event at=+1h,upload", Places.WAD_RNSS).ok().err())
        .contains("warning: The event at 2025-08-21T08:00:00 has no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ura-degrades | (?s)K05 2025-08-21T07:04:30 subframe 1[^\\n"
            + "]*URA index 9.*07:10:00 subframe 1[^\\n"
            + "]*URA index 1 ",
        "outage | (?s)ALERT.*health 63.*health 0",
        "leap-second | leap seconds: 17, and 18 from the end of 2016-12-31",
        "week-rollover | (?s)Week 1023.*Week 0,",
        "gps-constellation | G32 data set"
      })
  void eachExampleShowsWhatItsNameSaysAndIsLegal(String name, String shown) {
    Path scenario = Places.ROOT.resolve("testvectors/examples/" + name + ".json");
    Run sent = lnavkit("generate {}", scenario).ok();
    assertThat(sent.err()).doesNotContain("warning");
    assertThat(sent.then("parse -").out()).containsPattern(shown);
    sent.then("verify - --strict --against {}", scenario).ok();
  }
}
