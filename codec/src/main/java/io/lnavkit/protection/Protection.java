package io.lnavkit.protection;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.orbit.Site;
import io.lnavkit.orbit.Vector;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Computes fault-free and baseline ARAIM protection levels for an airborne user of two frequencies.
 * Each constellation has a clock of its own. Immutable; each {@code with} method returns a copy.
 *
 * <p>It is an analysis tool, and not certified for flight.
 */
public final class Protection {
  /**
   * A mask of 5 degrees, a URE of 2/3 of the URA, a bias of 0.75 m, and fault priors of 1e-5 for a
   * satellite and 0 for a constellation.
   *
   * @deprecated With several constellations, a prior of 0 makes the ARAIM levels too small, which
   *     is the unsafe side. Use {@link #of}, or the job {@code UraProtect}.
   */
  @Deprecated(since = "1.1.0")
  public static final Protection DEFAULT = of(List.of());

  private static final double HORIZONTAL_FACTOR = 6.0;
  private static final double VERTICAL_FACTOR = 5.33;

  private final double mask;
  private final double ureRatio;
  private final double bias;
  private final double satellitePrior;
  private final double constellationPrior;

  private Protection(
      double mask, double ureRatio, double bias, double satellitePrior, double constellationPrior) {
    this.mask = checked("The mask", mask, 89);
    this.ureRatio = checked("The ratio of URE to URA", ureRatio, 1);
    this.bias = checked("The bias", bias, 1000);
    this.satellitePrior = checked("The prior of a satellite fault", satellitePrior, 0.01);
    this.constellationPrior =
        checked("The prior of a constellation fault", constellationPrior, 0.01);
  }

  /**
   * Returns the defaults of {@code lnavkit ura protect} for these satellites: a mask of 5 degrees,
   * a URE of 2/3 of the URA, a bias of 0.75 m, and fault priors of 1e-5 for a satellite and 1e-4
   * for a constellation. A lone constellation cannot check itself, and gets a prior of 0.
   */
  public static Protection of(Collection<Ranging> satellites) {
    long systems =
        satellites.stream().map(ranging -> ranging.satellite().system()).distinct().count();
    return new Protection(5, 2.0 / 3, 0.75, 1e-5, systems > 1 ? 1e-4 : 0);
  }

  private static double checked(String what, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw new BadInputException(
          what
              + " is "
              + Decimals.significant(value, 6)
              + ", outside 0 to "
              + Decimals.significant(most, 6)
              + ".");
    }
    return value;
  }

  /** The elevation below which a satellite is not used. */
  public Protection withMask(double degrees) {
    return new Protection(degrees, ureRatio, bias, satellitePrior, constellationPrior);
  }

  /** The error that is to be expected, as a part of the URA. */
  public Protection withUreRatio(double ratio) {
    return new Protection(mask, ratio, bias, satellitePrior, constellationPrior);
  }

  /** The largest bias of a range that is not at fault. */
  public Protection withBias(double metres) {
    return new Protection(mask, ureRatio, metres, satellitePrior, constellationPrior);
  }

  /** The chance that one satellite is at fault. */
  public Protection withSatellitePrior(double chance) {
    return new Protection(mask, ureRatio, bias, chance, constellationPrior);
  }

  /**
   * The chance that one whole constellation is at fault. A lone constellation cannot check itself,
   * and needs 0.
   */
  public Protection withConstellationPrior(double chance) {
    return new Protection(mask, ureRatio, bias, satellitePrior, chance);
  }

  /** The levels of a user who may range on these satellites, as far as they are above the mask. */
  public Levels levels(Site user, Collection<Ranging> satellites) {
    Vector place = user.position();
    Vector up = user.up();
    Vector east = new Vector(0, 1, 0).turn(Math.toRadians(user.longitudeDegrees()));
    Vector north = up.cross(east);
    double least = Math.sin(Math.toRadians(mask));
    List<Sight> sights = new ArrayList<>();
    for (Ranging ranging : satellites) {
      Vector row = place.minus(ranging.position()).unit();
      if (-row.dot(up) >= least) {
        sights.add(
            Sight.of(
                ranging.satellite().system(),
                new Vector(row.dot(east), row.dot(north), row.dot(up)),
                ranging.uraMetres(),
                ureRatio * ranging.uraMetres()));
      }
    }
    return levels(sights);
  }

  Levels levels(List<Sight> sights) {
    Solution all = Solution.without(new BitSet(), sights).orElse(null);
    if (all == null) {
      long needed = 3 + Math.max(1, sights.stream().map(Sight::system).distinct().count());
      return new Levels(
          sights.size(),
          null,
          0,
          null,
          sights.size() < needed
              ? "too few satellites: " + sights.size() + " in view and " + needed + " needed"
              : "the satellites lie on one cone or plane and give no position");
    }
    Araim araim =
        new Araim(sights, all, new FaultModes(sights, satellitePrior, constellationPrior), bias);
    Araim.Result result = araim.result().orElse(null);
    return new Levels(
        sights.size(),
        new Levels.Bounds(
            HORIZONTAL_FACTOR * all.majorSigma(), VERTICAL_FACTOR * all.sigma(Solution.UP)),
        all.accuracy(Solution.UP),
        result,
        result == null ? araim.cause() : "");
  }

  /** The settings, in words. */
  @Override
  public String toString() {
    return "mask "
        + Decimals.significant(mask, 6)
        + " degrees, URE "
        + Decimals.significant(ureRatio, 3)
        + " of the URA, bias "
        + Decimals.significant(bias, 6)
        + " m, Psat "
        + Decimals.significant(satellitePrior, 6)
        + ", Pconst "
        + Decimals.significant(constellationPrior, 6);
  }
}
