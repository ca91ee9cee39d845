package io.lnavkit.message.spi;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.OrbitClasses;

/**
 * The orbit that an almanac's eccentricity and inclination are offsets from, in LNAV and in CNAV
 * (IS-GPS-200N Table 30-V; IS-QZSS-PNT-005 Table 4.3.2-16).
 */
public record ReferenceOrbit(double e, double iSemicircles) {
  /** Returns the one that a system uses for this satellite. */
  public static ReferenceOrbit of(GnssSystem system, Satellite satellite, OrbitClasses classes) {
    if (system == GnssSystem.GPS) {
      return new ReferenceOrbit(0, 0.3);
    }
    return classes.geostationary().contains(satellite)
        ? new ReferenceOrbit(0, 0)
        : new ReferenceOrbit(0.06, 0.25);
  }
}
