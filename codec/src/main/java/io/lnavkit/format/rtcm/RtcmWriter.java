package io.lnavkit.format.rtcm;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.bits.Crc24q;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Writes a message for each data set. That of GLONASS also holds the time offsets of string 5. */
final class RtcmWriter extends FormatWriter {
  private static final int MOST_HELD = 64;

  /** The first ephemerides of GLONASS come before its offsets, and wait for them. */
  private final List<DataSet> held = new ArrayList<>();

  private final NavigableMap<GpsTime, UtcOffset> toUtc = new TreeMap<>();
  private final NavigableMap<GpsTime, TimeOffset> toGps = new TreeMap<>();

  RtcmWriter(OutputStream out, Notes notes) {
    super(out, notes);
  }

  @Override
  public void dataSet(DataSet dataSet) {
    held.add(dataSet);
    if (!toUtc.isEmpty()
        || held.size() > MOST_HELD
        || held.get(0).satellite().system() != GnssSystem.GLONASS) {
      idle();
    }
  }

  @Override
  public void systemData(SystemData item) {
    if (item instanceof TimeOffset offset
        && item.system() == GnssSystem.GLONASS
        && offset.other() == GnssSystem.GPS) {
      toGps.put(offset.transmitted(), offset);
    } else if (item instanceof UtcOffset offset && item.system() == GnssSystem.GLONASS) {
      toUtc.put(offset.transmitted(), offset);
      idle();
    }
  }

  @Override
  protected void idle() {
    held.forEach(this::message);
    held.clear();
  }

  @Override
  protected void finish() {
    if (toUtc.isEmpty() && !toGps.isEmpty()) {
      notes.warning("Message 1020 has tau-GPS only together with tau-c, so it is left out.");
    }
  }

  private void message(DataSet dataSet) {
    GnssSystem system = dataSet.satellite().system();
    if (system == GnssSystem.GLONASS) {
      send(GlonassMessage.BYTES, body -> GlonassMessage.write(withOffsets(dataSet), body, notes));
      return;
    }
    SignalSpec signal = SignalSpec.of(dataSet.signal());
    for (EphemerisMessage message : EphemerisMessage.ALL) {
      if (message.holds(signal)) {
        send(message.bytes(), body -> message.write(dataSet, body));
        return;
      }
    }
    leaveOut(system + signal.qualifier() + " data set");
  }

  private DataSet withOffsets(DataSet dataSet) {
    if (toUtc.isEmpty() || dataSet.remark("tauC").isPresent()) {
      return dataSet;
    }
    GpsTime fifth = dataSet.firstFrame().plus(8);
    UtcOffset utc = at(toUtc, fifth);
    // A bulletin rounds its time down to that of an almanac, whose day becomes N^A.
    Bulletin bulletin =
        new Bulletin(
            GnssSystem.GLONASS,
            utc.tot().plus(Almanac.TOA_STEP_SECONDS),
            toGps.isEmpty() ? List.of(utc) : List.of(utc, at(toGps, fifth)),
            OrbitClasses.DEFAULT);
    try {
      Subframe string = dataSet.signal().page(dataSet.satellite(), fifth, bulletin);
      DataSet.Builder builder = dataSet.edit();
      GlonassMessage.FURTHER.forEach(key -> builder.remark(key, string.raw(key)));
      return string.value("tauC") == 0 && string.value("tauGps") == 0 ? dataSet : builder.build();
    } catch (BadInputException e) {
      notes.warning("The time offsets of GLONASS are left out. " + e.getMessage());
      return dataSet;
    }
  }

  private static <T> T at(NavigableMap<GpsTime, T> items, GpsTime time) {
    return requireNonNullElse(items.floorEntry(time), items.firstEntry()).getValue();
  }

  private void send(int length, Consumer<ByteBuf> content) {
    byte[] bytes = new byte[Rtcm.HEADER + length + Rtcm.CRC_BYTES];
    ByteBuf frame = Unpooled.wrappedBuffer(bytes).setMedium(0, 0xD30000 | length);
    content.accept(frame.slice(Rtcm.HEADER, length));
    frame.setMedium(
        bytes.length - Rtcm.CRC_BYTES, Crc24q.of(bytes, 0, bytes.length - Rtcm.CRC_BYTES));
    write(bytes, bytes.length);
  }
}
