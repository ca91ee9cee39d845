package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.lnavkit.galileo.Inav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.TimedSubframe;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bundles of several systems, the accuracy of each, and the way back from a simulation. */
class TestBenchIT extends Shell {
  private static final String ALL = "$E/every-system.json";
  private static final String NEAR = " --near 2025-08-21";

  private Map<String, Integer> indices(String line) {
    return dataSets(line).stream()
        .collect(
            Collectors.toMap(
                set -> set.satellite().toString(),
                set -> set.accuracy().indices().get(0),
                (first, last) -> last));
  }

  @Test
  void theExampleHasEverySystemAndRunsAsItIs() {
    assertThat(run("generate " + ALL).ok().err()).doesNotContain("warning");
    run("generate " + ALL + " | verify - --strict --against " + ALL).ok();
    assertThat(dataSets("generate " + ALL).stream().map(set -> set.satellite().system()))
        .contains(GnssSystem.values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bits", "bin", "memh"})
  void eachStreamOfABundleIsTheSignalThatItsRowNames(String format) throws IOException {
    run("vectors write "
            + ALL
            + " $T/bench --family all --signal L2C,L5,E1-B,E5b,B1I,B3I,L1OF,L2OF --duration 3m --to"
            + " "
            + format)
        .ok();
    run("vectors check $T/bench").ok();
    List<String> rows = Files.readAllLines(file("$T/bench/index.csv"));
    assertThat(rows).startsWith("file,sv,signal,first_time,symbols_per_second,symbols");
    assertThat(rows)
        .map(row -> row.split("[.,]")[0])
        .contains(
            "G05",
            "G05-L2C",
            "G05-L5",
            "E11",
            "E11-E5b",
            "C03",
            "C08-B3I",
            "R10",
            "R10-L2OF",
            "I03",
            "K01");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      List<TimedSubframe> read =
          collected("parse $T/bench/" + cells[0] + " --to words --sv " + cells[1] + NEAR)
              .subframes();
      assertThat(read).as(row).allMatch(timed -> timed.subframe().isIntact());
      assertThat(cells[3]).as(row).startsWith(read.get(0).start().toString());
      assertThat(Long.parseLong(cells[5]) * 1000 / Long.parseLong(cells[4]))
          .as(row)
          .isEqualTo((long) read.size() * read.get(0).subframe().family().subframeMillis());
      if (format.equals("bin")) {
        assertThat(Files.size(file("$T/bench/" + cells[0])))
            .isEqualTo((Long.parseLong(cells[5]) + 7) / 8);
      }
    }
  }

  @Test
  void aBundleIsMadeFromRecordsAndFromALog() {
    run("vectors write $D/rinex/v400_dlr_2023.rnx.gz $T/day --sv G05,E11,R10 --start"
            + " 2023-03-12T10:00:00 --duration 3m --fault flip:bits=75,sv=G")
        .ok();
    run("verify $T/day/E11.bits --sv E11 --against $T/day/ephemeris.rnx").ok();
    run("verify $T/day/G05.bits --sv G05 --near 2023-03-12").exits(1);
    run("verify $T/day/clean.words --strict").ok();
    run("vectors write $D/ubx/f9p_japan_2023.ubx $T/log --family galileo --duration 1m").ok();
    assertThat(file("$T/log"))
        .isDirectoryContaining("glob:**/E??.bits")
        .isDirectoryNotContaining("glob:**/G??.bits");
  }

  @Test
  void eachSystemGetsItsOwnIndex() {
    // 3.1 m lies under 3.4 m (URA 1), 3.12 m (SISA 107) and 4 m (F_T 3).
    assertThat(indices("generate " + ALL))
        .containsEntry("G05", 1)
        .containsEntry("E11", 107)
        .containsEntry("R10", 3);
    assertThat(indices("generate " + ALL + " --ura-index G=2,E=110,C=4,C03=6"))
        .contains(
            entry("G05", 2), entry("E11", 110), entry("C08", 4), entry("C03", 6), entry("J02", 1));
    assertThat(indices("generate " + ALL + " | generate - --ura-metres 5 --ura-index J=7"))
        .contains(entry("G05", 3), entry("E11", 119), entry("R10", 4), entry("J02", 7));
    assertThat(indices("generate " + ALL + " | generate - --ura-index E=50"))
        .contains(entry("G05", 1), entry("E11", 50));
    assertThat(indices("generate " + ALL + " --event at=+1m,sv=E+G05,uraMetres=5"))
        .contains(entry("G05", 3), entry("E11", 119), entry("J02", 1));
    assertThat(run("generate " + ALL + " --sv G --ura-index E=107").err())
        .contains("no effect on [Galileo]");
    assertThat(run("generate " + ALL + " --ura-metres 7").err()).contains("No SISA covers 7 m");
    run("generate " + ALL + " --ura-index 2 --ura-metres 3").exits(2);
  }

  @Test
  void satellitesAreLeftOutAndFamiliesGoByTheirSystem() {
    assertThat(indices("generate " + ALL + " --except G05,C"))
        .containsOnlyKeys("J02", "K01", "I03", "E11", "R10");
    assertThat(indices("generate " + ALL + " | parse - --to words --sv C --except C03"))
        .containsOnlyKeys("C08");
    assertThat(indices("generate " + ALL + " --family gps,galileo")).containsOnlyKeys("G05", "E11");
    assertThat(indices("generate " + ALL + " --to ubx | parse - --to words --except G05"))
        .containsOnlyKeys("J02", "K01");
    run("generate " + ALL + " --fault flip:bits=75,sv=G | verify - --except G05").ok();
    run("generate " + ALL + " --sv G05 --except G").exits(2);
  }

  @ParameterizedTest
  @CsvSource({
    "G05,lnav,L1",
    "G05,cnav,L5",
    "I03,navic,L5",
    "C03,beidou,B1I",
    "E11,inav,E5b",
    "R10,glonass,L1OF"
  })
  void whatADesignSentIsCheckedThroughIcarusVerilog(String sv, String family, String band)
      throws IOException {
    Places.needProgram("iverilog");
    run("generate "
            + ALL
            + " --duration 2m -o $T/in.memh --sv "
            + sv
            + " --family "
            + family
            + " --signal "
            + band)
        .ok();
    Files.writeString(
        file("$T/bench.v"),
        """
        module bench;
          reg [29:0] rom [0:4095], sent [0:4095];
          integer i, b;
          initial begin
            $readmemh("in.memh", rom);
            for (i = 0; i < 4096; i = i + 1) for (b = 29; b >= 0; b = b - 1) sent[i] = {sent[i][28:0], rom[i][b]};
            $writememh("good.hex", sent);
            for (i = 42; i < 49; i = i + 1) sent[i] = sent[i] ^ 30'h3C5F0;
            $writememh("bad.hex", sent);
          end
        endmodule
        """);
    Run.program(directory, "iverilog -o bench bench.v").ok();
    Run.program(directory, "vvp -n bench").ok();
    String own = " --sv " + sv + NEAR;
    run("verify $T/good.hex --strict --against " + ALL + own).ok();
    run("diff $T/in.memh $T/good.hex" + own).ok();
    run("diff $T/in.memh $T/bad.hex" + own).exits(1);
    assertThat(run("verify $T/bad.hex" + own).exits(1).out()).contains(" 1 damaged");
  }

  @Test
  void ourOwnMemhGivesBackEverySubframe() {
    String line = "generate " + ALL + " --family all --duration 2m --fault flip:bits=40,at=+36s";
    assertThat(run(line + " --to memh | generate -").ok().lines()).isEqualTo(run(line).lines());
  }

  @Test
  void aWordThatADumpLacksCostsOneSubframe() throws IOException {
    List<String> words =
        new ArrayList<>(
            run("generate " + ALL + " --sv G05 --duration 1m --to memh").lines().stream()
                .filter(line -> !line.startsWith("//"))
                .toList());
    words.remove(34);
    Files.write(file("$T/dump.hex"), words);
    assertThat(run("verify $T/dump.hex --sv G05" + NEAR).exits(1).out())
        .contains("10 subframes, 1 damaged");
  }

  @Test
  void twoHeadersShareAProgram() throws IOException {
    Places.needProgram("cc");
    run("generate " + ALL + " --sv G05 --duration 30s --c-prefix g05 -o $T/g.h").ok();
    run("generate " + ALL + " --sv E11 --duration 30s | parse - --c-prefix e11 -o $T/e.h").ok();
    Files.writeString(
        file("$T/main.c"),
        """
        #include "g.h"
        #include "e.h"
        static int bits(const lnavkit_subframe *s) { return s->word_count * s->word_bits; }
        int main(void) { return G05_SUBFRAME_COUNT != 5 || E11_SUBFRAME_COUNT != 15 || bits(g05_subframes) != 300 || bits(e11_subframes) != 500; }
        """);
    Run.program(directory, "cc -std=c99 -Wall -Werror -pedantic -o main main.c").ok();
    Run.program(directory, "{}", file("$T/main")).ok();
    run("generate " + ALL + " --to c --c-prefix a;b").exits(2);
  }

  @Test
  void aRealAndroidLogGivesTheGlonassRecordsThatItsAlmanacsConfirm() {
    String log = "$D/android/gnsslogger_2017.txt --family glonass";
    assertThat(run("verify " + log + " --strict").ok().out()).contains("1782 subframes, 0 damaged");
    assertThat(dataSets("parse " + log + " --to rinex"))
        .hasSizeGreaterThan(5)
        .allMatch(set -> set.toe().date().getYear() == 2017);
  }

  /** The bytes are packed here from the words, as Android's documentation lays them out. */
  @ParameterizedTest
  @CsvSource({
    "G05,cnav,L2C,258",
    "G05,cnav,L5,259",
    "C08,beidou,B1I,1281",
    "C03,beidou,B1I,1282",
    "E11,inav,E1-B,1537"
  })
  void theOtherSignalsOfAnAndroidLogAreRead(String sv, String family, String band, int type)
      throws IOException {
    String line =
        "generate "
            + ALL
            + " --duration 1m --sv "
            + sv
            + " --family "
            + family
            + " --signal "
            + band;
    List<String> log = new ArrayList<>();
    for (TimedSubframe timed : collected(line).subframes()) {
      int[] words = type == 1537 ? Inav.E1B.toLogged(timed.subframe()) : timed.subframe().words();
      String bits =
          IntStream.of(words)
              .mapToObj(
                  word ->
                      Long.toBinaryString(1L << 32 | Integer.toUnsignedLong(word))
                          .substring(type < 300 ? 3 : 1))
              .collect(Collectors.joining());
      String packed =
          (type == 1537 ? bits.substring(0, 114) + bits.substring(128, 242) : bits) + "0000";
      log.add(
          "Nav,"
              + Integer.parseInt(sv.substring(1))
              + ","
              + type
              + ",1,-1,1,"
              + IntStream.range(0, packed.length() / 8)
                  .mapToObj(
                      i -> "" + (byte) Integer.parseInt(packed.substring(8 * i, 8 * i + 8), 2))
                  .collect(Collectors.joining(",")));
    }
    Files.write(file("$T/phone.txt"), log);
    assertThat(run("parse $T/phone.txt --to words --family " + family + NEAR).ok().lines())
        .isEqualTo(run(line).lines());
  }

  /** Its inclination is zero to within a step, where the rate of the node can take any value. */
  @ParameterizedTest
  @ValueSource(strings = {"12:00:00", "22:00:00", "23:58:00"})
  void aGeoOfBeidouOnTheEquatorHasAnAlmanac(String time) {
    assertThat(
            run("generate $E/every-system.json --sv C03 --move-to 2025-08-23 --duration 1m --start"
                    + " 2025-08-23T"
                    + time)
                .ok()
                .err())
        .doesNotContain("has no almanac");
  }

  /** Both bands carry the same message, so its words cannot tell which it came on. */
  @ParameterizedTest
  @CsvSource({"R10, L2OF, 30", "C08, B3I, 10"})
  void aDumpOfASecondBandIsComparedAsTheWarningSays(String sv, String band, int subframes)
      throws IOException {
    run("generate " + ALL + " --sv " + sv + " --signal " + band + " --duration 1m -o $T/sent.memh")
        .ok();
    List<String> words =
        run("generate $T/sent.memh --to memh").ok().lines().stream()
            .filter(line -> !line.startsWith("//"))
            .toList();
    Files.write(file("$T/dump.hex"), words);
    Files.write(file("$T/bare.hex"), words);
    assertThat(run("diff $T/sent.memh $T/dump.hex --sv " + sv + NEAR).exits(1).err())
        .contains("A is read as " + band, "does not tell its band", "grep -v '^//'");
    assertThat(run("diff $T/bare.hex $T/dump.hex --sv " + sv + NEAR).ok().out())
        .contains(subframes + " subframes compared, 0 different");
  }
}
