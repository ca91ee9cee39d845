package io.lnavkit.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.broadcast.Era;
import io.lnavkit.finding.Code;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.orbit.Ephemeris;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Ephemerides and pages that a receiver logs decoded, built here at the byte offsets of the makers'
 * manuals.
 */
class DecodedLogTest {
  private static final DataSet G05 = Made.dataSet(Made.G05);

  private static ByteBuffer little(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] ubx(int group, int id, ByteBuffer payload) {
    ByteBuffer frame =
        little(payload.capacity() + 8)
            .putShort((short) 0x62B5)
            .put((byte) group)
            .put((byte) id)
            .putShort((short) payload.capacity())
            .put(payload.array());
    int a = 0;
    int b = 0;
    for (int i = 2; i < frame.position(); i++) {
      a += frame.get(i);
      b += a;
    }
    return frame.put((byte) a).put((byte) b).array();
  }

  /** Each item is a parameter, its offset, and its size in bytes. */
  private static byte[] mga(int id, DataSet dataSet) {
    ByteBuffer body = little(68).put(0, (byte) 1).put(2, (byte) dataSet.satellite().number());
    for (String item :
        "FIT_FLAG 4 1,URA_INDEX 5 1,HEALTH 6 1,TGD 7 1,IODC 8 2,TOC 10 2,AF2 13 1,AF1 14 2,AF0 16 4,CRS 20 2,DELTA_N 22 2,M0 24 4,CUC 28 2,CUS 30 2,E 32 4,SQRT_A 36 4,TOE 40 2,CIC 42 2,OMEGA0 44 4,CIS 48 2,CRC 50 2,I0 52 4,OMEGA 56 4,OMEGA_DOT 60 4,IDOT 64 2"
            .split(",")) {
      String[] cells = item.split(" ");
      body.put(
          Integer.parseInt(cells[1]),
          little(8).putLong(dataSet.raw(Parameter.valueOf(cells[0]))).array(),
          0,
          Integer.parseInt(cells[2]));
    }
    return ubx(0x13, id, body);
  }

  private static byte[] words(int group, DataSet dataSet) {
    int[][] logged =
        dataSet.subframes().stream()
            .map(timed -> Lnav.FAMILY.toLogged(timed.subframe()))
            .toArray(int[][]::new);
    ByteBuffer body = little(104).putInt(dataSet.satellite().prn()).putInt(logged[0][1] >> 6);
    Stream.of(logged)
        .forEach(
            subframe -> Arrays.stream(subframe, 2, 10).forEach(word -> body.putInt(word >> 6)));
    return ubx(group, 0x31, body);
  }

  private static byte[] ascii(String name, String fields) {
    String text = name + "A,COM1,0,55.5,SATTIME,2380,360030.000,02000000,58ba,15761;" + fields;
    int crc = 0;
    for (int bit = 0; bit < 8 * text.length(); bit++) {
      crc = crc >>> 1 ^ (((crc ^ text.charAt(bit / 8) >> bit % 8) & 1) == 0 ? 0 : 0xEDB88320);
    }
    return ("#" + text + "*" + HexFormat.of().toHexDigits(crc) + "\r\n").getBytes(UTF_8);
  }

  private static String hex(TimedSubframe timed) {
    return Arrays.stream(Lnav.FAMILY.toLogged(timed.subframe()))
        .mapToObj(word -> HexFormat.of().toHexDigits(word >> 6).substring(2))
        .collect(Collectors.joining());
  }

  private static String si(DataSet dataSet, String names) {
    return Stream.of(names.split(" "))
        .map(name -> "" + dataSet.siValue(Parameter.valueOf(name)))
        .collect(Collectors.joining(","));
  }

  private static byte[] decodedAscii(String name, DataSet dataSet, String ending) {
    return ascii(
        name,
        dataSet.satellite().prn()
            + ",360000.0,"
            + si(dataSet, "HEALTH IODE IODE")
            + ",2380,2380,"
            + si(dataSet, "TOE")
            + ","
            + Math.pow(dataSet.value(Parameter.SQRT_A), 2)
            + ","
            + si(
                dataSet,
                "DELTA_N M0 E OMEGA CUC CUS CRC CRS CIC CIS I0 IDOT OMEGA0 OMEGA_DOT IODC TOC TGD"
                    + " AF0 AF1 AF2")
            + ",TRUE,1.4e-4,"
            + Math.pow(dataSet.uraIndex().nominalMetres().orElseThrow(), 2)
            + ending);
  }

