package io.lnavkit.glonass;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Ephemeris;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Fills strings 5 to 15. */
final class GlonassWriter implements PageRole {
  /** A GLONASS-M, with a tb that is odd. */
  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder string =
        Glonass.FAMILY.builder(layout).raw(Strings.NUMBER, Strings.number(layout));
    return layout.equals(Strings.SECOND)
        ? string.raw("p2", 1)
        : layout.equals(Strings.FOURTH) ? string.raw("type", 1) : string;
  }

  /** With string 5, which has the year. */
  @Override
  public List<TimedSubframe> record(DataSet dataSet) {
    GpsTime start = dataSet.firstFrame().plus(8);
    Bulletin plain = new Bulletin(GnssSystem.GLONASS, start, List.of(), OrbitClasses.DEFAULT);
    List<TimedSubframe> strings = new ArrayList<>(dataSet.subframes());
    strings.add(
        new TimedSubframe(
            dataSet.satellite(), start, page(dataSet, 1000 * start.seconds(), plain)));
    return strings.stream().map(timed -> timed.with(dataSet.signal())).toList();
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    if (item instanceof UtcOffset utc) {
      blank(Strings.FIFTH).value("tauC", utc.a0Seconds());
    } else if (item instanceof TimeOffset offset) {
      blank(Strings.FIFTH).value("tauGps", offset.a0Seconds());
    } else if (item instanceof Almanac almanac) {
      List.of(Strings.ALMANAC_1, Strings.ALMANAC_2)
          .forEach(
              layout -> write(almanac, GlonassTime.midnight(almanac.toa()), layout, blank(layout)));
    }
    return item instanceof SpecialMessage || item instanceof Ionosphere
        ? Optional.of("GLONASS sends neither a special message nor a model of the ionosphere.")
        : Optional.empty();
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    GpsTime start = Times.at(startMillis);
    int number = GlonassTime.string(start);
    int slot = Strings.slotAt(start);
    Layout layout = Strings.pageAt(start);
    SubframeBuilder string = blank(layout).startingAt(start);
    GpsTime day = bulletin.toa().plus(-GlonassTime.secondOfDay(bulletin.toa()));
    layout.find("ln").ifPresent(field -> string.raw(field, onAir.raw(Parameter.LN)));
    layout.find("slot").ifPresent(field -> string.raw(field, slot));
    int leap = leap(bulletin.leap().leapSecond(), start);
    if (number == 5) {
      bulletin
          .offsetTo(GnssSystem.GPS)
          .ifPresent(offset -> string.value("tauGps", 0 - offset.about(day).a0Seconds()));
      UtcOffset utc = bulletin.utc();
      string
          .raw("na", GlonassTime.day(day))
          .value(
              "tauC",
              0
                  - (utc.a0Seconds()
                      + utc.a1SecondsPerSecond() * (double) day.secondsSince(utc.tot())));
    } else if (layout.equals(Strings.UT1)) {
      string.raw("kp", leap & 3);
    } else if (slot <= GlonassReader.SLOTS) {
      bulletin.almanac(slot).ifPresent(almanac -> write(almanac, day, layout, string));
      bulletin
          .remark(slot, "deltaTDot")
          .ifPresent(raw -> layout.find("deltaTDot").ifPresent(field -> string.raw(field, raw)));
      if (slot == onAir.satellite().number()
          && layout.equals(Strings.ALMANAC_1)
          && bulletin.almanac(slot).isPresent()) {
        onAir.remark(HealthFlags.CN).ifPresent(cn -> string.raw("cn", cn));
      }
    }
    return string.build();
  }

  /** The step at the end of this quarter. */
  private static int leap(LeapSecond leap, GpsTime now) {
    if (leap.before() != leap.after()
        && !now.isBefore(leap.effective())
        && GlonassTime.AHEAD_OF_UTC - GlonassTime.offset(now) != leap.after()) {
      throw new BadInputException(
          "GLONASS time steps with each leap second, and lnavkit knows only the real ones. It can"
              + " announce that of "
              + leap.day()
              + ", but not send after it.");
    }
    return now.isBefore(leap.effective()) && GlonassTime.quarterEnd(now).equals(leap.day())
        ? leap.after() - leap.before()
        : 0;
  }

  private static void write(Almanac almanac, GpsTime day, Layout layout, SubframeBuilder string) {
    Ephemeris orbit = Almanacs.ephemeris(almanac);
    Node node = Node.of(orbit, day);
    if (layout.equals(Strings.ALMANAC_1)) {
      string
          .raw("cn", almanac.health() == 0 ? 1 : 0)
          .raw("type", 1)
          .value("tauA", 0 - orbit.clockSeconds(day.plus((long) node.seconds())))
          .value("lambda", node.longitude() / GlonassReader.PI)
          .value(
              "deltaI",
              node.inclination() / GlonassReader.PI - GlonassReader.INCLINATION_SEMICIRCLES)
          .value("e", node.e());
    } else {
      int channel = almanac.configuration() - GlonassReader.CHANNEL_0;
      string
          .value("omega", node.perigee() / GlonassReader.PI)
          .value("tLambda", node.seconds())
          .value("deltaT", node.period() - GlonassReader.PERIOD_SECONDS)
          .raw(
              "hn",
              (Math.abs(channel) <= GlonassReader.SLOTS
                      ? channel
                      : Glonass.usualChannel(almanac.satellite()))
                  & 31);
    }
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    return signal -> new GlonassReader(withAlmanacs);
  }

  /** An almanac is two strings, and string 5 of their frame names its day. */
  @Override
  public int joinedSeconds(Subframe page) {
    return page.id() >= 5 ? 30 : 0;
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return List.of(GnssSystem.GPS);
  }

  @Override
  public Optional<GnssSystem> alwaysOffset() {
    return Optional.of(GnssSystem.GPS);
  }

  /** RTCM gives the fields of string 5 with each ephemeris. */
  @Override
  public List<SystemData> remarked(DataSet dataSet) {
    List<SystemData> items = new ArrayList<>();
    dataSet
        .remark("tauC")
        .ifPresent(
            tauC -> {
              long day =
                  dataSet
                      .remark("na")
                      .filter(na -> na >= 1 && na <= GlonassTime.DAYS)
                      .orElse((long) GlonassTime.day(dataSet.transmitted()));
              Subframe string =
                  blank(Strings.FIFTH)
                      .raw("na", day)
                      .raw("tauC", tauC)
                      .raw("tauGps", dataSet.remark("tauGps").orElse(0L))
                      .build();
              new GlonassReader(false).read(string, dataSet.transmitted(), items::add);
            });
    return items;
  }
}
