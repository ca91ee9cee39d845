package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs as other programs pack them. */
class ArchivesIT {
  @TempDir Path directory;

  private String pack(String script) throws IOException {
    String words = lnavkit("generate {}", Places.MIXED).ok().out();
    Files.writeString(directory.resolve("a.words"), words);
    Run.program(directory, "sh -ec {}", script).ok();
    return words;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bzip2 | bzip2 -1 <a.words >packed",
        "bzip2 | (head -n 99 a.words >b; bzip2 <b; tail -n +100 a.words >b; bzip2 <b) >packed",
        "xz | xz -9 <a.words >packed",
        "xz | (head -n 99 a.words >b; xz <b; tail -n +100 a.words >b; xz <b) >packed",
        "zstd | zstd -q -19 <a.words >packed",
        "zstd | (head -n 99 a.words >b; zstd -q <b; tail -n +100 a.words >b; zstd -q <b) >packed",
        "zip | zip -q -0 p.zip a.words; mv p.zip packed",
        "zip | mkdir d __MACOSX; cp a.words d; touch __MACOSX/x; zip -qr p.zip d __MACOSX; mv p.zip"
            + " packed"
      })
  void aPackedFileReadsAsThePlainOneAndACutOrDamagedOneIsRefused(String program, String script)
      throws IOException {
    Places.needProgram(program);
    String words = pack(script);
    byte[] packed = Files.readAllBytes(directory.resolve("packed"));
    assertThat(lnavkit("generate {}", directory.resolve("packed")).ok().out()).isEqualTo(words);
    assertThat(Run.piped(packed, "generate -").ok().out()).isEqualTo(words);
    assertThat(Run.piped(Arrays.copyOf(packed, packed.length * 2 / 3), "verify -").exits(2).err())
        .doesNotContain("internal");
    packed[packed.length / 2] ^= 0x10;
    assertThat(Run.piped(packed, "verify -").exits(2).err()).doesNotContain("internal");
  }

  @Test
  void ofSeveralMembersOneMustBeNamed() throws IOException {
    Places.needProgram("zip");
    String words = pack("echo hello >readme.txt; zip -q p.zip a.words readme.txt");
    Path zip = directory.resolve("p.zip");
    assertThat(lnavkit("parse {}", zip).exits(2).err())
        .contains("a.words, readme.txt", "ARCHIVE.zip:MEMBER");
    assertThat(Run.piped(Files.readAllBytes(zip), "verify -").exits(2).err())
        .contains("a.words, readme.txt");
    assertThat(lnavkit("generate {}", zip + ":a.words").ok().out()).isEqualTo(words);
    assertThat(lnavkit("generate {}", zip + ":a.word").exits(2).err())
        .contains("Did you mean a.words?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zstd"})
  void theLimitsOfALineAndOfLayersHold(String program) throws IOException {
    Places.needProgram(program);
    pack(
        "(head -n 5 a.words; head -c 50000000 /dev/zero | tr '\\0' 7) | "
            + program
            + " -1 >long; gzip <a.words | "
            + program
            + " >twice");
    assertThat(lnavkit("verify {}", directory.resolve("long")).exits(2).err())
        .contains("which is the limit");
    assertThat(lnavkit("verify {}", directory.resolve("twice")).exits(2).err())
        .contains("Only one layer");
  }
}
