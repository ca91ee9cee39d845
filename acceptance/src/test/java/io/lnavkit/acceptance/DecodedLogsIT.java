package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ephemerides that a receiver or an assistance service has decoded. */
class DecodedLogsIT extends Shell {
  @Test
  void theIdlePatternOfNavicIsNoEphemeris() {
    Run run = run("parse $D/rtcm/oem729_japan_2022.rtcm3 --sv I --to csv").ok();
    assertThat(run.out()).contains("I03").doesNotContain("2730.66");
    assertThat(run.err()).contains("idle pattern", "Galileo F/NAV records");
  }

  /** The orbit's size and the time of the log vouch for the fields at both ends of the block. */
  @Test
  void septentriosEphemeridesOfBeidouAreRead() {
    List<DataSet> all = dataSets("parse $D/sbf/gps_beidou_2025.sbf --to rinex");
    GpsTime logged = all.get(0).transmitted();
    assertThat(all)
        .filteredOn(dataSet -> dataSet.satellite().system() == GnssSystem.BEIDOU)
        .hasSize(20)
        .allSatisfy(
            dataSet -> {
              assertThat(Math.abs(dataSet.toe().secondsSince(logged))).isLessThan(86_400);
              assertThat(dataSet.toc()).isEqualTo(dataSet.toe());
              assertThat(Math.round(dataSet.value(Parameter.SQRT_A) / 10)).isIn(528L, 649L);
            });
  }

  /**
   * The fields after the satellite's number, each with its bytes and its step. A number is a
   * constant.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "E01; 2; iodc:2:1 deltaN:2:-43 m0:4:-31 e:4:-33 sqrtA:4:-19 omega0:4:-31 i0:4:-31"
            + " omega:4:-31 omegaDot:4:-43 idot:2:-43 cuc:2:-29 cus:2:-29 crc:2:-5 crs:2:-5"
            + " cic:2:-29 cis:2:-29 toe:2:60 af0:4:-34 af1:4:-46 af2:1:-59 sisa:1:1 toc:2:60"
            + " tgd:2:-32 0:2 0:4 0:4",
        "C20; 3; health:1:1 aodc:1:1 af2:2:-66 af1:4:-50 af0:4:-33 toc:4:8 tgd:2:1e-10 uraIndex:1:1"
            + " aode:1:1 toe:4:8 sqrtA:4:-19 e:4:-33 omega:4:-31 deltaN:2:-43 idot:2:-43 m0:4:-31"
            + " omega0:4:-31 omegaDot:4:-43 i0:4:-31 cuc:4:-31 cus:4:-31 crc:4:-6 crs:4:-6"
            + " cic:4:-31 cis:4:-31 0:4",
        "R01; 6; ft:1:1 0:1 1:1 1:1 x:4:-11 y:4:-11 z:4:-11 xDot:4:-20 yDot:4:-20 zDot:4:-20"
            + " xDotDot:1:-30 yDotDot:1:-30 zDotDot:1:-30 tb:1:900 gamma:2:-40 en:1:1"
            + " deltaTau:1:-30 tau:4:-30 0:4"
      })
  void assistanceOfTheFurtherSystemsIsRead(String satellite, int id, String fields)
      throws IOException {
    DataSet real =
        dataSets("parse $D/rinex/v400_dlr_2023.rnx.gz --to rinex4 --sv " + satellite).get(9);
    ByteBuffer frame =
        ByteBuffer.allocate(128)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(
                new byte[] {
                  (byte) 0xB5,
                  0x62,
                  0x13,
                  (byte) id,
                  0,
                  0,
                  1,
                  0,
                  (byte) real.satellite().number(),
                  0
                });
    List<Parameter> sent = new ArrayList<>();
    for (String field : fields.split(" ")) {
      String[] parts = field.split(":");
      long raw = parts.length == 2 ? Long.parseLong(parts[0]) : 0;
      if (parts.length == 3) {
        sent.add(
            Stream.of(Parameter.values())
                .filter(parameter -> parameter.key().equals(parts[0]))
                .findFirst()
                .orElseThrow());
        double step = Double.parseDouble(parts[2]);
        raw =
            Math.round(
                real.value(sent.get(sent.size() - 1)) / (step < 0 ? Math.pow(2, step) : step));
      }
      for (int i = 0; i < Integer.parseInt(parts[1]); i++) {
        frame.put((byte) (raw >> 8 * i));
      }
    }
    frame.putShort(4, (short) (frame.position() - 6));
    int sum = 0;
    int sums = 0;
    for (int i = 2; i < frame.position(); i++) {
      sum += frame.get(i);
      sums += sum;
    }
    Files.write(
        file("$T/mga.ubx"),
        Arrays.copyOf(frame.put((byte) sum).put((byte) sums).array(), frame.position()));
    DataSet read = dataSets("parse $T/mga.ubx --to rinex4 --near 2023-03-12").get(0);
    assertThat(read.toe()).isEqualTo(real.toe());
    assertThat(sent)
        .allSatisfy(
            parameter ->
                assertThat(read.value(parameter))
                    .as("%s", parameter)
                    .isCloseTo(real.value(parameter), within(0.0)));
  }
}
