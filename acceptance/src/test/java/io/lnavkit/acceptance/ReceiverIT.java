package io.lnavkit.acceptance;

import static io.lnavkit.acceptance.Run.lnavkit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GNSS-SDR acquires, tracks and decodes our bits, from file to file. */
class ReceiverIT {
  private static final String SPAN = " --start 2016-06-30T02:00:18 --duration 66s";

  /**
   * Its name for each field, and the column of ours. It reads the fit flag and AODO from the wrong
   * bits, so they are not here.
   */
  private static final String FIELDS =
      "M_0=m0 delta_n=delta_n ecc=e sqrtA=sqrt_a OMEGA_0=omega0 i_0=i0 omega=omega"
          + " OMEGAdot=omega_dot idot=idot Cuc=cuc Cus=cus Crc=crc Crs=crs Cic=cic Cis=cis af0=af0"
          + " af1=af1 af2=af2 TGD=tgd IODC=iodc IODE_SF2=iode IODE_SF3=iode SV_health=health"
          + " SV_accuracy=ura_index toe=toe toc=toc";

  private static final Map<Integer, Integer> INDICES = Map.of(5, 7, 12, 0, 20, 15, 29, 3);

  @TempDir Path directory;

  private static Run generate(int prn, String flags) {
    return lnavkit(
            "generate {} --sv G" + prn + SPAN + " --ura-index " + INDICES.get(prn) + flags,
            Places.data("rinex/v2_igs_2016.16n"))
        .ok();
  }

  private static String bits(int prn, String fault) {
    return generate(prn, " --to bits" + fault).out().replace("\n", "");
  }

  /** The ephemerides that the receiver has stored at the end, each by PRN and then by field. */
  private Map<Integer, Map<String, Double>> receive(String faultOfG05) throws IOException {
    Places.needProgram("gnss-sdr");
    Modulator.write(
        List.of(
            Modulator.Channel.gps(1, 9, 1200, 100, bits(5, faultOfG05)),
            Modulator.Channel.gps(5, 6, -2300, 350, bits(12, "")),
            Modulator.Channel.gps(4, 7, 3100, 600, bits(20, "")),
            Modulator.Channel.gps(1, 6, -700, 900, bits(29, ""))),
        62,
        directory.resolve("signal.iq"));
    Run.program(
            directory,
            "gnss-sdr --config_file {} --log_dir .",
            Path.of("src/test/resources/gnss-sdr.conf").toAbsolutePath())
        .ok();
    Map<Integer, Map<String, Double>> found = new TreeMap<>();
    for (String item :
        Files.readString(directory.resolve("gps_ephemeris.xml")).split("<item[ >]", -1)) {
      Map<String, Double> fields =
          Pattern.compile("<(\\w+)>([-+.e\\d]+)</")
              .matcher(item)
              .results()
              .collect(
                  Collectors.toMap(
                      match -> match.group(1), match -> Double.valueOf(match.group(2))));
      if (fields.containsKey("PRN")) {
        found.put(fields.get("PRN").intValue(), fields);
      }
    }
    return found;
  }

  @Test
  void itDecodesTheEphemerisAndTheUraIndex() throws IOException {
    Map<Integer, Map<String, Double>> received = receive("");
    assertThat(received).containsOnlyKeys(INDICES.keySet());
    received.forEach(
        (prn, fields) -> {
          assertThat(fields)
              .containsEntry("SV_accuracy", INDICES.get(prn).doubleValue())
              .containsEntry("WN", 1903.0 % 1024);
          List<String> lines = generate(prn, " --to csv").lines();
          List<String> columns = List.of(lines.get(0).split(",", -1));
          for (String pair : FIELDS.split(" ", -1)) {
            String[] names = pair.split("=", 2);
            String column =
                columns.stream()
                    .filter(
                        name ->
                            name.matches(
                                names[1]
                                    + (names[1].matches("to[ec]")
                                        ? "_seconds"
                                        : "(_(semicircles|seconds|metres|root|radians).*)?")))
                    .findFirst()
                    .orElseThrow();
            double sent =
                Double.parseDouble(
                        lines.get(lines.size() - 1).split(",", -1)[columns.indexOf(column)])
                    * (column.contains("semicircles") ? 3.1415926535898 : 1);
            assertThat(fields.get(names[0]))
                .as("%s of PRN %d", pair, prn)
                .isCloseTo(sent, within(Math.abs(sent) * 1e-14));
          }
        });
  }

  @Test
  void itDropsASubframeThatFailsParity() throws IOException {
    assertThat(receive(" --fault flip:bits=75,subframe=1")).containsOnlyKeys(12, 20, 29);
  }

  /**
   * This is the one check of the relative code, the meander and the time mark by another program.
   */
  @Test
  void itDecodesGlonassFromOurSymbols() throws IOException {
    Places.needProgram("gnss-sdr");
    Path source = Places.data("rinex/v400_dlr_2023.rnx.gz");
    Run sent =
        lnavkit("generate {} --sv R11 --start 2023-03-12T10:05:08 --duration 90s --to bits", source)
            .ok();
    Modulator.write(
        List.of(Modulator.Channel.glonass(700, 100, sent.out().replace("\n", ""))),
        88,
        directory.resolve("signal.iq"));
    Files.writeString(
        directory.resolve("rx.conf"),
        Files.readString(Path.of("src/test/resources/gnss-sdr.conf"))
            .replace("_1C", "_1G")
            .replace("GPS_L1", "GLONASS_L1")
            .replace("=4\n", "=1\n")
            .replace("satellite=5", "satellite=11"));
    Run.program(directory, "gnss-sdr --config_file rx.conf --log_dir .").ok();
    double[] record =
        PlainRinex.read(source, "R").stream()
            .filter(
                entry -> entry.sv().equals("R11") && entry.epoch().startsWith("2023 03 12 10 15"))
            .findAny()
            .orElseThrow()
            .numbers();
    Map<String, Double> fields =
        Pattern.compile("<(\\w+)>([-+.e\\d]+)</")
            .matcher(Files.readString(directory.resolve("glo_gnav_ephemeris.xml")))
            .results()
            .collect(
                Collectors.toMap(
                    match -> match.group(1),
                    match -> Double.valueOf(match.group(2)),
                    (first, second) -> first));
    Map.of(
            "d_Xn",
            record[3],
            "d_VXn",
            record[4],
            "d_Yn",
            record[7],
            "d_VYn",
            record[8],
            "d_Zn",
            record[11],
            "d_VZn",
            record[12],
            "d_tau_n",
            -record[0],
            "d_t_b",
            13.25 * 3600)
        .forEach(
            (name, value) ->
                assertThat(fields.get(name))
                    .as(name)
                    .isCloseTo(value, within(Math.abs(value) * 1e-11)));
  }
}
