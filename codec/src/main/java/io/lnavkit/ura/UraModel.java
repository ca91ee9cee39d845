package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;

/**
 * The equation of Kim et al. (2025): URA^2 = radial^2 + k^2 (along^2 + cross^2) + clock^2 +
 * modelling^2.
 *
 * @param weight k, the sine of the beam's half-angle or more
 */
public record UraModel(double weight) {
  /** Equation 1 of the paper, which QZSS keeps. */
  public static final UraModel GPS = new UraModel(1.0 / 4);

  /** Equation 2 of the paper, for geosynchronous orbits. */
  public static final UraModel WAD_RNSS = new UraModel(1.0 / 6);

  public UraModel {
    if (!(weight >= 0 && weight <= 1)) {
      throw new BadInputException("The weight k is " + weight + ", outside 0 to 1.");
    }
  }

  public static UraModel of(GnssSystem system) {
    return switch (system) {
      case GPS, QZSS, BEIDOU, GALILEO -> GPS;
      // Its orbits are lower, and need 0.251.
      case GLONASS -> new UraModel(0.26);
      case WAD_RNSS, NAVIC -> WAD_RNSS;
    };
  }

  /** With k the sine of the half-angle, not rounded up. */
  public static UraModel of(Beam beam) {
    return new UraModel(beam.sine());
  }

  /** The widest beam that the weight covers. */
  public Beam beam() {
    return new Beam(Math.toDegrees(StrictMath.asin(weight)));
  }

  public Ura ura(Sigmas sigmas, double modelErrorMetres) {
    double radial = sigmas.radialMetres();
    double horizontal = weight * sigmas.horizontalMetres();
    double clock = sigmas.clockMetres();
    return withModelError(
        radial * radial + horizontal * horizontal + clock * clock, modelErrorMetres);
  }

  /**
   * The largest sigma anywhere in the beam, correlations included, with the modelling error added.
   */
  public Ura ura(Covariance covariance, double modelErrorMetres) {
    double sigma = covariance.largestSigmaMetres(beam());
    return withModelError(sigma * sigma, modelErrorMetres);
  }

  private static Ura withModelError(double variance, double modelErrorMetres) {
    Sigmas.check("The modelling error", modelErrorMetres);
    return new Ura(Math.sqrt(variance + modelErrorMetres * modelErrorMetres));
  }
}
