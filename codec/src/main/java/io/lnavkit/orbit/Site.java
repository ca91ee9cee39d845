package io.lnavkit.orbit;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Angles;
import io.lnavkit.text.Decimals;

/** A place on or above the WGS 84 ellipsoid. North and east are positive. */
public record Site(double latitudeDegrees, double longitudeDegrees, double heightMetres) {
  private static final double EQUATOR_METRES = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final String SWAPPED =
      " Latitude and longitude seem to be swapped: the latitude comes first.";

  /** The longitude is from -180 to 360, and the height from -1,000 to 20,000 m. */
  public Site {
    if (!(Math.abs(latitudeDegrees) <= 90)) {
      throw new BadInputException(
          "The latitude is "
              + Decimals.significant(latitudeDegrees, 9)
              + ", outside -90 to 90."
              + (Math.abs(longitudeDegrees) <= 90 ? SWAPPED : ""));
    }
    if (!(longitudeDegrees >= -180 && longitudeDegrees <= 360)) {
      throw new BadInputException(
          "The longitude is "
              + Decimals.significant(longitudeDegrees, 9)
              + ", outside -180 to 360.");
    }
    if (!(heightMetres >= -1000 && heightMetres <= 20_000)) {
      throw new BadInputException(
          "The height is " + Decimals.significant(heightMetres, 9) + ", outside -1000 to 20000 m.");
    }
  }

  /** From decimal degrees, or degrees, minutes and seconds, with a sign or with N, S, E or W. */
  public static Site parse(String latitude, String longitude, double heightMetres) {
    Angles.Angle north = Angles.parse(latitude, "The latitude");
    Angles.Angle east = Angles.parse(longitude, "The longitude");
    if ("EW".indexOf(north.letter()) >= 0 || "NS".indexOf(east.letter()) >= 0) {
      throw new BadInputException("A latitude is N or S, and a longitude E or W." + SWAPPED);
    }
    return new Site(north.degrees(), east.degrees(), heightMetres);
  }

  /** The normal of the ellipsoid, in Earth-fixed axes. */
  public Vector up() {
    double latitude = Math.toRadians(latitudeDegrees);
    return new Vector(StrictMath.cos(latitude), 0, StrictMath.sin(latitude))
        .turn(Math.toRadians(longitudeDegrees));
  }

  /** The Earth-fixed position. */
  public Vector position() {
    Vector up = up();
    double squared = FLATTENING * (2 - FLATTENING);
    double radius = EQUATOR_METRES / Math.sqrt(1 - squared * up.z() * up.z());
    return up.times(radius + heightMetres).minus(new Vector(0, 0, radius * squared * up.z()));
  }
}
