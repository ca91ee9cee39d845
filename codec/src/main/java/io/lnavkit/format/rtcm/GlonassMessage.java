package io.lnavkit.format.rtcm;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.format.io.Channels;
import io.lnavkit.format.io.Reading;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.TimeScale;
import io.netty.buffer.ByteBuf;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Message 1020, both ways. Each field has the width and the sign bit that it has on the air. */
final class GlonassMessage {
  static final int NUMBER = 1020;
  static final int BYTES = 45;

  private static final int CHANNEL_0 = 7;

  /** Each key and its width. Those that no string 1 to 4 has are written as zero. */
  private static final List<String[]> ORDER =
      Stream.of(
              ("number:12 slot:6 channel:5 cn:1 hasCn:1 p1:2 tkHour:5 tkMinute:6 tkHalf:1 health:1"
                      + " p2:1 tb:7 xDot:24 x:27 xDotDot:5 yDot:24 y:27 yDotDot:5 zDot:24 z:27"
                      + " zDotDot:5 p3:1 gamma:11 p:2 ln:1 tau:22 deltaTau:5 en:5 p4:1 ft:4 nt:11"
                      + " type:2 more:1 na:11 tauC:32 n4:5 tauGps:22 lnOfString5:1")
                  .split(" ", -1))
          .map(pair -> pair.split(":", 2))
          .toList();

  /** What the further data holds of string 5, apart from N4. */
  static final List<String> FURTHER = List.of("na", "tauC", "tauGps");

  private GlonassMessage() {}

  static void read(ByteBuf body, Reading reading) {
    Map<String, Long> values = new HashMap<>();
    int offset = 0;
    for (String[] field : ORDER) {
      values.put(field[0], BitBuffers.get(body, offset, Integer.parseInt(field[1])));
      offset += Integer.parseInt(field[1]);
    }
    ToIntFunction<String> whole = key -> requireNonNull(values.get(key)).intValue();
    Satellite satellite = Satellite.find(GnssSystem.GLONASS, whole.applyAsInt("slot")).orElse(null);
    Signal signal = Glonass.signal(1, whole.applyAsInt("channel") - CHANNEL_0);
    if (satellite == null) {
      reading.skip("unknown satellite's message");
    }
    if (satellite == null || !reading.takes(signal, "record") || !reading.wants(satellite)) {
      return;
    }
    DataSet.Builder builder =
        DataSet.builder(signal, satellite, GpsTime.of(2000, 0)).build().edit();
    values.forEach(builder::flag);
    // Some senders flag the further data, and leave it at zero.
    if (whole.applyAsInt("more") == 1
        && (whole.applyAsInt("tauC") | whole.applyAsInt("tauGps")) != 0) {
      FURTHER.forEach(key -> builder.remark(key, requireNonNull(values.get(key))));
    }
    if (whole.applyAsInt("hasCn") == 1) {
      builder.remark("cn", whole.applyAsInt("cn"));
    }
    // Satellites before GLONASS-M send no F_T, and a sender that knows no type may leave it out
    // too.
    DataSet undated =
        (whole.applyAsInt("type") == 0 && whole.applyAsInt("ft") == 0
                ? builder.raw(Parameter.F_T, 15).unknown("ft", "deltaTau", "ln")
                : builder)
            .build();
    int frame =
        3600 * whole.applyAsInt("tkHour")
            + 60 * whole.applyAsInt("tkMinute")
            + 30 * whole.applyAsInt("tkHalf");
    int day = whole.applyAsInt("nt") > 1461 ? 0 : whole.applyAsInt("nt");
    int cycle = whole.applyAsInt("n4");
    TimeScale time = SignalSpec.of(signal).time();
    Function<GpsTime, DataSet> dated =
        near -> {
          GpsTime midnight =
              day == 0
                  ? time.floor(near.plus(43_200L - frame), 86_400)
                  : Glonass.startOfDay(cycleNear(day, near), day);
          // After a leap second, the frames of that day start a second later.
          GpsTime sent = time.floor(midnight.plus(frame + 1L), 30);
          DataSet dataSet = undated.transmittedAt(sent);
          return Math.abs(dataSet.toe().secondsSince(sent)) <= 3600
              ? dataSet
              : dataSet.withoutTransmission();
        };
    if (day == 0 || cycle == 0) {
      reading.dataSets().addDaily(dated, day == 0 ? 0.5 : 730.5);
    } else {
      reading
          .dataSets()
          .addDaily(dated, 730.5, Glonass.startOfDay(cycle, day), whole.applyAsInt("more") == 1);
    }
  }

  private static int cycleNear(int day, GpsTime near) {
    return 1 + (int) Math.round(near.secondsSince(Glonass.startOfDay(1, day)) / (1461 * 86_400.0));
  }

  /**
   * The flag for further data is set only if the remarks have it. N4 is written all the same, so
   * that the year is not lost.
   */
  static void write(DataSet dataSet, ByteBuf body, Notes notes) {
    List<TimedSubframe> strings = SignalSpec.of(dataSet.signal()).pages().record(dataSet);
    Map<String, Long> values =
        new HashMap<>(
            Map.of(
                "number",
                (long) NUMBER,
                "slot",
                (long) dataSet.satellite().number(),
                "channel",
                (long) Channels.of(dataSet.satellite(), dataSet.signal(), notes) + CHANNEL_0,
                "n4",
                strings.get(4).subframe().raw("n4")));
    if (dataSet.remark("tauC").isPresent()) {
      FURTHER.forEach(key -> values.put(key, dataSet.remark(key).orElse(0L)));
      values.putAll(Map.of("more", 1L, "lnOfString5", dataSet.raw(Parameter.LN)));
    }
    dataSet.remark("cn").ifPresent(cn -> values.putAll(Map.of("cn", cn, "hasCn", 1L)));
    strings
        .subList(0, 4)
        .forEach(
            timed ->
                timed
                    .subframe()
                    .layout()
                    .body()
                    .forEach(field -> values.put(field.key(), timed.subframe().raw(field))));
    int offset = 0;
    for (String[] field : ORDER) {
      BitBuffers.set(body, offset, Integer.parseInt(field[1]), values.getOrDefault(field[0], 0L));
      offset += Integer.parseInt(field[1]);
    }
  }
}
