package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lnavkit.files.Input;
import io.lnavkit.network.Station;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people type them, and as casters send them. */
class SavedFilesIT extends Shell {
  private static List<Station> stations(String text) {
    try (Input input =
        Input.open("stations", new ByteArrayInputStream(text.getBytes(UTF_8)), null)) {
      return input.stations(message -> {});
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon,height\nA,37.5,127,\"1,200.5\"", "name;lat;lon;height\nA;37.5;127;1,200.5",
            "name;lat;lon;height\nA;37,5;127;1.200,5",
        "name;lat;lon;height\nA;37,5;127;1 200,5 m", "name,lat,lon,height\nA,37.5,127,1200.5 m",
            "name,lat,lon,height\nA,37.5,127,1200.5m",
        "name,lat,lon,height\n,deg,deg,m\nA,37.5,127,1200.5",
            "name,lat,lon,height\n-,[\u00B0N],[\u00B0E],(m)\nA,37.5,127,1200.5",
            "name,lat,lon,height\nunit,degrees,degrees,metres\nA,37.5,127,1200.5"
      })
  void aHeightMayHaveThousandsAndAUnit(String text) {
    assertThat(stations(text)).isEqualTo(stations("name,lat,lon,height\nA,37.5,127,1200.5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",deg,deg,ft|'ft'",
        "A,37.5,127,100 ft|100 ft",
        "A,37.5,127,1,200.5|quotation marks"
      })
  void anotherUnitIsRefusedByName(String row, String cause) {
    assertThatThrownBy(() -> stations("name,lat,lon,height\n" + row + "\nB,37.5,127,1"))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"7,0", "100,0", "100,3", "4096,0", "4096,3000"})
  void rtcmInHttpChunksLosesNoMessage(int size, int lost) throws IOException {
    byte[] plain =
        run("generate $E/gps-constellation.json --duration 9h --each-record --to rtcm")
            .ok()
            .bytes();
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    sent.write(
        "HTTP/1.1 200 OK\r\nNtrip-Version: Ntrip/2.0\r\nTransfer-Encoding: chunked\r\n\r\n"
            .getBytes(UTF_8));
    int header = sent.size();
    for (int at = 0; at < plain.length; at += size) {
      int length = Math.min(size, plain.length - at);
      sent.write((Integer.toHexString(length) + "\r\n").getBytes(UTF_8));
      sent.write(plain, at, length);
      sent.write("\r\n".getBytes(UTF_8));
    }
    // A capture may start inside a chunk.
    int from = lost == 0 ? 0 : header + Integer.toHexString(size).length() + 2 + lost;
    String parse = "parse - --to csv --near 2025-08-21";
    Run chunked = Run.piped(Arrays.copyOfRange(sent.toByteArray(), from, sent.size()), parse).ok();
    assertThat(chunked.lines())
        .hasSizeGreaterThan(100)
        .isEqualTo(Run.piped(Arrays.copyOfRange(plain, lost, plain.length), parse).lines());
    assertThat(chunked.err()).doesNotContain("warning");
  }
}
