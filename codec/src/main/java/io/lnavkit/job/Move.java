package io.lnavkit.job;

import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Almanacs;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Moves records by whole days, so that each satellite is at the same place over the Earth at the
 * same time of day.
 */
final class Move {
  private static final int DAY = 86_400;

  private final GpsTime origin;
  private final long seconds;

  /** The day that holds the most toes, or the first such day, becomes the date. */
  Move(List<DataSet> records, LocalDate date, Notes notes) {
    LocalDate busiest =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    record -> record.toe().date().toLocalDate(),
                    TreeMap::new,
                    Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    origin = GpsTime.of(busiest.atTime(12, 0));
    seconds = DAY * ChronoUnit.DAYS.between(busiest, date);
    notes.note("The records of " + busiest + " are moved to " + date + ".");
  }

  Schedule.Span span(Schedule.Span span) {
    return new Schedule.Span(span.from().plus(seconds), span.until().plus(seconds));
  }

  /**
   * The node is given at the start of the week, so it turns with the Earth when the day of the week
   * changes.
   */
  private static double turnRadians(OrbitFrame frame, GpsTime from, GpsTime to) {
    return frame.earthAngle(to) - frame.earthAngle(from);
  }

  DataSet dataSet(DataSet record) {
    SignalSpec signal = SignalSpec.of(record.signal());
    // A system that follows UTC moves by whole days of that.
    long shift =
        seconds
            + signal.time().offsetSeconds(record.toe())
            - signal.time().offsetSeconds(record.toe().plus(seconds));
    GpsTime toe = record.toe().plus(shift);
    DataSet.Builder builder = record.transmittedAt(record.transmitted().plus(shift)).edit();
    record.predicted().ifPresent(top -> builder.predicted(top.plus(shift)));
    if (record.field(Parameter.OMEGA0).isPresent()) {
      builder.siValue(
          Parameter.OMEGA0,
          record.siValue(Parameter.OMEGA0)
              + turnRadians(signal.orbit().frame(), record.toe(), toe));
    }
    DataSet moved =
        builder.epoch(Parameter.TOE, toe).epoch(Parameter.TOC, record.toc().plus(shift)).build();
    return record.isTransmissionKnown() ? moved : moved.withoutTransmission();
  }

  /** The leap second is left out, so that the one of the new date is sent. */
  List<SystemData> systemData(List<SystemData> items) {
    List<SystemData> moved = new ArrayList<>();
    for (SystemData item : items) {
      if (item instanceof Almanac almanac) {
        moved.add(almanac(almanac, seconds));
      } else if (item instanceof Ionosphere model) {
        moved.add(
            new Ionosphere(
                model.system(),
                model.regional(),
                model.transmitted().plus(seconds),
                model.alpha(),
                model.beta(),
                model.family()));
      } else if (item instanceof NeQuick model) {
        moved.add(model.at(model.transmitted().plus(seconds)));
      } else if (item instanceof UtcOffset utc) {
        moved.add(
            new UtcOffset(
                utc.system(),
                utc.transmitted().plus(seconds),
                utc.tot().plus(seconds),
                utc.a0Seconds(),
                utc.a1SecondsPerSecond(),
                utc.a2SecondsPerSecondSquared(),
                utc.family()));
      } else if (item instanceof TimeOffset offset) {
        moved.add(
            new TimeOffset(
                offset.system(),
                offset.other(),
                offset.transmitted().plus(seconds),
                offset.tot().plus(seconds),
                offset.a0Seconds(),
                offset.a1SecondsPerSecond(),
                offset.a2SecondsPerSecondSquared()));
      } else if (!(item instanceof LeapNotice)) {
        moved.add(item);
      }
    }
    return moved;
  }

  /**
   * An almanac from a file of its own moves if, in some era, it is nearer to the records than to
   * the new date.
   */
  Almanac ifOld(Almanac almanac) {
    GpsTime toa = almanac.toa();
    GpsTime old = GpsTime.of(origin.nearestWeek(toa.week() % 1024, 10), toa.secondOfWeek());
    return Math.abs(old.secondsSince(origin)) < Math.abs(toa.secondsSince(origin.plus(seconds)))
        ? almanac(almanac, old.secondsSince(toa) + seconds)
        : almanac;
  }

  private static Almanac almanac(Almanac old, long shift) {
    SignalSpec signal = SignalList.of(old.system());
    GpsTime toa = old.toa().plus(shift);
    double node =
        Math.IEEEremainder(
            old.omega0Semicircles()
                + turnRadians(OrbitFrame.GPS, old.toa(), toa) / Unit.RADIANS_PER_SEMICIRCLE,
            2);
    return Almanacs.carry(
        new Almanac(
            old.satellite(),
            toa,
            old.health(),
            old.configuration(),
            old.e(),
            old.iSemicircles(),
            old.omegaDotSemicirclesPerSecond(),
            old.sqrtARootMetres(),
            node,
            old.omegaSemicircles(),
            old.m0Semicircles(),
            old.af0Seconds(),
            old.af1SecondsPerSecond()),
        signal.time().floor(toa, signal.repertoire().toaStepSeconds()));
  }
}
