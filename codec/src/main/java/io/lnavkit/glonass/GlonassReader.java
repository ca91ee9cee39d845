package io.lnavkit.glonass;

import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.orbit.Ephemeris;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one satellite's strings 5 to 15 on one signal, and passes on each item when it changes. */
final class GlonassReader implements Signal.PageReader {
  /**
   * An almanac's configuration is this plus its channel, which no default of another format can be.
   */
  static final int CHANNEL_0 = 64;

  private static final GnssSystem SYSTEM = GnssSystem.GLONASS;
  static final double PI = Unit.RADIANS_PER_SEMICIRCLE;
  static final double INCLINATION_SEMICIRCLES = 63.0 / 180;
  static final int PERIOD_SECONDS = 43_200;
  static final int SLOTS = 24;

  private final Map<Object, Object> said = new HashMap<>();

  /** By slot: the day and the bits of the last almanac that was passed on. */
  private final long[][] almanacs = new long[SYSTEM.satellites() + 1][];

  private @Nullable GpsTime day;
  private GpsTime dayHeard = new GpsTime(0);
  private @Nullable Subframe even;
  private long evenStart;

  /** Of the last offset to UTC that was passed on. */
  private @Nullable GpsTime offsetDay;

  private long offset;

  private final boolean withAlmanacs;

  GlonassReader(boolean withAlmanacs) {
    this.withAlmanacs = withAlmanacs;
  }

  @Override
  public void read(Subframe string, GpsTime start, Consumer<SystemData> found) {
    int number = string.id();
    if (number == 5 && string.raw("na") >= 1 && string.raw("na") <= GlonassTime.DAYS) {
      GpsTime named = GlonassTime.startNear(string.raw("na"), start);
      day = named;
      dayHeard = start;
      long tauC = string.raw("tauC");
      // Zero is what a satellite sends that has no tau-GPS.
      if (string.value("tauGps") != 0
          && isNew(TimeOffset.class, List.of(named, string.raw("tauGps")))) {
        found.accept(
            new TimeOffset(SYSTEM, GnssSystem.GPS, start, named, -string.value("tauGps"), 0, 0));
      }
      if (!named.equals(offsetDay) || tauC != offset) {
        offsetDay = named;
        offset = tauC;
        found.accept(new UtcOffset(SYSTEM, start, named, 0 - string.value("tauC"), 0, 0));
      }
    } else if (number >= 14 && GlonassTime.frame(start) == 4) {
      long kp = number == 14 ? string.raw(Strings.UT1.field("kp")) : 0;
      int before = (int) (GlonassTime.AHEAD_OF_UTC - GlonassTime.offset(start));
      if (kp % 2 == 1 && isNew(LeapNotice.class, List.of(kp, before))) {
        found.accept(
            new LeapNotice(
                SYSTEM,
                new LeapSecond(
                    GlonassTime.quarterEnd(start), before, before + (kp == 1 ? 1 : -1))));
      }
    } else if (withAlmanacs && string.layout().equals(Strings.ALMANAC_1)) {
      even = string;
      evenStart = start.seconds();
    } else if (number > 5
        && even != null
        && day != null
        && start.seconds() == evenStart + 2
        && Math.abs(start.secondsSince(dayHeard)) < 30) {
      almanac(even, string, day, found);
    }
  }

  private boolean isNew(Object kind, Object content) {
    return !content.equals(said.put(kind, content));
  }

  /** The strings of an empty slot hold zeros or old values, and are marked as not healthy. */
  private void almanac(Subframe one, Subframe other, GpsTime named, Consumer<SystemData> found) {
    Satellite satellite = Satellite.find(SYSTEM, (int) one.raw("slot")).orElse(null);
    if (satellite == null
        || other.id() != one.id() + 1
        || (one.raw("cn") == 0 && other.value("deltaT") == 0)) {
      return;
    }
    long[] content = {
      named.seconds(),
      ((GlonassString) one).pair(0),
      ((GlonassString) one).pair(1),
      ((GlonassString) other).pair(0),
      other.raw("deltaT"),
      other.raw("deltaTDot"),
      other.raw("hn")
    };
    if (Arrays.equals(content, almanacs[satellite.number()])) {
      return;
    }
    almanacs[satellite.number()] = content;
    Ephemeris orbit =
        new Node(
                named,
                other.value("tLambda"),
                one.value("lambda") * PI,
                (one.value("deltaI") + INCLINATION_SEMICIRCLES) * PI,
                PERIOD_SECONDS + other.value("deltaT"),
                one.value("e"),
                other.value("omega") * PI)
            .elements();
    found.accept(new AlmanacRemark(satellite, "deltaTDot", other.raw("deltaTDot")));
    int channel = (int) other.raw("hn");
    found.accept(
        new Almanac(
            satellite,
            named,
            one.raw("cn") == 1 ? 0 : 1,
            CHANNEL_0 + (channel > SLOTS ? channel - 32 : channel),
            orbit.get(Parameter.E),
            orbit.get(Parameter.I0) / PI,
            orbit.get(Parameter.OMEGA_DOT) / PI,
            orbit.get(Parameter.SQRT_A),
            orbit.get(Parameter.OMEGA0) / PI,
            orbit.get(Parameter.OMEGA) / PI,
            orbit.get(Parameter.M0) / PI,
            0 - one.value("tauA"),
            0));
  }
}
