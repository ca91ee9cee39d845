package io.lnavkit.beidou;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.HealthBits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The health pages of one log, from whichever sender. The latest decides (5.2.4.17), also for the
 * almanacs that came before it.
 */
final class AlmanacHealth {
  static final String KEY = "hea";

  /** Table 5-16. The other bits are reserved. */
  static final HealthBits CODE =
      new HealthBits(
          new HealthBits.Bit(0x080, "B1I"),
          new HealthBits.Bit(0x040, "B2I"),
          new HealthBits.Bit(0x020, "B3I"),
          new HealthBits.Bit(0x100, "the clock is not usable", BeidouSignal.BANDS),
          new HealthBits.Bit(0x002, "the message is not valid", BeidouSignal.BANDS));

  private static final long OF_B1I = CODE.maskOf("B1I");

  /** The word of a satellite that has failed or is shut off. */
  static final int ABSENT = 0x1FF;

  /** B1I is weak, and the message not valid. */
  private static final int UNHEALTHY = 0x082;

  /** By the number of a satellite: its word, if a page has named it. */
  private final @Nullable Long[] words = new Long[GnssSystem.BEIDOU.satellites() + 1];

  private final Map<Satellite, Almanac> latest = new HashMap<>();

  /** An {@link Almanac} has the health of B1I. */
  static boolean isHealthy(long word) {
    return (word & OF_B1I) == 0;
  }

  /**
   * Returns the word to send: the one that was heard, unless the almanac has come to say otherwise.
   */
  static long wordOf(int number, Bulletin bulletin) {
    Optional<Almanac> almanac = bulletin.almanac(number);
    boolean healthy = almanac.filter(own -> own.health() == 0).isPresent();
    return bulletin
        .remark(number, KEY)
        .filter(word -> isHealthy(word) == healthy)
        .orElse(healthy ? 0L : almanac.isPresent() ? UNHEALTHY : ABSENT);
  }

  boolean vouchesFor(Satellite satellite) {
    return isHealthy(wordOr(satellite, ABSENT));
  }

  private long wordOr(Satellite satellite, long unnamed) {
    Long word = words[satellite.number()];
    return word == null ? unnamed : word;
  }

  void word(Satellite satellite, long word, Consumer<SystemData> found) {
    Long before = words[satellite.number()];
    words[satellite.number()] = word;
    if (before == null || before != word) {
      found.accept(new AlmanacRemark(satellite, KEY, word));
      Almanac almanac = latest.get(satellite);
      if (almanac != null && isHealthy(word) != (almanac.health() == 0)) {
        almanac(almanac, found);
      }
    }
  }

  /** Passes an almanac on with its health. It counts as healthy until a page names it. */
  void almanac(Almanac orbit, Consumer<SystemData> found) {
    Almanac almanac =
        AlmanacCodec.changed(
            orbit, orbit.toa(), isHealthy(wordOr(orbit.satellite(), 0)) ? 0 : 1, 0);
    latest.merge(almanac.satellite(), almanac, Almanac::orNewer);
    found.accept(almanac);
  }
}