  static Stream<Arguments> ephemerides() {
    DataSet j02 = Made.dataSet(Made.J02);
    String raw = G05.subframes().stream().map(DecodedLogTest::hex).collect(Collectors.joining(","));
    return Stream.of(
        arguments(words(0x0B, G05), G05),
        arguments(words(0x02, j02), j02),
        arguments(mga(0, G05), G05),
        arguments(mga(5, j02), j02),
        arguments(ascii("RAWEPHEM", "5,2380,367200," + raw), G05),
        arguments(
            join(
                G05.subframes().stream()
                    .map(timed -> ascii("RAWGPSSUBFRAME", "9,5,1," + hex(timed) + ",9"))
                    .toArray(byte[][]::new)),
            G05),
        arguments(
            join(
                j02.subframes().stream()
                    .map(timed -> ascii("QZSSRAWSUBFRAME", "194,1," + hex(timed) + ",9"))
                    .toArray(byte[][]::new)),
            j02),
        arguments(decodedAscii("GPSEPHEM", G05, ""), G05),
        arguments(decodedAscii("QZSSEPHEMERIS", j02, ",0,0,0,0"), j02));
  }

  private static List<DataSet> dataSets(byte[] log, Recorder notes) {
    try (Input input = Made.input(log)) {
      return Contents.of(
              input,
              new ReadOptions(Era.near(Made.START.date().toLocalDate()), notes),
              OrbitClasses.DEFAULT)
          .dataSets();
    }
  }

  @ParameterizedTest
  @MethodSource("ephemerides")
  void givesTheDataSetThatWasSent(byte[] log, DataSet sent) {
    assertThat(dataSets(log, new Recorder())).singleElement().matches(sent::hasSameParameters);
  }

  @Test
  void anEphemerisWithoutAWeekTakesItFromTheLogOrSaysThatItGuessed() {
    Recorder notes = new Recorder();
    byte[] time =
        ubx(
            0x13,
            0x40,
            little(24).put(0, (byte) 0x11).putShort(6, (short) 2300).putInt(8, 360_000));
    assertThat(dataSets(join(mga(0, G05), time), notes).get(0).toe().week()).isEqualTo(2300);
    assertThat(notes.warnings).isEmpty();
    dataSets(mga(0, G05), notes);
    assertThat(notes.warnings).singleElement().asString().contains("no week");
  }

  @Test
  void mgaGivesAlmanacIonosphereAndUtc() {
    Recorder found =
        Made.read(
            join(
                ubx(
                    0x13,
                    0,
                    little(36)
                        .put(0, (byte) 2)
                        .put(2, (byte) 7)
                        .putShort(4, (short) 1024)
                        .put(6, (byte) (2380 % 256))
                        .put(7, (byte) 100)
                        .putShort(8, (short) -512)
                        .putInt(12, 5153 << 11)
                        .putInt(24, -1 << 22)),
                ubx(0x13, 0, little(16).put(0, (byte) 6).put(4, (byte) -2).put(11, (byte) 3)),
                ubx(
                    0x13,
                    0,
                    little(20)
                        .put(0, (byte) 5)
                        .putInt(4, -3)
                        .put(12, (byte) 18)
                        .put(13, (byte) 99)
                        .put(14, (byte) (2380 % 256))
                        .put(15, (byte) 137)
                        .put(16, (byte) 7)
                        .put(17, (byte) 18))));
    assertThat(found.items(Almanac.class))
        .singleElement()
        .extracting(
            Almanac::satellite,
            Almanac::toa,
            Almanac::e,
            Almanac::iSemicircles,
            Almanac::sqrtARootMetres,
            Almanac::m0Semicircles)
        .containsExactly(
            Satellite.parse("G07"),
            GpsTime.of(2380, 409_600),
            0x1p-11,
            0.3 - 0x1p-10,
            5153.0,
            -0.5);
    assertThat(found.items(Ionosphere.class))
        .singleElement()
        .extracting(model -> model.alpha().get(0), model -> model.beta().get(3))
        .containsExactly(-0x1p-29, 196_608.0);
    assertThat(found.items(UtcOffset.class))
        .singleElement()
        .extracting(UtcOffset::tot, UtcOffset::a0Seconds)
        .containsExactly(GpsTime.of(2380, 405_504), -3 * 0x1p-30);
    assertThat(found.items(LeapNotice.class))
        .singleElement()
        .extracting(notice -> notice.leapSecond().week())
        .isEqualTo(1929);
  }

