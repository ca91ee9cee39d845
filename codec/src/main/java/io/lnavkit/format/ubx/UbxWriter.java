package io.lnavkit.format.ubx;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.navic.Navic;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Writes RXM-SFRBX as an F9 receiver does, and NAV-TIMEGPS wherever a reader needs the week. */
final class UbxWriter extends FormatWriter {
  private static final int LARGEST_STEP_SECONDS = 1800;

  private final ByteBuffer frame = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable GpsTime last;
  private @Nullable GpsTime told;
  private boolean warned;

  UbxWriter(OutputStream out, Notes notes) {
    super(out, notes);
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Satellite satellite = timed.satellite();
    if (satellite != null && SignalList.of(timed).dating().timing() != null) {
      untimed(satellite, timed);
      return;
    }
    Integer gnssId =
        satellite == null
            ? null
            : satellite.system() == GnssSystem.BEIDOU
                ? Integer.valueOf(Ubx.BEIDOU)
                : Ubx.GNSS_IDS.get(satellite.system());
    if (satellite == null || gnssId == null || timed.subframe().family() instanceof Cnav2) {
      leaveOut(
          (satellite == null ? "unnamed" : satellite.system() + SignalList.of(timed).qualifier())
              + " subframe");
      return;
    }
    if (satellite.system() == GnssSystem.WAD_RNSS && !warned) {
      warned = true;
      notes.warning(
          "UBX has no ID for WAD-RNSS. It is written with gnssId "
              + gnssId
              + ", which only lnavkit reads.");
    }
    GpsTime start = timed.start();
    if (start != null) {
      if (last == null || Math.abs(start.secondsSince(last)) > LARGEST_STEP_SECONDS) {
        time(start);
      }
      last = start;
    }
    if (timed.subframe().family() instanceof Beidou format) {
      send(
          gnssId,
          satellite,
          Ubx.BEIDOU_SIGNAL_IDS.get(Beidou.SIGNALS.indexOf(Signals.of(timed))),
          format.toLogged(timed.subframe()));
      return;
    } else if (timed.subframe().family() instanceof Cnav band) {
      send(
          gnssId,
          satellite,
          band.equals(Cnav.L5) ? Ubx.l5(satellite.system()) : Ubx.L2C,
          band.toLogged(timed.subframe()));
      return;
    }

    int[] sent = timed.subframe().words();
    int[] logged = Lnav.FAMILY.toLogged(timed.subframe());
    for (int i = 0; i < logged.length; i++) {
      // The top bit is D29* XOR D30*, with which a word can be checked alone.
      logged[i] |= i == 0 ? 0 : (sent[i - 1] ^ (sent[i - 1] >>> 1)) << 31;
    }
    send(gnssId, satellite, 0, logged);
  }

  @Override
  public @Nullable Subframe stored(TimedSubframe timed) {
    Subframe sent = timed.subframe();
    if (timed.satellite() == null) {
      return null;
    }
    if (sent.family() instanceof Inav band) {
      return band.decodeLogged(band.toLogged(sent));
    }
    if (sent.family() instanceof Fnav pages) {
      return pages.decodeLogged(pages.toLogged(sent));
    }
    if (sent.family() instanceof Glonass format) {
      return format.decodeLogged(format.toLogged(sent));
    }
    return sent.family() instanceof Navic || sent.family() instanceof Cnav2 ? null : sent;
  }

  /** Each follows the time at which it ends, as from a receiver that logs its time every second. */
  private void untimed(Satellite satellite, TimedSubframe timed) {
    GpsTime start = timed.start();
    int seconds = timed.subframe().family().subframeSeconds();
    if (start != null && !start.plus(seconds).equals(told)) {
      time(start.plus(seconds));
      last = start;
    }
    send(Untimed.source(satellite, Signals.of(timed), notes), Untimed.words(timed));
  }

  private void time(GpsTime time) {
    told = time;
    begin(Ubx.TIMEGPS)
        .putInt(time.secondOfWeek() * 1000)
        .putInt(0)
        .putShort((short) time.week())
        .put((byte) 0)
        .put((byte) 3)
        .putInt(0);
    send();
  }

  private void send(int gnssId, Satellite satellite, int signalId, int[] words) {
    send(gnssId | satellite.number() << 8 | signalId << 16, words);
  }

  private void send(int source, int[] words) {
    // GNSS ID, SV ID, signal, frequency slot; number of words, channel, version, reserved.
    begin(Ubx.SFRBX).putInt(source).putInt(words.length | 2 << 16);
    for (int word : words) {
      frame.putInt(word);
    }
    send();
  }

  private ByteBuffer begin(int type) {
    return frame.clear().putShort((short) 0x62B5).putShort((short) type).putShort((short) 0);
  }

  private void send() {
    int length = frame.position() + 2;
    frame.putShort(4, (short) (frame.position() - Ubx.HEADER));
    frame.putShort((short) Fletcher.of(frame.array(), 0, length));
    write(frame.array(), length);
  }
}
