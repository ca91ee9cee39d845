package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Predicted;
import io.lnavkit.job.UraPredict;
import io.lnavkit.network.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Noise in a file, and the choice of several sites. */
class DesignIT extends Shell {
  private static final String PREDICT =
      "ura predict --arc 6h --step 30m --stations $E/stations-domestic.csv ";

  @Test
  void savedNoiseGivesTheSigmasOfItsCalibration() {
    Run fitted =
        run(PREDICT + "--calibrate $E/sigmas-domestic.csv --write-noise $T/n.csv --to csv").ok();
    assertThat(run(PREDICT + "--noise $T/n.csv --to csv").ok().lines())
        .isEqualTo(fitted.lines())
        .isNotEqualTo(run(PREDICT + "--to csv").lines());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aTypedTableMeansWhatTheFlagsDo(String charset) throws IOException {
    Files.write(
        file("$T/n.csv"),
        "\uFEFFOur noise\r\nTerm;Value;Unit\r\nS0;0,08;m\r\n\r\nqa;2E-13;m\u00B2/s\u00B3\r\nq1;1\r\n"
            .getBytes(charset));
    Run typed = run(PREDICT + "--noise $T/n.csv --clock-noise 3e-5").ok();
    assertThat(typed.out())
        .isEqualTo(
            run(PREDICT + "--range-noise 0.08 --acceleration-noise 2e-13 --clock-noise 3e-5")
                .out());
    assertThat(typed.err()).contains("keep their defaults: q2, qs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s0,4,cm|Give it in m.",
        "s1,4|is no term",
        "qa,-1|outside 0",
        "qa,|qa",
        "q1,1|stands twice"
      })
  void aWrongRowIsNamed(String row, String message) throws IOException {
    Files.writeString(file("$T/n.csv"), "term,value,unit\nq1,1e-5\n" + row + "\n");
    assertThat(run(PREDICT + "--noise $T/n.csv").exits(2).err()).contains("n.csv: Line 3", message);
  }

  /** Each pair is tried by writing it into the table of stations. */
  @Test
  void theChosenPairIsTheBestOfAllPairs() throws IOException {
    List<String> sites =
        List.of(
            "Tokyo,35.7,139.7,0",
            "Singapore,1.4,103.8,0",
            "Johor,1.5,103.7,0",
            "Perth,-32,115.9,0");
    String head = "name,latitude_deg,longitude_deg,height_m\n";
    String own = head + "A,37,127,0\nB,33,126,0\nC,37.5,131,0\nD,35,129,0\n";
    NavigableMap<Double, Set<String>> pairs = new TreeMap<>();
    for (int i = 0; i < sites.size(); i++) {
      for (int j = 0; j < i; j++) {
        Predicted both = job(own + sites.get(i) + "\n" + sites.get(j) + "\n").run();
        pairs.put(
            both.uraMetres(both.worst()),
            Set.of(sites.get(i).split(",", -1)[0], sites.get(j).split(",", -1)[0]));
      }
    }
    Predicted.Chosen chosen =
        job(own)
            .candidates(table(head + String.join("\n", sites)))
            .choose(2)
            .run()
            .chosen()
            .orElseThrow();
    assertThat(chosen.sites())
        .map(Station::name)
        .containsExactlyInAnyOrderElementsOf(pairs.firstEntry().getValue());
    assertThat(chosen.uraMetres()).isCloseTo(pairs.firstKey(), within(1e-4));
    assertThat(chosen.exhaustive()).isTrue();
  }

  @Test
  void aSearchAmongManySetsSaysThatItTriedOnlySome() throws IOException {
    Files.writeString(
        file("$T/c.csv"),
        IntStream.range(0, 14)
            .mapToObj(i -> "S" + i + "," + (i * 6 - 40) + "," + (95 + i % 4 * 20) + "\n")
            .collect(Collectors.joining("", "name,lat,lon\n", "")));
    Run run = run(PREDICT + "--sv K01,K04 --candidates $T/c.csv --choose 3 --json").ok();
    JsonObject chosen = run.json().getAsJsonObject("chosen");
    assertThat(chosen.getAsJsonArray("sites")).hasSize(3);
    assertThat(chosen.get("exhaustive").getAsBoolean()).isFalse();
    assertThat(chosen.get("worstUraMetres").getAsDouble())
        .isLessThan(run.list("candidates").get(0).get("worstUraMetres").getAsDouble());
    assertThat(run(PREDICT + "--candidates $T/c.csv --choose 15").exits(2).err())
        .contains("has 14 sites");
    assertThat(run(PREDICT + "--choose 2").exits(2).err()).contains("needs --candidates");
  }

  private static InputSource table(String text) {
    return InputSource.of("table", text.getBytes(UTF_8));
  }

  private static UraPredict job(String stations) {
    return UraPredict.from(table(stations)).arc(Duration.ofHours(6)).step(Duration.ofMinutes(30));
  }
}