  @Test
  void everyProtocolOnOnePortIsReadAndWhatIsSkippedIsNamed() {
    Recorder notes = new Recorder();
    List<TimedSubframe> g05 = Made.broadcast(30, Made.G05);
    byte[] log =
        join(
            Made.write(Format.RTCM, Made.broadcast(30, Made.J07)),
            "$GPGGA,1,2*00\r\n".getBytes(UTF_8),
            Made.write(Format.UBX, g05),
            Made.write(Format.RTCM, g05),
            Made.write(Format.SBF, Made.broadcast(48, Made.I02)),
            ascii("BESTPOS", "1"),
            ubx(0x0A, 0x04, little(4)),
            decodedAscii("QZSSEPHEMERIS", Made.dataSet(Made.J02), ",0"));
    assertThat(dataSets(log, notes))
        .extracting(dataSet -> dataSet.satellite().toString())
        .containsExactly("J07", "G05", "I02", "J02");
    assertThat(Made.read(log).findings).isEmpty();
    assertThat(String.join(" ", notes.notes)).contains("1 line of text", "BESTPOSA", "0A-04");
  }

  @Test
  void damageToAnAsciiLogCostsItsLineAlone() {
    byte[] good = decodedAscii("GPSEPHEM", G05, "");
    byte[] bad = good.clone();
    bad[90] ^= 1;
    Recorder found =
        Made.read(join(bad, ascii("GPSEPHEM", "5,1,2"), good, Arrays.copyOf(good, 80)));
    assertThat(found.dataSets).hasSize(1);
    assertThat(found.codes())
        .containsExactly(Code.RECORD_DAMAGED, Code.CONTAINER_DAMAGED, Code.CONTAINER_DAMAGED);
  }

  /** A message 1019 with this toe and this week. */
  private static byte[] rtcm(int number, GpsTime toe, int week) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink writer = Format.RTCM.writer(out, new Recorder());
    writer.dataSet(
        Ephemeris.of(G05)
            .at(toe)
            .writeTo(
                DataSet.builder(
                    Lnav.GPS,
                    new Satellite(GnssSystem.GPS, number),
                    GpsTime.of(week, toe.secondOfWeek())))
            .build());
    writer.end();
    return out.toByteArray();
  }

  @Test
  void rtcmMayGiveTheWeekOfToeOrOfTransmissionInAnyOrder() {
    GpsTime sunday = GpsTime.of(2381, 0);
    byte[] ofTransmission = rtcm(1, sunday, 2380);
    for (byte[] other :
        List.of(
            rtcm(2, sunday, 2381),
            rtcm(2, sunday.plus(-7200), 2380),
            rtcm(2, sunday.plus(7200), 2381))) {
      for (byte[] log : List.of(join(ofTransmission, other), join(other, ofTransmission))) {
        Recorder found =
            Made.read(log, options -> options.withEra(Era.near(LocalDate.of(2024, 1, 1))));
        assertThat(found.dataSets)
            .hasSize(2)
            .allMatch(
                dataSet ->
                    Math.abs(dataSet.toe().secondsSince(sunday)) <= 7200
                        && !dataSet.isTransmissionKnown());
        assertThat(found.warnings).isEmpty();
      }
    }
    assertThat(
            Made.read(
                    ofTransmission, options -> options.withEra(Era.near(LocalDate.of(2025, 8, 23))))
                .dataSets
                .get(0)
                .toe())
        .isEqualTo(sunday);
    assertThat(
            Made.read(
                    ofTransmission, options -> options.withEra(Era.near(LocalDate.of(2024, 1, 1))))
                .warnings)
        .singleElement()
        .asString()
        .contains("week of transmission");
  }
}
