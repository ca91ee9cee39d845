package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.vectors.Case;
import io.lnavkit.vectors.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written for firmware and hardware, read by a C compiler and a Verilog simulator. */
class SourceFormatsIT {
  /** IS-GPS-200N Table 20-XIV, with D29* and D30* above the 24 data bits. */
  private static final String PARITY =
      """
      static int passes(uint32_t word, uint32_t previous) {
        static const char *rows[6] = {
          "a 1 2 3 5 6 10 11 12 13 14 17 18 20 23", "b 2 3 4 6 7 11 12 13 14 15 18 19 21 24",
          "a 1 3 4 5 7 8 12 13 14 15 16 19 20 22", "b 2 4 5 6 8 9 13 14 15 16 17 20 21 23",
          "b 1 3 5 6 7 9 10 14 15 16 17 18 21 22 24", "a 3 5 6 8 9 10 11 13 15 19 22 23 24"};
        uint32_t data = (word >> 6) ^ (previous & 1 ? 0xFFFFFF : 0);
        for (int i = 0; i < 6; i++) {
          uint32_t sum = rows[i][0] == 'a' ? previous >> 1 : previous;
          for (char *at = (char *) rows[i] + 1; *at;) sum ^= data >> (24 - strtol(at, &at, 10));
          if ((sum ^ (word >> (5 - i))) & 1) return 0;
        }
        return 1;
      }
      static int intact(const uint32_t *words) {
        for (int i = 0; i < 10; i++) if (!passes(words[i], i ? words[i - 1] : 0)) return 0;
        return 1;
      }
      """;

  @TempDir Path directory;

  private String compileAndRun(String header, String main) throws IOException {
    Places.needProgram("gcc");
    Files.writeString(
        directory.resolve("test.c"),
        "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include \""
            + header
            + "\"\n"
            + PARITY
            + main);
    Run.program(directory, "gcc -std=c99 -pedantic -Wall -Wextra -Werror test.c -o test").ok();
    return Run.program(directory, "./test").ok().out();
  }

  @Test
  void theHeaderHoldsWordsThatPassParityAndTheFieldsThatAreInThem() throws IOException {
    lnavkit(
            "generate {} --ura-index 9 --duration 1m --fault flip:bits=200,sv=J02,at=+6s -o {}",
            Places.MIXED,
            directory.resolve("sent.h"))
        .ok();
    assertThat(
            compileAndRun(
                "sent.h",
                """
                int main(void) {
                  int good = 0, bad = 0, navic = 0, indices = 0;
                  for (int i = 0; i < LNAVKIT_SUBFRAME_COUNT; i++) {
                    const lnavkit_subframe *s = &lnavkit_subframes[i];
                    if (s->word_count == 20) { navic++; continue; }
                    if (intact(s->words) != s->intact) return 1;
                    if (s->intact) good++; else bad++;
                    for (int f = 0; f < s->field_count; f++)
                      if (!strcmp(s->fields[f].key, "uraIndex"))
                        indices += s->fields[f].raw == 9 && s->fields[f].value == 9 && (s->words[2] >> 14 & 15) == 9;
                  }
                  printf("%d %d %d %d", good, bad, navic, indices);
                  return 0;
                }
                """))
        .isEqualTo("29 1 5 5");
  }

  @Test
  void theFlatSuiteHasEveryCaseAndItsParityCasesHoldInC() throws IOException {
    lnavkit("vectors write {}", directory).ok();
    List<Case> cases = Suite.builtIn();
    long checks = cases.stream().filter(each -> each.operation().equals("parity-check")).count();
    long encodes =
        cases.stream()
            .filter(
                each ->
                    each.operation().equals("encode")
                        && each.result().equals("valid")
                        && List.of("gps", "qzss", "wad-rnss").contains(each.system()))
            .count();
    assertThat(
            compileAndRun(
                "suite.h",
                """
                static double item(const lnavkit_item *items, const char *key) {
                  while (strcmp(items->key, key)) items++;
                  return items->number;
                }
                int main(void) {
                  int checks = 0, encodes = 0;
                  for (int i = 0; i < LNAVKIT_CASE_COUNT; i++) {
                    const lnavkit_case *c = &lnavkit_cases[i];
                    int valid = !strcmp(c->result, "valid");
                    if (!strcmp(c->operation, "parity-check"))
                      checks += passes(item(c->input, "word"), item(c->input, "previous")) == valid;
                    int lnav = !strcmp(c->system, "gps") || !strcmp(c->system, "qzss") || !strcmp(c->system, "wad-rnss");
                    if (!strcmp(c->operation, "encode") && valid && lnav) encodes += intact(c->words);
                  }
                  printf("%d %d %d", LNAVKIT_CASE_COUNT, checks, encodes);
                  return 0;
                }
                """))
        .isEqualTo(cases.size() + " " + checks + " " + encodes);
    assertThat(Math.min(checks, encodes)).isGreaterThan(100);
    assertThat(Files.readAllLines(directory.resolve("suite.csv")))
        .hasSize(cases.size() + 1)
        .allMatch(line -> line.split(",", -1).length == 9)
        .contains(
            "ura/gps/index/0/above-lower-bound,gps,ura-index,valid,UraBound,metres=0.001,index=0,,");
  }

  @Test
  void verilogReadsTheWordsFromTheMemoryFile() throws IOException {
    Places.needProgram("iverilog");
    String command = "generate {} --sv G05 --duration 30s";
    lnavkit(command + " -o {}", Places.MIXED, directory.resolve("sent.memh")).ok();
    Files.writeString(
        directory.resolve("test.v"),
        """
        module test; reg [29:0] rom [0:49]; integer i;
          initial begin $readmemh("sent.memh", rom); for (i = 0; i < 50; i = i + 1) $write("%b", rom[i]); end
        endmodule
        """);
    Run.program(directory, "iverilog test.v -o test").ok();
    assertThat(Run.program(directory, "vvp test").ok().out())
        .isEqualTo(lnavkit(command + " --to bits", Places.MIXED).out().replace("\n", ""));
  }
}
