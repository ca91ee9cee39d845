package io.lnavkit.galileo;

import static io.lnavkit.message.spi.Fields.angle;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.spi.Fields.Item;
import java.util.List;
import java.util.Optional;

/**
 * Between an {@link Almanac} and its fields (5.1.10). Both messages send three at a time, under
 * keys with the numbers 1 to 3.
 */
final class AlmanacFields {
  static final int TOA_STEP_SECONDS = 600;
  static final Item IODA = unsigned("ioda", "IODa", 4);
  static final Item WNA = unsigned("wna", "WNa", 2);
  static final Item TOA = unsigned("toa", "toa", 10).seconds(TOA_STEP_SECONDS).valid(0, 604_200);
  static final Item OMEGA0 = angle("omega0", "Omega0", 16);

  /** The fields before the health, which each message has its own of. */
  static final List<Item> ORBIT =
      List.of(
          unsigned("svid", "SVID", 6),
          signed("deltaSqrtA", "Delta-sqrtA", 13).step(-9, Unit.ROOT_METRES),
          unsigned("e", "e", 11).step(-16, Unit.NONE),
          angle("omega", "omega", 16),
          signed("deltaI", "Delta-i", 11).step(-14, Unit.SEMICIRCLES),
          OMEGA0,
          signed("omegaDot", "Omega-dot", 11).step(-33, Unit.SEMICIRCLES_PER_SECOND),
          angle("m0", "M0", 16),
          signed("af0", "af0", 16).step(-19, Unit.SECONDS),
          signed("af1", "af1", 13).step(-38, Unit.SECONDS_PER_SECOND));

  /** What an almanac is sent as a difference from. */
  private static final double SQRT_A = Math.sqrt(29_600_000);

  private static final double INCLINATION_SEMICIRCLES = 56.0 / 180;

  private AlmanacFields() {}

  static String key(String item, int place) {
    return "sv" + place + Character.toUpperCase(item.charAt(0)) + item.substring(1);
  }

  /** Returns these fields as those of the almanac in a place. */
  static Item[] in(int place, List<Item> items) {
    return items.stream()
        .map(
            item ->
                new Item(
                    key(item.key(), place),
                    item.name() + " of " + place,
                    item.width(),
                    item.signed(),
                    item.scale()))
        .toArray(Item[]::new);
  }

  /** Sets the issue of the almanacs with this toa, and the toa itself if the layout has it. */
  static void writeEpoch(GpsTime time, Layout layout, SubframeBuilder page) {
    GpsTime toa = time.floor(TOA_STEP_SECONDS);
    // A day is a multiple of 16 steps, and the next day's batch needs another IODa.
    page.raw("ioda", (toa.seconds() / TOA_STEP_SECONDS + toa.seconds() / 86_400) % 16);
    if (layout.find("toa").isPresent()) {
      page.raw("wna", toa.week() % (1 << WNA.width())).value("toa", toa.secondOfWeek());
    }
  }

  /** Sets what a page holds of the almanac in a place, with this health. */
  static void write(Almanac almanac, long health, int place, Layout layout, SubframeBuilder page) {
    double[] values = {
      almanac.satellite().number(),
      almanac.sqrtARootMetres() - SQRT_A,
      almanac.e(),
      almanac.omegaSemicircles(),
      almanac.iSemicircles() - INCLINATION_SEMICIRCLES,
      almanac.omega0Semicircles(),
      almanac.omegaDotSemicirclesPerSecond(),
      almanac.m0Semicircles(),
      almanac.af0Seconds(),
      almanac.af1SecondsPerSecond()
    };
    for (int i = 0; i < values.length; i++) {
      String key = key(ORBIT.get(i).key(), place);
      if (layout.find(key).isPresent()) {
        page.value(key, values[i]);
      }
    }
    layout.find(key("hs", place)).ifPresent(field -> page.raw(field, health));
  }

  /**
   * Returns the almanac of these values, in the order of {@link #ORBIT}, unless its place is empty.
   *
   * @param health the status of E5b and of E1-B, two bits each
   * @param timed the page that holds its toa
   */
  static Optional<Almanac> read(double[] values, int health, Subframe timed, GpsTime start) {
    return Satellite.find(GnssSystem.GALILEO, (int) values[0])
        .filter(any -> timed.value("toa") < GpsTime.SECONDS_PER_WEEK)
        .map(
            satellite ->
                new Almanac(
                    satellite,
                    GpsTime.of(
                        start.nearestWeek(timed.raw("wna"), WNA.width()),
                        (long) timed.value("toa")),
                    Almanac.healthOfSummary(health << 2),
                    Almanac.DEFAULT_CONFIGURATION,
                    values[2],
                    values[4] + INCLINATION_SEMICIRCLES,
                    values[6],
                    values[1] + SQRT_A,
                    values[5],
                    values[3],
                    values[7],
                    values[8],
                    values[9]));
  }
}
