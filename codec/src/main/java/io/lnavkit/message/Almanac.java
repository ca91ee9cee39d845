package io.lnavkit.message;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;

/**
 * A satellite's almanac, with its whole eccentricity and inclination and not the offsets that are
 * broadcast. Whatever the system, toa is GPS time and Omega0 refers to the start of the GPS week.
 *
 * @param health the 8-bit word of the almanac page
 * @param configuration the 4-bit term of GPS subframe 4 page 25; for GLONASS, 64 plus the frequency
 *     channel
 */
public record Almanac(
    Satellite satellite,
    GpsTime toa,
    int health,
    int configuration,
    double e,
    double iSemicircles,
    double omegaDotSemicirclesPerSecond,
    double sqrtARootMetres,
    double omega0Semicircles,
    double omegaSemicircles,
    double m0Semicircles,
    double af0Seconds,
    double af1SecondsPerSecond)
    implements SystemData {
  /**
   * Anti-spoofing on and no information, for sources that do not say (IS-GPS-200N 20.3.3.5.1.4).
   */
  public static final int DEFAULT_CONFIGURATION = 0b1000;

  /** The step of toa. */
  public static final int TOA_STEP_SECONDS = 4096;

  @Override
  public GnssSystem system() {
    return satellite.system();
  }

  /** Reads the fields that every family's almanac has under the same keys; the others are given. */
  public static Almanac of(
      Satellite satellite,
      GpsTime toa,
      int health,
      int configuration,
      double e,
      double iSemicircles,
      Subframe page) {
    return new Almanac(
        satellite,
        toa,
        health,
        configuration,
        e,
        iSemicircles,
        page.value("omegaDot"),
        page.value("sqrtA"),
        page.value("omega0"),
        page.value("omega"),
        page.value("m0"),
        page.value("af0"),
        page.value("af1"));
  }

  /** Sets those fields of a page, and toa. */
  public SubframeBuilder writeTo(SubframeBuilder page) {
    return page.value("toa", toa.secondOfWeek())
        .value("omegaDot", omegaDotSemicirclesPerSecond)
        .value("sqrtA", sqrtARootMetres)
        .value("omega0", omega0Semicircles)
        .value("omega", omegaSemicircles)
        .value("m0", m0Semicircles)
        .value("af0", af0Seconds)
        .value("af1", af1SecondsPerSecond);
  }

  /** The 6-bit health word: one bit for all navigation data, and the five signal bits. */
  public int summaryHealth() {
    return (health >> 5 == 0 ? 0 : 0x20) | (health & 0x1F);
  }

  /**
   * Of this almanac and one that came after it, the one to keep: that with the later toa. If only
   * the weeks of toa differ, the second counts, since the first was dated before the page with WNa
   * arrived.
   */
  public Almanac orNewer(Almanac next) {
    return next.toa.isBefore(toa) && next.toa.secondOfWeek() != toa.secondOfWeek() ? this : next;
  }

  /** The 8-bit word for a 6-bit one; bad navigation data becomes "all data bad". */
  public static int healthOfSummary(int summary) {
    return (summary >> 5 == 0 ? 0 : 0xE0) | (summary & 0x1F);
  }
}
