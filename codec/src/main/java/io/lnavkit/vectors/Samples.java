package io.lnavkit.vectors;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.broadcast.Broadcast;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayList;
import java.util.List;

/** Made-up satellites with realistic values, from which the cases are built. */
final class Samples {
  /** The start of a GPS page cycle and of a frame of every family. */
  static final GpsTime START = GpsTime.of(2380, 360_000);

  private Samples() {}

  /** An inclined satellite, or a geostationary one where the system has any. */
  static Satellite satellite(GnssSystem system, boolean geostationary) {
    return new Satellite(
        system,
        switch (system) {
          case GPS -> 5;
          case QZSS -> geostationary ? 7 : 2;
          case WAD_RNSS -> geostationary ? 1 : 4;
          case NAVIC -> geostationary ? 3 : 2;
          case BEIDOU -> geostationary ? 3 : 8;
          case GALILEO -> 11;
          case GLONASS -> 10;
        });
  }

  static Ephemeris orbit(Satellite satellite, GpsTime toe) {
    GnssSystem system = satellite.system();
    boolean geostationary = system != GnssSystem.GPS && satellite.equals(satellite(system, true));
    Ephemeris orbit =
        Ephemeris.geosynchronous(
                toe,
                2.234,
                geostationary ? 0.0013 : 0.7505,
                geostationary ? 0.00021 : 0.0748,
                -1.5612,
                0.8123)
            .with(Parameter.DELTA_N, geostationary ? 0 : 2.61e-9)
            .with(Parameter.OMEGA_DOT, geostationary ? 1.13e-9 : -2.87e-9)
            .with(Parameter.IDOT, geostationary ? 0 : -4.3e-10)
            .with(Parameter.CUC, -3.71e-6)
            .with(Parameter.CUS, 8.43e-6)
            .with(Parameter.CRC, 217.3)
            .with(Parameter.CRS, -71.6)
            .with(Parameter.CIC, 1.3e-7)
            .with(Parameter.CIS, -5.8e-8)
            .with(Parameter.AF0, -2.1734e-4)
            .with(Parameter.AF1, 3.18e-12)
            .with(Parameter.AF2, -2.8e-17);
    if (system == GnssSystem.GPS) {
      return orbit
          .with(Parameter.SQRT_A, 5153.6547)
          .with(Parameter.E, 0.01237)
          .with(Parameter.I0, 0.9641)
          .with(Parameter.OMEGA_DOT, -8.02e-9);
    }
    // NavIC's GEO satellites send a delta-n that LNAV could not hold.
    return system == GnssSystem.NAVIC && geostationary
        ? orbit.with(Parameter.DELTA_N, 1.9e-8).with(Parameter.I0, 0.053)
        : orbit;
  }

  /** A data set with its own toe and time of transmission. */
  static DataSet dataSet(Satellite satellite, GpsTime sent, GpsTime toe, int iodc) {
    return orbit(satellite, START)
        .at(toe)
        .with(Parameter.AF0, -2.1734e-4)
        .with(Parameter.AF1, 3.18e-12)
        .with(Parameter.I0, orbit(satellite, START).get(Parameter.I0))
        .writeTo(DataSet.builder(Signals.of(satellite.system()), satellite, sent))
        .raw(Parameter.IODC, iodc(satellite.system(), iodc))
        .raw(Parameter.IODE, iodc & 0xFF)
        .raw(Parameter.TGD, -23)
        .uraIndex(new UraIndex(1))
        .build();
  }

  /**
   * The IODC with the top bits that the system has: none for NavIC, and for QZSS those of its fit
   * of two hours.
   */
  static int iodc(GnssSystem system, int wanted) {
    return system == GnssSystem.NAVIC
        ? wanted & 0xFF
        : system == GnssSystem.QZSS ? wanted | 0x300 : wanted;
  }

  /** The data set that goes on air at {@link #START}. */
  static DataSet dataSet(GnssSystem system, boolean geostationary) {
    return dataSet(satellite(system, geostationary), START, START.plus(3600), 0x25A);
  }

  static List<SystemData> pages(GnssSystem system) {
    return List.of(
        new Ionosphere(
            system,
            false,
            START,
            List.of(1.9e-8, 1.5e-8, -1.2e-7, -6e-8),
            List.of(116_736.0, 16_384.0, -196_608.0, -65_536.0)),
        new Ionosphere(
            system,
            true,
            START,
            List.of(2.6e-8, -2.2e-8, -3.6e-7, 7.5e-6),
            List.of(120_832.0, -65_536.0, 983_040.0, -8_388_608.0)),
        new UtcOffset(system, START, GpsTime.of(2380, 589_824), -2.79e-9, 5.3e-15, 0),
        new SpecialMessage(system, "TEST: 12.5\u00B0 N \"OK\""));
  }

  /** What the data sets' satellite sends from the first of them on. */
  static List<TimedSubframe> broadcast(int seconds, List<SystemData> pages, DataSet... dataSets) {
    List<TimedSubframe> sent = new ArrayList<>();
    Notes strict =
        message -> {
          if (!message.matches(".*(has no almanac|does not send|sends neither).*")) {
            throw new IllegalStateException(message);
          }
        };
    GpsTime from = dataSets[0].transmitted();
    new Broadcast(Schedule.of(List.of(dataSets), strict), pages, OrbitClasses.DEFAULT, strict)
        .send(
            List.of(dataSets[0].satellite()),
            new Schedule.Span(from, from.plus(seconds)),
            new Sink() {
              @Override
              public void subframe(TimedSubframe subframe) {
                sent.add(subframe);
              }
            });
    return sent;
  }

  /** So many frames of the system's inclined satellite. */
  static List<TimedSubframe> frames(Group group, int count) {
    return broadcast(
        count * group.family.frameSeconds(), pages(group.system), dataSet(group.system, false));
  }

  /** Returns the subframes without their times. */
  static List<Subframe> parts(List<TimedSubframe> stream) {
    return stream.stream().map(TimedSubframe::subframe).toList();
  }

  static List<Subframe> parts(DataSet dataSet) {
    return parts(dataSet.subframes());
  }

  /**
   * Returns all the subframes that a receiver needs for the data set. Of D2, some wait for the page
   * between them too.
   */
  static List<TimedSubframe> record(DataSet dataSet) {
    return dataSet.signal().family().equals(Beidou.D2)
        ? broadcast(30, List.of(), dataSet).stream()
            .filter(timed -> timed.subframe().id() == 1)
            .toList()
        : SignalSpec.of(dataSet.signal()).pages().record(dataSet).stream()
            .map(timed -> timed.with(withGgto(timed.subframe())))
            .toList();
  }

  /**
   * Returns the satellite that a subframe names as its sender, or else one of the system that sends
   * its family.
   */
  static Satellite sender(GnssSystem system, Subframe subframe) {
    return subframe
        .layout()
        .find("prn")
        // The low six bits of a whole PRN are the satellite's number.
        .flatMap(prn -> Satellite.find(system, (int) subframe.raw(prn) % 64))
        .orElse(satellite(system, subframe.family().equals(Beidou.D2)));
  }

  /** Returns the subframe with another value in one field. */
  static TimedSubframe set(TimedSubframe timed, String key, long raw) {
    return timed.with(timed.subframe().edit().raw(key, raw).build());
  }

  /** Page 4 of F/NAV has all ones for no offset to GPS time, and a decoder may refuse that t0G. */
  static Subframe withGgto(Subframe page) {
    return page.layout().find("t0g").isPresent() ? page.edit().raw("t0g", 96).build() : page;
  }
}
