package io.lnavkit.broadcast.send;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One satellite's subframes on one signal, from the data sets that a schedule has on air. */
public final class Transmitter {
  private final Satellite satellite;
  private final Schedule schedule;
  private final Function<SignalSpec, Bulletins> pages;
  private final Notes notes;
  private final SignalSpec signal;
  private final int step;

  /** When the next subframe starts, in milliseconds. */
  private long next;

  // The record on air, and what is sent for it.
  private @Nullable DataSet record;
  private @Nullable DataSet sent;
  private @Nullable Bulletins bulletins;

  /** The satellite must have a data set in the schedule. */
  public Transmitter(
      Satellite satellite,
      Schedule schedule,
      GpsTime from,
      Function<SignalSpec, Bulletins> pages,
      Notes notes) {
    this.satellite = satellite;
    this.schedule = schedule;
    this.pages = pages;
    this.notes = notes;
    signal = SignalSpec.of(schedule.dataSets(satellite).get(0).signal());
    step = signal.family().subframeMillis();
    next = signal.frames().nextSlot(1000 * from.seconds());
  }

  /** Lets them all send until this time, in the order of time and then of the list. */
  public static void run(List<Transmitter> transmitters, GpsTime until, Sink sink) {
    long end = 1000 * until.seconds();
    long now = transmitters.stream().mapToLong(transmitter -> transmitter.next).min().orElse(end);
    while (now < end) {
      long soonest = end;
      for (Transmitter transmitter : transmitters) {
        if (transmitter.next == now) {
          transmitter.send(sink);
        }
        soonest = Math.min(soonest, transmitter.next);
      }
      now = soonest;
    }
  }

  private void send(Sink sink) {
    long millis = next;
    // A leap second moves the grid of a system that follows UTC.
    next = signal.frames().nextSlot(millis + step);
    GpsTime start = Times.at(millis);
    DataSet onAir = schedule.onAir(satellite, start).orElse(null);
    if (onAir == null) {
      return;
    }
    if (sent == null || !onAir.equals(record)) {
      record = onAir;
      sent = asBroadcast(onAir);
    }

    Subframe subframe =
        signal.frames().partAt(millis) >= 0
            ? signal
                .pages()
                .filled(part(sent, start, Math.floorMod(millis, 1000)), () -> bulletin(start))
            : signal.pages().page(sent, millis, bulletin(start));
    sink.subframe(Signals.on(onAir.signal(), Times.timed(satellite, millis, subframe)));
  }

  private Subframe part(DataSet dataSet, GpsTime start, int millisecond) {
    Subframe part =
        signal
            .control()
            .aged(dataSet.subframeAt(start, millisecond), start.secondsSince(dataSet.firstFrame()));
    return signal
        .control()
        .inTurn(
            part,
            dataSet,
            start,
            () -> schedule.onAir(satellite, start.plus(-signal.family().frameSeconds())));
  }

  private Bulletin bulletin(GpsTime time) {
    bulletins = bulletins == null ? pages.apply(signal) : bulletins;
    return bulletins.at(time);
  }

  private DataSet asBroadcast(DataSet given) {
    DataSet legal = signal.control().asBroadcast(given);
    for (Parameter parameter : legal.equals(given) ? new Parameter[0] : Parameter.values()) {
      Field field = given.field(parameter).orElse(null);
      if (field != null && legal.raw(parameter) != given.raw(parameter)) {
        notes.note(
            satellite.system()
                + " never sends "
                + given.raw(parameter)
                + " as "
                + field.name()
                + ", so "
                + legal.raw(parameter)
                + " is sent for the records that have it. --each-record keeps their values.");
      }
    }
    return legal;
  }
}
