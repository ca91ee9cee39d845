package io.lnavkit.protection;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.orbit.Vector;

/**
 * A satellite as the user sees it: a row of the geometry matrix, and the variances of its range.
 *
 * @param row minus the unit vector to the satellite, as east, north and up
 */
record Sight(GnssSystem system, Vector row, double integrityVariance, double accuracyVariance) {

  /** Adds the troposphere, and the multipath and noise of an airborne L1/L5 user. */
  static Sight of(GnssSystem system, Vector row, double uraMetres, double ureMetres) {
    double sine = -row.z();
    double degrees = Math.toDegrees(Math.asin(Math.min(1, sine)));
    double troposphere = 0.12 * 1.001;
    double multipath = 0.13 + 0.53 * Math.exp(-degrees / 10);
    double noise = 0.15 + 0.43 * Math.exp(-degrees / 6.9);
    double local =
        troposphere * troposphere / (0.002001 + sine * sine)
            + 6.6995 * (multipath * multipath + noise * noise);
    return new Sight(system, row, uraMetres * uraMetres + local, ureMetres * ureMetres + local);
  }
}
